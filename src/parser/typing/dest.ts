// The dest of an argument, as parser/declaration.ts works it out. It is `string` where the types cannot tell.
import type { IsLiteral, Suppress } from './option';

type Bare<Flag, Prefix extends string> = Flag extends `${Prefix}${infer Rest}` ? Bare<Rest, Prefix> : Flag;

type Underscored<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}_${Underscored<Rest>}` : Name;

type Joined<Name> = Name extends `${infer Head}_${infer Rest}` ? `${Head}${Joined<Capitalize<Rest>>}` : Name;

type Camel<Name> = Name extends `${infer First}${infer Rest}` ? `${First}${Joined<Underscored<Rest>>}` : Name;

// The spellings of a key in a config file.
export type Respelt<Name> = Name | Underscored<Name> | Camel<Name>;

type Cased<Name, Case> = Case extends 'camel' ? (Name extends Suppress ? Name : Camel<Name>) : Name;

// The first long flag, else the first flag, without its prefix.
type MainName<Flags, Prefix extends string, First> = Flags extends [infer Flag, ...infer Rest]
  ? Flag extends `${Prefix}${Prefix}${infer Name}`
    ? Bare<Name, Prefix>
    : IsLiteral<Flag> extends true
      ? MainName<Rest, Prefix, First>
      : string
  : Flags extends []
    ? Bare<First, Prefix>
    : string;

// With a `dest`, a name can only be a flag.
export type IsPositional<Names extends string[], Dest, Prefix extends string> = Names['length'] extends 0
  ? true
  : [Names['length'], Dest] extends [1, undefined]
    ? Names[0] extends `${Prefix}${string}`
      ? false
      : true
    : false;

type WrittenDest<Names extends string[], Positional, Prefix extends string> = string extends Prefix
  ? string
  : [Positional] extends [false]
    ? Underscored<MainName<Names, Prefix, Names[0]>>
    : // More likely a flag of a parser whose `prefixChars` the types have not seen.
      Names[0] extends `${'+' | '/'}${string}`
      ? string
      : Names[0];

export type DestOf<Names extends string[], Dest, Positional, Prefix extends string, Case> = [Dest] extends [undefined]
  ? unknown extends Case
    ? string
    : Cased<WrittenDest<Names, Positional, Prefix>, Case>
  : Dest;
