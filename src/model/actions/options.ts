import type { Nargs } from '../../support/constants';
import type { BuiltinTypes } from '../../values/builtin-types';
import type { StandardSchema } from '../../values/standard-schema';
import type { Completion } from '../completion';
import type { ActionClass } from './action';

/* eslint-disable @typescript-eslint/no-explicit-any -- values are whatever the author's converters make */

/** A built-in type's name, a registered name, a function or class that takes the word, a `FileType`, or a schema. */
export type ArgumentType =
  keyof BuiltinTypes | (string & {}) | ((word: string) => unknown) | (new (word: string) => unknown) | StandardSchema;

// Listed so that editors offer them.
type BuiltinAction =
  | `store${'' | '_const' | '_true' | '_false'}`
  | `append${'' | '_const'}`
  | 'extend'
  | 'count'
  | 'map'
  | 'leftovers'
  | 'help'
  | 'version'
  | 'invocation'
  | 'config'
  | 'replay';

/** The options of `addArgument`. */
export interface ArgumentOptions {
  /** What to do with the argument: a built-in or registered name, or a class. The default is `'store'`. */
  action?: BuiltinAction | (string & {}) | ActionClass;
  /** How many words it takes. */
  nargs?: Nargs;
  /** What `store_const` and `append_const` store, and the value of an option with `nargs: '?'` that has no word. */
  const?: any;
  /** The value when the argument is not given. A string goes through `type`. */
  default?: any;
  /** What converts each word. */
  type?: ArgumentType;
  /** The values that are allowed, after conversion: any iterable, or the keys of a Map or object. */
  choices?: string | object;
  /** Whether an option must be given. */
  required?: boolean;
  /** The description in help, where `%(default)s` and the like are filled in. `SUPPRESS` hides the argument. */
  help?: string;
  /** The name of the value in help, or of each value. */
  metavar?: string | readonly string[];
  /** The key in the namespace. The default comes from the first long flag. */
  dest?: string;
  /** Prints a warning when the argument is used. */
  deprecated?: boolean;
  /** What the `version` action prints. */
  version?: string;
  /** The inverse of `type`: the word that gives a value. */
  format?: (value: any) => string;
  /** Lets an option take a value that starts with a prefix character. */
  allowHyphenValues?: boolean;
  /**
   * The variable to read when the argument is not typed, or several, of which the first that is set counts.
   * `false` opts out of the parser's `envPrefix`.
   */
  env?: string | readonly string[] | false;
  /** Masks the value wherever the library shows it. `'password'` masks only the password inside a URL. */
  secret?: boolean | 'password';
  /** How the `config` action reads a file that is not JSON. */
  load?: (text: string, path: string) => unknown;
  /** What a relative path in a config file is relative to: the working directory, or with `'file'` that file. */
  relativePaths?: 'cwd' | 'file';
  /** Accepts the option before and after subcommands, at any depth, as one value. */
  global?: boolean;
  /** Dests that must be given whenever this argument is. */
  requires?: readonly string[];
  /** Dests that must not be given when this argument is. */
  conflicts?: readonly string[];
  /** What a shell offers for the value. */
  complete?: Completion;
  /** Says that the words name files or folders which the run reads or writes. Without a `type`, it implies `'path'`. */
  role?: 'input' | 'output';
  /** Has the sources of a list or map add up: a config file or saved run, then a variable, then the command line. */
  merge?: boolean;
  /** Splits each word into the items of a list: with `','`, `--ext js,ts` gives two. */
  delimiter?: string;
  /** For the `replay` action, the project's folder. Paths inside the saved one are taken inside this one. */
  root?: string;
}

/** What an action's constructor gets: the options of `addArgument`, with the flags and the dest filled in. */
export interface ActionOptions extends Omit<ArgumentOptions, 'action'> {
  /** The flags; empty for a positional. */
  optionStrings: string[];
  /** The key in the namespace. */
  dest: string;
}
