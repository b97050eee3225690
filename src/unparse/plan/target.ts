import type { Action } from '../../model/actions/action';
import { getValue } from '../../model/namespace';
import { isPositional } from '../../model/naming';
import { takesSingleValue } from '../../model/nargs';
import { accumulates, kindOf } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { builtinParts } from '../../values/parts';
import { isPlainObject, tagOf } from '../../values/shape';
import { ABSENT } from '../route/level';
import type { Scope } from '../route/route';

/** One dest of one parser, and the way that its value has to go. */
export interface Target extends Scope {
  readonly dest: string;
  /** The actions that a line may use for it. */
  readonly actions: readonly Action[];
  /** What the dest holds if nothing on the line writes to it; ABSENT if nothing. */
  readonly start: unknown;
  readonly value: unknown;
  /** False if the namespace lacks the key, or another parser on the route has the last word on it. */
  readonly decidesValue: boolean;
  /** The action that has to be given, for its exclusive group's sake. */
  readonly member: Action | undefined;
}

export function targetOf({ request, route, level }: Scope, dest: string, decidesValue: boolean): Target {
  const { actions } = level.dests.get(dest)!;
  const isLonePositional = actions.length === 1 && isPositional(actions[0]) && kindOf(actions[0]) === 'store';
  const wordless = isLonePositional ? level.valueWithoutWords(actions[0]) : ABSENT;
  const start = wordless === ABSENT ? level.restingValue(dest) : wordless;
  return {
    request,
    route,
    level,
    dest,
    actions,
    start,
    value: getValue(request.namespace, dest),
    decidesValue,
    member: undefined,
  };
}

export function isAtStart({ start, value }: Target): boolean {
  return sameValue(start, value);
}

/** Whether a value is what "not given" looks like for these actions: absent, off or empty. */
export function isNothing(value: unknown, actions: readonly Action[]): boolean {
  if (value == null || value === ABSENT) return true;
  if (value === 0 || value === false)
    return actions.some((action) => (value === 0 ? kindOf(action) === 'count' : kindOf(action) === 'const'));
  const isContainer = Array.isArray(value) || isPlainObject(value) || tagOf(value) === 'Set';
  const holdsSeveral = actions.some((action) => accumulates(action) || !takesSingleValue(action.nargs));
  return isContainer && holdsSeveral && (builtinParts(value as object) ?? Object.keys(value as object)).length === 0;
}

/** Whether no words are an acceptable answer: programs fill in `null`, `[]` or 0 for what was not given. */
export function isAbsent({ start, value, actions }: Target): boolean {
  if (start == null || start === ABSENT) return isNothing(value, actions);
  return value != null && typeof value === typeof start && isNothing(value, actions) && isNothing(start, actions);
}

/** Whether an argument is printed even at its default. */
export function isSpeltOut(action: Action): boolean {
  return isPositional(action) || (action.help !== SUPPRESS && !action.deprecated);
}

export function isGroupedPositional({ level }: Scope, action: Action): boolean {
  return isPositional(action) && level.definition.exclusiveGroupOf.has(action);
}

/** Whether words for a positional may break an exclusive group or a relation, which it keeps without them. */
export function isBoundPositional(scope: Scope, action: Action): boolean {
  const hasRelations = isPositional(action) && scope.route.levels.some(({ definition }) => definition.hasRelations);
  return hasRelations || isGroupedPositional(scope, action);
}

/** The action that was typed last, then those that help shows, then the others. */
export function typedFirst({ level, dest }: Target, actions: readonly Action[]): readonly Action[] {
  if (actions.length < 2) return actions;
  const last = level.stepsFor(dest).findLast((step) => step.isGiven)?.action;
  const weight = (action: Action): number => (action === last ? 0 : isSpeltOut(action) ? 1 : 2);
  return actions.toSorted((one, other) => weight(one) - weight(other));
}
