// Refuses at compile time the options that actions/ and parser/declaration.ts refuse at run time.
import type { ArgumentOptions } from '../../model/actions/options';
import type { BuiltinTypes } from '../../values/builtin-types';
import type { ActionName } from './facts';
import type { Option } from './option';
import type { Converted } from './value';

type ControlKey = 'action' | 'dest' | 'default' | 'help' | 'deprecated' | 'global';
type FlagKey = ControlKey | 'required' | 'env' | 'secret' | 'requires' | 'conflicts';
type FileKey = ControlKey | 'metavar' | 'complete';
type WordsKey = FlagKey | 'nargs' | 'type' | 'choices' | 'metavar' | 'format' | 'allowHyphenValues' | 'complete';

type KeysOf<Name, Nargs> = Name extends 'store' | 'append' | 'extend' | 'map'
  ? WordsKey | ('?' extends Nargs ? 'const' : never)
  : Name extends 'store_true' | 'store_false' | 'count' | 'boolean_optional'
    ? FlagKey
    : Name extends 'store_const' | 'append_const'
      ? FlagKey | 'const' | 'metavar'
      : Name extends 'help' | 'invocation' | 'version'
        ? ControlKey | (Name & 'version')
        : Name extends 'config'
          ? FileKey | 'env' | 'load' | 'relativePaths'
          : Name extends 'replay'
            ? FileKey
            : Name extends new (options: infer Own) => unknown
              ? WordsKey | 'const' | keyof Own
              : // A registered class may take options of its own.
                string;

// A name that starts with a letter is a positional whatever `prefixChars` is.
type OptionOnlyKey<Names> = Names extends [`${infer First}${string}`]
  ? Uppercase<First> extends Lowercase<First>
    ? never
    : 'dest' | 'required' | 'allowHyphenValues' | 'global'
  : never;

type SureKey<Options, Key> = Key extends string ? (Options extends Record<Key, unknown> ? Key : never) : never;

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

// `Options`, as long as it has no keys beyond those of `Known`. Nothing is inferred from `{}`, so `Options` needs the
// default `Empty`; `Known` then gives a function in the options the types of its parameters.
export type Only<Options, Known> = Options &
  Known &
  Expected<'an object of options, if only {}, before any function'> &
  Refuse<Options, Exclude<keyof Options, keyof Known>>;

// `format` is left to `Checked`, which knows its parameter. An `any` would keep older compilers from seeing literals.
export type Unchecked = Omit<ArgumentOptions, 'format' | 'const' | 'default'> & { const?: unknown; default?: unknown };

// Before `Options` is known, the other parts give editors their completions and arrow functions their parameters.
export type Checked<Names, Options, Type> = Options &
  Unchecked &
  Expected<SeparateFlags> & {
    type?: Type | (Type extends undefined ? keyof BuiltinTypes : never) | ((word: string) => unknown);
    format?: (value: Converted<Type>) => string;
  } & Refuse<
    Options,
    | Exclude<keyof Options, KeysOf<ActionName<Option<Options, 'action'>>, Option<Options, 'nargs'>>>
    | SureKey<Options, OptionOnlyKey<Names>>
  >;
