// What a saved run holds of a value, and how a replay compares that.
import { MASK } from '../support/constants';
import { fingerprintOf, type Swap } from '../values/fingerprint';
import type { Redactor } from '.';

/** What is saved of a value, and compared with it. */
export function safeFingerprint(value: unknown, redactor: Redactor, swap?: Swap): string {
  return fingerprintOf(value, redactor.hasSecrets ? (text) => redactor.text(text) : undefined, swap);
}

/** How a key's value differs from the fingerprint that was saved of it, as both may be shown; undefined if it does not. */
export function safeChange(
  redactor: Redactor,
  key: string,
  saved: string,
  value: unknown,
): [before: string, now: string] | undefined {
  const shown = redactor.value(key, value);
  const now = safeFingerprint(shown, redactor);
  if (saved === now) return undefined;
  if (!redactor.hasSecrets) return [saved, now];
  const clear = fingerprintOf(value);
  // What is secret now may not have been then. And 4.0.0 saved `postgres://postgres:postgres@db` as `***://***:***@db`.
  if (saved === clear || saved === fingerprintOf(shown, (text) => redactor.formerText(text))) return undefined;
  // It also masked only a part of some URLs that are now masked whole, such as `pg://a:b@db/?x[password]=c`.
  if (shown === MASK && saved.includes(MASK) && saved.split(MASK).every((part) => clear.includes(part)))
    return undefined;
  const mayShowSecret = saved !== 'null' && (shown === MASK || (redactor.hidesWhole(key) && !saved.includes(MASK)));
  return [mayShowSecret ? MASK : redactor.text(saved), now];
}
