import { createHash } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { replayable } from './replayable';

const tool = (options = {}) =>
  replayable(
    [
      ['--config', { action: 'config' }],
      ['--version', { action: 'version', version: '1' }],
      ['--n', { type: 'float' }],
      ['word', { nargs: '?' }],
    ],
    { fromfilePrefixChars: '@', ...options },
  );
const first = tool();
first.parseArgs(['--n', '1e20', 'é']);
const RUN = first.effectiveRun();
const TEXT = JSON.stringify(RUN, null, 2);
const problemOf = (content) => errorOf(tool(), ['--replay', fileWith(content)]).replace(/^run file '.*?': /, '');

test.each([
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['a comment', `// the best run\n${TEXT}`],
  ["a tracker's own field", { ...RUN, loss: 0.1 }],
])('%s changes nothing', (_, content) => {
  expect(valuesOf(tool(), ['--replay', fileWith(content)])).toEqual({ n: 1e20, word: 'é' });
});

test.each([
  ['', /^it is empty$/],
  [TEXT.slice(0, 80), /^invalid JSON: .* at line \d+/],
  [Buffer.from(TEXT, 'latin1'), /not valid UTF-8/],
  [[], /^it is not a saved run/],
  [{ n: 1 }, /^it is not a saved run/],
  [{ format: 3 }, /^it has the later format 3, and only formats 1 and 2 can be read/],
  [{ ...RUN, format: 2 }, /^it is damaged: it has no .\(files\).$/],
  [{ ...RUN, program: 'other' }, /^it was saved by another program, 'other', and this is 'p'$/],
  [{ ...RUN, argv: [1] }, /^it is damaged: 'argv' must be a list of words/],
  [{ ...RUN, argv: ['a\0'] }, /^it is damaged: 'argv'/],
  [{ ...RUN, flags: { '-x': { dest: 'x', nargs: -1 } } }, /^it is damaged: 'flags'/],
])('%j is refused', (content, message) => {
  expect(problemOf(content)).toMatch(message);
});

test.each(Object.keys(RUN).filter((key) => !['format', 'version', 'script'].includes(key)))(
  '%s must be there',
  (key) => {
    expect(problemOf({ ...RUN, [key]: undefined })).toContain(`it is damaged: '${key}'`);
  },
);

test('a file with too many values is named', () => {
  expect(problemOf(`{"format": 1, "mine": [${'0,'.repeat(5_000_000)}0]}`)).toMatch(
    /^more than the limit of \d+ values/,
  );
});

test('the summary of a long text has the digest of its JSON', () => {
  for (const word of ['"'.repeat(99), '"'.repeat(100), `a${'😀'.repeat(70_000)}\n`]) {
    const [parser, json] = [tool(), JSON.stringify(word)];
    parser.parseArgs([word]);
    const digest = createHash('sha256').update(json).digest('hex').slice(0, 32);
    expect(parser.effectiveRun().summaries.word).toBe(
      json.length > 200 ? `${json.slice(0, 60)}... (sha256 ${digest})` : undefined,
    );
  }
});

test('a missing or huge file is named', () => {
  expect(errorOf(tool(), ['--replay', 'missing.json'])).toBe("run file 'missing.json': no such file or directory");
  const huge = fileWith('');
  truncateSync(huge, 64 * 1024 * 1024 + 1);
  expect(errorOf(tool(), ['--replay', huge])).toMatch(/limit of 64 MiB/);
});

test.each([[['--config', 'c.json']], [['--replay', 'r.json']], [['--version']], [['-h']]])(
  '%j in it is not followed',
  (argv) => {
    expect(problemOf({ ...RUN, argv })).toContain(`the file is damaged: no saved run has ${argv[0]}`);
  },
);

test('its words name no @file, and its folder and launcher are not used', () => {
  const word = `@${fileWith('--n\n2\n')}`;
  const run = { ...RUN, cwd: '/', launcher: ['false'], argv: [word], values: { n: null, word } };
  const cwd = process.cwd();
  expect([valuesOf(tool(), ['--replay', fileWith(run)]), process.cwd()]).toEqual([{ n: undefined, word }, cwd]);
});

test('its text cannot steer the terminal, and its keys are only keys', () => {
  const text = JSON.stringify({ ...RUN, summaries: { n: '\x1b[2Jx\ny' } }).replace(
    '"values":{',
    '"values":{"__proto__":{"x":1},',
  );
  expect(problemOf(text)).toContain('n: was \\x1b[2Jx\\ny, would now be');
  expect(({} as any).x).toBeUndefined();
});

test('a script is the same program before and after it is compiled', () => {
  const path = fileWith({ ...RUN, program: 'train.ts' });
  expect(['train', 'train.js'].map((prog) => tool({ prog }).tryParse(['--replay', path]).ok)).toEqual([true, true]);
});
