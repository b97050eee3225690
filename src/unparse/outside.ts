// Variables and config files are still there when a line runs again, and fill in whatever it leaves open.
import type { Action } from '../model/actions/action';
import { lazy } from '../support/lazy';
import { hasValue } from '../model/namespace';
import { isPositional, mainFlagOf } from '../model/naming';
import type { Level } from './level';
import { Planned } from './planned';
import type { Request } from './request';
import type { Route } from './route';

const sources = lazy((): typeof import('../parse/sources') => require('../parse/sources'));

export function isOfferedByVariable({ definition }: Level, action: Action): boolean {
  return definition.readsOutside && sources().isOfferedByEnvironment(definition, action);
}

/** Whether a variable or a config file would give the action a value. For a positional, the file is shut out instead. */
export function isOffered(route: Route, level: Level, action: Action): boolean {
  const isInFile = ({ record }: Level): boolean =>
    [...(record?.readAgain?.values() ?? [])].some((all) => all.has(action));
  return isOfferedByVariable(level, action) || (!isPositional(action) && route.some(isInFile));
}

/** `--config ''` for each file of a route's first parser that would change the result. `plans` are the route's. */
export function shutOutFiles(request: Request, route: Route, plans: readonly Planned[][]): Planned[] {
  const open = route.flatMap(({ definition: { actions, exclusiveGroupOf } }, depth) => {
    const claimsOf = (action: Action): unknown[] => [action.dest, exclusiveGroupOf.get(action) ?? action];
    const stated = new Set(
      plans[depth].flatMap(({ action, isGiven, isSpare }) => (isGiven && !isSpare ? claimsOf(action) : [])),
    );
    const matters = ({ dest }: Action): boolean =>
      !request.omitted.has(dest) && (hasValue(request.namespace, dest) || request.isUnchanged(dest));
    return actions.filter((action) => matters(action) && !claimsOf(action).some((claim) => stated.has(claim)));
  });
  return [...route[0].record!.readAgain!].flatMap(([config, offered]) =>
    open.some((action) => offered.has(action)) ? new Planned(config, mainFlagOf(config), ['']) : [],
  );
}
