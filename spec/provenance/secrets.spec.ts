import { inspect } from 'node:util';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { Action, ArgumentDefaultsHelpFormatter, ArgumentTypeError, UnparseError } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { errorOf, fileWith, run, valuesOf } from '../support/outcomes';

const SECRET = 'hunter2';
const keyed = (options: object = {}, others: any[][] = [], parserOptions: object = {}) =>
  parserWith([['-k', '--api-key', { secret: true, env: 'API_KEY', ...options }], ...others], parserOptions);

describe('the effective line', () => {
  test('masks the argument, and its text in another value', () => {
    const parser = keyed({}, [['--note']]);
    parser.parseArgs(['-k', SECRET, '--note', SECRET]);
    expect(parser.effectiveInvocation()).toBe(`p --api-key '***' --note '***'`);
    expect(parser.effectiveInvocation({ revealSecrets: true })).toBe(`p --api-key ${SECRET} --note ${SECRET}`);
    expect(parser.effectiveArgv()).toEqual(['--api-key', SECRET, '--note', SECRET]);
  });

  test.each([
    ['posix', 'p --api-key "${API_KEY:?}"'],
    ['fish', `test -n "$API_KEY" || not echo 'API_KEY is not set' >&2; and p --api-key "$API_KEY"`],
    ['powershell', `if (!$env:API_KEY) { throw 'API_KEY is not set' }; p --api-key "$env:API_KEY"`],
  ])('refers to a variable in %s', (shell, line) => {
    const parser = keyed();
    valuesOf(parser, [], { API_KEY: SECRET });
    expect(parser.effectiveInvocation({ shell })).toEqual(line);
  });

  test.each([`a 'b' $c *`, '-starts-as-a-flag'])('gives a shell back %j', (secret) => {
    const parser = keyed();
    valuesOf(parser, [], { API_KEY: secret });
    const line = parser.effectiveInvocation({ prog: "printf '%s\\n'" });
    const words = run(['sh', '-c', line], { API_KEY: secret }).stdout.split('\n').slice(0, -1);
    expect(line).not.toContain(secret);
    expect(valuesOf(parser, words).api_key).toBe(secret);
  });

  test('does not refer to a variable that no longer holds the value', () => {
    const parser = keyed();
    withEnv({ API_KEY: 'old' }, () => (parser.parseArgs([]).api_key = SECRET));
    expect(parser.effectiveInvocation()).toBe("p --api-key '***'");
  });
});

describe('no text shows a secret that came', () => {
  const config = [['--config', { action: 'config' }]];
  function below() {
    const parser = parserWith();
    parser.addSubparsers().addParser('run').addArgument('--key', { secret: true });
    return parser;
  }

  test.each<[string, any, string[], Record<string, string>?]>([
    ['typed', keyed(), [`-k${SECRET}`]],
    ['as a default', keyed({ default: SECRET }), []],
    ['in a list', keyed({ action: 'append' }), [], { API_KEY: `a,${SECRET}` }],
    ['from a config file', keyed({}, config), ['--config', fileWith({ api_key: SECRET })]],
    ['inside JSON', keyed({ type: 'json' }), ['-k', `{"a":"${SECRET}"}`]],
    ['as a positional', parserWith([['key', { secret: true }]]), [SECRET]],
    ['by another flag of its dest', keyed({}, [['--old', { dest: 'api_key' }]]), ['--old', SECRET]],
    ['to a subcommand', below(), ['run', '--key', SECRET]],
  ])('%s', (_name, parser, argv, variables = {}) => {
    const args = withEnv(variables, () => parser.parseArgs(argv));
    expect(JSON.stringify(args)).toContain(SECRET);
    const copy = { ...args };
    const lines = [{}, { pretty: true }, { namespace: copy }].map((options) => parser.effectiveInvocation(options));
    for (const text of [...lines, parser.formatSources(), parser.formatSources(copy), `${args}`, inspect({ args })]) {
      expect(text).toContain('***');
      expect(text).not.toContain(SECRET);
    }
  });
});

test('an inspected parser or group shows neither a default nor a word of the last parse', () => {
  const parser = parserWith();
  const group = parser.addArgumentGroup();
  const exclusive = group.addMutuallyExclusiveGroup();
  exclusive.addArgument('--key', { secret: true, global: true });
  parser.setDefaults({ key: `old-${SECRET}` });
  const commands = parser.addSubparsers();
  const command = commands.addParser('go').argument('--token', { secret: true, default: SECRET });
  parser.parseArgs(['go', '--key', SECRET, '--token', SECRET]);
  for (const options of [{}, { depth: null }, { depth: 8, showHidden: true }])
    expect(inspect([parser, group, exclusive, commands, command], options)).not.toContain(SECRET);
  expect(inspect(parser)).toContain("prog: 'p'");
});

test('an absent secret is shown as absent', () => {
  expect(`${keyed().parseArgs([])}`).toBe('Namespace(api_key=undefined)');
});

test.each([
  [{ default: SECRET, help: 'now %(default)s' }, 'now ***'],
  [{ default: SECRET, help: 'the key' }, 'the key (default: ***)'],
  [{ choices: [SECRET], help: 'one of %(choices)s' }, 'one of ***'],
])('help masks %j', (options, shown) => {
  const help = withEnv({ API_KEY: SECRET }, () =>
    keyed(options, [], { formatterClass: ArgumentDefaultsHelpFormatter }).formatHelp(),
  );
  expect(help).toContain(shown);
  expect(help).not.toContain(SECRET);
});

test('an UnparseError names the dest and not the value', () => {
  const parser = keyed({ choices: ['a'] });
  parser.parseArgs([]).api_key = SECRET;
  expect(() => parser.effectiveArgv()).toThrow(
    new UnparseError('api_key', 'the secret value is not among the choices'),
  );
});

describe('usage errors', () => {
  function quoting(word: string): never {
    throw new ArgumentTypeError(`${word.toUpperCase()} is too short`);
  }
  function tool() {
    const parser = keyed();
    parser.addSubparsers().addParser('run').addArgument('--pair', { secret: true, nargs: 2 });
    return parser;
  }

  test.each<[string, any, string[], string]>([
    ['a wrong type', keyed({ type: 'int' }), ['-k', SECRET], "invalid int value: '***'"],
    ["a converter's own words", keyed({ type: quoting }), ['-k', SECRET], "invalid quoting value: '***'"],
    ['a wrong choice', keyed({ choices: [SECRET] }), ['-k', `${SECRET}x`], "invalid choice: '***'"],
    ['a misspelt flag', keyed(), ['--api-ky', SECRET, 'x'], 'unrecognized arguments: --api-ky *** x'],
    ['a misspelt flag with =', keyed(), [`--apikey=${SECRET}`], 'unrecognized arguments: --apikey=***'],
    ['an ambiguous flag', keyed({}, [['--api-url']]), [`--api=${SECRET}`], 'ambiguous option: --api=*** could'],
    [
      'a positional that takes it',
      keyed({}, [['n', { type: 'int' }]]),
      ['--api-ky', SECRET],
      "invalid int value: '***'",
    ],
    ['a flag after the subcommand', tool(), ['run', `-k${SECRET}==`], 'unrecognized arguments: -k***'],
    ['a flag before the subcommand', tool(), ['--pair', SECRET, SECRET, 'run'], "invalid choice: '***'"],
    ['several values', tool(), ['run', '--piar', SECRET, SECRET, 'x'], 'unrecognized arguments: --piar *** *** x'],
    ['a passphrase without quotes', keyed(), ['x', '-k', 'a', SECRET, 'b'], 'unrecognized arguments: x *** ***'],
    ['a leading hyphen', keyed({}, [], { suggestOnError: true }), ['-k', `-z${SECRET}`], 'write --api-key=***'],
    ['a leading @', keyed({}, [], { fromfilePrefixChars: '@' }), ['-k', `@${SECRET}`], "arguments from '***': no such"],
  ])('%s', (_name, parser, argv, shown) => {
    const error = errorOf(parser, argv);
    expect(error).toContain(shown);
    expect(error.toLowerCase()).not.toContain(SECRET);
  });

  test('from a variable', () => {
    expect(errorOf(keyed({ type: 'int' }), [], { API_KEY: SECRET })).toBe(
      "argument -k/--api-key: invalid int value: '***' (from environment variable API_KEY)",
    );
  });

  test.each([
    [undefined, `{"api_key": ${SECRET}}`],
    [JSON.parse, `{"api_key": ${SECRET}}`],
    [parseYaml, `api_key: *${SECRET}`],
    [parseYaml, `api_key: "${SECRET}`],
    [parseToml, `api_key = ${SECRET}`],
  ])('from bad syntax in a config file (%#)', (load, content) => {
    const error = errorOf(keyed({}, [['--config', { action: 'config', load }]]), ['--config', fileWith(content)]);
    expect(error).toMatch(/^config file .*(invalid JSON|bad syntax)/);
    expect(error).not.toContain(SECRET);
  });
});

describe('a secret stays one', () => {
  test('in the other keys that its action writes', () => {
    class Login extends Action {
      call(_parser, namespace, values) {
        [namespace.user, namespace.password] = values.split(':');
      }
    }
    const parser = keyed({ action: Login }, [['--password']]);
    const args = parser.parseArgs(['-k', `me:${SECRET}`]);
    expect(args.password).toBe(SECRET);
    expect([parser.effectiveInvocation(), inspect(args), parser.formatSources()].join()).not.toContain(SECRET);
  });

  test('in the help of an option that shares its dest', () => {
    const parser = keyed({}, [['--other', { dest: 'api_key', help: 'is %(default)s' }]]);
    parser.setDefaults({ api_key: SECRET });
    expect(parser.formatHelp()).toContain('is ***');
  });

  test.each([
    [['--API-KEY', SECRET]],
    [[`--api-key ${SECRET}`]],
    [[`--api-key:${SECRET}`]],
    [['--size', '1', `--api-key=${SECRET}`]],
  ])('in the error for %j', (argv) => {
    const message = errorOf(keyed({}, [['--size', { nargs: 2, type: 'int' }]]), argv);
    expect([message.includes(SECRET), message.includes('***')]).toEqual([false, true]);
  });

  test('when a positional passphrase lacks its quotes', () => {
    expect(errorOf(parserWith([['phrase', { secret: true }]]), ['open', SECRET])).toBe('unrecognized arguments: ***');
  });
});

test('reveal_secrets is the other spelling', () => {
  const parser = keyed();
  const args = parser.parseArgs(['-k', SECRET]);
  expect(parser.effective_invocation(args, { reveal_secrets: true })).toBe(`p --api-key ${SECRET}`);
});

test('the empty word that starts a merging list over is not taken for its secret', () => {
  const parser = parserWith([['--t', { secret: true, env: 'P_T', action: 'append', merge: true }]]);
  const lineOf = (argv) => withEnv({ P_T: 'Sec1retA' }, () => parser.parseArgs(argv) && parser.effectiveInvocation());
  expect(lineOf([])).toBe(`p --t '' --t "\${P_T:?}"`);
  expect(lineOf(['--t', 'Sec1retB'])).toBe("p --t '' --t '***' --t '***'");
});
