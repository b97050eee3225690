import type { Action } from './actions/action';
import { nameOf } from './model/naming';

/** A mistake in the use of an argument. The parser reports it, or throws it when `exitOnError` is false. */
export class ArgumentError extends Error {
  /** The argument as messages name it, such as `-j/--jobs`. */
  readonly argumentName: string | undefined;
  /** @internal A line of advice that is printed after the message. */
  hint: string | undefined;

  constructor(argument: Action | null | undefined, message: string) {
    const name = argument ? nameOf(argument) : undefined;
    super(name === undefined ? message : `argument ${name}: ${message}`);
    this.name = 'ArgumentError';
    this.argumentName = name;
  }
}

/** Throw it from a converter to choose the message that the user sees. */
export class ArgumentTypeError extends Error {
  constructor(message?: string) {
    super(message);
    this.name = 'ArgumentTypeError';
  }
}

/** No command line gives the requested values. */
export class UnparseError extends Error {
  /** The key of the namespace that cannot be expressed. */
  readonly dest: string;
  /** Why it cannot. */
  readonly reason: string;

  constructor(dest: string, reason: string) {
    super(`cannot unparse '${dest}': ${reason}`);
    this.name = 'UnparseError';
    this.dest = dest;
    this.reason = reason;
  }
}

/** @internal Throws for a key that `owner` does not take, so that a misspelt option is never ignored. */
export function checkKeys(options: object, known: readonly string[], owner: string): void {
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw new TypeError(`${owner}: unknown option '${key}'`);
  }
}

/** @internal The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | undefined)?.message ?? thrown);
}
