import { REMAINDER, SUPPRESS } from '../../src';
import { parserWith } from '../support/helpers';

/** Text that means something in a shell, in roff or in Markdown. None of it may create the file `canary`. */
export const HOSTILE = [
  'two words',
  "it's",
  "'quoted'",
  '"double"',
  '$(touch canary)',
  '`touch canary`',
  '(touch canary)',
  "'; touch canary; '",
  '$HOME',
  '${x:=y}',
  'a|b&c;d',
  '<b>x</b>',
  '[x](y)',
  '{a,b}',
  '*?',
  '~root',
  '!!',
  '#hash',
  'back\\slash\\',
  '\\fB\\*(xx\\"',
  'host:80',
  'key=value',
  '.so x',
  '__init__',
  '&amp; ``` ^',
  'naïve 日本語 🙂',
];

/** A tool with an argument of every shape. */
export function sampleParser(): any {
  const parser = parserWith(
    [
      ['-v', '--verbose', { action: 'count', help: 'say more' }],
      ['-o', '--output', { type: 'path', help: 'where to write' }],
      ['-f', '--format', { choices: ['json', 'yaml'], default: 'json', env: 'TOOL_FORMAT', help: 'how to write' }],
      ['--jobs', { type: 'int', default: 4 }],
      ['--pair', { nargs: 2, choices: ['left', 'right'] }],
      ['--color', { nargs: '?', choices: ['always', 'never'] }],
      ['--tags', { nargs: '+', choices: ['red', 'green'] }],
      ['--token', { secret: true, default: 'hunter2', choices: ['hunter2'], help: 'is %(default)s of %(choices)s' }],
      ['--internal', { choices: ['concealed'], env: 'TOOL_INTERNAL', help: SUPPRESS }],
    ],
    { prog: 'tool', description: 'Builds things. And more.', epilog: 'See %(prog)s online.', fromfilePrefixChars: '@' },
  );
  const commands = parser.addSubparsers({ dest: 'command' });
  const build = commands.addParser('build', { aliases: ['make'], help: 'compile it all' });
  build.addArgument('--target', { choices: ['arm', 'x86'] });
  build.addArgument('sources', { nargs: '*' });
  const remote = commands.addParser('remote', { help: 'manage remotes' });
  remote.addArgument('site', { choices: ['home', 'work'] });
  const add = remote.addSubparsers().addParser('add', { prefixChars: '+', allowAbbrev: false, help: 'add one' });
  add.addArgument('+k', '++kind', { choices: ['git', 'svn'] });
  const run = commands.addParser('run', { help: 'start a program' });
  run.addArgument('mode', { choices: ['fast', 'slow'] });
  run.addArgument('rest', { nargs: REMAINDER, choices: ['rest'] });
  commands.addParser('debug', { help: SUPPRESS }).addArgument('--dump', { action: 'store_true' });
  return parser;
}

export const asHelp = (text: string) => text.replaceAll('%', '%%');

/** A parser with `text` in every place that takes a name or prose. */
export function hostileParser(text: string): any {
  const flag = [`--flag${text}`, { metavar: text, choices: [text], default: text, help: `${asHelp(text)} helped` }];
  const parser = parserWith([flag], { prog: `p${text}`, description: `${text} described`, epilog: `${text} ended` });
  parser.addArgumentGroup({ title: `${text} titled`, description: `${text} grouped` });
  parser.addSubparsers().addParser(text, { aliases: ['alias'], help: `${asHelp(text)} summed` });
  return parser;
}
