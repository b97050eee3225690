import fc from 'fast-check';
import { HelpFormatter } from '../../src';
import { wrap } from '../../src/help/wrap';
import { widthOf } from '../../src/support/text/width';
import { parserWith, runs, withEnv } from '../support/helpers';

const helpOf = (options: object) =>
  parserWith([['--x', options]], { addHelp: false })
    .formatHelp()
    .split(/ {2,}/)
    .at(-1)
    .trim();

test('the help column is aligned after wide characters', () => {
  const parser = parserWith(
    ['文件名', 'ABC', '🙂', 'e\u0301'].map((metavar, index) => [`-${'abcd'[index]}`, { metavar, help: 'text' }]),
    { addHelp: false },
  );
  expect(parser.formatHelp().split('\n').slice(3, -1)).toEqual([
    '  -a 文件名  text',
    '  -b ABC     text',
    '  -c 🙂      text',
    '  -d e\u0301       text',
  ]);
});

test('a wrapped usage is aligned after a wide name', () => {
  const parser = parserWith([['--input', { metavar: '文件名' }], ['--output']], { prog: '工具' });
  expect(withEnv({ COLUMNS: '35' }, () => parser.formatUsage())).toBe(
    'usage: 工具 [-h] [--input 文件名]\n            [--output OUTPUT]\n',
  );
});

test('wrapping loses nothing, and no line is too wide', () => {
  const unit = fc.constantFrom(' ', 'a', '-', '文', '🙂', 'e\u0301', '\x1b[1m');
  fc.assert(
    fc.property(fc.string({ unit, size: 'medium' }), fc.integer({ min: 2, max: 30 }), (text, width) => {
      const lines = wrap(text, width);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(lines.filter((line) => widthOf(line) > width)).toEqual([]);
    }),
    runs(300),
  );
});

test('a flag in running text is never broken at a hyphen', () => {
  for (let width = 10; width < 30; width++)
    expect(wrap('turn it off with --no-color', width).join('\n')).toContain('--no-color');
});

test('the width is the formatter’s, else COLUMNS less 2, else 78', () => {
  const description = 'x'.repeat(300);
  const widthWith = (COLUMNS: string, options = {}) =>
    withEnv({ COLUMNS }, () => /x+/.exec(parserWith([], { description, ...options }).formatHelp())![0].length);
  expect(widthWith('50')).toBe(48);
  expect(widthWith('50', { formatterClass: ({ prog }) => new HelpFormatter({ prog, width: 60 }) })).toBe(60);
  if (!process.stdout.isTTY) for (const junk of ['', '0', '-5', 'wide']) expect(widthWith(junk)).toBe(78);
});

test.each([
  [{ help: 'up to 50% of it, or 100%' }, 'up to 50% of it, or 100%'],
  [{ help: '50%% in %(prog)s' }, '50% in p'],
  [{ help: '%(default)s', default: '%(prog)s' }, '%(prog)s'],
  [{ help: '%(default)s' }, 'undefined'],
  [{ help: '%(default)s', default: true }, 'true'],
  [{ help: '%(default)r', default: 'a' }, "'a'"],
  [{ help: '%(default).2f', default: 0.5 }, '0.50'],
  [{ help: '%(default)s', type: 'json', default: { a: 1 } }, '{"a":1}'],
  [{ help: '%(type)s: %(choices)s', type: 'int', choices: new Set([1, 2]) }, 'int: 1, 2'],
])('%j reads %j', (options, text) => {
  expect(helpOf(options)).toBe(text);
});
