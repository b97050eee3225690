// Asks an action for its occurrences, by its `unparse`, which may be the author's.
import type { Action, Occurrence } from '../../model/actions/action';
import { isEmpty, isSwitch } from '../../model/empty';
import { isPositional, variableOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { accumulates, takesPairs } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import type { Scope } from '../route/route';
import type { Precision } from '../text';
import { ActionContext } from './context';
import { turnedOff } from './off';
import { type Attempt, fromOccurrences, type Planned } from './planned';
import { addsItems, isSpeltOut, type Target } from './target';

/** What an action has answered. */
export interface Answer {
  readonly occurrences: Planned[];
  /** Whether these are the occurrences of the recorded parse, and not the action's own choice. */
  readonly isAsRecorded: boolean;
}

/** Runs `unparse`. The author's code throws its refusal, and the library's own leaves it with the `context`. */
export function answerOf(
  { request }: Scope,
  action: Action,
  unparse: () => Occurrence[],
  context?: ActionContext,
): Answer | Refusal {
  try {
    const answer = unparse();
    const occurrences = fromOccurrences(action, answer);
    const meaning = context?.meaningOf(answer);
    if (meaning instanceof Refusal && occurrences.length === 0) return meaning;
    return { occurrences, isAsRecorded: meaning === 'recorded' };
  } catch (error) {
    const refusal = Refusal.of(error);
    if (!refusal && !request.isLenient) throw error;
    return refusal ?? new Refusal(action.dest, 'its unparse() has failed');
  }
}

/** The occurrences by which one action takes a target from its start to its value. */
export function ask(target: Target, action: Action, precision: Precision): Attempt {
  const context = new ActionContext(target, action, precision);
  const answer = answerOf(target, action, () => action.unparse(target.request.namespace, context), context);
  if (answer instanceof Refusal) return answer;
  const isRepeated = isPositional(action) && answer.occurrences.length > 1;
  return isRepeated ? context.refuse('a positional occurs only once') : answer.occurrences;
}

/** The occurrences that state a target's default outright, by the first of the actions that can. */
export function spellOut(target: Target, actions: readonly Action[]): readonly Planned[] {
  const { request, level, value, replacesStart } = target;
  // A positional's default is looked up in any case, since a later positional may need its place filled.
  const wanted =
    value == null ? [] : actions.filter((one) => isPositional(one) || (request.defaults && isSpeltOut(one)));
  for (const action of wanted) {
    // `--ext ''` would only say that an empty list is empty.
    const isIdle = typeof value === 'object' && isEmpty(value);
    if (isIdle && (action[SETTINGS].delimiter !== undefined || level.definition.style.startsEmpty)) continue;
    // `--tag a` would add to the default `['a']`, unless it replaces that. Setting a map's entry again changes nothing.
    const canState = !accumulates(action) || takesPairs(action) || (replacesStart && addsItems(action));
    const attempt = canState && ask(target, action, 'exact');
    if (attempt && !(attempt instanceof Refusal)) return attempt.map((planned) => planned.asDefault());
  }
  // Where the line runs again, the flag's variable may be set.
  const hasVariable = (action: Action): boolean => variableOf(action, level.definition.envPrefix) !== undefined;
  const off = !request.isStored && turnedOff(target, wanted.filter(isSwitch).filter(hasVariable));
  return off ? [off.asDefault()] : [];
}
