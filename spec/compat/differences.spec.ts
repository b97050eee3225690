// The differences from npm argparse that docs/migrating.md lists: a program, what it prints there, and what here.
import { ROOT } from '../support/helpers';
import { HEAD, outcomeOn, PEER } from './side-by-side';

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
])('%s', (_, body, there, here) => {
  const [theirs, ours] = [PEER, ROOT].map((library) => outcomeOn(library, HEAD + body));
  expect(theirs.stdout + theirs.stderr).toContain(there);
  expect(ours.stdout + ours.stderr).toContain(here);
});
