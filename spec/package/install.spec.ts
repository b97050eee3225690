// The package as users get it: packed or from git, installed outside the checkout.
import { buildSync } from 'esbuild';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { testWith } from '../platforms/tools';
import { IS_LONG_RUN, ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

const NPM_QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

/** Uses a part of every file that is loaded on demand. */
const PROGRAM = `
  import { ArgumentParser, FileType } from 'effective-argparse';
  import { markdown } from 'effective-argparse/generate';
  import { tools } from 'effective-argparse/tools';
  const parser = new ArgumentParser({ prog: 'p', envPrefix: 'P' });
  parser.addArgument('--data', { type: 'json', help: 'a %(type)s value' });
  parser.addArgument('--log', { type: new FileType('w'), default: '-' });
  parser.parseArgs(['--data', '[1]']);
  console.log(parser.effectiveInvocation(), parser.sources().data.kind, parser.tryParse(['x']).status);
  console.log(parser.formatHelp().includes('a json value'), markdown(parser).includes('P_DATA'));
  console.log(...tools(parser, [''])[0].argv({ data: 2 }));`;
const OUTPUT = "p --data '[1]' --log - argv 2\ntrue true\n--data 2\n";

function succeed(command: string[], cwd: string): string {
  const { status, stdout, stderr } = run(command, {}, { cwd });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A copy of the checkout, in which a build cannot disturb other tests. */
function copyOfCheckout(): string {
  const folder = scratch();
  for (const name of readdirSync(ROOT).filter((one) => !['.git', 'node_modules', 'dist', 'coverage'].includes(one))) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return folder;
}

function install(what: string): string {
  const folder = scratch({ 'package.json': '{}', 'program.mjs': PROGRAM });
  succeed(['npm', 'install', ...NPM_QUIETLY, what], folder);
  return folder;
}

describe('the packed tarball', () => {
  let tarball: string;
  let folder: string;
  const node = (...argv: string[]) => succeed([process.execPath, ...argv], folder);
  const tool = (name: string, ...argv: string[]) => succeed([join(ROOT, 'node_modules/.bin', name), ...argv], folder);

  beforeAll(() => {
    const source = copyOfCheckout();
    symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
    const [packed] = Object.values<any>(JSON.parse(succeed(['npm', 'pack', '--json', '--silent'], source)));
    tarball = join(source, packed.filename);
    folder = install(tarball);
  });

  test('runs, and brings no other package', () => {
    expect(node('program.mjs')).toBe(OUTPUT);
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['effective-argparse']);
  });

  test('replays the experiment of the manual in another folder, with one change', () => {
    cpSync(join(ROOT, 'docs/examples/experiment.mjs'), join(folder, 'experiment.mjs'));
    const [here, there] = [scratch({ 'points.txt': '1 2 3 5 8 13 21' }), scratch()];
    const start = (cwd: string, ...argv: string[]) =>
      run([process.execPath, join(folder, 'experiment.mjs'), ...argv], {}, { cwd });
    const replay = (...argv: string[]) => start(there, '--replay', join(here, 'run.json'), ...argv);
    const { stdout } = start(here, 'points.txt', '--save', 'run.json');
    const seed = /^seed (\d+), 100 rounds/.exec(stdout)![1];

    expect(replay()).toEqual({ status: 0, stdout, stderr: '' });
    expect(replay('--rounds', '7').stdout).toBe(start(here, 'points.txt', '--seed', seed, '--rounds', '7').stdout);
    writeFileSync(join(here, 'points.txt'), '1 2 4');
    expect(replay()).toMatchObject({ status: 2, stderr: expect.stringMatching(/data: .*points\.txt.*changed/) });
  });

  test("shows real names and a readable line for an author's mistake", () => {
    const script = `new (require('effective-argparse').ArgumentParser)().addArgument('--x', { nargs: 'many' })`;
    const { stderr } = run([process.execPath, '-e', script], {}, { cwd: folder });
    expect(stderr).toMatch(/^\s*if \(.{0,90}\) throw .{0,80}$/m);
    expect(stderr).toMatch(/at checkAction .*\n.*at \w+\.addArgument /);
  });

  test('stands in for npm argparse when it is installed under that name', () => {
    const program = `const parser = new (require('argparse').ArgumentParser)({ prog: 'p' });
      parser.add_argument('--n', { default: '1' });
      parser.parse_args([]);
      console.log(parser.effectiveInvocation());`;
    expect(succeed([process.execPath, '-e', program], install(`argparse@file:${tarball}`))).toBe('p --n 1\n');
  });

  test('gives the same classes to require, named imports and a default import', () => {
    const script = `
      import whole, * as named from 'effective-argparse';
      const required = (await import('node:module')).createRequire(process.cwd() + '/')('effective-argparse');
      const names = Object.keys(required);
      console.log(names.includes('ArgumentParser'), names.filter((name) => named[name] !== required[name] || whole[name] !== required[name]));`;
    expect(node('--input-type=module', '-e', script)).toBe('true []\n');
  });

  test('loads nothing for a plain parse beyond its core, and one more file for subcommands', () => {
    const script = `
      const make = () => new (require('effective-argparse').ArgumentParser)()
        .argument('--n', { type: 'int', default: 1, help: 'default: %(default)s' });
      const loaded = () => console.log(Object.keys(require.cache).map((path) => require('path').basename(path)).join());
      make().parseArgs(['--n', '2']);
      loaded();
      make().command('go', { help: 'start' }).parseArgs(['--n', '2', 'go']);
      loaded();`;
    expect(node('-e', script)).toBe('index.js,core.js\nindex.js,core.js,commands.js\n');
  });

  test.each(['core', 'commands', 'help', 'deep', 'unparse'])('%s.js has nothing that V8 is slow to read', (part) => {
    const code = readFileSync(join(folder, `node_modules/effective-argparse/dist/${part}.js`), 'utf8');
    expect(code.match(/.*[^\p{ASCII}].*/gu)).toBeNull();
    // A Unicode property in a literal regular expression. In a string, its backslash is doubled.
    expect(code.match(/.*(?<!\\)\\p\{.*/g)).toBeNull();
  });

  test('has the files that a bundler takes', () => {
    const outfile = join(scratch(), 'bundle.mjs');
    buildSync({ entryPoints: [join(folder, 'program.mjs')], bundle: true, platform: 'node', format: 'esm', outfile });
    expect(node(outfile)).toBe(OUTPUT);
  });

  test('passes publint', () => {
    // It would rather have a `browser` condition, which would take a second copy of the ES modules to drop one import.
    const remarks = stripVTControlCharacters(tool('publint', '--strict', tarball)).match(/^\d+\. .*/gm);
    expect(remarks).toEqual([expect.stringContaining('pkg.browser with an object value')]);
  });

  test('has the right types under every module resolution', () => {
    expect(tool('attw', '--no-definitely-typed', tarball)).toContain('No problems found');
  });
});

(IS_LONG_RUN ? testWith('git') : test.skip)('installs from a git URL, which builds it', () => {
  const source = copyOfCheckout();
  // The build needs only these; fetching every other development package would add a minute.
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const { rolldown, typescript, '@types/node': types } = manifest.devDependencies;
  manifest.devDependencies = { rolldown, typescript, '@types/node': types };
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'All']]) succeed(['git', ...identity, ...step], source);
  expect(existsSync(join(source, 'dist'))).toBe(false);
  expect(succeed([process.execPath, 'program.mjs'], install(`git+file://${source}`))).toBe(OUTPUT);
});
