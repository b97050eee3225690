// Adds to a random parser what Python's argparse does not have.
import { join } from 'node:path';
import { BooleanOptionalAction, REMAINDER, SUPPRESS } from '../../src';
import { TYPES, withWords } from './argparse-specs';
import type { Chooser } from './chooser';

export const isOption = ({ names }) => names[0].startsWith('-');
export const canIntermix = (spec) =>
  spec.commands.length === 0 && spec.arguments.every(({ options }) => options.nargs !== REMAINDER);
export const globalsOf = (spec) => spec.arguments.filter(({ options }) => options.global);

export function destOf(argument, isCamel: boolean): string {
  const { names, options } = argument;
  const name = (names.find((flag) => flag.startsWith('--')) ?? names[0]).replace(/^-+/, '');
  if (isCamel) return options.dest ?? name.replace(/-(.)/g, (_, first) => first.toUpperCase());
  return options.dest ?? (isOption(argument) ? name.replaceAll('-', '_') : name);
}

/** A parser's spec, and those of all its subcommands. */
export const specsIn = (spec) => [spec, ...spec.commands.flatMap((command) => specsIn(command.spec))];

export const hasCamelDests = ({ settings }) => settings.destCase === 'camel' || settings.style === 'node';

/** The arguments that have this dest, at any level. */
export const ownersOf = (spec, dest: string) =>
  specsIn(spec)
    .flatMap((level) => level.arguments)
    .filter((argument) => destOf(argument, hasCamelDests(spec)) === dest);

function mapOption(c: Chooser, allowsCustom: boolean, depth: number) {
  const { type, words, values } = TYPES[c.pick(['none', 'int', 'json', ...(allowsCustom ? ['plusOne', 'pair'] : [])])];
  const options: any = { action: 'map', ...(type && { type }) };
  if (c.oneIn(3)) options.nargs = c.pick(['+', '*', 2]);
  if (c.oneIn(2)) options.default = c.pick([{}, { k: c.pick(values) }, SUPPRESS]);
  const entries = words.flatMap((word) => ['k', 'j', '1', '-k'].map((key) => `${key}=${word}`));
  const names = c.oneIn(2) ? ['--key-map'] : [`--key-map${depth}`];
  return withWords({ names, options }, entries);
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
export function extend(c: Chooser, spec, allowsCustom: boolean, isCamel: boolean, above: any[] = []): void {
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

/** Whether the argument holds one flat list or a map. */
const collects = ({ options: { action } }) => ['append', 'extend', 'append_const', 'map'].includes(action);

function addDelimiter(c: Chooser, argument): void {
  const { options, words } = argument;
  if (!['store', 'append', 'extend', 'map'].includes(options.action)) return;
  if (![undefined, '*', '+'].includes(options.nargs)) return;
  options.delimiter = c.pick([',', ',', ':']);
  if (options.action !== 'map' && options.default !== undefined && options.default !== SUPPRESS)
    options.default = [options.default].flat(2);
  const joined = (...items: string[]) => items.join(options.delimiter);
  withWords(argument, [words[0], joined(words[1], words[0]), ...words, joined(c.pick(words), c.pick(words)), '']);
}

/** An option with a dest of its own, so that it only ever gets these paths. Nothing writes to them. */
function roleOption(c: Chooser, depth: number) {
  const role = c.pick(['input', 'output']);
  const names = role === 'input' ? ['chooser.ts', 'setup.ts'] : ['never-written', 'never written too'];
  const words = names.map((name) => join(__dirname, name));
  const options = { role, action: c.pick(['store', 'append']) };
  return withWords({ names: [`--${role}${depth}`], options }, words);
}

/** Adds delimiters, `merge`, `role`, the words after `--`, leftovers, and groups and loaders of commands. */
export function addNodeFeatures(c: Chooser, spec, isNode: boolean, depth = 0): void {
  if (isNode && !c.oneIn(4)) delete spec.settings.allowAbbrev;
  for (const argument of spec.arguments) {
    if (argument.words && c.oneIn(5)) addDelimiter(c, argument);
    if (collects(argument) && c.oneIn(3)) argument.options.merge = true;
    if (isNode && !argument.words && typeof argument.options.action === 'string') argument.takesTruth = true;
    if (isNode && argument.options.action === BooleanOptionalAction) argument.takesTruth = true;
  }
  if (c.oneIn(6)) spec.arguments.push(roleOption(c, depth));
  if (c.oneIn(5)) {
    const { type, words } = TYPES[c.pick(['none', 'none', 'int'])];
    const argument = withWords({ names: [`after${depth}`], options: { nargs: '--', ...(type && { type }) } }, words);
    spec.arguments.splice(c.below(spec.arguments.length + 1), 0, argument);
  }
  if (c.oneIn(6)) spec.arguments.push({ names: [`others${depth}`], options: { action: 'leftovers' } });
  for (const command of spec.commands) {
    if (c.oneIn(3)) command.group = c.pick(['first', 'second']);
    if (c.oneIn(2)) command.hasLoader = true;
    addNodeFeatures(c, command.spec, isNode, depth + 1);
  }
}
