// Values that stand for times, and whether a text means the same time everywhere.
import { isoText } from '../../values/iso-text';

const DAY = 86_400_000;
const TIME_OF_DAY = /\d:\d\d/;
/** A time of day with its zone, or a count since 1970. */
const FIXED_TIME = /\d\d:?\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|[+-]\d\d:?\d\d)(?![\d:])|\d{9,}/gi;

/**
 * The time that a value is. A number counts, as milliseconds or seconds since 1970, if it is what its word reads as or
 * within a year of now.
 */
export function timeOf(value: unknown, word = ''): Date | undefined {
  const iso = isoText(value);
  if (iso !== undefined) return new Date(iso.replace(/\[.*/, ''));
  if (typeof value !== 'number' || word.includes(String(value))) return undefined;
  const named = /\d{4}-|[a-z].*\d{4}|\/\d{4}/i.test(word) ? Date.parse(word) : NaN;
  const time = [value, value * 1000].find(
    (one) => Math.abs(one - named) < 1000 || Math.abs(one - Date.now()) < 366 * DAY,
  );
  return time === undefined ? undefined : new Date(time);
}

/** The ISO form of a time, in the value's own zone if it has one. */
export function timeText(value: unknown, word?: string): string | undefined {
  return isoText(value) ?? isoText(timeOf(value, word));
}

export function fixedTimesIn(text: string): number {
  return text.match(FIXED_TIME)?.length ?? 0;
}

export function lacksZone(text: string): boolean {
  return TIME_OF_DAY.test(text) && fixedTimesIn(text) === 0;
}

/** A day that is named with its year is that day in any zone. */
export function isCalendarDay(time: Date, text: string): boolean {
  const isMidnight = time.getTime() % DAY === 0 || time.getTime() === new Date(time).setHours(0, 0, 0, 0);
  const years = [time.getFullYear(), time.getUTCFullYear()];
  return isMidnight && !TIME_OF_DAY.test(text) && years.some((year) => text.includes(String(year)));
}
