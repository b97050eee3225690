import { Action, type ActionClass, labelOf } from '../actions/action';
import type { ActionOptions, ArgumentOptions, ArgumentType } from '../actions/options';
import { BUILTIN_ACTIONS } from '../actions/registry';
import { SUPPRESS } from '../constants';
import { ArgumentError } from '../errors';
import { DEFINITION, type Definition } from '../model/definition';
import { isPositional } from '../model/naming';
import { kindOf, SETTINGS } from '../model/settings';
import { inspected } from '../text/show';
import type { AfterArgument, AfterDefaults } from '../typing/chain';
import type { Checked, Unchecked } from '../typing/checks';
import type { Empty } from '../typing/option';
import { checkAction } from './checks';
import { declare } from './declaration';
import type { ContainerOptions } from './options';

/** @internal */
export const CONTAINER_KEYS = ['description', 'prefixChars', 'argumentDefault', 'conflictHandler'];

/** What arguments are added to: a parser, or one of its groups. */
export abstract class ActionsContainer {
  /** The text before the arguments in help. */
  description: string | undefined;
  /** The characters that start a flag. */
  prefixChars: string;
  /** The default of arguments that have none. */
  argumentDefault: unknown;
  /** What happens to a flag that is added twice: `'error'` or `'resolve'`. */
  conflictHandler: string;
  /** @internal */
  readonly [DEFINITION]: Definition;

  /** @internal */
  constructor(definition: Definition, options: ContainerOptions, outer?: ActionsContainer) {
    this[DEFINITION] = definition;
    this.description = options.description;
    this.prefixChars = options.prefixChars ?? outer?.prefixChars ?? '-';
    this.argumentDefault = 'argumentDefault' in options ? options.argumentDefault : outer?.argumentDefault;
    this.conflictHandler = options.conflictHandler ?? outer?.conflictHandler ?? 'error';
    if (typeof this.prefixChars !== 'string' || this.prefixChars === '') {
      throw new TypeError('prefixChars must be a string of at least one character');
    }
    if (this.conflictHandler !== 'error' && this.conflictHandler !== 'resolve') {
      throw new TypeError(`invalid conflictHandler ${inspected(this.conflictHandler)}: use 'error' or 'resolve'`);
    }
  }

  /** Adds an argument: a positional's name or an option's flags, then its options. Returns its action. */
  addArgument(...declaration: [...names: string[], options: ArgumentOptions] | string[]): Action {
    const last: unknown = declaration.at(-1);
    const hasOptions = last == null || (typeof last === 'object' && !Array.isArray(last));
    const { action: actionName, ...given }: ArgumentOptions = hasOptions ? (last ?? {}) : {};
    const hasDest = given.dest != null;
    const options = declare(hasOptions ? declaration.slice(0, -1) : declaration, given, this.prefixChars);
    const actionClass = this.actionClassFor(actionName, options);
    const definition = this[DEFINITION];
    if (!('default' in options)) {
      if (definition.defaults.has(options.dest)) options.default = definition.defaults.get(options.dest);
      else if (this.argumentDefault !== undefined) options.default = this.argumentDefault;
    }
    const action = this.createAction(actionClass, options);
    // An effective line leaves the config file out, so a stored path would not survive the round trip.
    if (kindOf(action) === 'config' && !hasDest) action.dest = SUPPRESS;
    checkAction(action);
    return this.addAction(action);
  }

  /** Like `addArgument`, but returns this, so that calls can be chained and the result's type inferred. */
  argument<Self, Names extends string[]>(this: Self, ...names: Names): AfterArgument<Self, Names, Empty>;
  argument<Self, Names extends string[], const Options extends Unchecked = Empty, const Type = undefined>(
    this: Self,
    ...declaration: [...names: Names, options: Checked<Names, Options, Type>]
  ): AfterArgument<Self, Names, Options>;
  argument(...declaration: unknown[]): unknown {
    this.addArgument(...(declaration as string[]));
    return this;
  }

  /** The chainable form of `setDefaults`. */
  defaults<Self, const Values extends object>(this: Self, values: Values): AfterDefaults<Self, Values>;
  defaults(values: object): unknown {
    this.setDefaults(values);
    return this;
  }

  /** Sets defaults by dest. A key that no argument has is added to the result as it is. */
  setDefaults(defaults: object): void {
    const definition = this[DEFINITION];
    for (const [dest, value] of Object.entries(defaults)) definition.defaults.set(dest, value);
    for (const action of definition.actions) {
      if (Object.hasOwn(defaults, action.dest)) action.default = definition.defaults.get(action.dest);
    }
    definition.revision++;
  }

  /** The default of a dest, from `addArgument` or `setDefaults`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a default can be anything
  getDefault(dest: string): any {
    const { actions, defaults } = this[DEFINITION];
    const owner = actions.find((action) => action.dest === dest && action.default !== undefined);
    return owner ? owner.default : defaults.get(dest);
  }

  /** Gives a name to an action class or a type, for use as `action` or `type`. */
  register(registry: 'action', name: unknown, value: ActionClass): void;
  register(registry: 'type', name: unknown, value: ArgumentType): void;
  register(registry: string, name: unknown, value: unknown): void;
  register(registry: string, name: unknown, value: unknown): void {
    const definition = this[DEFINITION];
    if (registry === 'action') {
      (definition.actionClasses ??= new Map()).set(name ?? undefined, value as ActionClass);
    } else if (registry === 'type') {
      (definition.types ??= new Map()).set(name ?? undefined, value);
      for (const action of definition.actions) action[SETTINGS].converter = undefined;
      definition.revision++;
    } else {
      throw new TypeError(`register: unknown registry ${inspected(registry)}; use 'action' or 'type'`);
    }
  }

  /** @internal Files a finished action under this container and its parser. */
  abstract addAction(action: Action): Action;

  /** @internal */
  createAction(actionClass: ActionClass, options: ActionOptions): Action {
    const action: unknown = new actionClass(options);
    if (!(action instanceof Action)) throw new TypeError(`${labelOf(options)}: the action's class must extend Action`);
    action[SETTINGS].definition ??= this[DEFINITION];
    return action;
  }

  /** @internal */
  protected actionClassFor(name: unknown, options: ActionOptions): ActionClass {
    const found =
      this[DEFINITION].actionClasses?.get(name ?? undefined) ?? BUILTIN_ACTIONS.get(name ?? undefined) ?? name;
    if (typeof found !== 'function') throw new TypeError(`${labelOf(options)}: unknown action ${inspected(name)}`);
    return found as ActionClass;
  }

  /** @internal Makes the action known to the parser, whichever group shows it. */
  protected enroll(action: Action): void {
    const definition = this[DEFINITION];
    const taken = action.optionStrings.filter((flag) => definition.flags.byName.has(flag));
    if (taken.length > 0 && this.conflictHandler === 'error') {
      throw new ArgumentError(action, `conflicting option string${taken.length > 1 ? 's' : ''}: ${taken.join(', ')}`);
    }
    for (const flag of taken) definition.removeFlag(flag);
    definition.actions.push(action);
    if (isPositional(action)) definition.positionals.push(action);
    for (const flag of action.optionStrings) definition.flags.add(flag, action);
    if (action[SETTINGS].secret && action.dest !== SUPPRESS) (definition.secretDests ??= new Set()).add(action.dest);
    definition.readsOutside ||= Boolean(action[SETTINGS].env) || kindOf(action) === 'config';
    definition.revision++;
  }
}
