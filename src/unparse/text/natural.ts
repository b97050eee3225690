import { isoText } from '../../values/iso-text';
import { ownText, tagOf } from '../../values/shape';

/** The text that a value has by itself; undefined if it has none. */
export function naturalText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value !== 'object' || value === null) return undefined;
  return isoText(value) ?? (tagOf(value) === 'Date' ? undefined : ownText(value));
}
