// The forms in which a run file holds a value where its plain fingerprint will not do. They are part of the format.
import type { Redactor } from '../../secrets';
import { safeFingerprint } from '../../secrets/safe-fingerprint';
import { digestOf } from '../../values/fingerprint';
import { isoText } from '../../values/iso-text';

/** 1973, as seconds since 1970. A smaller number is not taken for a time. */
const FIRST_TIME = 1e8;
const ISO_MOMENT = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/;

/** The summary of a value whose text must not be saved. No fingerprint starts like it. */
export function onlyDigest(fingerprint: string): string {
  return `(${digestOf(fingerprint)})`;
}

export function isOnlyDigest(summary: string): boolean {
  return summary.startsWith('(sha256 ');
}

/** In milliseconds since 1970. */
function momentOf(part: unknown): number | undefined {
  if (typeof part === 'number') return part < FIRST_TIME ? undefined : part < 1000 * FIRST_TIME ? part * 1000 : part;
  const text = typeof part === 'string' ? part : isoText(part);
  return text !== undefined && ISO_MOMENT.test(text) ? Date.parse(text) : undefined;
}

/** The start or end of a day in the local time zone, as the clock on the wall shows it; undefined for anything else. */
export function localDayOf(part: unknown): string | undefined {
  const moment = momentOf(part);
  if (moment === undefined) return undefined;
  const time = new Date(moment);
  const startOfDay = (offset: number): number =>
    new Date(time.getFullYear(), time.getMonth(), time.getDate() + offset).getTime();
  if (moment !== startOfDay(0) && !(startOfDay(1) - moment <= 1000)) return undefined;
  return new Date(moment - time.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);
}

/** A value with its local days in that form, which is the same in any zone, as JSON data; undefined if it has none. */
export function withLocalDays(value: unknown, redactor: Redactor): unknown {
  const fingerprint = safeFingerprint(value, redactor, (part) => localDayOf(part) ?? part);
  if (fingerprint === safeFingerprint(value, redactor)) return undefined;
  try {
    return JSON.parse(fingerprint);
  } catch {
    return fingerprint;
  }
}
