// Programs on Node for Windows: their paths, files, variables, exit statuses and lines.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from './bundlers';
import { CMD_PROMPT } from './shells';
import { testOnWindows, windowsPath, wine } from './wine';

const PROGRAM = `
  const { ArgumentParser, FileType } = require('effective-argparse');
  const parser = new ArgumentParser({ envPrefix: 'APP', fromfilePrefixChars: '@' });
  parser.addArgument('--config', { action: 'config', relativePaths: 'file' });
  parser.addArgument('--print', { action: 'invocation' });
  parser.addArgument('--path', { type: 'path', action: 'append' });
  parser.addArgument('--own', { type: (word) => require('path').resolve(word) });
  parser.addArgument('--in', { type: new FileType('r', { encoding: 'utf8' }) });
  parser.addArgument('--out', { type: new FileType('w'), action: 'append' });
  parser.addArgument('--jobs', { type: 'int' });
  parser.addArgument('--note');
  const args = parser.parseArgs();
  (async () => {
    let read;
    for await (const chunk of args.in ?? []) read = (read ?? '') + chunk;
    for (const out of args.out ?? []) out.end('written');
    const line = parser.effectiveInvocation({ prog: 'node "' + __filename + '"' });
    console.log(JSON.stringify({ ...args, in: read, out: undefined, line }));
  })();`;

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

function project(files = {}) {
  const cwd = projectWith({ 'tool.js': PROGRAM, kept: 'old', 'a folder/data': 'é', ...files });
  const start = (argv: string[], variables = {}, input = '') =>
    wine(['node', 'tool.js', ...argv], { cwd, variables, input });
  function values(argv: string[], variables = {}, input = '') {
    const { status, stdout, stderr } = start(argv, variables, input);
    expect([status, stderr]).toEqual([0, '']);
    return JSON.parse(stdout);
  }
  return { here: windowsPath(cwd), start, values, text: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

const each = (flag: string, words: string[]) => words.map((word) => `${flag}=${word}`);

testOnWindows()('paths become absolute, whichever way they are written', () => {
  const { here, values } = project();
  const words = ['a\\b', 'a/b', '.\\a\\..\\c', '\\top', 'C:\\x y', 'C:/x', '\\\\?\\C:\\x', '-', '~\\x', '~/x'];
  const home = expect.stringMatching(/^C:\\users\\[^\\]+\\x$/);
  expect(values(each('--path', words)).path).toEqual([
    ...[`${here}\\a\\b`, `${here}\\a\\b`, `${here}\\c`, 'Z:\\top', 'C:\\x y', 'C:\\x', '\\\\?\\C:\\x', '-', home, home],
  ]);
});

describe('FileType', () => {
  testOnWindows()('reads and writes files, standard input and the null device', () => {
    const { values, text } = project();
    expect(values(['--in', 'a folder\\data', ...each('--out', ['kept', 'a folder\\new', 'NUL'])]).in).toBe('é');
    expect([text('kept'), text('a folder/new')]).toEqual(['written', 'written']);
    expect(values(['--in', '-'], {}, 'piped').in).toBe('piped');
  });

  testOnWindows().each([
    ['--out', 'a folder'],
    ['--out', 'new\\'],
    ['--out', 'nowhere\\new'],
    ['--out', 'a?b'],
    ['--in', 'a folder'],
    ['--in', 'nothing'],
  ])('%s %s is a usage error that empties no other file', (flag, word) => {
    const { start, text } = project();
    const { status, stderr } = start(['--out', 'kept', flag, word]);
    expect([status, stderr, text('kept')]).toEqual([2, expect.stringContaining(`error: argument ${flag}: `), 'old']);
  });
});

testOnWindows().each([
  ['Notepad', (text: string) => `\ufeff${text}`],
  ["Windows PowerShell's >", utf16],
])('@files and config files are read as %s saves them', (_name, saved) => {
  const { here, values } = project({
    words: saved('--note\r\né C:\\a\r\n'),
    'a folder/config.json': saved('{\r\n"jobs": 4,\r\n"path": ["sub\\\\x"]\r\n}\r\n'),
  });
  expect(values(['@.\\words', '--config', 'a folder\\config.json'])).toMatchObject({
    note: 'é C:\\a',
    jobs: 4,
    path: [`${here}\\a folder\\sub\\x`],
  });
});

testOnWindows()('variables are read whatever their case, and a drive letter does not split a list', () => {
  const found = project().values([], { app_jobs: '3', APP_PATH: 'C:\\a,D:\\b', APP_NOTE: 'é文' });
  expect(found).toMatchObject({ jobs: 3, path: ['C:\\a', 'D:\\b'], note: 'é文' });
});

testOnWindows()('help exits with 0 and an error with 2', () => {
  const { start } = project();
  expect(start(['-h'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^usage: tool.js \[-h][^]*--note/),
    stderr: '',
  });
  expect(start(['--jobs', 'x'])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('tool.js: error: '),
  });
});

testOnWindows()('the default line repeats the run in cmd, from another folder', () => {
  const argv = ['--path', 'x y', '--own', 'a folder', '--in', 'a folder/data', '--note', 'a&echo RAN'];
  const first = project().values(argv, { APP_JOBS: '3' });
  const { stdout } = CMD_PROMPT.run(first.line, { cwd: '/' });
  expect(JSON.parse(stdout.slice(stdout.indexOf('{')))).toEqual(first);
});

testOnWindows()("action: 'invocation' prints one line, but for Git Bash", () => {
  const { start } = project();
  const argv = ['--print', '--path', 'C:\\a b'];
  expect(start(argv).stdout).toBe('tool.js --path "C:\\a b"\n');
  expect(start(argv, { MSYSTEM: 'MINGW64' }).stdout).toBe("tool.js \\\n    --path 'C:\\a b'\n");
});
