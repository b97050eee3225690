// Puts a parser's usage and help together. A formatter lays them out.
import type { Action } from '../model/actions/action';
import { HelpAction } from '../model/actions/control';
import { COMMANDS, isHiddenCommand } from '../model/command-names';
import { CREATE_FORMATTER, DEFINITION, type Definition } from '../model/definition';
import { isPositional, mainFlagOf } from '../model/naming';
import type { ArgumentGroup, MutuallyExclusiveGroup } from '../model/parser-types';
import { SUPPRESS } from '../support/constants';
import { lazy } from '../support/lazy';
import { fillTemplate } from '../support/text/template';
import { paint } from './color';
import { rowsByGroup, subcommandsIn } from './commands';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { isCompact } from './sections';

const inherited = lazy((): typeof import('./shown-globals') => require('./shown-globals'));
const loading = lazy((): typeof import('../model/loading') => require('../model/loading'));
const examples = lazy((): typeof import('./examples') => require('./examples'));

/** What a formatter is given for a usage line: the parser's own arguments, then the global options that it inherits. */
export interface Shown {
  readonly actions: readonly Action[];
  readonly exclusiveGroups: readonly MutuallyExclusiveGroup[];
}

export function shownIn(definition: Definition): Shown {
  if (!definition.isLoaded) loading().loadNow(definition);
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

/** Compact help has no entry for the place of the subcommands. What the author says of it heads their rows. */
function addCommands(formatter: HelpFormatter, definition: Definition, home?: ArgumentGroup): void {
  const layout = formatter[LAYOUT];
  const place = definition.subcommands!;
  const rows = rowsByGroup(layout, definition);
  const isIntroduced = isCompact(layout) && rows.size > 0;
  const texts = isIntroduced ? [home?.description, formatter.expandHelp(place)].filter(Boolean) : [];
  const ends: number[] = [];
  for (const [group, actions] of texts.length > 0 ? new Map([[undefined, []], ...rows]) : rows) {
    formatter.startSection(group ?? home?.title ?? 'commands');
    layout.section.ends = ends; // All commands have one column.
    if (group === undefined) for (const text of texts) formatter.addText(text);
    formatter.addArguments(actions);
    formatter.endSection();
  }
}

/** What a line without a command may have. A default command that is loaded on demand is not known yet. */
function addDefaultCommand(formatter: HelpFormatter, top: Definition): void {
  const homes = (formatter[LAYOUT].homes = new Map<Action, Definition>());
  const seen = new Set([top]);
  for (const { defaultCommand: name, subcommands, flags } of seen) {
    const below = name === undefined ? undefined : subcommands!.choices[name]?.[DEFINITION];
    if (below === undefined || seen.has(below)) break;
    seen.add(below);
    // A flag that the parser has too, such as `--help`, never reaches the command.
    const reaches = ({ optionStrings }: Action): boolean => optionStrings.some((flag) => !flags.byName.has(flag));
    const positionals = below.actions.filter((action) => isPositional(action) && action !== below.subcommands);
    const whose = `of the default command${isHiddenCommand(subcommands!, name) ? '' : ` (${name})`}`;
    for (const action of below.actions) homes.set(action, below);
    addSection(formatter, `arguments ${whose}`, positionals);
    addSection(formatter, `options ${whose}`, below.actions.filter(reaches));
  }
}

function addGroups(formatter: HelpFormatter, definition: Definition): void {
  const { groups, defaultGroups, subcommands } = definition;
  const compact = isCompact(formatter[LAYOUT]);
  const home = groups.find(({ groupActions }) => groupActions.includes(subcommands!));
  const hasOwnGroup = compact && home?.groupActions.length === 1 && !defaultGroups.includes(home);
  for (const group of groups) {
    const isFirst = group === defaultGroups[0];
    const title = compact && isFirst && group.title === 'positional arguments' ? 'arguments' : group.title;
    const actions = compact ? group.groupActions.filter((action) => action !== subcommands) : group.groupActions;
    if (!(hasOwnGroup && group === home)) addSection(formatter, title, actions, group.description);
    if (home && (compact ? isFirst : group === home))
      addCommands(formatter, definition, hasOwnGroup ? home : undefined);
  }
}

/** The flag that shows the parser's help, if users are to know of one. */
function helpFlagOf({ allActions }: Definition): string | undefined {
  const action = allActions.find((one) => one instanceof HelpAction && one.help !== SUPPRESS);
  return action && mainFlagOf(action);
}

/** `Run 'tool build --help' for usage.` */
function pointer(layout: Layout, words: string, topic: string): string {
  return `Run '${paint(layout, 'code', words)}' for ${topic}.`;
}

export function helpPage(definition: Definition): string {
  const { parser, subcommands } = definition;
  const shown = shownIn(definition);
  const formatter = startPage(definition, shown);
  const layout = formatter[LAYOUT];
  formatter.addText(descriptionOf(definition));
  addGroups(formatter, definition);
  if (isCompact(layout)) addDefaultCommand(formatter, definition);
  const globals = shown.actions.slice(definition.actions.length);
  if (globals.length > 0) addSection(formatter, 'global options', globals);
  if (definition.examples) examples().addExamples(formatter, definition.examples);
  formatter.addText(parser.epilog);
  const [first] = isCompact(layout) && subcommands ? subcommandsIn(subcommands).filter((one) => !one.isHidden) : [];
  const flag = first && helpFlagOf(first.parser[DEFINITION]);
  if (flag)
    formatter.addText(pointer(layout, `${subcommands![COMMANDS].progPrefix} <command> ${flag}`, 'more on a command'));
  return formatter.formatHelp();
}

/** In compact help, a command without a description has its line from its parent's help. */
function descriptionOf({ parser, parent, commandName, style }: Definition): string | undefined {
  const entry = parent?.subcommands?.[COMMANDS].byName.get(commandName!)?.entry;
  if (parser.description != null || !style.hasCompactHelp || !entry?.help || entry.help === SUPPRESS)
    return parser.description;
  return fillTemplate(entry.help, { ...entry, prog: parent!.parser.prog });
}

/** The last line of a brief error, unless the parser has no help to point to. */
export function helpPointer(layout: Layout): string | undefined {
  const definition = layout.definition!;
  const flag = helpFlagOf(definition);
  return flag && pointer(layout, `${definition.parser.prog} ${flag}`, 'usage');
}
