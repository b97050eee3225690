// The options of a parser or group that change the types of its arguments.
import type { IsLiteral, Nameless, Option } from './option';

// The prefix characters as a union, `argumentDefault`, `conflictHandler`, `destCase` and `style`.
export type Settings = Nameless<
  [prefix: string, fallback: unknown, onConflict: unknown, destCase: unknown, style: unknown]
>;

// The `destCase` of a parser that was given none. A function for a parser with `'snake'` fits it too.
// Not `Nameless`: without a name, the compiler would look into it for type parameters at each step.
type UsualCase = 'snake' & { isImplied?: true };

export type IsImplied<Case> = 'isImplied' extends keyof Case ? true : false;

export type UsualSettings = Nameless<Together<'-', undefined, 'error', UsualCase, 'python'>>;

// Interfaces, so that another spelling can add its keys.
export interface PrefixKeys {
  prefixChars: 0;
}
export interface FallbackKeys {
  argumentDefault: 0;
}
export interface ConflictKeys {
  conflictHandler: 0;
}
export interface CaseKeys {
  destCase: 0;
}
export interface DefaultCommandKeys {
  defaultCommand: 0;
}

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;

type PrefixOf<Text, Outer> = [Text] extends [undefined]
  ? Outer
  : IsLiteral<Text> extends true
    ? Characters<Text>
    : string;

// Equal settings are then one type. A tuple that is written with computed members is a new one for each `Options`.
type Together<Prefix, Fallback, OnConflict, Case, Style> = Nameless<[Prefix, Fallback, OnConflict, Case, Style]>;

// A parser without a `destCase` has that of the parser above it, or else that of its style.
type CaseOf<Outer, Style> = IsImplied<Outer> extends true ? (Style extends 'node' ? 'camel' : Outer) : Outer;

// Conditional, for the same reason as `Nameless`.
export type SettingsOf<Options, Outer extends Settings = UsualSettings> = Options extends unknown
  ? Together<
      PrefixOf<Option<Options, keyof PrefixKeys>, Outer[0]>,
      Option<Options, keyof FallbackKeys, Outer[1]>,
      Option<Options, keyof ConflictKeys, Outer[2]>,
      Option<Options, keyof CaseKeys, CaseOf<Outer[3], Option<Options, 'style'>>>,
      Option<Options, 'style', Outer[4]>
    >
  : never;

// The settings of a subcommand, as model/inheritance.ts works them out.
export type CommandSettings<Options, Parent extends Settings> = SettingsOf<
  Options,
  Parent[4] | Option<Options, 'style', 'node'> extends 'node'
    ? Parent
    : Together<'-', undefined, 'error', Parent[3], 'node' extends Parent[4] ? Parent[4] : 'python'>
>;
