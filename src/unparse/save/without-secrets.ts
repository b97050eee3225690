// A line for a file that is kept: no word of it holds a secret.
import { definitionTree } from '../../model/definition';
import { isPositional } from '../../model/naming';
import { Secrets } from '../../secrets/secrets';
import type { Refusal } from '../../model/unparser';
import { LEFTOVERS, MASK } from '../../support/constants';
import { lazy } from '../../support/lazy';
import { leftoversOf } from '../arrange/parts';
import type { Line } from '../pipeline';
import { lineOrThrow } from '../refusals';
import { argumentsOf, type Request } from '../request';

const messages = lazy((): typeof import('../../parse/messages') => require('../../parse/messages'));

export interface LineWithoutSecrets {
  readonly line: Line;
  readonly secrets: Secrets;
  /** The dests that are not secret as a whole, but whose words hold a secret. */
  readonly tainted: ReadonlySet<string>;
  /** Whether a dest's words must not be stored. The line has them only for a positional, which holds a place. */
  isHidden(this: void, dest: string): boolean;
}

export function leftoversOn({ request, route }: Line): string[] {
  return route.printed.flatMap((level) => leftoversOf({ request, route, level }));
}

function taintedDests(line: Line, secrets: Secrets): string[] {
  const { request, pieces } = line;
  const holdsSecret = (word: string): boolean => secrets.isIn(word);
  const isMasked = (dest: string, word: string): boolean =>
    !secrets.hidesWhole(dest) && (holdsSecret(word) || (secrets.has(dest) && secrets.mask(dest, word) !== word));
  const dests = pieces.flatMap(({ planned, values }) =>
    planned && values.some((word) => isMasked(planned.action.dest, word)) ? planned.action.dest : [],
  );
  const leftovers = leftoversOn(line);
  const masked = leftovers.length > 0 ? messages().maskStraySecrets(request.root, leftovers) : [];
  return leftovers.some((word, index) => word !== masked[index] || holdsSecret(word)) ? [...dests, LEFTOVERS] : dests;
}

/** `objection` may refuse a line, given the dests whose words it must do without. */
export function lineWithoutSecrets(
  request: Request,
  objection?: (line: Line, isHidden: (dest: string) => boolean) => Refusal | undefined,
): LineWithoutSecrets {
  const secrets = new Secrets(request.namespace, request.record, definitionTree(request.root));
  const all = argumentsOf(request.root);
  const tainted = new Set<string>();
  const isHidden = (dest: string): boolean => secrets.hidesWhole(dest) || tainted.has(dest);
  for (;;) {
    const hidden = all.filter((action) => !isPositional(action) && isHidden(action.dest)).map(({ dest }) => dest);
    const omitted = new Set([...request.omitted, ...hidden, ...(tainted.has(LEFTOVERS) ? [LEFTOVERS] : [])]);
    const isNew = (dest: string): boolean => !tainted.has(dest);
    const line = lineOrThrow({ ...request, omitted }, (one) =>
      taintedDests(one, secrets).some(isNew) ? undefined : objection?.(one, isHidden),
    );
    const found = taintedDests(line, secrets).filter(isNew);
    if (found.length === 0) return { line, secrets, tainted, isHidden };
    for (const dest of found) tainted.add(dest);
  }
}

/** The line's words, with a mask in the place of each secret positional's. */
export function wordsToStore({ line, isHidden }: LineWithoutSecrets): string[] {
  return line.pieces.flatMap(({ planned, words }) =>
    planned && isHidden(planned.action.dest) ? words.map(() => MASK) : words,
  );
}
