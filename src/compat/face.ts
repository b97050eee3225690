import { overrides } from './bridge';
import { type Class, construct, version1 } from './older';
import { defineMethod } from './spelling';

/** The public face of a class: the same prototype, but it adapts its arguments and does not insist on `new`. */
export function callable<Face, Core extends object = object>(
  name: string,
  core: new (...args: never[]) => Core,
  adapt?: (args: unknown[]) => unknown[],
  finish?: (instance: Core) => object,
): Face {
  function face(this: unknown, ...given: unknown[]): object {
    const args = adapt ? adapt(given) : given;
    const target = new.target as unknown as Class | undefined;
    if (target === undefined && this instanceof core) return version1().initialize(this, core, args);
    const instance =
      target === undefined || target === (face as unknown)
        ? construct(core, args, core)
        : overrides().constructSubclass(core.prototype, target.prototype, () => construct(core, args, target));
    return finish ? finish(instance as Core) : instance;
  }
  Object.defineProperty(face, 'name', { value: name });
  Object.defineProperty(face, 'prototype', { value: core.prototype, writable: false });
  defineMethod(core.prototype as object, 'constructor', face);
  return face as Face;
}
