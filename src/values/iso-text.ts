import { isInstance } from './shape';

const ISO_TIME = /^[+-]?\d{4,6}-\d\d-\d\dT\d\d:\d\d.*(?:Z|[+-]\d\d:\d\d)/;

/** The ISO form, with its zone, of a Date or a library's stand-in for one. */
export function isoText(value: unknown): string | undefined {
  // A Buffer's JSON lists every byte.
  const { toJSON } = (isInstance(value) && !ArrayBuffer.isView(value) ? value : {}) as Partial<Date>;
  try {
    const text: unknown = typeof toJSON === 'function' && toJSON.call(value);
    return typeof text === 'string' && ISO_TIME.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
