// Keeps secrets out of a printed line.
import { MASK } from '../../support/constants';
import { lazy } from '../../support/lazy';
import type { Shell } from '../../support/shells';
import { type Piece, wordsOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';
import type { Style } from './style';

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

function secretWords(request: Request, piece: Piece, shell: Shell): string[] {
  const { words, values, isAttached } = piece;
  const variable = variableBehind(request, piece);
  const prefix = isAttached ? words[0].slice(0, words[0].length - values[0].length) : '';
  const hidden = variable === undefined ? shell.quote(prefix + MASK) : shell.reference(prefix, variable);
  return words.map((word, index) => (index < words.length - values.length ? shell.quote(word) : hidden));
}

/** Gives the quoted words of each piece in turn, with secrets masked. */
export function quoter({ request, route, pieces }: Line, { shell, revealsSecrets }: Style): (piece: Piece) => string[] {
  // Leftovers are masked as one list, since a stray flag and its value may be in different pieces.
  const isLeftover = ({ planned, values }: Piece): boolean => planned === undefined && values.length > 0;
  const leftovers = revealsSecrets ? [] : wordsOf(pieces.filter(isLeftover));
  const masked = leftovers.length > 0 ? messages().maskStraySecrets(request.root, leftovers) : undefined;
  let leftoversDone = 0;
  return (piece) => {
    const { planned, words } = piece;
    if (planned && !revealsSecrets && route.isSecret(planned.action.dest)) return secretWords(request, piece, shell);
    const shown = masked && isLeftover(piece) ? masked.slice(leftoversDone, (leftoversDone += words.length)) : words;
    return shown.map(shell.quote);
  };
}
