// The dest of an argument, as parser/declaration.ts works it out. It is `string` where the types cannot tell.
import type { IsLiteral, Suppress } from './option';

type Bare<Flag, Prefix extends string> = Flag extends `${Prefix}${infer Rest}` ? Bare<Rest, Prefix> : Flag;

type Underscored<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}_${Underscored<Rest>}` : Name;

type Joined<Name> = Name extends `${infer Head}_${infer Rest}` ? `${Head}${Joined<Capitalize<Rest>>}` : Name;

type Camel<Name> = Name extends `${infer First}${infer Rest}` ? `${First}${Joined<Underscored<Rest>>}` : Name;

type Cased<Name, Case> = Case extends 'camel'
  ? IsLiteral<Name> extends true
    ? Name extends Suppress
      ? Name
      : Camel<Name>
    : string
  : Name;

// The first long flag, else the first flag.
type MainFlag<Flags, Prefix extends string, First> = Flags extends [infer Flag, ...infer Rest]
  ? IsLiteral<Flag> extends false
    ? string
    : Flag extends `${Prefix}${Prefix}${string}`
      ? Flag
      : MainFlag<Rest, Prefix, First>
  : Flags extends []
    ? First
    : string;

// With a `dest`, a name can only be a flag.
export type IsPositional<Names, Dest, Prefix extends string> = Names extends []
  ? true
  : [Names, Dest] extends [[infer Name], undefined]
    ? Name extends `${Prefix}${string}`
      ? false
      : true
    : false;

type WrittenDest<Names extends string[], Prefix extends string> = string extends Prefix
  ? string
  : IsPositional<Names, undefined, Prefix> extends false
    ? Underscored<Bare<MainFlag<Names, Prefix, Names[0]>, Prefix>>
    : // More likely a flag of a parser whose `prefixChars` the types have not seen.
      Names[0] extends `${'+' | '/'}${string}`
      ? string
      : Names[0];

export type DestOf<Names extends string[], Dest, Prefix extends string, Case> = [Dest] extends [undefined]
  ? unknown extends Case
    ? string
    : Cased<WrittenDest<Names, Prefix>, Case>
  : Dest;
