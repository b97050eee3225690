// The classes as they are exported: they take either spelling and Python's positional parameters, with or without `new`.
import type { Readable, Writable } from 'node:stream';
import { Action as CoreAction } from '../model/actions/action';
import * as append from '../model/actions/append';
import * as booleanOptional from '../model/actions/boolean-optional';
import * as config from '../model/actions/config';
import * as control from '../model/actions/control';
import * as count from '../model/actions/count';
import * as map from '../model/actions/map';
import * as replay from '../model/actions/replay';
import type { ArgumentOptions } from '../model/actions/options';
import * as store from '../model/actions/store';
import * as subparsers from '../model/actions/subparsers';
import { ArgumentError as CoreArgumentError } from '../model/argument-error';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { ArgumentTypeError as CoreArgumentTypeError } from '../support/errors';
import * as formatter from '../help/formatter';
import { Namespace as CoreNamespace } from '../model/namespace';
import { ArgumentParser as CoreArgumentParser } from '../parser/argument-parser';
import { FileType as CoreFileType } from '../values/file-type';
import type {
  ActionConstructor,
  ArgumentErrorConstructor,
  ArgumentParserConstructor,
  ArgumentTypeErrorConstructor,
  Builtin,
  Callable,
  FileTypeConstructor,
  FileTypeOf,
  HelpFormatterConstructor,
  NamespaceConstructor,
} from './constructors';
import { callable } from './face';
import './member-types';
import { ACTION_KEYS, FORMATTER_KEYS, PARSER_KEYS } from './members';
import { type Adapter, keywords } from './spelling';

const parserOptions = keywords(
  [
    ...['prog', 'usage', 'description', 'epilog', 'parents', 'formatterClass', 'prefixChars'],
    ...['fromfilePrefixChars', 'argumentDefault', 'conflictHandler', 'addHelp', 'allowAbbrev', 'exitOnError'],
  ],
  PARSER_KEYS,
);
const formatterOptions = keywords(['prog', 'indentIncrement', 'maxHelpPosition', 'width'], FORMATTER_KEYS);
const actionOptions = keywords(
  [
    'optionStrings',
    'dest',
    'nargs',
    'const',
    'default',
    'type',
    'choices',
    'required',
    'help',
    'metavar',
    'deprecated',
  ],
  ACTION_KEYS,
);
const nodeFileOptions = keywords([
  'flags',
  'encoding',
  'mode',
  'autoClose',
  'emitClose',
  'start',
  'end',
  'highWaterMark',
  'fs',
]);
const pythonFileOptions = keywords(['flags', 'bufsize', 'encoding', 'errors']);

/** Python's second parameter is a buffer size, and Node's an encoding. Python's `errors` means nothing to a stream. */
const fileOptions: Adapter = (args) => {
  const [given] = (typeof args[1] === 'number' ? pythonFileOptions : nodeFileOptions)(args);
  const { bufsize, errors: _ignored, ...options } = given as Record<string, unknown>;
  return [Number(bufsize) > 1 ? { highWaterMark: bufsize, ...options } : options];
};

/** Programs call a FileType as a function, to open a file of their own choosing. */
function asFunction(fileType: CoreFileType): object {
  const open = (path: string): unknown => (open as unknown as CoreFileType).call(path);
  return Object.setPrototypeOf(Object.assign(open, fileType), Object.getPrototypeOf(fileType) as object) as object;
}

/** The constants, where version 1 of npm argparse has them. */
export const Const = { EOL: '\n', SUPPRESS, OPTIONAL, ZERO_OR_MORE, ONE_OR_MORE, PARSER, REMAINDER } as const;

/** Defines a command line, parses it, and gives back the line that repeats the run. */
export const ArgumentParser: ArgumentParserConstructor = callable('ArgumentParser', CoreArgumentParser, parserOptions);
export type ArgumentParser = CoreArgumentParser;
/** The result of a parse: one own property for each dest, and nothing else. */
export const Namespace: NamespaceConstructor = callable('Namespace', CoreNamespace);
export type Namespace = CoreNamespace;
/** A `type` that opens a file as a Node stream, once the whole parse has succeeded. */
export const FileType: FileTypeConstructor = callable('FileType', CoreFileType, fileOptions, asFunction);
export type FileType<Stream = Readable | Writable> = FileTypeOf<Stream>;
/** A mistake in the use of an argument. */
export const ArgumentError: ArgumentErrorConstructor = callable('ArgumentError', CoreArgumentError);
export type ArgumentError = CoreArgumentError;
/** Throw it from a converter to choose the message that the user sees. */
export const ArgumentTypeError: ArgumentTypeErrorConstructor = callable('ArgumentTypeError', CoreArgumentTypeError);
export type ArgumentTypeError = CoreArgumentTypeError;
/** What an argument does when it is given. Subclass it and define `call` for behaviour of your own. */
export const Action: ActionConstructor = callable('Action', CoreAction, actionOptions);
export type Action = CoreAction;
/** `action: 'store'`: stores the value. */
export const StoreAction: Builtin<'store'> = callable('StoreAction', store.StoreAction, actionOptions);
export type StoreAction = Action;
/** `action: 'store_const'`: a flag that stores `const`. */
export const StoreConstAction: Builtin<'store_const'> = callable(
  'StoreConstAction',
  store.StoreConstAction,
  actionOptions,
);
export type StoreConstAction = Action;
/** `action: 'store_true'`: a flag that stores `true`. */
export const StoreTrueAction: Builtin<'store_true'> = callable('StoreTrueAction', store.StoreTrueAction, actionOptions);
export type StoreTrueAction = Action;
/** `action: 'store_false'`: a flag that stores `false`. */
export const StoreFalseAction: Builtin<'store_false'> = callable(
  'StoreFalseAction',
  store.StoreFalseAction,
  actionOptions,
);
export type StoreFalseAction = Action;
/** `action: 'append'`: adds each value to a list. */
export const AppendAction: Builtin<'append'> = callable('AppendAction', append.AppendAction, actionOptions);
export type AppendAction = Action;
/** `action: 'append_const'`: a flag that adds `const` to a list. */
export const AppendConstAction: Builtin<'append_const'> = callable(
  'AppendConstAction',
  append.AppendConstAction,
  actionOptions,
);
export type AppendConstAction = Action;
/** `action: 'extend'`: adds several values to one flat list. */
export const ExtendAction: Builtin<'extend'> = callable('ExtendAction', append.ExtendAction, actionOptions);
export type ExtendAction = Action;
/** `action: 'count'`: a flag that adds one each time. */
export const CountAction: Builtin<'count'> = callable('CountAction', count.CountAction, actionOptions);
export type CountAction = Action;
/** `action: 'map'`: gathers `KEY=VALUE` words into an object. */
export const MapAction: Builtin<'map'> = callable('MapAction', map.MapAction, actionOptions);
export type MapAction = Action;
/** `action: 'replay'`: names a saved run to repeat. */
export const ReplayAction: Builtin<'replay'> = callable('ReplayAction', replay.ReplayAction, actionOptions);
export type ReplayAction = Action;
/** A pair of flags, such as `--color` and `--no-color`. */
export const BooleanOptionalAction: Builtin<'boolean_optional'> = callable(
  'BooleanOptionalAction',
  booleanOptional.BooleanOptionalAction,
  actionOptions,
);
export type BooleanOptionalAction = Action;
/** `action: 'help'`: prints the help and exits. */
export const HelpAction: Builtin<'help'> = callable('HelpAction', control.HelpAction, actionOptions);
export type HelpAction = Action;
/** `action: 'version'`: prints `version` and exits. */
export const VersionAction: Builtin<'version', VersionAction> = callable(
  'VersionAction',
  control.VersionAction,
  actionOptions,
);
export type VersionAction = Action & { version: string | undefined };
/** `action: 'invocation'`: prints the effective line and exits. */
export const InvocationAction: Builtin<'invocation'> = callable(
  'InvocationAction',
  control.InvocationAction,
  actionOptions,
);
export type InvocationAction = Action;
/** `action: 'config'`: names a file of values for the other arguments. */
export const ConfigAction: Builtin<'config', ConfigAction> = callable(
  'ConfigAction',
  config.ConfigAction,
  actionOptions,
);
export type ConfigAction = Action & Pick<ArgumentOptions, 'load'>;
/** The subcommands of a parser, as `addSubparsers` returns them. */
export const SubParsersAction: Callable<[options: subparsers.SubParsersActionOptions], SubParsersAction> = callable(
  'SubParsersAction',
  subparsers.SubParsersAction,
  actionOptions,
);
export type SubParsersAction = subparsers.SubParsersAction;
/** Lays out usage and help. */
export const HelpFormatter: HelpFormatterConstructor = callable(
  'HelpFormatter',
  formatter.HelpFormatter,
  formatterOptions,
);
export type HelpFormatter = formatter.HelpFormatter;
/** Keeps the line breaks of the description and epilog. */
export const RawDescriptionHelpFormatter: HelpFormatterConstructor = callable(
  'RawDescriptionHelpFormatter',
  formatter.RawDescriptionHelpFormatter,
  formatterOptions,
);
export type RawDescriptionHelpFormatter = HelpFormatter;
/** Keeps the line breaks of all help text. */
export const RawTextHelpFormatter: HelpFormatterConstructor = callable(
  'RawTextHelpFormatter',
  formatter.RawTextHelpFormatter,
  formatterOptions,
);
export type RawTextHelpFormatter = HelpFormatter;
/** Adds each argument's default to its help. */
export const ArgumentDefaultsHelpFormatter: HelpFormatterConstructor = callable(
  'ArgumentDefaultsHelpFormatter',
  formatter.ArgumentDefaultsHelpFormatter,
  formatterOptions,
);
export type ArgumentDefaultsHelpFormatter = HelpFormatter;
/** Names each value after its type. */
export const MetavarTypeHelpFormatter: HelpFormatterConstructor = callable(
  'MetavarTypeHelpFormatter',
  formatter.MetavarTypeHelpFormatter,
  formatterOptions,
);
export type MetavarTypeHelpFormatter = HelpFormatter;
