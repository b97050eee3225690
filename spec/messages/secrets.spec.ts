import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { ArgumentTypeError } from '../../src';
import { parserWith } from '../support/helpers';
import { errorOf } from '../support/outcomes';

function thrownBy(type: (word: string) => unknown, word: string, secret: unknown = true): any {
  try {
    parserWith([['--key', { type, secret }]]).parseArgs(['--key', word]);
  } catch (error) {
    return error;
  }
  throw new Error('the parse succeeded');
}

const throwing = (make: (word: string) => unknown) => (word: string) => {
  throw make(word);
};

describe("an exception from a secret's converter", () => {
  test('keeps its code, with the secret masked in message, stack and path', () => {
    const error = thrownBy((word) => readFileSync(word), 'hunter2');
    expect(error).toMatchObject({
      code: 'ENOENT',
      path: '***',
      message: "ENOENT: no such file or directory, open '***'",
    });
    expect(error.stack).toContain("open '***'");
  });

  test.each<[string, (word: string) => unknown]>([
    ['a cause', throwing((word) => new Error('failed', { cause: new Error(word) }))],
    ['a list of errors', throwing((word) => new AggregateError([new Error(word)]))],
    ['a nested field', throwing((word) => Object.assign(new Error(), { request: { headers: { key: word } } }))],
    ['a frozen error', throwing((word) => Object.freeze(new Error(word)))],
    ['a DOMException', throwing((word) => new DOMException(word))],
    ['JSON', throwing((word) => new Error(JSON.stringify(word)))],
    ['a URL', throwing((word) => new Error(`https://host/${encodeURIComponent(word)}`))],
    ['a string', throwing((word) => `bad ${word}`)],
    ['a plain object', throwing((word) => ({ word }))],
    ["a child's output", (word) => execFileSync('sh', ['-c', 'printf %s "$0" >&2; exit 1', word], { stdio: 'pipe' })],
  ])('does not show it in %s', (_, type) => {
    const error = thrownBy(type, 'hunter2 "x"');
    const text = `${inspect(error, { depth: null })} ${error.message} ${error.stderr} ${error.output}`;
    expect(text).toContain('***');
    expect(text).not.toContain('hunter2');
  });

  test("keeps its class, may refer to itself, and leaves the program's own objects alone", () => {
    class VaultError extends Error {}
    const settings = { key: 'hunter2' };
    const other = { retries: 3 };
    const error: any = Object.assign(new VaultError('hunter2'), { settings, other });
    error.cause = error;
    expect(
      thrownBy(
        throwing(() => error),
        'hunter2',
      ),
    ).toBe(error);
    expect([error.message, error.other === other, settings.key]).toEqual(['***', true, 'hunter2']);
  });

  test('is untouched if the argument is no secret', () => {
    expect(thrownBy((word) => readFileSync(word), 'hunter2', false).path).toBe('hunter2');
  });
});

describe("secret: 'password'", () => {
  const [url, shown] = ['pg://ann:hunter2@db/x', 'pg://ann:***@db/x'];
  const tool = (options: object, ...more: any[][]) =>
    parserWith([['--db', { secret: 'password', ...options }], ...more], { suggestOnError: true });

  test.each<[object, string[], string]>([
    [{ type: 'int' }, ['--db', url], `argument --db: invalid int value: '${shown}'`],
    [{ type: 'int' }, ['--db', 'hunter2'], "argument --db: invalid int value: '***'"],
    [{ type: throwing((word) => new TypeError(word)) }, ['--db', url], `argument --db: invalid value: '${shown}'`],
    [{ type: 'url', choices: [] }, ['--db', url], `argument --db: invalid choice: '${shown}'`],
    [{}, ['--dbb', url], `unrecognized arguments: --dbb ${shown}\nhint: maybe you meant '--db'?`],
    [{}, [`--dbb=${url}`], `unrecognized arguments: --dbb=${shown}\nhint: maybe you meant '--db'?`],
  ])('with %j, the error for %j masks only the password', (options, argv, message) => {
    expect(errorOf(tool(options), argv)).toBe(message);
  });

  test('masks a stray word whole if it may be another secret', () => {
    expect(errorOf(tool({}, ['--key', { secret: true }]), ['--kye', url])).toMatch(
      /^unrecognized arguments: --kye \*\*\*\n/,
    );
  });

  test('masks the password in an exception, also on its own', () => {
    const connect = throwing((word) => new Error(`${word} refused ${new URL(word).password}`));
    expect(thrownBy(connect, url, 'password').message).toBe(`${shown} refused ***`);
  });
});

describe("a secret inside another argument's word", () => {
  const word = 'https://host/?k=hunter2';
  const tool = (options: object) =>
    parserWith(
      [
        ['--key', { secret: true, env: 'KEY' }],
        ['--to', options],
      ],
      { suggestOnError: true },
    );

  test.each<[string, object, string[]]>([
    ['a wrong type', { type: 'int' }, ['--to', word]],
    ['a wrong choice', { choices: ['a'] }, ['--to', word]],
    ["a converter's own words", { type: throwing((text) => new ArgumentTypeError(`no ${text}`)) }, ['--to', word]],
    ['a hint', { type: throwing((text) => new RangeError(`no ${text}`)) }, ['--to', word]],
    ['a word left over', {}, ['--to', 'a', word]],
  ])('is masked in %s, whether it is typed before, typed after or in its variable', (_, options, argv) => {
    for (const message of [
      errorOf(tool(options), ['--key', 'hunter2', ...argv]),
      errorOf(tool(options), [...argv, '--key', 'hunter2']),
      errorOf(tool(options), argv, { KEY: 'hunter2' }),
    ]) {
      expect(message).toContain('https://host/?k=***');
      expect(message).not.toContain('hunter2');
    }
  });

  test("is masked in a subcommand's exception", () => {
    const parser = tool({});
    parser
      .addSubparsers()
      .addParser('go')
      .addArgument('file', { type: (name: string) => readFileSync(name) });
    expect(() => parser.parseArgs(['--key', 'hunter2', 'go', 'hunter2.txt'])).toThrow("open '***.txt'");
  });

  test('is left alone if it has fewer than four characters', () => {
    expect(errorOf(tool({ type: 'int' }), ['--key', 'hun', '--to', word])).toContain(word);
  });
});
