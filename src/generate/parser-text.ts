// What every output needs from a parser: its texts with their placeholders filled in, and its subcommands.
import type { HelpFormatter } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { shownIn } from '../help/page';
import { withProg } from '../help/sections';
import { redactorIn, shownText } from '../help/values';
import type { Action } from '../model/actions/action';
import { CREATE_FORMATTER, type Definition } from '../model/definition';
import type { ArgumentParser } from '../parser/argument-parser';
import { SUPPRESS } from '../support/constants';
import { oneLine } from './prose';

/** What a code block on a web page shows without scrolling. */
const USAGE_WIDTH = 100;

/**
 * The parser's own formatter, which knows the author's metavars, made independent of the terminal. It takes over what
 * the one `above` knows of the program's secrets, which would take a walk of the whole tree to learn again.
 */
export function plainFormatter(parser: ArgumentParser, above?: HelpFormatter): HelpFormatter {
  const formatter = parser[CREATE_FORMATTER]();
  const redactor = above && redactorIn(above[LAYOUT]);
  Object.assign(formatter[LAYOUT], { width: USAGE_WIDTH, isColored: false, prog: oneLine(parser.prog), redactor });
  // The outputs give defaults themselves, so a formatter that appends them would say it twice.
  formatter.getHelpString = (action): string | undefined => action.help;
  return formatter;
}

/** Empty if there is none, or it is hidden. */
export function helpOf(formatter: HelpFormatter, action: Action | undefined): string {
  return action && action.help !== SUPPRESS ? formatter.expandHelp(action) : '';
}

/** A description or the like. Empty if there is none. */
export function textOf(formatter: HelpFormatter, given: string | undefined): string {
  const layout = formatter[LAYOUT];
  return given === SUPPRESS ? '' : withProg(shownText(layout, String(given ?? '')), layout.prog);
}

/** Without `usage: `. It has the inherited global options, as in help. */
export function usageOf(formatter: HelpFormatter, definition: Definition): string {
  const { usage } = definition.parser;
  const { actions, exclusiveGroups } = shownIn(definition);
  return usage === SUPPRESS ? '' : formatter.formatUsage(usage, [...actions], [...exclusiveGroups], '').trim();
}
