// The example of docs/commands.md, compiled with its own settings against the built package, and then run.
import { cpSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compilerOptions } from '../../docs/examples/kit/tsconfig.json';
import { ROOT } from '../support/helpers';
import { run } from '../support/outcomes';
import { COMPILERS, errorsIn, project } from '../types/compiler';

const TEXT = 'to and fro '.repeat(100);
const folder = project({ 'notes.txt': TEXT });
cpSync(join(ROOT, 'docs/examples/kit'), folder, { recursive: true });
const kit = (line: string, variables = {}) =>
  run([process.execPath, 'dist/main.mjs', ...line.split(' ')], variables, { cwd: folder });

beforeAll(() => {
  for (const compiler of COMPILERS)
    expect(errorsIn(folder, { ...compilerOptions, noEmit: false }, compiler)).toEqual([]);
});

test('the declaration of a command has its own arguments and the globals, and nothing is any', () => {
  const declaration = readFileSync(join(folder, 'dist/text/case/upper.d.mts'), 'utf8');
  for (const key of ['joinWith', 'locale', 'showLine']) expect(declaration).toContain(key);
  expect(declaration).not.toMatch(/\bany\b/);
});

test.each([
  ['text case upper a b', 'A B'],
  ['text case lower A --join-with - B', 'a-b'],
  ['text case izmir', 'IZMIR'],
  ['text --locale tr case izmir', 'İZMİR'],
  ['text case upper izmir --locale tr', 'İZMİR'],
  ['--json text case a', '{"result":"A"}'],
  ['text case lower A --json', '{"result":"a"}'],
  ['text fill {a}+{b} --set a=1234.5 --set b=2 --locale de', '1.234,5+2'],
  ['size notes.txt', String(TEXT.length)],
  ['size notes.txt --gzip --level 1', String(gzipSync(TEXT, { level: 1 }).length)],
])('kit %s', (line, output) => {
  expect(kit(line)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
});

test.each([
  ['text', 'kit text: error: the following arguments are required: {case,fill}'],
  ['text case lower A --jsno', 'kit text case lower: error: unrecognized arguments: --jsno'],
  ['text fill {a}', 'kit text fill: error: no --set for {a}'],
  ['size notes.txt --level 9', 'kit size: error: argument --level: requires argument --gzip'],
  ['size missing.txt', `kit size: error: cannot read ${join(folder, 'missing.txt')}: ENOENT`],
  ['size notes.txt --locale de', 'kit size: error: unrecognized arguments: --locale de'],
])('kit %s is a usage error', (line, message) => {
  const { stderr, ...rest } = kit(line);
  expect({ ...rest, first: stderr.split('\n')[0] }).toEqual({ status: 2, stdout: '', first: message });
});

test('the help of the third level has the globals of both levels above', () => {
  const { status, stdout } = kit('help text case lower');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^usage: kit text case lower [^]*\nglobal options:\n +--locale .*\n +--json /);
});

test('the line repeats a run that a variable and a default command took part in', () => {
  const { stdout, stderr } = kit('text case izmir --join-with + ve --show-line', { KIT_LOCALE: 'tr' });
  expect(stderr).toBe('kit text --locale tr case upper --join-with + izmir ve\n');
  expect(kit(stderr.trim().replace('kit ', '')).stdout).toBe(stdout);
});

test.each([
  ['size notes.txt', `kit size ${join(folder, 'notes.txt')}`],
  ['text case a --json=false', `kit --json=false text --locale en case upper --join-with ' ' a`],
])('the line of kit %s has a flag that is off only if something has set it', (line, repeated) => {
  expect(kit(`${line} --show-line`).stderr).toBe(`${repeated}\n`);
});

test('only a line that reaches size needs its file', () => {
  const [file, aside] = ['size.mjs', 'aside.mjs'].map((name) => join(folder, 'dist', name));
  renameSync(file, aside);
  const [help, text, size] = ['--help', 'text case a', 'size notes.txt'].map((line) => kit(line));
  renameSync(aside, file);
  expect(help).toMatchObject({ status: 0, stdout: expect.stringMatching(/size +count the bytes/) });
  expect(text).toMatchObject({ status: 0, stdout: 'A\n' });
  expect(size).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot load the command 'kit size'") });
});

test('its own tests pass', () => {
  const { status, stdout } = run([process.execPath, '--test-reporter=tap', 'dist/kit.test.mjs'], {}, { cwd: folder });
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('# pass 2\n') });
});
