// Gives an exclusive group that no value needs a member all the same: if it requires one, one was typed, or
// a switch is on by default.
import type { Action } from '../../model/actions/action';
import { isSwitch } from '../../model/empty';
import { hasValue } from '../../model/namespace';
import { nameOf } from '../../model/naming';
import type { MutuallyExclusiveGroup } from '../../model/parser-types';
import { isCustom, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { getValue } from '../../model/values';
import type { Scope } from '../route/route';
import { isOfferedByVariable } from './outside';
import type { Attempt } from './planned';
import { type Settled, solve } from './solve';
import { isAtStart, isSpeltOut, type Target } from './target';
import { decidingLevel } from './targets';

function mayTakeMember(target: Target, isNeeded: boolean): boolean {
  const { request, route, level, dest } = target;
  if (!isNeeded) return target.decidesValue && isAtStart(target) && (request.isUnchanged(dest) || !level.record);
  // A parent has the last word on a dest only as long as this parser leaves it alone.
  return (
    hasValue(request.namespace, dest) &&
    route.levels.indexOf(decidingLevel(target, dest)) >= route.levels.indexOf(level)
  );
}

/** The new occurrences for the target of one member; none if the group needs no member. */
export function planGroup(
  scope: Scope,
  group: MutuallyExclusiveGroup,
  targets: ReadonlyMap<string, Target>,
  settled: Settled,
): Attempt {
  const { level, request } = scope;
  const members = group.groupActions;
  const typed = members.filter((action) => level.wasGiven(action));
  const isOutside = (action: Action): unknown => isOfferedByVariable(level, action) || level.entry(action.dest).outside;
  const isOn = (action: Action): boolean => {
    const value = getValue(request.namespace, action.dest);
    return traitsOf(action).gives === 'truth'
      ? value === true
      : isSwitch(action) && value != null && value === action.const;
  };
  const isNeeded = group.required || (typed.length > 0 && members.some(isOutside));
  for (const member of isNeeded
    ? [...typed, ...members]
    : request.defaults
      ? [...typed, ...members.filter(isOn)].filter(isSpeltOut)
      : []) {
    const target = targets.get(member.dest);
    if (!target || isCustom(member) || !mayTakeMember(target, isNeeded)) continue;
    const attempt = solve({ ...target, member }, settled);
    if (attempt instanceof Refusal || !attempt.some(({ action, isGiven }) => action === member && isGiven)) continue;
    return !isNeeded && attempt.length === 1 ? [attempt[0].asDefault()] : attempt;
  }
  if (!group.required || members.some(({ dest }) => request.omitted.has(dest))) return [];
  const reason = `one of the arguments ${members.map(nameOf).join(' ')} is required, and none has a value to give`;
  return new Refusal(members[0]?.dest ?? '', reason);
}
