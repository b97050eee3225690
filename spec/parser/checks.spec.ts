// An author's mistake throws where it is made, and names the argument.
import { ArgumentParser, BooleanOptionalAction, FileType } from '../../src';
import { parserWith } from '../support/helpers';

test.each([
  [{ defualt: 1 }, "unknown option 'defualt'"],
  [{ action: 'store_true', metavar: 'X' }, "unknown option 'metavar'"],
  [{ action: 'count', type: 'int' }, "unknown option 'type'"],
  [{ action: BooleanOptionalAction, nargs: 1 }, "unknown option 'nargs'"],
  [{ load: JSON.parse }, "unknown option 'load'"],
  [{ action: 'stor' }, "unknown action 'stor'"],
  [{ action: class {} }, 'must extend Action'],
  [{ nargs: '++' }, 'invalid nargs'],
  [{ nargs: -1 }, 'invalid nargs'],
  [{ nargs: 1.5 }, 'invalid nargs'],
  [{ nargs: 0 }, 'nargs'],
  [{ const: 1 }, 'const'],
  [{ nargs: 2, metavar: ['A'] }, 'does not match nargs'],
  [{ type: 'integer' }, "unknown type 'integer'"],
  [{ type: FileType }, 'pass an instance'],
  [{ choices: 3 }, 'choices must be iterable'],
  [{ dest: 3 }, 'dest must be a string'],
  [{ format: 'iso' }, 'format must be a function'],
  [{ env: true }, 'env must be the name of a variable'],
  [{ env: 'A B' }, 'env must be the name of a variable'],
  [{ help: 'now %(defualt)s' }, 'there is no %(defualt)'],
  [{ help: 'now %s' }, 'write a percent sign as %%'],
  [{ action: 'config', load: 'yaml' }, 'load must be a function'],
  [{ action: 'config', default: {} }, 'the default must be the path of a file'],
])('%j', (options, message) => {
  const parser = parserWith();
  const add = () => parser.addArgument('--flag', options);
  expect(add).toThrow(TypeError);
  expect(add).toThrow('argument --flag: ');
  expect(add).toThrow(message);
  expect(parser.formatUsage()).toBe('usage: p [-h]\n');
});

test.each([
  [['name', { required: true }], "argument name: 'required' is an invalid argument for positionals"],
  [['name', { dest: 'other' }], 'argument name: dest supplied twice'],
  [['name', { action: 'store_true' }], 'argument name: an action without values'],
  [['name', { allowHyphenValues: true }], 'argument name: allowHyphenValues is for options'],
  [['-n', 'name'], "invalid option string 'name'"],
  [[['-n'], '--name'], 'give each flag as a separate string'],
  [['--'], 'dest is required'],
  [[], 'give a name or at least one flag'],
  [['-h', '--host'], 'argument -h/--host: conflicting option string: -h'],
])('addArgument with %j', (declaration, message) => {
  expect(() => parserWith([declaration])).toThrow(message);
});

test.each([
  [{ porg: 'p' }, "unknown option 'porg'"],
  [{ prefixChars: '' }, 'prefixChars'],
  [{ conflictHandler: 'ignore' }, 'conflictHandler'],
  [{ envPrefix: 'my-app' }, 'envPrefix'],
  [{ formatterClass: 'raw' }, 'formatterClass'],
  [{ parents: [{}] }, 'parents'],
])('a parser with %j', (options: any, message) => {
  expect(() => new ArgumentParser(options)).toThrow(message);
});

test('mistakes in groups and subcommands', () => {
  const parser = parserWith();
  expect(() => parser.addArgumentGroup().addArgumentGroup()).toThrow('cannot be nested');
  expect(() => parser.addMutuallyExclusiveGroup().addArgument('--a', { required: true })).toThrow(
    'argument --a: mutually exclusive arguments must be optional',
  );
  const commands = parser.addSubparsers();
  commands.addParser('build', { aliases: ['b'] });
  expect(() => commands.addParser('build')).toThrow('conflicting subparser: build');
  expect(() => commands.addParser('bake', { aliases: ['b'] })).toThrow('conflicting subparser alias: b');
  expect(() => commands.addParser('run', { hlep: '' })).toThrow("unknown option 'hlep'");
  expect(() => parser.addSubparsers()).toThrow('cannot have multiple subparser arguments');
});
