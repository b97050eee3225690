// What the scripts know of `complete`, exclusions, global options, default commands and maps, without asking anybody.
import { ArgumentParser, BooleanOptionalAction } from '../../src';
import { completionScript } from '../../src/generate';
import { scratch } from '../support/helpers';
import { bare, lazyTerminal, SHELLS, testIn } from './terminal';

const buildLint = (lint: any) =>
  lint
    .argument('-f', '--fix', { action: 'store_true' })
    .argument('-e', '--ext', { delimiter: ',', choices: ['js', 'json', 'ts'] })
    .argument('--rule', { action: 'map', delimiter: ',', choices: ['on', 'off'] })
    .argument('--kind', { dest: 'kinds', delimiter: ',', choices: ['only'] })
    .argument('--read', { delimiter: ',', role: 'input' })
    .argument('--report', { type: Number, role: 'output' })
    .argument('args', { nargs: '--', choices: ['after'] })
    .argument('rest', { action: 'leftovers' })
    .argument('kind', { choices: ['all'] });

function tool(): any {
  const parser: any = new ArgumentParser({ prog: 'tool' });
  parser.addArgument('--level', { choices: ['low', 'high'], global: true });
  parser.addArgument('--replay', { action: 'replay' });
  parser.addArgument('--database', { secret: 'password', default: 'pg://me:hunter2@db/x' });
  parser.addArgument('--branch', { complete: () => ['main'] });
  const noise = parser.addMutuallyExclusiveGroup();
  noise.addArgument('-q', '--noise-less', { action: 'store_true', global: true });
  noise.addArgument('-v', '--noise-more', { action: 'count', global: true });

  const commands = parser.addSubparsers({ defaultCommand: 'serve', helpCommand: true });
  const serve = commands.addParser('serve');
  serve.addArgument('--port', { choices: ['80', '443'] });
  serve.addArgument('site', { nargs: '*', choices: ['blog', 'shop'] });

  const draw = commands.addParser('draw');
  draw.addArgument('--into', { complete: 'directories' });
  draw.addArgument('--image', { complete: { extensions: ['png', '.tar.gz'] } });
  draw.addArgument('--name', { complete: false });
  draw.addArgument('--set', { action: 'map', choices: ['on', 'off'] });
  draw.addArgument('--file', { action: 'map', type: 'path' });
  draw.addArgument('--x-fast', { action: 'store_true', conflicts: ['x_safe', 'level'] });
  draw.addArgument('--x-safe', { action: BooleanOptionalAction });
  draw.addArgument('--x-with', { action: 'store_true', requires: ['x_safe'] });

  const pick = commands.addParser('pick');
  const which = pick.addMutuallyExclusiveGroup();
  which.addArgument('--all', { action: 'store_true' });
  which.addArgument('one', { nargs: '?', choices: ['first', 'last'] });

  const mix = commands.addParser('mix', { intermixed: true });
  mix.addArgument('from', { nargs: '?', choices: ['a'] });
  mix.addArgument('to', { nargs: 2, choices: ['b'] });
  commands.addParser('lint', { style: 'node', load: () => buildLint });
  commands.addParser('remote').addSubparsers().addParser('add');
  return parser;
}

const FILES = ['B.PNG', 'a.png', 'c.tar.gz', 'd.gz', 'pics/', 'png', 'run.json'];

const OFFERS: Record<string, [line: string, words: string[]][]> = {
  'kinds of files': [
    ['tool draw --into ', ['pics/']],
    ['tool draw --image ', ['B.PNG', 'a.png', 'c.tar.gz', 'pics/']],
    ['tool draw --image=', ['B.PNG', 'a.png', 'c.tar.gz', 'pics/']],
    ['tool draw --name ', []],
    ['tool --replay ', FILES],
    ['tool --database ', []],
  ],
  exclusions: [
    ['tool --noise', ['--noise-less', '--noise-more']],
    ['tool -q --noise', ['--noise-less']],
    ['tool -vv --noise', ['--noise-more']],
    ['tool --noise-m draw --noise', ['--noise-more']],
    ['tool draw -q --noise', ['--noise-less']],
    ['tool draw --name -q --noise', ['--noise-less']],
    ['tool draw --name=-q --noise', ['--noise-less', '--noise-more']],
    ['tool draw --x-fast --x', ['--x-fast', '--x-with']],
    ['tool draw --no-x-safe --x', ['--x-safe', '--x-with']],
    ['tool --level=low draw --x', ['--x-safe', '--x-with']],
    ['tool draw --x-fast --lev', []],
    ['tool pick --', ['--all', '--help', '--level', '--noise-less', '--noise-more']],
    ['tool pick first --', ['--help', '--level', '--noise-less', '--noise-more']],
    ['tool pick --all f', []],
    ['tool pick f', ['first']],
  ],
  'global options': [
    ['tool remote add --le', ['--level']],
    ['tool remote add --level ', ['high', 'low']],
    ['tool remote --level low ', ['add']],
    ['tool remote add --rep', []],
  ],
  'the default command': [
    ['tool ', ['blog', 'draw', 'help', 'lint', 'mix', 'pick', 'remote', 'serve', 'shop']],
    ['tool --po', ['--port']],
    ['tool -v --port ', ['443', '80']],
    ['tool --port 80 ', ['blog', 'shop']],
    ['tool blog ', ['blog', 'shop']],
    ['tool blog --rep', []],
  ],
  'the help command': [
    ['tool help ', ['draw', 'help', 'lint', 'mix', 'pick', 'remote', 'serve']],
    ['tool help remote ', ['add']],
    ['tool help draw ', []],
  ],
  'a loaded command in Node’s style': [
    ['tool lint --fix=', ['false', 'true']],
    ['tool lint --fix ', ['all']],
    ['tool lint --fix=false -fe ', ['js', 'json', 'ts']],
    ['tool lint --report ', FILES],
    ['tool lint -- ', ['after']],
    ['tool lint all -- --ext ', ['after']],
    ['tool lint --unknown all ', FILES],
  ],
  'other arguments': [
    ['tool draw --set ', []],
    ['tool mix a -v b ', ['b']],
  ],
};

const INSERTIONS: [keys: string, word: string][] = [
  ['draw --set key=of\t', 'key=off'],
  ['draw --set=key=of\t', '--set=key=off'],
  ['draw --file key=ru\t', 'key=run.json'],
  ['draw --image pi\te\t', 'pics/e.png'],
  ['draw --into pi\t\t', 'pics/old/'],
  ['lint --ext js,t\t', 'js,ts'],
  ['lint --ext=js,json,t\t', '--ext=js,json,ts'],
  ['lint --kind x,\t', 'x,only'],
  ['lint --rule a=on,b=of\t', 'a=on,b=off'],
  ['lint --read a.png,ru\t', 'a.png,run.json'],
];

describe.each(SHELLS)('%s', (shell) => {
  const it = testIn(shell);
  const names = [...FILES.filter((name) => name !== 'pics/'), 'pics/e.png', 'pics/f.txt'];
  const folder = scratch({ ...Object.fromEntries(names.map((name) => [name, ''])), 'pics/old/g': '' });
  const terminal = lazyTerminal(shell, folder, () => ({ script: completionScript(tool(), shell) }));

  describe.each(Object.entries(OFFERS))('%s', (_, cases) => {
    it.each(cases)('%j offers %j', (line, words) => {
      expect(bare(terminal().offers(line))).toEqual(bare(words));
      expect(terminal().questions()).toEqual([]);
    });
  });

  it.each(INSERTIONS)('%j gives %j', (keys, word) => {
    expect(bare(terminal().run(`tool ${keys}`)).at(-1)).toBe(bare([word])[0]);
  });

  test('the script has no password', () => {
    expect(completionScript(tool(), shell)).not.toContain('hunter2');
  });
});
