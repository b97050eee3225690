// The order of sources across the levels of subcommands.
import fc from 'fast-check';
import { Action, BooleanOptionalAction, SUPPRESS } from '../../src';
import { parserWith, runs, withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const CONFIG = ['--config', { action: 'config' }];
const sub = (parser: any, name: string, options: object = {}) =>
  parser.addSubparsers().addParser(name, { exitOnError: false, ...options });

describe('an option that both levels define', () => {
  function tool(options: object, top: any[][] = [], flag = '--host') {
    const parser = parserWith([...top, [flag, options]]);
    sub(parser, 'go').addArgument(flag, options);
    return parser;
  }

  test('typed before the subcommand beats its variable, and its default', () => {
    const parser = tool({ env: 'HOST', default: 'local' });
    for (const variables of [{ HOST: 'env' }, {}] as Record<string, string>[]) {
      expect(valuesOf(parser, ['--host', 'prod', 'go'], variables)).toEqual({ host: 'prod' });
      expect(parser.sources().host).toEqual({ kind: 'argv', detail: '--host' });
      expect(parser.effectiveArgv()).toEqual(['go', '--host', 'prod']);
    }
  });

  test("is Python's if it reads neither a variable nor a file", () => {
    const parser = tool({ default: 'local' }, [['--other', { env: 'OTHER' }]]);
    expect(valuesOf(parser, ['--host', 'prod', 'go']).host).toBe('local');
  });

  test('need not be given twice if it is required', () => {
    expect(valuesOf(tool({ env: 'HOST', required: true }), ['--host', 'prod', 'go'])).toEqual({ host: 'prod' });
  });

  test("that is off above hides the subcommand's key", () => {
    const parser = parserWith([CONFIG, ['--force', { action: 'store_true', env: 'FORCE' }]]);
    sub(parser, 'go').addArgument('--force', { action: 'store_true' });
    expect(valuesOf(parser, ['--config', fileWith({ go: { force: true } }), 'go'], { FORCE: '0' }).force).toBe(false);
  });

  test('is matched by any of its flags', () => {
    const parser = parserWith(
      [
        ['-c', '--color', { action: BooleanOptionalAction }],
        ['-j', '--jobs'],
      ],
      { envPrefix: 'A' },
    );
    const go = sub(parser, 'go');
    go.addArgument('--color', { action: BooleanOptionalAction });
    go.addArgument('--jobs');
    expect(valuesOf(parser, ['-c', '-j2', 'go'], { A_COLOR: '0', A_JOBS: '9' })).toEqual({ color: true, jobs: '2' });
  });

  test.each<[object, unknown, string, unknown]>([
    [{ choices: ['png', 'svg'], default: 'png' }, 'png', 'svg', 'svg'],
    [{ type: 'int', default: 1 }, 1, '2', 2],
  ])('keeps its own sources if, with %j, it would refuse the word from above', (options, initial, word, value) => {
    const parser = parserWith([CONFIG, ['--format', { env: 'FORMAT' }]]);
    sub(parser, 'go').addArgument('--format', options);
    const config = (content: object) => ['--config', fileWith(content), 'go'];
    expect(valuesOf(parser, ['--format', 'json', 'go']).format).toBe(initial);
    expect(valuesOf(parser, config({ format: 'json' })).format).toBe(initial);
    expect(parser.sources().format).toEqual({ kind: 'default' });
    expect(valuesOf(parser, config({ go: { format: word } }), { FORMAT: 'json' }).format).toBe(value);
    expect(valuesOf(parser, ['--format', word, 'go']).format).toBe(value);
  });

  test('gives way to a rival that is typed after the subcommand', () => {
    const common = parserWith([], { addHelp: false });
    const group = common.addMutuallyExclusiveGroup();
    for (const flag of ['--json', '--csv']) group.addArgument(flag, { action: 'store_true' });
    const parser = parserWith([], { parents: [common], envPrefix: 'APP' });
    sub(parser, 'go', { parents: [common] });
    expect(valuesOf(parser, ['--csv', 'go'], { APP_JSON: '1' })).toEqual({ json: false, csv: true });
    expect(valuesOf(parser, ['--csv', 'go', '--json'])).toEqual({ json: true, csv: false });
  });

  test('keeps a value that equals its default on the line, where a required twin would replace it', () => {
    const parser = parserWith([['--host', { env: 'HOST', required: true }]]);
    sub(parser, 'go').addArgument('--host', { default: 'local' });
    const values = valuesOf(parser, ['--host', 'prod', 'go', '--host', 'local']);
    expect(valuesOf(parser, parser.effectiveArgv({ defaults: false }))).toEqual(values);
  });

  test.each<[object, Record<string, string>, RegExp]>([
    [{ required: true }, {}, /before the subcommand would set another/],
    [{}, { HOST: 'env' }, /environment variable would set another/],
  ])('with %j above and %j, refuses a removed value that would come back', (options, variables, reason) => {
    const parser = parserWith([['--host', { env: 'HOST', ...options }]]);
    sub(parser, 'go').addArgument('--host');
    parser.parseArgs(['--host', 'prod', 'go']).host = undefined;
    expect(() => withEnv(variables, () => parser.effectiveArgv())).toThrow(reason);
  });

  test('has a line that repeats the run, however each level defines it', () => {
    const word = fc.constantFrom('a', 'b');
    const level = fc.record({
      options: fc.record({ default: fc.constantFrom('a', SUPPRESS), env: fc.constant('X') }, { requiredKeys: [] }),
      role: fc.constantFrom('plain', 'required', 'in a group', 'in a required group', 'needed by --y'),
      typed: fc.oneof(
        fc.constantFrom([], ['--y']),
        word.map((one) => ['--x', one]),
      ),
    });
    const middle = level.filter(({ role }) => role !== 'needed by --y');
    let repeated = 0;
    const property = fc.property(fc.tuple(level, middle, level), fc.option(word), (levels, variable) => {
      const parser = parserWith([CONFIG]);
      let inner: any;
      for (const { options, role } of levels) {
        inner = inner ? sub(inner, 'go') : parser;
        const isGrouped = role.endsWith('group');
        const place = isGrouped ? inner.addMutuallyExclusiveGroup({ required: role.includes('required') }) : inner;
        place.addArgument('--x', { ...options, required: role === 'required' });
        place.addArgument('--y', { action: 'store_true', requires: role.endsWith('--y') ? ['x'] : [] });
      }
      const variables = { X: variable ?? '' };
      const argv = levels.flatMap(({ typed }) => ['go', ...typed]).slice(1);
      const first = withEnv(variables, () => parser.tryParse(argv));
      if (!first.ok) return;
      const lines = withEnv(variables, () => [true, false].map((defaults) => parser.effectiveArgv({ defaults })));
      for (const line of lines) {
        for (const set of [variables, {}])
          expect({ line, values: valuesOf(parser, line, set) }).toEqual({ line, values: { ...first.args } });
      }
      repeated++;
    });
    fc.assert(property, runs(500));
    expect(repeated).toBeGreaterThan(runs(500).numRuns / 5);
  });
});

class Tagged extends Action {
  call(_parser, namespace, value) {
    namespace[this.dest] = `<${value}>`;
  }
}

/** The options of an argument, and what it makes of a word. */
const KINDS: [object, (word: string) => unknown][] = [
  [{}, (word) => word],
  [{ default: 'd' }, (word) => word],
  [{ default: SUPPRESS }, (word) => word],
  [{ action: 'append' }, (word) => [word]],
  [{ type: (word: string) => `${word}!`, default: 'd' }, (word) => `${word}!`],
  [{ action: Tagged }, (word) => `<${word}>`],
];

test.each(['global', 'shared through parents', 'defined again'])(
  'the highest source wins for an option that is %s',
  (how) => {
    const levels = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean());
    const cases = fc.record({
      kind: fc.constantFrom(...KINDS),
      typed: levels,
      keyed: levels,
      hasVariable: fc.boolean(),
    });
    const property = fc.property(cases, ({ kind: [options, valueOf], typed, keyed, hasVariable }) => {
      const common = parserWith([['--x', { ...options, global: how === 'global' }]], { addHelp: false });
      const inherited = how === 'shared through parents' ? { parents: [common] } : {};
      const parser = parserWith([CONFIG], { parents: [common], envPrefix: 'APP' });
      const middle = sub(parser, 'a', inherited);
      const inner = sub(middle, 'b', inherited);
      if (how === 'defined again') for (const one of [middle, inner]) one.addArgument('--x', options);
      // A global list gathers what is typed at every level.
      fc.pre(
        how !== 'global' || !('action' in options && options.action === 'append') || typed.filter(Boolean).length < 2,
      );

      const [top, mid, low] = typed.map((isTyped, depth) => (isTyped ? ['--x', `typed${depth}`] : []));
      const [first, second, third] = keyed.map((hasKey, depth) => (hasKey ? `key${depth}` : null));
      const file = fileWith({ x: first, a: { x: second, b: { x: third } } });
      const variables = { APP_X: hasVariable ? 'variable' : '' };
      const values = valuesOf(parser, ['--config', file, ...top, 'a', ...mid, 'b', ...low], variables);

      const winner = low[1] ?? mid[1] ?? top[1] ?? (variables.APP_X || null) ?? third ?? second ?? first;
      if (winner !== null) expect(values.x).toEqual(valueOf(winner));
      else expect(values.x).toEqual(valuesOf(common, []).x);
      const lines = withEnv(variables, () => [parser.effectiveArgv(), parser.effectiveArgv({ defaults: false })]);
      for (const line of lines) {
        expect({ line, values: valuesOf(parser, line) }).toEqual({ line, values });
        expect({ line, values: valuesOf(parser, line, variables) }).toEqual({ line, values });
      }
    });
    fc.assert(property, runs(200));
  },
);

describe('a global option', () => {
  function tool() {
    const parser = parserWith(
      [
        ['--config', { action: 'config', global: true }],
        ['--log-level', { global: true, required: true }],
      ],
      { envPrefix: 'APP', destCase: 'camel' },
    );
    const push = parser.addSubparsers({ helpCommand: true }).addParser('push', { exitOnError: false });
    parser.addArgument('-n', { dest: 'tries' });
    push.addArgument('--no-verify', { action: 'store_true' });
    return { parser, push };
  }

  test("of a later file beats an earlier file's section", () => {
    const files = [{ push: { logLevel: 'first' } }, { logLevel: 'later' }].flatMap((one) => [
      '--config',
      fileWith(one),
    ]);
    expect(valuesOf(tool().parser, ['push', ...files]).logLevel).toBe('later');
  });

  test('is not set by the section of a subcommand that is not running', () => {
    const file = fileWith({ logLevel: 'top', push: { logLevel: 'push' } });
    expect(valuesOf(tool().parser, ['--config', file]).logLevel).toBe('top');
  });

  test('reads its variable and its file in a subcommand that is parsed by itself', () => {
    expect(valuesOf(tool().push, [], { APP_LOG_LEVEL: 'env' }).logLevel).toBe('env');
    expect(valuesOf(tool().push, ['--config', fileWith({ logLevel: 'file' })]).logLevel).toBe('file');
  });

  test.each(['logLevel', 'log_level', 'log-level'])('keeps its variable and the key %s under destCase', (key) => {
    const file = fileWith({ [key]: 'file', push: { no_verify: true } });
    expect(valuesOf(tool().parser, ['push', '--config', file])).toEqual({ logLevel: 'file', noVerify: true });
    expect(valuesOf(tool().parser, ['push'], { APP_LOG_LEVEL: 'env', APP_NO_VERIFY: '1' })).toEqual({
      logLevel: 'env',
      noVerify: true,
    });
  });

  test('has no section in the help command', () => {
    expect(errorOf(tool().parser, ['--config', fileWith({ help: {} })])).toContain("unknown key 'help'");
  });
});

test('under destCase, an error names a positional as it is written', () => {
  expect(errorOf(parserWith([['in-file']], { destCase: 'camel' }))).toBe(
    'the following arguments are required: in-file',
  );
});
