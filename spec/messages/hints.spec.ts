import { ArgumentParser, REMAINDER, SUPPRESS } from '../../src';
import { closest } from '../../src/support/similarity';
import { parserWith } from '../support/helpers';
import { errorOf, fileWith } from '../support/outcomes';

const tool = (options: object = { suggestOnError: true }) =>
  parserWith(
    [
      ['-j', '--jobs'],
      ['--files', { nargs: '+' }],
      ['--mode', { choices: ['fast', 'slow'] }],
      ['--token', { secret: true }],
      ['--internal', { help: SUPPRESS }],
    ],
    options,
  ).command('build', options, (build: ArgumentParser) => build.argument('--target', { required: true }));

const meant = (flag: string) => `hint: maybe you meant '${flag}'?`;
const attach = (word: string) => `hint: to give a value that starts with '-', write ${word}`;

describe.each([
  ['--jbos', 'unrecognized arguments: --jbos', meant('--jobs')],
  ['--jbos=3', 'unrecognized arguments: --jbos=3', meant('--jobs')],
  ['-mode', 'unrecognized arguments: -mode', meant('--mode')],
  ['--zzz --flies', 'unrecognized arguments: --zzz --flies', meant('--files')],
  ['--jbos 3', "argument {build}: invalid choice: '3' (choose from 'build')", meant('--jobs')],
  ['build --tagret x', 'the following arguments are required: --target', meant('--target')],
  ['build --target x --tagret', 'unrecognized arguments: --tagret', meant('--target')],
  ['-j -O2', 'argument -j/--jobs: expected one argument', attach('--jobs=-O2')],
  ['--files -a', 'argument --files: expected at least one argument', attach('--files=-a')],
  ['build --target -x', 'argument --target: expected one argument', attach('--target=-x')],
  ['--token -s3cret', 'argument --token: expected one argument', attach('--token=***')],
])('%s', (line, message, hint) => {
  const argv = line.split(' ');

  test('has the hint on a line of its own', () => expect(errorOf(tool(), argv)).toBe(`${message}\n${hint}`));

  test('has none without suggestOnError', () => expect(errorOf(tool({}), argv)).toBe(message));

  test('leaves the message that error() receives alone', () => {
    const parser = tool({ suggestOnError: true, exitOnError: true });
    const error = jest.spyOn(ArgumentParser.prototype, 'error');
    parser.tryParse(argv);
    const { calls } = error.mock;
    error.mockRestore();
    expect(calls).toEqual([[message]]);
  });
});

test.each([
  ['nothing is close', '--zzz', 'unrecognized arguments: --zzz'],
  ['the close flag is hidden', '--intrenal', 'unrecognized arguments: --intrenal'],
  ['the word is no option', 'build --target x targte', 'unrecognized arguments: targte'],
  ['no word follows', '--jobs', 'argument -j/--jobs: expected one argument'],
  ['the word is --', '--jobs -- x', 'argument -j/--jobs: expected one argument'],
])('there is no hint if %s', (_, line, message) => {
  expect(errorOf(tool(), line.split(' '))).toBe(message);
});

test('following the hint works', () => {
  const parser = tool();
  const word = errorOf(parser, ['-j', '-O2']).split(' ').at(-1)!;
  expect(parser.parseArgs([word]).jobs).toBe('-O2');
});

test('a hint does not linger for a later error', () => {
  const parser = tool();
  errorOf(parser, ['--jbos']);
  parser.argument('--fail', { type: () => parser.error('own') });
  expect(errorOf(parser, ['--fail', 'x'])).toBe('own');
});

test('a misspelt choice is suggested inside the message, as Python does', () => {
  expect(errorOf(tool(), ['--mode', 'fastt'])).toBe(
    "argument --mode: invalid choice: 'fastt', maybe you meant 'fast'? (choose from 'fast', 'slow')",
  );
});

test('closest picks the most similar candidate, and gives up on a huge word', () => {
  expect(closest('stat', ['start', 'status', 'stop'])).toBe('start');
  expect(closest('😀😀x', ['😀😀y', '😁😁x'])).toBe('😀😀y');
  expect(closest('a', [])).toBeUndefined();
  expect(closest('a'.repeat(201), ['a'.repeat(200)])).toBeUndefined();
});

test("a parent's flag after the subcommand is told where it goes", () => {
  const parser = parserWith([['--verbose', { action: 'store_true' }]], { suggestOnError: true });
  parser.addSubparsers().addParser('go');
  expect(parser.tryParse(['go', '--verbose']).stderr).toMatch(/\nhint: '--verbose' goes before the subcommand\n$/);
});

describe("a flag after a stray '--', as pnpm passes it", () => {
  const hint = (flag: string) => `hint: '${flag}' is not read as an option after '--': leave out the '--'`;
  const withJobs = (declaration: any[], suggestOnError = true) =>
    parserWith([['--jobs'], declaration], { suggestOnError });

  test.each<[any[], string, string]>([
    [['--other'], '-- --jobs 4', 'unrecognized arguments: -- --jobs 4'],
    [['file'], '-- --jobs=4 a', 'unrecognized arguments: a'],
    [['--needed', { required: true }], '-- --jobs 4', 'the following arguments are required: --needed'],
    [['n', { type: 'int' }], '-- --jobs 4', "argument n: invalid int value: '--jobs'"],
    [['n', { choices: ['a'] }], '-- --jobs 4', "argument n: invalid choice: '--jobs' (choose from 'a')"],
  ])('with %j, %s', (declaration, line, message) => {
    expect(errorOf(withJobs(declaration), line.split(' '))).toBe(`${message}\n${hint('--jobs')}`);
    expect(errorOf(withJobs(declaration, false), line.split(' '))).toBe(message);
  });

  test('before and after a subcommand', () => {
    expect(errorOf(tool(), ['--', '--jobs', '4', 'build'])).toContain(hint('--jobs'));
    expect(errorOf(tool(), ['build', '--', '--target', 'x'])).toContain(hint('--target'));
  });

  test('is no mistake in words that are passed on, or beside another mistake', () => {
    const parser = withJobs(['rest', { nargs: REMAINDER }]).argument('--n', { type: 'int', required: true });
    expect(errorOf(parser, ['--', 'make', '--jobs'])).not.toContain('hint');
    expect(errorOf(withJobs(['file']).argument('--n', { type: 'int' }), ['--n=x', '--', '--jobs'])).not.toContain(
      'hint',
    );
  });
});

test.each<[any[], string, string, string]>([
  [['--x'], '--x -inf', 'write --x=-inf', '--x=-inf'],
  [['--x', { nargs: '?' }], '--x -Infinity', 'write --x=-Infinity', '--x=-Infinity'],
  [['--x', { nargs: '+' }], '--x 1 -inf', 'write -1e999', '--x 1 -1e999'],
  [['--x', { nargs: '+' }], '--x -inf 1', 'write -1e999', '--x -1e999 1'],
  [['x'], '-inf', "put '--' before the positional arguments", '-- -inf'],
])('-inf as a value of %j, in %s, has a cure that works', ([name, options], line, advice, cured) => {
  const parser = parserWith([[name, { type: 'float', ...options }], ['--info']], { suggestOnError: true });
  expect(errorOf(parser, line.split(' ')).split('\nhint: ')[1]).toContain(advice);
  expect([parser.parseArgs(cured.split(' ')).x].flat()).toContain(-Infinity);
});

test.each([RangeError, TypeError, SyntaxError])("the message of a converter's %p is the hint", (Thrown) => {
  function port() {
    throw new Thrown('must be below 65536');
  }
  const error = (options: object, secret = false) =>
    errorOf(parserWith([['--port', { type: port, secret }]], options), ['--port', '70000']);
  const message = "argument --port: invalid port value: '70000'";
  expect(error({ suggestOnError: true })).toBe(`${message}\nhint: must be below 65536`);
  expect(error({})).toBe(message);
  expect(error({ suggestOnError: true }, true)).not.toContain('hint');
});

describe('a line of an @file with several words', () => {
  const failure = (text: string) => {
    const path = fileWith(text);
    return errorOf(tool({ fromfilePrefixChars: '@' }), [`@${path}`]).replaceAll(path, 'F');
  };

  test.each([
    ['--jobs 4', '--jobs'],
    ['--mode=fast --jobs=4', '--mode'],
    ['build --target x', 'build'],
    ['build\n--target x', '--target'],
    ['--token s3cret', '--token'],
  ])('%j is told to split, whatever suggestOnError says', (text, first) => {
    const error = failure(text);
    expect(error.split('\n')[1]).toBe(
      `hint: each line of 'F' is one word: put '${first}' and what follows it on separate lines`,
    );
    expect(error).not.toContain('s3cret');
  });

  test('that is a comment is told so', () => {
    expect(failure('# nightly')).toContain("hint: 'F' cannot hold comments");
  });
});

test.each(['--mode\nfast ', '--mode=fast\t', ' fast'])('the space in the @file %j is named as the cause', (text) => {
  const choices = ['fast'];
  const parser = parserWith(
    [
      ['--mode', { choices }],
      ['speed', { nargs: '?', choices }],
    ],
    { fromfilePrefixChars: '@' },
  );
  const path = fileWith(text);
  expect(errorOf(parser, [`@${path}`]).split('\n')[1]).toBe(
    `hint: space at the start or end of a line of '${path}' is part of the value`,
  );
  expect(errorOf(parser, text.split('\n'))).not.toContain('hint');
});

test('a hidden subcommand is neither listed nor suggested', () => {
  const parser = parserWith([], { suggestOnError: true });
  const commands = parser.addSubparsers({ required: true });
  commands.addParser('build');
  commands.addParser('debug', { help: SUPPRESS, aliases: ['dbg'] });
  expect(errorOf(parser, ['debgu'])).toBe("argument {build}: invalid choice: 'debgu' (choose from 'build')");
  expect(parser.tryParse(['debug']).ok).toBe(true);
});

test('an unknown type lists the known ones', () => {
  expect(() => parserWith([['--n', { type: 'text' }]])).toThrow(
    "argument --n: unknown type 'text' (give a function, a schema, a FileType or one of 'str', 'int', 'float', 'bigint', 'path', 'date', 'url', 'json')",
  );
});
