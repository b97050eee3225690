import type { Action } from '../model/actions/action';
import { DEFINITION } from '../model/definition';
import { labelOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { checkKeys } from '../support/errors';
import { runBuilder } from './builder';
import { checkIntermixed, CONTAINER_KEYS } from './checks';
import { ActionsContainer, ADD_ACTION, globals } from './container';
import type { ArgumentGroupOptions, MutuallyExclusiveGroupOptions } from './options';
import type { AfterGroup, InsideGroup } from './typing/chain';

const GROUP_KEYS = [...CONTAINER_KEYS, 'title'];

/** A parser or an argument group: what can hold an exclusive group. */
export abstract class OuterContainer extends ActionsContainer {
  /** Adds a set of arguments of which at most one may be given. */
  addMutuallyExclusiveGroup(options: MutuallyExclusiveGroupOptions = {}): MutuallyExclusiveGroup {
    return new MutuallyExclusiveGroup(this, options);
  }

  /** The chainable form of `addMutuallyExclusiveGroup`. `build` adds the arguments and returns its chain. */
  exclusiveGroup<Self, Built>(
    this: Self,
    options: MutuallyExclusiveGroupOptions,
    build: (group: InsideGroup<Self, MutuallyExclusiveGroup, unknown>) => Built,
  ): AfterGroup<Self, Built>;
  exclusiveGroup(options: MutuallyExclusiveGroupOptions, build: (group: never) => unknown): unknown {
    runBuilder(this.addMutuallyExclusiveGroup(options), build, 'exclusiveGroup');
    return this;
  }
}

/** A section of the help. It changes nothing about parsing. */
export class ArgumentGroup extends OuterContainer {
  /** The heading in help. */
  title?: string | undefined;
  /** @internal */
  readonly groupActions: Action[] = [];

  /** @internal */
  constructor(outer: ActionsContainer, options: ArgumentGroupOptions) {
    checkKeys(options, GROUP_KEYS, 'addArgumentGroup');
    super(outer[DEFINITION], options, outer);
    this.title = options.title;
    this[DEFINITION].groups.push(this);
  }

  /** @internal */
  addArgumentGroup(): never {
    throw new TypeError('argument groups cannot be nested');
  }

  /** @internal */
  [ADD_ACTION](action: Action): Action {
    const definition = this[DEFINITION];
    if (definition.givenIntermixed) checkIntermixed(action);
    definition.add(action, this.conflictHandler);
    this.groupActions.push(action);
    if (definition.hasGlobals) {
      const affectsSubcommands = action[SETTINGS].global || this.conflictHandler === 'resolve';
      if (affectsSubcommands) globals().spreadGlobals(definition);
      else globals().inheritGlobals(definition);
    }
    return action;
  }
}

/** A set of arguments of which at most one may be given. */
export class MutuallyExclusiveGroup extends ActionsContainer {
  /** Whether one of the arguments must be given. */
  required: boolean;
  /** @internal */
  readonly groupActions: Action[] = [];
  /** @internal The parser or group whose help section shows the arguments. */
  readonly outer: ActionsContainer;

  /** @internal */
  constructor(outer: ActionsContainer, options: MutuallyExclusiveGroupOptions) {
    checkKeys(options, ['required'], 'addMutuallyExclusiveGroup');
    super(outer[DEFINITION], {}, outer);
    this.required = options.required ?? false;
    this.outer = outer;
    this[DEFINITION].exclusiveGroups.push(this);
    this[DEFINITION].revision++;
  }

  /** @internal */
  addArgumentGroup(): never {
    throw new TypeError('argument groups cannot be nested');
  }

  /** @internal */
  addMutuallyExclusiveGroup(): never {
    throw new TypeError('mutually exclusive groups cannot be nested');
  }

  /** @internal */
  [ADD_ACTION](action: Action): Action {
    if (action.required) throw new TypeError(`${labelOf(action)}: mutually exclusive arguments must be optional`);
    this.outer[ADD_ACTION](action);
    this.groupActions.push(action);
    this[DEFINITION].exclusiveGroupOf.set(action, this);
    return action;
  }
}
