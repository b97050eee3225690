import type { Action } from '../actions/action';
import { nameOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { inspected } from '../text/show';
import { BUILTIN_TYPES, TEXT } from './builtin-types';
import { FileType } from './file-type';
import { tagOf } from './snapshot';
import { isStandardSchema, validateWith } from './standard-schema';

/** An argument's `type`, whatever form the author gave it in. */
export interface Converter {
  /** As in `invalid NAME value`. A schema or an anonymous function is called `value`. */
  readonly name: string;
  readonly origin: 'builtin' | 'file' | 'custom';
  /** Whether the same word may give another value elsewhere or later, so that the value has to be recorded. */
  readonly resolves: boolean;
  readonly parse: (word: string) => unknown;
  /** The word that parses to exactly this value; undefined if none does or it cannot be known. */
  readonly format: (value: unknown) => string | undefined;
}

/** These look like classes, but their plain call gives the value that people mean. */
const PRIMITIVE_WRAPPERS: readonly string[] = ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'];

function isClass(type: object & { name: string }): boolean {
  const hasFixedPrototype = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
  return hasFixedPrototype && !(PRIMITIVE_WRAPPERS.includes(type.name) && String(type).includes('[native code]'));
}

function construct(type: new (word: string) => unknown, word: string): unknown {
  const value = new type(word);
  if (tagOf(value) === 'Date' && Number.isNaN((value as Date).getTime())) throw new RangeError('invalid date');
  return value;
}

function custom(name: string, parse: Converter['parse']): Converter {
  return { name: name || 'value', origin: 'custom', resolves: true, parse, format: () => undefined };
}

function resolve(action: Action): Converter {
  const type = action[SETTINGS].definition?.types?.get(action.type) ?? action.type;
  if (type == null) return TEXT;
  const builtin = BUILTIN_TYPES.get(type);
  if (builtin) return builtin;
  const alias = typeof action.type === 'string' ? action.type : undefined;
  if (type instanceof FileType) {
    const format = (value: unknown): string | undefined => type.wordFor(value);
    return { name: alias ?? 'FileType', origin: 'file', resolves: true, parse: (word) => type.call(word), format };
  }
  // Before functions, since an arktype schema is one.
  if (isStandardSchema(type)) return custom(alias ?? '', (word) => validateWith(type, word, nameOf(action)));
  if (typeof type !== 'function') throw new TypeError(`argument ${nameOf(action)}: unknown type ${inspected(type)}`);
  if (type.prototype === FileType.prototype) {
    throw new TypeError(`argument ${nameOf(action)}: FileType is a class; pass an instance, such as new FileType('r')`);
  }
  if (isClass(type)) return custom(alias ?? type.name, (word) => construct(type as new () => unknown, word));
  return custom(alias ?? type.name, (word) => (type as Converter['parse'])(word));
}

/** The converter for an action's current `type`. Throws if the type is unusable. */
export function converterOf(action: Action): Converter {
  const settings = action[SETTINGS];
  if (settings.converter === undefined || settings.convertedType !== action.type) {
    settings.converter = resolve(action);
    settings.convertedType = action.type;
    settings.recent = undefined;
  }
  return settings.converter;
}
