// The proof that a candidate line is right: the parser's own matcher gives each word to the action it was meant for.
import type { Definition } from '../model/definition';
import { matchWords } from '../parse/match';
import type { Piece } from './piece';
import type { Planned } from './planned';

/** What a line has to be read as. */
export interface Expectation {
  readonly definition: Definition;
  readonly intermixed: boolean;
  readonly leftovers: readonly string[];
  /** For each of the parser's positionals, in order. */
  readonly positionals: readonly Planned[];
}

let attempts = 0;

function sameWords(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((word, index) => word === other[index]);
}

export function wordsOf(pieces: readonly Piece[]): string[] {
  const words: string[] = [];
  for (const piece of pieces) for (const word of piece.words) words.push(word);
  return words;
}

/** `options` are the option pieces of this parser among `pieces`, in the same order. */
export function readsAsMeant(expected: Expectation, pieces: readonly Piece[], options: readonly Piece[]): boolean {
  const { steps, leftovers, mismatch } = matchWords(expected.definition, wordsOf(pieces), expected.intermixed);
  if (mismatch || leftovers.length !== expected.leftovers.length) return false;
  if (!leftovers.every(({ word }, index) => word === expected.leftovers[index])) return false;

  const attempt = ++attempts;
  // An `extend` may be split into several pieces, which have to come in order.
  let written: Map<Planned, number> | undefined;
  let option = 0;
  let member = 0;
  let positional = 0;
  for (const step of steps) {
    let planned: Planned | undefined;
    let values: readonly string[] | undefined;
    if (step.optionString === undefined) {
      planned = expected.positionals[positional++];
      values = planned.words;
    } else if (option < options.length) {
      const piece = options[option];
      planned = piece.members?.[member++] ?? piece.planned;
      values = piece.values;
      if (values.length < planned!.words.length) {
        const start = (written ??= new Map<Planned, number>()).get(planned!) ?? 0;
        written.set(planned!, start + values.length);
        values = planned!.words.slice(start, start + values.length);
      }
      if (member === (piece.members?.length ?? 0)) {
        option++;
        member = 0;
      }
    }
    if (
      planned?.action !== step.action ||
      planned.optionString !== step.optionString ||
      !sameWords(values!, step.words)
    )
      return false;
    if (planned.after && planned.after.seenIn !== attempt) return false;
    planned.seenIn = attempt;
  }
  const unreached = expected.positionals.slice(positional);
  return option === options.length && unreached.every(({ words, mustOccur }) => words.length === 0 && !mustOccur);
}
