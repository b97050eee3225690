// Random parsers and command lines for properties of unparsing. They are far more awkward than real ones.
import fc from 'fast-check';
import { Action, ArgumentError, ArgumentParser, BooleanOptionalAction, REMAINDER, SUPPRESS } from '../../src';

export const HOSTILE = [
  ...['', ' ', 'a b', '-', '-x', '--', '--flag', '-O2', '-5', '@x', '+x', '=', 'a=b', "it's", '"q"', '$HOME', '`id`'],
  ...['$(id)', '*', '~', '!!', '#c', 'a;b', 'x\\', 'l1\nl2', 'a\tb', '\r', '\x1b[0m', '{a,b}', 'é', '文件', '😀', '%s'],
];

/** Its value depends on another argument's, at the moment that it runs. */
class Scaled extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = `${values}*${namespace.alpha}`;
  }
}

/** Sets another argument's value too. */
class Preset extends Action {
  constructor(options) {
    super({ ...options, nargs: 0 });
  }
  call(_parser, namespace, _values, optionString) {
    namespace[this.dest] = optionString;
    namespace.beta = 'preset';
  }
}

class Gather extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = [...(namespace[this.dest] ?? []), { values }];
  }
}

const TYPES = {
  none: { words: ['a', 'b', 'go', ...HOSTILE], values: ['a', 'dflt', '-d', ''] },
  int: { type: 'int', words: ['0', '7', '-3', '+5', '1_0'], values: [0, 7, -3] },
  float: { type: 'float', words: ['1.5', '-0', '-0.25', 'nan', 'inf', '-1e999', '1e21'], values: [0.5, -0, -Infinity] },
  json: { type: 'json', words: ['null', '1', '-1', '"x"', '[1,{"a":-0}]'], values: [1, { a: 1 }] },
  plusOne: { type: (word) => word.length + 1, words: ['a', 'abc', '-x', ''], values: [2, 5] },
  pair: { type: (word) => ({ parts: word.split('=') }), words: ['a=b', 'c', '-d=e'], values: [{ parts: ['z'] }] },
};

const FLAGS = [
  ['-a', '--alpha'],
  ['--beta', '-b'],
  ['--gam-ma'],
  ['-d'],
  ['-eta'],
  ['--alps'],
  ['-1'],
  ['-f', '--fig'],
];
const DESTS = ['alpha', 'beta', 'shared', 'one'];
const COMMANDS = ['go', 'stop', 'b'];

/** Makes every choice from a stream of random numbers. */
export class Chooser {
  private at = 0;
  constructor(private readonly numbers: number[]) {}
  below = (limit: number) => (this.numbers[this.at++] ?? 0) % limit;
  oneIn = (odds: number) => this.below(odds) === odds - 1;
  pick = (items: readonly any[]) => items[this.below(items.length)];
  some = (most: number, make: () => any) => Array.from({ length: this.below(most + 1) }, make);
}

/** Drawing the stream from one seed is many times quicker than an array from fast-check. */
export const choosers = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })).map((seed) => () => {
  const next = () => (seed = (seed * 48271) % (2 ** 31 - 1)) >>> 8;
  return new Chooser(Array.from({ length: 600 }, next));
});

function valueOptions(c: Chooser, isPositional: boolean, allowsCustom: boolean) {
  const { type, words, values } =
    TYPES[c.pick(['none', 'none', 'int', 'float', 'json', ...(allowsCustom ? ['plusOne', 'pair'] : [])])];
  const action = c.pick(['store', 'store', 'store', 'append', 'extend', ...(allowsCustom ? [Scaled, Gather] : [])]);
  const nargs =
    action === 'extend'
      ? c.pick(['+', '*', 2])
      : c.pick([undefined, undefined, '?', '*', '+', 1, 2, ...(c.oneIn(3) ? [REMAINDER] : [])]);
  const item = () => (nargs === undefined || nargs === '?' ? c.pick(values) : c.some(2, () => c.pick(values)));
  const options: any = { action, ...(type && { type }), ...(nargs !== undefined && { nargs }) };
  if (nargs === '?' && !isPositional && c.oneIn(2)) options.const = c.pick(values);
  if (c.oneIn(8)) options.default = SUPPRESS;
  else if (c.oneIn(2)) options.default = action === 'append' ? c.some(1, item) : action === Gather ? [] : item();
  if (action === 'store' && nargs === undefined && c.oneIn(6)) options.default = words[0];
  if (!isPositional && c.oneIn(10)) options.allowHyphenValues = true;
  return Object.defineProperty({ options }, 'words', { value: words }); // Hidden, to keep reports short.
}

function flagOptions(c: Chooser, allowsCustom: boolean) {
  const action = c.pick([
    'store_true',
    'store_false',
    'store_const',
    'append_const',
    'count',
    BooleanOptionalAction,
    ...(allowsCustom ? [Preset] : []),
  ]);
  const options: any = { action };
  if (action === 'store_const' || action === 'append_const') options.const = c.pick(['a', 7, true]);
  if (c.oneIn(4))
    options.default = c.oneIn(3)
      ? SUPPRESS
      : ({ count: 1, append_const: ['a'] }[action] ?? (action === 'store_const' ? 'a' : true));
  return { options };
}

/** A parser that Python's argparse could have. */
function argparseSpec(c: Chooser, allowsCustom: boolean, depth = 0, commandOdds = 3): any {
  const groups = c.some(2, () => ({ required: c.oneIn(3) }));
  const firstFlag = c.below(FLAGS.length);
  const options = c
    .some(5, () => undefined)
    .map((_, index) => {
      const argument: any = c.oneIn(3) ? flagOptions(c, allowsCustom) : valueOptions(c, false, allowsCustom);
      argument.names = FLAGS[(firstFlag + index) % FLAGS.length];
      // Only actions that hold the same kind of value share a dest, as in any program that works.
      const holds =
        { append: 'list', extend: 'list', append_const: 'list', count: 'count' }[argument.options.action] ??
        (argument.options.action === Gather ? 'list' : undefined);
      if (holds) argument.options.dest = c.oneIn(2) ? holds : `${holds}${index}`;
      else if (c.oneIn(4)) argument.options.dest = c.pick(DESTS);
      if (groups.length > 0 && c.oneIn(3)) argument.group = c.below(groups.length);
      else if (c.oneIn(10)) argument.options.required = true;
      if (c.oneIn(12)) argument.options.help = SUPPRESS;
      return argument;
    });
  const positionals = c
    .some(3, () => undefined)
    .map((_, index) => {
      const argument: any = valueOptions(c, true, allowsCustom);
      const { action, nargs } = argument.options;
      argument.names = [
        action === 'store' || action === Scaled
          ? ['one', 'two', 'third-one'][index]
          : c.oneIn(3)
            ? 'list'
            : `items${index}`,
      ];
      if (groups.length > 0 && (nargs === '?' || nargs === '*') && c.oneIn(4)) argument.group = c.below(groups.length);
      return argument;
    });
  const commands =
    depth < 2 && c.oneIn(commandOdds)
      ? COMMANDS.slice(0, 1 + c.below(3)).map((name) => ({ name, spec: argparseSpec(c, allowsCustom, depth + 1) }))
      : [];
  return {
    settings: { allowAbbrev: !c.oneIn(4), ...(c.oneIn(6) && { fromfilePrefixChars: '@' }) },
    groups,
    arguments: [...options, ...positionals],
    defaults: c.oneIn(5) ? { [c.pick(['handler', 'beta'])]: c.pick(['h1', 'h2']) } : {},
    commands,
    subparsers: { required: c.oneIn(2), ...(c.oneIn(2) && { dest: c.oneIn(4) ? 'command' : `command${depth}` }) },
  };
}

const isOption = ({ names }) => names[0].startsWith('-');
const canIntermix = (spec) =>
  spec.commands.length === 0 && spec.arguments.every(({ options }) => options.nargs !== REMAINDER);
const globalsOf = (spec) => spec.arguments.filter(({ options }) => options.global);

function destOf(argument, isCamel: boolean): string {
  const { names, options } = argument;
  const name = (names.find((flag) => flag.startsWith('--')) ?? names[0]).replace(/^-+/, '');
  if (isCamel) return options.dest ?? name.replace(/-(.)/g, (_, first) => first.toUpperCase());
  return options.dest ?? (isOption(argument) ? name.replaceAll('-', '_') : name);
}

/** A parser's spec, and those of all its subcommands. */
export const specsIn = (spec) => [spec, ...spec.commands.flatMap((command) => specsIn(command.spec))];

/** The arguments that have this dest, at any level. */
export const ownersOf = (spec, dest: string) =>
  specsIn(spec)
    .flatMap((level) => level.arguments)
    .filter((argument) => destOf(argument, spec.settings.destCase === 'camel') === dest);

function mapOption(c: Chooser, allowsCustom: boolean, depth: number) {
  const { type, words, values } = TYPES[c.pick(['none', 'int', 'json', ...(allowsCustom ? ['plusOne', 'pair'] : [])])];
  const options: any = { action: 'map', ...(type && { type }) };
  if (c.oneIn(3)) options.nargs = c.pick(['+', '*', 2]);
  if (c.oneIn(2)) options.default = c.pick([{}, { k: c.pick(values) }, SUPPRESS]);
  const entries = words.flatMap((word) => ['k', 'j', '1', '-k'].map((key) => `${key}=${word}`));
  const names = c.oneIn(2) ? ['--key-map'] : [`--key-map${depth}`];
  return Object.defineProperty({ names, options }, 'words', { value: entries });
}

/** What a subcommand shares with a global is an author's mistake: it goes, or `conflictHandler` resolves it. */
function settleClashes(c: Chooser, spec, globals: any[], isCamel: boolean): void {
  const clashes = (one) =>
    globals.some((global) => global.names[0] === one.names[0] || destOf(global, isCamel) === destOf(one, isCamel));
  if (spec.arguments.some(clashes) && c.oneIn(3)) spec.settings.conflictHandler = 'resolve';
  else spec.arguments = spec.arguments.filter((one) => !clashes(one));
  for (const global of globals) delete spec.defaults[destOf(global, isCamel)];
}

/** Adds maps, global options, relations, a default command and intermixing, here and below. */
function extend(c: Chooser, spec, allowsCustom: boolean, isCamel: boolean, above: any[] = []): void {
  // Few lines get past positionals to a subcommand.
  if (spec.commands.length > 0 && !c.oneIn(3)) spec.arguments = spec.arguments.filter(isOption);
  if (c.oneIn(3)) spec.arguments.push(mapOption(c, allowsCustom, above.length));
  settleClashes(c, spec, above.flatMap(globalsOf), isCamel);
  const dests = [spec, ...above].flatMap((level) => level.arguments.map((one) => destOf(one, isCamel)));
  for (const argument of spec.arguments) {
    const others = dests.filter((dest) => dest !== destOf(argument, isCamel));
    if (others.length > 0 && c.oneIn(8)) argument.options[c.pick(['requires', 'conflicts'])] = [c.pick(others)];
    if (spec.commands.length > 0 && isOption(argument) && c.oneIn(2)) argument.options.global = true;
  }
  if (canIntermix(spec) && c.oneIn(3)) spec.settings.intermixed = true;
  const isCounted = spec.arguments.every((one) => isOption(one) || typeof one.options.nargs !== 'string');
  if (spec.commands.length > 0 && isCounted && c.oneIn(2)) spec.subparsers.defaultCommand = c.pick(spec.commands).name;
  for (const command of spec.commands) extend(c, command.spec, allowsCustom, isCamel, [...above, spec]);
}

/**
 * A parser as plain data. With `allowsCustom` it has custom converters and actions. Half of them use what argparse
 * does not have.
 */
export function specOf(c: Chooser, allowsCustom: boolean): any {
  const isExtended = c.oneIn(2);
  const spec = argparseSpec(c, allowsCustom, 0, isExtended && c.oneIn(2) ? 1 : 3);
  if (isExtended && c.oneIn(3)) spec.settings.destCase = 'camel';
  if (isExtended) extend(c, spec, allowsCustom, spec.settings.destCase === 'camel');
  return spec;
}

export function build(spec, extra: object = {}, make = (settings) => new ArgumentParser(settings)): any {
  const parser: any = make({ prog: 'p', exitOnError: false, addHelp: false, ...spec.settings, ...extra });
  const groups = spec.groups.map(
    (group, index) => spec.arguments.some((one) => one.group === index) && parser.addMutuallyExclusiveGroup(group),
  );
  for (const { names, options, group } of spec.arguments) (groups[group] ?? parser).addArgument(...names, options);
  parser.setDefaults(spec.defaults);
  const subparsers = spec.commands.length > 0 && parser.addSubparsers(spec.subparsers);
  for (const { name, spec: inner } of spec.commands) {
    build(inner, {}, (settings) => subparsers.addParser(name, { ...settings, aliases: [`${name}2`] }));
  }
  return parser;
}

/** A command line that is often valid for the parser. */
export function argvFor(c: Chooser, spec, globals: any[] = []): string[] {
  const wordsFor = ({ options: { nargs }, words = [] as string[] }) => {
    const count =
      words.length === 0
        ? 0
        : typeof nargs === 'number'
          ? nargs
          : nargs === undefined
            ? 1
            : c.below(nargs === '?' ? 2 : 3) + Number(nargs === '+');
    return Array.from({ length: count }, () => c.pick(c.oneIn(2) ? words : words.slice(0, 2)));
  };
  const chunks = spec.arguments.filter((one) => !isOption(one)).map(wordsFor);
  if (c.oneIn(5)) chunks.splice(c.below(chunks.length + 1), 0, ['--']);
  for (const argument of [...spec.arguments.filter(isOption), ...globals.filter(() => c.oneIn(2))]) {
    for (let times = c.pick([0, 0, 1, 1, 2]) || Number(argument.options.required ?? 0); times > 0; times--) {
      const isNegated = argument.options.action === BooleanOptionalAction && c.oneIn(2);
      const flag = isNegated ? c.pick(argument.names).replace(/^--/, '--no-') : c.pick(argument.names);
      const words = wordsFor(argument);
      chunks.splice(
        c.below(chunks.length + 1),
        0,
        words.length === 1 && c.oneIn(2) ? [`${flag}=${words[0]}`] : [flag, ...words],
      );
    }
  }
  if (c.oneIn(5)) chunks.splice(c.below(chunks.length + 1), 0, c.pick([['--zeta'], ['--zeta', 'z'], ['-a5'], ['z']]));
  const command = spec.commands.length > 0 && !c.oneIn(6) ? c.pick(spec.commands) : undefined;
  if (command === undefined) return chunks.flat();
  const isImplied = command.name === spec.subparsers.defaultCommand && c.oneIn(2);
  const name = isImplied ? [] : [command.name + (c.oneIn(5) ? '2' : '')];
  return [...chunks.flat(), ...name, ...argvFor(c, command.spec, [...globals, ...globalsOf(spec)])];
}

/** A method that the parser supports. */
export function methodFor(c: Chooser, spec): string {
  return c.pick(['parseArgs', 'parseKnownArgs', ...(canIntermix(spec) ? ['parseKnownIntermixedArgs'] : [])]);
}

/** The values and leftovers of a parse, as plain data; undefined for a usage error. */
export function outcome(parser, method: string, argv: string[]) {
  try {
    const result = parser[method](argv);
    const [args, leftovers] = Array.isArray(result) ? result : [result, []];
    return { args, plain: { values: { ...args }, leftovers } };
  } catch (error) {
    if (error instanceof ArgumentError) return undefined;
    throw error;
  }
}
