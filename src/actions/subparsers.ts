import { PARSER, SUPPRESS } from '../constants';
import { ArgumentError } from '../errors';
import { lazy } from '../lazy';
import { DEFINITION } from '../model/definition';
import { type Namespace, setValue } from '../model/namespace';
import { declareKind, SETTINGS } from '../model/settings';
import { currentSession } from '../parse/session';
import type { ArgumentParser } from '../parser/argument-parser';
import { checkHelpText } from '../parser/checks';
import type { ArgumentParserClass, SubArgumentParserOptions } from '../parser/options';
import { quoted } from '../text/show';
import { Action, checkOptions, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const unparsing = lazy((): typeof import('../unparse') => require('../unparse'));

/** What the constructor of a `SubParsersAction` gets. */
export interface SubParsersActionOptions extends ActionOptions {
  /** What comes before a subcommand's name in its usage line. */
  prog: string;
  /** The class of the subcommands' parsers. */
  parserClass: ArgumentParserClass;
}

/** @internal One subcommand. */
export interface Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly parser: ArgumentParser;
  readonly deprecated: boolean;
  /** Its line in the parent's help; undefined if it has none. */
  readonly entry: Action | undefined;
}

const KEYS = ['optionStrings', 'dest', 'required', 'help', 'metavar'];

/** The subcommands of a parser, as `addSubparsers` returns them. */
export class SubParsersAction extends Action {
  /** The parser of each subcommand, by name and by alias. */
  declare choices: Record<string, ArgumentParser>;
  /** @internal By name and by alias, in definition order. */
  readonly commands = new Map<string, Command>();
  /** @internal The lines that help shows under this action. */
  readonly entries: Action[] = [];
  /** @internal */
  private readonly progPrefix: string;
  /** @internal */
  private readonly parserClass: ArgumentParserClass;

  constructor({ prog, parserClass, ...options }: SubParsersActionOptions) {
    super({ ...checkOptions(options, KEYS), nargs: PARSER });
    this.choices = Object.create(null) as Record<string, ArgumentParser>;
    // An object would list a name such as `2fa` in place, but move `10` to the front.
    Object.defineProperty(this.choices, Symbol.iterator, { value: () => orderedNames(this).values() });
    this.progPrefix = prog;
    this.parserClass = parserClass;
  }

  /** Adds a subcommand and returns its parser. */
  addParser(name: string, options: SubArgumentParserOptions = {}): ArgumentParser {
    const { aliases: givenAliases = [], help, deprecated = false, ...parserOptions } = options;
    if (typeof name !== 'string') throw new TypeError('addParser: the name must be a string');
    if (typeof givenAliases === 'string') throw new TypeError(`subcommand ${name}: aliases must be an array`);
    const aliases = [...givenAliases];
    if (name in this.choices) throw new TypeError(`conflicting subparser: ${name}`);
    const taken = aliases.find((alias) => alias in this.choices);
    if (taken !== undefined) throw new TypeError(`conflicting subparser alias: ${taken}`);

    const metavar = aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name;
    const entry = 'help' in options ? new Action({ optionStrings: [], dest: name, help, metavar }) : undefined;
    if (entry) checkHelpText(entry);
    const parent = this[SETTINGS].definition;
    const prog = parserOptions.prog ?? `${this.progPrefix} ${name}`;
    const parser = new this.parserClass({
      ...(parent?.parser.color === false && { color: false }),
      ...parserOptions,
      prog,
    });
    const definition = parser[DEFINITION];
    definition.parent = parent;
    definition.commandName = name;
    if (parserOptions.prog == null) definition.derivedProg = prog;
    definition.envPrefix ??= parent?.envPrefix;
    definition.readsOutside ||= definition.envPrefix !== undefined;

    const command: Command = { name, aliases, parser, deprecated, entry };
    for (const key of [name, ...aliases]) {
      this.choices[key] = parser;
      this.commands.set(key, command);
    }
    if (entry) this.entries.push(entry);
    return parser;
  }

  /** @internal */
  override call(_parser: ArgumentParser, namespace: Namespace, values: string[], _optionString?: string): void {
    const name = values[0];
    const parser = this.choices[name] as ArgumentParser | undefined;
    if (!parser)
      throw new ArgumentError(this, `unknown parser ${quoted(name)} (choices: ${orderedNames(this).join(', ')})`);
    const run = currentSession()?.run;
    if (this.dest !== SUPPRESS) setValue(namespace, this.dest, name);
    if (this.commands.get(name)?.deprecated) run?.warnDeprecated(`command ${quoted(name)}`);

    const definition = parser[DEFINITION];
    if (run) run.entering = definition;
    const [result, leftovers] = parser.parseKnownArgs(values.slice(1));
    for (const key of Object.keys(result)) setValue(namespace, key, result[key]);
    if (run && definition.lastRecord) {
      run.record.subcommand = { name, record: definition.lastRecord };
      run.subcommandLeftovers = leftovers;
    }
  }

  /** One occurrence: the name of the subcommand that ran, and its whole effective line. */
  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    const { definition } = this[SETTINGS];
    const values = definition ? unparsing().subcommandWords(definition, namespace, context?.defaults) : [];
    return values.length > 0 ? [{ values }] : [];
  }
}

/** Programs may add to `choices` or delete from it, so it has the last word on which names there are. */
function orderedNames({ commands, choices }: SubParsersAction): string[] {
  return [...new Set([...commands.keys(), ...Object.keys(choices)])].filter((name) => name in choices);
}

declareKind(SubParsersAction, 'command');
