// Chooses the occurrences of one parser's line, dest by dest.
import { Refusal } from '../../model/unparser';
import type { Scope } from '../route/route';
import { planCustomActions } from './custom';
import { directOccurrences } from './direct';
import { Exclusions } from './exclusions';
import { planGroup } from './groups';
import { withoutMerging } from './off';
import { inUsualOrder } from './order';
import { lostToVariable, readsOutside } from './outside';
import type { Attempt, Plan, Planned } from './planned';
import { solve, solveAsGiven } from './solve';
import type { Target } from './target';
import { targetsOf } from './targets';

/** `mustBeGiven` has the dests that are to be on the line even at their defaults. */
export function planLevel(scope: Scope, mustBeGiven: ReadonlySet<string>): Plan | Refusal {
  const { exclusiveGroups, exclusiveGroupOf } = scope.level.definition;
  const targets = targetsOf(scope);
  if (targets instanceof Refusal) return targets;
  const custom = planCustomActions(scope, targets);
  if (custom instanceof Refusal) return custom;

  const exclusions = new Exclusions(exclusiveGroupOf);
  const settled = { exclusions, custom };
  const byTarget = new Map<Target, readonly Planned[]>(targets.map((target) => [target, []]));
  const take = (target: Target, attempt: Attempt): Refusal | undefined => {
    if (attempt instanceof Refusal) return attempt;
    byTarget.set(target, attempt);
    return exclusions.claim(attempt);
  };

  let refusal = exclusions.claim(custom.occurrences);
  // A dest with one action has no choice of group member, so it goes first.
  const byActions = (one: Target, other: Target): number => one.actions.length - other.actions.length;
  for (const target of exclusiveGroups.length > 0 ? targets.toSorted(byActions) : targets) {
    if (refusal) break;
    const attempt = mustBeGiven.has(target.dest)
      ? solveAsGiven(target, settled)
      : (directOccurrences(scope, target.dest) ?? solve(target, settled));
    refusal = take(target, attempt);
  }
  const targetsByDest = new Map(exclusiveGroups.length > 0 ? targets.map((target) => [target.dest, target]) : []);
  for (const group of exclusiveGroups) {
    if (refusal || exclusions.chosen.has(group)) continue;
    const attempt = planGroup(scope, group, targetsByDest, settled);
    if (attempt instanceof Refusal) return attempt;
    if (attempt.length > 0) refusal = take(targetsByDest.get(attempt[0].action.dest)!, attempt);
  }
  if (refusal) return refusal;
  const byDest = new Map<string, readonly Planned[]>();
  for (const [target, planned] of byTarget) {
    const guarded = readsOutside(scope) ? withoutMerging(target, planned) : planned;
    if (guarded instanceof Refusal) return guarded;
    const lost = readsOutside(scope) && lostToVariable(target, guarded, settled);
    if (lost) return lost;
    byDest.set(target.dest, guarded);
  }
  return inUsualOrder(scope, custom.occurrences, byDest);
}
