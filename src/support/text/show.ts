import { host } from '../host';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

function escapeCharacter(character: string): string {
  if (character === ' ') return character;
  const hex = character.codePointAt(0)!.toString(16);
  if (hex.length > 4) return `\\U${hex.padStart(8, '0')}`;
  return ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}

/** Quotes text for a message as Python does, with everything invisible spelt out. */
export function quoted(text: string): string {
  const escaped = text.replace(/[\\\p{C}\p{Z}]/gu, escapeCharacter);
  if (text.includes("'") && !text.includes('"')) return `"${escaped}"`;
  return `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Text from a file, without the characters that could move the cursor or start a line. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeCharacter);
}

/** A value as plain text, also when it has no usable `toString`. */
export function plainText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return inspected(value);
  }
}

/** A value on one line, in JavaScript's spelling. */
export function inspected(value: unknown): string {
  return host.util().inspect(value, { breakLength: Infinity, compact: true });
}
