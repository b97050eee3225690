// A chain's type is the parser's own class and a tag that exists only in the types. So a typed parser fits wherever
// its class does, and a subclass keeps its methods.
import type { Namespace } from '../../model/namespace';
import type { ArgumentParser } from '../argument-parser';
import type { ParseResult, RunResult } from '../options';
import type { ArgumentFact } from './argument';
import type { DestsOf, Open, WithDefaults, WithoutFlags } from './facts';
import type { OutcomeOf } from './handlers';
import type { IsAny, Nameless, Option } from './option';
import type { Filled, Result } from './result';
import type { IsImplied, Settings, SettingsOf, UsualSettings } from './settings';

export type Argv = readonly string[] | undefined;

// These come before the class's own signatures, which still serve `parseArgs<Args>()`.
export interface TypedMethods<Facts, Style> {
  readonly '~types': { args: Result<Facts, Style>; facts: Facts; isTyped: true };
  /** Parses `argv`, by default the process's own, into a new `Namespace` or the given object. */
  parseArgs(argv?: Argv, namespace?: undefined): Result<Facts, Style>;
  parseArgs<Target extends object>(argv: Argv, namespace: Target): Filled<Target, Result<Facts, Style>>;
  /** Like `parseArgs`, but returns the words that it does not know beside the result. */
  parseKnownArgs(argv?: Argv, namespace?: undefined): [Result<Facts, Style>, string[]];
  parseKnownArgs<Target extends object>(
    argv: Argv,
    namespace: Target,
  ): [Filled<Target, Result<Facts, Style>>, string[]];
  /** Like `parseArgs`, but options may stand between the words of one positional. */
  parseIntermixedArgs(argv?: Argv, namespace?: undefined): Result<Facts, Style>;
  parseIntermixedArgs<Target extends object>(argv: Argv, namespace: Target): Filled<Target, Result<Facts, Style>>;
  /** Like `parseIntermixedArgs`, but returns the words that it does not know beside the result. */
  parseKnownIntermixedArgs(argv?: Argv, namespace?: undefined): [Result<Facts, Style>, string[]];
  parseKnownIntermixedArgs<Target extends object>(
    argv: Argv,
    namespace: Target,
  ): [Filled<Target, Result<Facts, Style>>, string[]];
  /** Like `parseArgs`, but never prints or exits: help, version and errors come back as text with a status. */
  tryParse(argv?: Argv): ParseResult<Result<Facts, Style>>;
  /** Parses `argv`, awaits the handler of the deepest command on the line, and resolves to its result. */
  run(...parameters: Parameters<ArgumentParser['run']>): Promise<OutcomeOf<Facts>>;
  /** Like `run`, but the parser never prints or exits: help, version and errors come back as text with a status. */
  tryRun(argv?: Argv): Promise<RunResult<OutcomeOf<Facts>>>;
}

// `Above` is what a subcommand knows of the parsers above it. It is kept apart from the settings, so that the compiler
// can reuse what it has worked out for the same argument of another command. `Dests` spares a search of the facts.
type Tag<Base, Facts, Own, Above, Dests> = Nameless<[Base, Facts, Own, Above, Dests]>;

export type Tagged<Base, Facts, Own, Above = undefined, Dests = DestsOf<Facts>> = Nameless<
  Base & { readonly '~chain'?: Tag<Base, Facts, Own, Above, Dests> }
>;

/** A parser after a chained call. Let it be inferred: its parameters are not part of the API. */
export type TypedParser<Base, Facts, Own extends Settings, Above = undefined, Dests = DestsOf<Facts>> = TypedMethods<
  Facts,
  Own[4]
> &
  Tagged<Base, Facts, Own, Above, Dests> & {
    // `ReturnType` reads the last signature.
    parseArgs(): Result<Facts, Own[4]>;
  };

type FirstTag<Self> = Tag<Self, never, UsualSettings, undefined, never>;

// A type that has none of an object type's keys does not extend it, even if they are all optional. For `any` this is
// `unknown`, which must not lead to `never`: an override of `argument` is compared with that.
type TagOf<Self> = Self extends { '~chain'?: infer Found } ? Found : FirstTag<Self>;

export type State<Self> =
  TagOf<Self> extends Tag<infer Base, infer Facts, infer Own extends Settings, infer Above, infer Dests>
    ? Tag<Base, Facts, Own, Above, Dests>
    : FirstTag<Self>;

export type FactsOf<Self> = State<Self>[1];

export type StyleOf<Self> = State<Self>[2][4];

export type Typed = { '~types': { isTyped: true } };

/** The type of a parser's result: `ArgsOf<typeof parser>`. */
export type ArgsOf<Parser> = Parser extends Typed ? Result<FactsOf<Parser>, StyleOf<Parser>> : Namespace;

type Continued<Base, Facts, Own extends Settings, Above, Dests> = '~types' extends keyof Base
  ? TypedParser<Base, Facts, Own, Above, Dests>
  : Tagged<Base, Facts, Own, Above, Dests>;

type Next<Self, Facts> = Continued<State<Self>[0], Facts, State<Self>[2], State<Self>[3], DestsOf<Facts>>;

// A chain with one more fact, or a union of them.
export type With<Self, New> = Added<State<Self>[0], FactsOf<Self>, State<Self>[2], State<Self>[3], State<Self>[4], New>;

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
    : [Facts, SettingsOf<Options>, IsImplied<SettingsOf<Options>[3]>] extends [never, UsualSettings, true]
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

type Kept<Facts, OnConflict, Names extends string[]> = OnConflict extends 'error'
  ? Facts
  : WithoutFlags<Facts, Names[number]>;

type Added<Base, Facts, Own extends Settings, Above, Dests, New> = Continued<
  Base,
  Facts | New,
  Own,
  Above,
  Dests | DestsOf<New>
>;

type WithArgument<Now, Names extends string[], Options> =
  Now extends Tag<infer Base, infer Facts, infer Own extends Settings, infer Above, infer Dests>
    ? Added<
        Base,
        Kept<Facts, Own[2], Names>,
        Own,
        Above,
        Dests,
        ArgumentFact<Kept<Facts, Own[2], Names>, Dests, Own, Names, Options>
      >
    : unknown;

/** A chain after `argument`. Let it be inferred. */
export type AfterArgument<Self, Names extends string[], Options> = Self extends unknown
  ? WithArgument<TagOf<Self>, Names, Options>
  : never;

/** A chain after `defaults`. Let it be inferred. */
export type AfterDefaults<Self, Values> = Self extends unknown
  ? Next<Self, WithDefaults<FactsOf<Self>, Values>>
  : never;

/** A chain after `group` or `exclusiveGroup`. Let it be inferred. */
export type AfterGroup<Self, Built> = Self extends unknown
  ? Next<Self, BuiltFacts<Built, FactsOf<Self> | Open>>
  : never;
