// Remembers what values were, so that a change by the program is noticed even when it is made in place.
import { lazy } from '../lazy';

export const deep = lazy((): typeof import('./deep') => require('./deep'));

/** The built-in type of a value, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Streams and other emitters change by themselves, so only their identity counts. */
export function hasState(value: unknown): value is object {
  return typeof value === 'object' && value !== null && typeof (value as { emit?: unknown }).emit !== 'function';
}

export function isFlatList(value: object): value is unknown[] {
  return Array.isArray(value) && !value.some(hasState);
}

/** A copy to hand to `sameValue` later. */
export function snapshot(value: unknown): unknown {
  if (!hasState(value)) return value;
  return isFlatList(value) ? value.slice() : deep().deepSnapshot(value);
}

/** Copies lists, so that changing a result in place changes neither the definition nor another result. */
export function freshCopy(value: unknown): unknown {
  return Array.isArray(value) ? value.map(freshCopy) : value;
}
