import { AFTER_SEPARATOR, SUPPRESS } from '../support/constants';
import type { Writable } from '../support/host';
import type { Action, ActionClass } from './actions/action';
import type { SubParsersAction } from './actions/subparsers';
import { ArgumentError } from './argument-error';
import type { Example } from './example';
import { FlagTable } from './flag-table';
import type { Namespace } from './namespace';
import { isPositional, labelOf, takesPlainWords } from './naming';
import { takesRest } from './nargs';
import type { Outline } from './outline';
import type { ArgumentGroup, ArgumentParser, MutuallyExclusiveGroup } from './parser-types';
import { SETTINGS } from './settings';
import { type Style, STYLES } from './style';
import { traitsOf } from './traits';

/** The key of a parser's or group's `Definition`. A symbol cannot clash with a program's own properties. */
export const DEFINITION = Symbol('definition');

export { COMMANDS } from './command-names';

/** The key of the parser's method that makes its formatter. */
export const CREATE_FORMATTER = Symbol('createFormatter');

/** The key of the parser's method that prints a warning. */
export const WARN = Symbol('warn');

type Wrapper = (args: Namespace, next: () => Promise<unknown>) => unknown;

/** Everything that the author has added to one parser. Its groups share it. */
export class Definition {
  /** Whether any parser in this process has a secret. Until one has, no tree of commands is searched for them. */
  static hasAnySecret = false;
  /** Set as soon as the parser exists. */
  parser!: ArgumentParser;
  parent: Definition | undefined;
  /** The parser that it inherits globals from: `parent`, unless another has taken the subcommand through `parents`. */
  above: Definition | undefined;
  /** The name under which `parent` knows this subcommand. */
  commandName: string | undefined;
  /** The `prog` that was worked out for lack of a given one. */
  derivedProg: string | undefined;
  envPrefix: string | undefined;
  examples: readonly Example[] | undefined;
  /** Whether any value may come from the environment or a config file. */
  readsOutside = false;
  destCase: 'snake' | 'camel' | undefined;
  /** For the dests that `destCase` has changed, what they would have been. Help shows those. */
  writtenDests: Map<string, string> | undefined;
  /** The parser's option, if it was given. */
  givenIntermixed: boolean | undefined;
  style: Style = STYLES.python;
  defaultCommand: string | undefined;
  handler: ((args: Namespace) => unknown) | undefined;
  /** What `aroundHandler` was given, outermost first. */
  wrappers: readonly Wrapper[] = [];
  /** The global options of the parsers above. Their flags are in `flags`, but they are not among `actions`. */
  globals: readonly Action[] = [];
  /** Whether it defines or inherits any global option. */
  hasGlobals = false;
  /** Whether any of its arguments has `requires` or `conflicts`. */
  hasRelations = false;
  /** Whether any of its arguments has a `role`. */
  hasRoles = false;
  /** Whether any subcommand below it has had `load`. */
  hasLoaders = false;
  /** The heading that it is listed under, as a command. */
  group: string | undefined;
  /** Whether it or a subcommand has a replay flag. */
  hasReplay = false;
  /** Whether it or a subcommand refers to a dest or command that has yet to be looked up. */
  isUnchecked = false;
  /** Whether it starts from its parent's values and not from its own defaults, as in npm argparse 1. */
  startsFromParent = false;

  readonly actions: Action[] = [];
  readonly positionals: Action[] = [];
  readonly flags = new FlagTable();
  readonly groups: ArgumentGroup[] = [];
  /** The sections of positionals and of options that were added to the parser itself. */
  defaultGroups: readonly ArgumentGroup[] = [];
  readonly exclusiveGroups: MutuallyExclusiveGroup[] = [];
  readonly exclusiveGroupOf = new Map<Action, MutuallyExclusiveGroup>();
  subcommands: SubParsersAction | undefined;
  /** The positional with `nargs: '--'`. It takes no ordinary word, so it is not among `positionals`. */
  afterSeparator: Action | undefined;
  /** The same for the one with `action: 'leftovers'`. */
  leftoversAction: Action | undefined;
  /** What builds a command with `load`, until a line reaches it. */
  loader: (() => unknown) | undefined;
  /** What `setDefaults` was given. */
  readonly defaults = new Map<string, unknown>();
  /** What `register` was given. Most parsers have none, and a program may have thousands of parsers. */
  actionClasses: Map<unknown, ActionClass> | undefined;
  types: Map<unknown, unknown> | undefined;
  secretDests: Set<string> | undefined;
  /** Rises whenever arguments come or go, so that what is derived from them can be cached. */
  revision = 0;
  outline: Outline | undefined;

  /** Advice for the error that is being reported. It travels here because `error()` takes only the message. */
  hint: string | undefined;
  /** That error, and the parser whose name and usage it shows: this one or a subcommand. */
  reporting: { error: ArgumentError; blamed: ArgumentParser } | undefined;
  /** Where help is being printed, which decides its colour. */
  output: Writable | undefined;

  /** The arguments that its words can give: the global options of the parsers above, then its own. */
  get allActions(): readonly Action[] {
    return this.globals.length === 0 ? this.actions : [...this.globals, ...this.actions];
  }

  /** Whether `suggestOnError` holds, here or in any parser above. A style that is inherited has handed it down already. */
  get suggests(): boolean {
    return this.parser.suggestOnError || (!this.style.isInherited && this.parent?.suggests === true);
  }

  get intermixed(): boolean {
    return this.givenIntermixed ?? (this.style.intermixed && !this.positionals.some(({ nargs }) => takesRest(nargs)));
  }

  get isLoaded(): boolean {
    return this.loader === undefined;
  }

  /** A printed parser or group would otherwise show defaults and the words of the last parse, secrets among them. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return '[Definition]';
  }

  /** Sets a fact that holds for a parser whenever it does for one of its subcommands. */
  mark(fact: 'isUnchecked' | 'hasReplay' | 'hasLoaders'): void {
    this[fact] = true;
    this.above?.mark(fact);
  }

  /** Makes an action known to the parser, whichever group shows it. */
  add(action: Action, conflictHandler: string): void {
    this.dropImpliedRivals(action);
    const taken = action.optionStrings.filter((flag) => this.hasOwnFlag(flag));
    if (taken.length > 0 && conflictHandler === 'error') {
      throw new ArgumentError(action, `conflicting option string${taken.length > 1 ? 's' : ''}: ${taken.join(', ')}`);
    }
    for (const flag of taken) this.removeFlag(flag);
    if (isPositional(action)) this.addPositional(action);
    this.actions.push(action);
    for (const flag of action.optionStrings) this.flags.add(flag, action);
    if (action[SETTINGS].secret && action.dest !== SUPPRESS) (this.secretDests ??= new Set()).add(action.dest);
    Definition.hasAnySecret ||= Boolean(action[SETTINGS].secret);
    this.readsOutside ||=
      Boolean(action[SETTINGS].env) || action[SETTINGS].merge || traitsOf(action).steersTo === 'config';
    if (traitsOf(action).steersTo === 'replay') this.mark('hasReplay');
    const { global, requires, conflicts } = action[SETTINGS];
    this.hasGlobals ||= global;
    this.hasRoles ||= action[SETTINGS].role !== undefined;
    if (requires ?? conflicts) {
      this.hasRelations = true;
      this.mark('isUnchecked');
    }
    this.revision++;
  }

  private addPositional(action: Action): void {
    if (takesPlainWords(action)) return void this.positionals.push(action);
    const place = action.nargs === AFTER_SEPARATOR ? 'afterSeparator' : 'leftoversAction';
    if (this[place]) throw new TypeError(`${labelOf(action)}: ${labelOf(this[place])} takes those words already`);
    this[place] = action;
  }

  /** A switch `-foo` gets the flag `-nofoo` only if no other argument has it. */
  private dropImpliedRivals(action: Action): void {
    for (const flag of action.optionStrings) {
      if (!this.hasOwnFlag(flag)) continue;
      if (this.flags.byName.get(flag)!.action[SETTINGS].negations?.includes(flag)) this.removeFlag(flag);
      else if (action[SETTINGS].negations?.includes(flag))
        action.optionStrings = action.optionStrings.filter((other) => other !== flag);
    }
  }

  private hasOwnFlag(flag: string): boolean {
    const owner = this.flags.byName.get(flag)?.action;
    return owner !== undefined && !this.globals.includes(owner);
  }

  /** Takes a flag from its action, and drops the action with its last flag. */
  private removeFlag(flag: string): void {
    const owner = this.flags.byName.get(flag)?.action;
    if (owner === undefined) return;
    this.flags.delete(flag);
    let action = owner;
    // An action from `parents` belongs to other parsers too, which keep the flag.
    if (owner[SETTINGS].definition !== this) {
      action = Object.assign(Object.create(Object.getPrototypeOf(owner) as object) as Action, owner, {
        [SETTINGS]: { ...owner[SETTINGS], definition: this },
      });
      const group = this.exclusiveGroupOf.get(owner);
      if (group) this.exclusiveGroupOf.set(action, group);
    }
    action.optionStrings = owner.optionStrings.filter((other) => other !== flag);
    for (const other of action.optionStrings) if (action !== owner) this.flags.add(other, action);
    const replacement = action.optionStrings.length > 0 ? [action] : [];
    for (const list of [this.actions, ...[...this.groups, ...this.exclusiveGroups].map((one) => one.groupActions)]) {
      if (list.includes(owner)) list.splice(list.indexOf(owner), 1, ...replacement);
    }
  }
}

/** The definitions of a parser and all its subcommands, each once, parents first. */
export function definitionTree(root: Definition): Set<Definition> {
  const tree = new Set([root]);
  for (const { subcommands } of tree) {
    for (const parser of Object.values(subcommands?.choices ?? {})) tree.add(parser[DEFINITION]);
  }
  return tree;
}

/** The parser of the whole program. */
export function rootOf(definition: Definition): Definition {
  return definition.parent ? rootOf(definition.parent) : definition;
}
