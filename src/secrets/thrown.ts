// An exception from a secret's converter goes on to the program, and often quotes the word, as ENOENT does.
import type { Hider } from './hider';
import { host } from '../support/host';
import { tagOf } from '../values/shape';

/** Programs tell errors apart by these, and a short secret may occur in them by chance. */
const IDENTIFYING_KEYS: readonly PropertyKey[] = ['name', 'code', 'syscall'];

class Masker {
  private readonly errors = new Map<object, object>();

  constructor(private readonly hide: Hider) {}

  /** Other objects than errors may be the program's own, so one that shows the secret is replaced and not changed. */
  value(value: unknown): unknown {
    if (typeof value === 'string') return this.hide(value);
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value))) return this.error(value);
    const text = ArrayBuffer.isView(value)
      ? host.decode(value)
      : host.util().inspect(value, { depth: 8, breakLength: Infinity, maxArrayLength: null, maxStringLength: null });
    const maskedText = this.value(text);
    return maskedText === text ? value : maskedText;
  }

  /** The same error where it can be changed, so that it keeps its class and its private fields. */
  private error(error: object): object {
    if (this.errors.has(error)) return this.errors.get(error)!;
    const result = Object.isFrozen(error) ? (Object.create(Object.getPrototypeOf(error) as object) as object) : error;
    this.errors.set(error, result);
    // The stack first, since it may be written only when it is first read.
    for (const key of new Set(['stack', 'message', ...Reflect.ownKeys(error)])) {
      const before: unknown = Reflect.get(error, key);
      const value = IDENTIFYING_KEYS.includes(key) ? before : this.field(before);
      if (value === before && result === error) continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
      if (!Reflect.defineProperty(result, key, { value, enumerable, writable: true, configurable: true }))
        Reflect.set(result, key, value);
    }
    return result;
  }

  private field(value: unknown): unknown {
    if (!Array.isArray(value)) return this.value(value);
    const items = value.map((item) => this.value(item));
    return items.some((item, index) => !Object.is(item, value[index])) ? items : value;
  }
}

/** What a converter has thrown, with secrets masked in its message, stack, fields and causes. */
export function withoutSecrets(thrown: unknown, hide: Hider): unknown {
  return new Masker(hide).value(thrown);
}
