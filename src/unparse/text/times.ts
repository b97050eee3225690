// Values that stand for times, and whether a text means the same time everywhere.
import { isoText } from '../../values/iso-text';

const DAY = 86_400_000;
const MAX_DATE_LENGTH = 100;
const TIME_OF_DAY = /(?<![\d.])\d\d?:\d\d(?!\d)/;
const ISO_TEXT = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;
/** A time of day with its zone, or a count since 1970. */
const FIXED_TIME = /\d\d:?\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|[+-]\d\d:?\d\d)(?![\d:])|\d{9,}/gi;

/** Whether a number is its word's in another unit, as `1.7gb` gives one that could pass for seconds since 1970. */
function isScaled(value: number, word: string): boolean {
  const scale = value / parseFloat(word);
  return [Math.log2(scale), Math.log10(scale)].some((power) => Math.abs(power - Math.round(power)) < 1e-6);
}

/** A number counts, as milliseconds or seconds since 1970, if it is what its word reads as or within a year of now. */
function timeOfNumber(value: number, word: string): number | undefined {
  const named = word.length < MAX_DATE_LENGTH && /\d{4}-|[a-z].*\d{4}|\/\d{4}/i.test(word) ? Date.parse(word) : NaN;
  const isRecent = (time: number): boolean => Math.abs(time - Date.now()) < 366 * DAY && !isScaled(value, word);
  return [value, value * 1000].find((time) => Math.abs(time - named) < 1000 || isRecent(time));
}

/** The time that a value is, unless its word has it as it stands. */
export function timeOf(value: unknown, word = ''): Date | undefined {
  const isSpelt = (): boolean => word.includes(String(value));
  const time =
    typeof value === 'number'
      ? !isSpelt() && timeOfNumber(value, word)
      : typeof value === 'string'
        ? ISO_TEXT.test(value) && !isSpelt() && value
        : isoText(value)?.replace(/\[.*/, '');
  return time === undefined || time === false ? undefined : new Date(time);
}

/** The ISO form of a time, in the value's own zone if it has one. */
export function timeText(value: unknown, word?: string): string | undefined {
  const time = timeOf(value, word);
  return time && (typeof value === 'string' ? value : (isoText(value) ?? isoText(time)));
}

export function fixedTimesIn(text: string): number {
  return text.match(FIXED_TIME)?.length ?? 0;
}

export function lacksZone(text: string): boolean {
  return TIME_OF_DAY.test(text) && fixedTimesIn(text) === 0;
}

/** The start or end of a day that is named with its year, which is that day in any zone. */
export function isCalendarDay(time: Date, text: string): boolean {
  const sinceMidnight = [time.getTime(), time.getTime() - time.getTimezoneOffset() * 60_000].map(
    (one) => ((one % DAY) + DAY) % DAY,
  );
  const isEdge = sinceMidnight.some((since) => since === 0 || since >= DAY - 1000);
  const years = [time.getFullYear(), time.getUTCFullYear()];
  return isEdge && !TIME_OF_DAY.test(text) && years.some((year) => text.includes(String(year)));
}
