// Keeps secrets out of a printed line.
import { lazy } from '../../support/lazy';
import type { Word } from '../../support/shells/shell';
import { isLeftover, type Piece, wordsOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';

const messages = lazy((): typeof import('../../parse/messages') => require('../../parse/messages'));

/** The variable whose whole text is the piece's one value. */
function variableBehind(request: Request, { level, planned, values }: Piece): string | undefined {
  const { action } = planned!;
  const steps = level.stepsFor(action.dest);
  const step = steps.find(({ isGiven }) => isGiven);
  if (step?.action !== action || step !== steps.findLast(({ isGiven }) => isGiven)) return undefined;
  const { source, words } = step;
  const isWhole = values.length === 1 && words.length === 1 && words[0] === source?.text;
  return isWhole && request.isUnchanged(action.dest) ? source.detail : undefined;
}

function argumentWords({ request, route: { secrets } }: Line, piece: Piece): Word[] {
  const { words, values, isAttached } = piece;
  const { dest } = piece.planned!.action;
  const variable = secrets.has(dest) ? variableBehind(request, piece) : undefined;
  const prefix = isAttached ? words[0].slice(0, words[0].length - values[0].length) : '';
  const first = words.length - values.length;
  return words.map((word, index) => {
    if (index < first) return word;
    if (variable !== undefined) return { prefix, variable };
    return (
      prefix + (secrets.has(dest) ? secrets.mask(dest, values[index - first]) : secrets.hideIn(values[index - first]))
    );
  });
}

/** The words of each piece, with secrets masked. */
export function maskedWords(line: Line): (readonly Word[])[] {
  const { request, route, pieces } = line;
  // Leftovers are masked as one list, since a stray flag and its value may be in different pieces.
  const leftovers = wordsOf(pieces.filter(isLeftover));
  const masked = leftovers.length > 0 ? messages().maskStraySecrets(request.root, leftovers) : [];
  let done = 0;
  return pieces.map((piece) => {
    if (piece.planned) return argumentWords(line, piece);
    if (!isLeftover(piece)) return piece.words;
    return masked.slice(done, (done += piece.words.length)).map((word) => route.secrets.hideIn(word));
  });
}
