// Keeps a line within `requires` and `conflicts`. An argument's relations see its own parser and those above.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { Refusal } from '../../model/unparser';
import type { Request } from '../request';
import type { Route } from '../route/route';
import type { Plan } from './planned';

/** An argument that is given on the line. */
interface Given {
  readonly action: Action;
  readonly depth: number;
}

function givenIn(plans: readonly Plan[], isDefault: boolean): Given[] {
  return plans.flatMap(({ occurrences }, depth) => {
    const actions = occurrences.filter((one) => one.isGiven && one.isDefault === isDefault).map(({ action }) => action);
    return [...new Set(actions)].map((action) => ({ action, depth }));
  });
}

function lacks({ action, depth }: Given, line: readonly Given[]): string[] {
  const isGiven = (dest: string): boolean => line.some((other) => other.action.dest === dest && other.depth <= depth);
  return action[SETTINGS].requires?.filter((dest) => !isGiven(dest)) ?? [];
}

function forbids(one: Given, other: Given): boolean {
  return other.depth <= one.depth && one.action[SETTINGS].conflicts?.includes(other.action.dest) === true;
}

/** Each argument that the line needs, with a dest that it requires and the line may lack. */
export function unmetRequirements({ omitted }: Request, plans: readonly Plan[]): [Action, string][] {
  const needed = givenIn(plans, false);
  return needed.flatMap((one) =>
    lacks(one, needed)
      .filter((dest) => !omitted.has(dest))
      .map((dest): [Action, string] => [one.action, dest]),
  );
}

export function conflictIn(plans: readonly Plan[]): Refusal | undefined {
  const needed = givenIn(plans, false);
  for (const one of needed.filter(({ action }) => action[SETTINGS].conflicts)) {
    const rival = needed.find((other) => forbids(one, other));
    if (rival) return Refusal.ofRivals(one.action.dest, rival.action);
  }
  return undefined;
}

/** Drops the defaults that would break a relation. Of two that conflict, one stays only if it was typed. */
export function withoutOffendingDefaults({ levels }: Route, plans: readonly Plan[]): Plan[] {
  const [needed, defaults] = [givenIn(plans, false), givenIn(plans, true)];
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
      occurrences: occurrences.filter((one) => !one.isDefault || !one.isGiven || actions.has(one.action)),
      predecessors,
    };
  });
}
