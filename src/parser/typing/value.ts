// What one occurrence of an argument gives its action, as parse/convert.ts works it out.
import type { BuiltinTypes } from '../../values/builtin-types';
import type { StandardSchema } from '../../values/standard-schema';
import type { IsAny, Nameless, Suppress } from './option';

// What `type` makes of a word.
export type Converted<Type> =
  IsAny<Type> extends true
    ? unknown
    : Type extends undefined
      ? string
      : Type extends keyof BuiltinTypes
        ? BuiltinTypes[Type]
        : Type extends StandardSchema<infer Output>
          ? Output
          : Type extends StringConstructor | NumberConstructor | BooleanConstructor
            ? ReturnType<Type>
            : Type extends new (word: string) => infer Instance
              ? Instance
              : Type extends (word: string) => infer Value
                ? Value
                : unknown;

// A `type` as far as a chain cares: `undefined` if it leaves a word as it is, else what it gives, in a tuple. Every
// function is a new type to the compiler, but many give the same. A `role` implies `'path'`.
export type ConversionOf<Type, Role> =
  IsAny<Type> extends true
    ? Converts<unknown>
    : Type extends undefined
      ? Role extends undefined
        ? undefined
        : Converts<string>
      : Type extends 'str'
        ? undefined
        : Converts<Converted<Type>>;

type Converts<Value> = Nameless<[Value]>;

type Output<Conversion> = Conversion extends Converts<infer Value> ? Value : string;

type Allowed<Choices> =
  Choices extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Choices extends Iterable<infer Item>
      ? Item
      : Choices extends object
        ? keyof Choices
        : unknown;

type Narrowed<Value, Choice> = unknown extends Choice ? Value : [Choice] extends [Value] ? Choice : Value;

// What one word gives, once `choices` has let it through.
export type Chosen<Conversion, Choices> = Narrowed<Output<Conversion>, Allowed<Choices>>;

// Arrays are inferred as readonly, but a parse hands out copies.
export type Copy<Value> =
  IsAny<Value> extends true
    ? unknown
    : Value extends readonly unknown[]
      ? { -readonly [Index in keyof Value]: Copy<Value[Index]> }
      : Value;

// A `default` or `const`. A string goes through `type`, and `choices` does not apply.
export type Declared<Value, Conversion> = Value extends string
  ? Conversion extends (Value extends Suppress ? unknown : undefined)
    ? Value
    : Output<Conversion>
  : Value;

// Two arrays of one item are then one type, which a union shows once.
export type List<Item> = Nameless<Item[]>;

type Tuple<Item, Length, Items extends Item[] = []> = Items['length'] extends Length
  ? Items
  : Items['length'] extends 16
    ? Item[]
    : Tuple<Item, Length, [...Items, Item]>;

// `Bare` is the value of an option with `nargs: '?'` that has no word.
export type Given<Nargs, Conversion, Choices, Bare> = Nargs extends undefined
  ? Chosen<Conversion, Choices>
  : Nargs extends '?'
    ? Chosen<Conversion, Choices> | Bare
    : Nargs extends '...' | 'A...'
      ? List<Output<Conversion>>
      : Nargs extends Suppress
        ? never
        : Nargs extends number
          ? number extends Nargs
            ? List<Chosen<Conversion, Choices>>
            : Tuple<Chosen<Conversion, Choices>, Nargs>
          : List<Chosen<Conversion, Choices>>;

export type ItemOf<List> = unknown extends List ? unknown : List extends Iterable<infer Item> ? Item : never;
