// The mechanics of giving camelCase classes a second, snake_case spelling.

type Method = (this: Record<PropertyKey, unknown>, ...args: unknown[]) => unknown;
type Options = Record<string, unknown>;

/** Turns the arguments of a call, as either API allows them, into those that the core takes. */
export type Adapter = (args: unknown[]) => unknown[];

function camelCase(name: string): string {
  const words = name.split('_');
  let camel = '';
  for (let index = 0; index < words.length; index++) {
    camel += camel === '' ? words[index] : words[index][0].toUpperCase() + words[index].slice(1);
  }
  return camel;
}

/** A copy with the listed keys in camelCase. Other keys stay, since a subclass may have options of its own. */
export function respell(options: Options, snakeKeys: readonly string[]): Options {
  let respelt = options;
  for (const key of snakeKeys) {
    if (!Object.prototype.propertyIsEnumerable.call(options, key)) continue;
    const { [key]: value, ...others } = respelt;
    respelt = { ...others, [camelCase(key)]: value };
  }
  return respelt;
}

/** An adapter for Python's way of calling: some parameters by position, then an object of keywords. */
export function keywords(positional: readonly string[], snakeKeys: readonly string[] = []): Adapter {
  return (args) => {
    const last = args.at(-1);
    const hasOptions = typeof last === 'object' && last !== null && !Array.isArray(last);
    const leading = hasOptions ? args.slice(0, -1) : args;
    const options = respell(hasOptions ? (last as Options) : {}, snakeKeys);
    if (leading.length === 0) return [options];
    if (leading.length > positional.length)
      throw new TypeError(`expected at most ${positional.length} arguments before the options`);
    const given = leading.flatMap((value, index) => (value === undefined ? [] : [[positional[index], value] as const]));
    return [{ ...Object.fromEntries(given), ...options }];
  };
}

function defineMethod(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** The functions that `bridgeMethod` has installed. Anything else under such a name is an override. */
const bridges = new WeakSet<object>();

/**
 * Makes two names one method: a call by either reaches an override of the other, and `super` reaches the original.
 * A call crosses to the other name once at most, so overrides of both names, or one that calls the other, end.
 */
export function bridgeMethod(
  prototype: object,
  snake: string,
  adapt?: Adapter,
  camel: PropertyKey = camelCase(snake),
): void {
  const original = (prototype as Record<PropertyKey, Method>)[camel];
  let crossing: object | undefined;

  const bridge = (other: PropertyKey): Method =>
    function (...args) {
      const override = this[other] as Method;
      const before = crossing;
      const crosses = before !== this && !bridges.has(override) && typeof override === 'function';
      crossing = crosses ? this : undefined;
      try {
        return crosses ? override.apply(this, args) : original.apply(this, adapt ? adapt(args) : args);
      } finally {
        crossing = before;
      }
    };

  const camelBridge = bridge(snake);
  const snakeBridge = bridge(camel);
  bridges.add(camelBridge).add(snakeBridge);
  defineMethod(prototype, camel, camelBridge);
  defineMethod(prototype, snake, snakeBridge);
}

/** Adds a property that reads and writes through the given functions. */
export function defineField<Self extends object>(
  prototype: Self,
  name: string,
  get: (self: Self) => unknown,
  set?: (self: Self, value: never) => void,
): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Self) {
      return get(this);
    },
    set(this: Self, value: never) {
      if (set) set(this, value);
      else Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
    },
  });
}

/** Makes a snake_case name stand for the camelCase field. */
export function aliasField(target: object, snake: string, holder = (self: object): object => self): void {
  const camel = camelCase(snake);
  defineField(
    target,
    snake,
    (self) => (holder(self) as Options)[camel],
    (self, value) => ((holder(self) as Options)[camel] = value),
  );
}

/** The public face of a class: the same prototype, but it adapts its arguments and does not insist on `new`. */
export function callable<Face, Core extends object = object>(
  name: string,
  core: new (...args: never[]) => Core,
  adapt: Adapter = (args) => args,
  finish: (instance: Core) => object = (instance) => instance,
): Face {
  function face(...args: unknown[]): object {
    const target: unknown = new.target;
    const newTarget = (target === undefined || target === face ? core : target) as typeof core;
    return finish(Reflect.construct(core, adapt(args), newTarget) as Core);
  }
  Object.defineProperty(face, 'name', { value: name });
  Object.defineProperty(face, 'prototype', { value: core.prototype, writable: false });
  defineMethod(core.prototype as object, 'constructor', face);
  return face as Face;
}
