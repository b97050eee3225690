import { createHash } from 'node:crypto';
import { Action } from '../../src';
import { withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { replayable, saved } from './replayable';

const SECRET = 'hunter2-hunter2';
const tool = (token = {}) =>
  replayable([
    ['--config', { action: 'config' }],
    ['--token', { secret: true, env: 'TOKEN', required: true, ...token }],
    ['--url', { env: 'URL' }],
  ]);

test.each([
  ['typed', ['--token', SECRET], {}],
  ['from its variable', [], { TOKEN: SECRET }],
  ['from a config file', ['--config', fileWith({ token: SECRET })], {}],
])('a secret that is %s is saved as the name of its variable', (_, argv, variables) => {
  const parser = tool();
  withEnv(variables, () => parser.parseArgs([...argv, '--url', 'u']));
  const run = parser.effectiveRun({ revealSecrets: true });
  expect(run).toMatchObject({ argv: ['--url', 'u'], secrets: { token: 'TOKEN' }, values: { url: 'u' } });
  expect(JSON.stringify(run)).not.toMatch(
    new RegExp(`hunter|${createHash('sha256').update(SECRET).digest('hex').slice(0, 8)}|sha256`),
  );
  expect(parser.effectiveConfig()).toEqual({ url: 'u' });
});

test('a replay takes it from any source, and nothing else', () => {
  const path = saved(tool(), ['--token', SECRET]);
  const expected = { token: 'new', url: undefined };
  expect(valuesOf(tool(), ['--replay', path], { TOKEN: 'new', URL: 'x' })).toEqual(expected);
  expect(valuesOf(tool(), ['--replay', path, '--token', 'new'], { TOKEN: 'old' })).toEqual(expected);
  expect(valuesOf(tool(), ['--replay', path, '--config', fileWith({ token: 'new', url: 'x' })])).toEqual(expected);
});

test('a default config file still gives it', () => {
  const config = fileWith({ token: SECRET, url: 'u' });
  const parser = replayable([
    ['--config', { action: 'config', default: config }],
    ['--token', { secret: true }],
    ['--url'],
  ]);
  expect(valuesOf(parser, ['--replay', saved(parser)])).toEqual({ token: SECRET, url: 'u' });
});

test.each([true, false])('without it the replay says how to give it (required: %s)', (required) => {
  const lines = errorOf(tool({ required }), ['--replay', saved(tool(), ['--token', SECRET])]).split('\n');
  expect(lines.slice(1, -1)).toEqual(['  token: it holds a secret, which is not saved: give --token, or set TOKEN']);
});

test('a run that had none does not pick one up', () => {
  const parser = tool({ required: false });
  expect(valuesOf(parser, ['--replay', saved(parser)], { TOKEN: SECRET }).token).toBeUndefined();
});

test('a secret default is neither saved nor asked for', () => {
  const path = saved(tool({ required: false, default: SECRET }));
  expect(require('node:fs').readFileSync(path, 'utf8')).not.toContain('hunter');
  expect(valuesOf(tool({ required: false, default: 'other' }), ['--replay', path]).token).toBe('other');
});

test('a value or leftover that holds a secret counts as one', () => {
  const parser = tool();
  parser.parseKnownArgs(['--token', SECRET, '--url', `https://h/?key=${SECRET}`, '--tokn', 'another one']);
  const run = parser.effectiveRun();
  expect(run).toMatchObject({ argv: [], secrets: { token: 'TOKEN', url: 'URL', '(leftovers)': null } });
  expect(JSON.stringify(run)).not.toMatch(/hunter|another/);
  expect(errorOf(parser, ['--replay', fileWith(run)], { TOKEN: SECRET })).toMatch(
    /url: it holds a secret[^]*\(leftovers\)/,
  );
});

test('a value that a converter has put a secret in is saved with the secret masked', () => {
  const parser = replayable([
    ['--token', { secret: true }],
    ['--client', { type: () => ({ key: SECRET.repeat(50) }) }],
  ]);
  parser.parseArgs(['--token', SECRET, '--client', 'c']);
  expect(parser.effectiveRun()).toMatchObject({ summaries: {}, values: { client: { key: '***'.repeat(50) } } });
});

test('a secret positional keeps its place', () => {
  const parser = replayable([
    ['key', { secret: true, env: 'KEY' }],
    ['files', { nargs: '*' }],
  ]);
  const path = saved(parser, [SECRET, 'a']);
  expect(parser.effectiveRun().argv).toEqual(['***', 'a']);
  expect(valuesOf(parser, ['--replay', path], { KEY: 'k' })).toEqual({ key: 'k', files: ['a'] });
  expect(valuesOf(parser, ['--replay', path, 'typed'])).toEqual({ key: 'typed', files: ['a'] });
  expect(errorOf(parser, ['--replay', path])).toContain('give key, or set KEY');
});

test('a URL is compared apart from its password', () => {
  const parser = replayable([['--db', { secret: 'password', env: 'DB' }]]);
  const path = saved(parser, ['--db', `pg://me:${SECRET}@prod/x`]);
  expect(valuesOf(parser, ['--replay', path], { DB: 'pg://me:rotated@prod/x' }).db).toBe('pg://me:rotated@prod/x');
  expect(errorOf(parser, ['--replay', path], { DB: 'pg://me:rotated@test/x' })).toContain(
    'db: was "pg://me:***@prod/x", would now be "pg://me:***@test/x"',
  );
});

test("a subcommand's secret is read too", () => {
  const parser = replayable();
  parser.addSubparsers().addParser('push').addArgument('--key', { secret: true, env: 'KEY', required: true });
  expect(valuesOf(parser, ['--replay', saved(parser, ['push', '--key', SECRET])], { KEY: 'k' })).toEqual({ key: 'k' });
});

test('so is a number, and a secret in a form', () => {
  const parser = replayable([
    ['--pin', { secret: true, nargs: 2 }],
    ['--card', { type: () => ({ pin: 987654 }) }],
    ['--url'],
  ]);
  parser.parseArgs([
    '--pin',
    '987654',
    'a b/c',
    '--card',
    'c',
    '--url',
    `https://h/?${new URLSearchParams({ k: 'a b/c' })}`,
  ]);
  expect(parser.effectiveRun().values).toEqual({ card: { pin: '***' }, url: 'https://h/?k=***' });
});

test('what a custom action makes of a secret is not saved', () => {
  class Login extends Action {
    call(_parser, namespace, user) {
      namespace.header = btoa(`${user}:${namespace.token}`);
    }
  }
  const parser = replayable([
    ['--token', { secret: true }],
    ['--user', { action: Login }],
  ]);
  parser.parseArgs(['--token', SECRET, '--user', 'me']);
  expect(parser.effectiveRun()).toMatchObject({ values: { user: null }, summaries: {}, unchecked: ['header'] });
  expect(parser.effectiveRun().values).not.toHaveProperty('header');
});

test('a value that holds a secret by chance is still compared, and a config refuses it', () => {
  const parser = tool();
  const path = saved(parser, ['--token', 'test1', '--url', 'test1.example']);
  expect(() => parser.effectiveConfig()).toThrow("cannot unparse 'url': it holds the text of a secret");
  expect(valuesOf(parser, ['--replay', path], { TOKEN: 'test1', URL: 'test1.example' }).url).toBe('test1.example');
  expect(errorOf(parser, ['--replay', path], { TOKEN: 'differ', URL: 'prod.example' })).toMatch(
    /would differ:\n {2}url: was "\*\*\*.example", would now be "prod.example"/,
  );
});

test.each([
  ['is also the user', 'pg://admin:admin@a/x', (args) => args],
  ['the program has edited', 'pg://me:admin@a/x', (args) => (args.db += '?ssl=1')],
])('the host is compared of a URL whose password %s', (_, url, edit) => {
  const parser = replayable([['--db', { secret: 'password', env: 'DB' }]]);
  edit(parser.parseArgs(['--db', url]));
  const path = fileWith(parser.effectiveRun());
  expect(valuesOf(parser, ['--replay', path], { DB: url }).db).toBe(url);
  expect(errorOf(parser, ['--replay', path], { DB: url.replace('@a', '@prod') })).toMatch(/db: was .*@a.*@prod/);
});

test('a URL without a password is an ordinary value', () => {
  const parser = replayable([['--db', { secret: 'password', default: 'pg://me:hunter2@prod/x' }]]);
  const path = saved(parser, ['--db', 'pg://localhost/x']);
  expect(parser.effectiveConfig()).toEqual({ db: 'pg://localhost/x' });
  expect(valuesOf(parser, ['--replay', path])).toEqual({ db: 'pg://localhost/x' });
});

test('a secret that is new, omitted or was asked for by the program comes from its variable', () => {
  const asking = tool({ required: false });
  asking.parseArgs([]).token = SECRET;
  const paths = [
    saved(replayable([['--url']])),
    saved(tool(), ['--token', SECRET], { omit: ['token'] }),
    fileWith(asking.effectiveRun()),
  ];
  expect(paths.map((path) => valuesOf(tool(), ['--replay', path], { TOKEN: 'new' }).token)).toEqual([
    'new',
    'new',
    'new',
  ]);
});

test('the mask of a renamed positional is not taken for its value', () => {
  const path = saved(replayable([['pw', { secret: true }]]), [SECRET]);
  const later = replayable([['password', { secret: true }]]);
  expect(errorOf(later, ['--replay', path])).toContain('pw: this secret is no longer an argument');
});
