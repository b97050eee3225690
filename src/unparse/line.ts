// The pipeline: namespace, route, occurrences, arranged words.
import { UnparseError } from '../support/errors';
import { levelsOf } from '../model/record';
import { Arranger, destOf } from './arrange';
import { Level } from './level';
import { shutOutFiles } from './outside';
import type { Piece } from './piece';
import { planLevel } from './plan';
import type { Planned } from './planned';
import { LEFTOVERS, type Request } from './request';
import { type Route, routesFor } from './route';

/** A line, not yet quoted. */
export interface Line {
  readonly route: Route;
  readonly pieces: readonly Piece[];
}

/** Leaving out a subcommand's dest leaves out the subcommand. */
function upToOmitted(request: Request, route: Route): Route {
  const last = route.findIndex(
    ({ definition, command }) => command !== undefined && request.omitted.has(destOf(definition.subcommands!)),
  );
  return last < 0 ? route : [...route.slice(0, last), new Level(route[last].definition, route[last].record, undefined)];
}

/** The words that a parser is to leave over. The last one also gets those of subcommands that an edit has replaced. */
function leftoversAt(request: Request, route: Route, depth: number): string[] {
  if (request.omitted.has(LEFTOVERS)) return [];
  const replaced =
    depth < route.length - 1 ? [] : levelsOf(request.record).filter((one, at) => one !== route[at]?.record);
  return [route[depth].record, ...replaced].flatMap((one) => one?.match.leftovers.map(({ word }) => word) ?? []);
}

function piecesAlong(request: Request, route: Route, shown: Route): Piece[] {
  let pieces: Piece[] = [];
  const plans: Planned[][] = [];
  for (let depth = shown.length - 1; depth >= 0; depth--) {
    const filePrefixes = shown
      .slice(0, depth + 1)
      .reduce((all, { definition }) => all + (definition.parser.fromfilePrefixChars ?? ''), '');
    const arranger = new Arranger(request, shown[depth], leftoversAt(request, route, depth), filePrefixes);
    plans.unshift(planLevel(request, route, route[depth]));
    const shut = shown[depth].record?.readAgain && shutOutFiles(request, shown.slice(depth), plans);
    pieces = arranger.arrange(shut ? [...shut, ...plans[0]] : plans[0], pieces);
  }
  return pieces;
}

/** Whether defaults are spelt out, and whether the typed order is kept. */
type Attempt = readonly [boolean, boolean];

/**
 * Without defaults, some lines need one all the same, to keep two positionals apart. And where a parser's positionals
 * end can depend on its subcommand's words, which must then stay as they were typed.
 */
const ATTEMPTS: Record<'withDefaults' | 'withoutDefaults', readonly Attempt[]> = {
  withDefaults: [
    [true, false],
    [true, true],
    [false, true],
  ],
  withoutDefaults: [
    [false, false],
    [true, false],
    [false, true],
  ],
};

/** The first line that works. */
function exactLine(request: Request): Line {
  const { defaults } = request;
  let failure: unknown;
  for (const route of routesFor(request)) {
    const shown = request.omitted.size > 0 ? upToOmitted(request, route) : route;
    request.follow(shown);
    for (const attempt of defaults ? ATTEMPTS.withDefaults : ATTEMPTS.withoutDefaults) {
      if (attempt[1] && route.length === 1) continue;
      [request.defaults, request.keepsTypedOrder] = attempt;
      try {
        return { route: shown, pieces: piecesAlong(request, route, shown) };
      } catch (error) {
        if (!(error instanceof UnparseError)) throw error;
        failure ??= error;
      } finally {
        request.defaults = defaults;
      }
    }
  }
  throw failure;
}

export function lineFor(request: Request, isLenient: boolean, unpassable?: string): Line {
  for (;;) {
    try {
      const line = exactLine(request);
      const blocked =
        unpassable === undefined ? undefined : line.pieces.find(({ words }) => words.includes(unpassable));
      if (blocked === undefined) return line;
      throw new UnparseError(blocked.planned?.action.dest ?? LEFTOVERS, 'this shell cannot pass one of its words');
    } catch (error) {
      if (!isLenient || !(error instanceof UnparseError)) throw error;
      // Nothing is left to give up but the whole line.
      const isHopeless = request.omitted.has(error.dest);
      request.leftOut.push(isHopeless ? '(everything)' : error.dest);
      if (isHopeless) return { route: [], pieces: [] };
      request.omitted.add(error.dest);
    }
  }
}
