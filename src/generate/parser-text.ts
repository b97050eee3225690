// What every output needs from a parser: its texts with their placeholders filled in, and its subcommands.
import type { HelpFormatter } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { shownIn } from '../help/page';
import { withProg } from '../help/sections';
import type { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { COMMANDS, CREATE_FORMATTER, DEFINITION, type Definition } from '../model/definition';
import { checkReferences } from '../model/references';
import type { ArgumentParser } from '../parser/argument-parser';
import { SUPPRESS } from '../support/constants';
import { listChoices } from '../values/choices';
import { oneLine } from './prose';

/** One parser below another. */
export interface Branch {
  readonly parser: ArgumentParser;
  /** The name, then the aliases. */
  readonly names: string[];
  /** Its line in the parent's help. */
  readonly entry: Action | undefined;
  readonly isDeprecated: boolean;
  readonly isHidden: boolean;
}

/** What a code block on a web page shows without scrolling. */
const USAGE_WIDTH = 100;

/** The checked definition of what was passed to the public function `caller`. */
export function definitionOf(parser: ArgumentParser, caller: string): Definition {
  const definition = parser?.[DEFINITION];
  if (definition?.parser !== parser || !definition) throw new TypeError(`${caller}: expected an ArgumentParser`);
  if (definition.isUnchecked) checkReferences(definition);
  return definition;
}

/** The parser's own formatter, which knows the author's metavars, made independent of the terminal. */
export function plainFormatter(parser: ArgumentParser): HelpFormatter {
  const formatter = parser[CREATE_FORMATTER]();
  Object.assign(formatter[LAYOUT], { width: USAGE_WIDTH, isColored: false, prog: oneLine(parser.prog) });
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
  return given === SUPPRESS ? '' : withProg(String(given ?? ''), formatter[LAYOUT].prog);
}

/** Without `usage: `. It has the inherited global options, as in help. */
export function usageOf(formatter: HelpFormatter, definition: Definition): string {
  const { usage } = definition.parser;
  const { actions, exclusiveGroups } = shownIn(definition);
  return usage === SUPPRESS ? '' : formatter.formatUsage(usage, [...actions], [...exclusiveGroups], '').trim();
}

export function subcommandsIn(action: SubParsersAction): Branch[] {
  const branches = new Map<ArgumentParser, Branch>();
  for (const name of listChoices(action.choices) as string[]) {
    const parser = action.choices[name];
    const { entry, deprecated: isDeprecated = false } = action[COMMANDS].byName.get(name) ?? {};
    const isHidden = action.help === SUPPRESS || entry?.help === SUPPRESS;
    if (!branches.has(parser)) branches.set(parser, { parser, names: [], entry, isDeprecated, isHidden });
    branches.get(parser)!.names.push(name);
  }
  return [...branches.values()];
}
