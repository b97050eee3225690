// The whole way from values to words. Each stage gives its result or a refusal, and changes nothing that it is given.
import { Refusal } from '../model/unparser';
import { arrange, type Order } from './arrange';
import type { Piece } from './arrange/piece';
import { planLevel } from './plan';
import { withFilesShutOut } from './plan/outside';
import type { Plan } from './plan/planned';
import type { Request } from './request';
import { routesFor } from './route';
import type { Route } from './route/route';

/** A command line, not yet quoted. */
export interface Line {
  readonly request: Request;
  readonly route: Route;
  readonly pieces: readonly Piece[];
  /** For a lenient call, the dests whose values the line only assumes. */
  readonly assumed?: readonly string[];
}

/** Plans and arranges each parser's words, innermost first, since a subcommand's line is part of its parent's. */
function piecesAlong(request: Request, route: Route, order: Order): Piece[] | Refusal {
  let below: Piece[] | Refusal = [];
  const plans: Plan[] = [];
  for (let depth = route.printed.length - 1; depth >= 0 && !(below instanceof Refusal); depth--) {
    const plan = planLevel({ request, route, level: route.levels[depth] }); // It asks text/ for each value's word.
    if (plan instanceof Refusal) return plan;
    plans.unshift(plan);
    const scope = { request, route, level: route.printed[depth] };
    below = arrange(scope, withFilesShutOut(scope, plans), below, order);
  }
  return below;
}

/**
 * Without defaults, some lines need one all the same, to keep two positionals apart. And where a parser's positionals
 * end can depend on its subcommand's words, which must then stay as they were typed.
 */
function attemptsFor({ defaults }: Request, { levels }: Route): [defaults: boolean, Order][] {
  const usual: [boolean, Order][] = defaults
    ? [[true, 'usual']]
    : [
        [false, 'usual'],
        [true, 'usual'],
      ];
  const typed: [boolean, Order][] = defaults
    ? [
        [true, 'typed'],
        [false, 'typed'],
      ]
    : [[false, 'typed']];
  return levels.length > 1 ? [...usual, ...typed] : usual;
}

/** The first line that works, or why the first attempt did not. */
export function lineFor(request: Request): Line | Refusal {
  const routes = routesFor(request);
  if (routes instanceof Refusal) return routes;
  let refusal: Refusal | undefined;
  for (const route of routes) {
    for (const [defaults, order] of attemptsFor(request, route)) {
      const pieces = piecesAlong({ ...request, defaults }, route, order);
      if (!(pieces instanceof Refusal)) return { request, route, pieces };
      refusal ??= pieces;
    }
  }
  return refusal!;
}
