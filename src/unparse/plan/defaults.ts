// What the line says about a target that is at its default.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { accumulates, takesPairs } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import { ask } from './ask';
import { concernsOutside } from './outside';
import type { Planned } from './planned';
import { reach, reachOrApproach } from './reach';
import { isSpeltOut, type Target, typedFirst } from './target';

/** An occurrence that states the default outright, by the first of the actions that can. */
function spellOut(target: Target, actions: readonly Action[]): readonly Planned[] {
  if (target.value == null) return [];
  for (const action of typedFirst(target, actions)) {
    // A positional's default is looked up in any case, since a later positional may need its place filled.
    const isWanted = isPositional(action) || (target.request.defaults && isSpeltOut(action));
    const attempt = isWanted && (!accumulates(action) || takesPairs(action)) && ask(target, action, 'exact');
    if (attempt && !(attempt instanceof Refusal)) return attempt.map((planned) => planned.asDefault());
  }
  return [];
}

export function planDefault(target: Target, allowed: readonly Action[]): readonly Planned[] {
  const { request, level, dest, actions } = target;
  if (!target.decidesValue) return [];
  const { isUsedByCustom, isSetByOther } = level.entry(dest);
  // What `--preset fast` has set is spelt out, since its action may have taken that from a file or the machine.
  if (isUsedByCustom && !isSetByOther) {
    // What the custom actions give is on the line already, and is no default.
    if (actions.some((action) => level.wasGiven(action)) || !sameValue(level.restingValue(dest), target.value))
      return [];
  }
  if (!concernsOutside(target)) return spellOut(target, allowed);
  // What an outside source has given, or would give, is stated even if it equals the default.
  const choice = { allowed, required: [] };
  const attempt = request.isUnchanged(dest) ? reach(target, choice) : reachOrApproach(target, [choice]);
  return attempt instanceof Refusal ? [] : attempt;
}
