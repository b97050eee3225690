// What one occurrence of an argument gives its action, as parse/convert.ts works it out.
import type { BuiltinTypes } from '../../values/builtin-types';
import type { StandardSchema } from '../../values/standard-schema';
import type { IsAny, Option, Suppress } from './option';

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
export type Chosen<Options> = Narrowed<Converted<Option<Options, 'type'>>, Allowed<Option<Options, 'choices'>>>;

// Arrays are inferred as readonly, but a parse hands out copies.
export type Copy<Value> =
  IsAny<Value> extends true
    ? unknown
    : Value extends readonly unknown[]
      ? { -readonly [Index in keyof Value]: Copy<Value[Index]> }
      : Value;

// A `default` or `const`. A string goes through `type`, and `choices` does not apply.
export type Declared<Value, Type> = Value extends string
  ? Type extends (Value extends Suppress ? unknown : undefined | 'str')
    ? Value
    : Converted<Type>
  : Value;

type Tuple<Item, Length, Items extends Item[] = []> = Items['length'] extends Length
  ? Items
  : Items['length'] extends 16
    ? Item[]
    : Tuple<Item, Length, [...Items, Item]>;

// `Bare` is the value of an option with `nargs: '?'` that has no word.
export type Given<
  Options,
  Bare,
  Value = Converted<Option<Options, 'type'>>,
  Choice = Chosen<Options>,
  Nargs = Option<Options, 'nargs'>,
> = Nargs extends undefined
  ? Choice
  : Nargs extends '?'
    ? Choice | Bare
    : Nargs extends '...' | 'A...'
      ? Value[]
      : Nargs extends Suppress
        ? never
        : Nargs extends number
          ? number extends Nargs
            ? Choice[]
            : Tuple<Choice, Nargs>
          : Choice[];

export type ItemOf<List> = unknown extends List ? unknown : List extends Iterable<infer Item> ? Item : never;
