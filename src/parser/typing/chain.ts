// A chain's type is the parser's own class and a tag that exists only in the types. So a typed parser fits wherever
// its class does, and a subclass keeps its methods.
import type { Namespace } from '../../model/namespace';
import type { ParseResult } from '../options';
import type { DestOf } from './dest';
import type { About, ArgumentFacts, Concerning, Fact, Open, WithDefaults, WithoutFlags } from './facts';
import type { IsAny, Option, Suppress } from './option';
import type { Filled, Result } from './result';
import type { Settings, SettingsOf, UsualSettings } from './settings';

export type Argv = readonly string[] | undefined;

interface Parse<Facts> {
  (argv?: Argv, namespace?: undefined): Result<Facts>;
  <Target extends object>(argv: Argv, namespace: Target): Filled<Target, Result<Facts>>;
}

interface ParseKnown<Facts> {
  (argv?: Argv, namespace?: undefined): [Result<Facts>, string[]];
  <Target extends object>(argv: Argv, namespace: Target): [Filled<Target, Result<Facts>>, string[]];
}

// These come before the class's own signatures, which still serve `parseArgs<Args>()`.
export interface TypedMethods<Facts> {
  readonly '~types': { args: Result<Facts>; isTyped: true };
  parseArgs: Parse<Facts>;
  parseKnownArgs: ParseKnown<Facts>;
  parseIntermixedArgs: Parse<Facts>;
  parseKnownIntermixedArgs: ParseKnown<Facts>;
  tryParse(argv?: Argv): ParseResult<Result<Facts>>;
}

type Tagged<Base, Facts, Own> = Base & { readonly '~chain'?: [Base, Facts, Own] };

/** A parser after a chained call. Let it be inferred: its parameters are not part of the API. */
export type TypedParser<Base, Facts, Own> = TypedMethods<Facts> &
  Tagged<Base, Facts, Own> & {
    // `ReturnType` reads the last signature.
    parseArgs(): Result<Facts>;
  };

type State<Self> = '~chain' extends keyof Self
  ? Self extends { '~chain'?: [infer Base, infer Facts, infer Own extends Settings] }
    ? [Base, Facts, Own]
    : never
  : [Self, never, UsualSettings];

type FactsOf<Self> = State<Self>[1];

type Typed = { '~types': { isTyped: true } };

/** The type of a parser's result: `ArgsOf<typeof parser>`. */
export type ArgsOf<Parser> = Parser extends Typed ? Result<FactsOf<Parser>> : Namespace;

type Next<Self, Facts> = '~types' extends keyof Self
  ? TypedParser<State<Self>[0], Facts, State<Self>[2]>
  : Tagged<State<Self>[0], Facts, State<Self>[2]>;

type ParentFacts<Parent> = Parent extends Typed ? FactsOf<Parent> : Open;

type Inherited<Parents> = Parents extends readonly unknown[]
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

// A new group, which sees its parser's facts and settings.
export type Inside<Self, Group, Options> = Tagged<Group, FactsOf<Self>, SettingsOf<Options, State<Self>[2]>>;

// The facts after a callback, which the types see only if it returns its chain.
type BuiltFacts<Built, Otherwise> =
  IsAny<Built> extends true ? Otherwise : '~chain' extends keyof Built ? FactsOf<Built> : Otherwise;

type Added<
  Before,
  Own extends Settings,
  Names extends string[],
  Options,
  Facts = Own[2] extends 'error' ? Before : WithoutFlags<Before, Names[number]>,
> = Options extends unknown
  ? DestOf<Names, Option<Options, 'dest'>, Own[0]> extends infer Dest
    ? Facts | ArgumentFacts<Concerning<Facts, Dest>, Own, Dest, Names, Options>
    : never
  : never;

export type AfterArgument<Self, Names extends string[], Options> = Next<
  Self,
  IsAny<Options> extends true ? FactsOf<Self> | Open : Added<FactsOf<Self>, State<Self>[2], Names, Options>
>;

export type AfterDefaults<Self, Values> = Next<Self, WithDefaults<FactsOf<Self>, Values>>;

export type AfterGroup<Self, Built> = Next<Self, BuiltFacts<Built, FactsOf<Self> | Open>>;

export type AfterSubcommands<Self, Options, Dest = Option<Options, 'dest', Suppress>> = Next<
  Self,
  FactsOf<Self> | Fact<Suppress, 'commands', Options> | About<Dest, Fact<Dest, 'initial', undefined>>
>;

type AliasOf<Aliases> = Aliases extends readonly (infer Alias)[] ? Alias : never;

// `Built` is `never` for a subcommand without a callback.
export type AfterCommand<Self, Name, Options, Built, Facts = Inherited<Option<Options, 'parents'>>> = Next<
  Self,
  | FactsOf<Self>
  | Fact<
      Suppress,
      'command',
      [
        Name | AliasOf<Option<Options, 'aliases'>>,
        Result<[Built] extends [never] ? Facts : BuiltFacts<Built, Facts | Open>>,
      ]
    >
>;
