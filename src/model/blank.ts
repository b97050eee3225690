// What every parse of a definition starts from. It is worked out once, since copying it whole beats adding key after key.
import { SUPPRESS } from '../support/constants';
import { setValue } from '../support/properties';
import { freshCopy } from '../values/snapshot';
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { hasValue, Namespace, type Values } from './namespace';

const FACTS_PER_ACTION = 5;

export class Blank {
  /** The actions that need attention if they are not given: required ones, and those with a default to convert. */
  readonly unfinished: Action[] = [];
  private readonly values: Values;
  private readonly listDests: string[] = [];
  private readonly revision: number;
  /** Programs also change actions directly, which no revision shows. */
  private readonly facts: unknown[] = [];

  constructor({ actions, defaults, revision, types }: Pick<Definition, 'actions' | 'defaults' | 'revision' | 'types'>) {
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

  fits({ actions, revision }: Definition): boolean {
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

export function blankOf(definition: Definition): Blank {
  return definition.blank?.fits(definition) ? definition.blank : (definition.blank = new Blank(definition));
}
