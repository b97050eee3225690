// The one place that chooses the word for a value.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { itemsOf } from '../../model/delimiter';
import { SETTINGS } from '../../model/settings';
import { takesPairs } from '../../model/traits';
import type { Step } from '../../record/step';
import { Refusal } from '../../model/unparser';
import { lazy } from '../../support/lazy';
import { inspected, quoted } from '../../support/text/show';
import { isAmong } from '../../values/choices';
import { originalOf, restored } from '../../values/deep';
import type { Scope } from '../route/route';
import { exactBuiltinWord, textBuiltinWord } from './builtin';
import { naturalText } from './natural';

/** All that concerns an author's converter. A program with built-in types never loads it. */
export const checked = lazy((): typeof import('./checked') => require('./checked'));

/** `'exact'` wants a word that gives an equal value; `'text'` also takes the text of a value that the program has put there. */
export type Precision = 'exact' | 'text';

/** One value whose word is wanted. */
export interface Wanted {
  readonly scope: Scope;
  readonly action: Action;
  readonly value: unknown;
  readonly precision: Precision;
  /** How many of the argument's values come before it. */
  readonly place: number;
  readonly mustBeChoice: boolean;
}

/** A word, and what the converter makes of it. */
export interface Found {
  readonly word: string;
  readonly gives: unknown;
}

const MAX_SHOWN = 60;

/** A value as a refusal may show it. */
export function shown({ route: { redactor } }: Scope, action: Action, value: unknown): string {
  if (redactor.covers(action)) return 'the secret value';
  const original = originalOf(value);
  const text = redactor.text(
    typeof original === 'object' || typeof original === 'string' ? inspected(original) : String(original),
    action,
  );
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}

function find(wanted: Wanted): Found | undefined {
  const { scope, action, value, precision } = wanted;
  if (converterOf(action).origin === 'custom') return checked().wordOfAuthorsType(wanted);
  const wasTyped = (word: string): boolean =>
    scope.level.entry(action.dest).steps.some(({ words }) => itemsOf(action, words).includes(word));
  return (
    exactBuiltinWord(action, value, () => scope.request.isUnchanged(action.dest)) ??
    (precision === 'text' ? textBuiltinWord(action, value, wasTyped) : undefined)
  );
}

function reasonFor({ scope, action, value, precision }: Wanted): string {
  if (precision === 'exact') return 'no word gives it';
  const converter = converterOf(action);
  const text = shown(scope, action, value);
  if (converter.origin !== 'custom' || value == null) {
    return naturalText(value) === undefined ? `no word gives ${text}` : `${text} is not a valid ${converter.name}`;
  }
  const cure = action[SETTINGS].format
    ? 'its type does not give that back for what its format writes'
    : 'give the argument a format, the inverse of its type';
  return `no word is known to give ${text}; ${cure}`;
}

export function wordFor(wanted: Wanted): string | Refusal {
  const { scope, action, value, mustBeChoice } = wanted;
  const found = find(wanted);
  if (found === undefined) return new Refusal(action.dest, reasonFor(wanted));
  const isAllowed = !mustBeChoice || action.choices == null || isAmong(action.choices, originalOf(found.gives));
  return isAllowed ? found.word : new Refusal(action.dest, `${shown(scope, action, value)} is not among the choices`);
}

/** A step's words as typed, except that paths, files and times are resolved. */
export function replayedWords({ action, words, conversions }: Step): string[] {
  if (conversions === undefined) return [...words];
  const { delimiter } = action[SETTINGS];
  const resolve =
    converterOf(action).origin === 'custom'
      ? checked().unchangedWords(action)
      : (word: string, value: unknown): string => exactBuiltinWord(action, value, () => true)?.word ?? word;
  let next = 0;
  const replayed = (item: string): string => {
    const { word, value } = conversions[next++];
    // The word of a map starts with its key.
    const text = item.slice(0, item.length - word.length) + resolve(word, restored(value));
    if (delimiter === undefined || !text.includes(delimiter)) return text;
    throw new Refusal(action.dest, `an item would hold the delimiter ${quoted(delimiter)}`).toError();
  };
  return words.map((word) => itemsOf(action, [word]).map(replayed).join(delimiter));
}

/** What an occurrence's converter gets. */
export function convertedTexts({ action, words }: Pick<Step, 'action' | 'words'>): readonly string[] {
  const items = itemsOf(action, words);
  return takesPairs(action) ? items.map((item) => item.slice(item.indexOf('=') + 1)) : items;
}
