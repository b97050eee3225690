/** As `help`, hides an argument. As `default`, adds no key to the result unless the argument is given. */
export const SUPPRESS = '==SUPPRESS==';
/** `nargs`: one word or none. */
export const OPTIONAL = '?';
/** `nargs`: any number of words. */
export const ZERO_OR_MORE = '*';
/** `nargs`: at least one word. */
export const ONE_OR_MORE = '+';
/** `nargs`: all remaining words, options included. */
export const REMAINDER = '...';
/** `nargs`: one plain word and all that follow it, as a subcommand takes them. */
export const PARSER = 'A...';

/** @internal `nargs`: the words after the first `--`. */
export const AFTER_SEPARATOR = '--';

/** How many words an argument takes. */
export type Nargs =
  | number
  | typeof OPTIONAL
  | typeof ZERO_OR_MORE
  | typeof ONE_OR_MORE
  | typeof REMAINDER
  | typeof PARSER
  | '--'
  | typeof SUPPRESS;

/** @internal What stands in for the value of a `secret` argument. */
export const MASK = '***';
/** @internal */
export const USAGE_ERROR_STATUS = 2;
/** @internal The name of the words that no argument took, where the others go by their dests. */
export const LEFTOVERS = '(leftovers)';
