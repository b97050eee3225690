// Variables and config files are still there when a line runs again, and fill in whatever it leaves open.
import type { Action } from '../../model/actions/action';
import { hasValue } from '../../model/namespace';
import { isPositional, mainFlagOf } from '../../model/naming';
import { Refusal } from '../../model/unparser';
import { lazy } from '../../support/lazy';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { type Plan, Planned } from './planned';
import type { Settled } from './solve';
import type { Target } from './target';

const sources = lazy((): typeof import('../../parse/sources') => require('../../parse/sources'));

export function readsOutside({ route }: Scope): boolean {
  return route.levels.some(({ definition }) => definition.readsOutside);
}

function isOfferedByVariable({ definition }: Level, action: Action): boolean {
  return definition.readsOutside && sources().isOfferedByEnvironment(definition, action);
}

/** Whether a variable or a config file would give the action a value. For a positional, the file is shut out instead. */
export function isOffered({ route }: Scope, level: Level, action: Action): boolean {
  const isInFile = ({ record }: Level): boolean =>
    [...(record?.readAgain?.values() ?? [])].some((all) => all.has(action));
  return isOfferedByVariable(level, action) || (!isPositional(action) && route.levels.some(isInFile));
}

/** Whether an outside source has given the target its value, or would give it one. */
export function concernsOutside(target: Target): boolean {
  const { route, level, dest } = target;
  const isOfferedAt = (other: Level): unknown =>
    other.dests.get(dest)?.actions.some((action) => isOffered(target, other, action));
  return readsOutside(target) && (level.stepsFor(dest).some(({ source }) => source) || route.levels.some(isOfferedAt));
}

/** Refuses an edited value that the line does not state, if a variable would replace it on the next run. */
export function lostToVariable(
  target: Target,
  occurrences: readonly Planned[],
  { exclusions, custom }: Settled,
): Refusal | undefined {
  const { request, level, dest, actions } = target;
  const isPrinted = ({ action, isGiven }: Planned): boolean => action.dest === dest && isGiven;
  if (!target.decidesValue || request.isUnchanged(dest)) return undefined;
  if (occurrences.some(isPrinted) || custom.occurrences.some(isPrinted)) return undefined;
  const isLost = actions.some((action) => !exclusions.chosenFor(action) && isOfferedByVariable(level, action));
  return isLost
    ? new Refusal(dest, 'no flag states its value, and an environment variable would set another')
    : undefined;
}

/** The level's plan, with `--config ''` for each file that would change the result. `plans` start with the level's. */
export function withFilesShutOut({ request, route, level }: Scope, plans: readonly Plan[]): Plan {
  if (!level.record?.readAgain) return plans[0];
  const open = route.printed
    .slice(route.printed.indexOf(level))
    .flatMap(({ definition: { actions, exclusiveGroupOf } }, depth) => {
      const claimsOf = (action: Action): unknown[] => [action.dest, exclusiveGroupOf.get(action) ?? action];
      const stated = new Set(
        plans[depth].occurrences.flatMap(({ action, isGiven, isDefault }) =>
          isGiven && !isDefault ? claimsOf(action) : [],
        ),
      );
      const matters = ({ dest }: Action): boolean =>
        !request.omitted.has(dest) && (hasValue(request.namespace, dest) || request.isUnchanged(dest));
      return actions.filter((action) => matters(action) && !claimsOf(action).some((claim) => stated.has(claim)));
    });
  const shut = [...level.record.readAgain].flatMap(([config, offered]) =>
    open.some((action) => offered.has(action)) ? new Planned(config, mainFlagOf(config), ['']) : [],
  );
  return { ...plans[0], occurrences: [...shut, ...plans[0].occurrences] };
}
