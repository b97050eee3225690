import { tagOf } from './shape';
import { deep } from './snapshot';

/** The values that an argument allows: an array, a Set, a string's characters, any iterable, or the keys of a Map or object. */
export type Choices = Iterable<unknown> | Readonly<Record<string, unknown>>;

/** @internal */
export function listChoices(choices: Choices): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  if (tagOf(choices) === 'Map') return [...(choices as Map<unknown, unknown>).keys()];
  return Symbol.iterator in Object(choices) ? [...(choices as Iterable<unknown>)] : Object.keys(choices);
}

/** @internal */
export function isAmong(choices: Choices, value: unknown): boolean {
  if (typeof value === 'object' && value !== null)
    return listChoices(choices).some((one) => deep().sameValue(one, value));
  if (Array.isArray(choices)) return choices.includes(value);
  if (choices instanceof Set || choices instanceof Map) return choices.has(value);
  const isKeyed = !(Symbol.iterator in Object(choices)) || Object.getPrototypeOf(choices) === null;
  return isKeyed ? Object.hasOwn(choices, value as string) : listChoices(choices).includes(value);
}

/** @internal A generator can be read only once, so it is kept as an array. Everything else stays live. */
export function reusableChoices(choices: Choices | undefined): Choices | undefined {
  const isIterator = typeof (choices as Partial<Iterator<unknown>> | undefined)?.next === 'function';
  return isIterator && Symbol.iterator in (choices as object) ? listChoices(choices!) : choices;
}
