export type { ActionClass, Occurrence, UnparseContext } from './actions/action';
export type { ActionOptions, ArgumentOptions, ArgumentType } from './actions/options';
export * from './compat/classes';
export { quoteArgIfNecessary, ReverseArgumentParser } from './compat/reverse-argparse';
export { type Nargs, ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './constants';
export { UnparseError } from './errors';
export type { HelpFormatterOptions } from './help/formatter';
export type { Writable } from './host';
export type { ActionsContainer } from './parser/container';
export type { ArgumentGroup, MutuallyExclusiveGroup } from './parser/groups';
export type {
  ArgumentGroupOptions,
  ArgumentParserClass,
  ArgumentParserOptions,
  MutuallyExclusiveGroupOptions,
  ParseResult,
  SubArgumentParserOptions,
  SubparserOptions,
} from './parser/options';
export type { ValueSource } from './provenance';
export type { InvocationOptions, UnparseOptions } from './unparse/options';
export type { FileTypeOptions } from './values/file-type';
