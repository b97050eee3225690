// From a plain object to checked words: keys.ts finds the arguments, given.ts their occurrences, rules.ts what a parse
// would object to, and the arranger an order that the parser's own matcher reads as it is meant.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { Namespace } from '../../model/namespace';
import { isPositional, variablesOf } from '../../model/naming';
import { isSecret, SETTINGS } from '../../model/settings';
import { isCustom } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { levelsOf, recordOf } from '../../record/record';
import { redactorOf } from '../../secrets';
import { checkKeys } from '../../support/errors';
import { quoted } from '../../support/text/show';
import { sameValue } from '../../values/deep';
import { tagOf } from '../../values/shape';
import { arrange } from '../arrange';
import { Piece, wordsOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import { spellOut } from '../plan/ask';
import type { Plan, Planned } from '../plan/planned';
import { isBoundPositional, storesWords, targetOf } from '../plan/target';
import { type Request, requestOf } from '../request';
import { Level } from '../route/level';
import { Route, type Scope } from '../route/route';
import { levelsFor } from './commands';
import { type Given, givenBy } from './given';
import { type Item, itemsIn, keyError, type Withholds } from './keys';
import { type Fault, faultsOf } from './rules';

/** The options of `argvFor`. */
export interface ArgvOptions {
  /** The names of the subcommands to run, outermost first. */
  command?: readonly string[];
}

/** The defaults of the positionals that were not given, in case a later one needs their places filled. */
function fillers(scope: Scope, own: readonly Given[]): Planned[] {
  const { level } = scope;
  return level.definition.positionals.flatMap((action) => {
    const isAlone = level.dests.get(action.dest)!.owners.length === 1 && storesWords(action);
    const isOpen = !own.some(({ dest, occurrences }) => dest === action.dest && occurrences.length > 0);
    if (!isAlone || !isOpen || isSecret(action) || isBoundPositional(scope, action)) return [];
    const target = targetOf(scope, action.dest, true);
    return typeof target.start === 'symbol' ? [] : spellOut({ ...target, value: target.start }, [action]);
  });
}

/** In definition order, but custom options first: `--preset fast` must not overwrite `--jobs 2`. */
function planOf(scope: Scope, own: readonly Given[]): Plan {
  const rankOf = ({ meaning }: Given): number => scope.level.ranks.get(meaning.actions[0])!;
  const sorted = own.toSorted((one, other) => rankOf(one) - rankOf(other));
  const isEarly = ({ meaning }: Given): boolean => meaning.actions.every((one) => isCustom(one) && !isPositional(one));
  const early = sorted.filter(isEarly).flatMap(({ occurrences }) => occurrences);
  const rest = sorted.filter((one) => !isEarly(one)).map(({ occurrences }) => occurrences);
  const predecessors = new Map<Planned, Planned>();
  for (const sequence of [early, ...rest]) {
    sequence.forEach((planned, at) => {
      const before = sequence[at - 1] ?? (sequence !== early && planned.optionString ? early.at(-1) : undefined);
      if (before) predecessors.set(planned, before);
    });
  }
  return { occurrences: [...early, ...rest.flat(), ...fillers(scope, own)], predecessors };
}

/** `--tag=a b --tag=c` for a list that a positional adds to: the arranger has split one occurrence around another. */
function splitAround(pieces: readonly Piece[], own: readonly Given[]): Refusal | undefined {
  for (const { dest, occurrences } of own.filter((one) => one.occurrences.length > 1)) {
    const mine = new Set(occurrences);
    const order = pieces.flatMap(({ planned }) => (planned && mine.has(planned) ? planned : []));
    const runs = order.filter((planned, at) => planned !== order[at - 1]);
    if (new Set(runs).size < runs.length) return new Refusal(dest, 'no order of the words keeps that of its items');
  }
  return undefined;
}

function piecesOf(route: Route, all: readonly Given[]): Piece[] | Fault {
  let pieces: Piece[] = [];
  for (const level of route.levels.toReversed()) {
    const scope = { request: route.request, route, level };
    const own = all.filter((one) => one.level === level);
    const command = level.command === undefined ? [] : [new Piece(level, undefined, [level.command], []), ...pieces];
    const found = arrange(scope, planOf(scope, own), command, 'usual');
    const arranged = found instanceof Refusal ? found : (splitAround(found, own) ?? found);
    if (arranged instanceof Refusal) {
      const worded = all.filter(({ occurrences }) => occurrences.length > 0);
      const culprit = worded.find(({ dest }) => dest === arranged.dest) ?? worded.findLast(({ isSpare }) => !isSpare);
      const error = culprit ? keyError(culprit, arranged.reason) : new ArgumentError(undefined, arranged.reason);
      return { error, about: all };
    }
    pieces = arranged;
  }
  return pieces;
}

/** A value that is the default is stated, since a variable could replace it, but gives way where it is in the way. */
function lineOf(route: Route, first: readonly Given[], isExcused: (action: Action) => boolean): Line {
  for (let all = first; ;) {
    const [fault] = faultsOf(route.levels, all, isExcused);
    const outcome = fault ?? piecesOf(route, all);
    if (Array.isArray(outcome)) return { request: route.request, route, pieces: outcome };
    const spare = outcome.about.findLast(({ isSpare, occurrences }) => isSpare && occurrences.length > 0);
    if (spare === undefined) throw outcome.error;
    all = all.map((one) => (one === spare ? { ...one, occurrences: [] } : one));
  }
}

/** A key that a custom action has added to a parse's result may also be some option's flag. */
function checkAreNoAdditions(items: readonly Item[], { ledger }: Request): void {
  const added = ledger?.levels.flatMap(({ writtenByCustom }) => writtenByCustom) ?? [];
  const isAdded = ({ key, dest, value }: Item): boolean =>
    key !== dest && added.some((entry) => entry.key === key && sameValue(entry.left, value));
  const item = items.find(isAdded);
  if (item) throw keyError(item, `a custom action has set that key, so give this option as ${quoted(item.dest)}`);
}

/** Each item's occurrences. A recorded parse lends the words that its converters and custom actions made values of. */
function givenByAll(items: readonly Item[], request: Request, levels: readonly Level[]): Given[] {
  const records = levelsOf(request.record);
  const recorded = levels.map(
    ({ definition, command, globals }) =>
      new Level(
        definition,
        records.find((one) => one.definition === definition),
        command,
        globals,
      ),
  );
  const route = new Route(request, recorded);
  return items.flatMap((item) => givenBy(item, { request, route, level: recorded[levels.indexOf(item.level)] }) ?? []);
}

/**
 * The line that gives values to the last of `levels`. With `withholds`, the caller is not the program: some arguments are
 * out of its reach, and no parse of the program's lends its words.
 */
export function lineFromValues(levels: readonly Level[], values: unknown, withholds?: Withholds): Line {
  // A Map or a FormData would pass for an object without keys.
  if (typeof values !== 'object' || values === null || tagOf(values) !== 'Object')
    throw new ArgumentError(undefined, 'the values must be a plain object');
  const root = levels[0].definition;
  let namespace = new Namespace();
  // A secret is better off in its variable than on a line.
  const isExcused = (action: Action): boolean =>
    withholds?.(action) === true ||
    (isSecret(action) && variablesOf(action, action[SETTINGS].definition?.envPrefix).length > 0);
  try {
    const items = itemsIn(values, levels, withholds ?? ((): boolean => false));
    namespace = new Namespace(Object.fromEntries(items.map(({ dest, value }) => [dest, value])));
    const own = {
      ...requestOf(root, { namespace: recordOf(values) ? values : namespace, defaults: false }, true),
      root,
    };
    const none = { record: undefined, ledger: undefined, origin: undefined, isUnchanged: (): boolean => false };
    const plain: Request = { ...own, ...none, namespace };
    if (!withholds) checkAreNoAdditions(items, own);
    const all = givenByAll(items, withholds ? plain : own, levels);
    const beyond = withholds && all.find(({ occurrences }) => occurrences.some(({ action }) => withholds(action)));
    if (beyond) throw keyError(beyond, 'that value is not on offer');
    return lineOf(new Route(plain, levels), all, isExcused);
  } catch (error) {
    const parsers = levels.map(({ definition }) => definition);
    throw error instanceof ArgumentError ? redactorOf(parsers, root.lastRecord, namespace).thrown(error) : error;
  }
}

export function argvFor(definition: Definition, values: object, options: ArgvOptions = {}): string[] {
  checkKeys(options, ['command'], 'argvFor');
  const { command = [] } = options;
  if (!Array.isArray(command)) throw new TypeError("argvFor: command must be a list of names, such as ['db', 'list']");
  return wordsOf(lineFromValues(levelsFor(definition, command, Object(values) as object), values).pieces);
}
