// The types of the exported classes, under the names that npm argparse gives them.
import type { Readable, Writable } from 'node:stream';
import type { HelpFormatter, HelpFormatterOptions } from '../help/formatter';
import type { Action } from '../model/actions/action';
import type { ActionOptions, ArgumentOptions } from '../model/actions/options';
import type { ArgumentError } from '../model/argument-error';
import type { Namespace } from '../model/namespace';
import type { ArgumentParser } from '../parser/argument-parser';
import type { ArgumentParserOptions } from '../parser/options';
import type { Started } from '../parser/typing/chain';
import type { Only } from '../parser/typing/checks';
import type { Empty, Option } from '../parser/typing/option';
import type { ArgumentTypeError } from '../support/errors';
import type { FileTypeOptions } from '../values/file-type';

// A class that can also be called without `new`.
export interface Callable<Parameters extends unknown[], Instance> {
  new (...parameters: Parameters): Instance;
  (...parameters: Parameters): Instance;
  readonly prototype: Instance;
}

// A built-in action's class, tagged with the name that a chain knows it by.
export interface Builtin<Name, Instance = Action> extends Callable<
  [options: ActionOptions | ActionConstructorOptions],
  Instance
> {
  readonly '~action': Name;
}

/** `ActionOptions` in snake_case. */
export interface ActionConstructorOptions extends ArgumentOptions {
  option_strings: string[];
  dest: string;
}

/** The type of `Action`. */
export type ActionConstructor = Callable<[options: ActionOptions | ActionConstructorOptions], Action>;
/** The type of `BooleanOptionalAction`. */
export type BooleanOptionalActionConstructor = ActionConstructor;
/** The type of `ArgumentError`. */
export type ArgumentErrorConstructor = Callable<
  [argument: Action | null | undefined, message: string] | [message: string],
  ArgumentError
>;
/** The type of `ArgumentTypeError`. */
export type ArgumentTypeErrorConstructor = Callable<[message?: string], ArgumentTypeError>;
/** The type of `Namespace`. */
export type NamespaceConstructor = Callable<[values?: object], Namespace>;
/** The type of the built-in formatter classes. */
export type HelpFormatterConstructor = Callable<[options: HelpFormatterOptions], HelpFormatter>;
/** Any formatter class. */
export type HelpFormatterClass = new (options: HelpFormatterOptions) => HelpFormatter;

/** The type of `ArgumentParser`. */
export interface ArgumentParserConstructor extends Callable<[options?: ArgumentParserOptions], ArgumentParser> {
  new <const Options extends ArgumentParserOptions = Empty>(
    options: Only<Options, ArgumentParserOptions>,
  ): Started<ArgumentParser, Options>;
  <const Options extends ArgumentParserOptions = Empty>(
    options: Only<Options, ArgumentParserOptions>,
  ): Started<ArgumentParser, Options>;
}

/** What a file's stream has beyond other streams. Standard input and output lack it. */
export interface FileTypeResult {
  [key: string]: unknown;
  path?: string;
  close?: () => void;
}

// A `FileType`. Neither an interface nor exported, so that a program's own declarations spell it out.
type FileOpener<Stream> = {
  (path: string): Stream & FileTypeResult;
  /** Opens a file; `-` is standard input or output. */
  call(path: string): Stream & FileTypeResult;
};

export type FileTypeOf<Stream> = FileOpener<Stream>;

type StreamFor<Flags> = string extends Flags
  ? Readable | Writable
  : Flags extends `${string}r${string}` | undefined
    ? Readable
    : Writable;

// Python's `mode` is a string, and means `flags`.
type FlagsIn<Options> = Options extends { mode: `${'r' | 'w' | 'a' | 'x'}${string}` }
  ? Options['mode']
  : Option<Options, 'flags'>;

// Node's encoding and permissions, or Python's buffer size, encoding and errors.
type AfterFlags =
  | [options: Omit<FileTypeOptions, 'flags'>]
  | [encoding?: string | null, mode?: number]
  | [bufsize: number, encoding?: string, errors?: string];

/** The type of `FileType`. */
export interface FileTypeConstructor extends Callable<
  [options?: FileTypeOptions] | [flags?: string, ...AfterFlags],
  FileOpener<Readable | Writable>
> {
  // The parameter hides this signature from `extends`, which wants one type of instance.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  new <_>(): FileOpener<Readable>;
  new <Flags extends string | undefined>(flags: Flags, ...rest: AfterFlags): FileOpener<StreamFor<Flags>>;
  new <const Options extends FileTypeOptions>(
    options: Only<Options, FileTypeOptions>,
  ): FileOpener<StreamFor<FlagsIn<Options>>>;
  (): FileOpener<Readable>;
  <Flags extends string | undefined>(flags: Flags, ...rest: AfterFlags): FileOpener<StreamFor<Flags>>;
  <const Options extends FileTypeOptions>(
    options: Only<Options, FileTypeOptions>,
  ): FileOpener<StreamFor<FlagsIn<Options>>>;
}
