// Variables and config files are still there when a line runs again, and fill in whatever it leaves open.
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { mainFlagOf, variablesOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { SUPPRESS } from '../../support/constants';
import { hasValue } from '../../model/values';
import { host } from '../../support/host';
import { lazy } from '../../support/lazy';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { Planned } from './planned';
import type { Settled } from './solve';
import type { Target } from './target';

const sources = lazy((): typeof import('../../parse/sources') => require('../../parse/sources'));

export function readsOutside({ route }: Scope): boolean {
  return route.levels.some(({ definition }) => definition.readsOutside);
}

function mayBeOffered(definition: Definition | undefined): boolean {
  return definition !== undefined && (definition.readsOutside || mayBeOffered(definition.above));
}

export function isOfferedByVariable({ definition }: Level, action: Action): boolean {
  return mayBeOffered(definition) && sources().isOfferedByEnvironment(definition, action);
}

/** In the node style, a parent's variable stays in place of this parser's default, even if it only says `0`. */
function isSetAbove({ route: { levels }, level, dest }: Target): boolean {
  return levels.slice(0, levels.indexOf(level)).some(({ definition: { style, envPrefix }, dests }) => {
    const actions = (style.commandKeepsGiven && dests.get(dest)?.actions) || [];
    return actions
      .flatMap((action) => variablesOf(action, envPrefix))
      .some((name) => host.variable(name) !== undefined);
  });
}

/** The arguments that the target's conflict with, where the stronger source wins such a conflict. */
function rivalsOf({ route, level, dest, actions }: Target): [Level, Action][] {
  const isRival = (other: Action): unknown =>
    other[SETTINGS].conflicts?.includes(dest) || actions.some((own) => own[SETTINGS].conflicts?.includes(other.dest));
  const weighs =
    level.definition.style.relationsWeighSources && route.levels.some((one) => one.definition.hasRelations);
  return weighs
    ? route.levels.flatMap((one) => [...one.ranks.keys()].filter(isRival).map((other): [Level, Action] => [one, other]))
    : [];
}

/** Whether the line keeps an argument that makes the parse drop the target's variable, as `--quiet` does to `APP_LOG`. */
function isOutranked(target: Target): boolean {
  const { request } = target;
  const stays = ([level, { dest }]: [Level, Action]): boolean =>
    level.entry(dest).writer?.isOff === false && request.isUnchanged(dest) && !request.omitted.has(dest);
  return target.level.entry(target.dest).given.length === 0 && rivalsOf(target).some(stays);
}

/** Whether an outside source has given the target its value, or would give it one, or would if it were not given. */
export function concernsOutside(target: Target): boolean {
  if (!readsOutside(target)) return false;
  const { route, level, dest } = target;
  const { steps, given } = level.entry(dest);
  const isOfferedAt = (other: Level): unknown =>
    other.dests.get(dest)?.actions.some((action) => isOfferedByVariable(other, action));
  return (
    steps.some(({ source }) => source) ||
    isSetAbove(target) ||
    (route.levels.some(isOfferedAt) && !isOutranked(target)) ||
    (given.length > 0 && rivalsOf(target).some((rival) => isOfferedByVariable(...rival)))
  );
}

/** Refuses a value that the line does not state, if a variable would replace it on the next run. */
export function lostToVariable(
  target: Target,
  occurrences: readonly Planned[],
  { exclusions, custom }: Settled,
): Refusal | undefined {
  const { request, level, dest, actions } = target;
  const isPrinted = ({ action, isGiven }: Planned): boolean => action.dest === dest && isGiven;
  // The parse has asked the variable already, unless it was a replay, or a typed word or a conflict has silenced it.
  const wasTyped = level.entry(dest).given.some(({ source }) => !source);
  const wasAsked = request.isStored || (!level.record?.isReplayed && !wasTyped && rivalsOf(target).length === 0);
  // With `default: SUPPRESS`, the parse has left no key at all.
  const isMissing = request.origin !== undefined && !hasValue(request.namespace, dest) && request.isUnchanged(dest);
  if (!(target.decidesValue || isMissing) || (wasAsked && request.isUnchanged(dest)) || isOutranked(target))
    return undefined;
  const printed = [...occurrences, ...custom.occurrences].filter(isPrinted);
  if (printed.some(({ startsOver }) => !startsOver)) return undefined;
  const isLost =
    (printed.length === 0 && actions.some((one) => !exclusions.chosenFor(one) && isOfferedByVariable(level, one))) ||
    isSetAbove(target);
  return isLost
    ? new Refusal(dest, 'no flag states its value, and an environment variable would set another')
    : undefined;
}

/** `--config ''` for each option of the level that would read a file on a run that names none. */
export function configsShutOut(scope: Scope): Planned[] {
  if (!readsOutside(scope)) return [];
  const { route, level } = scope;
  const { envPrefix } = level.definition;
  const above = route.levels.slice(0, route.levels.indexOf(level));
  const readsUnasked = (action: Action): boolean =>
    [action.default].flat().some((path) => typeof path === 'string' && path !== '' && path !== SUPPRESS) ||
    variablesOf(action, envPrefix).some((name) => host.variable(name) !== undefined);
  return [...level.ranks.keys()]
    .filter((action) => traitsOf(action).steersTo === 'config' && readsUnasked(action))
    .filter((action) => !above.some(({ definition }) => definition.actions.includes(action)))
    .map((action) => new Planned(action, mainFlagOf(action), ['']));
}
