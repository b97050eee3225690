// What kind of thing a value is.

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

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What an object's own `toString` says; undefined if it has only the one of all objects or arrays. */
export function ownText(value: object): string | undefined {
  if (Array.isArray(value)) return undefined;
  let holder: object | null = value;
  while (holder !== null && !Object.hasOwn(holder, 'toString')) holder = Object.getPrototypeOf(holder) as object | null;
  if (holder === null || (holder !== value && Object.getPrototypeOf(holder) === null)) return undefined;
  try {
    return String((value as { toString(): unknown }).toString());
  } catch {
    return undefined;
  }
}

/** An object of a class, as opposed to a list or a plain object. */
export function isInstance(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isPlainObject(value);
}
