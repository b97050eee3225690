const ISO_8601 =
  /^(?!-0{6})(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) & 1);
}

/** Reads ISO 8601. As in JavaScript, a date alone is midnight UTC, and a time without an offset is local. */
export function readDate(word: string): Date {
  const parts = ISO_8601.exec(word.trim());
  if (parts) {
    const [, year, month, day, minutes, seconds = ':00', fraction = '', utc, offsetHours, offsetMinutes = '00'] = parts;
    const zone = utc ? 'Z' : offsetHours ? `${offsetHours}:${offsetMinutes}` : '';
    const time = minutes ? `T${minutes}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}` : '';
    const date = new Date(`${year}-${month}-${day}${time}`);
    // Date would turn 30 February into a day in March.
    if (!Number.isNaN(date.getTime()) && Number(day) <= daysIn(Number(year), Number(month))) return date;
  }
  throw new TypeError('write a date as 2024-03-14 or 2024-03-14T09:30Z');
}
