// The built-in questions and the manual's recipes, on the built package in a real terminal.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch, testWith } from '../support/helpers';
import { run } from '../support/outcomes';

const PATIENCE_MS = Number(process.env.PATIENCE ?? 30_000);

const PROGRAM = `import { ArgumentParser, FileType } from 'effective-argparse';
const parser = new ArgumentParser({ prog: 'p' })
  .command('deploy', { help: 'send a build' }, (deploy) => deploy
    .argument('--log', { type: new FileType('w') })
    .argument('--port', { type: 'int', required: true, help: 'where it listens' })
    .argument('--token', { secret: true, required: true })
    .argument('--stage', { choices: ['test', 'live'], required: true })
    .argument('files', { nargs: '+' })
    .handler(({ log, ...args }) => console.log(JSON.stringify(args))))
  .command('status', { help: 'show what runs' });
`;
const VALUES = { port: 80, token: 'hunter2', stage: 'live', files: ['a b', 'c'] };

function install(ending: string): string {
  const folder = scratch({ 'p.mjs': PROGRAM + ending, log: 'kept' });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/effective-argparse'));
  for (const scope of ['@clack', '@inquirer'])
    symlinkSync(join(ROOT, 'node_modules', scope), join(folder, 'node_modules', scope));
  return folder;
}
const BUILT_IN = 'await parser.run(undefined, { ask: true });';

/** Runs the program in tmux. Each pair is a text to wait for, after those before it, and the keys to type then. */
function converse(ending: string, words: string, dialogue: [string, string][], hasJobs = false) {
  const folder = install(ending);
  const env = { PATH: process.env.PATH, HOME: folder, SHELL: '/bin/sh', LANG: 'C.UTF-8' };
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-S', join(folder, 'socket'), ...args], { env, encoding: 'utf8' });
  const screen = () => tmux('capture-pane', '-p', '-J').replace(/ +$/gm, '').trimEnd();
  const waitFor = (text: string) => {
    for (const deadline = Date.now() + PATIENCE_MS; !screen().includes(text);) {
      if (Date.now() > deadline) throw new Error(`no ${JSON.stringify(text)} in:\n${screen()}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  };
  const start = `'${process.execPath}' p.mjs ${words} >out`;
  const command = `${hasJobs ? `set -m; ${start}; echo STOPPED; read _; fg` : start}; echo $? >status; stty -a >modes; echo ENDED; read _`;
  tmux('-f', '/dev/null', 'new-session', '-d', '-x', '100', '-y', '50', '-c', folder, command);
  try {
    for (const [text, keys] of dialogue) {
      waitFor(text);
      tmux('send-keys', '-H', ...[...Buffer.from(keys)].map((byte) => byte.toString(16)));
    }
    waitFor('ENDED');
    const [out, status, modes, log] = ['out', 'status', 'modes', 'log'].map((name) =>
      readFileSync(join(folder, name), 'utf8'),
    );
    // The terminal is left as it was found.
    expect(modes).toMatch(/ icanon .* echo /s);
    return { folder, out, log, status: Number(status), screen: screen().replace(/\s*ENDED$/, '') };
  } finally {
    tmux('kill-server');
  }
}

testWith('tmux')('lists choices, asks again, hides a secret, and shows a line that does the same', () => {
  const { folder, out, status, screen } = converse(BUILT_IN, '', [
    ['command:', '1\r'],
    ['--port:', 'eighty\r'],
    ["'eighty'\n--port:", '8x\x7f0\r'],
    ['(hidden):', 'hunter2\r'],
    ['--stage:', '\x1b[Al\t'],
    ['--stage: live', '\r'],
    ['files:', 'a b\rc\r\r'],
  ]);
  const line = `p deploy --port 80 --token '***' --stage live 'a b' c`;
  expect(screen.split('\n')).toEqual([
    '  1) deploy  send a build',
    '  2) status  show what runs',
    'command: 1',
    'where it listens',
    '--port: eighty',
    "argument --port: invalid int value: 'eighty'",
    '--port: 80',
    '--token (hidden):',
    '  1) test',
    '  2) live',
    '--stage: live',
    '(one on each line; an empty line ends the list)',
    ...['files: a b', 'files: c', 'files:'],
    '',
    'To repeat this run without questions:',
    line,
  ]);
  expect([status, JSON.parse(out)]).toEqual([0, VALUES]);
  const again = run(
    ['sh', '-c', line.replace('p', `'${process.execPath}' p.mjs`).replace('***', 'hunter2')],
    {},
    { cwd: folder },
  );
  expect(again).toEqual({ status: 0, stdout: out, stderr: '' });
});

testWith('tmux')('asks on after Ctrl-Z and fg, and still hides the secret', () => {
  const dialogue: [string, string][] = [
    ['(hidden):', '\x1a'],
    ['STOPPED', '\r'],
    ['>out\n--token (hidden):', 'hunter2\r'],
  ];
  const { out, screen } = converse(BUILT_IN, 'deploy --port 80 --stage live "a b" c', dialogue, true);
  expect(JSON.parse(out)).toEqual(VALUES);
  expect(screen).not.toContain('hunter2');
});

testWith('tmux')('takes answers that are pasted at once, and still hides the secret', () => {
  const { out, screen } = converse(BUILT_IN, 'deploy', [['--port:', '80\rhunter2\r2\ra b\rc\r\r']]);
  expect([JSON.parse(out), screen]).toEqual([VALUES, expect.stringContaining('--token (hidden):\n  1) test')]);
  expect(screen).not.toContain('hunter2');
});

testWith('tmux').each([
  ['Ctrl-C', 'half\x03', 130, /hidden\):$/],
  ['Ctrl-D', '\x04', 2, /p deploy: error: the following arguments are required: --token$/],
])('%s runs nothing and changes no file', (_, keys, status, ending) => {
  expect(converse(BUILT_IN, 'deploy --log log --port 1', [['(hidden):', keys]])).toMatchObject({
    status,
    out: '',
    log: 'kept',
    screen: expect.stringMatching(ending),
  });
});

test('without a terminal, the usage error is as ever', () => {
  const start = (ending) => run([process.execPath, 'p.mjs', 'deploy'], {}, { cwd: install(ending), input: '80\n' });
  expect(start(BUILT_IN)).toEqual({ ...start('await parser.run();'), status: 2 });
});

describe("the manual's recipe", () => {
  const manual = readFileSync(join(ROOT, 'docs/asking.md'), 'utf8');
  const recipe = (name) => {
    const sample = manual.split('```').find((block) => block.includes(`from '${name}'`))!;
    const { outputText } = require('typescript').transpileModule(sample.replace(/^ts\n/, ''), {
      compilerOptions: { target: 'esnext', module: 'esnext' },
    });
    return `${outputText.replace(/^import .*'effective-argparse';\n/m, '').replace(/^const parser = .*\n/m, '')}`;
  };

  testWith('tmux').each(['@clack/prompts', '@inquirer/prompts'])(
    'for %s asks, asks again and can be cancelled',
    (name) => {
      const { out, screen, status } = converse(recipe(name), '', [
        ['status', '\r'],
        ['--port', 'eighty\r'],
        ['invalid int', '80\r'],
        ['--token', 'hunter2\r'],
        ['live', '\x1b[B\r'],
        ['files', 'a b,c\r'],
      ]);
      expect([status, JSON.parse(out)]).toEqual([0, VALUES]);
      expect(screen).toMatch(/^p deploy --port 80 .*--stage live 'a b' c$/m);
      expect(screen).not.toContain('hunter2');
      expect(converse(recipe(name), 'deploy --log log', [['--port', '\x03']])).toMatchObject({
        status: 130,
        out: '',
        log: 'kept',
      });
    },
  );
});
