import fc from 'fast-check';
import { Action, ArgumentParser, SUPPRESS } from '../../src';
import { runs } from '../support/helpers';
import { errorOf, valuesOf } from '../support/outcomes';

const start = (options: object = {}): any => new ArgumentParser({ prog: 'p', ...options });
const count = { action: 'count', default: 0, global: true };
const withCommands = (parser: any) =>
  parser.command('remote', {}, (remote) =>
    remote.command('add', {}, (add) => add.argument('-f', { action: 'store_true' }).argument('name', { nargs: '?' })),
  );
const helpOf = (parser: any, ...path: string[]) => parser.tryParse([...path, '-h']).stdout;

test('a line means the same wherever its globals stand', () => {
  const define = (parser: any, global: boolean) =>
    parser
      .argument('-v', { ...count, global })
      .argument('--tag', { action: 'append', default: ['t'], global })
      .argument('--jobs', { type: 'int', default: '4', global })
      .exclusiveGroup({}, (one) =>
        one.argument('--json', { action: 'store_true', global }).argument('--as', { global }),
      );
  const early = withCommands(define(start(), true));
  const late = define(withCommands(start()), true);
  const flat = withCommands(define(start(), false));
  const use = fc.constantFrom(['-v'], ['-vv'], ['--tag', 'a'], ['--ta=b'], ['--jobs', '2'], ['--json'], ['--as', 'x']);
  const uses = fc.array(use, { maxLength: 3 }).map((list) => list.flat());
  const outcome = (parser: any, argv: string[]) => {
    const result = parser.tryParse(argv);
    return result.ok ? { ...result.args } : result.stderr.split('error: ')[1];
  };
  fc.assert(
    fc.property(uses, uses, uses, (first, second, third) => {
      const expected = outcome(flat, [...first, ...second, ...third, 'remote', 'add']);
      for (const parser of [early, late])
        expect(outcome(parser, [...first, 'remote', ...second, 'add', ...third])).toEqual(expected);
    }),
    runs(200),
  );
});

test("a global clusters with a subcommand's flags, and is a word after --", () => {
  const parser = withCommands(start().argument('-v', count));
  expect(valuesOf(parser, ['remote', 'add', '-vfv'])).toEqual({ v: 2, f: true, name: undefined });
  expect(valuesOf(parser, ['remote', 'add', '--', '-v'])).toEqual({ v: 0, f: false, name: '-v' });
});

test('a global of a subcommand holds below it, and nowhere else', () => {
  const parser = start()
    .command('a', {}, (a) => a.argument('-v', count).command('b'))
    .command('c');
  expect(valuesOf(parser, ['a', '-v', 'b', '-v'])).toEqual({ v: 2 });
  expect(errorOf(parser, ['-v', 'a'])).toBe('unrecognized arguments: -v');
  expect(errorOf(parser, ['c', '-v'])).toBe('unrecognized arguments: -v');
});

test('a required global may come last, and beats its variable there', () => {
  const parser = withCommands(start().argument('--host', { required: true, global: true, env: 'HOST_NAME' }));
  expect(valuesOf(parser, ['remote', 'add', '--host', 'a'], { HOST_NAME: 'b' }).host).toBe('a');
  expect(valuesOf(parser, ['remote', 'add'], { HOST_NAME: 'b' }).host).toBe('b');
  expect(errorOf(parser, ['remote', 'add'])).toBe('the following arguments are required: --host');
});

test('a custom action gets the parser that defines it, and sees its values', () => {
  class Twice extends Action {
    call(parser, namespace) {
      namespace.twice = `${parser.prog} ${namespace.v * 2}`;
    }
  }
  const parser = withCommands(
    start().argument('-v', count).argument('--twice', { action: Twice, nargs: 0, global: true }),
  );
  expect(valuesOf(parser, ['-v', 'remote', 'add', '-v', '--twice']).twice).toBe('p 4');
});

test("a global help flag shows the subcommand's help, and a version flag the program's version", () => {
  const parser = start()
    .argument('-?', { action: 'help', global: true })
    .argument('--version', { action: 'version', version: '%(prog)s 1', global: true })
    .command('install', {}, (install) => install.argument('version'));
  expect(parser.tryParse(['install', '-?']).stdout).toMatch(/^usage: p install /);
  expect(parser.tryParse(['install', '--version']).stdout).toBe('p 1\n');
  expect(valuesOf(parser, ['install', '2'])).toEqual({ version: '2' });
});

test("each subcommand's help and usage show the globals", () => {
  const parser = start({ envPrefix: 'P' })
    .argument('--local')
    .argument('--hidden', { global: true, help: SUPPRESS })
    .exclusiveGroup({}, (one) => one.argument('-v', { ...count, help: 'say more' }).argument('-q', count))
    .command('push', { envPrefix: 'PUSH' }, (push) => push.argument('to'));
  expect(helpOf(parser, 'push')).toBe(
    [
      ...['usage: p push [-h] [-v | -q] to', '', 'positional arguments:', '  to', ''],
      ...['options:', '  -h, --help  show this help message and exit', ''],
      ...['global options:', '  -v          say more [env: P_V]', '  -q          [env: P_Q]', ''],
    ].join('\n'),
  );
  expect(helpOf(parser)).not.toContain('global options');
});

describe('a clash with a global', () => {
  const global = (parser: any) => parser.argument('-o', '--output', { global: true });
  test.each([
    [{}, (sub) => sub.argument('-o'), 'conflicting option string: -o, which p sub inherits as a global option'],
    [{}, (sub) => sub.argument('output'), 'conflicting dest: output, which p sub inherits as a global option'],
    [{}, (sub) => sub.command('deep', {}, (deep) => deep.argument('--output')), 'which p sub deep inherits'],
    [{}, (sub) => sub.defaults({ output: 'x' }), 'p sub cannot set the default of a global option'],
    [{ prefixChars: '+' }, (sub) => sub, "the prefixChars of p sub lack '-'"],
  ])('throws, whichever comes first: %#', (options, build, message) => {
    expect(() => global(start()).command('sub', options, build)).toThrow(message);
    expect(() => global(start().command('sub', options, build))).toThrow(message);
  });

  test('is resolved in favour of the subcommand on request', () => {
    const parser = global(start())
      .command('a', { conflictHandler: 'resolve' }, (a) => a.argument('-o', '--only'))
      .command('b');
    expect(valuesOf(parser, ['a', '-o', '1', '--output', '2'])).toEqual({ only: '1', output: '2' });
    expect(valuesOf(parser, ['b', '-o', '1'])).toEqual({ output: '1' });
    expect(helpOf(parser, 'a')).toContain('global options:\n  --output OUTPUT\n');
  });

  test('a global that its own parser replaces leaves the subcommands too', () => {
    const parser = global(start({ conflictHandler: 'resolve' }))
      .command('a')
      .argument('-o', '--output');
    expect(errorOf(parser, ['a', '-o', '1'])).toBe('unrecognized arguments: -o 1');
  });
});

test('the line leaves a global below if the words would be shared out differently without it', () => {
  const parser = start()
    .argument('--tags', { nargs: '+', global: true })
    .argument('hosts', { nargs: '+' })
    .command('go', {}, (go) => go.argument('-f', { action: 'store_true' }).argument('to'));
  const argv = ['a', 'b', 'go', '--tags', 'x', 'y', '--', 'z'];
  const values = valuesOf(parser, argv);
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual(values);
});

test('a positional cannot be global', () => {
  expect(() => start().argument('file', { global: true })).toThrow('argument file: only an option can be global');
});

test('subcommands shared through parents get the globals of the parser that runs them', () => {
  const shared = withCommands(start({ addHelp: false }));
  const [one, other] = ['-v', '-w'].map((flag) => start({ parents: [shared] }).argument(flag, count));
  expect(valuesOf(one, ['remote', 'add', '-v']).v).toBe(1);
  expect(valuesOf(other, ['remote', 'add', '-w']).w).toBe(1);
  expect(errorOf(one, ['remote', 'add', '-w'])).toBe('unrecognized arguments: -w');
});

test('a subcommand that is parsed by itself holds its globals', () => {
  const parser = start().argument('-v', count).argument('--jobs', { type: 'int', default: '4', global: true });
  expect(valuesOf(parser.addSubparsers().addParser('push'), ['-v'])).toEqual({ v: 1, jobs: 4 });
});
