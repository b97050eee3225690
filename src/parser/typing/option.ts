// Reads the type of an options object. In this folder, `//` comments keep the notes out of the declarations.
import type { SUPPRESS } from '../../support/constants';

export type Suppress = typeof SUPPRESS;

// The type without the name of its alias. A program that exports a parser spells out these types in its own
// declarations, where it could not import such a name.
export type Nameless<Type> = [Type][0];

// An object with no keys, as `{}` would be if it did not also mean "anything".
export type Empty = Nameless<Record<never, never>>;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

// The type of one option, with `Absent` for as far as it may be left out. `Key` may list several spellings.
export type Option<Options, Key, Absent = undefined> = [Key & keyof Options] extends [never]
  ? Absent
  : Options[Key & keyof Options] | (Empty extends Pick<Options, Key & keyof Options> ? Absent : never);

// Whether a string's type tells exactly which string it is.
export type IsLiteral<Text, Whole = Text> = Text extends string
  ? Empty extends Record<Text, 0>
    ? false
    : [Whole] extends [Text]
      ? true
      : false
  : false;
