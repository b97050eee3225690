// What `describe` gives. Programs store it, so format 1 only ever gains keys. A key with nothing to say is absent.
import type { Json } from './values';

/** A parser's whole definition, as `describe` gives it. */
export interface Description extends ParserDescription {
  /** The version of this layout. It rises only if a key is dropped or changes its meaning. */
  format: 1;
}

/** The program, or one of its subcommands. */
export interface ParserDescription {
  prog: string;
  /** On one line, unless the author wrote it. Without `usage: `. */
  usage?: string;
  description?: string;
  epilog?: string;
  examples?: { argv: string[]; help?: string }[];
  prefixChars: string;
  fromfilePrefixChars?: string;
  allowAbbrev: boolean;
  /** Absent for Python's. With `'node'`, flags take `=false`, and what is given replaces the default of a list or map. */
  style?: string;
  intermixed?: true;
  /** In definition order. A global option is listed only by the parser that defines it. */
  arguments: ArgumentDescription[];
  /** The sections of the help that the author has added. */
  groups?: { title?: string; description?: string }[];
  exclusiveGroups?: { required?: true }[];
  /** What `setDefaults` gives to dests that have no argument. */
  defaults?: Record<string, Json>;
  commands?: CommandDescription[];
}

/** An option, a positional, or the place of the subcommand's name. */
export interface ArgumentDescription {
  /** Empty for a positional. */
  flags: string[];
  dest?: string;
  /** A built-in action's name, `'boolean_optional'`, `'parsers'` for the subcommand's name, or `'custom'`. */
  action: string;
  /** Absent for one word. `'...'` is the rest of the line, `'--'` the words after `--`, and `'A...'` a subcommand's words. */
  nargs?: number | string;
  /** A built-in type's name, `'file'` for a `FileType`, or `'custom'`. Absent if it takes no words of its own. */
  type?: string;
  choices?: Json[];
  default?: Json;
  const?: Json;
  help?: string;
  metavar?: string | string[];
  /** What a `version` action prints. */
  version?: string;
  /** The variable that it reads. */
  env?: string;
  /** The variables that it reads, in order, if that one is not set. */
  envFallbacks?: string[];
  secret?: true | 'password';
  /** What separates the items in one word. */
  delimiter?: string;
  /** Whether the run reads or writes the files that it names. */
  role?: 'input' | 'output';
  /** Whether its sources add up. */
  merge?: true;
  complete?: 'directories' | 'function' | false | { extensions: string[] };
  requires?: string[];
  conflicts?: string[];
  /** An index into the parser's `groups`. */
  group?: number;
  /** An index into the parser's `exclusiveGroups`. */
  exclusiveGroup?: number;
  required?: true;
  global?: true;
  allowHyphenValues?: true;
  deprecated?: true;
  hidden?: true;
}

/** A subcommand. It has either `parser` or `sameAs`. */
export interface CommandDescription {
  name: string;
  aliases?: string[];
  help?: string;
  /** The heading that it is listed under. */
  group?: string;
  /** Whether it runs when no command is named. */
  default?: true;
  deprecated?: true;
  hidden?: true;
  parser?: ParserDescription;
  /** For a parser that has been described already: the names that lead there from the program. */
  sameAs?: string[];
}
