// The inverse of `action: 'map'`.
import type { Action, Occurrence } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { type Inversion, Refusal, type Words } from '../../model/unparser';
import { ZERO_OR_MORE } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { isPlainObject } from '../../values/shape';

/** An entry that its default has too is spelt out if it can be. */
function entryWords(known: Inversion, value: Record<string, unknown>, start: Record<string, unknown>): Words {
  const words: string[] = [];
  for (const [key, item] of Object.entries(value)) {
    const isDefault = Object.hasOwn(start, key) && sameValue(start[key], item);
    if (isDefault && !known.defaults) continue;
    const word =
      key === '' || key.includes('=') ? known.refuse("a key is empty or has a '='") : known.wordFor(item, isDefault);
    if (!(word instanceof Refusal)) words.push(`${key}=${word}`);
    else if (!isDefault) return word;
  }
  return words;
}

export function mapOccurrences(action: Action, known: Inversion): Occurrence[] | Refusal {
  const { nargs } = action;
  const { value } = known;
  const start = known.start ?? {};
  if (!isPlainObject(value) || !isPlainObject(start)) return known.refuse('it is not a plain object');
  if (Object.keys(start).some((key) => !Object.hasOwn(value, key))) {
    return known.refuse('it lacks a key of its default, and the command line can only add to that');
  }
  const words = entryWords(known, value, start);
  if (words instanceof Refusal) return words;
  if (action[SETTINGS].delimiter !== undefined) return known.occurrences([known.joined(words)]);
  if (typeof nargs === 'string') return known.occurrences(words.length > 0 || nargs === ZERO_OR_MORE ? [words] : []);
  // The last entry fills up the last occurrence, since setting it again changes nothing.
  const size = nargs ?? 1;
  const wordsFrom = (first: number): string[] =>
    Array.from({ length: size }, (_, at) => words[first + at] ?? words.at(-1));
  return known.occurrences(
    Array.from({ length: Math.ceil(words.length / size) }, (_, index) => wordsFrom(index * size)),
  );
}
