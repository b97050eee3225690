import type { Converter } from '../values/converter';
import type { Action } from './actions/action';
import type { Completion } from './completion';
import type { Definition } from './definition';

/** The key of an action's `Settings`. Custom actions often have a `format` or `env` property of their own. */
export const SETTINGS = Symbol('settings');

/** What the library knows about an action beyond argparse's fields. */
export interface Settings {
  readonly format: ((value: unknown) => string) | undefined;
  readonly env: string | readonly string[] | false | undefined;
  readonly secret: boolean | 'password';
  readonly global: boolean;
  readonly requires: readonly string[] | undefined;
  readonly conflicts: readonly string[] | undefined;
  readonly complete: Completion | undefined;
  readonly allowHyphenValues: boolean;
  readonly role: 'input' | 'output' | undefined;
  readonly merge: boolean;
  readonly delimiter: string | undefined;
  /** Set by the map's constructor. */
  takesPairs: boolean;
  /** The flags beyond `--no-` ones that a `BooleanOptionalAction` has made to store false. */
  negations: readonly string[] | undefined;
  /** The parser that the action was defined on. */
  definition: Definition | undefined;
  /** Cached for `convertedType`, since programs may assign another `type`. */
  converter: Converter | undefined;
  convertedType: unknown;
}

/** An argument that shares its dest with a secret has the secret's default, so it counts as one. */
export function isSecret(action: Action): boolean {
  const { secret, definition } = action[SETTINGS];
  return Boolean(secret) || definition?.secretDests?.has(action.dest) === true;
}
