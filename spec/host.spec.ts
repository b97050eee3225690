// Output through real pipes, which hold only 64 KiB at a time.
import { programWith, run } from './support/outcomes';

const LONG_TEXT = `'word '.repeat(40_000) + 'end'`;
const program = programWith(`parser.addArgument('--long', { help: ${LONG_TEXT} });
  parser.addArgument('--version', { action: 'version', version: ${LONG_TEXT} });
  parser.addArgument('--bad', { type: () => { throw new lib.ArgumentTypeError(${LONG_TEXT}); } });
  parser.addArgument('--print-command', { action: 'invocation' });
  parser.addArgument('--note', { default: ${LONG_TEXT} });
  parser.parseArgs();`);

/** What `reader` gets of both streams, and the program's own status on stderr. */
const through = (reader: string, flag: string) =>
  run(['sh', '-c', `{ "$@" 2>&1; echo $? >&2; } | ${reader}`, 'sh', process.execPath, program, flag]);

describe.each([
  ['--help', 0],
  ['--version', 0],
  ['--print-command', 0],
  ['--bad=x', 2],
])('%s', (flag, status) => {
  test('arrives whole through a slow pipe', () => {
    // The reader waits only once the first byte is there, so the pipe fills however slowly the program starts.
    const { stdout, stderr } = through('{ dd bs=1 count=1 2>/dev/null; sleep 0.2; cat; }', flag);
    expect(stdout.match(/word/g)?.length).toBe(40_000);
    expect(stdout).toMatch(/end/);
    expect(stderr).toBe(`${status}\n`);
  });

  test('keeps its status when the pipe is closed early', () => {
    expect(through('head -c 1', flag).stderr).toBe(`${status}\n`);
  });
});

test('a closed pipe leaves nothing on stderr', () => {
  const result = run(['sh', '-c', '"$@" | head -n 1', 'sh', process.execPath, program, '--help']);
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(/^usage: p .*\n$/), stderr: '' });
});

test('help keeps its place among the program’s own lines', () => {
  const talker = programWith(`console.log('before'); parser.printUsage(); console.log('after');`);
  expect(run([process.execPath, talker]).stdout).toBe('before\nusage: p [-h]\nafter\n');
});

test('a `write` that the program has replaced gets the text', () => {
  const spy = programWith(`process.stdout.write = (text) => console.error(text.toUpperCase().trim());
    parser.printUsage();`);
  expect(run([process.execPath, spy])).toEqual({ status: 0, stdout: '', stderr: 'USAGE: P [-H]\n' });
});

test.each(['--help', '--version', '--old', '--unknown', '--print-command'])(
  'all that %s prints goes through printMessage',
  (flag) => {
    const quiet = programWith(`parser.addArgument('--version', { action: 'version', version: '1' });
      parser.addArgument('--old', { action: 'store_true', deprecated: true });
      parser.addArgument('--print-command', { action: 'invocation' });
      parser.printMessage = () => console.log('held');
      parser.parseArgs();`);
    const { stdout, stderr } = run([process.execPath, quiet, flag]);
    expect(stdout + stderr).toMatch(/^(held\n)+$/);
  },
);
