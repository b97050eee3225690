// What a subcommand knows of the parsers above it, and what they know of it.
import type { ArgumentParser } from '../argument-parser';
import type { BuiltFacts, FactsOf, Inherited, State, StyleOf, Tagged, Typed, With } from './chain';
import type { Fact, Note, Open, ParserFact, ValueFacts } from './facts';
import type { Empty, IsAny, IsLiteral, Nameless, Option, Suppress } from './option';
import type { Entered, Keeps, Overlay } from './result';
import type { CommandSettings, DefaultCommandKeys, Settings } from './settings';

// The values of a parser, on top of those of the parsers above it.
export type Under<Above, Values> = Above extends { args: infer Args; keeps: infer Kept }
  ? Overlay<Args, Values, Kept>
  : Values;

// The compiler works out a member only when it is asked for, so a command without a handler costs nothing here.
type Deferred<Above, Facts, Style, Name> = Nameless<{
  args: Under<Above, Entered<Facts, Style, Name>>;
  // With `Empty`, only `args` decides whether a function for one parent fits under another.
  keeps: Empty | Keeps<Facts, Style, Name> | (Above extends { keeps: infer Kept } ? Kept : never);
}>;

type Context<Parent, Name> = Deferred<State<Parent>[3], ValueFacts<FactsOf<Parent>>, StyleOf<Parent>, Name>;

type AliasOf<Aliases> = Aliases extends readonly (infer Alias)[] ? Alias : never;

type NamesOf<Name, Options> = Nameless<Name | AliasOf<Option<Options, 'aliases'>>>;

// The parser of a new subcommand.
export type Below<Self, Name, Options> =
  IsAny<Options> extends true
    ? Tagged<ArgumentParser, Open, Settings, Context<Self, string>>
    : Tagged<
        ArgumentParser,
        Inherited<Option<Options, 'parents'>>,
        CommandSettings<Options, State<Self>[2]>,
        Context<Self, NamesOf<Name, Options>>
      >;

/** The parameter of a function that builds a subcommand of `Parent`: `(push: Subcommand<typeof tool>) => …`. */
export type Subcommand<Parent extends ArgumentParser> = Below<Parent, string, Empty>;

// The last branch is never taken. It is where the compiler infers the parameter that a function has declared.
export type Declaring<Wanted> = [Wanted] extends [unknown] ? unknown : (parser: Wanted) => unknown;

type KeysAbove<Parser> = State<Parser>[3] extends { args: infer Args } ? keyof Args : never;

type Mismatch<Missing> = [Missing] extends [never]
  ? 'the function is for a Subcommand of another parent, or for one with other options'
  : `the function is for a Subcommand of another parent: this one has no ${Missing & string}`;

type IsDetached<Built> = Built extends Typed ? (State<Built>[3] extends undefined ? true : false) : false;

// A function whose parameter is a plain `ArgumentParser` would infer `dry_run` where the parse gives `dryRun`.
type InSameCase<Name, Parser, Built> =
  true extends IsDetached<Built>
    ? [State<Parser>[2][3]] extends ['camel']
      ? 'under destCase or style, give the parameter of the function the type Subcommand<typeof parent>'
      : Name
    : Name;

// The name of a subcommand, or in its place why the function does not fit. The compiler's message starts with the
// argument that it refuses, and would spell out a function's type for pages.
export type CommandName<Name, Parser, Wanted, Built> = unknown extends Wanted
  ? InSameCase<Name, Parser, Built>
  : [Parser] extends [Wanted]
    ? InSameCase<Name, Parser, Built>
    : Mismatch<Exclude<KeysAbove<Wanted>, KeysAbove<Parser>>>;

type AlwaysRunsCommand<Options> = Options extends { required: true }
  ? ParserFact<'required'>
  : undefined extends Option<Options, keyof DefaultCommandKeys>
    ? never
    : ParserFact<'required'>;

type UsualCommand<Name> = Name extends string ? ParserFact<'usual', Name> : never;

export type AfterSubcommands<Self, Options, Dest = Option<Options, 'dest', Suppress>> = With<
  Self,
  | ParserFact<'chooses', Dest>
  | AlwaysRunsCommand<Options>
  | UsualCommand<Option<Options, keyof DefaultCommandKeys>>
  | (IsLiteral<Dest> extends true ? (Dest extends Suppress ? never : Fact<Dest, Note<'initial', undefined>>) : Open)
>;

// A callback that has chained nothing may have used statements.
type CommandFacts<Built, Start> = [Built] extends [never]
  ? Start
  : [BuiltFacts<Built, never>] extends [never]
    ? Built extends Typed
      ? never
      : Start | Open
    : FactsOf<Built>;

// What a parser knows of one subcommand. `Load` is looked into only for a result, so the command's file may name the
// very parser that loads it.
export type Command<Names, Facts, Own, Load> = Nameless<[Names, Facts, Own, Load]>;

// `Built` is `never` for a subcommand without a callback.
export type AfterCommand<Self, Name, Options, Built> = With<
  Self,
  ParserFact<
    'command',
    Command<
      NamesOf<Name, Options>,
      CommandFacts<Built, Inherited<Option<Options, 'parents'>>>,
      CommandSettings<Options, State<Self>[2]>,
      Option<Options, 'load'>
    >
  >
>;

// As model/loading.ts finds the function: itself, a default export, or that of a compiled CommonJS module.
type BuiltBy<Loaded> = Loaded extends (parser: never) => infer Built
  ? Awaited<Built>
  : Loaded extends { default: infer Exported }
    ? BuiltBy<Exported>
    : unknown;

// A function that was written for other settings has inferred other keys.
type LoadedFacts<Built, Own> = [Built, State<Built>[2]] extends [Typed, Own] ? FactsOf<Built> : Open;

export type WithLoaded<Facts, Own, Load> = Load extends () => infer Loaded
  ? Facts | (IsAny<Loaded> extends true ? Open : LoadedFacts<BuiltBy<Awaited<Loaded>>, Own>)
  : Facts;
