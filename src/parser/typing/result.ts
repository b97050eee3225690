// Folds a chain's facts into the type of its result.
import type { Fact, Has, Part } from './facts';
import type { IsLiteral, Suppress } from './option';
import type { Declared, ItemOf } from './value';

// The `& unknown` has editors show the keys rather than this name.
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & unknown;

// The keys apart from an index signature.
type Named<Type> = keyof { [Key in keyof Type as string extends Key ? never : Key]: 0 };

type Beyond<Start, Value> = Start extends Value ? never : Start;

type EntryOf<Map> = unknown extends Map ? unknown : Map extends object ? Map[keyof Map] : never;

// Conditional, so that editors show the union rather than this name.
type ValueOf<
  Facts,
  Dest,
  Start =
    | Part<Facts, 'initial'>
    | Declared<Part<Facts, 'preset'>, Has<Facts, Dest, 'type'> extends true ? Part<Facts, 'type'> : undefined>,
  Value =
    | Part<Facts, 'value'>
    | (Has<Facts, Dest, 'item'> extends true ? (Part<Facts, 'item'> | ItemOf<Start | Part<Facts, 'value'>>)[] : never)
    | (Has<Facts, Dest, 'entry'> extends true
        ? Record<string, Part<Facts, 'entry'> | EntryOf<Start | Part<Facts, 'value'>>>
        : never),
> = Has<Facts, Dest, 'required'> extends true ? Value : Value | Beyond<Start, Value>;

type ByDest<Facts> = {
  [
    One in Facts as One extends Fact<infer Dest extends string, unknown, unknown> ? Exclude<Dest, Suppress> : never
  ]: One;
};

type Sure<Facts> = Facts extends Fact<infer Dest, 'initial' | 'preset' | 'required', unknown> ? Dest : never;

export type Own<Facts, Groups = ByDest<Facts>, Always = Sure<Facts>> = Flat<
  { [Dest in keyof Groups & Always]: ValueOf<Groups[Dest], Dest> } & {
    [Dest in Exclude<keyof Groups, Always>]?: ValueOf<Groups[Dest], Dest>;
  } & (Has<Facts, Suppress, 'open'> extends true ? Record<string, unknown> : unknown)
>;

// Each key that `Top` has replaces the one below it, as a subcommand's values replace its parent's.
export type Overlay<Below, Top> = Top extends unknown
  ? Flat<
      {
        [Key in keyof Below as Key extends Named<Top> ? (Top extends Record<Key, unknown> ? never : Key) : Key]:
          Below[Key] | (Key extends Named<Top> ? Required<Top>[Key & keyof Top] : never);
      } & {
        [
          Key in keyof Top as Key extends Named<Below> ? (Top extends Record<Key, unknown> ? Key : never) : Key
        ]: Top[Key];
      }
    >
  : never;

// A parser's values once a subcommand has been named.
export type Entered<Facts, Name, Dest = Part<Facts, 'chooses'>> = [Dest] extends [Suppress]
  ? Own<Facts>
  : IsLiteral<Dest> extends true
    ? Overlay<Own<Facts>, Record<Dest & string, Name>>
    : Own<Facts>;

type Branch<Facts, Command> = Command extends [infer Name, infer Args] ? Overlay<Entered<Facts, Name>, Args> : never;

export type Result<Facts, Command = Part<Facts, 'command'>> = [Command] extends [never]
  ? Own<Facts>
  : Branch<Facts, Command> | (Has<Facts, Suppress, 'required'> extends true ? never : Own<Facts>);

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
