import {
  AFTER_SEPARATOR,
  type Nargs,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
} from '../support/constants';

export function isValidNargs(nargs: unknown): boolean {
  if (typeof nargs === 'number') return Number.isInteger(nargs) && nargs >= 0;
  return [undefined, OPTIONAL, ZERO_OR_MORE, ONE_OR_MORE, REMAINDER, PARSER, AFTER_SEPARATOR, SUPPRESS].includes(
    nargs as string,
  );
}

export function fewestWords(nargs: Nargs | undefined): number {
  if (typeof nargs === 'number') return nargs;
  return nargs === undefined || nargs === ONE_OR_MORE || nargs === PARSER ? 1 : 0;
}

export function mostWords(nargs: Nargs | undefined): number {
  if (typeof nargs === 'number') return nargs;
  if (nargs === undefined || nargs === OPTIONAL) return 1;
  return nargs === SUPPRESS ? 0 : Infinity;
}

/** Whether the action gets one value rather than a list. */
export function takesSingleValue(nargs: Nargs | undefined): boolean {
  return nargs === undefined || nargs === OPTIONAL;
}

/** Whether the argument swallows the rest of the line, options included. */
export function takesRest(nargs: Nargs | undefined): boolean {
  return nargs === REMAINDER || nargs === PARSER;
}

/** What an option says when it has too few words. */
export function expectation(nargs: Nargs | undefined): string {
  if (nargs === undefined) return 'expected one argument';
  if (nargs === OPTIONAL) return 'expected at most one argument';
  if (nargs === ONE_OR_MORE) return 'expected at least one argument';
  return `expected ${nargs} argument${nargs === 1 ? '' : 's'}`;
}
