// Where the arguments start, and output through real pipes, which hold only 64 KiB at a time.
import { testWith, tool } from './platforms/tools';
import { ROOT } from './support/helpers';
import { fileWith, programWith, run } from './support/outcomes';

/** It waits only once the first byte is there, so the pipe fills however slowly the program starts. */
const SLOW_READER = '{ dd bs=1 count=1 2>/dev/null; sleep 0.2; cat; }';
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
    const { stdout, stderr } = through(SLOW_READER, flag);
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

describe('behind 200 kB that a slow pipe has not yet taken', () => {
  const slowly = (ending: string) => {
    const talker = programWith(`process.stdout.write('.'.repeat(200_000) + '\\n'); ${ending}`);
    return run(['sh', '-c', `"$@" | ${SLOW_READER}`, 'sh', process.execPath, talker]);
  };

  test('help waits its turn', () => {
    const { stdout, stderr } = slowly(`for (let i = 0; i < 12; i++) parser.printUsage(); console.log('after');`);
    expect(stdout.replace('.'.repeat(200_000), 'dots')).toBe(`dots\n${'usage: p [-h]\n'.repeat(12)}after\n`);
    expect(stderr).toBe('');
  });

  test('help arrives, once and last, when an exit drops the rest', () => {
    const { stdout } = slowly(`parser.parseArgs(['-h']);`);
    expect(stdout.replace(/^\.+\n?/, '')).toMatch(/^usage: p \[-h]\n\noptions:\n.*exit\n$/);
  });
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

describe('the arguments', () => {
  const CODE = `const parser = new (require(${JSON.stringify(ROOT)}).ArgumentParser)();
    console.log(parser.prog, parser.parseKnownArgs()[1].join())`;
  const firstLine = (command: string[], input?: string) => run(command, {}, { input }).stdout.split('\n')[0];
  const node = (...argv: string[]) => firstLine([process.execPath, ...argv]);

  test.each([['-e', CODE], ['-p', CODE], ['-pe', CODE], [`--eval=${CODE}`], ['--no-warnings', '--print', CODE]])(
    'are all there when the code is on the command line (%#)',
    (...flags) => expect(node(...flags, '--', '--dry-run', 'a')).toBe('node --dry-run,a'),
  );

  testWith('bun')('are all there under bun -e', () => {
    expect(firstLine([tool('bun'), '-e', CODE, '--', '--dry-run', 'a'])).toBe('bun --dry-run,a');
  });

  test('follow the script where there is one after all', () => {
    expect(firstLine([process.execPath, '-', 'a'], CODE)).toBe('- a');
    expect(node('-e', `process.argv = ['node', 'tool', 'a']; ${CODE}`)).toBe('tool a');
    const worker = `new (require('worker_threads').Worker)(${JSON.stringify(fileWith(CODE, 'w.js'))}, { argv: ['a'] })`;
    expect(node('-e', worker)).toBe('w.js a');
  });

  // Electron's package holds no program to run. These are the properties that it gives `process`.
  test.each([
    ['packaged', { type: 'browser', argv: ['/opt/app', '/a', 'b'] }, 'app /a,b'],
    ['unpackaged', { type: 'browser', defaultApp: true, argv: ['/opt/electron', 'main.js', 'a'] }, 'main.js a'],
    ['run as Node', { argv: ['/opt/app', '/opt/cli.js', 'a'] }, 'cli.js a'],
  ])('are found in Electron, %s', (_name, properties, expected) => {
    const setUp = `process.versions.electron = '30.0.0'; Object.assign(process, ${JSON.stringify(properties)});`;
    expect(node(fileWith(setUp + CODE, 'main.js'))).toBe(expected);
  });
});
