// What is said of an argument after its own help.
import type { Action } from '../model/actions/action';
import { isHiddenCommand } from '../model/command-names';
import { isPositional, variablesOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { traitsOf } from '../model/traits';
import { lazy } from '../support/lazy';
import { quoted, visible } from '../support/text/show';
import { paint, paintNote } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { choicesMetavar } from './metavars';
import { homeIn, isCompact } from './sections';
import { defaultWordsOf, shownChoices } from './values';

const relations = lazy((): typeof import('./related') => require('./related'));

/** A label between its brackets, as in `[env]`, and the words that follow it. Without words there is no note. */
function note(layout: Layout, label: string, words: readonly string[], separator = ', '): string[] {
  const values = words.map((word) => paint(layout, 'field', word)).join(separator);
  return words.length > 0 ? [paintNote(layout, `${label.slice(0, -1)}: `, values, label.slice(-1))] : [];
}

/** A word is quoted if it is empty, or has a space, a comma or a character that could steer the terminal. */
function readable(word: string): string {
  return /^[^\s,]+$/.test(word) && (/^[!-~]+$/.test(word) || visible(word) === word) ? word : quoted(word);
}

/** A default that is empty or off goes without saying, and so does that of a flag which only turns something off. */
function tellingDefault(layout: Layout, action: Action): string[] {
  const value: unknown = action.default;
  if (action.nargs === 0) {
    const { gives, builds } = traitsOf(action);
    const isOn = builds === 'count' ? typeof value === 'number' && value > 0 : value === true;
    return isOn && (gives !== 'const' || action.const === true) ? [String(value)] : [];
  }
  if (value === '' || value === false || (action.required && !isPositional(action))) return [];
  try {
    return defaultWordsOf(layout, action).map(readable);
  } catch {
    // The author did not ask for this note, and a `format` need not cope with a default that no word gives.
    return [];
  }
}

/** What compact help adds, unless the author's help has said it. */
function valueNotes(formatter: HelpFormatter, action: Action): string[] {
  const layout = formatter[LAYOUT];
  const help = String(formatter.getHelpString(action));
  const saysChoices = help.includes('%(choices)') || choicesMetavar(layout, action) !== undefined;
  const saysDefault = /%\(default\)|\bdefault(?::|s to )/i.test(help);
  return [
    ...note(layout, '(choices)', saysChoices ? [] : (shownChoices(layout, action)?.map(readable) ?? [])),
    ...note(layout, '(default)', saysDefault ? [] : tellingDefault(layout, action), action[SETTINGS].delimiter),
    ...(action.required && !isPositional(action) ? [paint(layout, 'note', '(required)')] : []),
    ...(action.deprecated ? [paint(layout, 'note', '(deprecated)')] : []),
  ];
}

function relationNotes(layout: Layout, action: Action): string[] {
  const { requires, conflicts } = relations().relationsOf(layout, action);
  const needs = requires.map((ways) => ways.join(' or '));
  return [...note(layout, '[requires]', needs), ...note(layout, '[not with]', conflicts)];
}

export function notesOf(formatter: HelpFormatter, action: Action): string[] {
  const layout = formatter[LAYOUT];
  const { requires, conflicts, definition } = action[SETTINGS];
  const variables = variablesOf(action, homeIn(layout, action)?.envPrefix);
  const notes = isCompact(layout) ? valueNotes(formatter, action) : [];
  if (requires ?? conflicts) notes.push(...relationNotes(layout, action));
  if (variables.length > 0) notes.push(...note(layout, '[env]', variables));
  const command = action === definition?.subcommands ? definition.defaultCommand : undefined;
  if (command !== undefined && !isHiddenCommand(action, command)) notes.push(...note(layout, '(default)', [command]));
  return notes;
}
