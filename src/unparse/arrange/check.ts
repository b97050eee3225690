// The proof that a candidate line is right: the parser's own matcher gives each word to the action it was meant for.
import { matchLine } from '../../parse/line';
import type { Match, Step } from '../../record/step';
import { matchWords } from '../../parse/match';
import type { Planned } from '../plan/planned';
import type { Parts } from './parts';
import { type Piece, wordsOf } from './piece';

/** What a line has to be read as. */
export interface Expectation {
  readonly parts: Parts;
  /** For each of the parser's positionals, in order. */
  readonly positionals: readonly Planned[];
  /** The words for the one with `nargs: '--'`. */
  readonly tail: readonly string[];
}

function sameWords(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((word, index) => word === other[index]);
}

/** Compares each step with what was meant as soon as it is matched, so that a long line's steps need not be kept. */
class Reader {
  isRight = true;
  /** The occurrences that have come, if their order matters. */
  private readonly seen = new Set<Planned | undefined>([undefined]);
  private nextPiece = 0;
  private nextMember = 0;
  private nextPositional = 0;
  /** How many words of an `extend` that is split into pieces have come. */
  private written: Map<Planned, number> | undefined = undefined;

  constructor(
    private readonly expected: Expectation,
    private readonly pieces: readonly Piece[],
  ) {}

  push({ action, optionString, words }: Step): void {
    const { predecessors, definition } = this.expected.parts;
    if (action === definition.afterSeparator) return void (this.isRight &&= sameWords(this.expected.tail, words));
    const isOption = optionString !== undefined;
    const planned = isOption ? this.option(words) : this.expected.positionals[this.nextPositional++];
    this.isRight &&=
      planned?.action === action &&
      planned.optionString === optionString &&
      (isOption || sameWords(planned.words, words)) &&
      this.seen.has(predecessors.get(planned));
    if (predecessors.size > 0) this.seen.add(planned);
  }

  get isComplete(): boolean {
    const unreached = this.expected.positionals.slice(this.nextPositional);
    return !this.upcoming() && unreached.every(({ words, role }) => words.length === 0 && role !== 'needed');
  }

  /** The next option of this parser on the line. */
  private upcoming(): Piece | undefined {
    for (; this.nextPiece < this.pieces.length; this.nextPiece++) {
      const piece = this.pieces[this.nextPiece];
      if (piece.level === this.expected.parts.level && piece.planned?.optionString !== undefined) return piece;
    }
    return undefined;
  }

  /** Moves on by one option, and returns it if these are its words. */
  private option(words: readonly string[]): Planned | undefined {
    const piece = this.upcoming();
    if (piece === undefined) return undefined;
    const planned = piece.members?.[this.nextMember++] ?? piece.planned!;
    if (this.nextMember === (piece.members?.length ?? 0)) {
      this.nextPiece++;
      this.nextMember = 0;
    }
    let { values } = piece;
    if (values.length < planned.words.length) {
      const start = (this.written ??= new Map<Planned, number>()).get(planned) ?? 0;
      this.written.set(planned, start + values.length);
      values = planned.words.slice(start, start + values.length);
    }
    return sameWords(values, words) ? planned : undefined;
  }
}

/** Hands the reader each step that a parse of these words would take. */
function read({ definition, level }: Parts, words: readonly string[], reader: Reader): Match<unknown> {
  if (definition.defaultCommand === undefined) return matchWords(definition, words, level.isIntermixed, reader);
  const { match } = matchLine(definition, words, false);
  for (const step of match.steps) reader.push(step);
  return match;
}

export function readsAsMeant(expected: Expectation, pieces: readonly Piece[]): boolean {
  const reader = new Reader(expected, pieces);
  const { leftovers, mismatch } = read(expected.parts, wordsOf(pieces), reader);
  const isLeftOver = sameWords(
    leftovers.map(({ word }) => word),
    expected.parts.leftovers,
  );
  return !mismatch && isLeftOver && reader.isRight && reader.isComplete;
}
