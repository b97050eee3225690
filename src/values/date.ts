/** The separators of the day, and those of the time, may be left out. */
const DAY = /^(?!-0{6})(?:(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)|(\d{4})(\d\d)(\d\d))(?=$|[T ])/i;
const TIME = /^[T ](\d\d)(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?$/i;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) & 1);
}

/** What follows the day, in the one form that `Date` must read; undefined if it is no time. */
function timeOf(text: string): string | undefined {
  const parts = TIME.exec(text);
  if (!parts) return text === '' ? '' : undefined;
  const [, hours, , minutes, seconds = '00', fraction = '', utc, offsetHours, offsetMinutes = '00'] = parts;
  const zone = utc ? 'Z' : offsetHours ? `${offsetHours}:${offsetMinutes}` : '';
  return `T${hours}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`;
}

/** Reads ISO 8601. As in JavaScript, a date alone is midnight UTC, and a time without an offset is local. */
export function readDate(word: string): Date {
  const text = word.trim();
  const [whole = '', year, month, day] = DAY.exec(text)?.filter(Boolean) ?? [];
  const time = timeOf(text.slice(whole.length));
  // Date would turn 30 February into a day in March, and guess at the order of 0001-13-01.
  const exists = +month >= 1 && +month <= 12 && +day >= 1 && +day <= daysIn(+year, +month);
  const date = new Date(exists && time !== undefined ? `${year}-${month}-${day}${time}` : NaN);
  if (Number.isNaN(date.getTime())) throw new TypeError('write a date as 2024-03-14 or 2024-03-14T09:30Z');
  return date;
}
