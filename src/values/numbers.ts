// Numbers as Python's int() and float() read them.
import { ArgumentTypeError } from '../support/errors';
import { startsWithDigit, startsWithSpace } from '../support/text/digits';
import { quoted } from '../support/text/show';

const SHORT_INTEGER = /^-?\d{1,15}$/;
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NOT_FINITE = /^([+-]?)(?:(inf|infinity)|nan)$/i;

/** Every script's digits come in blocks of ten that start at zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (startsWithDigit(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** Drops surrounding space and the underscores between digits. */
function normalized(word: string): string {
  const ascii = /[^\0-\x7f]/.test(word)
    ? word.replace(/[^\0-\x7f]/gu, (one) => (startsWithDigit(one) ? asciiDigit(one) : startsWithSpace(one) ? ' ' : '?'))
    : word;
  return ascii.trim().replace(/(?<=\d)_(?=\d)/g, '');
}

function integerText(word: string): string {
  const text = normalized(word);
  if (!INTEGER.test(text)) throw new TypeError('not an integer');
  return text;
}

export function readInt(word: string): number {
  const value = Number(SHORT_INTEGER.test(word) ? word : integerText(word));
  if (Number.isSafeInteger(value)) return value + 0; // Adding 0 turns -0 into 0.
  const limit = Number.MAX_SAFE_INTEGER;
  throw new ArgumentTypeError(`invalid int value: ${quoted(word)} (out of range: must be from -${limit} to ${limit})`);
}

export function readBigInt(word: string): bigint {
  return BigInt(integerText(word));
}

export function readFloat(word: string): number {
  if (DECIMAL.test(word)) return Number(word);
  const text = normalized(word);
  if (DECIMAL.test(text)) return Number(text);
  const special = NOT_FINITE.exec(text);
  if (!special) throw new TypeError('not a number');
  if (!special[2]) return NaN;
  return special[1] === '-' ? -Infinity : Infinity;
}

export function writeFloat(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (Number.isNaN(value)) return 'nan';
  return value > 0 ? 'inf' : '-inf';
}
