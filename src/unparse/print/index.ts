// Quotes a line for a shell, masks its secrets, and lays it out.
import { Refusal } from '../../model/unparser';
import type { Piece } from '../arrange/piece';
import type { Line } from '../pipeline';
import { LEFTOVERS } from '../request';
import { maskedWords, type ShownWord } from './secrets';
import type { Style } from './style';

/** Only harmless characters go in a comment, since an interactive zsh has no comments unless it is told to. */
function comment(leftOut: readonly string[]): string {
  return leftOut.length === 0
    ? ''
    : `; # left out: ${leftOut.map((dest) => dest.replace(/^\((.*)\)$/, '$1').replace(/[^\w.-]/g, '_')).join(', ')}`;
}

/** Refuses a word that no quoting gets past the shell. */
export function unpassable(pieces: readonly Piece[], { shell }: Style): Refusal | undefined {
  const blocked = shell.unpassable && pieces.find(({ words }) => words.includes(shell.unpassable!));
  return blocked
    ? new Refusal(blocked.planned?.action.dest ?? LEFTOVERS, 'this shell cannot pass one of its words')
    : undefined;
}

export function printLine(line: Line, style: Style): string {
  const { shell, indent, prog } = style;
  const shown = style.revealsSecrets ? line.pieces.map(({ words }) => words) : maskedWords(line);
  const quote = (word: ShownWord): string =>
    typeof word === 'string' ? shell.quote(word) : shell.reference(word.prefix, word.variable);
  const gapBefore = ({ level }: Piece): string =>
    indent === undefined
      ? ' '
      : ` ${shell.continuation}\n${' '.repeat(indent * (line.route.printed.indexOf(level) + 1))}`;
  const parts = line.pieces.map(
    (piece, index) => (index > 0 || prog !== '' ? gapBefore(piece) : '') + shown[index].map(quote).join(' '),
  );
  return prog + parts.join('') + comment(line.request.leftOut);
}
