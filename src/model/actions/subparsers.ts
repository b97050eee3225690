import { PARSER, SUPPRESS } from '../../support/constants';
import { lazy } from '../../support/lazy';
import { setValue } from '../../support/properties';
import { quoted } from '../../support/text/show';
import { ArgumentError } from '../argument-error';
import { currentParse } from '../current-parse';
import { COMMANDS, DEFINITION } from '../definition';
import type { Namespace } from '../namespace';
import type { ArgumentParser, ArgumentParserClass, SubArgumentParserOptions } from '../parser-types';
import { SETTINGS } from '../settings';
import { declareKind } from '../traits';
import { unparser } from '../unparser';
import { Action, checkOptions, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const adding = lazy((): typeof import('../add-command') => require('../add-command'));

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
  readonly group: string | undefined;
  /** Its line in the parent's help; undefined if it has none. */
  readonly entry: Action | undefined;
}

/** @internal */
export interface Commands {
  /** By name and by alias, in definition order. */
  readonly byName: Map<string, Command>;
  /** The lines that help shows under the action. */
  readonly entries: Action[];
  readonly progPrefix: string;
  readonly parserClass: ArgumentParserClass;
  /** The one that `helpCommand` has added. It stays the last, and never gives a result. */
  help: Command | undefined;
}

const KEYS = ['optionStrings', 'dest', 'required', 'help', 'metavar'];

/** The subcommands of a parser, as `addSubparsers` returns them. */
export class SubParsersAction extends Action {
  /** The parser of each subcommand, by name and by alias. */
  declare choices: Record<string, ArgumentParser>;
  /** @internal */
  readonly [COMMANDS]: Commands;

  constructor({ prog, parserClass, ...options }: SubParsersActionOptions) {
    super({ ...checkOptions(options, KEYS), nargs: PARSER });
    this.choices = Object.create(null) as Record<string, ArgumentParser>;
    // An object would list a name such as `2fa` in place, but move `10` to the front.
    Object.defineProperty(this.choices, Symbol.iterator, { value: () => orderedNames(this).values() });
    this[COMMANDS] = { byName: new Map(), entries: [], progPrefix: prog, parserClass, help: undefined };
  }

  /** Adds a subcommand and returns its parser. */
  addParser(name: string, options: SubArgumentParserOptions = {}): ArgumentParser {
    return adding().addCommand(this, name, options).parser;
  }

  /** @internal */
  override call(_parser: ArgumentParser, namespace: Namespace, values: string[], _optionString?: string): void {
    const name = values[0];
    const parser = this.choices[name] as ArgumentParser | undefined;
    if (!parser)
      throw new ArgumentError(this, `unknown parser ${quoted(name)} (choices: ${orderedNames(this).join(', ')})`);
    const parse = currentParse();
    if (this.dest !== SUPPRESS) setValue(namespace, this.dest, name);
    parse?.enterCommand(name, parser[DEFINITION]);
    const [result, leftovers] = parser.parseKnownArgs(values.slice(1));
    const kept = parse?.leaveCommand(name, parser[DEFINITION], leftovers);
    for (const key of Object.keys(result)) if (!kept?.has(key)) setValue(namespace, key, result[key]);
  }

  /** One occurrence: the name of the subcommand that ran, and its whole effective line. */
  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    const { definition } = this[SETTINGS];
    const values = definition ? unparser().subcommandWords(definition, namespace, context?.defaults) : [];
    return values.length > 0 ? [{ values }] : [];
  }
}

/** Programs may add to `choices` or delete from it, so it has the last word on which names there are. */
function orderedNames({ [COMMANDS]: { byName }, choices }: SubParsersAction): string[] {
  return [...new Set([...byName.keys(), ...Object.keys(choices)])].filter((name) => name in choices);
}

declareKind(SubParsersAction, 'command');
