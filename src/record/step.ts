// What matching makes of a parser's words.
import type { Action } from '../model/actions/action';

/** A word and a snapshot of the value that a converter made of it. */
export interface Conversion {
  readonly word: string;
  readonly value: unknown;
}

/** A variable, config file or saved run that gave a value. */
export interface OutsideSource {
  readonly kind: 'env' | 'config' | 'replay';
  /** The variable's name or the file's path. */
  readonly detail: string;
  /** How an error message names it. */
  readonly label: string;
  /** A variable's whole text. */
  readonly text?: string;
}

/** One action with the words that it took. */
export class Step {
  /** For a positional of an intermixed parse, where each word stood. */
  positions: readonly number[] | undefined = undefined;
  /** Kept only for converters that resolve. A `const` or default that was converted is here too. */
  conversions: Conversion[] | undefined = undefined;
  /** Undefined for what was typed. */
  source: OutsideSource | undefined = undefined;
  /** Whether it has turned a flag off, as `--watch=false` does. Set when the step runs. */
  isOff = false;
  /** Gives its value, if its words have been converted already: no converter runs twice for a word. */
  converted: (() => unknown) | undefined = undefined;

  constructor(
    readonly action: Action,
    readonly optionString: string | undefined,
    readonly words: readonly string[],
    /** The position of the flag or the first word; -1 if there is none. */
    readonly position: number,
    /** Whether the value shares a word with the flag. */
    readonly isAttached: boolean,
  ) {}

  /** False for a positional that got no words and so only stored its default. */
  get isGiven(): boolean {
    return this.optionString !== undefined || this.words.length > 0;
  }
}

/** The step of a default command that ran because none was named. Its name was put among the words, not typed. */
export class ImpliedCommand extends Step {}

/** Why matching stopped at the word at `position`. */
export type Mismatch = { readonly position: number } & (
  | { readonly problem: 'ambiguous' }
  | { readonly problem: 'too-few'; readonly action: Action; readonly stoppedAt: number }
  | { readonly problem: 'unwanted-value'; readonly action: Action; readonly value: string }
);

/** A word that no action took. For the unknown end of a cluster, `position` is the cluster's. */
export interface Leftover {
  readonly word: string;
  readonly position: number;
  readonly isOption: boolean;
}

/** The outcome of matching one parser's words. */
export interface Match<Steps = Step[]> {
  readonly steps: Steps;
  readonly leftovers: Leftover[];
  /** The position of the first `--`, or the number of words. */
  readonly separator: number;
  /** It is reported once the steps before it have run, so that `-h` still works. */
  readonly mismatch: Mismatch | undefined;
}

/** A parser's words, and for each the `@file` that it came from. */
export interface Words {
  readonly words: readonly string[];
  readonly origins: readonly (string | undefined)[] | undefined;
}

/** The same, with what matching made of them. */
export interface Matched extends Words {
  readonly match: Match;
}
