import { ArgumentParser, SUPPRESS } from '../../src';
import { closest } from '../../src/parse/messages/similarity';
import { parserWith } from '../support/helpers';
import { errorOf } from '../support/outcomes';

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
