// What may be told about an argument's values, in help and in all that is generated. Secrets stop here.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { isHiddenCommand } from '../model/command-names';
import { getsList } from '../model/delimiter';
import { isSecret, SETTINGS } from '../model/settings';
import { takesPairs, traitsOf } from '../model/traits';
import { type Redactor, redactorOf } from '../secrets';
import { MASK, SUPPRESS } from '../support/constants';
import { plainText } from '../support/text/show';
import { listChoices } from '../values/choices';
import { isPlainObject } from '../values/shape';
import type { Layout } from './layout';

export function redactorIn(layout: Layout): Redactor {
  return (layout.redactor ??= redactorOf(layout.definition ? [layout.definition] : []));
}

/** An author's text, in which a secret may stand: a token inside the default of `--url`, say. */
export function shownText(layout: Layout, text: string): string {
  return redactorIn(layout).text(text);
}

/** Whether an argument's default, const and choices are not to be shown. */
export function hidesValues(action: Action): boolean {
  return isSecret(action);
}

/** What stands for one of those. Only a URL keeps anything of its own. */
export function maskOf(layout: Layout, action: Action, value: unknown): string {
  const masked = redactorIn(layout).value(action, value);
  return typeof masked === 'string' ? shownText(layout, masked) : MASK;
}

function wordOf(action: Action, value: unknown): string {
  return (action[SETTINGS].format ?? converterOf(action).format)(value) ?? plainText(value);
}

/** One of an argument's values. An object is shown as it is typed where that is known, and not as `[object Object]`. */
export function valueText(action: Action, value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return plainText(value);
  if (!takesPairs(action) || value !== action.default) return wordOf(action, value);
  return Object.entries(value)
    .map(([key, one]) => `${key}=${valueText(action, one)}`)
    .join(' ');
}

/** An argument's choices, without the names and aliases of hidden subcommands. Undefined if it has none to show. */
export function shownChoices(layout: Layout, action: Action): string[] | undefined {
  if (action.choices == null || hidesValues(action)) return undefined;
  const visible = listChoices(action.choices).filter((choice) => !isHiddenCommand(action, choice));
  return visible.map((choice) => shownText(layout, valueText(action, choice)));
}

/** The word that gives a value, as a list that is empty if there is none. */
export function wordFor(action: Action, value: unknown): string[] {
  const word = wordOf(action, value);
  return typeof value === 'function' || (typeof value === 'object' && /^\[object /.test(word)) ? [] : [word];
}

/** Whether a value is a list of the argument's values, and not one value that happens to be a list. */
export function isListOf(action: Action, value: unknown): value is unknown[] {
  const { builds, steersTo } = traitsOf(action);
  const gathers = builds === 'list' || steersTo === 'config';
  return Array.isArray(value) && (gathers || getsList(action));
}

function wordsForAll(action: Action, value: unknown): string[] {
  if (takesPairs(action) && isPlainObject(value)) {
    return Object.entries(value).flatMap(([key, one]) => wordFor(action, one).map((word) => `${key}=${word}`));
  }
  return (isListOf(action, value) ? value : [value]).flatMap((one) => wordFor(action, one));
}

/** The default of an argument that takes words, as it is typed. Empty if there is none, or all of it is secret. */
export function defaultWordsOf(layout: Layout, action: Action): string[] {
  const value: unknown = action.default;
  if (value == null || value === SUPPRESS || action.nargs === 0) return [];
  if (hidesValues(action)) return [maskOf(layout, action, value)].filter((shown) => shown !== MASK);
  return (typeof value === 'string' ? [value] : wordsForAll(action, value)).map((word) => shownText(layout, word));
}
