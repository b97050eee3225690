import type { Action } from './actions/action';
import { nameOf } from './naming';

/** @internal The key of an error's line of advice, which is printed after the message. */
export const HINT = Symbol('hint');
/** @internal The key of a clearer message, which is printed in place of argparse's. */
export const REWORDED = Symbol('reworded');

/** A mistake in the use of an argument. The parser reports it, or throws it when `exitOnError` is false. */
export class ArgumentError extends Error {
  /** The argument as messages name it, such as `-j/--jobs`. */
  readonly argumentName: string | undefined;
  /** @internal */
  [HINT]: string | undefined;
  /** @internal */
  [REWORDED]: string | undefined;

  constructor(message: string);
  constructor(argument: Action | null | undefined, message: string);
  constructor(first: Action | string | null | undefined, second?: string) {
    const [argument, message] = typeof first === 'string' ? [undefined, first] : [first, second];
    const name = argument ? nameOf(argument) : undefined;
    super(name === undefined ? message : `argument ${name}: ${message}`);
    this.name = 'ArgumentError';
    this.argumentName = name;
  }
}
