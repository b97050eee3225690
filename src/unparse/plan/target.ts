import type { Action } from '../../model/actions/action';
import { looksNotGiven } from '../../model/empty';
import { getValue } from '../../model/namespace';
import { isPositional } from '../../model/naming';
import { accumulates, traitsOf } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { isPlainObject } from '../../values/shape';
import { ABSENT, type Level } from '../route/level';
import type { Scope } from '../route/route';

/** One dest of one parser, and the way that its value has to go. */
export interface Target extends Scope {
  readonly dest: string;
  /** The actions that a line may use for it. */
  readonly actions: readonly Action[];
  /** What the dest holds if nothing on the line writes to it; ABSENT if nothing. */
  readonly start: unknown;
  /** Whether the first item or entry that is given takes the place of `start`, and is not added to it. */
  readonly replacesStart: boolean;
  readonly value: unknown;
  /** False if the namespace lacks the key, or another parser on the route has the last word on it. */
  readonly decidesValue: boolean;
  /** Whether the value lasts only if it is given, even if it is the default. */
  readonly mustBeGiven: boolean;
  /** The action that has to be given, for its exclusive group's sake. */
  readonly member: Action | undefined;
}

/** Whether the action puts its words in place of the value, as `store` does. */
export function storesWords(action: Action): boolean {
  const { effect, gives } = traitsOf(action);
  return effect === 'replaces' && gives === 'words';
}

/** Whether the action adds to a list or a map, and not to a count. */
export function addsItems(action: Action): boolean {
  return accumulates(action) && traitsOf(action).builds !== 'count';
}

/**
 * Whether another parser would set a dest that this one leaves alone. In the node style, a subcommand's default beats a
 * mere default. What a parent's `--preset fast` has set stays in that style, and in any if this parser has no default.
 */
function isContested({ request, route: { levels }, level }: Scope, dest: string): boolean {
  const depth = levels.indexOf(level);
  const keeps = ({ definition }: Level): boolean => definition.style.commandKeepsGiven;
  const staysFrom = (other: Level): boolean => keeps(other) || !(level.alwaysSets(dest) || request.isUnchanged(dest));
  return levels.some((other, at) =>
    at > depth
      ? keeps(level) && other.alwaysSets(dest)
      : at < depth && other.entry(dest).customWriter?.isGiven && staysFrom(other),
  );
}

export function targetOf({ request, route, level }: Scope, dest: string, decidesValue: boolean): Target {
  const { actions } = level.dests.get(dest)!;
  const isLonePositional = actions.length === 1 && isPositional(actions[0]) && storesWords(actions[0]);
  const wordless = isLonePositional ? level.valueWithoutWords(actions[0]) : ABSENT;
  const start = wordless === ABSENT ? level.restingValue(dest) : wordless;
  return {
    request,
    route,
    level,
    dest,
    actions,
    start,
    replacesStart: level.definition.style.givenReplacesDefault && actions.some(addsItems),
    value: getValue(request.namespace, dest),
    decidesValue,
    mustBeGiven: decidesValue && isContested({ request, route, level }, dest),
    member: undefined,
  };
}

export function isAtStart({ start, value, mustBeGiven }: Target): boolean {
  return !mustBeGiven && sameValue(start, value);
}

/** Whether no words are an acceptable answer: programs fill in `null`, `[]` or 0 for what was not given. */
export function isAbsent({ start, value, actions, mustBeGiven }: Target): boolean {
  if (mustBeGiven) return false;
  if (start == null || start === ABSENT) return looksNotGiven(value, actions);
  const isAlike = typeof value === typeof start && isPlainObject(value) === isPlainObject(start);
  return value != null && isAlike && looksNotGiven(value, actions) && looksNotGiven(start, actions);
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
  const last = level.entry(dest).given.at(-1)?.action;
  const weight = (action: Action): number => (action === last ? 0 : isSpeltOut(action) ? 1 : 2);
  return actions.toSorted((one, other) => weight(one) - weight(other));
}
