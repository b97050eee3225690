// Which values a parser on the route has to give.
import { getValue, hasValue } from '../../model/namespace';
import { isCustom, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import type { Request } from '../request';
import { ABSENT, type Level } from '../route/level';
import type { Scope } from '../route/route';
import { planFromText, planExact } from './construct';
import { isOfferedByVariable } from './outside';
import { isAtStart, type Target, targetOf } from './target';

/** In the node style, `tool --jobs 4 build` keeps the 4, as long as `build` has no more than a default for it. */
function keepersAmong(request: Request, above: readonly Level[], below: readonly Level[], dest: string): Level[] {
  const keepers = above.filter(
    (level) => level.definition.style.commandKeepsGiven && (level.dests.has(dest) || level.entry(dest).writer),
  );
  const isGivenAt = (level: Level): unknown =>
    level.storesCommandIn(dest) ||
    level.dests
      .get(dest)
      ?.actions.some((one) => one.required || (!request.isUnchanged(dest) && isOfferedByVariable(level, one)));
  return keepers.length > 0 && below.some(isGivenAt) ? [] : keepers;
}

/** The parser that has the last word on a dest. A subcommand overwrites its parent, unless its default is SUPPRESS. */
export function decidingLevel({ request, route }: Scope, dest: string): Level {
  const sharing = route.levels.filter((level) => level.mentions(dest) || level.entry(dest).customWriter);
  const lastToSet = sharing.findLastIndex((level) => level.alwaysSets(dest));
  const candidates = sharing.slice(Math.max(0, lastToSet));
  const keepers = keepersAmong(request, sharing.slice(0, Math.max(0, lastToSet)), candidates, dest);
  if (candidates.length + keepers.length === 1) return candidates[0];
  const typed = [...keepers, ...candidates].findLast((level) => {
    const { writer, customWriter, outside } = level.entry(dest);
    return writer ?? (keepers.includes(level) ? undefined : customWriter) ?? (keepers.length > 0 && outside);
  });
  if (typed && request.isUnchanged(dest)) return typed;
  const canGive = (level: Level, attempt: typeof planFromText): boolean => {
    if (level.storesCommandIn(dest)) return level.command === getValue(request.namespace, dest);
    if (!level.dests.has(dest)) return sameValue(level.declaredDefault(dest), getValue(request.namespace, dest));
    const target = targetOf({ request, route, level }, dest, true);
    const allowed = target.actions.filter((action) => !isCustom(action));
    return isAtStart(target) || Array.isArray(attempt(target, { allowed, required: [] }));
  };
  const ordered = [...(typed ? [typed] : []), ...candidates, ...keepers];
  return (
    ordered.find((level) => canGive(level, planExact)) ??
    ordered.find((level) => canGive(level, planFromText)) ??
    candidates[0]
  );
}

/** For a dest that no option of the deciding parser can change: whether it holds what that parser puts there. */
function agreesWith({ request, route }: Scope, dest: string, fixed: unknown): boolean {
  const value = getValue(request.namespace, dest);
  const isAbsent = value == null && (fixed == null || fixed === ABSENT);
  const isRepeated = route.followsRecord && request.isUnchanged(dest) && !request.ledger!.entry(dest).isPreset;
  return isAbsent || isRepeated || sameValue(fixed, value);
}

/** A target for each dest that a parser's arguments can write. Refuses a value that they cannot reach at all. */
export function targetsOf(scope: Scope): Target[] | Refusal {
  const { request, route, level } = scope;
  const { namespace, omitted } = request;
  const { subcommands, defaults } = level.definition;
  const decides = (dest: string): boolean =>
    hasValue(namespace, dest) && (route.levels.length === 1 || decidingLevel(scope, dest) === level);
  const targets: Target[] = [];
  for (const [dest, { actions }] of level.dests) {
    if (omitted.has(dest)) continue;
    const isCommandName = subcommands?.dest === dest && (actions.length === 0 || level.storesCommandIn(dest));
    if (isCommandName && decides(dest) && !agreesWith(scope, dest, level.command ?? level.declaredDefault(dest))) {
      return new Refusal(dest, 'it names no subcommand that fits the other values');
    }
    const isMissing = actions.some((action) => action.required && !isCustom(action)) && !hasValue(namespace, dest);
    if (isMissing && !(level.record && request.isUnchanged(dest))) {
      return new Refusal(dest, 'it is required, but the namespace lacks it');
    }
    if (actions.length > 0 && !actions.every((action) => traitsOf(action).takesLeftovers))
      targets.push(targetOf(scope, dest, !isCommandName && decides(dest)));
  }
  for (const [key, value] of defaults) {
    const isParentsDest = !level.dests.has(key) && route.levels.some((other) => other.dests.has(key));
    if (isParentsDest && !omitted.has(key) && decides(key) && !agreesWith(scope, key, value)) {
      return new Refusal(key, "the subcommand's defaults overwrite it");
    }
  }
  return targets;
}
