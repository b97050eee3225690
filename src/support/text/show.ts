import { host } from '../host';
import { lazy } from '../lazy';

/** For a pattern's class: the characters that reorder the text around them, or start a line without being ASCII. */
export const DIRECTIONS = '\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069';

/** What word processors and web pages make of the hyphens that start a flag. */
export const LONG_DASH = /^-*[\u2010-\u2015\u2212][\u2010-\u2015\u2212-]*/;

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

// Each of these takes a millisecond to compile, so plain ASCII does without them.
const unprintable = lazy(() => new RegExp('[\\\\\\p{C}\\p{Z}]', 'gu'));
/** The two joiners are part of how Persian and emoji are written. */
const invisible = lazy(() => new RegExp('(?![\\u200c\\u200d])[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]', 'gu'));

function escapeCharacter(character: string): string {
  if (character === ' ') return character;
  const hex = character.codePointAt(0)!.toString(16);
  if (hex.length > 4) return `\\U${hex.padStart(8, '0')}`;
  return ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}

/** A piece at a time, since one replacement keeps all its matches, and a file may hold millions. */
function escapeAll(text: string, pattern: RegExp): string {
  return text.replace(/[^]{1,10000}/gu, (piece) => piece.replace(pattern, escapeCharacter));
}

/** Quotes text for a message as Python does, with everything invisible spelt out. */
export function quoted(text: string): string {
  const escaped = /[^ -[\]-~]/.test(text) ? escapeAll(text, unprintable()) : text;
  if (text.includes("'") && !text.includes('"')) return `"${escaped}"`;
  return `'${escaped.replaceAll("'", "\\'")}'`;
}

/** A user's text, without the characters that could move the cursor, start a line or reorder one. */
export function visible(text: string): string {
  return /[^ -~]/.test(text) ? escapeAll(text, invisible()) : text;
}

/** A value as plain text, also when it has no usable `toString`. */
export function plainText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return inspected(value);
  }
}

/** A value on one line, in JavaScript's spelling. Node escapes control characters, but not those of direction. */
export function inspected(value: unknown, options: object = {}): string {
  const text = host.util().inspect(value, { ...options, breakLength: Infinity, compact: true });
  return text.replace(new RegExp(`[${DIRECTIONS}]`, 'g'), escapeCharacter);
}
