// Finds the key and value of a config file that stand for some occurrences. Each guess is checked by reading it.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { withoutPrefix } from '../../model/naming';
import { takesSingleValue } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { accumulates, traitsOf } from '../../model/traits';
import type { Keys } from '../../parse/sources/config-keys';
import { readJsonKeepingDigits, type Use } from '../../parse/sources/outside-value';
import { sameValue } from '../../values/deep';
import { writeJson } from '../../values/json';
import type { Planned } from '../plan/planned';

export type Entry = [key: string, value: unknown];

function meanTheSame(action: Action, word: string, other: string): boolean {
  const converter = converterOf(action);
  if (word === other || converter.origin !== 'builtin') return word === other;
  const start = traitsOf(action).builds === 'map' ? word.indexOf('=') + 1 : 0;
  const valueOf = (text: string): unknown => converter.parse(text.slice(start));
  return word.slice(0, start) === other.slice(0, start) && sameValue(valueOf(word), valueOf(other));
}

/** It makes no difference to a map or to `extend` how its words are divided among occurrences. */
function merged(uses: readonly (Use | Planned)[]): readonly (Use | Planned)[] {
  const [first] = uses;
  const adds = first !== undefined && traitsOf(first.action).isFlat;
  if (!adds || uses.some(({ action }) => action !== first.action)) return uses;
  return [{ action: first.action, optionString: first.optionString, words: uses.flatMap(({ words }) => words) }];
}

function agree(read: readonly Use[], wanted: readonly Planned[]): boolean {
  const [uses, occurrences] = [merged(read), merged(wanted)];
  const isSame = ({ action, optionString, words }: Use | Planned, other: Use | Planned): boolean =>
    action === other.action &&
    (optionString === other.optionString || !traitsOf(action).tellsFlagsApart) &&
    words.length === other.words.length &&
    words.every((word, index) => meanTheSame(action, word, other.words[index]));
  return uses.length === occurrences.length && uses.every((use, index) => isSame(use, occurrences[index]));
}

/** Whether the entry gives the occurrences, both from a JSON file and from a loader that makes ordinary numbers. */
export function readsAs({ meanings }: Keys, [key, value]: Entry, occurrences: readonly Planned[]): boolean {
  const meaning = meanings.get(key);
  try {
    const forms = [value, readJsonKeepingDigits(JSON.stringify(value))];
    return meaning !== undefined && forms.every((form) => agree(meaning.uses(form), occurrences));
  } catch {
    return false;
  }
}

function asJson(value: unknown): unknown {
  return writeJson(value) === undefined ? undefined : JSON.parse(JSON.stringify(value));
}

/** A word as the number or JSON value that people would write for it. */
function natural(action: Action, word: string): unknown {
  const converter = converterOf(action);
  try {
    return converter.origin === 'builtin' ? (asJson(converter.parse(word)) ?? word) : word;
  } catch {
    return word; // It is the word of another action with the same dest.
  }
}

function pairOf(word: string, read: (word: string) => unknown): Entry {
  return [word.slice(0, word.indexOf('=')), read(word.slice(word.indexOf('=') + 1))];
}

/** The program's own value first, then those that the words suggest. */
function* guesses(value: unknown, occurrences: readonly Planned[]): Generator<unknown> {
  const [{ action }] = occurrences;
  yield asJson(value);
  for (const read of [(word: string): unknown => natural(action, word), (word: string): unknown => word]) {
    if (traitsOf(action).builds === 'map') {
      yield Object.fromEntries(occurrences.flatMap(({ words }) => words.map((word) => pairOf(word, read))));
      continue;
    }
    const lists = occurrences.map(({ words }) => words.map(read));
    const items = lists.flat();
    if (accumulates(action) && items.length > 0)
      yield traitsOf(action).isFlat || takesSingleValue(action.nargs) ? items : lists;
    yield* items.length === 0 ? [true, false, occurrences.length, items, lists] : [items[0], items, lists];
  }
}

/** An entry for occurrences of one dest, under a key that is not taken; undefined if there is none. */
export function entryFor(
  keys: Keys,
  value: unknown,
  occurrences: readonly Planned[],
  isTaken: (key: string) => boolean,
): Entry | undefined {
  const [{ action }] = occurrences;
  const prefixChars = action[SETTINGS].definition?.parser.prefixChars ?? '-';
  const flags = action.optionStrings.flatMap((flag) => [withoutPrefix(flag, prefixChars), flag]);
  for (const key of [action.dest, ...flags].filter((one) => !isTaken(one))) {
    // A file's `null` says nothing.
    for (const guess of guesses(value, occurrences))
      if (guess != null && readsAs(keys, [key, guess], occurrences)) return [key, guess];
  }
  return undefined;
}
