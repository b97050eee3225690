import type { Converter } from '../values/converter';
import type { Action } from './actions/action';
import type { Completion } from './completion';
import type { Definition } from './definition';

/** The key of an action's `Settings`. Custom actions often have a `format` or `env` property of their own. */
export const SETTINGS = Symbol('settings');

/** What the library knows about an action beyond argparse's fields. */
export interface Settings {
  readonly format: ((value: unknown) => string) | undefined;
  readonly env: string | false | undefined;
  readonly secret: boolean | 'password';
  readonly global: boolean;
  readonly requires: readonly string[] | undefined;
  readonly conflicts: readonly string[] | undefined;
  readonly complete: Completion | undefined;
  readonly allowHyphenValues: boolean;
  /** The parser that the action was defined on. */
  definition: Definition | undefined;
  /** Cached for `convertedType`, since programs may assign another `type`. */
  converter: Converter | undefined;
  convertedType: unknown;
  /** Whether a converter that makes absolute paths leaves them as they are; undefined until it has made one. */
  keepsAbsolutePaths: boolean | undefined;
}

/**
 * What an action does to the namespace, as far as the library can rely on it:
 * - `store`, `const` and `boolean` replace the value;
 * - `append`, `append_const`, `extend`, `count` and `map` add to it;
 * - `control` (help, version, invocation), `config` and `replay` steer the run and never appear in an effective line;
 * - `custom` can do anything.
 */
export type Kind =
  | 'store'
  | 'const'
  | 'boolean'
  | 'append'
  | 'append_const'
  | 'extend'
  | 'count'
  | 'map'
  | 'command'
  | 'control'
  | 'config'
  | 'replay'
  | 'custom';

const KIND = Symbol('kind');
type MarkedCall = Action['call'] & { [KIND]?: Kind };

/** Marks the `call` method and not the class, so that a subclass which overrides it counts as custom. */
export function declareKind(actionClass: { prototype: Action }, kind: Kind): void {
  (actionClass.prototype.call as MarkedCall)[KIND] = kind;
}

export function kindOf(action: Action): Kind {
  return (action.call as MarkedCall)[KIND] ?? 'custom';
}

/** An argument that shares its dest with a secret has the secret's default, so it counts as one. */
export function isSecret(action: Action): boolean {
  const { secret, definition } = action[SETTINGS];
  return Boolean(secret) || definition?.secretDests?.has(action.dest) === true;
}

/** Whether the action steers the run instead of giving a value. */
export function isSteering(action: Action): boolean {
  const kind = kindOf(action);
  return kind === 'control' || kind === 'config' || kind === 'replay';
}

export function isCustom(action: Action): boolean {
  return kindOf(action) === 'custom';
}

/** Whether the action adds to its dest rather than replacing it. */
export function accumulates(action: Action): boolean {
  const kind = kindOf(action);
  return kind === 'append' || kind === 'extend' || kind === 'append_const' || kind === 'count' || kind === 'map';
}
