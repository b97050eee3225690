import { AppendAction, ExtendAction } from '../model/actions/append';
import { Action, type ActionClass } from '../model/actions/action';
import type { ActionOptions, ArgumentOptions, ArgumentType } from '../model/actions/options';
import { BUILTIN_ACTIONS } from '../model/actions/registry';
import { DEFINITION, type Definition } from '../model/definition';
import { holdsList } from '../model/delimiter';
import { isPositional, labelOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { traitsOf } from '../model/traits';
import { SUPPRESS } from '../support/constants';
import { lazy } from '../support/lazy';
import { inspected } from '../support/text/show';
import { checkNotLate } from './builder';
import { Chainable } from './chainable';
import { checkAction } from './checks';
import { camelDest, declare } from './declaration';
import type { ContainerOptions } from './options';
import type { AfterDefaults } from './typing/chain';

/** @internal */
export const globals = lazy((): typeof import('../model/globals') => require('../model/globals'));

// Internal methods have symbols for names, so that none clashes with a subclass's own.
/** @internal */
export const ADD_ACTION = Symbol('addAction');
/** @internal */
export const CREATE_ACTION = Symbol('createAction');

/** What arguments are added to: a parser, or one of its groups. */
export abstract class ActionsContainer extends Chainable {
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
    super();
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
    checkNotLate(this);
    const last: unknown = declaration.at(-1);
    const hasOptions = last == null || (typeof last === 'object' && !Array.isArray(last));
    const { action: actionName, ...given }: ArgumentOptions = hasOptions ? (last ?? {}) : {};
    const hasDest = given.dest != null;
    const options = declare(hasOptions ? declaration.slice(0, -1) : declaration, given, this.prefixChars);
    const definition = this[DEFINITION];
    if (!hasDest && definition.destCase === 'camel') options.dest = camelDest(definition, options.dest);
    const actionClass = actionClassFor(definition, actionName, options);
    if (!('default' in options)) {
      if (definition.defaults.has(options.dest)) options.default = definition.defaults.get(options.dest);
      else if (this.argumentDefault !== undefined) options.default = this.argumentDefault;
    }
    const action = this[CREATE_ACTION](actionClass, options);
    // An effective line leaves the config file out, so a stored path would not survive the round trip.
    if (traitsOf(action).steersTo === 'config' && !hasDest) action.dest = SUPPRESS;
    if (definition.style.startsEmpty && !('default' in options)) action.default ??= emptyStartOf(action);
    checkAction(action);
    return this[ADD_ACTION](action);
  }

  /** The chainable form of `setDefaults`. */
  defaults<Self, const Values extends object>(this: Self, values: Values): AfterDefaults<Self, Values>;
  defaults(values: object): unknown {
    this.setDefaults(values);
    return this;
  }

  /** Sets defaults by dest. A key that no argument has is added to the result as it is. */
  setDefaults(defaults: object): void {
    checkNotLate(this);
    const definition = this[DEFINITION];
    for (const [dest, value] of Object.entries(defaults)) definition.defaults.set(dest, value);
    for (const action of definition.actions) {
      if (Object.hasOwn(defaults, action.dest)) action.default = definition.defaults.get(action.dest);
    }
    if (definition.hasGlobals) globals().inheritGlobals(definition);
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
  abstract [ADD_ACTION](action: Action): Action;

  /** @internal */
  [CREATE_ACTION](actionClass: ActionClass, options: ActionOptions): Action {
    const action: unknown = new actionClass(options);
    if (!(action instanceof Action)) throw new TypeError(`${labelOf(options)}: the action's class must extend Action`);
    action[SETTINGS].definition ??= this[DEFINITION];
    return action;
  }
}

function emptyStartOf(action: Action): [] | 0 | undefined {
  const { builds } = traitsOf(action);
  return builds === 'count' ? 0 : !isPositional(action) && holdsList(action) ? [] : undefined;
}

/** @internal The class that an `action` option stands for. */
export function actionClassFor({ actionClasses }: Definition, name: unknown, options: ActionOptions): ActionClass {
  const found = actionClasses?.get(name ?? undefined) ?? BUILTIN_ACTIONS.get(name ?? undefined) ?? name;
  // With a delimiter, `--ext js,ts` adds two items and not one list.
  if (found === AppendAction && options.delimiter !== undefined) return ExtendAction;
  if (typeof found === 'function') return found as ActionClass;
  const names = new Set([...BUILTIN_ACTIONS.keys(), ...(actionClasses?.keys() ?? [])]);
  const known = [...names].filter((one) => typeof one === 'string' && one !== 'parsers').map((one) => inspected(one));
  throw new TypeError(`${labelOf(options)}: unknown action ${inspected(name)} (choose from ${known.join(', ')})`);
}
