// Remembers what values were, so that a change by the program is noticed even when it is made in place.
import { lazy } from '../support/lazy';
import { hasState, isFlatList } from './shape';

export const deep = lazy((): typeof import('./deep') => require('./deep'));

/** A copy to hand to `sameValue` later. */
export function snapshot(value: unknown): unknown {
  if (!hasState(value)) return value;
  return isFlatList(value) ? value.slice() : deep().deepSnapshot(value);
}

/** Copies lists, so that changing a result in place changes neither the definition nor another result. */
export function freshCopy(value: unknown): unknown {
  return Array.isArray(value) ? value.map(freshCopy) : value;
}
