// Puts a parser's usage and help together. A formatter lays them out.
import type { Action } from '../model/actions/action';
import { CREATE_FORMATTER, type Definition } from '../model/definition';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { lazy } from '../support/lazy';
import type { HelpFormatter } from './formatter';

const inherited = lazy((): typeof import('./shown-globals') => require('./shown-globals'));
const examples = lazy((): typeof import('./examples') => require('./examples'));

/** What a formatter is given for a usage line: the parser's own arguments, then the global options that it inherits. */
export interface Shown {
  readonly actions: readonly Action[];
  readonly exclusiveGroups: readonly MutuallyExclusiveGroup[];
}

export function shownIn(definition: Definition): Shown {
  return definition.globals.length > 0 ? inherited().withGlobals(definition) : definition;
}

function addSection(
  formatter: HelpFormatter,
  title: string | undefined,
  actions: readonly Action[],
  text?: string,
): void {
  formatter.startSection(title);
  formatter.addText(text);
  formatter.addArguments(actions);
  formatter.endSection();
}

/** A formatter with the usage line. */
function startPage({ parser }: Definition, { actions, exclusiveGroups }: Shown): HelpFormatter {
  const formatter = parser[CREATE_FORMATTER]();
  formatter.addUsage(parser.usage, [...actions], [...exclusiveGroups]);
  return formatter;
}

export function usagePage(definition: Definition): string {
  return startPage(definition, shownIn(definition)).formatHelp();
}

export function helpPage(definition: Definition): string {
  const shown = shownIn(definition);
  const formatter = startPage(definition, shown);
  formatter.addText(definition.parser.description);
  for (const group of definition.groups) addSection(formatter, group.title, group.groupActions, group.description);
  const globals = shown.actions.slice(definition.actions.length);
  if (globals.length > 0) addSection(formatter, 'global options', globals);
  if (definition.examples) examples().addExamples(formatter, definition.examples);
  formatter.addText(definition.parser.epilog);
  return formatter.formatHelp();
}
