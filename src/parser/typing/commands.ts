// What a subcommand knows of the parsers above it, and what handlers get and give.
import type { Namespace } from '../../model/namespace';
import type { ArgumentParser } from '../argument-parser';
import type { BuiltFacts, FactsOf, Inherited, Next, State, Tagged, Typed } from './chain';
import type { About, Fact, Has, Open, Part } from './facts';
import type { IsAny, Nameless, Option, Suppress } from './option';
import type { Entered, Overlay, Own, Result } from './result';
import type { CaseKeys, DefaultCommandKeys, Settings, SettingsOf } from './settings';

// The values of a parser, on top of those of the parsers above it.
type Under<Above, Values> = Above extends { args: infer Args } ? Overlay<Args, Values> : Values;

// The compiler works out a member only when it is asked for, so a command without a handler costs nothing here.
type Deferred<Above, Facts, Name> = Nameless<{ args: Under<Above, Entered<Facts, Name>> }>;

// Only the facts that make values, since the compiler may walk through them at each step of this command's chain.
type Context<Parent, Name> = Deferred<
  State<Parent>[3],
  Exclude<FactsOf<Parent>, Fact<unknown, 'command' | 'gives' | 'flags', unknown>>,
  Name
>;

type AliasOf<Aliases> = Aliases extends readonly (infer Alias)[] ? Alias : never;

type NamesOf<Name, Options> = Name | AliasOf<Option<Options, 'aliases'>>;

// The parser of a new subcommand.
export type Below<Self, Name, Options> =
  IsAny<Options> extends true
    ? Tagged<ArgumentParser, Open, Settings, Context<Self, string>>
    : Tagged<
        ArgumentParser,
        Inherited<Option<Options, 'parents'>>,
        SettingsOf<Options, ['-', undefined, 'error', State<Self>[2][3]]>,
        Context<Self, NamesOf<Name, Options>>
      >;

/** The parameter of a function that builds a subcommand of `Parent`: `(push: Subcommand<typeof tool>) => …`. */
export type Subcommand<Parent extends ArgumentParser> = Below<Parent, string, Record<never, never>>;

type IsDetached<Built> = Built extends Typed ? (State<Built>[3] extends undefined ? true : false) : false;

// A function whose parameter is a plain `ArgumentParser` would infer `dry_run` where the parse gives `dryRun`.
export type InSameCase<Self, Options, Built> = [Option<Options, keyof CaseKeys, State<Self>[2][3]>] extends ['camel']
  ? true extends IsDetached<Built>
    ? 'under destCase, give the parameter the type Subcommand<typeof parent>'
    : unknown
  : unknown;

type AlwaysRunsCommand<Options> = Options extends { required: true }
  ? true
  : Options extends unknown
    ? undefined extends Option<Options, keyof DefaultCommandKeys>
      ? never
      : true
    : never;

export type AfterSubcommands<Self, Options, Dest = Option<Options, 'dest', Suppress>> = Next<
  Self,
  | FactsOf<Self>
  | Fact<Suppress, 'chooses', Dest>
  | (true extends AlwaysRunsCommand<Options> ? Fact<Suppress, 'required'> : never)
  | About<Dest, Fact<Dest, 'initial', undefined>>
>;

// A callback that has chained nothing may have used statements.
type CommandFacts<Built, Start> = [Built] extends [never]
  ? Start
  : [BuiltFacts<Built, never>] extends [never]
    ? Built extends Typed
      ? never
      : Start | Open
    : FactsOf<Built>;

// A command that the types cannot see into may have any handler.
type Handlers<Facts> =
  | Extract<Facts, Fact<Suppress, 'gives', unknown>>
  | (Has<Facts, Suppress, 'open'> extends true ? Fact<Suppress, 'gives', unknown> : never);

// `Built` is `never` for a subcommand without a callback.
export type AfterCommand<
  Self,
  Name,
  Options,
  Built,
  Facts = CommandFacts<Built, Inherited<Option<Options, 'parents'>>>,
> = Next<Self, FactsOf<Self> | Fact<Suppress, 'command', [NamesOf<Name, Options>, Result<Facts>]> | Handlers<Facts>>;

// Statement style has no facts to go by.
type IsInferred<Self> = Self extends Typed ? true : State<Self>[3] extends undefined ? false : true;

export type HandlerArgs<Self> = IsInferred<Self> extends true ? Under<State<Self>[3], Own<FactsOf<Self>>> : Namespace;

export type AfterHandler<Self, Outcome> =
  IsInferred<Self> extends true ? Next<Self, FactsOf<Self> | Fact<Suppress, 'gives', Awaited<Outcome>>> : Self;

// What `run` resolves to.
export type OutcomeOf<Facts> = [Handlers<Facts>] extends [never] ? unknown : Part<Handlers<Facts>, 'gives'>;
