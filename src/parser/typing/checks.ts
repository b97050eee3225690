// Refuses at compile time the options that actions/ and parser/declaration.ts refuse at run time.
import type { ArgumentOptions } from '../../model/actions/options';
import type { ActionName, LeftOut } from './argument';
import type { IsAny } from './option';
import type { Converted } from './value';

type ControlKey = 'action' | 'dest' | 'default' | 'help' | 'deprecated' | 'global';
type FlagKey = ControlKey | 'required' | 'env' | 'secret' | 'requires' | 'conflicts';
type FileKey = ControlKey | 'metavar' | 'complete';
type WordsKey = FlagKey | FileKey | 'nargs' | 'type' | 'choices' | 'format' | 'allowHyphenValues' | 'role';

type KeysOf<Name, Nargs> = Name extends 'store' | 'append' | 'extend' | 'map'
  ? WordsKey | 'merge' | 'delimiter' | ('?' extends Nargs ? 'const' : never)
  : Name extends 'store_true' | 'store_false' | 'count' | 'boolean_optional'
    ? FlagKey
    : Name extends 'store_const' | 'append_const'
      ? FlagKey | 'const' | 'metavar' | (Name extends 'append_const' ? 'merge' : never)
      : Name extends 'help' | 'invocation' | 'version'
        ? ControlKey | (Name & 'version')
        : Name extends 'config'
          ? FileKey | 'env' | 'load' | 'relativePaths'
          : Name extends 'replay'
            ? FileKey | 'root'
            : Name extends 'leftovers'
              ? 'action' | 'default' | 'help' | 'metavar' | 'secret' | 'complete'
              : Name extends new (options: infer Own) => unknown
                ? WordsKey | 'const' | 'merge' | 'delimiter' | keyof Own
                : // A registered class may take options of its own.
                  string;

type OptionOnlyKey = 'dest' | 'required' | 'allowHyphenValues' | 'global';

// A name that starts with a letter is a positional whatever `prefixChars` is.
type IfWord<Names, Keys> = Names extends [`${infer First}${string}`]
  ? Uppercase<First> extends Lowercase<First>
    ? never
    : Keys
  : never;

type SureKey<Options, Key> = Key extends string ? (Options extends Record<Key, unknown> ? Key : never) : never;

// Mapped, since a conditional type would also refuse a name whose type is a type parameter.
type ForOptionsOnly<Names, Options, Keys extends OptionOnlyKey> = {
  [Key in Keys & SureKey<Options, IfWord<Names, Keys>>]?: { 'a positional takes no': Key };
};

// No value fits, and the compiler's message names the key.
type Refuse<Options, Keys> = {
  [Key in keyof Options & Keys]?: { invalidOption: Key };
};

// Refuses a string, an array or a function in place of the options. The compiler's message shows the advice.
type Expected<Advice> = {
  [Symbol.iterator]?: Advice;
  [Symbol.hasInstance]?: Advice;
};

type SeparateFlags = "each flag as a string of its own, then the options: '-p', '--port', { metavar: 'N' }";

// A conditional type would also refuse a name whose type is a type parameter.
type Acceptable = {
  [spaced: `-${string} ${string}`]: never;
  [listed: `-${string},-${string}`]: never;
  [other: string]: unknown;
};

// In place of a name such as `'-p, --port <n>'`, only the advice is left. The dot keeps `toString` from being a member.
export type CheckedNames<Names extends string[]> = {
  [Index in keyof Names]: (Names[Index] & Acceptable[`${Names[Index]}.`]) | SeparateFlags;
};

// Names without options. If the last argument is no string, and so has no `length`, this asks for another number of
// arguments. The compiler then reports the mistake in the options, and not that no overload matches.
export type NamesAlone<Names extends string[], Last, Length> = [Length] extends [number]
  ? CheckedNames<Names>
  : [Length] extends [unknown]
    ? IsAny<Last> extends true
      ? Names
      : []
    : [...unknown[], Last & { length: Length }];

// `Options`, as long as it has no keys beyond those of `Known`. Nothing is inferred from `{}`, so `Options` needs the
// default `Empty`; `Known` then gives a function in the options the types of its parameters.
export type Only<Options, Known> = Options &
  Known &
  Expected<'an object of options, if only {}, before any function'> &
  Refuse<Options, Exclude<keyof Options, keyof Known>>;

// `format` is left to `Checked`, which knows its parameter. An `any` would keep older compilers from seeing literals.
export type Unchecked = Omit<ArgumentOptions, 'format' | 'const' | 'default'> & { const?: unknown; default?: unknown };

interface AnyOptions extends Unchecked, Expected<SeparateFlags> {}

// Outside the conditional type, which the compiler would resolve before it has inferred `Type` from an arrow function.
interface Formatted<Type> {
  /** The inverse of `type`: the word that gives a value. */
  format?: (value: Converted<Type>) => string;
}

type Cause<Key, Name> = Key extends keyof ArgumentOptions
  ? [Key, Name] extends ['const', 'store' | 'append' | 'extend' | 'map']
    ? `const needs nargs: '?'`
    : `${Name extends string ? Name : 'this action'} takes no ${Key}`
  : `there is no option ${Key & string}`;

// Keeps the compiler from looking into a type for each key of each call, before it knows whether the type applies.
type Opaque<Type> = Type extends infer Same extends object ? Same : never;

// A value does not fit in place of its cause, which the compiler's message then quotes.
type Rules<Keys extends PropertyKey, Name, Wrong> = [Wrong] extends [never]
  ? [Keys] extends [keyof ArgumentOptions]
    ? AnyOptions
    : AnyOptions & Opaque<{ [Key in Keys]?: unknown }>
  : Opaque<{ [Key in Keys]?: Key extends Wrong ? Cause<Key, Name> : unknown }>;

type RulesFor<Keys extends PropertyKey, Action, Nargs> = [Keys] extends [unknown]
  ? Rules<Keys, ActionName<Action>, Exclude<Keys, KeysOf<ActionName<Action>, Nargs>>>
  : never;

// The last branch is never taken. It is where `Options` is inferred, and the other is the same type for many calls.
export type Checked<Names, Options extends Unchecked, Type> = Formatted<Type> &
  ([Options] extends [unknown]
    ? RulesFor<
        keyof Options,
        (Options & LeftOut<keyof Options>)['action'],
        (Options & LeftOut<keyof Options>)['nargs']
      > &
        ([keyof Options & OptionOnlyKey] extends [never]
          ? unknown
          : ForOptionsOnly<Names, Options, keyof Options & OptionOnlyKey>)
    : Options & AnyOptions & { type?: Type | ((word: string) => unknown) });
