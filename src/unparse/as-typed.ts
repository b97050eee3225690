// A value that the program has changed to something without a word may still have the words that it was parsed from.
import { getValue, hasValue } from '../model/values';
import { restored, sameValue } from '../values/deep';
import { tagOf } from '../values/shape';
import { type Request, withChanges } from './request';

/** Whether splitting the word at one of its signs gives the items, as `'0,1'.split(',').map(Number)` does. */
function splitsInto(word: string, items: readonly unknown[]): boolean {
  if (items.length === 0) return word === '';
  const isItem = (part: string, at: number): boolean =>
    typeof items[at] === 'number'
      ? part.trim() !== '' && Number(part) === items[at]
      : items[at] === part || items[at] === part.trim();
  const matches = (parts: string[]): boolean => parts.length === items.length && parts.every(isItem);
  const signs = new Set(word.match(/[\t\n -/:-@[-`{-~]|(?<=\d)x(?=\d)/g)).add(',');
  return [...signs].some((sign) => matches(word.split(sign)) || matches(word.split(sign).filter(Boolean)));
}

function isSplitOf(value: unknown, parsed: unknown): boolean {
  const items = tagOf(value) === 'Set' ? [...(value as Set<unknown>)] : value;
  if (!Array.isArray(items)) return false;
  if (typeof parsed === 'string') return splitsInto(parsed, items);
  const isSame = (one: unknown, at: number): boolean => sameValue(one, items[at]) || isSplitOf(items[at], one);
  return Array.isArray(parsed) && parsed.length === items.length && parsed.every(isSame);
}

/** Whether the program has only split the parsed text into its parts, so that the same word still states the value. */
export function isOnlySplit(request: Request, dest: string): boolean {
  if (request.isUnchanged(dest) || request.changed.includes(dest)) return false;
  return isSplitOf(getValue(request.namespace, dest), request.ledger?.entry(dest).left);
}

/** Whether a dest was given words, and the program has changed its value since. The caller's `changes` must not be undone. */
export function hasTypedWords(request: Request, dest: string): boolean {
  const { origin, ledger, namespace, changed } = request;
  if (!origin || request.isUnchanged(dest) || changed.includes(dest) || !hasValue(namespace, dest)) return false;
  return ledger?.levels.some((level) => level.entry(dest).writer) === true;
}

/** The request with these dests as the parse left them. */
export function withParsed(request: Request, dests: readonly string[]): Request {
  if (dests.length === 0) return request;
  const parsed = Object.fromEntries(dests.map((dest) => [dest, restored(request.ledger!.entry(dest).left)]));
  return {
    ...request,
    namespace: withChanges(request.namespace, parsed),
    isUnchanged: (key) => dests.includes(key) || request.isUnchanged(key),
  };
}
