/** Sets a property whatever its name. Assigning `__proto__` would replace the prototype. */
export function setValue(object: object, key: string, value: unknown): void {
  if (key !== '__proto__') (object as Record<string, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
