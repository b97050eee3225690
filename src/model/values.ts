// Reads a namespace, or any other object that a parse has filled.

/** An inherited value counts, but not what every object inherits, such as `constructor`. */
export function hasValue(namespace: object, dest: string): boolean {
  return Object.hasOwn(namespace, dest) || (dest in namespace && !(dest in Object.prototype));
}

export function getValue(namespace: object, dest: string): unknown {
  return hasValue(namespace, dest) ? (namespace as Record<string, unknown>)[dest] : undefined;
}
