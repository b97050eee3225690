// What a refused or assumed value means to the caller: an error, or with `lenient` a name in the closing comment.
import { Refusal } from '../model/unparser';
import { lazy } from '../support/lazy';
import { type Line, lineFor } from './pipeline';
import { EVERYTHING, type Request } from './request';
import { Route } from './route/route';

const assumed = lazy((): typeof import('./assumed') => require('./assumed'));

/** An author's `format` can only throw its refusal. */
function tryLine(request: Request): Line | Refusal {
  try {
    return lineFor(request);
  } catch (error) {
    const refusal = Refusal.of(error);
    if (refusal) return refusal;
    throw error;
  }
}

function withAssumptions(line: Line): Line {
  const { isLenient, isStrict } = line.request;
  const assumptions = isLenient || isStrict ? assumed().assumptionsOf(line) : [];
  if (isStrict && assumptions.length > 0) throw assumptions[0].toError();
  return { ...line, assumed: [...new Set(assumptions.map(({ dest }) => dest))] };
}

/** `objection` may refuse a line that is otherwise right. */
export function lineOrThrow(first: Request, objection?: (line: Line) => Refusal | undefined): Line {
  for (let request = first; ;) {
    const line = tryLine(request);
    const refusal = line instanceof Refusal ? line : objection?.(line);
    if (refusal === undefined) return withAssumptions(line as Line);
    const { dest } = refusal;
    if (!request.isLenient) throw refusal.toError();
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
