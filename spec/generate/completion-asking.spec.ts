// The scripts ask a real program.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IS_LONG_RUN, ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';
import { HOSTILE } from './fixtures';
import { lazyTerminal, SHELLS, tabIn, testIn } from './terminal';

const TEXTS = HOSTILE.map((text, index) => `${index + 10}${text}`);
const HEAD = `import { tool } from ${JSON.stringify(join(__dirname, 'asked-program.mjs'))};
const parser = tool(${JSON.stringify([...TEXTS, '99new\nline', '98\x1b[2J'])});`;

const OFFERS: [line: string, words: string[]][] = [
  ['tool --site ', ['home', 'work']],
  ['tool --site=w', ['work']],
  ['tool p --branch ', ['home-main', 'home-next']],
  ['tool --site work push -b work-n', ['work-next']],
  ['tool push --site=work --bra ', ['work-main', 'work-next']],
  ['tool push origin --site ', ['home', 'work']],
  ['tool push origin ', ['origin-0']],
  ['tool push origin a b ', ['origin-2']],
  ['tool later --which ', ['loaded']],
  ['tool --pick 99', []],
  ['tool --pick 98', []],
];

describe.each(SHELLS)('%s', (shell) => {
  const it = testIn(shell);
  const TAB = tabIn(shell);
  const folder = scratch({ 'kept.log': 'kept' });
  const terminal = lazyTerminal(shell, folder, () => {
    const writer = `${HEAD} import { completionScript, loadAll } from ${JSON.stringify(join(ROOT, 'dist/generate.js'))};
      process.stdout.write(completionScript(await loadAll(parser), '${shell}'));`;
    return {
      script: run([process.execPath, '--input-type=module', '-e', writer]).stdout,
      'program.mjs': `${HEAD} process.stdout.write('a banner'); setInterval(() => {}, 1000); await parser.run();`,
    };
  });
  afterEach(() => expect(readdirSync(folder)).toEqual(['kept.log']));

  it.each(OFFERS.filter((_, index) => IS_LONG_RUN || shell === 'bash' || index % 4 === 0))(
    '%j offers %j',
    (line, words) => {
      expect(terminal().offers(line)).toEqual(words);
    },
  );

  it('starts the program once, without the typed words, and only for a function', () => {
    const program = join(terminal().home, 'bin/tool');
    terminal().questions();
    expect(terminal().run(`tool pu${TAB}--br${TAB}x`)).toEqual(['push', '--branch', 'x']);
    expect(terminal().questions()).toEqual([]);
    expect(terminal().run('tool push -bhome-m\t')).toEqual(['push', '-bhome-main']);
    expect(terminal().questions()).toEqual([`${program} --help`]);
  });

  it('runs no action or converter, and creates or empties no file', () => {
    const words = '--log kept.log --log new.log --size 1 --custom x push origin'.split(' ');
    expect(terminal().run(`tool ${words.join(' ')} \t`)).toEqual([...words, 'origin-0']);
    expect(readFileSync(join(folder, 'kept.log'), 'utf8')).toBe('kept');
  });

  // Each Tab starts the program.
  const texts = IS_LONG_RUN ? TEXTS : TEXTS.filter((_, index) => index % 4 === 0);
  it('inserts any text as it is', () => {
    const keys = texts.map((text) => `--pick ${text.slice(0, 2)}${TAB}`);
    expect(terminal().run(`tool ${keys.join('')}`)).toEqual(texts.flatMap((text) => ['--pick', text]));
  });

  it('hands on any text as it is', () => {
    const site = `$(touch canary) "é" \\ *`;
    expect(terminal().run(`tool --site '${site}' push -b '${site}-m\t`).at(-1)).toBe(`${site}-main`);
  });

  it('hands on ~ and variables as a run would get them', () => {
    const { home } = terminal();
    const siteFor = (words: string) => terminal().run(`tool ${words} where \t`).at(-1);
    expect(siteFor('--site ~/x')).toBe(`${home}/x`);
    expect(siteFor('--site "$HOME/x"')).toBe(`${home}/x`);
    expect(siteFor(`--site '$HOME/x'`)).toBe('$HOME/x');
  });

  it('goes on after a slash or an equals sign', () => {
    expect(terminal().run(`tool --path s\tm${TAB}--set k\to\t`)).toEqual(['--path', 'src/main', '--set', 'k=on']);
  });

  it('leaves the prompt clean if the completer throws', () => {
    const screen = terminal().screenAfter('tool --broken k\t --site w\t', 'work');
    expect(screen.trim().replace(/^>\s+/, '')).toBe('tool --broken k --site work');
  });
});
