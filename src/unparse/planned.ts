import type { Action, Occurrence } from '../model/actions/action';
import { isPositional, labelOf, mainFlagOf } from '../model/naming';
import { kindOf } from '../model/settings';
import type { Step } from '../model/step';
import { replayedWords } from './value-text';

/** An occurrence that is to go on the line. */
export class Planned {
  /** A default that is spelt out, which the line can do without. */
  isSpare = false;
  /** For a positional without words: whether the line must still reach it, so that it stores its default. */
  mustOccur = false;
  /** Its place in the usual order, by the definition. */
  rank = 0;
  /** The occurrence that has to run before this one. */
  after: Planned | undefined = undefined;
  isFollowed = false;
  /** The number of the last check that came by it. */
  seenIn = 0;

  constructor(
    readonly action: Action,
    readonly optionString: string | undefined,
    readonly words: readonly string[],
  ) {}

  /** False for a positional without words. */
  get isGiven(): boolean {
    return this.optionString !== undefined || this.words.length > 0;
  }
}

/** Checks what an `unparse` returned, which may be the author's. */
export function fromOccurrences(action: Action, occurrences: readonly Occurrence[]): Planned[] {
  const isValid = (one: Occurrence): boolean =>
    Array.isArray(one?.values) && one.values.every((word) => typeof word === 'string');
  if (!Array.isArray(occurrences) || !occurrences.every(isValid)) {
    throw new TypeError(`${labelOf(action)}: unparse() must return an array of { optionString, values: string[] }`);
  }
  return occurrences.map(({ optionString, values }: Occurrence) => {
    return new Planned(action, isPositional(action) ? undefined : (optionString ?? mainFlagOf(action)), values);
  });
}

/** A recorded step. It keeps the flag that was typed where the action can tell its flags apart. */
export function fromStep(step: Step): Planned {
  const { action } = step;
  const kind = kindOf(action);
  const keepsFlag = kind === 'boolean' || kind === 'custom' || kind === 'count';
  const planned = new Planned(action, keepsFlag ? step.optionString : mainFlagOf(action), replayedWords(step));
  planned.mustOccur = true;
  return planned;
}

/** Makes occurrences keep their order, while together they take the places that their actions have in the definition. */
export function inSequence(strand: Planned[], ranks: ReadonlyMap<Action, number>): Planned[] {
  if (strand.length === 1) strand[0].rank = ranks.get(strand[0].action)!;
  if (strand.length <= 1) return strand;
  const places = strand.map(({ action }) => ranks.get(action)!);
  if (places.some((place) => place !== places[0])) places.sort((one, other) => one - other);
  strand.forEach((planned, index) => {
    planned.rank = places[index];
    planned.after = index > 0 ? strand[index - 1] : undefined;
    planned.isFollowed = index < strand.length - 1;
  });
  return strand;
}
