import {
  ArgumentError,
  ArgumentParser,
  BooleanOptionalAction,
  RawTextHelpFormatter,
  REMAINDER,
  SUPPRESS,
} from '../../src';
import { parserWith, withEnv } from '../support/helpers';

const node = (declarations: any[][] = [], options = {}) => parserWith(declarations, { style: 'node', ...options });
const valuesOf = (parser, line: string) => ({ ...parser.parseArgs(line.split(' ').filter(Boolean)) });

describe("the parser's options", () => {
  test('dests are in camelCase, flags are whole, and options stand anywhere', () => {
    const parser = node([
      ['--dry-run', { action: 'store_true' }],
      ['files', { nargs: '*' }],
    ]);
    expect(valuesOf(parser, 'a --dry-run b')).toEqual({ dryRun: true, files: ['a', 'b'] });
    expect(() => valuesOf(parser, '--dry')).toThrow('unrecognized arguments: --dry');
    expect(parser.suggestOnError).toBe(true);
  });

  test('options beside the style win', () => {
    const options = { destCase: 'snake', allowAbbrev: true, intermixed: false };
    const parser = node(
      [
        ['--dry-run', { action: 'store_true' }],
        ['files', { nargs: '+' }],
      ],
      options,
    );
    expect(valuesOf(parser, '--dry a')).toEqual({ dry_run: true, files: ['a'] });
    expect(() => valuesOf(parser, 'a --dry b')).toThrow('unrecognized arguments: b');
  });

  test('a parser that cannot be intermixed is not', () => {
    const parser = node([['-v', { action: 'count' }], ['script'], ['rest', { nargs: REMAINDER }]]);
    expect(valuesOf(parser, '-v a -v b')).toEqual({ v: 1, script: 'a', rest: ['-v', 'b'] });
  });

  test('subcommands inherit behaviour at any depth, unless they say otherwise', () => {
    const root = node([], { formatterClass: RawTextHelpFormatter, allowAbbrev: true, description: 'root' });
    const middle = root.addSubparsers().addParser('a', { suggestOnError: false });
    const leaf = middle.addSubparsers().addParser('b');
    leaf.addArgument('--max-jobs', { type: 'int' });
    expect(leaf).toMatchObject({ exitOnError: false, formatterClass: RawTextHelpFormatter, suggestOnError: false });
    expect(leaf.description).toBeUndefined();
    expect(valuesOf(root, 'a b --max 2')).toEqual({ maxJobs: 2 });
    expect(() => valuesOf(root, 'a b --max x')).toThrow(ArgumentError);
    expect(parserWith().addSubparsers().addParser('a').exitOnError).toBe(true);
  });

  test('an unknown style is refused', () => {
    expect(() => parserWith([], { style: 'go' })).toThrow("style must be 'python' or 'node'");
  });

  test.each(['node', 'python'])("with the style %s, an old name does not bring version 1's meanings", (style) => {
    const parser = parserWith([['--name', { type: 'string' }]], { style });
    expect(parser.parseArgs([]).name).toBeUndefined();
  });
});

describe('a flag with a value', () => {
  const flags = () =>
    node([
      ['-w', '--watch', { action: 'store_true', env: 'P_WATCH' }],
      ['--no-cache', { action: 'store_false', dest: 'cache' }],
      ['--color', { action: BooleanOptionalAction }],
      ['-v', '--verbose', { action: 'count' }],
      ['--fast', { action: 'store_const', const: 'fast', dest: 'mode', default: 'slow' }],
      ['--lint', { action: 'append_const', const: 'lint', dest: 'steps' }],
    ]);

  test.each([
    ['--watch=true', { watch: true }],
    ['--watch=false', { watch: false }],
    ['--watch=YES', { watch: true }],
    ['--watch --watch=0', { watch: false }],
    ['-vw=off', { verbose: 1, watch: false }],
    ['--no-cache=true', { cache: false }],
    ['--no-cache=false', { cache: true }],
    ['--color=false', { color: false }],
    ['--no-color=false', { color: true }],
    ['--no-color=true', { color: false }],
    ['--verbose=3', { verbose: 3 }],
    ['--fast --fast=false', { mode: 'slow' }],
    ['--lint=false --lint=true', { steps: ['lint'] }],
  ])('%s', (line, expected) => expect(valuesOf(flags(), line)).toMatchObject(expected));

  test('off beats the variable', () => {
    expect(withEnv({ P_WATCH: '1' }, () => valuesOf(flags(), '--watch=false')).watch).toBe(false);
  });

  test.each([
    ['--watch=maybe', 'argument -w/--watch: expected one of 1/0, true/false, yes/no or on/off'],
    ['--watch false', 'unrecognized arguments: false'],
    ['--help=false', 'ignored explicit argument'],
  ])('%s is refused', (line, message) => expect(() => valuesOf(flags(), line)).toThrow(message));

  test('a flag that is off leaves its exclusive group to another', () => {
    const parser = node();
    const group = parser.addMutuallyExclusiveGroup();
    for (const flag of ['--json', '--yaml']) group.addArgument(flag, { action: 'store_true' });
    expect(valuesOf(parser, '--json=false --yaml')).toEqual({ json: false, yaml: true });
    expect(() => valuesOf(parser, '--json=true --yaml')).toThrow('not allowed with');
  });

  test('a flag that is off is not given where it is required, and has no line', () => {
    const parser = node([['--yes', { action: 'store_true', required: true }]]);
    for (const line of ['--yes=false', '--yes --yes=false'])
      expect(() => valuesOf(parser, line)).toThrow('the following arguments are required: --yes');
    expect(valuesOf(parser, '--yes=false --yes')).toEqual({ yes: true });
    expect(() => parser.effectiveArgv({ changes: { yes: false } })).toThrow("cannot unparse 'yes'");
  });

  test('a flag of a merging list that is off leaves its exclusive group to another', () => {
    const parser = node().exclusiveGroup({}, (group) =>
      group.argument('--name').argument('--all', { action: 'append_const', const: 1, merge: true }),
    );
    expect(valuesOf(parser, '--name a --all=false')).toEqual({ name: 'a', all: [] });
  });

  test('in an exclusive group, --color=false counts as the --no-color that it stands for', () => {
    const parser = node().exclusiveGroup({}, (group) =>
      group.argument('--color', { action: BooleanOptionalAction }).argument('--json', { action: 'store_true' }),
    );
    for (const line of ['--json --no-color', '--json --color=false'])
      expect(() => valuesOf(parser, line)).toThrow('not allowed with argument --json');
  });

  test('a flag that is turned off again gives up its exclusive group', () => {
    const parser = node().exclusiveGroup({ required: true }, (group) =>
      group.argument('--json', { action: 'store_true' }).argument('--csv', { action: 'store_true' }),
    );
    expect(() => valuesOf(parser, '--json --json=false')).toThrow('one of the arguments --json --csv is required');
    expect(valuesOf(parser, '--json --json=false --csv')).toEqual({ json: false, csv: true });
  });

  test("Python's style refuses it", () => {
    const parser = parserWith([['--watch', { action: 'store_true' }]]);
    expect(() => valuesOf(parser, '--watch=false')).toThrow('ignored explicit argument');
  });
});

describe('defaults', () => {
  test('what is given replaces the default of a list or map', () => {
    const parser = node([
      ['--ext', { action: 'append', default: ['js'] }],
      ['--set', { action: 'map', default: { a: '1' } }],
    ]);
    expect(valuesOf(parser, '--ext ts --set b=2 --ext tsx')).toEqual({ ext: ['ts', 'tsx'], set: { b: '2' } });
    expect(valuesOf(parser, '')).toEqual({ ext: ['js'], set: { a: '1' } });
    expect(parser.parseArgs(['--ext', 'ts'], { ext: ['mine'] }).ext).toEqual(['mine', 'ts']);
  });

  test('lists start empty and counts at 0, anew in each parse', () => {
    const parser = node([
      ['--tag', { action: 'append' }],
      ['--only', { nargs: '+' }],
      ['-v', { action: 'count' }],
    ]);
    parser.parseArgs([]).tag.push('x');
    expect(valuesOf(parser, '')).toEqual({ tag: [], only: [], v: 0 });
  });

  test.each([
    ['--mode dev a b', 'dev'],
    ['--mode dev a b --mode test', 'test'],
    ['a b', 'leaf'],
  ])("a subcommand's default does not replace what was given: %s", (line, mode) => {
    const root = node([['--mode', { default: 'root' }]]);
    root.command('a', {}, (a) => a.command('b', {}, (b) => b.argument('--mode', { default: 'leaf' })));
    expect(valuesOf(root, line).mode).toBe(mode);
  });
});

describe('in either style', () => {
  test.each([
    [{}, '--ext 1,2', [1, 2]],
    [{}, '--ext 1,2 --ext 3', [3]],
    [{ action: 'append' }, '--ext 1,2 --ext=3', [1, 2, 3]],
    [{ action: 'extend', nargs: '+' }, '--ext 1,2 3', [1, 2, 3]],
    [{ default: [1] }, '--ext=', []],
    [{ action: 'map' }, '--ext a=1,b=2', { a: 1, b: 2 }],
  ])('a delimiter with %j: %s', (options, line, ext) => {
    expect(valuesOf(parserWith([['--ext', { delimiter: ',', type: 'int', ...options }]]), line)).toEqual({ ext });
  });

  test('each item has to be a choice', () => {
    const parser = parserWith([['--ext', { delimiter: ',', choices: ['js', 'ts'] }]]);
    expect(() => valuesOf(parser, '--ext js,py')).toThrow("invalid choice: 'py'");
  });

  test.each([
    ['a -v b -- c -v -- d', { v: true, files: ['a', 'b'], rest: ['c', '-v', '--', 'd'] }],
    ['-- c', { v: false, files: [], rest: ['c'] }],
    ['a --', { v: false, files: ['a'], rest: [] }],
    ['', { v: false, files: [], rest: [] }],
  ])("nargs '--': %s", (line, expected) => {
    const parser = node([
      ['rest', { nargs: '--' }],
      ['-v', { action: 'store_true' }],
      ['files', { nargs: '*' }],
    ]);
    expect(valuesOf(parser, line)).toEqual(expected);
  });

  test("nargs '--' of a parser with a default command, and of a subcommand", () => {
    const root = node([['rest', { nargs: '--' }]]).subcommands({ dest: 'command', defaultCommand: 'run' });
    root.command('run', {}, (run) => run.argument('files', { nargs: '*' }));
    expect(valuesOf(root, 'a -- b')).toEqual({ command: 'run', files: ['a'], rest: ['b'] });
    expect(valuesOf(root, '-- b')).toEqual({ command: 'run', files: [], rest: ['b'] });
    const tool = node().subcommands({ defaultCommand: 'run' });
    tool.command('run', {}, (run) => run.argument('rest', { nargs: '--' }));
    for (const line of ['run -- -x b', '-- -x b']) expect(valuesOf(tool, line)).toEqual({ rest: ['-x', 'b'] });
  });

  test.each(['node', 'python'])("in the style %s, leftovers keep a '--' that follows an unknown flag", (style) => {
    const parser = parserWith([['script'], ['rest', { action: 'leftovers' }]], { style });
    expect(valuesOf(parser, 'build --watch -- -x')).toEqual({ script: 'build', rest: ['--watch', '--', '-x'] });
    expect(parser.effectiveArgv()).toEqual(['build', '--watch', '--', '-x']);
  });

  test('leftovers are a value, also those of a subcommand', async () => {
    const parser = node([['script'], ['-v', { action: 'count' }], ['rest', { action: 'leftovers' }]]);
    expect(await parser.handler((args) => args.rest).run(['build', '--x', '1', '-v', 'y'])).toEqual(['--x', '1', 'y']);
    expect(parser.parseKnownArgs(['build', '--x'])[1]).toEqual([]);
    const root = node([['rest', { action: 'leftovers' }]]).command('a');
    expect(valuesOf(root, '--x a --y')).toEqual({ rest: ['--x', '--y'] });
  });

  test.each([
    [['--a', { delimiter: '' }], 'delimiter must be a string'],
    [['--a', { delimiter: ',', nargs: 2 }], 'with a delimiter, nargs must be'],
    [['--a', { delimiter: ',', default: 'x,y' }], 'the default must be a list'],
    [['--a', { nargs: '--' }], "only a positional can have nargs '--'"],
    [['b', { nargs: '--' }], 'argument b: argument rest takes those words already'],
    [['--a', { action: 'leftovers' }], 'only a positional can take leftovers'],
    [['--a', { merge: true }], 'merge is for a list or a map'],
    [['--a', { role: 'log' }], "role must be 'input' or 'output'"],
  ])('%j is a mistake', (declaration, message) => {
    expect(() => parserWith([['rest', { nargs: '--' }], declaration])).toThrow(message);
  });

  test.each([
    [['-foo'], ['-foo', '-nofoo']],
    [
      ['-f', '++foo'],
      ['-f', '++foo', '++no-foo'],
    ],
    [['-notify'], ['-notify']],
  ])('the switch %j has the flags %j', (given, flags) => {
    const parser = parserWith([], { prefixChars: '-+' });
    const action = parser.addArgument(...given, { action: BooleanOptionalAction, dest: 'on' });
    expect(action.optionStrings).toEqual(flags);
    for (const flag of flags) {
      expect(valuesOf(parser, flag).on).toBe(given.includes(flag));
      expect(valuesOf(parser, parser.effectiveArgv().join(' ')).on).toBe(given.includes(flag));
    }
  });

  test("a program's own -nofoo stays its own, in either order", () => {
    const declarations = [
      ['-foo', { action: BooleanOptionalAction }],
      ['-nofoo', { action: 'store_true' }],
    ];
    for (const order of [declarations, declarations.toReversed()]) {
      expect(valuesOf(parserWith(order), '-nofoo -foo')).toEqual({ foo: true, nofoo: true });
    }
  });

  test('-nofoo may be abbreviated, but makes no other abbreviation ambiguous', () => {
    const parser = parserWith([['-foo', { action: BooleanOptionalAction }], ['-name']]);
    expect(valuesOf(parser, '-n x -nof')).toEqual({ name: 'x', foo: false });
  });

  test('a list and a map that share a dest do not add to each other', () => {
    const parser = parserWith([
      ['-m', { action: 'map', dest: 'a' }],
      ['-l', { action: 'append', dest: 'a' }],
    ]);
    expect(() => valuesOf(parser, '-m k=1 -l x')).toThrow("cannot add to 'a', which is not a list");
    expect(() => valuesOf(parser, '-l x -m k=1')).toThrow("cannot add to 'a', which is not an object");
  });

  test.each(['', 'run ', 'default '])("the words after '--' name no @file: %s", async (command) => {
    const build = (parser) => parser.argument('rest', { nargs: '--' }).handler((args) => args.rest);
    const root = node([], { fromfilePrefixChars: '@' });
    if (command === '') build(root);
    else root.subcommands({ defaultCommand: 'run' }).command('run', { load: async () => build });
    const argv = [...(command === 'run ' ? ['run'] : []), '--', 'npm', '@types/node'];
    expect(await root.run(argv)).toEqual(['npm', '@types/node']);
    expect(await root.run(root.effectiveArgv())).toEqual(['npm', '@types/node']);
    await expect(root.run(['@types/node', ...argv])).rejects.toThrow('cannot read arguments');
  });

  test('a flag that is turned off again leaves no key where its default is SUPPRESS', () => {
    const parser = node([['--fast', { action: 'store_const', const: 1, default: SUPPRESS }]]);
    expect(valuesOf(parser, '--fast --fast=false')).toStrictEqual({});
  });

  test('an ArgumentError needs only its message', async () => {
    const parser = new ArgumentParser({ prog: 'p' }).handler(() => Promise.reject(new ArgumentError('bad')));
    expect(await parser.tryRun([])).toMatchObject({ status: 2, stderr: 'usage: p [-h]\np: error: bad\n' });
  });
});
