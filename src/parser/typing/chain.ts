// A chain's type is the parser's own class and a tag that exists only in the types. So a typed parser fits wherever
// its class does, and a subclass keeps its methods.
import type { Namespace } from '../../model/namespace';
import type { ParseResult } from '../options';
import type { OutcomeOf } from './commands';
import type { DestOf } from './dest';
import type { ArgumentFacts, Concerning, Open, WithDefaults, WithoutFlags } from './facts';
import type { IsAny, Nameless, Option } from './option';
import type { Filled, Result } from './result';
import type { Settings, SettingsOf, UsualSettings } from './settings';

export type Argv = readonly string[] | undefined;

// These come before the class's own signatures, which still serve `parseArgs<Args>()`.
export interface TypedMethods<Facts> {
  readonly '~types': { args: Result<Facts>; isTyped: true };
  /** Parses `argv`, by default the process's own, into a new `Namespace` or the given object. */
  parseArgs(argv?: Argv, namespace?: undefined): Result<Facts>;
  parseArgs<Target extends object>(argv: Argv, namespace: Target): Filled<Target, Result<Facts>>;
  /** Like `parseArgs`, but returns the words that it does not know beside the result. */
  parseKnownArgs(argv?: Argv, namespace?: undefined): [Result<Facts>, string[]];
  parseKnownArgs<Target extends object>(argv: Argv, namespace: Target): [Filled<Target, Result<Facts>>, string[]];
  /** Like `parseArgs`, but options may stand between the words of one positional. */
  parseIntermixedArgs(argv?: Argv, namespace?: undefined): Result<Facts>;
  parseIntermixedArgs<Target extends object>(argv: Argv, namespace: Target): Filled<Target, Result<Facts>>;
  /** Like `parseIntermixedArgs`, but returns the words that it does not know beside the result. */
  parseKnownIntermixedArgs(argv?: Argv, namespace?: undefined): [Result<Facts>, string[]];
  parseKnownIntermixedArgs<Target extends object>(
    argv: Argv,
    namespace: Target,
  ): [Filled<Target, Result<Facts>>, string[]];
  /** Like `parseArgs`, but never prints or exits: help, version and errors come back as text with a status. */
  tryParse(argv?: Argv): ParseResult<Result<Facts>>;
  /** Parses `argv`, awaits the handler of the deepest command on the line, and resolves to its result. */
  run(argv?: Argv): Promise<OutcomeOf<Facts>>;
}

// `Above` is what a subcommand knows of the parsers above it. It is kept apart from the settings, so that the compiler
// can reuse what it has worked out for the same argument of another command.
export type Tagged<Base, Facts, Own, Above = undefined> = Nameless<
  Base & { readonly '~chain'?: [Base, Facts, Own, Above] }
>;

/** A parser after a chained call. Let it be inferred: its parameters are not part of the API. */
export type TypedParser<Base, Facts, Own, Above = undefined> = TypedMethods<Facts> &
  Tagged<Base, Facts, Own, Above> & {
    // `ReturnType` reads the last signature.
    parseArgs(): Result<Facts>;
  };

export type State<Self> = '~chain' extends keyof Self
  ? Self extends { '~chain'?: [infer Base, infer Facts, infer Own extends Settings, infer Above] }
    ? [Base, Facts, Own, Above]
    : never
  : [Self, never, UsualSettings, undefined];

export type FactsOf<Self> = State<Self>[1];

export type Typed = { '~types': { isTyped: true } };

/** The type of a parser's result: `ArgsOf<typeof parser>`. */
export type ArgsOf<Parser> = Parser extends Typed ? Result<FactsOf<Parser>> : Namespace;

export type Next<Self, Facts> = '~types' extends keyof Self
  ? TypedParser<State<Self>[0], Facts, State<Self>[2], State<Self>[3]>
  : Tagged<State<Self>[0], Facts, State<Self>[2], State<Self>[3]>;

type ParentFacts<Parent> = Parent extends Typed ? FactsOf<Parent> : Open;

export type Inherited<Parents> = Parents extends readonly unknown[]
  ? number extends Parents['length']
    ? Open
    : ParentFacts<Parents[number]>
  : never;

// A new parser. It has a tag only if its options bear on the types.
export type Started<Base, Options, Facts = Inherited<Option<Options, 'parents'>>> =
  IsAny<Options> extends true
    ? Tagged<Base, Open, Settings>
    : [Facts, SettingsOf<Options>] extends [never, UsualSettings]
      ? Base
      : Tagged<Base, Facts, SettingsOf<Options>>;

// In a generic function, `Self extends unknown` leaves each step as it is until the function is called. Its declaration
// then needs only the steps' names.

/** A new group, which sees its parser's arguments and settings. Let it be inferred. */
export type InsideGroup<Self, Group, Options> = Self extends unknown
  ? Tagged<Group, FactsOf<Self>, SettingsOf<Options, State<Self>[2]>>
  : never;

// The facts after a callback, which the types see only if it returns its chain.
export type BuiltFacts<Built, Otherwise> =
  IsAny<Built> extends true ? Otherwise : '~chain' extends keyof Built ? FactsOf<Built> : Otherwise;

type Added<
  Before,
  Own extends Settings,
  Names extends string[],
  Options,
  Facts = Own[2] extends 'error' ? Before : WithoutFlags<Before, Names[number]>,
> = Options extends unknown
  ? DestOf<Names, Option<Options, 'dest'>, Own[0], Own[3]> extends infer Dest
    ? Facts | ArgumentFacts<Concerning<Facts, Dest>, Own, Dest, Names, Options>
    : never
  : never;

/** A chain after `argument`. Let it be inferred. */
export type AfterArgument<Self, Names extends string[], Options> = Self extends unknown
  ? Next<
      Self,
      IsAny<Options> extends true ? FactsOf<Self> | Open : Added<FactsOf<Self>, State<Self>[2], Names, Options>
    >
  : never;

/** A chain after `defaults`. Let it be inferred. */
export type AfterDefaults<Self, Values> = Self extends unknown
  ? Next<Self, WithDefaults<FactsOf<Self>, Values>>
  : never;

/** A chain after `group` or `exclusiveGroup`. Let it be inferred. */
export type AfterGroup<Self, Built> = Self extends unknown
  ? Next<Self, BuiltFacts<Built, FactsOf<Self> | Open>>
  : never;
