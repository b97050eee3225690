// Keeps secrets out of a printed line.
import { Refusal } from '../../model/unparser';
import type { Redactor } from '../../secrets';
import type { Word } from '../../support/shells/shell';
import { leftoversDest } from '../arrange/parts';
import { isLeftover, type Piece, wordsOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';
import { STANDALONE, type Start } from './start';

/** The variable whose whole text is the piece's one value. */
function variableBehind(request: Request, { level, planned, values }: Piece): string | undefined {
  const { action } = planned!;
  const { steps } = level.entry(action.dest);
  // This is asked for each piece, so it must not go through all the steps of a long list.
  const step = steps.find(({ isGiven }) => isGiven);
  if (step?.action !== action || step !== steps.findLast(({ isGiven }) => isGiven)) return undefined;
  const { source, words } = step;
  const isWhole = values.length === 1 && words.length === 1 && words[0] === source?.text;
  return isWhole && request.isUnchanged(action.dest) ? source.detail : undefined;
}

function argumentWords({ request, route }: Line, piece: Piece): Word[] {
  const { redactor } = route;
  const { words, values, isAttached } = piece;
  const { action, startsOver, isOff } = piece.planned!;
  // The words in `--tag ''` and `--watch=false` only keep a variable out, and are no secret.
  if (startsOver || isOff) return [...words];
  const { dest } = action;
  const variable = redactor.covers(dest) ? variableBehind(request, piece) : undefined;
  const prefix = isAttached ? words[0].slice(0, words[0].length - values[0].length) : '';
  const first = words.length - values.length;
  return words.map((word, index) => {
    if (index < first) return word;
    return variable === undefined ? prefix + redactor.word(dest, values[index - first]) : { prefix, variable };
  });
}

/** The name under which a piece is left out. */
export function destOfPiece({ request, route }: Line, { planned, level }: Piece): string {
  return planned?.action.dest ?? leftoversDest({ request, route, level });
}

/** The words of each piece of leftovers. They are masked as one list, since a flag and its value may be in two pieces. */
export function maskedLeftovers(line: Line, redactor: Redactor): (readonly string[])[] {
  const pieces = line.pieces.filter(isLeftover);
  const shown = redactor.strays(wordsOf(pieces));
  let done = 0;
  return pieces.map((piece) => {
    const dest = destOfPiece(line, piece);
    const words = shown.slice(done, (done += piece.words.length));
    return redactor.covers(dest) ? piece.words.map((word) => redactor.word(dest, word)) : words;
  });
}

/** The words of each piece, with secrets masked. */
export function maskedWords(line: Line): (readonly Word[])[] {
  const leftovers = maskedLeftovers(line, line.route.redactor);
  let done = 0;
  return line.pieces.map((piece) => {
    if (piece.planned) return argumentWords(line, piece);
    return isLeftover(piece) ? leftovers[done++] : piece.words;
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
    .map((piece) => destOfPiece(line, piece))
    .filter((dest) => !redactor.covers(dest));
  if (JSON.stringify(maskedStart(line, start)) !== JSON.stringify(start)) dests.push(STANDALONE);
  return [...new Set(dests)].map((dest) => new Refusal(dest, 'it holds the text of a secret, so it is masked'));
}
