// Folds a chain's facts into the type of its result.
import type { Command, WithLoaded } from './commands';
import type { DestsOf, Fact, Has, Note, NotesIn, NotesOn, ParserNotes, Part, ValueFacts } from './facts';
import type { IsLiteral, Nameless, Suppress } from './option';
import type { Settings } from './settings';
import type { Declared, ItemOf, List } from './value';

// The `& unknown` has editors show the keys rather than this name.
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & unknown;

// The keys apart from an index signature.
type Named<Type> = keyof { [Key in keyof Type as string extends Key ? never : Key]: 0 };

type Beyond<Start, Value> = Start extends Value ? never : Start;

type EntryOf<Map> = unknown extends Map ? unknown : Map extends object ? Map[keyof Map] : never;

// What the arguments make of a dest. `Held` is what a list or map adds to.
type Stored<Notes, Held> = Nameless<
  | Part<Notes, 'value'>
  | (Has<Notes, 'item'> extends true ? List<Part<Notes, 'item'> | ItemOf<Held | Part<Notes, 'value'>>> : never)
  | (Has<Notes, 'entry'> extends true
      ? Record<string, Part<Notes, 'entry'> | EntryOf<Held | Part<Notes, 'value'>>>
      : never)
>;

type StartOf<Notes> = Nameless<
  | Part<Notes, 'initial'>
  | (Has<Notes, 'preset'> extends true
      ? Declared<Part<Notes, 'preset'>, Has<Notes, 'converts'> extends true ? Part<Notes, 'converts'> : undefined>
      : never)
>;

type GivenValue<Notes, Style> = [Style, Has<Notes, 'bare'>] extends ['node', false]
  ? Stored<Notes, never>
  : Stored<Notes, StartOf<Notes>>;

// Conditional, so that editors show the union rather than this name.
export type ValueOf<Notes, Style> = [Has<Notes, 'stored'>, Has<Notes, 'bare'>] extends [true, false]
  ? GivenValue<Notes, Style>
  : GivenValue<Notes, Style> | Beyond<StartOf<Notes>, GivenValue<Notes, Style>>;

// `--fast=false` stores the opposite of a boolean, else the default, or nothing where that is the constant itself.
type Undone<Const, Start> = Const extends boolean
  ? boolean
  : [Extract<Const, Start> | Extract<Start, Const>] extends [never]
    ? never
    : undefined;

// The notes that hold in a style. An option that can be turned off may be given and yet store nothing.
export type InStyle<Notes, Style> = ['node', true] extends [Style, Has<Notes, 'off'>]
  ? Exclude<Notes, Note<'stored'>> | Note<'value', Undone<Part<Notes, 'off'>, StartOf<Notes>>>
  : Notes;

// The notes of each dest.
export type ByDest<Facts> = {
  [One in Facts as DestsOf<One> & string]: NotesIn<One>;
};

type IsSure<Notes> = true extends Has<Notes, 'initial' | 'preset' | 'stored'> ? true : false;

type Values<Notes, Style, Always extends keyof Notes, IsOpen> = Flat<
  { [Dest in Always]: ValueOf<InStyle<Notes[Dest], Style>, Style> } & {
    [Dest in Exclude<keyof Notes, Always | Suppress>]?: ValueOf<InStyle<Notes[Dest], Style>, Style>;
  } & (IsOpen extends true ? Record<string, unknown> : unknown)
>;

type Sure<Notes, Style, Dest extends keyof Notes = keyof Notes> = Dest extends unknown
  ? IsSure<InStyle<Notes[Dest], Style>> extends true
    ? Dest
    : never
  : never;

export type Own<Facts, Style> =
  ByDest<Facts> extends infer Notes ? Values<Notes, Style, Sure<Notes, Style>, Has<ParserNotes<Facts>, 'open'>> : never;

type KeptValue<Kept, Key extends PropertyKey> = Kept extends Record<Key, infer Value> ? Value : never;

// Each key that `Top` has replaces the one below it, as a subcommand's values replace its parent's. `Kept` has the values
// that may stay all the same.
export type Overlay<Below, Top, Kept = never> = Top extends unknown
  ? Flat<
      {
        [Key in keyof Below as Key extends Named<Top> ? (Top extends Record<Key, unknown> ? never : Key) : Key]:
          Below[Key] | (Key extends Named<Top> ? Required<Top>[Key & keyof Top] : never);
      } & {
        [Key in keyof Top as Key extends Named<Below> ? (Top extends Record<Key, unknown> ? Key : never) : Key]:
          Top[Key] | KeptValue<Kept, Key>;
      }
    >
  : never;

// The words after `--` and the leftovers are stored once the subcommand has run.
type StoredLast<Facts, Style, All = Facts> =
  Facts extends Fact<infer Dest extends string, infer Notes, unknown>
    ? Has<Notes, 'last'> extends true
      ? Record<Dest, ValueOf<NotesOn<All, Dest>, Style>>
      : never
    : never;

// A parser's values once a subcommand has been named.
export type Entered<Facts, Style, Name, Dest = Part<ParserNotes<Facts>, 'chooses'>> = [Dest] extends [Suppress]
  ? Own<Facts, Style>
  : IsLiteral<Dest> extends true
    ? Overlay<Own<Facts, Style>, Record<Dest & string, Name>, Keeps<Facts, Style, Name>>
    : Own<Facts, Style>;

// What a parser may have been given, if its style keeps that from a subcommand's defaults.
export type Keeps<Facts, Style, Name> = 'node' extends Style
  ? StoredLast<Facts, Style> | GivenValues<ByDest<Facts>, Style> | Naming<Part<ParserNotes<Facts>, 'chooses'>, Name>
  : StoredLast<Facts, Style>;

type Naming<Dest, Name> =
  IsLiteral<Dest> extends true ? (Dest extends Suppress ? never : Record<Dest & string, Name>) : never;

type GivenValues<Notes, Style> = Flat<{
  [Dest in Exclude<keyof Notes, Suppress>]: Has<Notes[Dest], 'off'> extends true
    ? ValueOf<InStyle<Notes[Dest], Style>, Style>
    : GivenValue<Notes[Dest], Style>;
}>;

type Branch<Facts, Style, Commands> =
  Commands extends Command<infer Name, infer Inner, infer Own extends Settings, infer Load>
    ? Overlay<Entered<Facts, Style, Name>, Result<WithLoaded<Inner, Own, Load>, Own[4]>, Keeps<Facts, Style, Name>>
    : never;

export type Result<Facts, Style> =
  Has<ParserNotes<Facts>, 'command'> extends false
    ? Own<Facts, Style>
    : | Branch<ValueFacts<Facts>, Style, Part<ParserNotes<Facts>, 'command'>>
      | (Has<ParserNotes<Facts>, 'required'> extends true ? never : Own<ValueFacts<Facts>, Style>);

// An object that was parsed into. What it held stays unless an argument replaces it.
export type Filled<Target, Args> = Args extends unknown
  ? [Named<Target> & Named<Args>] extends [never]
    ? Target & Args
    : Flat<
        Omit<Target, Named<Args>> & {
          [Key in keyof Args]: Args[Key] | (Key extends Named<Target> ? Target[Key & keyof Target] : never);
        }
      >
  : never;
