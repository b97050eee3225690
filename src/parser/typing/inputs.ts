// What `argvFor` takes: the keys of the parsers on the way to a command, as unparse/from-values/ reads them.
import type { Command, WithLoaded } from './commands';
import type { Respelt } from './dest';
import type { DestsOf, Fact, Has, Note, NotesOn, Open, ParserFact, ParserNotes, Part } from './facts';
import type { Suppress } from './option';
import type { ByDest, Flat, InStyle, ValueOf } from './result';

type Names<Commands> = Commands extends Command<infer Name, unknown, unknown, unknown> ? Name : never;

type FactsBelow<Commands, Name> =
  Commands extends Command<infer Known, infer Facts, infer Own, infer Load>
    ? [Name & Known] extends [never]
      ? never
      : WithLoaded<Facts, Own, Load>
    : never;

type Paths<Facts, Notes = ParserNotes<Facts>> =
  Has<Notes, 'open'> extends true ? readonly string[] : readonly [] | PathsThrough<Part<Notes, 'command'>>;

type PathsThrough<Commands> =
  Commands extends Command<infer Name extends string, infer Facts, infer Own, infer Load>
    ? readonly [Name, ...Paths<WithLoaded<Facts, Own, Load>>]
    : never;

// A list of names that the compiler knows has to lead to a command.
export type CheckedPath<Facts, Path extends readonly string[]> = unknown extends Facts
  ? Path
  : string extends Path[number]
    ? Path
    : Paths<Facts>;

// Where the path ends, the command is the one under the subcommands' dest, or else the default one.
type NextName<Notes, Path, Values, Dest = Part<Notes, 'chooses'>> = Path extends readonly [infer Name, ...unknown[]]
  ? Name
  : [NonNullable<Values[Dest & keyof Values]>] extends [never]
    ? Part<Notes, 'usual'>
    : NonNullable<Values[Dest & keyof Values]>;

type Rest<Path> = Path extends readonly [unknown, ...infer Others] ? Others : [];

// The facts of all the parsers on the way. The keys in a command's section are left to the call to check.
type OnTheWay<Facts, Path, Values, Notes = ParserNotes<Facts>, Name = NextName<Notes, Path, Values>> =
  | Exclude<Facts, ParserFact<'command', unknown>>
  | ([Name] extends [never]
      ? Has<Notes, 'required'> extends true
        ? ParserFact<'unnamed'>
        : never
      : [Name] extends [Names<Part<Notes, 'command'>>]
        ? | Fact<Part<Notes, 'chooses'>, Note<'value', Name>>
          | ([Values[Name & keyof Values] & object] extends [never]
              ? OnTheWay<FactsBelow<Part<Notes, 'command'>, Name>, Rest<Path>, Values>
              : Open)
        : string extends Name
          ? Open
          : Fact<Part<Notes, 'chooses'>, Note<'value', Names<Part<Notes, 'command'>>>>);

// A value, in which a word may stand for anything that is converted.
type OrWords<Value, Word> = Value extends readonly unknown[]
  ? Word | { readonly [At in keyof Value]: OrWords<Value[At], Word> }
  : Word | Value;

// What a parse in either style may leave.
type Held<Notes> = ValueOf<InStyle<Notes, 'node'>, 'python'>;

type Input<Notes, Word = Has<Notes, 'converts'> extends true ? string : never> =
  Has<Notes, 'entry'> extends true
    ? Held<Notes> | Record<string, OrWords<Part<Notes, 'entry'>, Word>>
    : OrWords<Held<Notes>, Word>;

type FlagKeys<Flag> = Flag extends `--${infer Name}` ? Flag | Respelt<Name> : never;

// `--model.depth` may also be written `model: { depth }`.
type Branch<Key> = Key extends `${infer Head}.${string}` ? Head : never;

// A flag that is also a dest counts as the dest.
type Inputs<Facts, Notes = Omit<ByDest<Facts>, Suppress>> = Flat<
  { [Dest in keyof Notes as Respelt<Dest>]?: Input<Notes[Dest]> | null | undefined } & {
    [
      One in Facts as One extends Fact<unknown, unknown, infer Flags>
        ? Exclude<FlagKeys<Flags>, Respelt<keyof Notes>>
        : never
    ]?:
      | (One extends Fact<unknown, infer Own, unknown>
          ? Has<Own, 'switch'> extends true
            ? Part<Own, 'switch'>
            : Input<Own>
          : never)
      | null
      | undefined;
  } & { [Head in Branch<keyof Notes>]?: object }
>;

type GivenKeys<Values> = keyof {
  [
    Key in keyof Values as unknown extends Values[Key]
      ? Key
      : [Values[Key] & (null | undefined)] extends [never]
        ? Key
        : never
  ]: 0;
};

// The required arguments that none of the keys stands for, under their dests.
type Missing<Facts, Keys> = {
  [
    One in Facts as One extends Fact<infer Dest extends string, infer Notes, infer Flags>
      ? [Has<Notes, 'required'>, Keys & (Respelt<Dest> | FlagKeys<Flags> | Branch<Dest>)] extends [true, never]
        ? Exclude<Dest, Suppress>
        : never
      : never
  ]: Input<NotesOn<Facts, DestsOf<One>>>;
};

type Verdict<
  Facts,
  Values,
  Known = Inputs<Facts>,
  Others = Exclude<keyof Values, keyof Known>,
  Unknown = Exclude<Others, '$schema' | '$comment' | '//'>,
> =
  ParserFact<'unnamed'> extends Facts
    ? { 'a command is required: name it in the second argument': never }
    : [Open extends Facts ? never : Unknown] extends [never]
      ? Flat<Missing<Facts, GivenKeys<Values>> & Known & { [Key in Others & PropertyKey]?: unknown }>
      : { [Key in keyof Values]?: Key extends Unknown ? `there is no key ${Key & string}` : unknown };

// Keys or commands that the compiler does not know are left to the call to check.
type Expected<Facts, Path extends readonly string[], Values> = string extends keyof Values | Path[number]
  ? object
  : Values extends unknown
    ? Verdict<OnTheWay<Facts, Path, Values>, Values>
    : never;

// The last branch is never taken. It is where `Values` is inferred.
export type CheckedValues<Facts, Path extends readonly string[], Values> = [Values] extends [unknown]
  ? unknown extends Facts
    ? object
    : Expected<Facts, Path, Values>
  : Values;
