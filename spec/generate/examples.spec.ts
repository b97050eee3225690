import MarkdownIt from 'markdown-it';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { Action, ArgumentParser, FileType } from '../../src';
import { manPage, markdown } from '../../src/generate';
import { parserWith, scratch, testWith, withEnv } from '../support/helpers';
import { HOSTILE } from './fixtures';

const examplesOf = (line?: string) => (line === undefined ? undefined : [{ argv: line.split(' ').filter(Boolean) }]);

function tool(line?: string, pushLine?: string): any {
  const parser: any = new ArgumentParser({ prog: 'p', examples: examplesOf(line), fromfilePrefixChars: '@' });
  parser.addArgument('--version', { action: 'version', version: '1' });
  parser.addArgument('--config', { action: 'config' });
  parser.addArgument('--replay', { action: 'replay' });
  parser.addArgument('--token', { required: true, env: 'P_TOKEN' });
  parser.addArgument('--jobs', { type: 'int', global: true });
  const commands = parser.addSubparsers({ dest: 'command', required: true, helpCommand: true });
  const push = commands.addParser('push', { examples: examplesOf(pushLine) });
  push.addArgument('remote', { choices: ['origin'] });
  push.addArgument('--set', { action: 'map' });
  push.addArgument('--force', { action: 'store_true', requires: ['reason'], conflicts: ['jobs'] });
  push.addArgument('--reason');
  const group = push.addMutuallyExclusiveGroup();
  for (const flag of ['-a', '-b']) group.addArgument(flag, { action: 'store_true' });
  return parser;
}

test.each([
  'push origin',
  '--jobs 2 push --set a=1 origin',
  'push origin --force --reason x',
  '--version',
  'push -h',
  'help push',
  '--config missing.json push',
  '--replay missing.json',
  'push @missing.txt',
])('the example %j matches', (line) => {
  expect(markdown(tool(line))).toContain(`\`\`\`sh\np ${line}\n`);
});

test.each([
  ['', 'it lacks command'],
  ['push', 'it lacks remote'],
  ['pull', "argument command: invalid choice: 'pull'"],
  ['push upstream', "argument remote: invalid choice: 'upstream'"],
  ['push origin --gone', 'unrecognized arguments: --gone'],
  ['push origin extra', 'unrecognized arguments: extra'],
  ['push origin --jobs', 'argument --jobs: expected one argument'],
  ['push origin --jobs many', "argument --jobs: invalid int value: 'many'"],
  ['push origin --set a', "argument --set: expected KEY=VALUE: 'a'"],
  ['push origin -a -b', 'argument -b: not allowed with argument -a'],
  ['push origin --force', 'it lacks --reason'],
  ['--jobs 1 push origin --force --reason x', 'argument --force: not allowed with argument --jobs'],
  ['--gone @missing.txt', 'unrecognized arguments: --gone'],
  ['help pull', "p has no command 'pull'"],
])('the example %j is stale', (line, problem) => {
  const start = `the example \`${`p ${line}`.trim()}\` does not match the definition: ${problem}`;
  expect(() => markdown(tool(line))).toThrow(`markdown: ${start}`);
  expect(() => manPage(tool(line))).toThrow(`manPage: ${start}`);
  expect(tool(line).formatHelp()).toContain('examples:');
});

test("a subcommand's example has the words after its name, which may be global options", () => {
  expect(markdown(tool(undefined, 'origin --jobs 2'))).toContain('\np push origin --jobs 2\n');
  expect(() => markdown(tool(undefined, 'push origin'))).toThrow('`p push push origin` does not match');
  expect(() => markdown(tool(undefined, 'origin --token x'))).toThrow('unrecognized arguments: --token x');
});

test('an example may leave out the default command', () => {
  const parser = (line: string): any =>
    new ArgumentParser({ prog: 'p', examples: examplesOf(line) })
      .subcommands({ required: true, defaultCommand: 'serve' })
      .command('serve', {}, (serve) => serve.argument('--port', { required: true }));
  expect(markdown(parser('--port 1'))).toContain('\np --port 1\n');
  expect(() => markdown(parser(''))).toThrow('it lacks --port');
});

test('checking runs nothing, opens nothing and reads no variable', () => {
  const [folder, ran] = [scratch(), jest.fn()];
  class Custom extends Action {
    override call = ran;
  }
  const parser = parserWith(
    [
      ['--out', { type: new FileType('w') }],
      ['--in', { type: new FileType('r') }],
      ['--size', { type: ran, choices: [1] }],
      ['--custom', { action: Custom }],
      ['--jobs', { type: 'int', env: 'P_JOBS' }],
    ],
    { examples: [{ argv: ['--out', `${folder}/out`, '--in', `${folder}/in`, '--size', '1k', '--custom', 'x'] }] },
  );
  parser.handler(ran);
  withEnv({ P_JOBS: 'many' }, () => markdown(parser));
  expect(ran).not.toHaveBeenCalled();
  expect(readdirSync(folder)).toEqual([]);
});

test('help ends with the examples, whose commands are never wrapped', () => {
  const examples = [
    { argv: ['one two', 'x'.repeat(30)], help: 'what %(prog)s does with 100% of two words' },
    { argv: [] },
  ];
  const parser = parserWith([['words', { nargs: '*' }]], { examples, epilog: 'The end.' });
  expect(withEnv({ COLUMNS: '32' }, () => parser.formatHelp()).split('examples:\n')[1]).toBe(
    `  # what p does with 100% of\n  # two words\n  p 'one two' ${'x'.repeat(30)}\n\n  p\n\nThe end.\n`,
  );
});

describe('what the reader copies gives the words of the example', () => {
  const argv = [...HOSTILE, '', 'two\nlines', '.\n.so x'];
  const parser = parserWith([['words', { nargs: '*' }]], { examples: [{ argv }] });
  const wordsOf = (line: string) =>
    execFileSync('bash', ['-c', `p() { printf '%s\\0' "$@"; }\n${line}`], { encoding: 'utf8', cwd: scratch() })
      .split('\0')
      .slice(0, -1);

  test('in help', () => {
    expect(wordsOf(parser.formatHelp().split('examples:\n')[1])).toEqual(argv);
  });

  test('in Markdown', () => {
    expect(wordsOf(new MarkdownIt().parse(markdown(parser), {}).find(({ info }) => info === 'sh')!.content)).toEqual(
      argv,
    );
  });

  testWith('mandoc')('in the man page', () => {
    const shown = execFileSync('mandoc', ['-T', 'utf8'], { input: manPage(parser), encoding: 'utf8' });
    expect(wordsOf(shown.replace(/.[\b]/gu, '').split('EXAMPLES\n')[1].split('\n\n')[0])).toEqual(argv);
  });
});

test.each([['a'], [['a']], [[{ argv: 'a b' }]], [[{ argv: [1] }]], [[{ argv: [], title: 'x' }]]])(
  'examples: %j is a TypeError',
  (examples) => expect(() => parserWith([], { examples })).toThrow(/^examples must be a list such as/),
);

test.each([['files'], [true], [{ extensions: [] }], [{ extensions: ['*.png'] }], [['a']]])(
  'complete: %j is a TypeError',
  (complete) => {
    expect(() => parserWith([['--x', { complete }]])).toThrow(/^argument --x: complete must be 'directories', /);
  },
);
