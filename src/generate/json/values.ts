// An argument's values as JSON.
import type { Layout } from '../../help/layout';
import { hidesValues, isListOf, shownText, wordFor } from '../../help/values';
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { takesPairs } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import { listChoices } from '../../values/choices';
import { isPlainObject } from '../../values/shape';

/** A value that `JSON.stringify` writes without loss. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

type Convert = (member: unknown) => Json | undefined;

/** A list or an object with its members converted; undefined if any of them cannot be. */
function withMembers(value: object, convert: Convert): Json | undefined {
  const entries = (Array.isArray(value) ? [...value.entries()] : Object.entries(value)).map(
    ([key, member]) => [key, convert(member)] as const,
  );
  if (entries.some(([, member]) => member === undefined)) return undefined;
  return (Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries)) as Json;
}

/** A copy of a value that JSON holds exactly; undefined for any other. */
export function exactJson(value: unknown, outer: readonly unknown[] = []): Json | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? value : undefined;
  if (outer.includes(value) || !(Array.isArray(value) || isPlainObject(value))) return undefined;
  return withMembers(value, (member) => exactJson(member, [...outer, value]));
}

/** One value: its word if the argument has a `format` or JSON cannot hold it. */
function oneJson(action: Action, value: unknown): Json | undefined {
  const exact = action[SETTINGS].format && value !== null ? undefined : exactJson(value);
  return exact === undefined ? wordFor(action, value)[0] : exact;
}

/** A default or const; undefined if there is none, it is secret, or it has neither a JSON form nor a word. */
export function storedJson(action: Action, value: unknown): Json | undefined {
  if (value === undefined || value === SUPPRESS || hidesValues(action)) return undefined;
  if (typeof value === 'string') return value;
  if (action.nargs === 0) return exactJson(value);
  const item: Convert = (one) => (isListOf(action, one) ? withMembers(one, item) : oneJson(action, one));
  const isMap = takesPairs(action) && isPlainObject(value);
  return isMap ? withMembers(value, (one) => oneJson(action, one)) : item(value);
}

/** Undefined if there are none, or they are secret. */
export function choicesJson(action: Action): Json[] | undefined {
  if (action.choices == null || hidesValues(action)) return undefined;
  return listChoices(action.choices)
    .map((choice) => oneJson(action, choice))
    .filter((choice) => choice !== undefined);
}

/** With the secrets of other arguments masked in its texts, keys and numbers. */
export function maskedJson<Value extends Json | undefined>(layout: Layout, json: Value): Value {
  const mask = (one: Json): Json => {
    if (Array.isArray(one)) return one.map(mask);
    if (isPlainObject(one))
      return Object.fromEntries(Object.entries(one).map(([key, item]) => [shownText(layout, key), mask(item as Json)]));
    const shown = shownText(layout, String(one));
    return shown === String(one) ? one : shown;
  };
  return (json === undefined ? json : mask(json)) as Value;
}

export function holdsSecret(layout: Layout, json: Json | undefined): boolean {
  return JSON.stringify(maskedJson(layout, json)) !== JSON.stringify(json);
}

/** Without the keys that have nothing to say, so that the result equals its own JSON. */
export function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
