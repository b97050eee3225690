/**
 * Programs test their own command lines under this environment, which has no `TextDecoder` or `TextEncoder`.
 * @jest-environment jsdom
 */
import { parserWith } from '../support/helpers';
import { errorOf, fileWith } from '../support/outcomes';

const tool = () =>
  parserWith(
    [['--token', { secret: true }], ['--note'], ['--jobs', { type: 'int' }], ['--config', { action: 'config' }]],
    { fromfilePrefixChars: '@' },
  );

test('the environment lacks them', () => {
  expect([typeof TextDecoder, typeof TextEncoder]).toEqual(['undefined', 'undefined']);
});

test('a secret and a value with a tab have a line, a table and a saved run', () => {
  const parser = tool();
  const args = parser.parseArgs(['--token', 'hünter2', '--note', 'a\tb']);
  expect(parser.effectiveInvocation()).toBe(`p --token '***' --note 'a'"$(printf '\\011')"'b'`);
  expect(`${args}${parser.formatSources()}`).not.toContain('hünter2');
  expect(parser.effectiveRun().values).toMatchObject({ note: 'a\tb' });
  expect(errorOf(parser, ['--token', 'hünter2', '--jobs', 'h%C3%BCnter2'])).toContain("'***'");
});

test('files are read, also as UTF-16', () => {
  const config = fileWith(Buffer.from('\ufeff{"note": "é"}', 'utf16le'));
  expect({ ...tool().parseArgs([`@${fileWith('--jobs=2')}`, '--config', config]) }).toMatchObject({
    jobs: 2,
    note: 'é',
  });
});

test("bytes in a value and in a converter's exception are masked", () => {
  const failing = (word: string) => {
    throw Object.assign(new Error('failed'), { output: Buffer.from(word) });
  };
  const parser = tool().argument('--bytes', { type: () => Buffer.from('hunter2') });
  parser.argument('--key', { secret: true, type: failing }).parseArgs(['--token', 'hunter2', '--bytes', 'b']);
  expect(JSON.stringify(parser.effectiveRun())).not.toContain('hunter2');
  expect(() => parser.parseArgs(['--key', 'hunter2'])).toThrow(expect.objectContaining({ output: '***' }));
});
