// `secret: 'password'` in results, lines and help. Usage errors are in spec/messages.
import fc from 'fast-check';
import { inspect } from 'node:util';
import { ArgumentDefaultsHelpFormatter } from '../../src';
import { parserWith, runs, withEnv } from '../support/helpers';
import { fileWith } from '../support/outcomes';

const [ADDRESS, SHOWN] = ['pg://ann:hunter2@db:5432/x?sslmode=require', 'pg://ann:***@db:5432/x?sslmode=require'];
const tool = (options: object = {}, ...more: any[][]) =>
  parserWith([['--db', { secret: 'password', ...options }], ...more], {
    formatterClass: ArgumentDefaultsHelpFormatter,
  });

function textsOf(parser: any, argv: string[]): string[] {
  const args = parser.parseArgs(argv);
  const lines = [{}, { pretty: true }, { namespace: { ...args } }].map((one) => parser.effectiveInvocation(one));
  return [...lines, parser.formatSources(), `${args}`, inspect(args, { depth: 3 })];
}

function shownFor(word: string): string {
  return /^Namespace\(db=.(.*).\)$/.exec(`${tool().parseArgs([`--db=${word}`])}`)![1];
}

test.each<[string, any, string[]]>([
  ['a string', tool(), ['--db', ADDRESS]],
  ['a URL', tool({ type: 'url' }), ['--db', ADDRESS]],
  ['a default', tool({ type: 'url', default: new URL(ADDRESS) }), []],
  ['a list', tool({ nargs: '+' }), ['--db', ADDRESS, ADDRESS]],
  ['a list of lists', tool({ action: 'append', nargs: 1 }), ['--db', ADDRESS]],
  ['a map', tool({ action: 'map' }), ['--db', `main=${ADDRESS}`]],
  ['a config file', tool({}, ['--config', { action: 'config' }]), ['--config', fileWith({ db: ADDRESS })]],
  ['another flag of its dest', tool({}, ['--old', { dest: 'db' }]), ['--old', ADDRESS]],
  ['another value', tool({}, ['--note']), ['--db', 'pg://bob:hunter2@other', '--note', ADDRESS]],
])('only the password is masked in %s', (_, parser, argv) => {
  for (const text of textsOf(parser, argv)) {
    expect(text).toContain(SHOWN);
    expect(text).not.toContain('hunter2');
  }
  expect(parser.effectiveArgv().join()).toContain(ADDRESS);
  expect(parser.effectiveInvocation({ revealSecrets: true })).toContain(ADDRESS);
});

test('only the password is masked in help and in an inspected action', () => {
  const parser = tool();
  const action = parser.addArgument('--spare', { secret: 'password', default: ADDRESS, help: 'to use' });
  for (const text of [parser.formatHelp(), inspect(action)]) expect(text).toContain(SHOWN);
});

test('a URL from a variable is a reference on the line', () => {
  const parser = tool({ env: 'DB' });
  withEnv({ DB: ADDRESS }, () => parser.parseArgs([]));
  expect(parser.effectiveInvocation({ shell: 'posix' })).toMatch(/^p --db "\$\{?DB\b/);
  expect(parser.formatSources()).toContain(SHOWN);
});

test('`secret: true` on the same dest wins, in either order', () => {
  const [partial, whole] = [
    ['--db', { secret: 'password' }],
    ['--old', { dest: 'db', secret: true }],
  ];
  for (const parser of [parserWith([partial, whole]), parserWith([whole, partial])])
    for (const text of textsOf(parser, ['--db', ADDRESS])) expect(text).not.toContain('ann');
});

test("a converter's own object is masked whole", () => {
  const parser = tool({ type: (word: string) => ({ password: new URL(word).password }) });
  expect(`${parser.parseArgs(['--db', ADDRESS])}`).toBe("Namespace(db='***')");
});

test('the password is masked in another value without its escapes too', () => {
  const args = tool({}, ['--note']).parseArgs(['--db', 'pg://ann:hun%40ter2@db', '--note', 'is hun@ter2']);
  expect(`${args}`).toBe("Namespace(db='pg://ann:***@db', note='is ***')");
});

test.each([
  ['redis://:hunter2@cache', 'redis://:***@cache'],
  ['pg://ann:hu/n#t@e:r?2@db/x', 'pg://ann:***@db/x'],
  ['pg://ann@corp:hunter2@[::1]:5/x', 'pg://ann@corp:***@[::1]:5/x'],
  ['mongodb://ann:hunter2@a:1,b:2/x?authSource=admin', 'mongodb://ann:***@a:1,b:2/x?authSource=admin'],
  ['pg://db/x?user=ann&password=hun&ter2&ssl=1', 'pg://db/x?user=ann&password=***&ssl=1'],
  ['jdbc:sqlserver://db:1433;user=ann;PWD=hunter2', 'jdbc:sqlserver://db:1433;user=ann;PWD=***'],
  ['https://ann:one@host/?api_key=two#access_token=three', 'https://ann:***@host/?api_key=***#access_token=***'],
  ['pg://ann@db:5432/x', 'pg://ann@db:5432/x'],
  ['sqlite:///var/x.db', 'sqlite:///var/x.db'],
])('%s is shown as %s', (word, shown) => expect(shownFor(word)).toBe(shown));

test.each([
  'hunter2',
  'ann:hunter2@tcp(db)/x',
  'host=db password=hunter2',
  'pg://ann:hunter2',
  'pg://db:5432/x?password=hun@ter2',
  'pg://db/x password=hunter2',
])('%j is masked whole', (word) => expect(shownFor(word)).toBe('***'));

test('no character in a password, escaped or not, lets a part of it show', () => {
  const marks = fc.string({ unit: fc.constantFrom(...'@:/?#&;=[]%, .1aQ'), maxLength: 8 });
  fc.assert(
    fc.property(marks, fc.constantFrom('', '/x', ':5/x?a=b', '?u=a@b'), (middle, tail) => {
      expect(shownFor(`pg://ann:Q${middle}Q@db${tail}`)).not.toContain('Q');
    }),
    runs(500),
  );
});
