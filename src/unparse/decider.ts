// Decides which parser on a route has to give each value.
import { UnparseError } from '../support/errors';
import { getValue, hasValue } from '../model/namespace';
import { sameValue } from '../values/deep';
import { isCustom } from './custom';
import { Goal } from './goal';
import { ABSENT, type Level } from './level';
import type { Request } from './request';
import { mentions, type Route } from './route';

/** The parser that has the last word on a dest. A subcommand overwrites its parent, unless its default is SUPPRESS. */
export function deciderOf(request: Request, route: Route, dest: string): Level {
  const sharing = route.filter((level) => mentions(level, dest) || level.record?.writers?.has(dest));
  const candidates = sharing.slice(
    Math.max(
      0,
      sharing.findLastIndex((level) => level.alwaysSets(dest)),
    ),
  );
  if (candidates.length === 1) return candidates[0];
  const typed = candidates.findLast(
    (level) => level.stepsFor(dest).some((step) => step.isGiven) || level.record?.writers?.has(dest),
  );
  if (typed && request.isUnchanged(dest)) return typed;
  const canGive = (level: Level, method: 'reach' | 'approach'): boolean => {
    const slot = level.slots.get(dest);
    if (level.storesCommandIn(dest)) return level.command === getValue(request.namespace, dest);
    if (!slot) return sameValue(level.declaredDefault(dest), getValue(request.namespace, dest));
    const goal = new Goal(request, level, slot, true);
    const builtIn = slot.actions.filter((action) => !isCustom(action));
    return goal.isAtStart || goal[method](builtIn, []) !== undefined;
  };
  const ordered = typed ? [typed, ...candidates] : candidates;
  return (
    ordered.find((level) => canGive(level, 'reach')) ??
    ordered.find((level) => canGive(level, 'approach')) ??
    candidates[0]
  );
}

/** For a dest that no option of the deciding parser can change. */
function checkFixed(request: Request, dest: string, fixed: unknown, reason: string): void {
  const value = getValue(request.namespace, dest);
  const isAbsent = value == null && (fixed == null || fixed === ABSENT);
  const isRepeated = request.followsRecord && request.isUnchanged(dest) && !request.record!.preset?.has(dest);
  if (!isAbsent && !isRepeated && !sameValue(fixed, value)) throw new UnparseError(dest, reason);
}

/** A goal for each dest that a parser's arguments can write. Throws for a value that they cannot reach at all. */
export function goalsOf(request: Request, route: Route, level: Level): Goal[] {
  const { namespace, omitted } = request;
  const { subcommands, defaults } = level.definition;
  const isDecider = (dest: string): boolean => route.length === 1 || deciderOf(request, route, dest) === level;
  const goals: Goal[] = [];
  for (const slot of level.slots.values()) {
    const { dest, actions } = slot;
    if (omitted.size > 0 && omitted.has(dest)) continue;
    const isStated = hasValue(namespace, dest);
    const decides = isStated && isDecider(dest);
    const isCommandName = subcommands?.dest === dest && (actions.length === 0 || level.storesCommandIn(dest));
    if (decides && isCommandName) {
      const name = level.command ?? level.declaredDefault(dest);
      checkFixed(request, dest, name, 'it names no subcommand that fits the other values');
    }
    if (actions.length === 0) continue;
    const isMissing = !isStated && actions.some((action) => action.required && !isCustom(action));
    if (isMissing && !(level.record && request.isUnchanged(dest))) {
      throw new UnparseError(dest, 'it is required, but the namespace lacks it');
    }
    goals.push(new Goal(request, level, slot, decides && !isCommandName));
  }
  for (const [key, value] of route.length > 1 ? defaults : []) {
    const isParentsDest = !level.slots.has(key) && route.some((other) => other.slots.has(key));
    if (isParentsDest && !omitted.has(key) && hasValue(namespace, key) && isDecider(key)) {
      checkFixed(request, key, value, "the subcommand's defaults overwrite it");
    }
  }
  return goals;
}
