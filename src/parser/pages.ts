// Puts a parser's usage and help together. A formatter lays them out.
import { addExamples, type HelpFormatter, type HelpFormatterOptions } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { REWORDED } from '../model/argument-error';
import { CREATE_FORMATTER, DEFINITION } from '../model/definition';
import { USAGE_ERROR_STATUS } from '../support/constants';
import { host, type Writable } from '../support/host';
import { lazy } from '../support/lazy';
import type { ArgumentParser } from './argument-parser';
import type { Shown } from './shown-globals';

const showing = lazy((): typeof import('./shown-globals') => require('./shown-globals'));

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

function globalsOf({ [DEFINITION]: definition }: ArgumentParser): Shown | undefined {
  return definition.globals.length > 0 ? showing().shownGlobals(definition) : undefined;
}

/** A formatter with the usage line. */
function startPage(parser: ArgumentParser, globals: Shown | undefined): HelpFormatter {
  const { actions, exclusiveGroups } = parser[DEFINITION];
  const formatter = parser[CREATE_FORMATTER]();
  formatter.addUsage(
    parser.usage,
    actions.concat(globals?.actions ?? []),
    exclusiveGroups.concat(globals?.exclusiveGroups ?? []),
  );
  return formatter;
}

export function usageOf(parser: ArgumentParser): string {
  return startPage(parser, globalsOf(parser)).formatHelp();
}

export function helpOf(parser: ArgumentParser): string {
  const globals = globalsOf(parser);
  const formatter = startPage(parser, globals);
  formatter.addText(parser.description);
  for (const group of parser[DEFINITION].groups) {
    formatter.startSection(group.title);
    formatter.addText(group.description);
    formatter.addArguments(group.groupActions);
    formatter.endSection();
  }
  if (globals) {
    formatter.startSection('global options');
    formatter.addArguments(globals.actions);
    formatter.endSection();
  }
  addExamples(formatter, parser[DEFINITION].examples);
  formatter.addText(parser.epilog);
  return formatter.formatHelp();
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
