// What a parser prints: usage, help, errors and warnings.
import { engine, type HelpFormatter, type HelpFormatterOptions } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { REWORDED } from '../model/argument-error';
import { DEFINITION } from '../model/definition';
import { USAGE_ERROR_STATUS } from '../support/constants';
import { host, type Writable } from '../support/host';
import type { ArgumentParser } from './argument-parser';

export function formatterFor(parser: ArgumentParser, options: HelpFormatterOptions): HelpFormatter {
  const { formatterClass } = parser;
  const formatter =
    formatterClass.prototype === undefined
      ? (formatterClass as (options: HelpFormatterOptions) => HelpFormatter)(options)
      : new (formatterClass as typeof HelpFormatter)(options);
  const { output } = (formatter[LAYOUT].definition = parser[DEFINITION]);
  formatter[LAYOUT].isColored = formatter[LAYOUT].allowsColor && parser.color && host.showsColor(output);
  return formatter;
}

export function usageOf(parser: ArgumentParser): string {
  return engine().usagePage(parser[DEFINITION]);
}

export function helpOf(parser: ArgumentParser): string {
  return engine().helpPage(parser[DEFINITION]);
}

/** Tells the formatter where its text is going, since the overridable `format` methods take no argument. */
export function printTo(
  parser: ArgumentParser,
  file: Writable,
  shown: ArgumentParser,
  format: 'formatUsage' | 'formatHelp',
): void {
  const definition = shown[DEFINITION];
  definition.output = file;
  try {
    parser.printMessage(shown[format](), file);
  } finally {
    definition.output = undefined;
  }
}

/** Prints a user's mistake, and exits. */
export function exitWithError(parser: ArgumentParser, message: string): void {
  const { hint, reporting } = parser[DEFINITION];
  const { prog } = reporting?.blamed ?? parser;
  const shown = (reporting?.error.message === message && reporting.error[REWORDED]) || message;
  parser.printUsage(host.stderr());
  parser.exit(USAGE_ERROR_STATUS, `${prog}: error: ${shown}\n${hint === undefined ? '' : `${hint}\n`}`);
}

export function printWarning(parser: ArgumentParser, text: string): void {
  parser.printMessage(`${parser.prog}: warning: ${text}\n`, host.stderr());
}
