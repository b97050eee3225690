// The names that people know from Python's reverse_argparse.
import { lazy } from '../support/lazy';
import type { ArgumentParser } from '../parser/argument-parser';
import { bridgeMethod } from './bridge';

const shells = lazy((): typeof import('../support/shells') => require('../support/shells'));

/** A parser and its result, as reverse_argparse pairs them. New code can call `parser.effectiveInvocation()`. */
export class ReverseArgumentParser {
  /** The same as `getEffectiveCommandLineInvocation`. */
  declare get_effective_command_line_invocation: () => string;
  /** The same as `getPrettyCommandLineInvocation`. */
  declare get_pretty_command_line_invocation: () => string;

  constructor(
    private readonly parser: ArgumentParser,
    private readonly namespace: object,
    private readonly indent: number = 4,
  ) {}

  /** The effective invocation on one line. */
  getEffectiveCommandLineInvocation(): string {
    return this.parser.effectiveInvocation({ namespace: this.namespace });
  }

  /** The effective invocation with one argument a line. */
  getPrettyCommandLineInvocation(): string {
    return this.parser.effectiveInvocation({ namespace: this.namespace, pretty: true, indent: this.indent });
  }
}

bridgeMethod(ReverseArgumentParser.prototype, 'get_effective_command_line_invocation');
bridgeMethod(ReverseArgumentParser.prototype, 'get_pretty_command_line_invocation');

/** Quotes one word for a POSIX shell, if it needs it. */
export function quoteArgIfNecessary(word: string): string {
  return shells().SHELLS.posix.quote(word);
}
