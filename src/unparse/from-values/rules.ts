// What a parse would check once it had run: required arguments, exclusive groups, relations and roles.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { isEmpty } from '../../model/empty';
import { SETTINGS } from '../../model/settings';
import { accumulates } from '../../model/traits';
import { givesDest, isOff, isTakenBack } from '../../parse/relations';
import { textsOf } from '../../parse/roles/named-paths';
import { quoted } from '../../support/text/show';
import { sameValue } from '../../values/deep';
import { STANDARD_STREAM } from '../../values/paths';
import type { Planned } from '../plan/planned';
import type { Level } from '../route/level';
import { resolvedPath } from '../text/file-names';
import type { Given } from './given';
import { keyError } from './keys';

/** An error, and the keys without which it might go away. */
export interface Fault {
  readonly error: ArgumentError;
  readonly about: readonly Given[];
}

/** An occurrence that is on the line, with its key. */
interface Use extends Pick<Planned, 'action' | 'optionString' | 'words'> {
  readonly given: Given;
}

function clash(one: Given, other: Given, problem = 'not allowed with'): Fault {
  return { error: keyError(one, `${problem} the key ${quoted(other.key)}`), about: [other, one] };
}

function missing(keys: readonly string[], which: string): Fault {
  const names = [...new Set(keys)].map(quoted).join(', ');
  return { error: new ArgumentError(undefined, `${which} required: ${names}`), about: [] };
}

/** `{ dryRun: true, 'dry-run': false }`, and `{ fast: true, slow: true }` for one dest. Flags may share a list. */
function* duplicates(own: readonly Given[]): Generator<Fault> {
  const byDest = new Map<string, Given[]>();
  for (const one of own) {
    const others = byDest.get(one.dest) ?? [];
    const isRival = (other: Given): boolean =>
      one.meaning.name === other.meaning.name ||
      ([one, other].every(({ occurrences }) => occurrences.length > 0) &&
        ![one, other].every(({ meaning }) => meaning.flag !== undefined && meaning.actions.every(accumulates)));
    const rival = others.find(isRival);
    if (rival) yield { ...clash(one, rival, 'it sets the same as'), about: [] };
    byDest.set(one.dest, [...others, one]);
  }
}

function* groupFaults(
  { definition }: Level,
  uses: readonly Use[],
  isExcused: (action: Action) => boolean,
): Generator<Fault> {
  for (const { groupActions, required } of definition.exclusiveGroups) {
    const members = uses.filter(({ action }) => groupActions.includes(action));
    const rival = members.find(({ action }) => action !== members[0].action);
    if (rival) yield clash(rival.given, members[0].given);
    if (required && members.every(isTakenBack) && !groupActions.some(isExcused))
      yield missing(
        groupActions.map(({ dest }) => dest),
        'one of these keys is',
      );
  }
}

/** `inReach` are the uses of this parser and those above. */
function* relationFaults(
  level: Level,
  inReach: readonly Use[],
  isExcused: (dest: string) => boolean,
): Generator<Fault> {
  const weighs = level.definition.style.relationsWeighSources;
  const byDest = new Map(inReach.filter((use) => !weighs || givesDest(use)).map((use) => [use.action.dest, use.given]));
  for (const { action, given } of inReach.filter((use) => use.given.level === level && !(weighs && isOff(use)))) {
    const { conflicts = [], requires = [] } = action[SETTINGS];
    for (const dest of conflicts) if (byDest.has(dest)) yield clash(given, byDest.get(dest)!);
    for (const dest of requires.filter((one) => !byDest.has(one) && !isExcused(one)))
      yield { error: keyError(given, `requires the key ${quoted(dest)}`), about: [given] };
  }
}

/** In Python's style, a subcommand's default replaces what its parent was given. */
function* overwritten(one: Given, below: readonly Level[], all: readonly Given[]): Generator<Fault> {
  if (one.level.definition.style.commandKeepsGiven || one.meaning.actions[0][SETTINGS].global) return;
  const last = below.findLast((level) => level.alwaysSets(one.dest));
  if (!last || sameValue(last.restingValue(one.dest), one.value)) return;
  if (!all.some(({ level, dest }) => below.includes(level) && dest === one.dest))
    yield { error: keyError(one, `${last.definition.parser.prog} replaces it with a default of its own`), about: [] };
}

/** A subcommand's key that needs no words, and has no default there, leaves its parent's default in place. */
function* shadowed(one: Given, above: readonly Level[], all: readonly Given[]): Generator<Fault> {
  if (one.occurrences.length > 0 || one.level.alwaysSets(one.dest)) return;
  const last = above.findLast((level) => level.alwaysSets(one.dest));
  if (!last || all.some(({ level, dest }) => above.includes(level) && dest === one.dest)) return;
  const kept = last.restingValue(one.dest);
  const problem = `no words give that in place of the default of ${last.definition.parser.prog}`;
  if (!isEmpty(kept) && !sameValue(kept, one.value)) yield { error: keyError(one, problem), about: [] };
}

/** Links are for the parse to find, since no file is looked at here. */
function* roleFaults(all: readonly Given[]): Generator<Fault> {
  const pathsOf = (role: string): [string, Given][] =>
    all.flatMap((one) =>
      textsOf(one.occurrences.filter(({ action, words }) => words[0] !== '' && action[SETTINGS].role === role))
        .filter((text) => text !== STANDARD_STREAM)
        .map((text): [string, Given] => [resolvedPath(text) ?? text, one]),
    );
  const inputs = new Map(pathsOf('input'));
  for (const [path, one] of pathsOf('output'))
    if (inputs.has(path)) yield { ...clash(one, inputs.get(path)!, 'the output is the input of'), about: [] };
}

/** `isExcused` tells the arguments that may be missing, since the program has another source for them. */
export function* faultsOf(
  levels: readonly Level[],
  all: readonly Given[],
  isExcused: (action: Action) => boolean,
): Generator<Fault> {
  const inReach: Use[] = [];
  const required: string[] = [];
  const isExcusedDest = (dest: string): boolean => levels.some(({ dests }) => dests.get(dest)?.actions.some(isExcused));
  for (const [depth, level] of levels.entries()) {
    const own = all.filter((one) => one.level === level);
    const uses = own.flatMap((given) =>
      given.occurrences.filter(({ isGiven, isOff: isIdle }) => isGiven && !isIdle).map((one) => ({ ...one, given })),
    );
    for (const use of uses) inReach.push(use);
    yield* duplicates(own);
    yield* groupFaults(level, uses, isExcused);
    yield* relationFaults(level, inReach, isExcusedDest);
    for (const one of own) yield* overwritten(one, levels.slice(depth + 1), all);
    for (const one of own) yield* shadowed(one, levels.slice(0, depth), all);
    const used = new Set(
      own.flatMap(({ occurrences }) => occurrences.flatMap((one) => (one.isOff || isTakenBack(one) ? [] : one.action))),
    );
    const unused = level.outline.actions.filter((one) => one !== level.definition.subcommands && !used.has(one));
    required.push(...unused.filter((action) => action.required && !isExcused(action)).map(({ dest }) => dest));
  }
  if (required.length > 0) yield missing(required, 'the following keys are');
  yield* roleFaults(all);
}
