// What a refusal means to the caller: an error, or with `lenient` a line without that value.
import { Refusal } from '../model/unparser';
import { UnparseError } from '../support/errors';
import type { Piece } from './arrange/piece';
import { type Line, lineFor } from './pipeline';
import { EVERYTHING, type Request } from './request';
import { Route } from './route/route';

/** `objection` may refuse a line that is otherwise right. */
export function lineOrThrow(first: Request, objection?: (pieces: readonly Piece[]) => Refusal | undefined): Line {
  for (let request = first; ;) {
    const line = lineFor(request);
    const refusal = line instanceof Refusal ? line : objection?.(line.pieces);
    if (refusal === undefined) return line as Line;
    const { dest, reason } = refusal;
    if (!request.isLenient) throw new UnparseError(dest, reason);
    if (request.omitted.has(dest)) {
      // Nothing is left to give up but the whole line.
      return { request: without(request, EVERYTHING), route: new Route(request, []), pieces: [] };
    }
    request = without(request, dest);
  }
}

function without(request: Request, dest: string): Request {
  return { ...request, omitted: new Set(request.omitted).add(dest), leftOut: [...request.leftOut, dest] };
}
