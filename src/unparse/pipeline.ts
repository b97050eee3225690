// The whole way from values to words. Each stage gives its result or a refusal, and changes nothing that it is given.
import { Refusal } from '../model/unparser';
import { lazy } from '../support/lazy';
import { arrange, type Order } from './arrange';
import type { Piece } from './arrange/piece';
import { commandPieces } from './command';
import { misspeltKey } from './misspelt';
import { directPlans } from './plan/direct';
import type { Request } from './request';
import { routeFor } from './route';
import type { Route } from './route/route';

const planner = lazy((): typeof import('./plan') => require('./plan'));

/** A command line, not yet quoted. */
export interface Line {
  readonly request: Request;
  readonly route: Route;
  readonly pieces: readonly Piece[];
  /** For a lenient call, the dests whose values the line only assumes. */
  readonly assumed?: readonly string[];
}

function piecesAlong(request: Request, route: Route, order: Order): Piece[] | Refusal {
  // The two ways out. Both ask text/ for the word of each value.
  const plans = directPlans(request, route) ?? planner().planRoute(request, route);
  if (plans instanceof Refusal) return plans;
  // Innermost first, since a subcommand's line is part of its parent's.
  return route.printed.reduceRight<Piece[] | Refusal>((below, level, depth) => {
    const scope = { request, route, level };
    const command = below instanceof Refusal ? below : commandPieces(scope, below);
    return command instanceof Refusal ? command : arrange(scope, plans[depth], command, order);
  }, []);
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
  const route = (request.origin ? undefined : misspeltKey(request)) ?? routeFor(request);
  if (route instanceof Refusal) return route;
  let refusal: Refusal | undefined;
  for (const [defaults, order] of attemptsFor(request, route)) {
    const pieces = piecesAlong({ ...request, defaults }, route, order);
    if (!(pieces instanceof Refusal)) return { request, route, pieces };
    refusal ??= pieces;
  }
  return refusal!;
}
