// What the line has to give a parser, such as a required option, also reaches that option's counterpart in a subcommand.
import type { Action } from '../../model/actions/action';
import { counterpartOf } from '../../model/counterparts';
import type { Definition } from '../../model/definition';
import { isSteering } from '../../model/traits';
import type { Request } from '../request';
import type { Route, Scope } from '../route/route';
import type { Plan, Planned } from './planned';
import { decidingLevel } from './targets';

const isNeeded = ({ action, isGiven, isDefault, startsOver }: Planned): boolean =>
  isGiven && !isDefault && !startsOver && !isSteering(action);

/** Whether a subcommand would take over an option of `above` that its own plan lacks, and keep that value. */
function takesOver(scope: Scope, { occurrences }: Plan, action: Action, above: Definition): boolean {
  const { level } = scope;
  const { definition } = level;
  const counterpart = counterpartOf(action, above, definition);
  if (!counterpart || !level.dests.has(counterpart.dest) || !level.alwaysSets(counterpart.dest)) return false;
  const rivals = definition.exclusiveGroupOf.get(counterpart)?.groupActions ?? [];
  const isDecided = occurrences.some(
    (one) => isNeeded(one) && (one.action.dest === counterpart.dest || rivals.includes(one.action)),
  );
  return !isDecided && decidingLevel(scope, counterpart.dest) === level;
}

/** In the node style, whether what a parser above has to be given would stay in place of a subcommand's default. */
function keepsFromAbove(scope: Scope, { occurrences }: Plan, { dest }: Action, above: Definition): boolean {
  if (!above.style.commandKeepsGiven || !scope.level.mentions(dest) || scope.level.storesCommandIn(dest)) return false;
  return (
    !occurrences.some((one) => isNeeded(one) && one.action.dest === dest) && decidingLevel(scope, dest) === scope.level
  );
}

/** A dest that a subcommand leaves at its default, which a parser above would then replace. */
export function replacedFromAbove(request: Request, route: Route, plans: readonly Plan[]): string | undefined {
  const { levels } = route;
  for (let below = 1; below < plans.length; below++) {
    const scope = { request, route, level: levels[below] };
    for (let above = 0; above < below; above++) {
      const taken = plans[above].occurrences.find(
        (one) =>
          isNeeded(one) &&
          [takesOver, keepsFromAbove].some((test) => test(scope, plans[below], one.action, levels[above].definition)),
      );
      if (taken) return taken.action.dest;
    }
  }
  return undefined;
}
