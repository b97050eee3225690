// What handlers and their wrappers get and give.
import type { Namespace } from '../../model/namespace';
import type { FactsOf, State, StyleOf, Tagged, Typed, With } from './chain';
import type { Command, Under, WithLoaded } from './commands';
import type { Has, Note, ParserFact, ParserNotes, Part } from './facts';
import type { Entered, Own } from './result';

// Statement style has no facts to go by.
type IsInferred<Self> = Self extends Typed ? true : State<Self>[3] extends undefined ? false : true;

export type HandlerArgs<Self> =
  IsInferred<Self> extends true ? Under<State<Self>[3], Own<FactsOf<Self>, StyleOf<Self>>> : Namespace;

export type AfterHandler<Self, Outcome> =
  IsInferred<Self> extends true ? With<Self, ParserFact<'gives', Awaited<Outcome>>> : Self;

// A wrapper also runs for the subcommands that the chain has yet to add, so it knows neither their names nor results.
type WrapperArgs<Self, Facts = FactsOf<Self>> =
  IsInferred<Self> extends true
    ? Under<
        State<Self>[3],
        Entered<Facts, StyleOf<Self>, string | (Has<ParserNotes<Facts>, 'required'> extends true ? never : undefined)>
      >
    : Namespace;

export type Wrapper<Self> = <Inner>(args: WrapperArgs<Self>, next: () => Promise<Inner>) => unknown;

// A wrapper that can only give what `next` gave it.
type PassesOn = <Inner>(args: never, next: () => Promise<Inner>) => Promise<Inner>;

// At the start of a chain, a wrapper is noted without making an inferred parser of one in statement style.
type Noted<Self, Fact> =
  IsInferred<Self> extends true ? With<Self, Fact> : Tagged<State<Self>[0], FactsOf<Self> | Fact, State<Self>[2]>;

// Of the other wrappers, the first is the outermost, and has the last word.
export type AfterWrapper<Self, Wrap extends (...parameters: never) => unknown> = Wrap extends PassesOn
  ? Self
  : Noted<
      Self,
      Has<ParserNotes<FactsOf<Self>>, 'wraps'> extends true ? never : ParserFact<'wraps', Awaited<ReturnType<Wrap>>>
    >;

// A command that the types cannot see into may have any handler.
type Outcomes<Notes> =
  Has<Notes, 'wraps'> extends true
    ? Note<'gives', Part<Notes, 'wraps'>>
    : | Extract<Notes, Note<'gives', unknown>>
      | (Has<Notes, 'open'> extends true ? Note<'gives', unknown> : never)
      | OutcomesBelow<Part<Notes, 'command'>>;

type OutcomesBelow<Commands> =
  Commands extends Command<unknown, infer Facts, infer Own, infer Load>
    ? Outcomes<ParserNotes<WithLoaded<Facts, Own, Load>>>
    : never;

// What `run` resolves to.
export type OutcomeOf<Facts> = [Outcomes<ParserNotes<Facts>>] extends [never]
  ? unknown
  : Part<Outcomes<ParserNotes<Facts>>, 'gives'>;
