// The mechanics of giving camelCase options and fields a second, snake_case spelling.

export type Options = Record<string, unknown>;

/** Turns the arguments of a call, as either API allows them, into those that the core takes. */
export type Adapter = (args: unknown[], self?: object, calledAs?: PropertyKey) => unknown[];

export function camelCase(name: string): string {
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

export function defineMethod(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function defineOwn(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: true });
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
      else defineOwn(this, name, value);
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

/** Adds a list that can be assigned some of its own items. Anything else is a subclass's field of the same name. */
export function defineList<Self extends object>(
  prototype: Self,
  name: string,
  get: (self: Self) => unknown[],
  onChange?: (self: Self) => void,
): void {
  defineField(prototype, name, get, (self, value: unknown) => {
    const list = get(self);
    const isSelection = Array.isArray(value) && value.length > 0 && value.every((item) => list.includes(item));
    if (!isSelection) return defineOwn(self, name, value);
    list.splice(0, list.length, ...(value as unknown[]));
    onChange?.(self);
  });
}
