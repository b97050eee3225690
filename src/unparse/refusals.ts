// What a refused or assumed value means to the caller: an error, or with `lenient` a name in the closing comment.
import { Refusal } from '../model/unparser';
import { lazy } from '../support/lazy';
import { type Line, lineFor } from './pipeline';
import { EVERYTHING, type Request } from './request';
import { Route } from './route/route';

const typedWords = lazy((): typeof import('./as-typed') => require('./as-typed'));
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

/** A check of a line that is otherwise right. */
type Check<Result> = (line: Line) => Result;

function withAssumptions(line: Line, doubts?: Check<Refusal[]>): Line {
  const { isLenient, isStrict } = line.request;
  const assumptions = isLenient || isStrict ? [...assumed().assumptionsOf(line), ...(doubts?.(line) ?? [])] : [];
  if (isStrict && assumptions.length > 0) throw assumptions[0].toError();
  return { ...line, assumed: [...new Set(assumptions.map(({ dest }) => dest))] };
}

/** Of two values that exclude each other, the one to give up is that which the program has filled in or changed. */
function culpritOf(request: Request, { dest, rival }: Refusal): string {
  return rival !== undefined && request.isUnchanged(dest) && !request.isUnchanged(rival) ? rival : dest;
}

/** `objection` may refuse a line, and `doubts` adds to what it assumes. */
export function lineOrThrow(first: Request, objection?: Check<Refusal | undefined>, doubts?: Check<Refusal[]>): Line {
  const [split, leftOut]: string[][] = [[], []];
  let asTyped: string[] = [];
  for (let request = first; ;) {
    const line = tryLine(request);
    const refusal = line instanceof Refusal ? line : objection?.(line);
    if (refusal === undefined) return withAssumptions(line as Line, doubts);
    const dest = culpritOf(request, refusal);
    const { hasTypedWords, isOnlySplit, withParsed } = typedWords();
    if (isOnlySplit(request, dest)) {
      split.push(dest);
    } else if (!request.isLenient) {
      throw refusal.toError();
    } else if (request.omitted.has(dest)) {
      // Nothing is left to give up but the whole line.
      const nothing = { ...request, omitted: new Set(request.omitted).add(EVERYTHING), asTyped: [] };
      return { request: { ...nothing, leftOut: [...leftOut, EVERYTHING] }, route: new Route(request, []), pieces: [] };
    } else if (hasTypedWords(request, dest)) {
      asTyped = [...asTyped, dest];
    } else {
      asTyped = asTyped.filter((one) => one !== dest);
      leftOut.push(dest);
    }
    const omitted = new Set([...first.omitted, ...leftOut]);
    request = { ...withParsed(first, [...split, ...asTyped]), omitted, leftOut, asTyped };
  }
}
