// What the library may assume about each kind of action. A new built-in action is one class and one row here.
import type { Action } from './actions/action';
import { SETTINGS } from './settings';

export interface Traits {
  /** What an occurrence does to its dest. An action that steers the run gives no value, and is never on a line. */
  readonly effect: 'replaces' | 'adds' | 'entersCommand' | 'steers' | 'unknown';
  /** What it stores or adds: its converted words, its `const`, or the truth that the chosen flag stands for. */
  readonly gives?: 'words' | 'const' | 'truth';
  /** What it adds to. */
  readonly builds?: 'list' | 'count' | 'map';
  /** Whether it adds its words one by one, so that `--tag a b` and `--tag a --tag b` are the same. */
  readonly isFlat?: true;
  /** Whether its flags may do different things, as `--color` and `--no-color` do. */
  readonly tellsFlagsApart?: true;
  /** How it steers: it prints something in place of the run, or names a config file or a saved run. */
  readonly steersTo?: 'exit' | 'config' | 'replay';
  /** Whether its words are those that the parser does not know. */
  readonly takesLeftovers?: true;
}

const TRAITS = {
  store: { effect: 'replaces', gives: 'words' },
  leftovers: { effect: 'replaces', gives: 'words', takesLeftovers: true },
  const: { effect: 'replaces', gives: 'const' },
  boolean: { effect: 'replaces', gives: 'truth', tellsFlagsApart: true },
  append: { effect: 'adds', gives: 'words', builds: 'list' },
  append_const: { effect: 'adds', gives: 'const', builds: 'list' },
  extend: { effect: 'adds', gives: 'words', builds: 'list', isFlat: true },
  count: { effect: 'adds', builds: 'count' },
  map: { effect: 'adds', gives: 'words', builds: 'map', isFlat: true },
  command: { effect: 'entersCommand' },
  control: { effect: 'steers', steersTo: 'exit' },
  config: { effect: 'steers', steersTo: 'config' },
  replay: { effect: 'steers', steersTo: 'replay' },
  custom: { effect: 'unknown', tellsFlagsApart: true },
} as const satisfies Record<string, Traits>;

type Kind = keyof typeof TRAITS;

/** By the `call` and `unparse` methods and not the class, so that a subclass which overrides `call` counts as custom. */
const kinds = new Map<unknown, Kind>();

export function declareKind(actionClass: { prototype: Action }, kind: Kind): void {
  kinds.set(actionClass.prototype.call, kind).set(actionClass.prototype.unparse, kind);
}

function kindOf(action: Action): Kind {
  return kinds.get(action.call) ?? 'custom';
}

/** Whether its `unparse` is the library's inverse of its `call`, which no subclass or patch has replaced. */
export function hasBuiltinUnparse(action: Action): boolean {
  return kinds.get(action.unparse) === kindOf(action);
}

/** Actions of one kind get the same object. */
export function traitsOf(action: Action): Traits {
  return TRAITS[kindOf(action)];
}

export function isSteering(action: Action): boolean {
  return traitsOf(action).effect === 'steers';
}

export function isCustom(action: Action): boolean {
  return traitsOf(action).effect === 'unknown';
}

export function accumulates(action: Action): boolean {
  return traitsOf(action).effect === 'adds';
}

/** Whether its words are `KEY=VALUE`. That holds also for a subclass of the map with a `call` of its own. */
export function takesPairs(action: Action): boolean {
  return action[SETTINGS].takesPairs;
}

/** Whether `--color=false` stands for the action's own `--no-color`, and so still counts as given. */
export function hasNegativeFlag(action: Action): boolean {
  return traitsOf(action).gives === 'truth';
}
