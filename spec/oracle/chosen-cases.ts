// Corners that the random cases never reach. Many are definitions that have to be refused.
import { PARSER, REMAINDER, SUPPRESS } from '../../src';
import type { Case, Item, Options, Program } from './program';

const arg = (names: string, options: Options = {}): Item => ({ argument: names ? names.split(' ') : [], options });
const commands = (subcommands: Options, programs: Record<string, Partial<Program>>): Item => ({
  subcommands,
  commands: Object.entries(programs).map(([name, rest]) => ({ name, program: { options: {}, items: [], ...rest } })),
});
const parent = (...items: Item[]): Program => ({ options: { prog: 'parent', addHelp: false }, items });

function chosen(items: Item[], lines: string[] = [''], options: Options = {}, parents: Program[] = []): Case {
  return {
    program: { options: { prog: 'p', ...options }, parents, items },
    lines: lines.map((line) => (line ? line.split(' ') : [])),
    widths: [80, 30, 1],
  };
}

const ACTIONS = `store store_const store_true store_false append append_const extend count help
  BooleanOptionalAction Trace missing`.split(/\s+/);
const EXTRAS: Options[] = [
  ...[{}, { nargs: 0 }, { nargs: 1 }, { nargs: '?' }, { nargs: '+' }, { const: 'c' }, { const: 'c', nargs: '?' }],
  ...[{ type: 'str' }, { choices: ['a'] }, { metavar: 'M' }, { required: true }, { required: false }, { dest: 'd' }],
  ...[{ deprecated: true }, { version: '1' }, { unknown: 1 }],
];
const NARGS = [null, '?', '*', '+', REMAINDER, PARSER, SUPPRESS, 1, 2, 3];
const METAVARS = [[], ['A'], ['A', 'B'], ['A', 'B', 'C']];
const ODD_FLAGS = ['-', '--', '---', '- --x', '-x -', '-x y', 'x y', 'x -y', '--a.b', '--a=b', '-= -x', '-x -x', '-😀'];
const HELP_TEXTS = [
  ...['%(dest)s %(metavar)s %(nargs)s %(const)s', '%(choices)s', '%(type)s', '%(default)5.1f|%(default)-4d|'],
  ...['%(default)03d %(default)x', '%(default)e %(default)o %(default)X %(default)g'],
  ...['%(default)+d %(default) d', '%(const)r %(prog)r', '%(prog)10s|%(prog).0s|', '%%(default)s', '%%%%'],
  ...['%(missing)s', '%(prog)d', '%Y-%m-%d', '%(default)z'],
  ...['no\u00a0break '.repeat(9), 'tab\there', 'form\ffeed\vand more', 'a\r\nb', '\n'],
];

export const CHOSEN_CASES: Case[] = [
  ...ACTIONS.flatMap((action) =>
    EXTRAS.flatMap((extra) => ['--x', 'x'].map((name) => chosen([arg(name, { action, ...extra })], ['', '--x', 'a']))),
  ),
  ...NARGS.flatMap((nargs) =>
    METAVARS.flatMap((metavar) =>
      (nargs === SUPPRESS ? ['--x'] : ['--x', 'x']).map((name) => chosen([arg(name, { nargs, metavar })])),
    ),
  ),
  ...['x', '', 1.5, '1'].map((nargs) => chosen([arg('--x', { nargs })])),
  ...ODD_FLAGS.flatMap((flags) =>
    [{}, { dest: 'd' }].map((options) =>
      chosen([arg(flags, options)], ['- 1', '-- 1', '--- 1', '--a=b 1', '--a=b=1', '--a.b 1', '-=1', '-😀1', '-x 1']),
    ),
  ),
  ...HELP_TEXTS.flatMap((help) =>
    [{}, { formatterClass: 'RawTextHelpFormatter' }].map((options) => {
      const fields = { type: 'int', default: 26, nargs: '?', const: 'c', metavar: 'M', choices: [1, 26], help };
      return chosen([arg('--x', fields)], [], options);
    }),
  ),
  ...[0, -7, 0.00001234, 1234567.891, 100000, 999999.9, -1.126].map((value) => {
    const help = 'd 05d +i .2f 08.2f -8.1f e .0e .2E g .3g .0g G'.replace(/\S+/g, '%(default)$&|');
    return chosen([arg('--x', { default: value, help })]);
  }),
  ...['100%', '100%% %(prog)s', '%%', ' ', 'a\n\n\n\nb\n\n'].flatMap((text) => [
    chosen([{ group: { title: text, description: text }, items: [arg('x')] }], [], { description: text, epilog: text }),
    chosen([arg('x')], [], { description: text, formatterClass: 'RawDescriptionHelpFormatter' }),
  ]),
  ...['', ' ', 'a b', '100%'].map((prog) => chosen([arg('x'), commands({}, { a: {} })], [''], { prog })),
  ...['', '%(prog)s %%', '\n%(prog)s\n\n\n'].map((usage) => chosen([commands({}, { a: {} })], [''], { usage })),
  ...['a\nb', 'a  b', ' a ', '[]', '()', '[a] [b]', '(a) | (b)', SUPPRESS].map((metavar) =>
    chosen([arg('--x', { metavar }), arg('y', { metavar }), arg('--a-long-flag', { metavar, nargs: '?' })]),
  ),
  ...['abc', [], [''], ['a b', "it's"]].map((choices) =>
    chosen([arg('--x', { choices }), arg('y', { choices, nargs: '*' })], ['', 'a', 'ab', '--x=', '--x bc']),
  ),
  chosen([arg('', { dest: 'x' })], ['', 'a']),
  chosen([arg('')]),
  chosen([{ argument: [''], options: {} }], ['', 'a']),
  chosen([arg('--x', { dest: SUPPRESS })], ['', '--x 1']),
  chosen([arg('--x', { type: 'int', default: 'bad' })], ['', '--x 1']),
  chosen([arg('--x', { type: 'int' }), { defaults: { x: '3' } }, arg('--y', { dest: 'x' })], ['', '--y 3']),
  chosen([arg('--x', { type: 'missing' })]),
  chosen([arg('--no-x', { action: 'BooleanOptionalAction' })]),
  chosen([arg('-x +y --z', { action: 'BooleanOptionalAction' })], ['+y', '++no-y', '--no-z'], { prefixChars: '-+' }),
  chosen([arg('-h')]),
  chosen([arg('-h')], ['-h 1', '--help'], { conflictHandler: 'resolve' }),
  chosen([arg('-1'), arg('-1 -x'), arg('y', { nargs: '?' })], ['-2'], { conflictHandler: 'resolve' }),
  chosen([], [], { conflictHandler: 'ignore' }),
  chosen([], ['', 'a'], { addHelp: false }),
  chosen([arg('+-x'), arg('-+y'), arg('+z', { action: 'count' })], ['+- 1', '+z-x', '+z+z'], { prefixChars: '+-' }),
  chosen([{ group: { argumentDefault: 'g' }, items: [arg('--x'), { exclusive: {}, items: [arg('--y')] }] }]),
  chosen([arg('--x'), { group: { conflictHandler: 'resolve' }, items: [arg('--x', { dest: 'y' })] }], ['--x 1']),
  chosen([{ group: { title: SUPPRESS, description: SUPPRESS }, items: [arg('--x')] }], [], { epilog: SUPPRESS }),
  chosen([{ group: {}, items: [{ group: {}, items: [] }] }]),
  chosen([{ exclusive: {}, items: [{ exclusive: {}, items: [] }] }]),
  chosen([{ exclusive: {}, items: [arg('x')] }]),
  chosen([{ exclusive: {}, items: [arg('--x', { required: true })] }]),
  chosen([{ exclusive: {}, items: [arg('--x', { default: '1' }), arg('--y')] }], ['--x 1 --y 1', '--x 1 --x 2']),
  chosen([{ exclusive: { required: true }, items: [arg('--x', { help: SUPPRESS })] }]),
  chosen([commands({}, {})], ['', 'a']),
  chosen([commands({ required: true }, {})]),
  chosen([commands({}, { a: {} }), commands({}, { b: {} })]),
  chosen([commands({}, { a: { options: { aliases: ['b'] } }, b: {} })]),
  chosen([commands({}, { a: {}, b: { options: { aliases: ['a'] } } })]),
  chosen([commands({}, { a: { options: { help: '%(missing)s' } } })]),
  chosen([commands({ help: '%(choices)s' }, { a: {}, b: { options: { help: null } } })]),
  chosen([commands({ title: null }, { a: {} })]),
  chosen([commands({ description: null }, { a: {} })]),
  chosen([commands({ prog: '' }, { '-a': {}, '--': {}, '': {} })], ['-a', '-- -a', '-- --', '-- -- --']),
  chosen([commands({}, { a: { options: { prog: 'own' } } })], ['a b', 'a -h']),
  chosen([], ['a', 'a b'], {}, [parent(commands({ dest: 'c' }, { a: { items: [arg('x')] } }))]),
  chosen([], [''], {}, [parent(arg('--x')), parent(arg('--x'))]),
  chosen([], [''], {}, [{ options: {}, items: [] }]),
  chosen([], ['+x 1', '-h'], {}, [{ options: { prefixChars: '+' }, items: [arg('+x')] }]),
  chosen([], [''], {}, [parent({ group: { title: 'options' }, items: [arg('--x')] })]),
  chosen([], [''], {}, [parent({ group: {}, items: [arg('--x')] }, { group: {}, items: [arg('--y')] })]),
  chosen([{ defaults: { x: 'child' } }], [''], {}, [parent(arg('--x'), { defaults: { x: 'parent', y: 1 } })]),
];
