// The value that a line will give a dest, which is not the program's own if it has been changed since the parse.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { getValue, hasValue, Namespace } from '../../model/namespace';
import { SETTINGS } from '../../model/settings';
import { accumulates, isCustom, takesPairs, traitsOf } from '../../model/traits';
import { Step } from '../../record/step';
import { NOTHING, valueOfStep } from '../../parse/convert';
import { freshCopy } from '../../values/snapshot';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Planned } from '../plan/planned';
import { targetOf } from '../plan/target';
import { decidingLevel } from '../plan/targets';
import { ABSENT, type Level, UNKNOWN } from '../route/level';
import { answerOf } from '../text/checker';

/** The action with a converter that asks the author's only where that can do no harm, and else throws. */
function askingSafely(action: Action, wanted: unknown): Action {
  const converter = converterOf(action);
  const parse = (word: string): unknown => {
    if (converter.origin === 'builtin') return converter.parse(word);
    const answer = converter.origin === 'custom' ? answerOf(action, word, wanted) : undefined;
    if (answer === undefined) throw new Error('not asked');
    return answer.value;
  };
  const settings = { ...action[SETTINGS], role: undefined, converter: { ...converter, parse, resolves: false } };
  return Object.assign(Object.create(action) as Action, { choices: undefined, [SETTINGS]: settings });
}

/** What built-in actions make of their occurrences. */
function outcomeOf(level: Level, dest: string, occurrences: readonly Planned[], value: unknown): unknown {
  const { parser, style } = level.definition;
  const [{ action: first }] = occurrences;
  const startsAnew = style.givenReplacesDefault && ['list', 'map'].includes(traitsOf(first).builds!);
  const start = startsAnew ? ABSENT : level.declaredDefault(dest);
  const namespace = new Namespace(start === ABSENT ? {} : { [dest]: freshCopy(start) });
  const wanted = takesPairs(first) ? Object.values(value ?? {}) : value;
  try {
    for (const { action, optionString, words } of occurrences) {
      const given = valueOfStep(level.record!, new Step(askingSafely(action, wanted), optionString, words, -1, false));
      if (given !== NOTHING) action.call(parser, namespace, given, optionString);
    }
    return getValue(namespace, dest);
  } catch {
    return UNKNOWN;
  }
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
  const isUnchanged = hasValue(request.namespace, dest) && request.isUnchanged(dest);
  // What a lenient call has left out will differ, and a replay is to say so.
  if ((isUnchanged && route.followsRecord) || request.leftOut.includes(dest)) return value;
  const level = decidingLevel({ request, route, level: route.levels[0] }, dest);
  // A change may lead to another subcommand, which has its own type for an unchanged value.
  if (isUnchanged && level?.record) return value;
  if (level?.storesCommandIn(dest)) return level.command;
  const { actions = [] } = level?.dests.get(dest) ?? {};
  const takesLeftovers = actions.some((action) => traitsOf(action).takesLeftovers);
  if (actions.length === 0 || takesLeftovers || level.entry(dest).customWriter) return value;
  const own = pieces.filter((piece) => piece.level.definition === level.definition);
  const given = occurrencesOf(own).filter(({ action, isGiven }) => action.dest === dest && isGiven);
  // `--watch=false` is on the line only if it gives the program's value.
  if (given.some(({ action, words, isOff }) => isCustom(action) || isOff || (action.nargs === 0 && words.length > 0)))
    return value;
  if (hasIdleWriter(level, dest, given)) return UNKNOWN;
  if (given.length > 0) return outcomeOf(level, dest, given, value);
  const { start } = targetOf({ request, route, level }, dest, true);
  return start === ABSENT ? undefined : start;
}
