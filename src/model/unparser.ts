// What actions need from unparsing, which stands above them. The parser hands it in.
import { UnparseError } from '../support/errors';
import type { Action, Occurrence, UnparseContext } from './actions/action';
import type { Definition } from './definition';
import { notAllowedWith } from './naming';

/** Why no words give a dest's value. */
export class Refusal {
  constructor(
    readonly dest: string,
    readonly reason: string,
    /** For those that the planner acts on: the author's `format` has failed, or there was no argument to try. */
    readonly code?: 'format' | 'no-argument',
    /** The dest that it cannot be given with, if that is why. */
    readonly rival?: string,
  ) {}

  static ofRivals(dest: string, rival: Action): Refusal {
    return new Refusal(dest, notAllowedWith(rival), undefined, rival.dest);
  }

  /** The refusal that an error stands for; undefined if it is no UnparseError. */
  static of(error: unknown): Refusal | undefined {
    if (!(error instanceof UnparseError)) return undefined;
    return thrown.get(error) ?? new Refusal(error.dest, error.reason);
  }

  /** To cross an author's code, or to reach the caller. */
  toError(): UnparseError {
    const error = new UnparseError(this.dest, this.reason);
    thrown.set(error, this);
    return error;
  }
}

/** An UnparseError is public, and has no field for the code. */
const thrown = new WeakMap<UnparseError, Refusal>();

/** The words of one occurrence. */
export type Words = string[] | Refusal;

/** What the inverse of a built-in action works with. */
export interface Inversion {
  /** What the dest should hold after the action's occurrences. */
  readonly value: unknown;
  /** What it holds before them; undefined if nothing. */
  readonly start: unknown;
  /** Whether defaults are spelt out. */
  readonly defaults: boolean;
  /** The word for one value. With `isExact`, the text of a value that the converter does not give will not do. */
  wordFor(value: unknown, isExact?: boolean): string | Refusal;
  /** The words that call the action with `value`. */
  wordsFor(value: unknown): Words;
  /** No words, if the value is the action's `const`. */
  wordsForConst(value: unknown): Words;
  /** For `extend` without nargs, which spreads each value: a string into its characters, a list into its items. */
  wordsForSpread(items: readonly unknown[]): Words;
  /** The items that the value has beyond the list that it starts from. */
  addedItems(): unknown[] | Refusal;
  /** The words for these items, which is one word if the argument has a delimiter. */
  joined(items: string[]): Words;
  /** For a map, the occurrences that give the entries which it has beyond its start. */
  entries(): Occurrence[] | Refusal;
  /** One occurrence for each list of words, or the first refusal among them. */
  occurrences(lists: readonly Words[], flag?: string): Occurrence[] | Refusal;
  refuse(reason: string): Refusal;
}

/** The inverse of a built-in action's `call`. */
export type Inverse = (known: Inversion) => Occurrence[] | Refusal;

/** The context that a line in the making hands to `unparse`. */
export abstract class Asking {
  /** The action's occurrences, by its inverse or else as recorded; undefined if it was asked about something else. */
  abstract answer(action: Action, namespace: object, inverse?: Inverse): Occurrence[] | undefined;
}

/** What answers when a program calls `unparse` by itself, so that no line is in the making. */
interface Unparser {
  unparseAlone(action: Action, namespace: object, context?: UnparseContext, inverse?: Inverse): Occurrence[];
  /** The name of the subcommand that a namespace ran, and its line. */
  subcommandWords(definition: Definition, namespace: object, defaults?: boolean): string[];
}

let load: () => Unparser;

export function provideUnparser(loader: () => Unparser): void {
  load = loader;
}

export function unparser(): Unparser {
  return load();
}

/** What the library's own `unparse` methods do. Without an inverse, the occurrences are those that were recorded. */
export function unparseAction(
  action: Action,
  namespace: object,
  context?: UnparseContext,
  inverse?: Inverse,
): Occurrence[] {
  const answer = context instanceof Asking ? context.answer(action, namespace, inverse) : undefined;
  return answer ?? unparser().unparseAlone(action, namespace, context, inverse);
}
