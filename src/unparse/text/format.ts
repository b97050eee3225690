// An argument's own `format`.
import type { Action } from '../../model/actions/action';
import { isSecret, SETTINGS } from '../../model/settings';
import { messageOf, UnparseError } from '../../support/errors';
import { Lost } from '../../values/deep-snapshot';
import { builtinParts } from '../../values/parts';
import { isInstance, tagOf } from '../../values/shape';

/** The text that `format` gives; undefined if there is none to ask. A failure of it throws an UnparseError. */
export function formatted(action: Action, value: unknown): string | undefined {
  const { format } = action[SETTINGS];
  if (format === undefined || value == null || value instanceof Lost) return undefined;
  let text: unknown;
  try {
    text = format(value);
  } catch (error) {
    throw new UnparseError(action.dest, `its format has thrown${isSecret(action) ? '' : `: ${messageOf(error)}`}`);
  }
  if (typeof text !== 'string') throw new UnparseError(action.dest, 'its format must return a string');
  return text;
}

/** Whether a value is made of nothing but primitives, lists, plain objects and the language's own containers. */
export function isPlainData(value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (part !== Object(part) || /^(?:Date|RegExp|URL)$/.test(tagOf(part))) continue;
    if (typeof part === 'function' || (isInstance(part) && !/^(?:Map|Set)$/.test(tagOf(part)))) return false;
    for (const inner of builtinParts(part as object) ?? Object.values(part as object)) parts.add(inner);
  }
  return true;
}
