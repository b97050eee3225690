// The one place that chooses the word for a value.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { isSecret, SETTINGS } from '../../model/settings';
import type { Step } from '../../record/step';
import { Refusal } from '../../model/unparser';
import { inspected } from '../../support/text/show';
import { isAmong } from '../../values/choices';
import { originalOf, restored } from '../../values/deep';
import type { Scope } from '../route/route';
import { exactBuiltinWord, textBuiltinWord } from './builtin';
import { checkedWord, textWord, unchangedWord } from './checked';
import { Checker, namesFile } from './checker';
import { naturalText } from './obvious';
import { typedWordsOf } from './typed-words';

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
export function shown({ route: { secrets } }: Scope, action: Action, value: unknown): string {
  if (isSecret(action) || secrets.has(action.dest)) return 'the secret value';
  const original = originalOf(value);
  const text = secrets.hideIn(
    typeof original === 'object' || typeof original === 'string' ? inspected(original) : String(original),
  );
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}

function find({ scope, action, value, precision, place }: Wanted): Found | undefined {
  const { request, level } = scope;
  const isUnchanged = (): boolean => request.isUnchanged(action.dest);
  const wasTyped = (word: string): boolean => level.stepsFor(action.dest).some(({ words }) => words.includes(word));
  if (converterOf(action).origin !== 'custom') {
    return (
      exactBuiltinWord(action, value, isUnchanged) ??
      (precision === 'text' ? textBuiltinWord(action, value, wasTyped) : undefined)
    );
  }
  const known = typedWordsOf(scope, action);
  const typed = known.find(value, place);
  if (typed) return { word: unchangedWord(action, typed.word, value, known.checker), gives: value };
  // What a given object held beforehand stands in for a default, so its text has to give the value back.
  const isPreset =
    level.record?.preset?.has(action.dest) && isUnchanged() && !(typeof value === 'string' && namesFile(value));
  return (
    checkedWord(action, value, known) ??
    (precision === 'text' && !isPreset ? textWord(action, value, known) : undefined)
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
  const checker = new Checker(action);
  return words.map((whole, index) => {
    const { word, value: snapshot } = conversions[index];
    const value = restored(snapshot);
    const resolved =
      converterOf(action).origin === 'custom'
        ? unchangedWord(action, word, value, checker)
        : exactBuiltinWord(action, value, () => true)?.word;
    // The word of a map starts with its key.
    return whole.slice(0, whole.length - word.length) + (resolved ?? word);
  });
}
