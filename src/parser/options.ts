import type { HelpFormatter, HelpFormatterOptions } from '../help/formatter';
import type { ActionClass } from '../model/actions/action';
import type { Example } from '../model/example';
import type { Namespace } from '../model/namespace';
import type { ArgumentParser } from './argument-parser';

/** A formatter class, or a function that makes a formatter. */
export type FormatterClass =
  (new (options: HelpFormatterOptions) => HelpFormatter) | ((options: HelpFormatterOptions) => HelpFormatter);

/** A class that can stand in for `ArgumentParser`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a subclass may take options of its own
export type ArgumentParserClass = new (options?: any) => ArgumentParser;

/** What a parser and its groups have in common. A group inherits what it is not given. */
export interface ContainerOptions {
  /** The text before the arguments in help. */
  description?: string;
  /** The characters that start a flag. The default is `'-'`. */
  prefixChars?: string;
  /** The default of arguments that have none. */
  argumentDefault?: unknown;
  /** `'error'` refuses a flag that exists already; `'resolve'` takes it from the earlier argument. */
  conflictHandler?: string;
}

/** The options of `new ArgumentParser()`. */
export interface ArgumentParserOptions extends ContainerOptions {
  /** The program's name. The default is the script's file name. */
  prog?: string;
  /** Replaces the generated usage line. */
  usage?: string;
  /** The text after the arguments in help. */
  epilog?: string;
  /** Parsers whose arguments this one has too. */
  parents?: readonly ArgumentParser[];
  /** What lays out the help. */
  formatterClass?: FormatterClass;
  /** The characters that mark a word as a file of more words, usually `'@'`. */
  fromfilePrefixChars?: string;
  /** Whether to add `-h` and `--help`. The default is true. */
  addHelp?: boolean;
  /** Whether an unambiguous start of a flag will do. The default is true. */
  allowAbbrev?: boolean;
  /** With false, a user's mistake throws `ArgumentError`. */
  exitOnError?: boolean;
  /** Suggests the likely choice or flag after a slip. */
  suggestOnError?: boolean;
  /** Whether help may be coloured on a terminal. The default is true. */
  color?: boolean;
  /** Has every option read a variable: with `'APP'`, `--max-jobs` reads `APP_MAX_JOBS`. Subcommands inherit it. */
  envPrefix?: string;
  /** Command lines to show in help and generated pages. */
  examples?: readonly Example[];
  /** With `'camel'`, `--dry-run` gives `dryRun` and not `dry_run`. Subcommands inherit it. */
  destCase?: 'snake' | 'camel';
  /** Lets options stand between the words of its positionals. */
  intermixed?: boolean;
  /** With `'node'`, the parser and its subcommands have the habits of Node's tools. Other options win over it. */
  style?: 'python' | 'node';
}

/** The options of `addArgumentGroup`. */
export interface ArgumentGroupOptions extends ContainerOptions {
  /** The heading in help. */
  title?: string;
}

/** The options of `addMutuallyExclusiveGroup`. */
export interface MutuallyExclusiveGroupOptions {
  /** Whether one of the arguments must be given. */
  required?: boolean;
}

/** The options of `addSubparsers`. */
export interface SubparserOptions {
  /** Gives the subcommands a section of their own in help. */
  title?: string;
  /** The text under that title. */
  description?: string;
  /** What comes before a subcommand's name in its usage line. */
  prog?: string;
  /** The class of the subcommands' parsers. The default is the parent's. */
  parserClass?: ArgumentParserClass;
  /** A replacement for `SubParsersAction`. */
  action?: string | ActionClass;
  /** The key under which the subcommand's name is stored. */
  dest?: string;
  /** Whether a subcommand must be given. */
  required?: boolean;
  /** The description in help. */
  help?: string;
  /** Stands for the list of names in help. */
  metavar?: string;
  /** The subcommand that runs when none is named. */
  defaultCommand?: string;
  /** Adds a `help` subcommand: `tool help a b` prints the help of `tool a b`. */
  helpCommand?: boolean;
}

/** The options of `addParser`. */
export interface SubArgumentParserOptions extends ArgumentParserOptions {
  /** Other names for the subcommand. */
  aliases?: readonly string[];
  /** Its line in the parent's help. */
  help?: string;
  /** Prints a warning when the subcommand is used. */
  deprecated?: boolean;
  /** The heading that it is listed under, in help and generated pages. */
  group?: string;
  /** `() => import('./deploy.js')`, whose default export builds the command. Called when a line reaches it. */
  load?: () => unknown;
}

/** What `tryParse` returns: the values, or what the program would have printed and its exit status. */
export type ParseResult<Args = Namespace> =
  { ok: true; args: Args } | { ok: false; status: number; stdout: string; stderr: string };

/** What `tryRun` gives: the handler's result, or what the parser would have printed and the exit status. */
export type RunResult<Outcome = unknown> = { ok: true; result: Outcome } | Exclude<ParseResult, { ok: true }>;
