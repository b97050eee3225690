// Whether a number was made of the clock. `--expires 7d` may be, and `--ttl 21d` in milliseconds only has that size.
import { leavesOf } from '../../values/parts';
import type { Checker } from './checker';
import { DAY } from './times';
import { trial } from './trial';

/** Minutes, hours, days and weeks, in seconds. */
const UNITS = [60, 3600, 86_400, 604_800];

function isWithin(days: number, value: number): boolean {
  return [value, value * 1000].some((time) => Math.abs(time - Date.now()) < days * DAY);
}

function numbersIn(value: unknown): number[] {
  return leavesOf(value).filter((leaf) => typeof leaf === 'number');
}

/** Runs `body` on another day. It is an earlier one, so that a source of rising ids is not pushed ahead. */
function longAgo<Result>(body: () => Result): Result {
  const Today = Date;
  let shift = 400.5 * DAY;
  const now = (): number => Today.now() - shift;
  const Earlier = new Proxy(Today, {
    construct: (target, args, made) => Reflect.construct(target, args.length > 0 ? args : [now()], made) as Date,
    get: (target, key): unknown => (key === 'now' ? now : Reflect.get(target, key)),
  });
  Reflect.set(globalThis, 'Date', Earlier);
  try {
    return body();
  } finally {
    shift = 0;
    Reflect.set(globalThis, 'Date', Today);
  }
}

/** Asks a converter that uses no files whether it makes a word's numbers of the clock. */
export function readsClock(checker: Checker, word: string): boolean {
  const earlier = numbersIn(longAgo(() => trial(checker.converter, word).answer));
  // One that has read the clock when the program started gives about that moment for `0h`.
  const forZero = numbersIn(checker.answerTo(word.replace(/\d+/g, '0'), 0));
  // The word itself comes last, for a converter that remembers what it gave.
  return numbersIn(checker.answerTo(word, 0)).join() !== earlier.join() || forZero.some((one) => isWithin(2, one));
}

/** The guess for what cannot be asked, such as a `const`: it is near now, and neither round nor its word in another unit. */
export function looksLikeClock(value: number, word: string): boolean {
  const scale = value / parseFloat(word);
  const isWhole = (power: number): boolean => Math.abs(power - Math.round(power)) < 1e-6;
  const isScaled = isWhole(Math.log2(scale)) || [1, ...UNITS].some((unit) => isWhole(Math.log10(scale / unit)));
  const isRound = value < 1e11 && (value % 100_000 === 0 || value % 65_536 === 0);
  return isWithin(366, value) && !isScaled && !isRound;
}
