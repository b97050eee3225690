// Chooses among the built-in actions of one target, within what exclusive groups and custom actions leave open.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { hasNegativeFlag, isCustom } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { restored } from '../../values/deep';
import { ABSENT, UNKNOWN } from '../route/level';
import type { CustomPart } from './custom';
import { planDefault } from './defaults';
import type { Exclusions } from './exclusions';
import { turnedOff } from './off';
import { typedAcrossLevels } from './version-1';
import type { Attempt } from './planned';
import { type Choice, planValue } from './construct';
import { isAtStart, storesWords, type Target, typedFirst } from './target';

/** What is settled about a parser's line before a target is solved. */
export interface Settled {
  readonly exclusions: Exclusions;
  readonly custom: CustomPart;
}

/** A lone positional that stores needs no occurrence: its target starts from what it stores without words. */
function isRequired({ level, actions, decidesValue, start, value }: Target, action: Action): boolean {
  if (action.required) return true;
  // Without words the default is converted. That may fail, or replace another argument's value that equals it.
  const isAlone = decidesValue && actions.length === 1;
  const mayFail = start === UNKNOWN && (!decidesValue || actions.some(isPositional));
  const mayReplace = action.type !== undefined && typeof value === 'string' && action.default === value;
  if (!isAlone && (mayFail || mayReplace) && level.wasGiven(action)) return true;
  return isPositional(action) && (actions.length > 1 || !storesWords(action)) && level.alwaysOccurs(action);
}

/** The custom actions have put back what was typed, so only an edit or a default is left to state. */
function afterCustomActions(target: Target, { inverted }: CustomPart): Target {
  const { request, level, dest, actions } = target;
  const { isLeft, left, customWriter, given, writer } = level.entry(dest);
  const replacesStart = target.replacesStart && !customWriter && given.every(({ isOff }) => isOff);
  const mustBeGiven = target.mustBeGiven && !writer;
  const isStale = [...actions, customWriter?.action].some((action) => inverted.has(action!));
  if (isStale && !request.isUnchanged(dest)) return { ...target, start: ABSENT };
  return isLeft && level.ledger!.explains(dest)
    ? { ...target, start: restored(left), replacesStart, mustBeGiven }
    : target;
}

/** Tries members of groups too: those that were typed, then each one alone, then as many as go together. */
function withMembers(
  target: Target,
  { allowed, required }: Choice,
  members: Action[],
  exclusions: Exclusions,
): Attempt {
  const open = members.filter((action) => exclusions.chosenFor(action) === undefined);
  const typed = open.filter((action) => target.level.wasGiven(action));
  const additions = [[], ...open.map((action) => [action]), [...exclusions.onePerGroup(open)]];
  if (typed.length > 0) additions.splice(target.request.isUnchanged(target.dest) ? 0 : 1, 0, typed);
  const attempt = planValue(
    target,
    additions.map((more) => ({ allowed: [...allowed, ...more], required })),
  );
  // `--watch=false` does not count as a member of its group, unless it stands for a `--no-watch`.
  const switches = members.filter((action) => !hasNegativeFlag(action));
  const off = attempt instanceof Refusal && required.length === 0 && turnedOff(target, switches);
  if (off) return [off];
  const isShutOut = attempt instanceof Refusal && open.length === 0;
  return isShutOut ? Refusal.ofRivals(target.dest, exclusions.chosenFor(members[0])!) : attempt;
}

export function solve(given: Target, { exclusions, custom }: Settled): Attempt {
  const actions = given.actions.filter((action) => !isCustom(action));
  if (actions.length === 0) return [];
  const isUsedByCustom = given.level.entry(given.dest).isUsedByCustom;
  const typed = isUsedByCustom ? undefined : typedAcrossLevels(given);
  if (typed) return typed;
  const target = isUsedByCustom ? afterCustomActions(given, custom) : given;
  const required = actions.filter(
    (action) =>
      action === target.member ||
      (!isUsedByCustom && (exclusions.chosenFor(action) === action || isRequired(given, action))),
  );
  const members = actions.filter((action) => !required.includes(action) && !exclusions.isFree(action));
  const allowed = actions.filter((action) => !members.includes(action) && !(isUsedByCustom && isPositional(action)));
  if (required.length === 0 && (!target.decidesValue || isAtStart(target))) return planDefault(target, allowed);

  const isGivenByCustom =
    !isUsedByCustom && required.length === 0 && target.actions.some((action) => custom.inverted.has(action));
  if (members.length > 0 && !isGivenByCustom) return withMembers(target, { allowed, required }, members, exclusions);
  const attempt = planValue(target, [{ allowed, required }]);
  return attempt instanceof Refusal && isGivenByCustom ? [] : attempt;
}

/** The same with an occurrence of some action, if one can give the value. */
export function solveAsGiven(target: Target, settled: Settled): Attempt {
  for (const member of typedFirst(target, target.actions).filter((action) => !isCustom(action))) {
    const attempt = solve({ ...target, member }, settled);
    if (!(attempt instanceof Refusal) && attempt.some(({ isGiven }) => isGiven)) return attempt;
  }
  return solve(target, settled);
}
