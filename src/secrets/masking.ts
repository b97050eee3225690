// How a secret is shown.
import { takesPairs } from '../model/traits';
import { MASK } from '../support/constants';
import { inspected } from '../support/text/show';
import { isPlainObject, tagOf } from '../values/shape';
import type { Action } from '../model/actions/action';
import { SETTINGS } from '../model/settings';
import { cutAtPasswords, type Pieces } from './url-password';

/** A shorter secret would be found in other values by chance. */
const MIN_LENGTH = 4;

/** Of the arguments that share a dest, one that hides its whole value wins. */
export function hidesOnlyPassword(action: Action | undefined): boolean {
  if (action === undefined) return false;
  const sharers = action[SETTINGS].definition?.actions.filter(({ dest }) => dest === action.dest) ?? [];
  const settings = [action, ...sharers].map((one) => one[SETTINGS].secret).filter(Boolean);
  return settings.length > 0 && settings.every((secret) => secret === 'password');
}

export function isText(value: unknown): boolean {
  return typeof value === 'string' || tagOf(value) === 'URL';
}

function piecesOf(action: Action | undefined, text: string): Pieces {
  return (hidesOnlyPassword(action) && cutAtPasswords(text)) || ['', text, ''];
}

/** What stands for a word or a single value of a secret argument. */
export function masked(action: Action | undefined, value: unknown): string {
  if (!isText(value)) return MASK;
  return piecesOf(action, String(value))
    .filter((_, index) => index % 2 === 0)
    .join(MASK);
}

/** What stands for a secret argument's value. A list or map of URLs keeps its shape, to the depth that actions make. */
export function maskedValue(action: Action | undefined, value: unknown, depth = 2): unknown {
  const inside = (item: unknown): unknown => maskedValue(action, item, depth - 1);
  if (depth === 0 || !hidesOnlyPassword(action)) return masked(action, value);
  if (Array.isArray(value)) return value.map(inside);
  if (!(action && takesPairs(action)) || !isPlainObject(value)) return masked(action, value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inside(item)]));
}

function withoutEscapes(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The parts of a secret argument's text that are not shown. A password counts with and without its escapes. */
export function hiddenParts(action: Action | undefined, text: string): string[] {
  const parts = piecesOf(action, text).filter((_, index) => index % 2 === 1);
  return hidesOnlyPassword(action) ? [...parts, ...parts.map(withoutEscapes)] : parts;
}

/** A text as it is, and as it stands in JSON, a URL and an inspected value. */
function spellingsOf(text: string): string[] {
  const inUrl = encodeURIComponent(new URLSearchParams({ text }).get('text')!);
  const inForm = new URLSearchParams({ '': text }).toString().slice(1);
  return [text, text.trim(), inUrl, inForm, JSON.stringify(text).slice(1, -1), inspected(text).slice(1, -1)];
}

/** Masks secrets wherever they stand in a text. */
export type Hider = (text: string) => string;

export function hiderOf(secrets: readonly string[], minLength = MIN_LENGTH): Hider {
  const long = (text: string): boolean => text.length >= minLength;
  const spellings = new Set(secrets.filter(long).flatMap(spellingsOf).filter(long));
  // Looked up by their starts and lengths, so that the time does not grow with the number of secrets.
  const lengthsByStart = new Map<string, Set<number>>();
  for (const spelling of spellings) {
    const start = spelling.slice(0, minLength);
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(spelling.length));
  }
  return (text) => {
    let shown = '';
    let hiddenUpTo = 0;
    for (let at = 0; at < text.length && spellings.size > 0; at++) {
      for (const length of lengthsByStart.get(text.slice(at, at + minLength)) ?? []) {
        if (at + length <= hiddenUpTo || at + length > text.length || !spellings.has(text.slice(at, at + length)))
          continue;
        if (at >= hiddenUpTo) shown += text.slice(hiddenUpTo, at) + MASK;
        hiddenUpTo = at + length;
      }
    }
    return shown + text.slice(hiddenUpTo);
  };
}
