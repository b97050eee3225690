import { inspected, quoted } from '../support/text/show';
import { BUILTIN_TYPES, TEXT } from './builtin-types';
import { FileType, wordForStream } from './file-type';
import { tagOf } from './shape';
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

/** The names that other parsers have for a type. */
const MEANT = new Map<unknown, string>([
  ['number', "give 'int' or 'float'"],
  ['boolean', "for a flag, give action: 'store_true' and no type"],
]);

function isClass(type: { name: string; prototype: unknown }): boolean {
  const hasFixedPrototype = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
  // A program's own class named `Number` has an ordinary prototype.
  return hasFixedPrototype && !(PRIMITIVE_WRAPPERS.includes(type.name) && tagOf(type.prototype) === type.name);
}

function construct(type: new (word: string) => unknown, word: string): unknown {
  const value = new type(word);
  if (tagOf(value) === 'Date' && Number.isNaN((value as Date).getTime())) throw new RangeError('invalid date');
  return value;
}

function custom(name: string, parse: Converter['parse']): Converter {
  return { name: name || 'value', origin: 'custom', resolves: true, parse, format: () => undefined };
}

/** The converter for a `type`, which may be registered as `alias`. Throws if it is unusable, and names the argument. */
export function converterFor(
  type: unknown,
  alias: string | undefined,
  argumentName: () => string | undefined,
  registered: Iterable<unknown> = [],
): Converter {
  if (type == null) return TEXT;
  const builtin = BUILTIN_TYPES.get(type);
  if (builtin) return builtin;
  if (type instanceof FileType) {
    const format = (value: unknown): string | undefined => wordForStream(type, value);
    return { name: alias ?? 'FileType', origin: 'file', resolves: true, parse: (word) => type.call(word), format };
  }
  // Before functions, since an arktype schema is one.
  if (isStandardSchema(type)) return custom(alias ?? '', (word) => validateWith(type, word, argumentName()));
  if (typeof type !== 'function') {
    const names = [...new Set([...BUILTIN_TYPES.keys(), ...registered])].filter((name) => typeof name === 'string');
    const known = `a function, a schema, a FileType or one of ${names.map(quoted).join(', ')}`;
    const cure = MEANT.get(type) ?? `give ${known}`;
    throw new TypeError(`argument ${argumentName()}: unknown type ${inspected(type)} (${cure})`);
  }
  if (type.prototype === FileType.prototype) {
    throw new TypeError(`argument ${argumentName()}: FileType is a class; pass an instance, such as new FileType('r')`);
  }
  if (isClass(type)) return custom(alias ?? type.name, (word) => construct(type as new () => unknown, word));
  return custom(alias ?? type.name, (word) => (type as Converter['parse'])(word));
}
