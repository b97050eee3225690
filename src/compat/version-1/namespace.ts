// The methods of version 1's results. They are hidden properties of each result, so that no other result has them.
import type { Definition } from '../../model/definition';
import { Namespace } from '../../model/namespace';
import { setValue } from '../../support/properties';
import { defineField, type Options } from '../spelling';

function isset(values: Options, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(values, key);
}

const METHODS = {
  isset(this: Options, key: string): boolean {
    return isset(this, key);
  },

  /** Any value that is falsy gives way to the fallback. */
  get(this: Options, key: string, fallback?: unknown): unknown {
    return (isset(this, key) && this[key]) || fallback;
  },

  set(this: Options, key: string | object, value?: unknown): Options {
    const entries = typeof key === 'object' ? Object.entries(key ?? {}) : [[key, value] as const];
    for (const [name, one] of entries) setValue(this, name, one);
    return this;
  },

  /** Removes a value and returns it. A null stays, and gives the fallback. */
  unset(this: Options, key: string, fallback?: unknown): unknown {
    if (!isset(this, key)) return undefined;
    const value = this[key];
    if (value === null) return fallback;
    delete this[key];
    return value;
  },
};

/** A dest keeps its name, also while it has no value. */
export function addAccessMethods(namespace: object, { actions }: Definition): void {
  if (!(namespace instanceof Namespace) || !Object.isExtensible(namespace)) return;
  for (const [name, method] of Object.entries(METHODS)) {
    if (!(name in namespace) && !actions.some(({ dest }) => dest === name)) defineField(namespace, name, () => method);
  }
}
