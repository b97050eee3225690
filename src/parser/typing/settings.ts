// The options of a parser or group that change the types of its arguments.
import type { IsLiteral, Nameless, Option } from './option';

// The prefix characters as a union, `argumentDefault`, `conflictHandler` and `destCase`.
export type Settings = Nameless<[prefix: string, fallback: unknown, onConflict: unknown, destCase: unknown]>;

export type UsualSettings = Nameless<['-', undefined, 'error', 'snake']>;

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
type Together<Prefix, Fallback, OnConflict, Case> = Nameless<[Prefix, Fallback, OnConflict, Case]>;

// Conditional, for the same reason as `Nameless`.
export type SettingsOf<Options, Outer extends Settings = UsualSettings> = Options extends unknown
  ? Together<
      PrefixOf<Option<Options, keyof PrefixKeys>, Outer[0]>,
      Option<Options, keyof FallbackKeys, Outer[1]>,
      Option<Options, keyof ConflictKeys, Outer[2]>,
      Option<Options, keyof CaseKeys, Outer[3]>
    >
  : never;
