// The planner: chooses the occurrences of each parser on a line whose values were edited, built by hand, or depend on
// one another. It is loaded for the first such line.
import { Refusal } from '../../model/unparser';
import { quoted } from '../../support/text/show';
import type { Request } from '../request';
import type { Route } from '../route/route';
import { planLevel } from './level-plan';
import type { Plan } from './planned';
import { conflictIn, unmetRequirements, withoutOffendingDefaults } from './relations';
import { replacedFromAbove } from './counterparts';

export { decidingLevel } from './targets';

/** Plans again for as long as `requires`, or an option of two levels, asks for a further dest. */
export function planRoute(
  request: Request,
  route: Route,
  mustBeGiven: ReadonlySet<string> = new Set(),
): Plan[] | Refusal {
  const plans: Plan[] = [];
  for (const level of route.levels.slice(0, route.printed.length).reverse()) {
    const plan = planLevel({ request, route, level }, mustBeGiven);
    if (plan instanceof Refusal) return plan;
    plans.unshift(plan);
  }
  const handsDown = route.levels.some(
    ({ definition }) => definition.readsOutside || definition.style.commandKeepsGiven,
  );
  const replaced = handsDown ? replacedFromAbove(request, route, plans) : undefined;
  if (replaced !== undefined) {
    return mustBeGiven.has(replaced)
      ? new Refusal(replaced, 'no flag states its value, and the same option before the subcommand would set another')
      : planRoute(request, route, new Set([...mustBeGiven, replaced]));
  }
  if (!route.printed.some(({ definition }) => definition.hasRelations)) return plans;
  const unmet = unmetRequirements(route, plans);
  const further = unmet.filter(([, dest]) => !mustBeGiven.has(dest)).map(([, dest]) => dest);
  if (further.length > 0) return planRoute(request, route, new Set([...mustBeGiven, ...further]));
  if (unmet.length > 0)
    return new Refusal(unmet[0][0].dest, `it requires ${quoted(unmet[0][1])}, which has no value to give`);
  return conflictIn(route, plans) ?? withoutOffendingDefaults(route, plans);
}
