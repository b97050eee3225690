import { Action, BooleanOptionalAction, SUPPRESS } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { errorOf, valuesOf } from '../support/outcomes';

const app = (...declarations: any[][]) => parserWith(declarations, { envPrefix: 'APP' });
const read = (options: object, text: string) => valuesOf(app(['--x', options]), [], { APP_X: text }).x;
const refusal = (options: object, text: string) => errorOf(app(['--x', options]), [], { APP_X: text });

describe('which variable is read', () => {
  test('none, unless the parser asks', () => {
    expect(valuesOf(parserWith([['--home']]), [], { HOME: '/h', P_HOME: '/h' })).toEqual({ home: undefined });
  });

  test.each([
    [['--max-jobs'], 'APP_MAX_JOBS'],
    [['-j', '--jobs', '--workers', { dest: 'count' }], 'APP_JOBS'],
    [['-j', { dest: 'jobs' }], 'APP_JOBS'],
    [['--db.host'], 'APP_DB_HOST'],
    [['--jobs', { env: 'JOBS' }], 'JOBS'],
    [['name', { env: 'NAME' }], 'NAME'],
  ])('%j reads %s, and help says so', (declaration, variable) => {
    const parser = app(declaration);
    expect(Object.values(valuesOf(parser, [], { [variable]: 'v' }))).toEqual(['v']);
    expect(parser.formatHelp()).toContain(`[env: ${variable}]`);
  });

  test('a prefix may end in an underscore', () => {
    expect(valuesOf(parserWith([['--x']], { envPrefix: 'APP_' }), [], { APP_X: 'v' })).toEqual({ x: 'v' });
  });

  test('a prefix leaves out positionals, help, version and `env: false`', () => {
    const parser = app(['name', { nargs: '?' }], ['--x', { env: false }], ['--version', { action: 'version' }]);
    const variables = { APP_NAME: 'v', APP_X: 'v', APP_HELP: '1', APP_VERSION: '1' };
    expect(valuesOf(parser, [], variables)).toEqual({ name: undefined, x: undefined });
    expect(parser.formatHelp()).not.toContain('env:');
  });

  test('an empty variable is unset, and each parse looks afresh', () => {
    const parser = app(['--x', { default: 'd' }]);
    expect(['a', '', 'b'].map((text) => valuesOf(parser, [], { APP_X: text }).x)).toEqual(['a', 'd', 'b']);
  });

  test('a variable may be called as what every object inherits', () => {
    expect(valuesOf(parserWith([['--x', { env: 'constructor' }]]))).toEqual({ x: undefined });
  });
});

describe('values', () => {
  test.each([
    [{}, ' a, b ', ' a, b '],
    [{}, '--help', '--help'],
    [{ type: 'int', choices: [4] }, '4', 4],
    [{ type: 'json' }, '{"a":1,"b":2}', { a: 1, b: 2 }],
    [{ required: true }, 'v', 'v'],
    [{ nargs: '+', type: 'int' }, '1, 2,3', [1, 2, 3]],
    [{ nargs: '+' }, ',a,,b,', ['a', '', 'b']],
    [{ nargs: '+' }, '["a,b", " c", 1.10]', ['a,b', ' c', '1.10']],
    [{ nargs: '*', default: ['d'] }, '[]', []],
    [{ action: 'append', default: ['d'] }, 'a,b', ['d', 'a', 'b']],
    [
      { action: 'append', nargs: 2 },
      'a,b,c,d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [{ action: 'append', nargs: '+' }, '[["a"], ["b", "c"]]', [['a'], ['b', 'c']]],
    [{ action: 'extend', nargs: '+' }, 'a,b', ['a', 'b']],
    [{ action: 'count' }, '3', 3],
    [{ action: 'count' }, 'yes', 1],
    [{ action: 'store_false' }, '1', false],
    [{ action: 'store_const', const: 'k' }, 'on', 'k'],
  ])('%j reads %j', (options, text, expected) => expect(read(options, text)).toEqual(expected));

  test.each([
    [true, ['1', 'true', 'Yes', 'ON', 'true\r']],
    [false, ['0', 'FALSE', 'no', 'Off']],
  ])('flags read %s from %j', (truth, texts) => {
    for (const text of texts) {
      expect(read({ action: 'store_true' }, text)).toBe(truth);
      expect(read({ action: BooleanOptionalAction, default: !truth }, text)).toBe(truth);
    }
  });

  test('a switch that is on by default is turned off by its opposite', () => {
    const parser = app(['--no-cache', { action: 'store_false', dest: 'cache' }], ['--cache', { action: 'store_true' }]);
    expect(valuesOf(parser, [], { APP_CACHE: '0' })).toEqual({ cache: false });
    expect(parser.effectiveArgv()).toEqual(['--no-cache']);
    expect(valuesOf(parser, [], { APP_CACHE: '1', APP_NO_CACHE: '0' })).toEqual({ cache: true });
  });

  test('a custom action is called as if the value were typed', () => {
    class Tagged extends Action {
      override call(_parser: any, namespace: any, value: any, flag?: string) {
        namespace.x = [flag, value];
      }
    }
    expect(read({ action: Tagged, type: 'int' }, '4')).toEqual(['--x', 4]);
  });

  test('the command line gives the whole value, and the variable is not even checked', () => {
    const parser = app(['--tag', { action: 'append' }], ['--jobs', { type: 'int' }]);
    expect(valuesOf(parser, ['--tag', 'a', '--jobs', '1'], { APP_TAG: 'b', APP_JOBS: 'x' })).toEqual({
      tag: ['a'],
      jobs: 1,
    });
  });

  test('a default is not converted when a variable replaces it', () => {
    const type = jest.fn((word) => word);
    const parser = app(['a', { nargs: '?', env: 'A', default: 'd', type }], ['--b', { default: 'd', type }]);
    valuesOf(parser, [], { A: 'a', APP_B: 'b' });
    expect(type.mock.calls.flat()).not.toContain('d');
  });

  test('two spellings that read one variable add to their list once', () => {
    const parser = app(['-I', { action: 'append', dest: 'dirs' }], ['-J', { action: 'append', dest: 'dirs' }]);
    expect(valuesOf(parser, [], { APP_DIRS: 'a' })).toEqual({ dirs: ['a'] });
  });

  test('they are printed as options, also when they equal the default and defaults are left out', () => {
    const parser = app(['--jobs', { type: 'int', default: 1 }], ['--other', { default: 'd' }]);
    valuesOf(parser, [], { APP_JOBS: '1' });
    expect(parser.effectiveInvocation({ defaults: false })).toBe('p --jobs 1');
  });
});

describe('the variable of a --no- flag', () => {
  const syncing = (options: object = {}, ...more: any[][]) =>
    app(['--sync', { action: BooleanOptionalAction, default: true, ...options }], ...more);

  test.each([
    [{ APP_NO_SYNC: '1' }, false],
    [{ APP_NO_SYNC: '0' }, true],
    [{ APP_NO_SYNC: '1', APP_SYNC: 'off' }, false],
  ])('%j gives %s', (variables, sync) => {
    const parser = syncing();
    expect(valuesOf(parser, [], variables)).toEqual({ sync });
    expect(parser.sources().sync.kind).toBe('env');
    expect(parser.effectiveArgv({ defaults: false })).toEqual([sync ? '--sync' : '--no-sync']);
  });

  test.each(['0', '1'])('and the other, both %s, are an error unless a flag is typed', (text) => {
    const variables = { APP_SYNC: text, APP_NO_SYNC: text };
    expect(errorOf(syncing(), [], variables)).toBe(
      'argument --sync/--no-sync: the environment variables APP_SYNC and APP_NO_SYNC contradict each other: unset one',
    );
    expect(valuesOf(syncing(), ['--sync'], variables)).toEqual({ sync: true });
  });

  test('is not read beside `env`, nor if another argument reads it', () => {
    const parsers = [syncing({ env: 'SYNC' }), syncing({ env: false }), syncing({}, ['--x', { env: 'APP_NO_SYNC' }])];
    for (const parser of parsers) expect(valuesOf(parser, [], { APP_NO_SYNC: '1', NO_SYNC: '1' }).sync).toBe(true);
  });

  test('calls a custom action with that flag', () => {
    class Flag extends Action {
      override call(_parser: any, namespace: any, _value: any, flag?: string) {
        namespace.sync = flag;
      }
    }
    const parser = app(['--sync', '--no-sync', { action: Flag, nargs: 0 }]);
    expect(valuesOf(parser, [], { APP_NO_SYNC: '1', APP_SYNC: '0' })).toEqual({ sync: '--no-sync' });
  });
});

describe('errors name the variable', () => {
  test.each([
    [{ type: 'int' }, 'x', "invalid int value: 'x'"],
    [{ choices: ['a'] }, 'x', "invalid choice: 'x' (choose from 'a')"],
    [{ action: 'store_true' }, 'maybe', 'expected one of 1/0, true/false, yes/no or on/off'],
    [{ action: 'store_true', default: true }, '0', 'it is on by default, and no flag turns it off'],
    [{ action: 'count' }, '100001', 'expected a whole number from 0 to 100000'],
    [{ nargs: 2 }, 'a', 'expected 2 arguments'],
    [{ nargs: '+' }, '[]', 'expected at least one argument'],
    [{ nargs: '+' }, '[a]', "a list that starts with '[' must be a JSON array: expected a value at line 1, column 2"],
  ])('%j with %j', (options, text, message) => {
    expect(refusal(options, text)).toBe(`argument --x: ${message} (from environment variable APP_X)`);
  });

  test('also when an action reports the error itself', () => {
    class Refusing extends Action {
      override call(parser: any) {
        parser.error('no');
      }
    }
    expect(refusal({ action: Refusing }, 'v')).toBe('no\nhint: the value is from environment variable APP_X');
  });

  test('two variables cannot both set one dest', () => {
    const mode = (name: string) => [`--${name}`, { action: 'store_const', const: name, dest: 'mode' }];
    expect(errorOf(app(mode('fast'), mode('slow')), [], { APP_FAST: '1', APP_SLOW: '1' })).toBe(
      'argument --slow: not allowed with argument --fast (from environment variable APP_FAST and environment variable APP_SLOW)',
    );
  });

  test('help is shown whatever the variables hold', () => {
    const result = withEnv({ APP_X: 'bad' }, () => app(['--x', { type: 'int' }]).tryParse(['-h']));
    expect(result).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('subcommands', () => {
  function tool(subJobs?: object) {
    const parser = app(['--jobs', { type: 'int', required: subJobs === undefined }]);
    const build = parser.addSubparsers().addParser('build');
    build.addArgument('--target', { required: true });
    if (subJobs) build.addArgument('--jobs', { type: 'int', ...subJobs });
    return parser;
  }

  test('inherit the prefix unchanged, and both levels are satisfied', () => {
    const parser = tool();
    expect(valuesOf(parser, ['build'], { APP_JOBS: '2', APP_TARGET: 'arm' })).toEqual({ jobs: 2, target: 'arm' });
    expect(parser.effectiveInvocation()).toBe('p --jobs 2 build --target arm');
  });

  test.each([[['--jobs', '1', 'build']], [['build', '--jobs', '1']]])('%j beats a shared variable', (argv) => {
    expect(valuesOf(tool({ default: SUPPRESS }), argv, { APP_JOBS: '2', APP_TARGET: 'arm' }).jobs).toBe(1);
  });

  test('a parent reports the error in its own variable', () => {
    const variables = { APP_JOBS: 'x', APP_TARGET: 'arm' };
    expect(withEnv(variables, () => tool().tryParse(['build'])).stderr).toContain('\np: error: argument --jobs');
    expect(() => valuesOf(tool(), ['build'], variables)).toThrow('APP_JOBS');
    expect(withEnv(variables, () => tool().tryParse(['build', '-h'])).status).toBe(0);
  });
});
