// The values that a line gives only as long as the program's defaults and surroundings stay as they are, or not at all.
import type { Action } from '../model/actions/action';
import { goesWithoutSaying } from '../model/empty';
import { accumulates, traitsOf } from '../model/traits';
import { ledgerOf } from '../record/ledger';
import type { Step } from '../record/step';
import { Refusal } from '../model/unparser';
import { getValue, hasValue } from '../model/values';
import { LEFTOVERS } from '../support/constants';
import { lazy } from '../support/lazy';
import { isLeftover, occurrencesOf } from './arrange/piece';
import { mayHaveOtherLeftovers } from './copies';
import type { Line } from './pipeline';
import type { Planned } from './plan/planned';
import { addsItems } from './plan/target';
import { ABSENT, type Level } from './route/level';
import { isShared, type Scope } from './route/route';
import { dependenciesOf } from './surroundings';

const planner = lazy((): typeof import('./plan') => require('./plan'));

/** Whether a parser has the last word on one of its dests. */
function decides(scope: Scope, dest: string): boolean {
  return !isShared(scope, dest) || planner().decidingLevel(scope, dest) === scope.level;
}

/** `given` are the dest's occurrences on the line. */
function restsOnDefault(level: Level, dest: string, value: unknown, given: readonly Planned[]): boolean {
  const { actions } = level.dests.get(dest)!;
  const start = level.declaredDefault(dest);
  const { customWriter, wasDefaultRead } = level.entry(dest);
  const isSet = given.length > 0 || customWriter?.isGiven === true;
  if (!isSet && !goesWithoutSaying(value, actions)) return true;
  if (start === ABSENT || goesWithoutSaying(start, actions)) return false;
  if (wasDefaultRead) return true;
  const isReplaced = level.definition.style.givenReplacesDefault && given.some(({ action }) => addsItems(action));
  if (isReplaced || given.length === 0 || !given.every(({ action }) => accumulates(action))) return false;
  const keys = new Set(given.flatMap(({ words }) => words.map((word) => word.split('=', 1)[0])));
  return traitsOf(given[0].action).builds !== 'map' || Object.keys(start as object).some((key) => !keys.has(key));
}

function unstatedDefaults({ request, route, pieces }: Line): string[] {
  const { namespace, omitted } = request;
  return route.printed.flatMap((printed, depth) => {
    const level = route.levels[depth];
    const given = new Map<string, Planned[]>([...level.dests.keys()].map((dest) => [dest, []]));
    for (const { planned } of pieces.filter((piece) => piece.level === printed)) {
      // `--watch=false` states a boolean. For any other value it only keeps the default.
      if (planned && (!planned.isOff || typeof getValue(namespace, planned.action.dest) === 'boolean'))
        given.get(planned.action.dest)?.push(planned);
    }
    const isOwn = (dest: string): boolean =>
      level.dests.get(dest)!.actions.length > 0 &&
      !level.storesCommandIn(dest) &&
      (dest !== level.definition.leftoversAction?.dest || !pieces.some(isLeftover)) &&
      decides({ request, route, level }, dest);
    return [...given.keys()].filter(
      (dest) =>
        hasValue(namespace, dest) &&
        !omitted.has(dest) &&
        isOwn(dest) &&
        restsOnDefault(level, dest, getValue(namespace, dest), given.get(dest)!),
    );
  });
}

/** The arguments that a subcommand's `setDefaults` overwrites. */
function defaultsFromBelow({ request, route }: Line): string[] {
  const { namespace, omitted } = request;
  return route.levels.slice(0, route.printed.length).flatMap((level) =>
    [...level.definition.defaults.keys()].filter((dest) => {
      const actions = route.levels.flatMap((other) => other.dests.get(dest)?.actions ?? []);
      const isOnlyDefault = actions.length > 0 && !level.dests.has(dest) && !omitted.has(dest);
      return (
        isOnlyDefault &&
        !goesWithoutSaying(getValue(namespace, dest), actions) &&
        decides({ request, route, level }, dest)
      );
    }),
  );
}

/** The lists and counts that started in the object given to the parse. The line has those items, which would come twice. */
function presetStarts({ request: { origin }, pieces }: Line): string[] {
  const history = ledgerOf(origin)?.history ?? [];
  const first = history.at(-1);
  if (!first?.preset) return [];
  const surplus = new Map<string, number>();
  const count = (all: readonly (Planned | Step)[], sign: number): void => {
    for (const { action, words } of all.filter(({ action, isGiven }) => isGiven && first.entry(action.dest).isPreset)) {
      if (accumulates(action) && traitsOf(action).builds !== 'map')
        surplus.set(action.dest, (surplus.get(action.dest) ?? 0) + sign * (words.length || 1));
    }
  };
  count(occurrencesOf(pieces), 1);
  count(
    history.flatMap(({ levels }) => levels).flatMap(({ record }) => record.steps),
    -1,
  );
  return [...surplus.keys()].filter((dest) => surplus.get(dest)! > 0);
}

/** The values of other parsers' arguments in the same object. */
function foreignValues({ request: { namespace, omitted, origin, isPartOfResult }, route }: Line): string[] {
  // Who asks a subcommand's parser for its own words does not miss its name, or its parent's defaults.
  const actions = (ledgerOf(origin)?.history ?? [])
    .flatMap(({ levels }) => levels)
    .flatMap((ledger) => {
      const { actions: all, subcommands } = ledger.record.definition;
      return isPartOfResult ? all.filter((one) => one !== subcommands && ledger.entry(one.dest).writer) : all;
    });
  const isForeign = ({ dest }: Action): boolean =>
    !omitted.has(dest) && !route.levels.some((level) => level.dests.has(dest));
  return actions
    .filter((action) => isForeign(action) && !goesWithoutSaying(getValue(namespace, action.dest), [action]))
    .map(({ dest }) => dest);
}

function deletedValues({ request: { deleted, omitted }, route, pieces }: Line): string[] {
  const isLost = (dest: string): boolean =>
    !omitted.has(dest) &&
    route.printed.some(({ dests }) => dests.get(dest)?.actions.length) &&
    !pieces.some(({ planned }) => planned?.action.dest === dest);
  return deleted.filter(isLost);
}

/** Each dest that the line only assumes, and why. */
export function assumptionsOf(line: Line): Refusal[] {
  const { request } = line;
  const named = (dests: string[], reason: string): Refusal[] =>
    [...new Set(dests)].map((dest) => new Refusal(dest, reason));
  const mayLackLeftovers =
    !request.root.leftoversAction && mayHaveOtherLeftovers(request) && !request.omitted.has(LEFTOVERS);
  return [
    ...named(
      request.defaults ? [...unstatedDefaults(line), ...defaultsFromBelow(line)] : [],
      'it rests on a default that the line does not state',
    ),
    ...named(deletedValues(line), 'it was given, but the program has deleted it from the result'),
    ...named(presetStarts(line), 'the object given to the parse had some of it, which a rerun would add again'),
    ...dependenciesOf(line),
    ...named(line.route.levels.length > 0 ? foreignValues(line) : [], 'another parser has put it there'),
    ...named(
      mayLackLeftovers ? [LEFTOVERS] : [],
      'a copy does not tell which parse it is from, and some had leftovers',
    ),
  ];
}
