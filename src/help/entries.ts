// An argument's entry: its invocation on the left, its help on the right.
import type { Action } from '../model/actions/action';
import { COMMANDS } from '../model/command-names';
import { isPositional } from '../model/naming';
import { traitsOf } from '../model/traits';
import { AFTER_SEPARATOR, OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { fillTemplate, placeholdersIn } from '../support/text/template';
import { padToWidth, widthOf } from '../support/text/width';
import { paint, paintCode, paintNote } from './color';
import { entriesUnder } from './commands';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { defaultMetavarOf, typeNameOf } from './metavars';
import { notesOf } from './notes';
import { indented, isCompact, MIN_TEXT_WIDTH, type Section } from './sections';
import { hidesValues, maskOf, shownChoices, shownText, valueText } from './values';

const GAP = 2;
/** The width of `-x, `. */
const SHORT_FLAG = 4;
/** In compact help, the furthest column at which help starts, and the room that it needs beside a flag. */
const COMPACT_HELP_POSITION = 36;
const COMPACT_HELP_WIDTH = 22;

/** The left side of an entry. Compact help has long flags under each other, where there is room. */
function headOf(formatter: HelpFormatter, action: Action): string {
  const layout = formatter[LAYOUT];
  const isAligned = isCompact(layout) && isWide(layout) && action.optionStrings[0]?.length > 2;
  return ' '.repeat(layout.currentIndent + (isAligned ? SHORT_FLAG : 0)) + formatter.formatActionInvocation(action);
}

function isWide({ width }: Layout): boolean {
  return width >= COMPACT_HELP_POSITION + COMPACT_HELP_WIDTH;
}

/**
 * Each section of compact help has its own column, just after the longest left side that leaves room for help. If more
 * than a third leave none, as in a narrow terminal, all help goes under its flag.
 */
function compactColumn(layout: Layout, { ends = [] }: Section): number {
  const { maxHelpPosition, width } = layout;
  const usual = Math.min(COMPACT_HELP_POSITION, width - COMPACT_HELP_WIDTH);
  const furthest = maxHelpPosition === layout.usualHelpPosition ? usual : maxHelpPosition;
  const fitting = ends.filter((end) => end + GAP <= furthest);
  if (fitting.length < (ends.length * 2) / 3) return layout.currentIndent + SHORT_FLAG * (isWide(layout) ? 2 : 1);
  return fitting.reduce((widest, end) => Math.max(widest, end), 0) + GAP;
}

export function addEntry(formatter: HelpFormatter, action: Action): void {
  if (action.help === SUPPRESS) return;
  const layout = formatter[LAYOUT];
  const { section } = layout;
  const measure = (entry: Action): void => {
    const end = widthOf(headOf(formatter, entry));
    layout.actionMaxLength = Math.max(layout.actionMaxLength, end);
    (section.ends ??= []).push(end);
  };
  measure(action);
  if (COMMANDS in action) indented(layout, () => entriesUnder(action).forEach(measure));
  section.items.push(() => {
    if (isCompact(layout)) layout.helpColumn = section.helpColumn ??= compactColumn(layout, section);
    return formatter.formatAction(action);
  });
}

export function formatInvocation(formatter: HelpFormatter, action: Action): string {
  const layout = formatter[LAYOUT];
  const name = (): string => defaultMetavarOf(formatter, action);
  if (isPositional(action)) {
    const names = formatter.metavarFormatter(action, name())(1).join(' ');
    return paint(layout, 'positional', action.nargs === AFTER_SEPARATOR ? `-- ${names}` : names);
  }
  const flags = action.optionStrings
    .map((flag) => paint(layout, flag.length > 2 ? 'longFlag' : 'shortFlag', flag))
    .join(', ');
  if (action.nargs !== 0) return `${flags} ${paint(layout, 'value', formatter.formatArgs(action, name()))}`;
  // A flag that is on from the start is of use only with a value.
  const isOn = action.default === true && action.const === true && traitsOf(action).gives === 'const';
  return isOn && layout.definition?.style.flagsTakeValues ? flags + paint(layout, 'value', '[=false]') : flags;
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
  const column = layout.helpColumn ?? Math.min(layout.actionMaxLength + GAP, layout.maxHelpPosition);
  const head = headOf(formatter, action);
  const help = action.help && String(action.help).trim() ? formatter.expandHelp(action) : '';
  const width = Math.max(layout.width - column, MIN_TEXT_WIDTH);
  const lines = help ? [...formatter.splitLines(help, width)] : [];
  for (const note of notesOf(formatter, action)) addNote(lines, note, width);

  const sharesLine = (lines.length > 0 || Boolean(action.help)) && widthOf(head) + GAP <= column;
  const first = sharesLine ? padToWidth(head, column) + (lines.shift() ?? '') : head;
  const own = `${[first].concat(lines).join(`\n${' '.repeat(column)}`)}\n`;
  if (!(COMMANDS in action)) return own;
  const below = indented(layout, () => entriesUnder(action).map((entry) => formatter.formatAction(entry)));
  return own + below.join('');
}

/** What `%(name)s` stands for in an argument's help. */
function fieldOf(layout: Layout, action: Action, name: string): unknown {
  const value = (action as unknown as Record<string, unknown>)[name];
  if (value == null) return value;
  if (hidesValues(action) && ['default', 'const', 'choices'].includes(name)) return maskOf(layout, action, value);
  if (name === 'choices') return shownChoices(layout, action)!.join(', ');
  if (name === 'type') return typeNameOf(action);
  return typeof value === 'function' ? value.name : typeof value === 'string' ? shownText(layout, value) : value;
}

export function expandHelp(formatter: HelpFormatter, action: Action): string {
  const layout = formatter[LAYOUT];
  // Backticks are marked up first, so that those in a value stay text.
  const template = paintCode(layout, shownText(layout, String(formatter.getHelpString(action) ?? '')));
  if (!template.includes('%')) return template;
  const fields = placeholdersIn(template).filter((name) => name in action);
  const values = Object.fromEntries(fields.map((name) => [name, fieldOf(layout, action, name)]));
  return fillTemplate(
    template,
    { ...values, prog: layout.prog },
    (value) => shownText(layout, valueText(action, value)),
    // Colour around a space would keep it from being wrapped away.
    (text) => shownText(layout, text).replace(/\S(?:.*\S)?/s, (field) => paint(layout, 'field', field)),
  );
}

export function helpWithDefault(layout: Layout, action: Action): string {
  const help = action.help ?? '';
  const canBeAbsent = isPositional(action)
    ? action.nargs === OPTIONAL || action.nargs === ZERO_OR_MORE
    : !action.required;
  return canBeAbsent && action.default !== SUPPRESS && !help.includes('%(default)')
    ? `${help} ${paintNote(layout, '(default: ', '%(default)s', ')')}`
    : help;
}
