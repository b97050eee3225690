// A chain collects a union of facts, and result.ts folds it once. Building the result's type at every step would
// reach the compiler's depth limit at about 50 options.
import type { IsPositional } from './dest';
import type { Empty, IsAny, IsLiteral, Nameless, Option, Suppress } from './option';
import type { Settings } from './settings';
import type { Chosen, Copy, Declared, Given, ItemOf } from './value';

// The roles of a fact about a dest:
// - `value`: an argument may store this;
// - `item`: an argument may add this to a list;
// - `entry`: an argument may add this to an object;
// - `type`: an argument has this `type`, which a string from `defaults` goes through;
// - `required`: some argument always stores a value;
// - `initial`: the value before anything is given;
// - `spare`: a default that the `initial` of an earlier argument hides;
// - `flags`: the flags of one option;
// - `preset`: what `defaults` was given.
// Facts about the whole parser have the dest `Suppress`:
// - `open`: there are keys that the types do not know;
// - `chooses`: the dest of `subcommands`;
// - `required`: some subcommand always runs;
// - `command`: one subcommand's names and result;
// - `gives`: what a handler, here or below, resolves to.
export type Fact<Dest, Role, Type = true> = Nameless<[Dest, Role, Type]>;

export type Open = Fact<Suppress, 'open'>;

export type Has<Facts, Dest, Role> = Fact<Dest, Role, never> extends Facts ? true : false;

export type Part<Facts, Role> = Facts extends Fact<unknown, Role, infer Type> ? Type : never;

// The facts, or none if the dest is new. It usually is, and this is far quicker than searching them with `Has`.
export type Concerning<Facts, Dest> = [Facts] extends [infer All extends unknown[]]
  ? Dest extends All[0]
    ? Facts
    : never
  : never;

// The facts if the dest is known and makes a key.
export type About<Dest, Facts> = IsLiteral<Dest> extends true ? (Dest extends Suppress ? never : Facts) : Open;

// A built-in class stands for its name. A subclass may store anything; it inherits the tag but cannot be called.
export type ActionName<Action> =
  IsAny<Action> extends true
    ? string
    : Action extends undefined
      ? 'store'
      : Action extends { (options: never): unknown; '~action': infer Name }
        ? Name
        : Action;

type Stores<Dest, Name, Value, Const> = Name extends 'store'
  ? Fact<Dest, 'value', Value>
  : Name extends 'store_true' | 'store_false' | 'boolean_optional'
    ? Fact<Dest, 'value', boolean>
    : Name extends 'append' | 'extend' | 'append_const'
      ? Fact<Dest, 'item', Name extends 'append' ? Value : Name extends 'extend' ? ItemOf<Value> : Const>
      : Fact<
          Dest,
          'value',
          Name extends 'store_const' ? Const : Name extends 'count' ? number : Name extends 'config' ? string : unknown
        >;

// A default that may be `SUPPRESS` does not make sure of a key.
type Starts<Dest, Default, Type> = [Extract<Default, Suppress>] extends [never]
  ? Fact<Dest, 'initial', Declared<Default, Type>>
  : Fact<Dest, 'value', Declared<Exclude<Default, Suppress>, Type>>;

type Implied<Name, Fallback> = Fallback extends undefined
  ? Name extends 'store_true' | 'store_false'
    ? boolean
    : undefined
  : Fallback;

// Without words, a positional with `nargs: '*'` stores its default as it is, or else an empty list.
type OrEmpty<Default> = Default extends undefined ? [] : Default;

type MayBeEmpty = '?' | '*' | Suppress;

type PositionalFacts<
  Dest,
  Name,
  Nargs,
  Default,
  Type,
  Start = Nargs extends '*' ? Starts<Dest, OrEmpty<Default>, undefined> : Starts<Dest, Default, Type>,
> =
  | Start
  | ([Nargs & MayBeEmpty] extends [never]
      ? Fact<Dest, 'required'>
      : | Fact<Dest, 'value', Exclude<Part<Start, unknown>, []>>
        | (Name extends 'append' ? Fact<Dest, 'item', unknown> : never));

// What one argument adds to the facts `Before` it.
export type ArgumentFacts<
  Before,
  Outer extends Settings,
  Dest,
  Names,
  Options,
  Name = ActionName<Option<Options, 'action'>>,
  Type = Option<Options, 'type'>,
  Nargs = Option<Options, 'nargs'>,
  Const = Copy<Option<Options, 'const'>>,
  Default = Copy<
    Option<Options, 'default', Has<Before, Dest, 'preset'> extends true ? never : Implied<Name, Outer[1]>>
  >,
  Positional = IsPositional<Names, Option<Options, 'dest'>, Outer[0]>,
> = [Name] extends ['help' | 'version' | 'invocation' | 'replay']
  ? never
  : [Name, Option<Options, 'dest'>] extends ['config', undefined]
    ? never
    : About<
        Dest,
        | (Name extends 'map'
            ? Fact<Dest, 'entry', Chosen<Options>>
            : Stores<
                Dest,
                Name,
                Given<
                  Options,
                  Positional extends true
                    ? never
                    : Const extends Suppress
                      ? Exclude<Default, Suppress>
                      : Declared<Const, Type>
                >,
                Const
              >)
        | ([Type] extends [undefined]
            ? never
            : [Positional, Nargs] extends [true, '*']
              ? never
              : Fact<Dest, 'type', Type>)
        | (Positional extends true
            ? PositionalFacts<Dest, Name, Nargs, Default, Type>
            : | Fact<Dest, 'flags', ItemOf<Names>>
              // Without a word, an option whose `const` is `SUPPRESS` stores nothing.
              | ([Options, Extract<Const, Suppress>] extends [{ required: true }, never]
                  ? Fact<Dest, 'required'>
                  : never)
              // Of the options that share a dest, the first gives the default.
              | (Has<Before, Dest, 'initial'> extends true
                  ? Fact<Dest, 'spare', Declared<Exclude<Default, Suppress>, Type>>
                  : Starts<Dest, Default, Type>))
      >;

// `conflictHandler: 'resolve'` removes an option that has lost all its flags, and with it what made sure of its key.
export type WithoutFlags<Facts, Flags, Lost = Facts extends Fact<infer Dest, 'flags', Flags> ? Dest : never> =
  Facts extends Fact<infer Dest, infer Role, infer Type>
    ? Role extends 'flags'
      ? [Type] extends [Flags]
        ? never
        : Fact<Dest, Role, Exclude<Type, Flags>>
      : [Dest, Role] extends [Lost, 'required' | 'initial' | 'spare']
        ? Role extends 'required'
          ? never
          : Fact<Dest, 'value', Type>
        : Facts
    : never;

// `defaults` replaces the default of the arguments so far, and gives one to later arguments.
export type WithDefaults<Facts, Values> = string extends keyof Values
  ? Facts | Open
  : | Exclude<Facts, Fact<keyof Values, 'initial' | 'spare' | 'preset', unknown>>
    | {
        [Dest in keyof Values]-?: Fact<Dest, 'preset', Empty extends Pick<Values, Dest> ? unknown : Copy<Values[Dest]>>;
      }[keyof Values];
