// A file below its stated limits is read within a heap of 512 MB, and one past them is refused.
import { rmSync } from 'node:fs';
import { IS_LONG_RUN } from '../support/helpers';
import { fileWith, programWith, run } from '../support/outcomes';

const BYTES = 64 * 1024 * 1024 - 100;
const VALUES = 500_000 - 100;
const TOO_MANY = 'more than the limit of 500000 values to read';

const filled = (piece: string, bytes = BYTES) => piece.repeat(bytes / Buffer.byteLength(piece));
const paths = (count: number) => Array.from({ length: count }, (_, index) => `/${index}`.padEnd(120, 'x'));
const PATHS = { action: 'append', type: 'path' };
const savedRun = (argv: string[]) =>
  JSON.stringify({
    ...{ format: 1, program: 'p', cwd: '/', launcher: [], argv, commands: [], flags: { '--x': { dest: 'x' } } },
    ...{ values: {}, summaries: { x: 'other' }, secrets: {}, unchecked: [] },
  });

type Row = [name: string, prefix: string, options: object, content: () => string, outcome: string];
const ROWS: Row[] = [
  ['20 MB of numbers', '--config=', { nargs: '+', type: 'int' }, () => `{"x": [${filled('1,', 2e7)}]}`, TOO_MANY],
  ['an error after all line feeds', '--config=', {}, () => `${filled('\n')}x`, `at line ${BYTES + 1}, column 1`],
  ['short words', '@', { nargs: '+' }, () => `--x\n${filled('a\n', 2e7)}`, TOO_MANY],
  ['a run with short words', '--replay=', {}, () => `{"argv": [${filled('"a",', 2e7)}]}`, TOO_MANY],
];
const SLOW_ROWS: Row[] = [
  ['a run with attached values', '--replay=', PATHS, () => savedRun(Array(VALUES).fill('--x=a')), TOO_MANY],
  ['Windows line ends and marks', '--config=', {}, () => `${filled('\r\n\ufeff')}{"x": "€"}`, 'read 1'],
  ['one word of many items', '@', { delimiter: ',' }, () => `--x\n${filled('a,')}`, TOO_MANY],
  ['one word of many flags', '@', { action: 'count' }, () => `-${filled('x')}`, TOO_MANY],
  ['paths up to both limits', '--config=', PATHS, () => JSON.stringify({ x: paths(VALUES) }), `read ${VALUES}`],
  ['the same as words', '@', PATHS, () => `--x=${paths(VALUES).join('\n--x=')}`, `read ${VALUES}`],
  [
    'the same in a run',
    '--replay=',
    { ...PATHS, action: 'extend', nargs: '+' },
    () => savedRun(['--x', ...paths(VALUES)]),
    'would now be ["/0x',
  ],
];

function outcomeOf([, prefix, options, content]: Row, heap: number): string {
  const program = programWith(
    `parser.argument('--config', { action: 'config' }).argument('--replay', { action: 'replay' });
    const result = parser.argument('--x', '-x', ${JSON.stringify(options)}).tryParse();
    console.log(result.ok ? 'read ' + result.args.x.length : result.stderr);`,
    { fromfilePrefixChars: '@' },
  );
  const file = fileWith(content());
  const { status, stdout } = run([process.execPath, `--max-old-space-size=${heap}`, program, prefix + file]);
  rmSync(file);
  expect(status).toBe(0);
  return stdout;
}

test.each(IS_LONG_RUN ? [...ROWS, ...SLOW_ROWS] : ROWS)('%s', (...row) => {
  expect(outcomeOf(row, 512)).toContain(row[4]);
});

test('a larger heap has a higher limit', () => {
  const row: Row = ['', '@', { nargs: '+' }, () => `--x\n${'a\n'.repeat(600_000)}`, ''];
  expect([outcomeOf(row, 512), outcomeOf(row, 1024)]).toEqual([expect.stringContaining(TOO_MANY), 'read 600000\n']);
});
