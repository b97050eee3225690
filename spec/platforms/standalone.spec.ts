// A standalone line, made under each way of launching a program, and run by each shell from another folder.
import { buildSync } from 'esbuild';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { IS_LONG_RUN, parserWith, ROOT, scratch } from '../support/helpers';
import { programWith, run } from '../support/outcomes';
import { projectWith } from './bundlers';
import { asOnWindows, BATCH_FILE, CMD_PROMPT, POWERSHELL, type RealShell, UNIX_SHELLS } from './shells';
import { testWith, tool } from './tools';
import { testOnWindows, windowsPath, wine } from './wine';

const FOLDER = "it's a $folder & [more]";
const ARGV = ['--note', 'a "b" & c', 'build', '--', '-data'];

/** Leaves the folder, as some programs do, and then reports what it read and its lines. */
const BODY = `
  const parser = new ArgumentParser();
  parser.addArgument('--note');
  parser.addSubparsers({ dest: 'command' }).addParser('build').addArgument('file');
  const args = parser.parseArgs();
  const did = { ...args, read: readFileSync(args.file, 'utf8'), isPreloaded: 'preloaded' in globalThis };
  process.chdir('..');
  const lineFor = (shell) => parser.effectiveInvocation({ shell, standalone: true, pretty: true });
  const lines = Object.fromEntries(['posix', 'fish', 'powershell', 'cmd', undefined].map((one) => [one ?? 'usual', lineFor(one)]));
  appendFileSync(process.env.REPORTS, JSON.stringify({ did, lines }) + '\\n');`;
const COMMONJS = `const { ArgumentParser } = require('effective-argparse');
  const { appendFileSync, readFileSync } = require('fs');${BODY}`;
const TYPESCRIPT = `import { ArgumentParser } from 'effective-argparse';
  import { appendFileSync, readFileSync } from 'node:fs';
  enum NeedsACompiler { Yes }${BODY}`;

function newProject(folder: string): string {
  const files = {
    'package.json': JSON.stringify({ main: 'dist/index.js', scripts: { start: 'node dist/index.js' } }),
    'dist/index.js': `#!/usr/bin/env node\n${COMMONJS}`,
    'main.ts': TYPESCRIPT,
    'preload.mjs': 'globalThis.preloaded = true;',
    'sea.json': JSON.stringify({ main: 'bundle.js', output: 'blob', disableExperimentalSEAWarning: true }),
    '-data': 'found',
    'node_modules/.bin/tool.cmd': '@node "%~dp0\\..\\..\\dist\\index.js" %*\r\n',
  };
  const root = projectWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [join(folder, name), text])));
  const cwd = join(root, folder);
  chmodSync(join(cwd, 'dist/index.js'), 0o755);
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync('../../dist/index.js', join(cwd, 'node_modules/.bin/tool'));
  return cwd;
}

/** Makes `name` of a copy of `node`, given a way to run that. */
function singleExecutable(cwd: string, name: string, node: string, runNode: (argv: string[]) => unknown): void {
  buildSync({
    entryPoints: ['dist/index.js'],
    absWorkingDir: cwd,
    bundle: true,
    platform: 'node',
    outfile: 'bundle.js',
  });
  runNode(['--experimental-sea-config', 'sea.json']);
  copyFileSync(node, join(cwd, name));
  const fuse = ['--sentinel-fuse', 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'];
  expect(run([process.execPath, tool('postject'), name, 'NODE_SEA_BLOB', 'blob', ...fuse], {}, { cwd }).status).toBe(0);
}

interface Report {
  did: object;
  lines: Record<string, string>;
}

/** What the programs that `body` starts have reported. */
function reportsOf(body: (path: string) => { stderr: string }, count: number): Report[] {
  const path = join(scratch({ reports: '' }), 'reports');
  const { stderr } = body(path);
  const reports = readFileSync(path, 'utf8').split('\n').slice(0, -1);
  if (reports.length !== count) throw new Error(`${reports.length} of ${count} programs ran:\n${stderr}`);
  return reports.map((report) => JSON.parse(report));
}

/** Runs each line from `elsewhere`, and expects the same deeds. */
function expectRepeats(real: RealShell, reports: Record<string, Report>, form: string = real.shell): void {
  const cwd = scratch();
  const place = real.shell === 'cmd' ? windowsPath : (path: string) => path;
  const script = Object.values(reports).map(({ lines }) => `cd ${place(cwd)}\n${lines[form]}`);
  const again = reportsOf(
    (path) => real.run(script.join('\n'), { cwd, variables: { ...OFFLINE, REPORTS: place(path) } }),
    script.length,
  );
  Object.entries(reports).forEach(([way, { did }], index) => expect([way, again[index].did]).toEqual([way, did]));
}

const OFFLINE = {
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
};
const DID = { note: ARGV[1], command: 'build', file: '-data', read: 'found' };

describe('on this system', () => {
  const NEEDED = ['bun', 'deno', 'postject', 'node-oldest', 'node-newest'];
  const WAYS: Record<string, string[]> = {
    'node dist/index.js': ['node', 'dist/index.js'],
    'node .': ['node', '.'],
    'the newest node': [tool('node-newest'), '.'],
    tsx: [join(ROOT, 'node_modules/.bin/tsx'), 'main.ts'],
    'node --import': ['node', '--import', './preload.mjs', 'dist/index.js'],
    'node -e': ['node', '-e', "require('./dist')", '--'],
    'a bin link': ['node_modules/.bin/tool'],
    Bun: [tool('bun'), '--preload', './preload.mjs', 'main.ts'],
    Deno: [tool('deno'), 'run', '--allow-read', '--allow-write', '--allow-env', 'main.ts'],
    ...(IS_LONG_RUN && {
      npx: ['npx', '--no', '--', 'tool'],
      'npm run': ['npm', 'run', 'start', '--'],
      'a single executable': ['./single'],
      "Bun's single executable": ['./compiled'],
    }),
  };
  let launched: Record<string, Report> | undefined;

  function launchAll(): Record<string, Report> {
    const cwd = newProject(FOLDER);
    if (IS_LONG_RUN) {
      singleExecutable(cwd, 'single', tool('node-oldest'), (argv) => run([tool('node-oldest'), ...argv], {}, { cwd }));
      run([tool('bun'), 'build', '--compile', 'main.ts', '--outfile', 'compiled'], OFFLINE, { cwd });
    }
    const launch = (command: string[]) =>
      reportsOf((REPORTS) => run([...command, ...ARGV], { ...OFFLINE, REPORTS }, { cwd }), 1)[0];
    return Object.fromEntries(Object.entries(WAYS).map(([way, command]) => [way, launch(command)]));
  }

  testWith(...NEEDED)(
    'each way of launching works',
    () => {
      for (const [way, { did }] of Object.entries((launched ??= launchAll())))
        expect([way, did]).toEqual([way, { ...DID, isPreloaded: way === 'Bun' || way === 'node --import' }]);
    },
    300_000,
  );

  describe.each([...UNIX_SHELLS, POWERSHELL])('$name', (real) => {
    if (IS_LONG_RUN || !['dash', 'zsh'].includes(real.name))
      real.test(...NEEDED)('repeats them all', () => expectRepeats(real, (launched ??= launchAll())));

    real.test()('runs nothing once the folder is gone', () => {
      const cwd = scratch();
      const options = { shell: real.shell, standalone: true, prog: 'echo ran' };
      const program = programWith(
        `parser.parseArgs(); console.log(parser.effectiveInvocation(${JSON.stringify(options)}))`,
      );
      const line = run(['node', program], {}, { cwd }).stdout;
      expect(real.run(line, {}).stdout).toBe('ran\n');
      rmSync(cwd, { recursive: true });
      expect(real.run(line, {})).toMatchObject({ stdout: '', stderr: expect.stringContaining('effective-argparse-') });
    });
  });
});

describe('on Windows', () => {
  let launched: Record<string, Report> | undefined;

  function launchAll(): Record<string, Report> {
    const cwd = newProject('a folder & (more)');
    if (IS_LONG_RUN) singleExecutable(cwd, 'single.exe', tool('node.exe'), (argv) => wine(['node', ...argv], { cwd }));
    const ways = {
      'node dist\\index.js': ['node', 'dist\\index.js'],
      'node --import': ['node', '--import', './preload.mjs', 'dist\\index.js'],
      ...(IS_LONG_RUN && {
        'node .': ['node', '.'],
        'a single executable': ['single.exe'],
        'npm run': ['cmd', '/c', 'npm', 'run', 'start', '--'],
        npx: ['cmd', '/c', 'npx', '--no', '--', 'tool'],
      }),
    };
    const launch = (command: string[]) =>
      reportsOf(
        (path) => wine([...command, ...ARGV], { cwd, variables: { ...OFFLINE, REPORTS: windowsPath(path) } }),
        1,
      )[0];
    return Object.fromEntries(Object.entries(ways).map(([way, command]) => [way, launch(command)]));
  }

  testOnWindows('postject')(
    'each way of launching works',
    () => {
      for (const { did } of Object.values((launched ??= launchAll()))) expect(did).toMatchObject(DID);
    },
    300_000,
  );

  testOnWindows('postject').each(['cmd', 'usual'])('cmd repeats them all by the %s line', (form) => {
    for (const real of [BATCH_FILE, CMD_PROMPT]) expectRepeats(real, (launched ??= launchAll()), form);
  });
});

describe('the start of the line', () => {
  const printed = (code: string, options = {}, flags: string[] = []) =>
    run(['node', ...flags, programWith(code)], {}, options).stdout.trim();

  test('has the names of the subcommands above a subparser', () => {
    const line = printed(`const sub = parser.addSubparsers().addParser('a b'); sub.addArgument('x');
      console.log(sub.effectiveInvocation({ standalone: true, namespace: { x: 'y' } }))`);
    expect(line).toMatch(/^cd .* && .*node .*program.js 'a b' y$/);
  });

  test("masks a secret in the runtime's flags", () => {
    const code = `parser.addArgument('--key', { secret: true }); parser.parseArgs(['--key', 'hunter2']);
      console.log(parser.effectiveInvocation({ standalone: true }))`;
    expect(printed(code, {}, ['--title=hunter2'])).toMatch(/ '--title=\*\*\*' .* --key '\*\*\*'$/);
  });

  test('is refused, or named when lenient, for code that came from standard input', () => {
    const input = `const parser = new (require(${JSON.stringify(ROOT)}).ArgumentParser)({ prog: 'p' }); parser.parseArgs();
      console.log(parser.effectiveInvocation({ standalone: true, lenient: true }));
      parser.effectiveInvocation({ standalone: true });`;
    expect(run(['node', '-'], {}, { input })).toMatchObject({
      stdout: 'p; # left out: standalone\n',
      stderr: expect.stringMatching(/UnparseError: .*no script/),
    });
  });

  test.each([
    ['C:\\', 'cmd', 'cd /d C:\\ && tool'],
    ['C:\\a b', 'cmd', 'cd /d "C:\\a b" && tool'],
    ['\\\\host\\share', 'cmd', 'pushd \\\\host\\share && tool'],
    ['C:\\100%', 'cmd', 'tool & rem left out: standalone'],
    ['C:\\a b', undefined, 'pushd "C:\\a b" && tool'],
    // Windows PowerShell 5.1 has no `&&`.
    ['C:\\a b', 'powershell', "Set-Location -LiteralPath 'C:\\a b' -ErrorAction Stop; tool"],
    ['C:\\[a]', undefined, 'Set-Location -LiteralPath "C:\\[a]" -ErrorAction Stop; . tool'],
  ])('goes to %s (%s)', (folder, shell, line) => {
    const cwd = jest.spyOn(process, 'cwd').mockReturnValue(folder);
    const options = { shell, prog: 'tool', standalone: true, lenient: true, namespace: {} };
    const found = asOnWindows(() => parserWith().effectiveInvocation(options));
    cwd.mockRestore();
    expect(found).toBe(line);
  });
});
