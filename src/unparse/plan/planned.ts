import type { Action, Occurrence } from '../../model/actions/action';
import { isPositional, labelOf, mainFlagOf } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import type { Step } from '../../record/step';
import { Refusal } from '../../model/unparser';
import { replayedWords } from '../text';
import type { Target } from './target';

/** An occurrence that is to go on the line. */
export class Planned {
  constructor(
    readonly action: Action,
    readonly optionString: string | undefined,
    readonly words: readonly string[],
    /**
     * A `'default'` is only spelt out, so the line can do without it. An `'idle'` positional has no words, and the line
     * need not reach it.
     */
    readonly role: 'needed' | 'default' | 'idle' = 'needed',
    /** Whether it gives nothing, and only keeps weaker sources out, as `--watch=false` does. */
    readonly isOff = false,
  ) {}

  /** False for a positional without words. */
  get isGiven(): boolean {
    return this.optionString !== undefined || this.words.length > 0;
  }

  /** Whether it is the empty word that shuts a merging option's variable out, which the parse does not run. */
  get startsOver(): boolean {
    return this.isOff && this.action.nargs !== 0;
  }

  get isDefault(): boolean {
    return this.role === 'default';
  }

  asDefault(): Planned {
    return new Planned(this.action, this.optionString, this.words, 'default', this.isOff);
  }
}

/** The occurrences for a target, or why there are none. */
export type Attempt = readonly Planned[] | Refusal;

/** One parser's occurrences. */
export interface Plan {
  /** In the usual order. */
  readonly occurrences: readonly Planned[];
  /** For an occurrence that cannot move freely, the one that has to run before it. */
  readonly predecessors: ReadonlyMap<Planned, Planned>;
}

/** The first attempt that works, else the last refusal. An attempt that does not apply gives undefined. */
export function firstThatWorks({ dest }: Target, attempts: readonly (() => Attempt | undefined)[]): Attempt {
  let refusal: Refusal | undefined;
  for (const attempt of attempts) {
    const result = attempt();
    if (result && !(result instanceof Refusal)) return result;
    if (result && (!refusal || result.code !== 'no-argument')) refusal = result;
  }
  return refusal ?? new Refusal(dest, 'no argument gives its value', 'no-argument');
}

/** Checks what an `unparse` returned, which may be the author's. */
export function fromOccurrences(action: Action, occurrences: readonly Occurrence[]): Planned[] {
  const isValid = (one: Occurrence): boolean =>
    Array.isArray(one?.values) && one.values.every((word) => typeof word === 'string');
  if (!Array.isArray(occurrences) || !occurrences.every(isValid)) {
    throw new TypeError(`${labelOf(action)}: unparse() must return an array of { optionString, values: string[] }`);
  }
  return occurrences.map(({ optionString, values }: Occurrence) =>
    isPositional(action)
      ? new Planned(action, undefined, values, values.length > 0 ? 'needed' : 'idle')
      : new Planned(action, optionString ?? mainFlagOf(action), values),
  );
}

/** A recorded step. It keeps the flag that was typed where the action can tell its flags apart. */
export function fromStep(step: Step): Planned {
  const { action } = step;
  const { tellsFlagsApart, builds } = traitsOf(action);
  const keepsFlag = tellsFlagsApart ?? builds === 'count'; // `-vvv` stays short.
  const flag = keepsFlag ? step.optionString : mainFlagOf(action);
  return new Planned(action, flag, replayedWords(step), 'needed', step.isOff);
}
