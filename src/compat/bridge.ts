// Gives a method a second name.
import { lazy } from '../support/lazy';
import { type Adapter, camelCase, defineMethod } from './spelling';
import { type Method, type Twins, twinsOf } from './twins';

export const overrides = lazy((): typeof import('./overrides') => require('./overrides'));

function bridgeTo(other: PropertyKey, own: PropertyKey, twins: Twins): Method {
  const bridge: Method = function (...args) {
    if (twins.running || !twinsOf.has(this[other])) return overrides().dispatch(twins, this, own, other, args);
    return twins.original.apply(this, twins.adapt ? twins.adapt(args, this, own) : args);
  };
  twinsOf.set(bridge, twins);
  return bridge;
}

/** Makes two names one method: a call by either reaches an override of the other, and `super` reaches the original. */
export function bridgeMethod(
  prototype: object,
  snake: string,
  adapt?: Adapter,
  camel: PropertyKey = camelCase(snake),
): void {
  const original = (prototype as Record<PropertyKey, Method>)[camel];
  const twins: Twins = { snake, original, adapt, running: undefined };
  defineMethod(prototype, camel, bridgeTo(snake, camel, twins));
  defineMethod(prototype, snake, bridgeTo(camel, snake, twins));
}
