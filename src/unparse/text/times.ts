// Values that stand for times, and whether a text means the same time everywhere.
import { isoText } from '../../values/iso-text';

export const DAY = 86_400_000;
const MAX_DATE_LENGTH = 100;
const TIME_OF_DAY = /(?<![\d.])\d\d?:\d\d(?!\d)/;
const ISO_TEXT = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;
/** A time of day with its zone, or a count since 1970. */
const FIXED_TIME = /\d\d:?\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|[+-]\d\d:?\d\d)(?![\d:])|\d{9,}/gi;

function isParsedAs(time: number, word: string): boolean {
  const isDate = word.length < MAX_DATE_LENGTH && /\d{4}-|[a-z].*\d{4}|\/\d{4}/i.test(word);
  return isDate && Math.abs(time - Date.parse(word)) < 1000;
}

function namesYearOf(time: Date, text: string): boolean {
  return [time.getFullYear(), time.getUTCFullYear()].some((year) => text.includes(String(year)));
}

/** Whether a text spells a time out, as `14/03/2024 09:30` does. */
export function spells(time: Date, text: string): boolean {
  return isParsedAs(+time, text) || (lacksZone(text) && namesYearOf(time, text));
}

/** A number may be milliseconds or seconds since 1970 if its word reads so, or if that falls between 2001 and 2286. */
function timeOfNumber(value: number, word: string): number | undefined {
  return [value, value * 1000].find((time) => isParsedAs(time, word) || (time >= 1e12 && time < 1e13));
}

/** The time that a value may be, unless its word has it as it stands. */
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
  return isEdge && !TIME_OF_DAY.test(text) && namesYearOf(time, text);
}
