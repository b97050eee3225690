// Keeps a line within `requires` and `conflicts`. An argument's relations see its own parser and those above.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { accumulates, isCustom } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import type { Level } from '../route/level';
import type { Route } from '../route/route';
import { givesDest, isOff } from '../../parse/relations';
import type { Plan, Planned } from './planned';

/** An argument that is given on the line. */
interface Given {
  readonly action: Action;
  readonly depth: number;
  /** The dest that it counts as for other arguments' relations. */
  readonly dest: string | undefined;
}

/** In the node style, `--watch=false` and `--no-color` bring no relation into force. */
function counts({ definition }: Level, planned: Planned): boolean {
  return planned.isGiven && !planned.isOff && !(definition.style.relationsWeighSources && isOff(planned));
}

function givenIn({ levels }: Route, plans: readonly Plan[], isDefault: boolean): Given[] {
  return plans.flatMap(({ occurrences }, depth) => {
    const level = levels[depth];
    const last = new Map(occurrences.map((one) => [one.action, one]));
    // `--watch --watch=false` ends up off.
    const isUndone = ({ action }: Planned): boolean =>
      !accumulates(action) && !isCustom(action) && last.get(action)!.isOff;
    const given = occurrences.filter((one) => one.isDefault === isDefault && counts(level, one) && !isUndone(one));
    return Array.from(new Map(given.map((one) => [one.action, one])), ([action, one]) => ({
      action,
      depth,
      dest: !level.definition.style.relationsWeighSources || givesDest(one) ? action.dest : undefined,
    }));
  });
}

function lacks({ action, depth }: Given, line: readonly Given[]): string[] {
  const isGiven = (dest: string): boolean => line.some((other) => other.dest === dest && other.depth <= depth);
  return action[SETTINGS].requires?.filter((dest) => !isGiven(dest)) ?? [];
}

function forbids(one: Given, other: Given): boolean {
  return other.depth <= one.depth && one.action[SETTINGS].conflicts?.includes(other.dest!) === true;
}

/** Each argument that the line needs, with a dest that it requires and the line may lack. */
export function unmetRequirements(route: Route, plans: readonly Plan[]): [Action, string][] {
  const { omitted } = route.request;
  const needed = givenIn(route, plans, false);
  return needed.flatMap((one) =>
    lacks(one, needed)
      .filter((dest) => !omitted.has(dest))
      .map((dest): [Action, string] => [one.action, dest]),
  );
}

export function conflictIn(route: Route, plans: readonly Plan[]): Refusal | undefined {
  const needed = givenIn(route, plans, false);
  for (const one of needed.filter(({ action }) => action[SETTINGS].conflicts)) {
    const rival = needed.find((other) => forbids(one, other));
    if (rival) return Refusal.ofRivals(one.action.dest, rival.action);
  }
  return undefined;
}

/** Drops the defaults that would break a relation. Of two that conflict, one stays only if it was typed. */
export function withoutOffendingDefaults(route: Route, plans: readonly Plan[]): Plan[] {
  const { levels } = route;
  const [needed, defaults] = [givenIn(route, plans, false), givenIn(route, plans, true)];
  const wasGiven = ({ action, depth }: Given): boolean => levels[depth].wasGiven(action);
  const clashes = (one: Given): boolean =>
    [...needed, ...(wasGiven(one) ? defaults.filter(wasGiven) : defaults)].some(
      (other) => forbids(one, other) || forbids(other, one),
    );
  // Arranging may give up the default of a positional or a list, so nothing can rest on that.
  const isFirm = ({ action }: Given): boolean => !isPositional(action) && mostWords(action.nargs) <= 1;
  let kept = defaults.filter((one) => !clashes(one));
  for (let count = Infinity; kept.length < count;) {
    const line = [...needed, ...kept.filter(isFirm)];
    count = kept.length;
    kept = kept.filter((one) => lacks(one, line).length === 0);
  }
  return plans.map(({ occurrences, predecessors }, depth) => {
    const actions = new Set(kept.flatMap((one) => (one.depth === depth ? one.action : [])));
    return {
      occurrences: occurrences.filter(
        (one) => !one.isDefault || !counts(levels[depth], one) || actions.has(one.action),
      ),
      predecessors,
    };
  });
}
