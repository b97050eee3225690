// What parsing and unparsing derive from a definition alone. It is worked out once, and again when that has changed.
import { SUPPRESS } from '../support/constants';
import { setValue } from '../support/properties';
import { freshCopy } from '../values/snapshot';
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { hasValue, Namespace, type Values } from './namespace';
import { isSteering } from './traits';

const FACTS_PER_ACTION = 5;

/** The actions of one parser that write to a dest. */
export interface Writers {
  /** Every action with this dest, in definition order. */
  readonly owners: Action[];
  /** Those that an effective line may use: not help, a config file or the subcommand. */
  readonly actions: Action[];
}

export class Outline {
  /** The actions that need attention if they are not given: required ones, and those with a default to convert. */
  readonly unfinished: Action[] = [];
  /** Copying these whole beats adding key after key. */
  private readonly values: Values;
  private readonly listDests: string[] = [];
  private readonly revision: number;
  /** Programs also change actions directly, which no revision shows. */
  private readonly facts: unknown[] = [];
  private writers: Map<string, Writers> | undefined = undefined;
  private places: Map<Action, number> | undefined = undefined;

  constructor(
    private readonly definition: Definition,
    /** The arguments whose values the parser holds. */
    readonly actions: readonly Action[],
  ) {
    const { defaults, revision, types } = definition;
    const values = new Map<string, unknown>();
    const offer = (value: unknown, dest: string): void => {
      if (values.has(dest)) return;
      values.set(dest, value);
      if (Array.isArray(value)) this.listDests.push(dest);
    };
    for (const action of actions) {
      const { dest, default: initial, required, type } = action as Omit<Action, 'default'> & { default: unknown };
      const converts = typeof initial === 'string' && initial !== SUPPRESS && (type ?? types) !== undefined;
      if (dest !== SUPPRESS && initial !== SUPPRESS) offer(initial, dest);
      if (required || converts) this.unfinished.push(action);
      this.facts.push(action, dest, initial, required, type);
    }
    defaults.forEach(offer);
    this.values = Object.fromEntries(values);
    this.revision = revision;
  }

  get dests(): ReadonlyMap<string, Writers> {
    if (this.writers) return this.writers;
    const dests = (this.writers = new Map<string, Writers>());
    for (const action of this.actions) {
      const writers = dests.get(action.dest) ?? { owners: [], actions: [] };
      dests.set(action.dest, writers);
      writers.owners.push(action);
      if (!isSteering(action) && action !== this.definition.subcommands) writers.actions.push(action);
    }
    return dests;
  }

  /** Each action's place in definition order. */
  get ranks(): ReadonlyMap<Action, number> {
    return (this.places ??= new Map(this.actions.map((action, rank) => [action, rank])));
  }

  /** A new namespace with the defaults. */
  namespace(): Namespace {
    const { values } = this;
    const namespace = new Namespace();
    // Assigning that key would replace the prototype.
    if (Object.hasOwn(values, '__proto__')) this.fill(namespace);
    else Object.assign(namespace, values);
    for (const dest of this.listDests) setValue(namespace, dest, freshCopy(values[dest]));
    return namespace;
  }

  /** Adds the defaults that an object lacks. */
  fill(namespace: object): void {
    for (const [dest, value] of Object.entries(this.values)) {
      if (!hasValue(namespace, dest)) setValue(namespace, dest, freshCopy(value));
    }
  }

  get isCurrent(): boolean {
    const { actions, revision } = this.definition;
    const { facts } = this;
    if (revision !== this.revision || facts.length !== actions.length * FACTS_PER_ACTION) return false;
    for (let index = 0, at = 0; index < actions.length; index++, at += FACTS_PER_ACTION) {
      const action = actions[index];
      if (action !== facts[at] || action.dest !== facts[at + 1] || !Object.is(action.default, facts[at + 2]))
        return false;
      if (action.required !== facts[at + 3] || action.type !== facts[at + 4]) return false;
    }
    return true;
  }
}

/** `globals` are those that the parser holds itself, since the parse or the line starts at it and not at the program. */
export function outlineOf(definition: Definition, globals?: readonly Action[]): Outline {
  const { actions, outline } = definition;
  if (globals?.length) return new Outline(definition, [...globals, ...actions]);
  return outline?.isCurrent ? outline : (definition.outline = new Outline(definition, [...actions]));
}
