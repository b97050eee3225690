// The fact that one argument adds. This runs for every option after every edit, so the options are first taken apart:
// the compiler remembers what it has worked out for `'int'`, but each options object is new to it.
import type { DestOf, IsPositional } from './dest';
import type { Fact, Has, Note, NotesOn, Open, Part } from './facts';
import type { IsAny, IsLiteral, Nameless, Option, Suppress } from './option';
import type { Settings } from './settings';
import type { Chosen, ConversionOf, Copy, Declared, Given, ItemOf } from './value';

// A built-in class stands for its name. A subclass may store anything; it inherits the tag but cannot be called.
export type ActionName<Action> =
  IsAny<Action> extends true
    ? string
    : Action extends undefined
      ? 'store'
      : Action extends { (options: never): unknown; '~action': infer Name }
        ? Name
        : Action;

// The options that bear on the types, apart from `default`, for which `undefined` is a value.
type ReadKey =
  'action' | 'dest' | 'nargs' | 'type' | 'role' | 'delimiter' | 'choices' | 'const' | 'required' | 'secret';

// Beside an options object with these keys, it makes `undefined` of each option that is left out.
export type LeftOut<Keys> = { [Key in ReadKey]: Key extends Keys ? unknown : undefined };

// Stands for the `default` that is left out.
type NoDefault = Nameless<[never]>;

type Stores<Name, Value, Const> = Name extends 'store'
  ? Note<'value', Value>
  : Name extends 'store_true' | 'store_false' | 'boolean_optional'
    ? Note<'value', boolean> | Note<'switch', boolean>
    : Name extends 'append' | 'extend'
      ? Note<'item', Name extends 'append' ? Value : ItemOf<Value>>
      : Name extends 'count'
        ? Note<'value', number> | Note<'switch', number> | Note<'off', never>
        : Name extends 'store_const'
          ? Note<'value', Const> | Note<'switch', boolean> | Note<'off', Const>
          : Name extends 'append_const'
            ? Note<'item', Const> | Note<'switch', boolean | number> | Note<'off', never>
            : Note<'value', Name extends 'config' ? string : unknown>;

// A default that may be `SUPPRESS` does not make sure of a key.
type Starts<Default, Conversion> = [Extract<Default, Suppress>] extends [never]
  ? Note<'initial', Declared<Default, Conversion>>
  : Note<'value', Declared<Exclude<Default, Suppress>, Conversion>>;

// The default of an argument that has none.
type Implied<Name, Nargs, Fallback, Style> = Fallback extends undefined
  ? Name extends 'store_true' | 'store_false'
    ? boolean
    : Style extends 'node'
      ? EmptyStart<Name, Nargs>
      : undefined
  : Fallback;

type EmptyStart<Name, Nargs> = Name extends 'append' | 'extend' | 'append_const'
  ? []
  : Name extends 'count'
    ? 0
    : Name extends 'store'
      ? Nargs extends '*' | '+' | '...' | 'A...'
        ? []
        : undefined
      : undefined;

type DefaultOf<Written, Absent> = Written extends NoDefault ? Absent : Written;

// Without words, a positional with `nargs: '*'` stores its default as it is, or else an empty list.
type OrEmpty<Default> = Default extends undefined ? [] : Default;

type PositionalStart<
  Name,
  Nargs,
  Default,
  Conversion,
  Start = Nargs extends '*' | '--' ? Starts<OrEmpty<Default>, undefined> : Starts<Default, Conversion>,
> = Nameless<
  | Start
  | (Nargs extends '--' ? Note<'last'> : never)
  | ([Nargs & ('?' | '*' | '--' | Suppress)] extends [never]
      ? Note<'stored'> | ([Nargs & '...'] extends [never] ? Note<'required'> : never)
      : | Note<'bare'>
        | Note<'value', Exclude<Part<Start, unknown>, []>>
        | (Name extends 'append' ? Note<'item', unknown> : never))
>;

type OptionStart<Before, Required, Const, Default, Conversion> = Nameless<
  // Without a word, an option whose `const` is `SUPPRESS` stores nothing.
  | ([Required] extends [true | 'secret']
      ? | (Required extends true ? Note<'required'> : never)
        | ([Extract<Const, Suppress>] extends [never] ? Note<'stored'> : never)
      : never)
  // Of the options that share a dest, the first gives the default.
  | (Has<Before, 'initial'> extends true
      ? Note<'spare', Declared<Exclude<Default, Suppress>, Conversion>>
      : Starts<Default, Conversion>)
>;

// `Takes` is the `nargs` as far as the shape of the value goes.
type AllNotes<
  Before,
  Own extends Settings,
  Positional,
  Name,
  Conversion,
  Nargs,
  Takes,
  Choices,
  Const,
  Required,
  Written,
  Default = Copy<
    DefaultOf<
      Written,
      Has<Before, 'preset'> extends true
        ? never
        : Implied<Name, Takes, Own[1], Positional extends true ? 'python' : Own[4]>
    >
  >,
> = Nameless<
  | (Name extends 'map'
      ? Note<'entry', Chosen<Conversion, Choices>>
      : Stores<
          Name,
          Given<Takes, Conversion, Choices, Positional extends true ? never : Bare<Const, Default, Conversion>>,
          Const
        >)
  | ([Conversion] extends [undefined]
      ? never
      : [Positional, Nargs] extends [true, '*' | '--']
        ? never
        : Note<'converts', Conversion>)
  | (Positional extends true
      ? PositionalStart<Name, Nargs, Default, Conversion>
      : OptionStart<Before, Required, Const, Default, Conversion>)
>;

// The value of an option with `nargs: '?'` that has no word.
type Bare<Const, Default, Conversion> = Const extends Suppress
  ? Exclude<Default, Suppress>
  : Declared<Const, Conversion>;

// With a delimiter, each occurrence gives a flat list. Leftovers are stored as the words after `--` are.
type NotesOf<
  Before,
  Own extends Settings,
  Positional,
  Action,
  Conversion,
  Nargs,
  Delimiter,
  Choices,
  Const,
  Required,
  Written,
> = [Action] extends ['leftovers']
  ? AllNotes<Before, Own, true, 'store', undefined, '--', '*', undefined, undefined, undefined, Written>
  : Delimiter extends undefined
    ? AllNotes<
        Before,
        Own,
        Positional,
        ActionName<Action>,
        Conversion,
        Nargs,
        Nargs,
        Choices,
        Copy<Const>,
        Required,
        Written
      >
    : AllNotes<
        Before,
        Own,
        Positional,
        Flattening<ActionName<Action>>,
        Conversion,
        Nargs,
        '+',
        Choices,
        undefined,
        Required,
        Written
      >;

// A secret may come from its variable, so `argvFor` does not insist on it.
type RequiredOf<Required, Secret> = Required extends true
  ? Secret extends undefined | false
    ? true
    : 'secret'
  : false;

type Flattening<Name> = Name extends 'append' ? 'extend' : Name;

type HasNoKey<Action, Dest> = [ActionName<Action>] extends ['help' | 'version' | 'invocation' | 'replay']
  ? true
  : [ActionName<Action>, Dest] extends ['config', undefined]
    ? true
    : false;

type FactOf<Dest, Notes, Flags> =
  IsLiteral<Dest> extends true ? (Dest extends Suppress ? never : Fact<Dest, Notes, Flags>) : Open;

type Placed<
  Facts,
  Dests,
  Own extends Settings,
  Names extends string[],
  Read extends LeftOut<ReadKey>,
  Written,
  Positional,
> =
  DestOf<Names, Read['dest'], Positional, Own[0], Own[3]> extends infer Dest
    ? FactOf<
        Dest,
        NotesOf<
          // The dest is usually new, and then the facts need no search.
          Dest extends Dests ? NotesOn<Facts, Dest> : never,
          Own,
          Positional,
          Read['action'],
          ConversionOf<Read['type'], Read['role']>,
          Read['nargs'],
          Read['delimiter'],
          Read['choices'],
          Read['const'],
          RequiredOf<Read['required'], Read['secret']>,
          Written
        >,
        Positional extends true ? never : Names[number]
      >
    : never;

type WithKey<Facts, Dests, Own extends Settings, Names extends string[], Read extends LeftOut<ReadKey>, Written> =
  HasNoKey<Read['action'], Read['dest']> extends true
    ? never
    : Placed<Facts, Dests, Own, Names, Read, Written, IsPositional<Names, Read['dest'], Own[0]>>;

// The fact that one more argument adds to `Facts`.
export type ArgumentFact<Facts, Dests, Own extends Settings, Names extends string[], Options> = Options extends unknown
  ? unknown extends Options
    ? Open
    : WithKey<
        Facts,
        Dests,
        Own,
        Names,
        Options & LeftOut<keyof Options>,
        'default' extends keyof Options ? Option<Options, 'default', NoDefault> : NoDefault
      >
  : never;
