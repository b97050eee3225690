// What is masked and what is not, kind by kind. planted.spec.ts searches all texts for any of it.
import { ArgumentTypeError } from '../../src';
import { replayable, saved } from '../runs/replayable';
import { parserWith, withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { stderrOf } from './tool';

const S = 'S3cr3t';
const tool = (options: object = {}, ...more: any[][]) =>
  parserWith(
    [['--token', { secret: true, env: 'TOKEN' }], ['--db', { secret: 'password' }], ['--note'], ...more],
    options,
  );

function lineOf(argv: string[], options: object = {}, parser = tool()): string {
  parser.parseArgs(argv);
  return parser.effectiveInvocation(options);
}

describe('a connection string', () => {
  const shownFor = (word: string): string => /db='(.*)', note/.exec(`${tool().parseArgs([`--db=${word}`])}`)![1];

  test.each([
    `jdbc:mysql://(host=h,password=${S})/d`,
    `jdbc:mysql://address=(host=h)(password=${S})/d`,
    `jdbc:db2://h:1/d:password=${S};`,
    `jdbc:db2://h:1/d:password=a@${S};`,
    `jdbc:teradata://h/USER=a,PASSWORD=${S}`,
    `jdbc:timestream://SecretAccessKey=${S};Region=r`,
    `jdbc:sqlserver://h;password={a;b=${S}}`,
    `jdbc:sqlserver://h;password={a}};b=${S}}`,
    `jdbc:sqlserver://h;password=a&b=${S}`,
    `jdbc:sybase:Tds://h/d?password=a\\&b=${S}`,
    `jdbc:oracle:thin:scott/${S}@//h:1521/d`,
    `mongodb://h/?authMechanismProperties=AWS_SESSION_TOKEN:${S}`,
    `x:///?odbc_connect=PWD%3D${S}`,
    `x:///?odbc_connect=%2550WD%253D${S}`,
    `https://h/?a[password]=${S}`,
    `https://h/?a%5Bpassword%5D=${S}`,
    `https://h/?pass%77ord=${S}`,
    `https://h/?options={"password":"${S}"}`,
    `https://h/?proxy=http%3A%2F%2Fann%3A${S}%40p`,
    `https://h/?credentials=${S}`,
    `https://h/?password[]=${S}`,
    `https://h/?a[api_key][0]=${S}`,
    `jdbc:snowflake://h/?private_key_base64=${S}`,
    `pg://ann%3A${S}@h/d`,
    `pg://ann:other@h/d?a[password]=${S}`,
  ])('%s is masked whole, and not saved', (word) => {
    const parser = tool();
    expect([shownFor(word), lineOf([`--db=${word}`], {}, parser)]).toEqual(['***', "p --db '***'"]);
    expect(JSON.stringify([parser.effectiveRun(), parser.effectiveConfig()])).not.toContain(S);
  });

  test.each([
    [`https://x-access-token:${S}@h/d`, 'https://x-access-token:***@h/d'],
    [`redis://:${S}@vault-auth:6379/0`, 'redis://:***@vault-auth:6379/0'],
    [`jdbc:sqlserver://h;password={${S}};user=a`, 'jdbc:sqlserver://h;password=***;user=a'],
    ['mongodb://token-db:1,b:2/x?authSource=admin', 'mongodb://token-db:1,b:2/x?authSource=admin'],
  ])('%s still shows its server', (word, shown) => expect(shownFor(word)).toBe(shown));

  test.each([
    `host=h password=${S} user=a`,
    `Server=h;Pwd={${S}};`,
    `ann:${S}@tcp(h)/d`,
    `x://h;password=${S};`,
    `jdbc:oracle:thin:scott/${S}@h:1521:d`,
    `Bearer ${S}`,
    `Authorization: Bearer ${S}`,
  ])('the password of %s is masked in other values', (word) =>
    expect(lineOf(['--db', word, '--note', `is ${S}`])).toMatch(/ --note 'is \*\*\*'$/),
  );

  test('does not show another secret', () => {
    expect(lineOf(['--token', S, '--db', `pg://h/${S}`])).toBe("p --token '***' --db 'pg://h/***'");
  });
});

describe('a plain word as a password', () => {
  const database = () =>
    replayable([
      ['--password', { secret: true, env: 'PW' }],
      ['--user'],
      ['--db'],
      ['--url', { secret: 'password', env: 'URL' }],
    ]);
  const argv = ['--password', 'postgres', '--user', 'postgres', '--db', 'postgres_test'];
  const URL = 'postgres://postgres:postgres@db/postgres';

  test('leaves the user and the database alone, and the run replays', () => {
    expect(lineOf(argv, { strict: true }, database())).toBe("p --password '***' --user postgres --db postgres_test");
    expect(valuesOf(database(), ['--replay', saved(database(), argv)], { PW: 'postgres' })).toMatchObject({
      db: 'postgres_test',
    });
    expect(lineOf(['--url', URL], {}, database())).toBe("p --url 'postgres://postgres:***@db/postgres'");
  });

  test.each([
    ['pg://ann:postgres@db/postgres', 'pg://ann:***@db/postgres'],
    ['user=postgres password=postgres', 'user=postgres password=***'],
    ['Authorization: Bearer postgres', 'Authorization: Bearer ***'],
    ['{"user":"postgres","token":"postgres"}', '{"user":"postgres","token":"***"}'],
    ['psql --password postgres postgres', 'psql --password *** postgres'],
    ['?c=PWD%3Dpostgres', '?c=PWD%3D***'],
    ['password=postgresql x', 'password=postgresql x'],
  ])('is masked in %s only where it is marked', (note, shown) => {
    expect(lineOf(['--token', 'postgres', '--note', note])).toBe(`p --token '***' --note '${shown}'`);
  });

  test('of thirteen letters is masked everywhere', () => {
    expect(lineOf(['--token', 'correcthorses', '--note', 'acorrecthorses'])).toContain("'a***'");
  });

  test('in a run that 4.0.0 has saved still replays, and is still compared', () => {
    const run = JSON.parse(require('node:fs').readFileSync(saved(database(), ['--url', URL]), 'utf8'));
    const path = fileWith({ ...run, values: { ...run.values, url: '***://***:***@db/***' } });
    expect(valuesOf(database(), ['--replay', path], { URL }).url).toBe(URL);
    expect(errorOf(database(), ['--replay', path], { URL: URL.replace('@db', '@prod') })).toContain('would now be');
  });
});

test('a URL that 4.0.0 masked in part replays, and its file is not quoted', () => {
  const parser = replayable([['--db', { secret: 'password', env: 'DB' }]]);
  parser.parseArgs(['--db', 'pg://a:other1@h/']);
  const path = fileWith({ ...parser.effectiveRun(), values: { db: `pg://a:***@h/?a[password]=${S}` } });
  const DB = `pg://a:other1@h/?a[password]=${S}`;
  expect(valuesOf(parser, ['--replay', path], { DB }).db).toBe(DB);
  expect(errorOf(parser, ['--replay', path], { DB: 'pg://a:other1@h/?a[password]=new1' })).not.toContain(S);
});

test("a secret is masked in a URL's own encoding", () => {
  const argv = ['--token', 'ab+cd==xyz', '--url', 'https://ann:ab+cd==xyz@h/'];
  expect(lineOf(argv, {}, tool({}, ['--url', { type: 'url' }]))).toBe("p --token '***' --url 'https://ann:***@h/'");
});

test('a secret that the program has put in the result is masked under asParsed too', () => {
  const parser = tool();
  Object.assign(parser.parseArgs(['--token', 'from-keychain']), { token: S, note: `?t=${S}` });
  const options = { lenient: true, asParsed: 'filled' };
  expect(parser.effectiveInvocation(options)).toBe("p --token '***' --note '?t=***'; # assumed: note");
  expect(JSON.stringify(parser.effectiveRun(options))).not.toContain(S);
});

test.each([
  [[`TOKEN=${S}`, 'post'], "invalid choice: 'TOKEN=***'"],
  [['post', `TOKEN=${S}`], 'unrecognized arguments: TOKEN=***'],
  [['post', `TOKEN=a&${S}`], 'unrecognized arguments: TOKEN=***'],
  [['post', `pg://ann:${S}@h/d`], 'unrecognized arguments: pg://ann:***@h/d'],
  [['--token=', S, 'post'], "invalid choice: '***'"],
  [['--token', S, 'psot'], "invalid choice: 'psot'"],
])('the error for %j shows no credential that was typed without its flag', (argv, message) => {
  expect(errorOf(tool().command('post'), argv)).toContain(message);
});

test.each([
  [['login', '-p', `@${S}`], "cannot read arguments from '***'"],
  [['-vp', S, 'login'], "invalid choice: '***'"],
  [['login', '--password=', S], "invalid int value: '***'"],
])("a subcommand's secret is masked in the error for %j", (argv, message) => {
  const parser = parserWith([['-v', { action: 'count' }]], { fromfilePrefixChars: '@' }).command('login', {}, (login) =>
    login.argument('-p', '--password', { secret: true }).argument('port', { type: 'int' }),
  );
  expect(errorOf(parser, argv)).toContain(message);
});

test("a secret is masked in the pieces that another argument's delimiter makes of it", () => {
  const parser = tool({}, ['--set', { delimiter: ',' }]);
  const args = parser.parseArgs(['--token', `${S},Tr0ub4dor`, '--set', `x=${S},Tr0ub4dor`]);
  expect([args, parser.formatSources(), JSON.stringify(parser.effectiveRun())].join()).not.toMatch(/S3cr3t|Tr0ub4dor/);
});

describe('a masked value that is no secret itself', () => {
  const argv = ['--token', S, '--note', `a${S}`];

  test('is named by lenient', () => {
    expect(lineOf(argv, { lenient: true })).toBe("p --token '***' --note 'a***'; # assumed: note");
  });

  test('is refused by strict, unless secrets are revealed', () => {
    const parser = tool();
    expect(() => lineOf(argv, { strict: true }, parser)).toThrow(
      "cannot unparse 'note': it holds the text of a secret",
    );
    expect(() => parser.effectiveRun({ strict: true })).toThrow("cannot unparse 'note'");
    expect(lineOf(argv, { strict: true, revealSecrets: true })).toBe(`p ${argv.join(' ')}`);
    expect(parser.effectiveArgv({ strict: true })).toEqual(argv);
  });
});

describe('a refused value', () => {
  const configured = (load?: object) => tool({}, ['--port', { type: 'int' }], ['--config', { action: 'config', load }]);

  test.each([[{ port: S, token: S }], [{ token: S, port: S }], [{ port: 'x987654', token: 987654 }]])(
    'is masked in the config file %j',
    (config) => {
      expect(errorOf(configured(), ['--config', fileWith(config)])).toMatch(/invalid int value: 'x?\*\*\*'/);
    },
  );

  test('is masked if only a config file that has yet to be read has the secret, which is loaded once', () => {
    const load = jest.fn((text: string) => JSON.parse(text));
    expect(errorOf(configured(load), ['--port', S, '--config', fileWith({ token: S })])).toContain("'***'");
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('leaves the config file unread in a program without secrets', () => {
    const load = jest.fn();
    errorOf(
      parserWith([
        ['--port', { type: 'int' }],
        ['--config', { action: 'config', load }],
      ]),
      ['--port=x', '--config', fileWith('a')],
    );
    expect(load).not.toHaveBeenCalled();
  });

  test("loses the converter's message if that quotes a piece of the secret", () => {
    const shorten = (word: string) => {
      throw new ArgumentTypeError(`no ${word.slice(0, 5).toUpperCase()}...`);
    };
    expect(errorOf(tool({}, ['--x', { type: shorten }]), ['--token', S, '--x', S])).toBe(
      "argument --x: invalid shorten value: '***'",
    );
  });

  test('is masked in an error that the program catches, stack included', () => {
    const parse = () => configured().parseArgs(['--token', S, '--config', S]);
    expect(parse).toThrow("config file '***'");
    expect(parse).toThrow(expect.objectContaining({ stack: expect.not.stringContaining(S) }));
  });

  test('is masked in what the program gives to error() after the parse', () => {
    const parser = tool();
    const args = parser.parseArgs(['--token', S]);
    parser.exit = jest.fn();
    stderrOf(() => parser.error(`${args.token} has expired`));
    expect(parser.exit).toHaveBeenCalledWith(2, 'p: error: *** has expired\n');
  });
});

test('a variable that has lost to a typed word stays a secret once it is unset', () => {
  const parser = tool();
  withEnv({ TOKEN: S }, () => parser.parseArgs(['--token', 'other1', '--note', S]));
  expect(parser.effectiveInvocation()).toBe("p --token '***' --note '***'");
});

describe("a secret's flag that is not read as one", () => {
  const withFiles = () => tool({ fromfilePrefixChars: '@' }, ['files', { nargs: '*' }]);
  const SPLIT = /each line of '.*' is one word: put '--\w+' and what follows it on separate lines/;
  const DASH = /'\u2014token' starts with a dash that is not a hyphen, so it is no option: write '--token'/;

  describe.each([S, 'swordfish'])('before %s', (secret) => {
    test.each<[string, string, RegExp]>([
      [`--token ${secret}`, "'--token ***'", SPLIT],
      [`--note a --token ${secret}`, "'--note a --token ***'", SPLIT],
      [`# --token=${secret}`, "'# --token=***'", /cannot hold comments/],
      [`\u2014token ${secret}`, "'\u2014token ***'", DASH],
      [`\u2014token\n${secret}`, "'\u2014token' '***'", DASH],
    ])('%j in an @file is masked, with advice', (text, shown, advice) => {
      const argv = [`@${fileWith(text)}`];
      const parser = withFiles();
      expect(stderrOf(() => parser.parseArgs(argv))).toMatch(advice);
      expect(parser.effectiveInvocation()).toContain(shown);
      expect(parser.formatSources() + JSON.stringify(parser.effectiveRun())).not.toContain(secret);
      const [message, hint] = errorOf(tool({ fromfilePrefixChars: '@' }), argv).split('\n');
      expect([message, hint]).toEqual([
        `unrecognized arguments: ${shown.replaceAll("'", '')}`,
        expect.stringMatching(advice),
      ]);
    });
  });

  test("is masked after '--'", () => {
    expect(lineOf(['--', '--token', S], {}, withFiles())).toBe("p -- --token '***'");
  });

  test.each([
    [['--note', 'fix --token handling']],
    [['fix --token handling']],
    [['--', 'curl', '--tokens', '100', '-t', 'x']],
  ])('masks nothing in %j, which is meant as it stands', (argv) => {
    expect(lineOf(argv, { strict: true }, withFiles())).not.toContain('***');
  });

  test('that is only like one masks its own value, and no other', () => {
    const parser = withFiles();
    parser.parseKnownArgs(['--note', '1000', '--tokens', '1000']);
    expect(parser.effectiveInvocation()).toBe("p --note 1000 '***' --tokens");
  });
});

test("a child's words keep a merged list that has more than its variable gave", () => {
  const parser = parserWith([['--key', { action: 'append', secret: true, merge: true, env: 'KEYS' }]]);
  const wordsFor = (argv: string[]) =>
    withEnv({ KEYS: 'one1' }, () => parser.effectiveArgv(parser.parseArgs(argv), { revealSecrets: false }));
  expect(wordsFor([])).toEqual([]);
  expect(wordsFor(['--key', 'two2'])).toContain('two2');
});

test.each([
  [{ action: 'leftovers' }, ['--tokn', 'swordfish'], "p --tokn '***'"],
  [{ action: 'leftovers', secret: true }, ['--x', 'swordfish'], "p '***' '***'"],
  [{ nargs: '*' }, ['\u2014tokn', 'swordfish'], "p '\u2014tokn' '***'"],
  [{ nargs: '--' }, ['--', '--token=swordfish', '-t', 'x'], "p -- '--token=***' -t x"],
])('a stray secret is masked in the words of %j', (options, argv, line) => {
  const again = () => tool({}, ['rest', options], ['--replay', { action: 'replay' }]);
  const parser = again();
  expect(lineOf(argv, {}, parser)).toBe(line);
  expect(parser.formatSources() + JSON.stringify(parser.effectiveRun())).not.toContain('swordfish');
  const replay = (...typed: string[]) => ['--replay', fileWith(parser.effectiveRun()), ...typed];
  expect(errorOf(again(), replay())).toContain('rest: it holds a secret');
  expect(valuesOf(again(), replay(...argv))).toEqual(valuesOf(again(), argv));
});

test('each item of a secret with a delimiter is one', () => {
  const parser = tool({}, ['--keys', { secret: true, delimiter: ',' }], ['--n', { type: 'int', delimiter: ',' }]);
  expect(errorOf(parser, ['--n', `1,${S}`, '--keys', `other1,${S}`])).toBe("argument --n: invalid int value: '***'");
});

test('a secret is masked in a path, which has lost its double slash', () => {
  expect(lineOf(['--token', 'ab//cd1', '--out', '/a/ab//cd1'], {}, tool({}, ['--out', { type: 'path' }]))).toContain(
    "'/a/***'",
  );
});

test.each([
  ['a missing @file', [`@${S}`]],
  ['an option without its value', ['--n', `-z${S}`]],
  ['an unknown command', [S]],
])('a secret is known although it comes after %s', (_, argv) => {
  const parser = tool({ fromfilePrefixChars: '@', suggestOnError: true }, ['--n'], ['--config', { action: 'config' }]);
  parser.command('go', {}, (go) => go.argument('pin', { secret: true, nargs: '?' }));
  for (const rest of [[`@${fileWith(`--token\n${S}`)}`], ['--config', fileWith({ token: S })], ['go', S]]) {
    const error = errorOf(parser, [...argv, ...rest]);
    expect([error.includes('***'), error.includes(S)]).toEqual([true, false]);
  }
});
