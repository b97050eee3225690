import { defineMethod } from '../spelling';
import { type Method, twinsOf } from '../twins';

/** Replaces the library's own method, under both its names if it has two. Overrides stay on top. */
export function intercept(prototype: object, name: PropertyKey, replace: (original: Method) => Method): void {
  const method = (prototype as Record<PropertyKey, Method>)[name];
  const twins = twinsOf.get(method);
  if (twins) twins.original = replace(twins.original);
  else defineMethod(prototype, name, replace(method));
}
