export type { ActionClass, Occurrence, UnparseContext } from './model/actions/action';
export type { ActionOptions, ArgumentOptions, ArgumentType } from './model/actions/options';
export * from './compat/classes';
export { quoteArgIfNecessary, ReverseArgumentParser } from './compat/reverse-argparse';
export { type Nargs, ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './support/constants';
export { UnparseError } from './support/errors';
export type { HelpFormatterOptions } from './help/formatter';
export type { Writable } from './support/host';
export type { ActionsContainer } from './parser/container';
export type { ArgumentGroup, MutuallyExclusiveGroup } from './parser/groups';
export type {
  ArgumentGroupOptions,
  ArgumentParserClass,
  ArgumentParserOptions,
  MutuallyExclusiveGroupOptions,
  ParseResult,
  RunResult,
  SubArgumentParserOptions,
  SubparserOptions,
} from './parser/options';
export type { Question, RunOptions } from './parse/ask/question';
export type { SavedRun } from './record/saved-run';
export type { ValueSource } from './parse/provenance';
export type { ArgsOf, TypedParser } from './parser/typing/chain';
export type { Subcommand } from './parser/typing/commands';
export type { AfterArgument, AfterDefaults, AfterGroup, InsideGroup } from './parser/typing/chain';
export type { InvocationOptions, UnparseOptions } from './unparse/options';
export type { FileTypeOptions } from './values/file-type';

// The names of types in npm argparse and @types/argparse.
export type { SubParsersAction as SubParser, SubParsersAction as SubparsersAction } from './model/actions/subparsers';
export type {
  ActionConstructor,
  ActionConstructorOptions,
  ArgumentErrorConstructor,
  ArgumentParserConstructor,
  ArgumentTypeErrorConstructor,
  BooleanOptionalActionConstructor,
  FileTypeConstructor,
  FileTypeResult,
  HelpFormatterClass,
  HelpFormatterConstructor,
  NamespaceConstructor,
} from './compat/constructors';
export type { FormatterClass as HelpFormatterFactory } from './parser/options';

// A program that exports an inferred parser, action or result needs a name for the class itself in its declarations.
// The compiler does not use the aliases in compat/classes.ts for that.
export type { Action as ActionInstance } from './model/actions/action';
export type { Namespace as NamespaceInstance } from './model/namespace';
export type { ArgumentParser as ArgumentParserInstance } from './parser/argument-parser';
