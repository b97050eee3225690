// Occurrences that give nothing, and are on the line to keep a variable out: `--watch=false`, and `--tag ''` for `merge`.
import type { Action } from '../../model/actions/action';
import { isSwitch } from '../../model/empty';
import { mainFlagOf } from '../../model/naming';
import { fewestWords, mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { hasNegativeFlag, isCustom, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import { isOfferedByVariable } from './outside';
import { type Attempt, Planned } from './planned';
import type { Target } from './target';

/** What the dest holds after `--watch=false`: the opposite of a boolean, and else its default. */
function valueWhenOff({ start }: Target, action: Action): unknown {
  if (traitsOf(action).gives === 'truth') return false;
  if (!isSwitch(action)) return start;
  return typeof action.const === 'boolean' ? !action.const : action.const === start ? undefined : start;
}

/** `--watch=false` by the first of the actions for which that gives the target's value, if the parser takes it. */
export function turnedOff(target: Target, actions: readonly Action[]): Planned | undefined {
  if (!target.level.definition.style.flagsTakeValues || target.member) return undefined;
  const mayBeOff = (one: Action): boolean => !one.required || hasNegativeFlag(one);
  const action = actions.find(
    (one) => one.nargs === 0 && !isCustom(one) && mayBeOff(one) && sameValue(valueWhenOff(target, one), target.value),
  );
  return (
    action &&
    new Planned(action, mainFlagOf(action), [traitsOf(action).builds === 'count' ? '0' : 'false'], 'needed', true)
  );
}

/**
 * A merging option adds its variable's items to those on the line, which has them already. An empty word in front shuts
 * the variable out, so a first item that is empty needs one too.
 */
export function withoutMerging(target: Target, occurrences: readonly Planned[]): Attempt {
  const { request, level, dest, actions } = target;
  const merging = actions.filter((action) => action[SETTINGS].merge);
  const mayAdd =
    !request.isStored &&
    (level.entry(dest).given.some(({ source }) => source?.kind === 'env') ||
      actions.some((action) => isOfferedByVariable(level, action)));
  if (merging.length === 0 || !(mayAdd || occurrences[0]?.words[0] === '')) return occurrences;
  const action = merging.find(
    ({ optionStrings, nargs }) => optionStrings.length > 0 && fewestWords(nargs) <= 1 && mostWords(nargs) >= 1,
  );
  if (action) return [new Planned(action, mainFlagOf(action), [''], 'needed', true), ...occurrences];
  return mayAdd ? new Refusal(dest, 'an environment variable would add to it') : occurrences;
}
