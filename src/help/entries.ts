// An argument's entry: its invocation on the left, its help on the right.
import type { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { COMMANDS, isHiddenCommand } from '../model/command-names';
import { masked } from '../secrets/masking';
import { isPositional, variableOf } from '../model/naming';
import { isSecret, SETTINGS } from '../model/settings';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { fillTemplate, placeholdersIn } from '../support/text/template';
import { padToWidth, widthOf } from '../support/text/width';
import { paint } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { defaultMetavarOf, shownChoices, typeNameOf, valueText } from './metavars';
import { relationsOf } from './relations';
import { indented, MIN_TEXT_WIDTH } from './sections';

const GAP = 2;

/** The entries that are shown under an action: those of its subcommands. */
function entriesUnder(action: Action): Action[] {
  return (action as Partial<SubParsersAction>)[COMMANDS]?.entries.filter(({ help }) => help !== SUPPRESS) ?? [];
}

/** The subcommand that runs if none is named, if the action is their place. */
function defaultCommandOf(action: Action): string | undefined {
  const { subcommands, defaultCommand } = action[SETTINGS].definition ?? {};
  return action === subcommands && !isHiddenCommand(action, defaultCommand) ? defaultCommand : undefined;
}

export function addEntry(formatter: HelpFormatter, action: Action): void {
  if (action.help === SUPPRESS) return;
  const layout = formatter[LAYOUT];
  const measure = (entry: Action): void => {
    const end = layout.currentIndent + widthOf(formatter.formatActionInvocation(entry));
    layout.actionMaxLength = Math.max(layout.actionMaxLength, end);
  };
  measure(action);
  indented(layout, () => entriesUnder(action).forEach(measure));
  layout.section.items.push(() => formatter.formatAction(action));
}

export function formatInvocation(formatter: HelpFormatter, action: Action): string {
  const layout = formatter[LAYOUT];
  if (isPositional(action)) {
    return paint(
      layout,
      'positional',
      formatter.metavarFormatter(action, defaultMetavarOf(formatter, action))(1).join(' '),
    );
  }
  const flags = action.optionStrings
    .map((flag) => paint(layout, flag.length > 2 ? 'longFlag' : 'shortFlag', flag))
    .join(', ');
  if (action.nargs === 0) return flags;
  return `${flags} ${paint(layout, 'value', formatter.formatArgs(action, defaultMetavarOf(formatter, action)))}`;
}

/** What is said of an argument after its own help. */
function notesOf(layout: Layout, action: Action): string[] {
  const { requires, conflicts } = relationsOf(layout, action);
  const variable = variableOf(action, layout.definition?.envPrefix);
  const command = defaultCommandOf(action);
  return [
    requires.length > 0 && `[requires: ${requires.map((ways) => ways.join(' or ')).join(', ')}]`,
    conflicts.length > 0 && `[not with: ${conflicts.join(', ')}]`,
    variable !== undefined && `[env: ${variable}]`,
    command !== undefined && `(default: ${command})`,
  ].filter((note) => note !== false);
}

/** Ends wrapped help with a note, in one piece if that fits. A name in it is never cut, so it can be copied. */
function addNote(lines: string[], note: string, width: number): void {
  while (lines.at(-1)?.trim() === '') lines.pop();
  for (const piece of widthOf(note) <= width ? [note] : note.split(' ')) {
    const longer = `${lines.at(-1)?.trimEnd()} ${piece}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
}

export function formatEntry(formatter: HelpFormatter, action: Action): string {
  const layout = formatter[LAYOUT];
  const column = Math.min(layout.actionMaxLength + GAP, layout.maxHelpPosition);
  const head = ' '.repeat(layout.currentIndent) + formatter.formatActionInvocation(action);
  const help = action.help && String(action.help).trim() ? formatter.expandHelp(action) : '';
  const width = Math.max(layout.width - column, MIN_TEXT_WIDTH);
  const lines = help ? [...formatter.splitLines(help, width)] : [];
  for (const note of notesOf(layout, action)) addNote(lines, note, width);

  const sharesLine = (lines.length > 0 || Boolean(action.help)) && widthOf(head) + GAP <= column;
  const first = sharesLine ? padToWidth(head, column) + (lines.shift() ?? '') : head;
  const own = [first, ...lines.map((line) => ' '.repeat(column) + line), ''].join('\n');
  const below = indented(layout, () => entriesUnder(action).map((entry) => formatter.formatAction(entry)));
  return own + below.join('');
}

/** What `%(name)s` stands for in an argument's help. */
function fieldOf(action: Action, name: string): unknown {
  const value = (action as unknown as Record<string, unknown>)[name];
  if (value == null) return value;
  if (isSecret(action) && ['default', 'const', 'choices'].includes(name)) return masked(action, value);
  if (name === 'choices') return shownChoices(action).join(', ');
  if (name === 'type') return typeNameOf(action);
  return typeof value === 'function' ? value.name : value;
}

export function expandHelp(formatter: HelpFormatter, action: Action): string {
  const template = String(formatter.getHelpString(action) ?? '');
  if (!template.includes('%')) return template;
  const fields = placeholdersIn(template).filter((name) => name in action);
  const values = Object.fromEntries(fields.map((name) => [name, fieldOf(action, name)]));
  return fillTemplate(template, { ...values, prog: formatter[LAYOUT].prog }, (value) => valueText(action, value));
}

export function helpWithDefault(action: Action): string {
  const help = action.help ?? '';
  const canBeAbsent = isPositional(action)
    ? action.nargs === OPTIONAL || action.nargs === ZERO_OR_MORE
    : !action.required;
  return canBeAbsent && action.default !== SUPPRESS && !help.includes('%(default)')
    ? `${help} (default: %(default)s)`
    : help;
}
