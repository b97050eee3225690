// What the line says about a target that is at its default.
import type { Action } from '../../model/actions/action';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import { spellOut } from './ask';
import { concernsOutside } from './outside';
import type { Planned } from './planned';
import { planExact, planValue } from './construct';
import { type Target, typedFirst } from './target';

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
  if (!concernsOutside(target)) return spellOut(target, typedFirst(target, allowed));
  // What an outside source has given, or would give, is stated even if it equals the default.
  const choice = { allowed, required: [] };
  const attempt = request.isUnchanged(dest) ? planExact(target, choice) : planValue(target, [choice]);
  return attempt instanceof Refusal ? [] : attempt;
}
