// Random programs and lines that are far more awkward than real ones. Few names, so that they often collide.
import fc from 'fast-check';
import { PARSER, REMAINDER, SUPPRESS } from '../../src';
import type { Case, Item, Options, Program } from './program';

// Each is written with `-`, which stands for any of the parser's prefix characters.
const FLAGS = `-a -b -c -f -x -é -1 -2x -.5 -ab -abc -fo -foo -foo-bar --a --ab --foo --foobar --foo-bar --fog --bar
  --no-bar --x --1 ---x --long-enough-to-need-a-line`.split(/\s+/);
const NAMES = ['one', 'two', 'foo', 'a', 'in.file', 'a_positional_with_a_long_name'];
const COMMANDS = ['run', 'rm', 'a', '1.5', 'a_command_with_a_long_name'];
const VALUES = ['a', 'b', '1', '2', '1', '2', '3', '-1', '1.5', 'run'];
const ODD_WORDS = ['--', '--', '--', '-', '', ' ', '-z', '--zz', '--zz=1', '-2.5', '-1e3', '-1x', '-.', '-a b', '- a'];
const MORE_ODD_WORDS = ['--foo b', '--foo=a b', '=', '-=', '--=', '--=a', '---', '+', '++', '+z', "it's", '-h', '--he'];
const TEXTS = [
  'short',
  '',
  ' ',
  'run %(prog)s at 100%% of its speed',
  'a sentence that is long enough to be wrapped more than once when the terminal is narrow, and then some',
  '  two lines,\n    the second indented\n\n\nand a paragraph\n',
  `one ${'unbreakable'.repeat(7)} word`,
];

/** Choices drawn from a stream of random numbers. */
class Dice {
  constructor(private readonly numbers: Iterator<number>) {}
  below = (limit: number): number => this.numbers.next().value % limit;
  chance = (percent: number) => this.below(100) < percent;
  pick = <T>(choices: readonly T[]): T => choices[this.below(choices.length)];
  some = <T>(least: number, most: number, make: () => T): T[] =>
    Array.from({ length: least + this.below(most - least + 1) }, make);
  /** Options, each with its chance in percent and its possible values. */
  options = (table: Record<string, [number, unknown[]]>): Options =>
    Object.fromEntries(
      Object.entries(table).flatMap(([key, [percent, values]]) =>
        this.chance(percent) ? [[key, this.pick(values)]] : [],
      ),
    );
}

/** What a parser's arguments are drawn within. */
interface Scope {
  prefixChars: string;
  /** The flags that are taken; undefined if they may be taken again. */
  taken: Set<string> | undefined;
}

function valueOptions(dice: Dice, nargs: unknown[]): Options {
  const options = dice.options({
    action: [30, ['append', 'extend', 'Trace', 'Trace']],
    nargs: [65, nargs],
    type: [15, ['int', 'int', 'float', 'str']],
    default: [25, ['1', 'b', 7, null, SUPPRESS, ['a', 'z']]],
    metavar: [15, ['M', 'M', 'A B', '[K=]V', '(x|y)']],
  });
  if (options.action === 'append' || options.action === 'extend') {
    if (options.default !== SUPPRESS && !Array.isArray(options.default)) delete options.default;
    if (options.action === 'extend' && [undefined, '?', SUPPRESS].includes(options.nargs)) options.nargs = '+';
  }
  if (options.nargs === '?') Object.assign(options, dice.options({ const: [50, ['2', 'c', 9, SUPPRESS]] }));
  if (dice.chance(10) && options.type !== 'float') options.choices = options.type === 'int' ? [1, 2] : ['a', 'b', '1'];
  if (dice.chance(8)) {
    const count = typeof options.nargs === 'number' ? options.nargs : '*+'.includes(options.nargs) ? 2 : 1;
    options.metavar = ['X', 'Y', 'Z'].slice(0, count);
  }
  return options;
}

const describe = (dice: Dice) => dice.options({ help: [60, [...TEXTS, SUPPRESS]], deprecated: [4, [true]] });

function option(dice: Dice, { prefixChars, taken }: Scope, mayBeRequired: boolean): Item[] {
  const prefix = dice.pick([...prefixChars]);
  const drawn = dice.some(1, 2, () => dice.pick(FLAGS).replace(/^-+/, (dashes) => prefix.repeat(dashes.length)));
  const flags = [...new Set(drawn)].filter((flag) => !taken?.has(flag));
  for (const flag of flags) taken?.add(flag);
  const options: Options = dice.chance(55)
    ? valueOptions(dice, ['?', '?', '*', '*', '+', '+', 1, 2, 3, REMAINDER, PARSER, SUPPRESS])
    : dice.pick([
        { action: 'store_true' },
        { action: 'store_false' },
        { action: 'store_const', const: 'k' },
        { action: 'append_const', const: 5 },
        { action: 'count' },
        { action: 'Trace', nargs: 0 },
        // Other long flags have a negative here and in CPython 3.15, but none in 3.14.
        { action: flags.every((flag) => /^--|^..$/.test(flag)) ? 'BooleanOptionalAction' : 'count' },
      ]);
  const more = dice.options({ dest: [10, ['foo', 'one']], required: [mayBeRequired ? 4 : 0, [true]] });
  return flags.length > 0 ? [{ argument: flags, options: { ...options, ...more, ...describe(dice) } }] : [];
}

function positional(dice: Dice, isExclusive: boolean): Item {
  const options = valueOptions(dice, ['?', '?', '?', '*', '*', '*', '+', '+', 1, 2, REMAINDER, PARSER]);
  if (isExclusive)
    Object.assign(options, { nargs: dice.pick(['?', '*']), action: 'store', const: null, metavar: null });
  return { argument: [dice.pick(NAMES)], options: { ...options, ...describe(dice) } };
}

function items(dice: Dice, scope: Scope, within: 'parser' | 'group' | 'exclusive'): Item[] {
  const draw = (): Item[] => {
    const roll = dice.below(100);
    if (roll < 30 && (within !== 'exclusive' || roll < 15)) return [positional(dice, within === 'exclusive')];
    if (roll < 80 || within === 'exclusive') return option(dice, scope, within !== 'exclusive');
    if (roll < 90) {
      // CPython goes on naming a member that has lost all its flags, and cannot format a group without members.
      const exclusive = { required: scope.taken !== undefined && dice.chance(20) };
      const members = items(dice, scope, 'exclusive');
      return members.length > 0 ? [{ exclusive, items: members }] : [];
    }
    if (roll < 96 && within === 'parser') {
      const group = dice.options({ title: [85, ['extras', 'more']], description: [40, TEXTS] });
      return [{ group, items: items(dice, scope, 'group') }];
    }
    return [{ defaults: { [dice.pick(['foo', 'one', 'other'])]: dice.pick(['2', 4, null, ['q']]) } }];
  };
  return dice.some(1, within === 'parser' ? 6 : 3, draw).flat();
}

function subcommands(dice: Dice, depth: number, needsProg: boolean): Item {
  const options = dice.options({
    dest: [60, ['command', 'foo']],
    required: [30, [true]],
    title: [20, ['commands']],
    description: [10, TEXTS],
    metavar: [15, ['COMMAND']],
    help: [30, [...TEXTS, SUPPRESS]],
    prog: [needsProg ? 100 : 5, ['other']],
  });
  const commands = [...new Set(dice.some(1, 3, () => dice.pick(COMMANDS)))].map((name) => {
    const command = program(dice, depth + 1);
    const extras = dice.options({ aliases: [25, [[`${name}2`]]], help: [50, TEXTS], deprecated: [5, [true]] });
    return { name, program: { ...command, options: { ...command.options, ...extras } } };
  });
  return { subcommands: options, commands };
}

function program(dice: Dice, depth: number): Program {
  const options = dice.options({
    prog: [depth === 0 ? 100 : 0, ['p', 'p', 'a_program_with_quite_a_long_name']],
    prefixChars: [15, ['+', '-+', '+-', '/-']],
    allowAbbrev: [15, [false]],
    addHelp: [20, [false]],
    conflictHandler: [15, ['resolve']],
    argumentDefault: [8, [SUPPRESS, SUPPRESS, '3']],
    suggestOnError: [10, [true]],
    usage: [4, ['%(prog)s [options]', 'one\n  two', SUPPRESS]],
    description: [25, TEXTS],
    epilog: [15, TEXTS],
    formatterClass: [30, ['RawTextHelpFormatter', 'RawDescriptionHelpFormatter', 'ArgumentDefaultsHelpFormatter']],
  });
  const { prefixChars = '-', conflictHandler } = options;
  const scope: Scope = { prefixChars, taken: conflictHandler ? undefined : new Set() };
  const parent = (): Program => ({
    options: { addHelp: false, prefixChars, conflictHandler: conflictHandler ?? 'error' },
    items: items(dice, scope, 'parser'),
  });
  const parents = dice.chance(12) ? dice.some(1, 2, parent) : [];
  const own = items(dice, scope, 'parser');
  if (depth < 2 && dice.chance(25)) {
    // A derived prog draws exclusive positionals, which later 3.14 releases do differently.
    const item = subcommands(dice, depth, JSON.stringify([parents, own]).includes('"action":"store"'));
    own.splice(dice.chance(70) ? own.length : dice.below(own.length + 1), 0, item);
  }
  return { options, parents, items: own };
}

/** The arguments and subcommands of a program, out of their groups and parents. */
function leavesOf({ parents = [], items }: Pick<Program, 'parents' | 'items'>): Item[] {
  return [...parents.flatMap(leavesOf), ...items.flatMap((item) => ('items' in item ? leavesOf(item) : item))];
}

function valuesFor(dice: Dice, { nargs, action }: Options): string[] {
  if (/^(store_|append_|count|Boolean)/.test(action) || nargs === SUPPRESS) return [];
  const [least, most] = typeof nargs === 'string' ? [nargs === '+' ? 1 : 0, nargs === '?' ? 1 : 3] : [nargs, nargs];
  return dice.some(least ?? 1, most ?? 1, () => dice.pick(VALUES));
}

/** One use of an option: in full, abbreviated, negated, clustered, or with its value attached. */
function use(dice: Dice, { argument, options }: any, flags: string[]): string[] {
  let flag: string = dice.pick(argument);
  const values = valuesFor(dice, options);
  if (options.action === 'BooleanOptionalAction' && dice.chance(50)) flag = flag.replace(/^--/, '--no-');
  if (dice.chance(15)) flag = flag.slice(0, 2 + dice.below(flag.length));
  if (dice.chance(15)) flag = dice.some(1, 2, () => dice.pick(flags).slice(1, 2)).reduce(join, flag[0]) + flag.slice(1);
  if (dice.chance(values.length > 0 ? 25 : 4)) flag += dice.pick(['=', '=', '']) + (values.shift() ?? '');
  return [flag, ...values];
}

const join = (left: string, right: string) => left + right;

/** A line that fits the program, apart from some noise. */
function line(dice: Dice, definition: Program): string[] {
  const leaves = leavesOf(definition);
  const isOption = (item: any) => item.argument && !NAMES.includes(item.argument[0]);
  const options = leaves.filter(isOption);
  const flags = options.flatMap((item: any) => item.argument);
  const pieces = leaves.flatMap((item): string[][] => {
    if ('argument' in item) return isOption(item) ? [] : valuesFor(dice, item.options).map((value) => [value]);
    if (!('commands' in item) || dice.chance(10)) return [];
    const { name, program } = dice.pick(item.commands);
    return [[dice.chance(15) ? `${name}2` : name, ...line(dice, program)]];
  });
  const uses = options.length > 0 ? dice.some(0, 3, () => use(dice, dice.pick(options), flags)) : [];
  for (const words of uses) pieces.splice(dice.below(pieces.length + 1), 0, words);
  const words = pieces.flat();
  while (dice.chance(40)) {
    const noise = dice.pick(dice.pick([ODD_WORDS, ODD_WORDS, ODD_WORDS, MORE_ODD_WORDS, VALUES, FLAGS]));
    words.splice(dice.below(words.length + 1), dice.chance(20) ? 1 : 0, noise);
  }
  return words;
}

const anyDice = fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => new Dice(numbers));

export const randomCase = anyDice.map((dice): Case => {
  const definition = program(dice, 0);
  return {
    program: definition,
    lines: dice.some(8, 8, () => line(dice, definition)),
    widths: [80, 10 + dice.below(130)],
    color: dice.chance(15),
  };
});

/** Gives most arguments with words a converter of the author's. Each notes its calls, and one replaces files. */
function addConverters(dice: Dice, definition: Program): void {
  for (const item of leavesOf(definition)) {
    if ('commands' in item) for (const command of item.commands) addConverters(dice, command.program);
    if (!('argument' in item) || /^(store_|append_|count|Boolean)/.test(item.options.action)) continue;
    if (item.options.choices) item.options.choices = [1, 3];
    item.options.type = item.options.choices ? 'length' : dice.pick(['length', 'absolute', 'fresh', 'fresh', 'int']);
  }
}

export const convertingCase = anyDice.map((dice): Case => {
  const definition = program(dice, 0);
  addConverters(dice, definition);
  return {
    program: definition,
    lines: dice.some(3, 3, () => line(dice, definition)),
    widths: [],
    files: { a: 'first', 1: 'second', run: 'third' },
  };
});

/** Nothing but the sharing of words: positionals of every `nargs` in a row, two options, and many a `--`. */
export const crowdedCase = anyDice.map((dice): Case => {
  const traced = (name: string, choices: unknown[]): Item => ({
    argument: [name],
    options: { action: 'Trace', nargs: dice.pick(choices) },
  });
  const nargs = [null, '?', '*', '+', 2, REMAINDER, PARSER];
  const positionals = ['a', 'b', 'c', 'd', 'e'].slice(dice.below(5)).map((name) => traced(name, nargs));
  let count = 0;
  const word = () => (dice.chance(55) ? `w${count++}` : dice.pick(['--', '--', '-f', '-x', '-z', '-x1', '-fx']));
  return {
    program: { options: { prog: 'p' }, items: [...positionals, traced('-f', [0]), traced('-x', [...nargs, SUPPRESS])] },
    lines: dice.some(12, 12, () => dice.some(0, 8, word)),
    widths: [],
  };
});

const NUMBER_PIECES = [...'0017__..eE+-- \t\n\x1c\u00a0\u2003\ufeff٣３²𝟗,x', 'inf', 'Infinity', 'nan', '0x', '1_0'];
const TEXT_PIECES = [...'aabbcdeA\'"\\\n\t\r\0\x7f\x85\u00a0\u00adé\u200b\u2028文😀\u{e0001}'];

/** How single words are read and reported: as numbers, in quotes, and as slips of a choice. */
export const spellingCase = anyDice.map((dice): Case => {
  const word = (pieces: string[], most: number) => dice.some(1, most, () => dice.pick(pieces)).join('');
  const name = () => word([...'abcde'], 7);
  const items = [
    { argument: ['--int'], options: { type: 'int' } },
    { argument: ['--float'], options: { type: 'float' } },
    { argument: ['--choice'], options: { choices: dice.some(1, 5, name) } },
    { argument: ['rest'], options: { nargs: '*' } },
  ];
  const lines = dice.some(3, 3, () => [
    [`--int=${word(NUMBER_PIECES, 4)}`],
    [`--float=${word(NUMBER_PIECES, 4)}`],
    [`-${word(NUMBER_PIECES, 3)}`],
    [`--choice=${dice.chance(70) ? name() : word(TEXT_PIECES, 5)}`],
  ]);
  return { program: { options: { prog: 'p', suggestOnError: true }, items }, lines: lines.flat(), widths: [] };
});
