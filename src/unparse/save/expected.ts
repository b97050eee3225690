// The value that a line will give a dest, which is not the program's own if it has been changed since the parse.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { getValue, hasValue, Namespace } from '../../model/namespace';
import { accumulates, isCustom, traitsOf } from '../../model/traits';
import { Step } from '../../record/step';
import { NOTHING, valueOfStep } from '../../parse/convert';
import { harmlessly } from '../../parse/trial';
import { freshCopy } from '../../values/snapshot';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Planned } from '../plan/planned';
import { targetOf } from '../plan/target';
import { decidingLevel } from '../plan/targets';
import { ABSENT, type Level, UNKNOWN } from '../route/level';
import { namesFile } from '../text/checker';

function mayDoHarm({ action, words }: Planned): boolean {
  const { origin } = converterOf(action);
  return origin === 'file' || (origin !== 'builtin' && words.some(namesFile));
}

function outcomeOf(level: Level, dest: string, occurrences: readonly Planned[]): unknown {
  const { definition, record } = level;
  if (record === undefined && occurrences.some(({ action }) => action.choices != null)) return UNKNOWN;
  const start = level.declaredDefault(dest);
  const namespace = new Namespace(start === ABSENT ? {} : { [dest]: freshCopy(start) });
  const outcome = harmlessly(() => {
    for (const { action, optionString, words } of occurrences) {
      const value = valueOfStep(record!, new Step(action, optionString, words, -1, false));
      if (value !== NOTHING) action.call(definition.parser, namespace, value, optionString);
    }
    return getValue(namespace, dest);
  });
  return outcome ? outcome.value : UNKNOWN;
}

/** Whether a positional without words adds to the dest, or overwrites another action: then only the whole line tells. */
export function hasIdleWriter(level: Level, dest: string, given: readonly Planned[]): boolean {
  const { actions = [] } = level.dests.get(dest) ?? {};
  const storesWords = (action: Action): boolean => !accumulates(action) && traitsOf(action).gives === 'words';
  const isIdle = (action: Action): boolean =>
    level.valueWithoutWords(action) !== ABSENT && !given.some((one) => one.action === action);
  return actions.some((action) => isIdle(action) && (given.length > 0 || !storesWords(action)));
}

/** UNKNOWN if only a converter could tell that must not be asked. */
export function expectedValue({ request, route, pieces }: Line, dest: string): unknown {
  const value = getValue(request.namespace, dest);
  // What a lenient call has left out will differ, and a replay is to say so.
  if ((hasValue(request.namespace, dest) && request.isUnchanged(dest)) || request.leftOut.includes(dest)) return value;
  const level = decidingLevel({ request, route, level: route.levels[0] }, dest);
  const { actions = [] } = level?.dests.get(dest) ?? {};
  if (actions.length === 0 || level.entry(dest).customWriter) return value;
  const own = pieces.filter((piece) => piece.level.definition === level.definition);
  const given = occurrencesOf(own).filter(({ action, isGiven }) => action.dest === dest && isGiven);
  if (given.some(({ action }) => isCustom(action))) return value;
  if (given.some(mayDoHarm) || hasIdleWriter(level, dest, given)) return UNKNOWN;
  if (given.length > 0) return outcomeOf(level, dest, given);
  const { start } = targetOf({ request, route, level }, dest, true);
  return start === ABSENT ? undefined : start;
}
