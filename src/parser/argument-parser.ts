import { HelpFormatter, type HelpFormatterOptions } from '../help/formatter';
import type { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { abortParse } from '../model/current-parse';
import { CREATE_FORMATTER, Definition, DEFINITION, WARN } from '../model/definition';
import { checkedExamples } from '../model/example';
import { provideInspector } from '../model/inspector';
import { Namespace } from '../model/namespace';
import { isPositional } from '../model/naming';
import { STYLES } from '../model/style';
import type { SavedRun } from '../record/saved-run';
import { provideUnparser } from '../model/unparser';
import type { RunOptions } from '../parse/ask/question';
import { inIsolation, parseAll, parseKnown } from '../parse/entry';
import type { ValueSource } from '../parse/provenance';
import { SUPPRESS } from '../support/constants';
import { host, type Writable } from '../support/host';
import { lazy } from '../support/lazy';
import type { ArgvOptions } from '../unparse/from-values';
import type { InvocationOptions, UnparseOptions } from '../unparse/options';
import { checkNotLate, runBuilder } from './builder';
import { checkParserOptions } from './checks';
import { ADD_ACTION } from './container';
import { ArgumentGroup, OuterContainer } from './groups';
import type {
  ArgumentGroupOptions,
  ArgumentParserOptions,
  FormatterClass,
  ParseResult,
  RunResult,
  SubArgumentParserOptions,
  SubparserOptions,
} from './options';
import { exitWithError, formatterFor, helpOf, printTo, printWarning, usageOf } from './pages';
import type { AfterGroup, Argv, InsideGroup } from './typing/chain';
import type { Only } from './typing/checks';
import type { AfterCommand, AfterSubcommands, Below, CommandName, Declaring } from './typing/commands';
import type { AfterHandler, AfterWrapper, HandlerArgs, Wrapper } from './typing/handlers';
import type { CheckedPath, CheckedValues } from './typing/inputs';
import type { Empty } from './typing/option';

const unparsing = lazy((): typeof import('../unparse') => require('../unparse'));
const saving = lazy((): typeof import('../unparse/save') => require('../unparse/save'));
const provenance = lazy((): typeof import('../parse/provenance') => require('../parse/provenance'));
const dispatching = lazy((): typeof import('../parse/dispatch') => require('../parse/dispatch'));
const messages = lazy((): typeof import('../parse/messages') => require('../parse/messages'));
const commands = lazy((): typeof import('./subcommands') => require('./subcommands'));
const parents = lazy((): typeof import('./parents') => require('./parents'));
const fromValues = lazy((): typeof import('../unparse/from-values') => require('../unparse/from-values'));
const trying = lazy((): typeof import('../parse/try-run') => require('../parse/try-run'));
provideUnparser(unparsing);
provideInspector(lazy((): typeof import('../secrets/inspection') => require('../secrets/inspection')));

/** @internal */
export const FORMATTER_OPTIONS = Symbol('formatterOptions');

/** Defines a command line, parses it, and gives back the line that repeats the run. */
export class ArgumentParser extends OuterContainer {
  /** The program's name. */
  prog: string;
  /** Replaces the generated usage line. */
  usage: string | undefined;
  /** The text after the arguments in help. */
  epilog: string | undefined;
  /** What lays out the help. */
  formatterClass: FormatterClass;
  /** The characters that mark a word as a file of more words. */
  fromfilePrefixChars: string | undefined;
  /** Whether `-h` and `--help` were added. */
  addHelp: boolean;
  /** Whether an unambiguous start of a flag will do. */
  allowAbbrev: boolean;
  /** With false, a user's mistake throws `ArgumentError`. */
  exitOnError: boolean;
  /** Whether errors suggest the likely choice or flag. */
  suggestOnError: boolean;
  /** Whether help may be coloured on a terminal. */
  color: boolean;
  /** Exists only in the types, where a chain narrows it. */
  declare readonly '~types': { args: object };

  constructor(options: ArgumentParserOptions = {}) {
    checkParserOptions(options);
    super(new Definition(), options);
    const definition = this[DEFINITION];
    const style = (definition.style = STYLES[options.style ?? 'python']);
    definition.parser = this;
    this.prog = options.prog ?? (definition.derivedProg = host.programName());
    this.usage = options.usage ?? undefined;
    this.epilog = options.epilog;
    this.formatterClass = options.formatterClass ?? HelpFormatter;
    this.fromfilePrefixChars = options.fromfilePrefixChars ?? undefined;
    this.addHelp = options.addHelp ?? true;
    this.allowAbbrev = options.allowAbbrev ?? style.allowAbbrev;
    this.exitOnError = options.exitOnError ?? true;
    this.suggestOnError = options.suggestOnError ?? style.suggestOnError;
    this.color = options.color ?? true;
    definition.examples = checkedExamples(options.examples);
    definition.givenIntermixed = options.intermixed ?? undefined;
    definition.destCase = options.destCase ?? style.destCase;
    ({ group: definition.group, load: definition.loader } = options as SubArgumentParserOptions);
    definition.envPrefix = options.envPrefix;
    definition.readsOutside = options.envPrefix !== undefined;

    definition.defaultGroups = ['positional arguments', 'options'].map((title) => this.addArgumentGroup({ title }));
    if (this.addHelp) {
      const prefix = this.prefixChars.includes('-') ? '-' : this.prefixChars[0];
      const help = 'show this help message and exit';
      this.addArgument(`${prefix}h`, `${prefix}${prefix}help`, { action: 'help', default: SUPPRESS, help });
    }
    for (const parent of options.parents ?? []) parents().inheritFrom(this, parent);
  }

  /** Adds a section to the help, and returns it to add arguments to. */
  addArgumentGroup(options: ArgumentGroupOptions = {}): ArgumentGroup {
    return new ArgumentGroup(this, options);
  }

  /** Adds the place for a subcommand. Call `addParser` on the result for each one. */
  addSubparsers(options: SubparserOptions = {}): SubParsersAction {
    return commands().addSubcommandsTo(this, options);
  }

  /** The chainable form of `addArgumentGroup`. `build` adds the arguments and returns its chain. */
  group<Self, Built, const Options extends ArgumentGroupOptions = Empty>(
    this: Self,
    options: Only<Options, ArgumentGroupOptions>,
    build: (group: InsideGroup<Self, ArgumentGroup, Options>) => Built,
  ): AfterGroup<Self, Built>;
  group(options: ArgumentGroupOptions, build: (group: never) => unknown): unknown {
    runBuilder(this.addArgumentGroup(options), build, 'group');
    return this;
  }

  /** The chainable form of `addSubparsers`. Follow it with `command` for each subcommand. */
  subcommands<Self, const Options extends SubparserOptions = Empty>(
    this: Self,
    options: Only<Options, SubparserOptions>,
  ): AfterSubcommands<Self, Options>;
  subcommands(options: SubparserOptions): unknown {
    this.addSubparsers(options);
    return this;
  }

  /** The chainable form of `addParser`. `build` adds the subcommand's arguments and returns its chain. */
  command<
    Self,
    Name extends string,
    const Options extends SubArgumentParserOptions = Empty,
    Built = never,
    Wanted = unknown,
  >(
    this: Self,
    name: CommandName<Name, Below<Self, Name, Options>, Wanted, Built>,
    options?: Only<Options, SubArgumentParserOptions>,
    build?: ((parser: Below<Self, Name, Options>) => Built) & Declaring<Wanted>,
  ): AfterCommand<Self, Name, Options, Built>;
  command(name: string, options?: SubArgumentParserOptions, build?: (parser: never) => unknown): unknown {
    commands().addCommandTo(this, name, options, build, ArgumentParser.prototype);
    return this;
  }

  /** Sets what `run` calls with the result when this is the deepest command on the line. */
  handler<Self, Outcome>(this: Self, handle: (args: HandlerArgs<Self>) => Outcome): AfterHandler<Self, Outcome>;
  handler(handle: (args: Namespace) => unknown): unknown {
    if (typeof handle !== 'function') throw new TypeError(`${this.prog}: a handler must be a function`);
    checkNotLate(this);
    this[DEFINITION].handler = handle;
    return this;
  }

  /** Wraps the handlers of this parser and its subcommands: `wrap` calls `next()` to go on, and gives the result. */
  aroundHandler<Self, Wrap extends Wrapper<Self>>(this: Self, wrap: Wrap): AfterWrapper<Self, Wrap>;
  aroundHandler(wrap: (args: Namespace, next: () => Promise<unknown>) => unknown): unknown {
    if (typeof wrap !== 'function') throw new TypeError(`${this.prog}: aroundHandler needs a function`);
    checkNotLate(this);
    this[DEFINITION].wrappers = [...this[DEFINITION].wrappers, wrap];
    return this;
  }

  /** Parses `argv`, awaits the handler of the deepest command on the line, and resolves to its result. */
  run(argv?: Argv, options: RunOptions = {}): Promise<unknown> {
    const lineOf = (): string => unparsing().effectiveInvocation(this[DEFINITION], { lenient: true });
    return dispatching().dispatch(this[DEFINITION], argv, options, lineOf);
  }

  /** Like `run`, but the parser never prints or exits: help, version and errors come back as text with a status. */
  tryRun(argv?: Argv): Promise<RunResult> {
    return trying().tryRun(this[DEFINITION], argv);
  }

  /** Parses `argv`, by default the process's own, into a new `Namespace` or the given object. */
  parseArgs<Args extends object = Namespace>(argv?: Argv): Args;
  parseArgs<Args extends object>(argv: Argv, namespace?: Args): Args & Namespace;
  parseArgs(argv?: Argv, namespace?: object): Namespace {
    return parseAll(this[DEFINITION], () => this.parseKnownArgs(argv, namespace));
  }

  /** Like `parseArgs`, but returns the words that it does not know beside the result. */
  parseKnownArgs<Args extends object = Namespace>(argv?: Argv): [Args, string[]];
  parseKnownArgs<Args extends object>(argv: Argv, namespace?: Args): [Args & Namespace, string[]];
  parseKnownArgs(argv?: Argv, namespace?: object): [Namespace, string[]] {
    return parseKnown(this[DEFINITION], argv, namespace);
  }

  /** Like `parseArgs`, but options may stand between the words of one positional. */
  parseIntermixedArgs<Args extends object = Namespace>(argv?: Argv): Args;
  parseIntermixedArgs<Args extends object>(argv: Argv, namespace?: Args): Args & Namespace;
  parseIntermixedArgs(argv?: Argv, namespace?: object): Namespace {
    return parseAll(this[DEFINITION], () => this.parseKnownIntermixedArgs(argv, namespace));
  }

  /** Like `parseIntermixedArgs`, but returns the words that it does not know beside the result. */
  parseKnownIntermixedArgs<Args extends object = Namespace>(argv?: Argv): [Args, string[]];
  parseKnownIntermixedArgs<Args extends object>(argv: Argv, namespace?: Args): [Args & Namespace, string[]];
  parseKnownIntermixedArgs(argv?: Argv, namespace?: object): [Namespace, string[]] {
    return parseKnown(this[DEFINITION], argv, namespace, true);
  }

  /** Like `parseArgs`, but never prints or exits: help, version and errors come back as text with a status. */
  tryParse<Args extends object = Namespace>(argv?: Argv): ParseResult<Args> {
    const { result, status, stdout, stderr } = host.capture(() => inIsolation(() => this.parseArgs<Args>(argv)));
    return status === undefined ? { ok: true, args: result! } : { ok: false, status, stdout, stderr };
  }

  /** The words that repeat the last parse, without the program's name: for `spawn` and `parseArgs`. */
  effectiveArgv(namespace: this['~types']['args'], options?: UnparseOptions): string[];
  effectiveArgv(options?: UnparseOptions<Partial<this['~types']['args']>>): string[];
  effectiveArgv(first?: object, second?: UnparseOptions): string[] {
    return unparsing().effectiveArgv(this[DEFINITION], withNamespace(first, second));
  }

  /** The command line that repeats the last parse, quoted for a log or a shell. */
  effectiveInvocation(namespace: this['~types']['args'], options?: InvocationOptions): string;
  effectiveInvocation(options?: InvocationOptions<Partial<this['~types']['args']>>): string;
  effectiveInvocation(first?: object, second?: InvocationOptions): string {
    return unparsing().effectiveInvocation(this[DEFINITION], withNamespace(first, second));
  }

  /** The last parse as JSON data without secrets. `action: 'replay'` repeats it, or says what has changed since. */
  effectiveRun(namespace: this['~types']['args'], options?: UnparseOptions): SavedRun;
  effectiveRun(options?: UnparseOptions<Partial<this['~types']['args']>>): SavedRun;
  effectiveRun(first?: object, second?: UnparseOptions): SavedRun {
    return saving().effectiveRun(this[DEFINITION], withNamespace(first, second));
  }

  /** The last parse as the object that `action: 'config'` reads back, without secrets. */
  effectiveConfig(namespace: this['~types']['args'], options?: UnparseOptions): Record<string, unknown>;
  effectiveConfig(options?: UnparseOptions<Partial<this['~types']['args']>>): Record<string, unknown>;
  effectiveConfig(first?: object, second?: UnparseOptions): Record<string, unknown> {
    return saving().effectiveConfig(this[DEFINITION], withNamespace(first, second));
  }

  /** The checked words for plain values, from code, a form or an agent. It runs nothing and reads no file. */
  argvFor<Facts, const Values extends object, const Path extends readonly string[] = []>(
    this: { '~types': { args: object; facts?: Facts } },
    values: CheckedValues<Facts, Path, Values>,
    options?: { command?: CheckedPath<Facts, Path> },
  ): string[];
  argvFor(values: object, options?: ArgvOptions): string[] {
    return fromValues().argvFor(this[DEFINITION], values, options);
  }

  /** Where each value came from, by dest. */
  sources(namespace?: object): Record<string, ValueSource> {
    return provenance().sourcesOf(this[DEFINITION], namespace);
  }

  /** A table of each dest, its value and its source. */
  formatSources(namespace?: object): string {
    return provenance().formatSources(this[DEFINITION], namespace);
  }

  /** The words that one line of an `@file` stands for. Override it to allow comments or several words a line. */
  convertArgLineToArgs(line: string): Iterable<string> {
    return [line];
  }

  /** The usage line. */
  formatUsage(): string {
    return usageOf(this);
  }

  /** The whole help. */
  formatHelp(): string {
    return helpOf(this);
  }

  /** Prints the usage line, by default to standard output. */
  printUsage(file?: Writable): void {
    const shown = this[DEFINITION].reporting?.blamed ?? this;
    printTo(this, file ?? host.stdout(), shown, 'formatUsage');
  }

  /** Prints the help, by default to standard output. */
  printHelp(file?: Writable): void {
    printTo(this, file ?? host.stdout(), this, 'formatHelp');
  }

  /** Writes everything that the parser prints, by default to standard error. Override it to send output elsewhere. */
  printMessage(message: string, file?: Writable): void {
    if (message) host.write(file ?? host.stderr(), message);
  }

  /** Prints `message` to standard error and ends the process. Override it to throw instead. */
  exit(status = 0, message?: string): void {
    abortParse();
    if (message) this.printMessage(message, host.stderr());
    host.exit(status);
  }

  /** Reports a user's mistake: prints the usage and the message, and exits with status 2. */
  error(message: string): void {
    abortParse();
    // An error of the parse has been made safe to show already.
    const isSafe = this[DEFINITION].reporting?.error.message === message;
    exitWithError(this, isSafe ? message : messages().safeText(this[DEFINITION], String(message), true));
  }

  /** @internal */
  [WARN](text: string): void {
    printWarning(this, messages().safeText(this[DEFINITION], text));
  }

  /** @internal */
  [FORMATTER_OPTIONS](): HelpFormatterOptions {
    return { prog: this.prog };
  }

  /** @internal */
  [CREATE_FORMATTER](): HelpFormatter {
    return formatterFor(this, this[FORMATTER_OPTIONS]());
  }

  /** @internal */
  [ADD_ACTION](action: Action): Action {
    return this[DEFINITION].defaultGroups[isPositional(action) ? 0 : 1][ADD_ACTION](action);
  }
}

function withNamespace(first: object | undefined, second: InvocationOptions | undefined): InvocationOptions {
  return first instanceof Namespace ? { ...second, namespace: first } : (first ?? {});
}
