// The differences from npm argparse that docs/migrating.md lists: a program, what it prints there, and what here.
import { ROOT } from '../support/helpers';
import { HEAD, OLD_HEAD, outcomeOn, PEER, PEER_1, PEER_2 } from './side-by-side';

const typed = (type: string, word: string) => `parser.add_argument('x', { type: ${type} }); show('${word}');`;
const thrown = (body: string) => `try { ${body} } catch (error) { console.log('threw', error.name); }`;

test.each([
  ['a bad int', typed(`'int'`, 'a'), "invalid 'int' value", 'invalid int value'],
  ['a huge int', typed(`'int'`, '9007199254740993'), 'x=9007199254740992', 'out of range'],
  ['a SyntaxError from a converter', thrown(typed('JSON.parse', 'a')), 'threw SyntaxError', 'invalid parse value'],
  ['Date as a type', typed('Date', '2020-01-02'), "x='", 'x=2020-01-02T00:00:00.000Z'],
  [
    'a list default',
    `parser.add_argument('-x', { default: [] }); parser.parse_args([]).x.push(1); show();`,
    'x=[ 1 ]',
    'x=[]',
  ],
  [
    'a file to write, in a parse that fails',
    `parser.add_argument('x', { type: argparse.FileType('w') });
     process.on('exit', () => console.log('holds', JSON.stringify(require('fs').readFileSync('in.txt', 'utf8'))));
     show('in.txt', '-z');`,
    'holds ""',
    'holds "text"',
  ],
  [
    'an @file with a BOM and a blank line',
    `require('fs').writeFileSync('f', '\\ufeff-x\\n1\\n\\n');
     parser.fromfile_prefix_chars = '@'; parser.add_argument('-x'); show('@f');`,
    'unrecognized arguments',
    "x='1'",
  ],
  [
    'wide characters',
    `parser.add_argument('-x', { metavar: '文件名', help: 'h' }); parser.print_help();`,
    '文件名      h',
    '文件名   h',
  ],
  ['__proto__ as a dest', `parser.add_argument('__proto__'); show('a');`, 'Namespace()', "__proto__='a'"],
  ['a string as argv', thrown(`parser.parse_args('ab');`), 'unrecognized arguments: a b', 'threw TypeError'],
  ['an unknown registry', thrown(`parser.register('own', 'a', 1); console.log('kept');`), 'kept', 'threw TypeError'],
  [
    'an exit that returns',
    `let calls = 0; parser.exit = () => calls++; ${typed(`'int'`, 'a')} console.log(calls, 'calls');`,
    '2 calls',
    '1 calls',
  ],
  ['own keys of an action', `console.log(Object.keys(parser._actions[0])[0]);`, 'option_strings', 'optionStrings'],
  ['a parser as a string', `console.log(String(parser));`, "ArgumentParser(prog='p'", '[object Object]'],
  ['a write to _defaults', `parser._defaults.x = 1; show();`, 'Namespace(x=1)', 'Namespace()'],
  ['an override of _get_values', `parser._get_values = () => 1; ${typed(`'str'`, 'a')}`, 'x=1', "x='a'"],
  [
    'an action called as a function',
    thrown(`const args = {}; parser.add_argument('-x')(parser, args, 'a'); console.log(args);`),
    "x: 'a'",
    'threw TypeError',
  ],
  ['an empty list assigned to _actions', `parser._actions = []; parser.print_usage();`, 'usage: p\n', 'usage: p [-h]'],
  [
    'a method of its own with a camelCase name from here',
    `new (class extends argparse.ArgumentParser { printMessage() { console.log('own'); } })().print_usage();`,
    'usage:',
    'own',
  ],
  [
    'a camelCase helper, when the parser needs that method',
    `class Parser extends argparse.ArgumentParser { printHelp() { console.log('own'); this.print_help(); } }
     new Parser({ usage: 'u' }).parse_args(['-h']);`,
    /^usage: u/,
    'own\nusage: u',
  ],
])('%s', (_, body, there, here) => expectDifference(PEER, HEAD + body, there, here));

const old = (declaration: string, ...argv: string[]) =>
  `parser.addArgument(${declaration}); show(...${JSON.stringify(argv)});`;
const nested = thrown(`parser.addArgumentGroup({ title: 'a' }).addArgumentGroup({ title: 'b' }); console.log('made');`);

test.each([
  ['0x10 as an int', old(`'x', { type: 'int' }`, '0x10'), 'x: 16', 'invalid int value'],
  ['1e3 as an int', old(`'x', { type: 'int' }`, '1e3'), 'x: 1000', 'invalid int value'],
  ['an empty int', old(`'x', { type: 'int' }`, ''), 'x: 0', 'invalid int value'],
  ['0x10 as a float', old(`'x', { type: 'float' }`, '0x10'), 'x: 16', 'invalid float value'],
  ['an empty float', old(`'x', { type: 'float' }`, ''), 'x: 0', 'invalid float value'],
  ['a flag after nargs: 1', old(`'-x', { nargs: 1 }`, '-x', '-h'), 'expected 1 argument', "x: [ '-h' ]"],
  ['nested groups', nested, 'made', 'threw TypeError'],
  [
    'an unknown argument, without exit_on_error',
    thrown(`make({ exit_on_error: false }); show('-x');`),
    'error: unrecognized',
    'threw ArgumentError',
  ],
  [
    'a missing argument, without exit_on_error',
    thrown(`make({ exit_on_error: false }).add_argument('x'); show();`),
    'error: the following',
    'threw ArgumentError',
  ],
  [
    'a subcommand that is added twice',
    thrown(`const all = parser.add_subparsers(); all.add_parser('a'); all.add_parser('a'); show();`),
    '{}',
    'threw TypeError',
  ],
  ['a positional without values', thrown(old(`'x', { action: 'store_true' }`)), 'x: true', 'threw TypeError'],
  [
    'a type for BooleanOptionalAction',
    thrown(old(`'--x', { action: argparse.BooleanOptionalAction, type: 'int' }`)),
    'x: undefined',
    'threw TypeError',
  ],
  ["a program in version 1's way", old(`['-x']`), 'x: undefined', 'x: null'],
  [
    'help',
    `parser.add_argument('-f', '--foo'); parser.print_help();`,
    /optional arguments:[^]*-f FOO, --foo FOO/,
    /options:[^]*-f, --foo FOO/,
  ],
])('version 2: %s', (_, body, there, here) => expectDifference(PEER_2, OLD_HEAD + body, there, here));

test.each([
  ['a program without an old name', old(`'-x'`), 'x: null', 'x: undefined'],
  ['an unknown key before the first old name', thrown(`make({ junk: 1 }); show();`), '{}', 'threw TypeError'],
  ['1.5 as an int', old(`['x'], { type: 'int' }`, '1.5'), 'x: 1 ', 'invalid int value'],
  ['3px as a float', old(`['x'], { type: 'float' }`, '3px'), 'x: 3 ', 'invalid float value'],
  ['a flag after nargs: 1', old(`['-x'], { nargs: 1 }`, '-x', '-h'), 'Expected 1 argument', "x: [ '-h' ]"],
  ['a flag that ends in =', old(`['--name']`, '--name='), 'Expected one argument', "name: ''"],
  ['-- alone for a positional', old(`['x']`, '--'), 'x: []', 'are required: x'],
  [
    'appendConst after another argument',
    thrown(
      `parser.addArgument(['-x']); ${old(`['-y'], { action: 'appendConst', constant: 1, dest: 'x' }`, '-xa', '-y')}`,
    ),
    "x: [ 'a', 1 ]",
    'threw TypeError',
  ],
  ['a part of a string of choices', old(`['x'], { choices: 'abc' }`, 'bc'), "x: 'bc'", 'invalid choice'],
  ['nested groups', `parser.addArgument(['-x']); ${nested}`, 'made', 'threw TypeError'],
  [
    'what error() gets',
    `parser.error = (given) => console.log(typeof given); ${old(`['-x']`, '-x')}`,
    /^object/,
    /^string/,
  ],
  [
    'a Namespace that no parse has filled',
    thrown(`console.log(new argparse.Namespace({ x: 'a' }).get('x'));`),
    /^a/,
    'threw TypeError',
  ],
  ['a field of an action that was not given', `console.log(parser.addArgument(['-x']).help);`, 'null', 'undefined'],
  [
    'a file inside the package',
    thrown(`console.log(require('argparse/lib/const').SUPPRESS);`),
    '==SUPPRESS==',
    'threw Error',
  ],
])('version 1: %s', (_, body, there, here) => expectDifference(PEER_1, OLD_HEAD + body, there, here));

test('version 1: the usage before an error', () => {
  const [theirs, ours] = [PEER_1, ROOT].map((library) => outcomeOn(library, OLD_HEAD + old(`['x']`)));
  expect([theirs.stdout, ours.stdout]).toEqual(['usage: p [-h] x\n', '']);
  expect(ours.stderr).toMatch(/^usage: p \[-h\] x\n/);
});

function expectDifference(peer: string, source: string, there: string | RegExp, here: string | RegExp): void {
  const [theirs, ours] = [peer, ROOT].map((library) => outcomeOn(library, source));
  expect(theirs.stdout + theirs.stderr).toMatch(there);
  expect(ours.stdout + ours.stderr).toMatch(here);
}
