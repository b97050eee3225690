// A chain collects a union of facts, and result.ts folds it once. Building the result's type at every step would
// reach the compiler's depth limit at about 50 options.
import type { Empty, Nameless, Suppress } from './option';
import type { Copy } from './value';

/* eslint-disable @typescript-eslint/no-unused-vars -- a pattern that infers every member is the very type that it
   matches, which spares the compiler a comparison of two tuples */

// A note says one thing about a dest, and does not name it. So the compiler works out the notes of `{ type: 'int' }`,
// and the value that they add up to, once for all arguments of that kind. The roles:
// - `value`: an argument may store this;
// - `item`: an argument may add this to a list;
// - `entry`: an argument may add this to an object;
// - `converts`: an argument has this conversion, which a string from `defaults` goes through;
// - `switch`: an option takes no words, and its flag as a key of `argvFor` takes this;
// - `off`: in the node style, `--flag=false` may leave the default, or take back this constant;
// - `required`: some argument has to be given;
// - `stored`: some argument always stores a value;
// - `bare`: a positional may run without words, and then works on its default in either style;
// - `last`: an argument stores its value after a subcommand has;
// - `initial`: the value before anything is given;
// - `spare`: a default that the `initial` of an earlier argument hides;
// - `preset`: what `defaults` was given.
// Notes on the whole parser stand under the dest `Suppress`:
// - `open`: there are keys that the types do not know;
// - `chooses`: the dest of `subcommands`;
// - `required`: some subcommand always runs;
// - `usual`: the name of the default command;
// - `unnamed`: a call of `argvFor` names no command where one is required;
// - `command`: one subcommand, as a `Command`;
// - `gives`: what the parser's handler resolves to;
// - `wraps`: what the outermost `aroundHandler` that has a result of its own resolves to.
export type Note<Role, Type = true> = Nameless<[Role, Type]>;

export type Has<Notes, Role> = Role extends RolesOf<Notes> ? true : false;

type RolesOf<Notes> = Notes extends Note<infer Role, infer _Type> ? Role : never;

export type Part<Notes, Role> = Notes extends Note<infer Own, infer Type> ? (Own extends Role ? Type : never) : never;

// What one argument, or one key of `defaults`, says about its dest.
export type Fact<Dest, Notes, Flags = never> = Nameless<[Dest, Notes, Flags]>;

export type ParserFact<Role, Type = true> = Nameless<Fact<Suppress, Note<Role, Type>>>;

export type Open = ParserFact<'open'>;

export type NotesOn<Facts, Dest> =
  Facts extends Fact<infer Own, infer Notes, infer _Flags> ? (Own extends Dest ? Notes : never) : never;

export type ParserNotes<Facts> = NotesOn<Facts, Suppress>;

export type NotesIn<Facts> = Facts extends Fact<infer _Dest, infer Notes, infer _Flags> ? Notes : never;

export type DestsOf<Facts> = Facts extends Fact<infer Dest, infer _Notes, infer _Flags> ? Dest : never;

// Without the other commands, all the commands of a parser share what the compiler works out for it.
export type ValueFacts<Facts> = Facts extends ParserFact<'command' | 'gives', unknown> ? never : Facts;

type Unsure<Notes> =
  Notes extends Note<infer Role, infer Type>
    ? Role extends 'required' | 'stored'
      ? never
      : Role extends 'initial' | 'spare'
        ? Note<'value', Type>
        : Notes
    : never;

type LostDests<Facts, Taken> =
  Facts extends Fact<infer Dest, unknown, infer Flags>
    ? [Flags] extends [never]
      ? never
      : [Flags] extends [Taken]
        ? Dest
        : never
    : never;

// `conflictHandler: 'resolve'` removes an option that has lost all its flags, and with it what made sure of its key.
export type WithoutFlags<Facts, Taken, Lost = LostDests<Facts, Taken>> =
  Facts extends Fact<infer Dest, infer Notes, infer Flags>
    ? Fact<Dest, Dest extends Lost ? Unsure<Notes> : Notes, Exclude<Flags, Taken>>
    : never;

type WithoutStart<Facts, Replaced> =
  Facts extends Fact<infer Dest extends Replaced, infer Notes, infer Flags>
    ? Fact<Dest, Exclude<Notes, Note<'initial' | 'spare' | 'preset', unknown>>, Flags>
    : Facts;

// `defaults` replaces the default of the arguments so far, and gives one to later arguments.
export type WithDefaults<Facts, Values> = string extends keyof Values
  ? Facts | Open
  : | WithoutStart<Facts, keyof Values>
    | {
        [Dest in keyof Values]-?: Fact<
          Dest,
          Note<'preset', Empty extends Pick<Values, Dest> ? unknown : Copy<Values[Dest]>>
        >;
      }[keyof Values];
