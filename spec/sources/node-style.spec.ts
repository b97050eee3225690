// Variables, config files and replays with the node style and the features that came with it.
import { BooleanOptionalAction } from '../../src';
import { replayable, saved } from '../runs/replayable';
import { withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const FLAG = { action: 'store_true' };
const tool = (declarations: any[][], style = 'node') =>
  replayable([['--config', { action: 'config' }], ...declarations], { style, envPrefix: 'APP' });
const config = (content: object) => ['--config', fileWith(content)];

/** The values of a parse, which its line and its saved run must give too, with and without the variables. */
function repeated(parser: any, argv: string[], variables: Record<string, string> = {}) {
  const values = valuesOf(parser, argv, variables);
  const [line, file] = withEnv(variables, () => [parser.effectiveArgv(), fileWith(parser.effectiveRun())]);
  for (const set of [variables, {}]) {
    expect({ line, values: valuesOf(parser, line, set) }).toEqual({ line, values });
    expect(valuesOf(parser, ['--replay', file], set)).toEqual(values);
  }
  return values;
}

describe('relations', () => {
  const formats = (style?: string) =>
    tool(
      [
        ['--json', { ...FLAG, conflicts: ['table'] }],
        ['--table', FLAG],
        ['--indent', { requires: ['json'] }],
      ],
      style,
    );

  test('take a flag that is off for not given', () => {
    expect(repeated(formats(), ['--json=false', '--table'])).toMatchObject({ json: false, table: true });
    expect(repeated(formats(), ['--json', '--json=0', '--table'])).toMatchObject({ json: false, table: true });
    expect(errorOf(formats(), ['--json=false', '--indent', '2'])).toContain('requires argument --json');
  });

  test.each<[any[][], boolean]>([
    [[['--color', { action: BooleanOptionalAction }]], false],
    [
      [
        ['--color', FLAG],
        ['--no-color', { action: 'store_false', dest: 'color' }],
      ],
      false,
    ],
    [[['--no-color', { action: 'store_false', dest: 'color' }]], true],
  ])('with %j, take --no-color for given: %j', (declarations, isGiven) => {
    const parser = (style: string) => tool([...declarations, ['--theme', { requires: ['color'] }]], style);
    const argv = ['--no-color', '--theme', 'dark'];
    expect([parser('node').tryParse(argv).ok, parser('python').tryParse(argv).ok]).toEqual([isGiven, true]);
  });

  test('let the stronger source win a conflict, whichever side declares it', () => {
    for (const [strong, weak] of [
      ['json', 'table'],
      ['table', 'json'],
    ]) {
      const winner = { [strong]: true, [weak]: false };
      const variable = (name: string) => ({ [`APP_${name.toUpperCase()}`]: '1' });
      expect(repeated(formats(), [`--${strong}`], variable(weak))).toMatchObject(winner);
      expect(repeated(formats(), config({ [weak]: true }), variable(strong))).toMatchObject(winner);
      expect(repeated(formats(), [...config({ [weak]: true }), ...config({ [strong]: true })])).toMatchObject(winner);
      expect(errorOf(formats('python'), [`--${strong}`], variable(weak))).toContain('not allowed with');
    }
  });

  test('refuse a conflict within one source', () => {
    expect(errorOf(formats(), [], { APP_JSON: '1', APP_TABLE: '1' })).toContain('not allowed with');
    expect(errorOf(formats(), config({ json: true, table: true }))).toContain('not allowed with');
  });

  test("let a subcommand's variable beat its parent's key", () => {
    const parser = tool([['--quiet', FLAG]]);
    parser
      .addSubparsers()
      .addParser('go')
      .addArgument('--trace', { ...FLAG, conflicts: ['quiet'] });
    expect(repeated(parser, [...config({ quiet: true }), 'go'], { APP_TRACE: '1' })).toEqual({
      quiet: false,
      trace: true,
    });
    expect(repeated(parser, ['--quiet', 'go'], { APP_TRACE: '1' })).toEqual({ quiet: true, trace: false });
  });

  test('keep a saved flag beside a typed rival that is off', () => {
    const parser = formats();
    const replay = ['--replay', saved(parser, ['--table'])];
    expect(valuesOf(parser, [...replay, '--json=false'])).toMatchObject({ json: false, table: true });
    expect(valuesOf(parser, [...replay, '--json'])).toMatchObject({ json: true, table: false });
  });
});

test.each([true, undefined])('a variable or a key turns off a switch whose default is %j', (initial) => {
  const parser = tool([['--watch', { ...FLAG, default: initial }]]);
  expect(repeated(parser, [], { APP_WATCH: 'no' })).toEqual({ watch: false });
  expect(repeated(parser, config({ watch: false }))).toEqual({ watch: false });
  expect(repeated(parser, ['--watch=false'], { APP_WATCH: '1' })).toEqual({ watch: false });
  expect(valuesOf(parser, ['--replay', saved(parser, ['--watch']), '--watch=false'])).toEqual({ watch: false });
});

test('a variable or a key replaces the default of a list or map', () => {
  const parser = tool([
    ['--tag', { action: 'append', default: ['d'] }],
    ['--set', { action: 'map', default: { d: '0' } }],
    ['--ext', { delimiter: ',', default: ['js'] }],
  ]);
  const values = repeated(parser, config({ set: { a: 1 }, ext: [] }), { APP_TAG: 'a,b' });
  expect(values).toEqual({ tag: ['a', 'b'], set: { a: '1' }, ext: [] });
  expect(errorOf(parser, config({ tag: [] }))).toContain('only items can replace the default');
});

describe.each(['node', 'python'])('in the %s style', (style) => {
  test.each([{}, { action: 'append' }, { nargs: '+' }])('a delimiter splits outside values, with %j', (options) => {
    const parser = tool([['--path', { ...options, delimiter: ':' }]], style);
    expect(repeated(parser, [], { APP_PATH: 'a,b: -c' }).path).toEqual(['a,b', '-c']);
    for (const path of ['a:b', ['a', 'b']]) expect(repeated(parser, config({ path })).path).toEqual(['a', 'b']);
    expect(errorOf(parser, config({ path: ['a:b'] }))).toContain("an item holds the delimiter ':' (from config file");
  });

  test('a delimiter splits the pairs of a map, and JSON items stay items', () => {
    const parser = tool(
      [
        ['--set', { action: 'map', delimiter: ';' }],
        ['--n', { type: 'json', delimiter: ':' }],
      ],
      style,
    );
    const values = repeated(parser, config({ n: [null, 1] }), { APP_SET: 'a=1,2;b=3' });
    expect(values).toEqual({ set: { a: '1,2', b: '3' }, n: [null, 1] });
  });

  test.each([
    [{ nargs: '--', env: 'REST' }, ['--', '-x', 'y']],
    [{ action: 'leftovers' }, ['-x', '-y']],
  ])('a positional with %j takes a variable or key, unless words are typed', (options, typed) => {
    for (const command of [[], ['go']]) {
      const parser = tool([['rest', options]], style);
      if (command.length > 0) parser.addSubparsers().addParser('go');
      if ('env' in options) expect(repeated(parser, command, { REST: '--a,-b' }).rest).toEqual(['--a', '-b']);
      expect(repeated(parser, [...config({ rest: ['--k'] }), ...command]).rest).toEqual(['--k']);
      expect(repeated(parser, [...config({ rest: ['--k'] }), ...command, ...typed]).rest).toEqual(typed.slice(-2));
      expect(parser.sources().rest.kind).toBe('replay');
    }
  });

  test('typed words replace the saved ones after --, and are added to saved leftovers', () => {
    const passing = tool([['rest', { nargs: '--' }]], style);
    expect(valuesOf(passing, ['--replay', saved(passing, ['--', 'a']), '--', '-b']).rest).toEqual(['-b']);
    const leaving = tool([['rest', { action: 'leftovers' }]], style);
    expect(valuesOf(leaving, ['--replay', saved(leaving, ['-x']), '-y']).rest).toEqual(['-x', '-y']);
    expect(errorOf(leaving, config({ rest: ['--config'] }))).toContain('one of its words is an option of the parser');
  });
});

describe('a command that is loaded on demand', () => {
  function lazyTool() {
    const loaded: string[] = [];
    const parser = tool([]);
    for (const name of ['build', 'deploy']) {
      const build = (command: any) => command.argument('--to').handler((args: any) => `${name} ${args.to}`);
      parser.command(name, { load: async () => (loaded.push(name), { default: build }) });
    }
    return { parser, loaded };
  }

  test('has its section checked only when it runs', async () => {
    const { parser, loaded } = lazyTool();
    const file = config({ build: { to: 'a' }, deploy: { ot: 'b' } });
    expect([await parser.run([...file, 'build']), loaded]).toEqual(['build a', ['build']]);
    await expect(parser.run([...file, 'deploy'])).rejects.toThrow("unknown key 'deploy.ot'");
  });

  test('is loaded for a replay that does not name it', async () => {
    const first = lazyTool().parser;
    await first.run(['deploy', '--to', 'a']);
    const file = fileWith(first.effectiveRun());
    const { parser, loaded } = lazyTool();
    expect([await parser.run(['--replay', file]), loaded]).toEqual(['deploy a', ['deploy']]);
    expect(await lazyTool().parser.run(['--replay', file, '--to', 'b'])).toBe('deploy b');
    expect(await lazyTool().parser.run(['--replay', file, 'build', '--to', 'c'])).toBe('build c');
  });
});
