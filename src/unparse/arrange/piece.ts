import { mostWords } from '../../model/nargs';
import type { Level } from '../route/level';
import type { Planned } from '../plan/planned';

/** The words of one occurrence, which are one line of the pretty form. */
export class Piece {
  constructor(
    readonly level: Level,
    /** Undefined for `--`, leftovers and a subcommand's name. */
    readonly planned: Planned | undefined,
    readonly words: readonly string[],
    /** The values, which end `words`. A single one may end the flag's own word. */
    readonly values: readonly string[],
    /** For a cluster such as `-vvv`, every occurrence in it. */
    readonly members?: readonly Planned[],
  ) {}

  get isAttached(): boolean {
    return this.planned?.optionString !== undefined && this.values.length === this.words.length;
  }

  /** Whether the option would also take a plain word that came next. */
  get isOpen(): boolean {
    const { planned } = this;
    return (
      planned?.optionString !== undefined && !this.isAttached && this.values.length < mostWords(planned.action.nargs)
    );
  }
}

export function wordsOf(pieces: readonly Piece[]): string[] {
  const words = new Array<string>(pieces.reduce((count, piece) => count + piece.words.length, 0));
  let at = 0;
  for (const piece of pieces) for (const word of piece.words) words[at++] = word;
  return words;
}

/** Each once, though a positional's words may be in several pieces. */
export function occurrencesOf(pieces: readonly Piece[]): Planned[] {
  return [...new Set(pieces.flatMap(({ members, planned }) => members ?? planned ?? []))];
}

export function isLeftover({ planned, values }: Piece): boolean {
  return planned === undefined && values.length > 0;
}
