// A line for a file that is kept: no word of it holds a secret.
import type { Action } from '../../model/actions/action';
import { definitionTree } from '../../model/definition';
import { isPositional } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import type { Refusal } from '../../model/unparser';
import { LEFTOVERS, MASK } from '../../support/constants';
import { type Redactor, redactorOf } from '../../secrets';
import { UnparseError } from '../../support/errors';
import { sameValue } from '../../values/deep';
import { leftoversOf } from '../arrange/parts';
import { isLeftover } from '../arrange/piece';
import type { Line } from '../pipeline';
import { destOfPiece, maskedLeftovers } from '../print/secrets';
import { lineOrThrow } from '../refusals';
import { argumentsOf, type Request } from '../request';

export interface LineWithoutSecrets {
  readonly line: Line;
  readonly redactor: Redactor;
  /** The dests that are not secret as a whole, but whose words hold a secret. */
  readonly tainted: ReadonlySet<string>;
  /** Whether a dest's words must not be stored. The line has them only for a positional, which holds a place. */
  isHidden(this: void, dest: string): boolean;
}

export function leftoversOn({ request, route }: Line): string[] {
  return route.printed.flatMap((level) => leftoversOf({ request, route, level }));
}

/** Without a positional's words, the next would move up. */
function holdsPlace(action: Action): boolean {
  return isPositional(action) && !traitsOf(action).takesLeftovers;
}

function taintedDests(line: Line, redactor: Redactor): string[] {
  const isMasked = (dest: string, word: string): boolean =>
    !redactor.hidesWhole(dest) && redactor.word(dest, word) !== word;
  const dests = line.pieces.flatMap(({ planned, values }) =>
    planned && values.some((word) => isMasked(planned.action.dest, word)) ? planned.action.dest : [],
  );
  const shown = maskedLeftovers(line, redactor);
  const leftovers = line.pieces.filter(isLeftover).filter(({ words }, at) => !sameValue(words, shown[at]));
  return [...dests, ...leftovers.map((piece) => destOfPiece(line, piece))];
}

/** `objection` may refuse a line, given the dests whose words it must do without. */
export function lineWithoutSecrets(
  request: Request,
  objection?: (line: Line, isHidden: (dest: string) => boolean) => Refusal | undefined,
): LineWithoutSecrets {
  const redactor = redactorOf(definitionTree(request.root), request.record, request.namespace);
  const all = argumentsOf(request.root);
  const tainted = new Set<string>();
  const isHidden = (dest: string): boolean => redactor.hidesWhole(dest) || tainted.has(dest);
  for (;;) {
    const hidden = all.filter((action) => !holdsPlace(action) && isHidden(action.dest)).map(({ dest }) => dest);
    const omitted = new Set([...request.omitted, ...hidden, ...(tainted.has(LEFTOVERS) ? [LEFTOVERS] : [])]);
    const isNew = (dest: string): boolean => !tainted.has(dest);
    const line = lineOrThrow({ ...request, omitted }, (one) =>
      taintedDests(one, redactor).some(isNew) ? undefined : objection?.(one, isHidden),
    );
    const found = taintedDests(line, redactor).filter(isNew);
    const lost = request.isStrict ? found.find((dest) => !redactor.covers(dest)) : undefined;
    if (lost !== undefined) throw new UnparseError(lost, 'it holds the text of a secret');
    if (found.length === 0) return { line, redactor, tainted, isHidden };
    for (const dest of found) tainted.add(dest);
  }
}

/** The line's words, with a mask in the place of each secret positional's. */
export function wordsToStore({ line, isHidden }: LineWithoutSecrets): string[] {
  return line.pieces.flatMap(({ planned, words }) =>
    planned && isHidden(planned.action.dest) ? words.map(() => MASK) : words,
  );
}
