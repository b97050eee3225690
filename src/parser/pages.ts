// What a parser prints: usage, help, errors and warnings.
import { engine, type HelpFormatter, type HelpFormatterOptions } from '../help/formatter';
import { LAYOUT, type Layout } from '../help/layout';
import { REWORDED } from '../model/argument-error';
import { CREATE_FORMATTER, DEFINITION } from '../model/definition';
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

/** The layout for a line on standard error. */
function errorLayout(parser: ArgumentParser): Layout {
  const layout = parser[CREATE_FORMATTER]()[LAYOUT];
  layout.isColored = layout.allowsColor && parser.color && host.showsColor(host.stderr());
  return layout;
}

function remark(parser: ArgumentParser, kind: 'error' | 'warning', text: string): string {
  if (!host.showsColor(host.stderr())) return `${parser.prog}: ${kind}: ${text}\n`;
  const [{ paint }, layout] = [engine(), errorLayout(parser)];
  return `${parser.prog}: ${paint(layout, kind, `${kind}:`)} ${paint(layout, 'message', text)}\n`;
}

/** Prints a user's mistake, and exits. A brief error points to the help, or has the usage if there is no help. */
export function exitWithError(parser: ArgumentParser, message: string): void {
  const { hint, reporting } = parser[DEFINITION];
  const blamed = reporting?.blamed ?? parser;
  const shown = (reporting?.error.message === message && reporting.error[REWORDED]) || message;
  const pointer = blamed[DEFINITION].style.hasBriefErrors && engine().helpPointer(errorLayout(blamed));
  if (!pointer) parser.printUsage(host.stderr());
  const advice = [hint, pointer].map((line) => (line ? `${line}\n` : '')).join('');
  parser.exit(USAGE_ERROR_STATUS, remark(blamed, 'error', shown) + advice);
}

export function printWarning(parser: ArgumentParser, text: string): void {
  parser.printMessage(remark(parser, 'warning', text), host.stderr());
}
