// Random parsers and command lines for properties of unparsing. They are far more awkward than real ones.
import { ArgumentError, ArgumentParser, BooleanOptionalAction } from '../../src';
import { argparseSpec } from './argparse-specs';
import type { Chooser } from './chooser';
import { addNodeFeatures, canIntermix, extend, globalsOf, hasCamelDests, isOption } from './extended-specs';

export { HOSTILE } from './argparse-specs';
export { type Chooser, choosers } from './chooser';
export { ownersOf, specsIn } from './extended-specs';

/**
 * A parser as plain data. With `allowsCustom` it has custom converters and actions. A third of them have only what
 * argparse has, and a third have everything, half of those in Node's style.
 */
export function specOf(c: Chooser, allowsCustom: boolean): any {
  const richness = c.below(3);
  const spec = argparseSpec(c, allowsCustom, 0, richness > 0 && c.oneIn(2) ? 1 : 3);
  if (richness === 0) return spec;
  if (c.oneIn(3)) spec.settings.destCase = 'camel';
  if (richness === 2 && c.oneIn(2)) spec.settings.style = 'node';
  extend(c, spec, allowsCustom, hasCamelDests(spec));
  if (richness === 2) addNodeFeatures(c, spec, spec.settings.style === 'node');
  return spec;
}

const settingsOf = (spec) => ({ prog: 'p', exitOnError: false, addHelp: false, ...spec.settings });

export function build(spec, extra: object = {}, make = (settings) => new ArgumentParser(settings)): any {
  return fill(make({ ...settingsOf(spec), ...extra }), spec);
}

function fill(parser, spec) {
  const groups = spec.groups.map(
    (group, index) => spec.arguments.some((one) => one.group === index) && parser.addMutuallyExclusiveGroup(group),
  );
  for (const { names, options, group } of spec.arguments) (groups[group] ?? parser).addArgument(...names, options);
  parser.setDefaults(spec.defaults);
  const subparsers = spec.commands.length > 0 && parser.addSubparsers(spec.subparsers);
  for (const { name, spec: inner, group, hasLoader } of spec.commands) {
    const options = { ...settingsOf(inner), aliases: [`${name}2`], ...(group && { group }) };
    if (hasLoader) subparsers.addParser(name, { ...options, load: () => (command) => fill(command, inner) });
    else fill(subparsers.addParser(name, options), inner);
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
  const after = spec.arguments.find(({ options }) => options.nargs === '--');
  const chunks = spec.arguments.filter((one) => !isOption(one) && one !== after).map(wordsFor);
  if (c.oneIn(5) && !after) chunks.splice(c.below(chunks.length + 1), 0, ['--']);
  for (const argument of [...spec.arguments.filter(isOption), ...globals.filter(() => c.oneIn(2))]) {
    for (let times = c.pick([0, 0, 1, 1, 2]) || Number(argument.options.required ?? 0); times > 0; times--) {
      const isNegated = argument.options.action === BooleanOptionalAction && c.oneIn(2);
      const flag = isNegated ? c.pick(argument.names).replace(/^--/, '--no-') : c.pick(argument.names);
      const words = argument.takesTruth && c.oneIn(2) ? [c.pick(['false', 'false', 'true'])] : wordsFor(argument);
      chunks.splice(
        c.below(chunks.length + 1),
        0,
        words.length === 1 && (argument.takesTruth || c.oneIn(2)) ? [`${flag}=${words[0]}`] : [flag, ...words],
      );
    }
  }
  if (c.oneIn(spec.arguments.some(({ options }) => options.action === 'leftovers') ? 2 : 5))
    chunks.splice(c.below(chunks.length + 1), 0, c.pick([['--zeta'], ['--zeta', 'z'], ['-a5'], ['z']]));
  const command = spec.commands.length > 0 && !c.oneIn(6) ? c.pick(spec.commands) : undefined;
  const end = after && !c.oneIn(3) ? ['--', ...wordsFor(after)] : [];
  if (command === undefined) return [...chunks.flat(), ...end];
  const isImplied = command.name === spec.subparsers.defaultCommand && c.oneIn(2);
  const name = isImplied ? [] : [command.name + (c.oneIn(5) ? '2' : '')];
  return [...chunks.flat(), ...name, ...argvFor(c, command.spec, [...globals, ...globalsOf(spec)]), ...end];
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
