// What the keys of a config file mean to a parser.
import type { Action } from '../../model/actions/action';
import { COMMANDS, DEFINITION, type Definition } from '../../model/definition';
import { isLongFlag, withoutPrefix } from '../../model/naming';
import { isCustom, isSteering, traitsOf } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { takesObject, timesOf, truthOf, type Use, usesOf, withNumbers, WrongShape } from './outside-value';

export { COMMENT_KEYS } from '../../values/json';

/** What one key sets. */
export interface Meaning {
  readonly actions: readonly Action[];
  /** The dest or flag in camelCase, which all its spellings have in common. */
  readonly name: string;
  /** The flag that the key names; undefined if it names a dest. */
  readonly flag?: string;
  /** Whether the key is another spelling of a dest or flag, such as `maxJobs`. */
  readonly isRespelt?: boolean;
  /** The occurrences that a value under this key stands for. */
  uses(value: unknown): Use[];
}

/** The keys of one parser. */
export interface Keys {
  /** Dests, long flags with and without their prefix, and their other spellings. */
  readonly meanings: ReadonlyMap<string, Meaning>;
  /** The subcommands, whose keys go in an object under a name or alias. */
  readonly sections: ReadonlyMap<string, Definition>;
  /** Where an object holds the rest of dotted keys: `a` and `a.b` for `a.b.c`. */
  readonly branches: ReadonlySet<string>;
}

function inCamelCase(name: string): string {
  return name.replace(/(?<=[^-_.])[-_]([^-_.])/gu, (_, letter: string) => letter.toUpperCase());
}

/** How often a counting flag has to be given to reach a value. */
function stepsUpTo(action: Action, value: unknown): number {
  const start = Number(action.default) || 0;
  const steps = timesOf(value) - start;
  if (steps < 0) throw new WrongShape(`a count cannot be below its default of ${start}`);
  return steps;
}

/** Under a dest, the value is what the dest should hold, so it picks the flag that stores it. */
function usesForDest(
  reader: Definition,
  actions: readonly Action[],
  value: unknown,
  asFlag: Meaning | undefined,
): Use[] {
  const givesConst = (action: Action): boolean => traitsOf(action).gives === 'const';
  const withConst = (effect: 'replaces' | 'adds', wanted: unknown): Action | undefined =>
    actions.find(
      (one) => givesConst(one) && traitsOf(one).effect === effect && sameValue(one.const, withNumbers(wanted)),
    );
  const others = actions.filter((action) => !givesConst(action));
  const isSwitch = others.length === 0 && actions.every((action) => typeof action.const === 'boolean');
  const wanted = isSwitch ? truthOf(value) : value;

  const flags =
    Array.isArray(value) && !withConst('replaces', value)
      ? value.map((item) => withConst('adds', item))
      : [withConst('replaces', wanted)];
  if (flags.length > 0 && flags.every((flag) => flag !== undefined))
    return flags.flatMap((flag) => usesOf(flag, true, false));
  if (others.length > 0) {
    const [action] = others;
    const flag = asFlag?.actions[0] === action && isCustom(action) ? asFlag.flag : undefined;
    return usesOf(action, traitsOf(action).builds === 'count' ? stepsUpTo(action, value) : value, false, flag, reader);
  }
  if (isSwitch) return usesOf(actions[0], false, false, undefined, reader);
  if (flags.length === 0 || sameValue(actions[0].default, withNumbers(value))) return [];
  if (asFlag) return asFlag.uses(value);
  if (actions.length === 1 && typeof value === 'boolean') return usesOf(actions[0], value, false, undefined, reader);
  throw new WrongShape(
    `expected a value that one of ${actions.map(({ optionStrings }) => optionStrings[0]).join(', ')} stores`,
  );
}

/** What each name in camelCase stands for. One that two different things would share stands for neither. */
function byCamelCase<Item>(named: Iterable<[string, Item]>): Map<string, Item> {
  const items = new Map<string, Item>();
  const shared: string[] = [];
  for (const [name, item] of named) {
    const key = inCamelCase(name);
    if ((items.get(key) ?? item) !== item) shared.push(key);
    items.set(key, item);
  }
  for (const key of shared) items.delete(key);
  return items;
}

/** Every key that sets a value. A dest beats a flag, and a name as it is defined beats another's respelling. */
export function meaningsOf(definition: Definition): Map<string, Meaning> {
  const { prefixChars } = definition.parser;
  const meanings = new Map<string, Meaning>();
  const flags = new Map<string, Meaning>();
  const actionsByDest = new Map<string, Action[]>();
  for (const action of definition.allActions) {
    if (isSteering(action) || action === definition.subcommands) continue;
    for (const flag of action.optionStrings.filter((one) => one.length > 2 || isLongFlag(one, prefixChars))) {
      const bare = withoutPrefix(flag, prefixChars);
      const uses = (value: unknown): Use[] => usesOf(action, value, false, flag, definition);
      const meaning: Meaning = { actions: [action], name: inCamelCase(bare), flag, uses };
      flags.set(bare, meaning);
      meanings.set(bare, meaning).set(flag, meaning);
    }
    if (action.dest === SUPPRESS) continue;
    if (!actionsByDest.has(action.dest)) actionsByDest.set(action.dest, []);
    actionsByDest.get(action.dest)!.push(action);
  }
  const dests = new Map<string, Meaning>();
  for (const [dest, actions] of actionsByDest) {
    const asFlag = meanings.get(dest);
    dests.set(dest, {
      actions,
      name: inCamelCase(dest),
      uses: (value) => usesForDest(definition, actions, value, asFlag),
    });
    meanings.set(dest, dests.get(dest)!);
  }

  const respelt = new Map([...byCamelCase(flags), ...byCamelCase(dests)]);
  for (const name of [...dests.keys(), ...flags.keys()]) {
    const meaning = respelt.get(inCamelCase(name));
    for (const key of [inCamelCase(name), name.replaceAll('-', '_')]) {
      if (meaning && !meanings.has(key)) meanings.set(key, { ...meaning, isRespelt: true });
    }
  }
  return meanings;
}

export function keysOf(definition: Definition): Keys {
  const meanings = meaningsOf(definition);
  const { byName, help } = definition.subcommands?.[COMMANDS] ?? {};
  const commands = [...(byName ?? [])]
    .filter(([, command]) => command !== help)
    .map(([name, { parser }]): [string, Definition] => [name, parser[DEFINITION]]);
  const sections = new Map(commands);
  for (const [key, section] of byCamelCase(commands)) {
    if (!sections.has(key) && !meanings.has(key)) sections.set(key, section);
  }
  const branches = new Set<string>();
  for (const [key, { flag }] of meanings) {
    if (key === flag) continue;
    for (let dot = key.indexOf('.', 1); dot > 0; dot = key.indexOf('.', dot + 1)) branches.add(key.slice(0, dot));
  }
  // An object under such a key is a subcommand's section, or one argument's value.
  for (const key of branches)
    if (sections.has(key) || meanings.get(key)?.actions.some(takesObject)) branches.delete(key);
  return { meanings, sections, branches };
}
