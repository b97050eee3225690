// Keeps secrets out of a printed line.
import { Refusal } from '../../model/unparser';
import { LEFTOVERS } from '../../support/constants';
import type { Word } from '../../support/shells/shell';
import { isLeftover, type Piece, wordsOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';
import { STANDALONE, type Start } from './start';

/** The variable whose whole text is the piece's one value. */
function variableBehind(request: Request, { level, planned, values }: Piece): string | undefined {
  const { action } = planned!;
  const [step, ...others] = level.entry(action.dest).given;
  if (step?.action !== action || others.length > 0) return undefined;
  const { source, words } = step;
  const isWhole = values.length === 1 && words.length === 1 && words[0] === source?.text;
  return isWhole && request.isUnchanged(action.dest) ? source.detail : undefined;
}

function argumentWords({ request, route }: Line, piece: Piece): Word[] {
  const { redactor } = route;
  const { words, values, isAttached } = piece;
  const { dest } = piece.planned!.action;
  const variable = redactor.covers(dest) ? variableBehind(request, piece) : undefined;
  const prefix = isAttached ? words[0].slice(0, words[0].length - values[0].length) : '';
  const first = words.length - values.length;
  return words.map((word, index) => {
    if (index < first) return word;
    return variable === undefined ? prefix + redactor.word(dest, values[index - first]) : { prefix, variable };
  });
}

/** The words of each piece, with secrets masked. */
export function maskedWords(line: Line): (readonly Word[])[] {
  // Leftovers are masked as one list, since a stray flag and its value may be in different pieces.
  const leftovers = line.route.redactor.strays(wordsOf(line.pieces.filter(isLeftover)));
  let done = 0;
  return line.pieces.map((piece) => {
    if (piece.planned) return argumentWords(line, piece);
    return isLeftover(piece) ? leftovers.slice(done, (done += piece.words.length)) : piece.words;
  });
}

/** The folder's name may hold a secret, and so may the launcher, as in `node -e 'code'`. */
export function maskedStart({ route }: Line, start: Start): Start {
  const { redactor } = route;
  if (start.folder === undefined) return start;
  return { ...start, folder: redactor.text(start.folder), words: start.words.map((word) => redactor.text(word)) };
}

/** What the line shows masked although it is no secret itself, and therefore does not state. `start` is not masked. */
export function maskedDests(line: Line, start: Start): Refusal[] {
  const { redactor } = line.route;
  const shown = maskedWords(line);
  const dests = line.pieces
    .filter(({ words }, at) => words.some((word, index) => word !== shown[at][index]))
    .map(({ planned }) => planned?.action.dest ?? LEFTOVERS)
    .filter((dest) => !redactor.covers(dest));
  if (JSON.stringify(maskedStart(line, start)) !== JSON.stringify(start)) dests.push(STANDALONE);
  return [...new Set(dests)].map((dest) => new Refusal(dest, 'it holds the text of a secret, so it is masked'));
}
