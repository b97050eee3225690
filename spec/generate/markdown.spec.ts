import MarkdownIt from 'markdown-it';
import { execFileSync } from 'node:child_process';
import { ArgumentDefaultsHelpFormatter, BooleanOptionalAction, FileType, RawTextHelpFormatter } from '../../src';
import { markdown } from '../../src/generate';
import { parserWith, ROOT } from '../support/helpers';
import { HOSTILE, hostileParser, sampleParser } from './fixtures';

const renderer = new MarkdownIt({ html: true, linkify: true });
const tagsOf = (html: string) => html.match(/<\/?\w+/g);
const textOf = (html: string) => renderer.utils.unescapeAll(html.replace(/<[^>]*>/g, '').replaceAll('\\', '\\\\'));

test('has a heading for every command, and links that lead to them', () => {
  const html = renderer.render(markdown(sampleParser()));
  expect(html).toMatch(/^<h1>tool<\/h1>\n<p>Builds things/);
  const headings = [...html.matchAll(/<h2>(tool.*)<\/h2>/g)].map(([, text]) => text);
  expect(headings).toEqual(['tool build', 'tool remote', 'tool remote add', 'tool run']);
  const links = [...html.matchAll(/href="#(.*?)"/g)].map(([, anchor]) => anchor);
  expect(links.sort()).toEqual(headings.map((text) => text.replaceAll(' ', '-')));
  expect(html).toContain(
    '<li><code>-f</code>, <code>--format {json,yaml}</code>: how to write<br>\n' +
      'Default: <code>json</code>. Environment: <code>TOOL_FORMAT</code>.</li>',
  );
});

test('commands whose headings have the same anchor are told apart', () => {
  const parser = parserWith();
  const commands = parser.addSubparsers();
  commands.addParser('a').addSubparsers().addParser('b');
  commands.addParser('a-b');
  expect(markdown(parser).match(/\(#.*\)/g)).toEqual(['(#p-a)', '(#p-a-b-1)', '(#p-a-b)']);
});

const MARKUP = [
  '- item',
  '+ item',
  '1. item',
  '> quote',
  '---',
  '===',
  '~~~',
  '~~x~~',
  '*a* _b_ c_d',
  '![x](y)',
  '# x #',
];

test.each([...HOSTILE, ...MARKUP, 'import x', '<!-- x', '[x]: y'])('%j stays text', (text) => {
  const html = renderer.render(markdown(hostileParser(text)));
  expect(tagsOf(html)).toEqual(tagsOf(renderer.render(markdown(hostileParser('plain')))));
  for (const place of [
    `p${text}\n${text} described`,
    `--flag${text} ${text}: ${text} helped\nChoices: ${text}. Default: ${text}.`,
    `${text} titled\n${text} grouped`,
    `${text}, alias: ${text} summed`,
    `p${text} ${text}\n${text} summed\np${text} ${text} [-h]`,
    `\n${text} ended`,
  ]) {
    expect(textOf(html).toLowerCase()).toContain(place.toLowerCase());
  }
});

test('raw text keeps its lines in a block that it cannot close', () => {
  const text = 'one\n```\n\n  <two>';
  const parser = parserWith([['-x', { help: text }]], { epilog: text, formatterClass: RawTextHelpFormatter });
  const blocks = renderer.parse(markdown(parser), {}).filter(({ type }) => type === 'fence');
  expect(blocks.slice(1).map(({ content, level }) => [content, level])).toEqual([
    [`${text}\n`, 2],
    [`${text}\n`, 0],
  ]);
});

test.each<[object, string]>([
  [{ default: '' }, "Default: `''`."],
  [{ default: 'a\nb' }, 'Default: `a\\nb`.'],
  [{ default: [1, 2], nargs: '+', type: 'int' }, 'Default: `1`, `2`.'],
  [{ default: { a: [1] }, type: 'json' }, 'Default: `{"a":[1]}`.'],
  [{ default: new Date(0), type: 'date' }, 'Default: `1970-01-01T00:00:00.000Z`.'],
  [{ default: process.stdout, type: new FileType('w') }, 'Default: `-`.'],
  [{ default: 255, format: (value: number) => value.toString(16) }, 'Default: `ff`.'],
  [{ default: false, action: BooleanOptionalAction }, 'Default: `--no-x`.'],
  [{ choices: new Set([1, 2]), type: 'int', metavar: 'N' }, 'Choices: `1`, `2`.'],
  [{ required: true, deprecated: true }, 'Required. Deprecated.'],
  [{ default: {} }, ''],
  [{ action: 'store_true' }, ''],
  [{ default: 3, help: 'is %(default)s' }, ''],
  [{ choices: ['3'], metavar: 'N', help: 'is %(choices)s' }, ''],
])('the notes of case %#', (options, notes) => {
  const parser = parserWith([['--x', { help: 'x', ...options }]], { formatterClass: ArgumentDefaultsHelpFormatter });
  expect(/^- `--x.*: (?:x|is 3)(?:\\\n {2}(.*))?\n$/m.exec(markdown(parser))![1] ?? '').toBe(notes);
});

test('a long usage is wrapped', () => {
  const parser = parserWith(Array.from({ length: 20 }, (_, index) => [`--o${index}`]));
  const lines = renderer
    .parse(markdown(parser), {})
    .find(({ type }) => type === 'fence')!
    .content.split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(lines.join('').match(/\[--o\d+ O\d+\]/g)).toHaveLength(20);
});

test('headingLevel moves every heading', () => {
  expect(new Set(markdown(sampleParser(), { headingLevel: 4 }).match(/^#+/gm))).toEqual(
    new Set(['####', '#####', '######']),
  );
  expect(() => markdown(parserWith(), { headingLevel: 5 })).toThrow(TypeError);
  expect(() => markdown(parserWith(), { level: 2 } as any)).toThrow(new TypeError("markdown: unknown option 'level'"));
});

test('as MDX, text compiles to no import, export or expression', () => {
  const texts = [...HOSTILE, ...MARKUP, 'import files', "import x from 'y'", 'export data', 'export const a = 1'];
  const program = `import { compile } from '@mdx-js/mdx';
import { readFileSync } from 'node:fs';
const nodesIn = (node) => [[node.type, node.value], ...(node.children ?? []).flatMap(nodesIn)];
const all = [];
for (const page of JSON.parse(readFileSync(0))) await compile(page, { remarkPlugins: [() => (tree) => void all.push(nodesIn(tree))] });
console.log(JSON.stringify(all));`;
  const input = JSON.stringify(texts.map((text) => markdown(hostileParser(text))));
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { input, cwd: ROOT });
  texts.forEach((text, index) => {
    const nodes: string[][] = JSON.parse(`${output}`)[index];
    expect(nodes.filter(([type]) => type.startsWith('mdx'))).toEqual([]);
    expect(nodes).toContainEqual(['text', `${text} described`]);
  });
});
