// How a secret argument's own value is shown.
import type { Action } from '../model/actions/action';
import { SETTINGS } from '../model/settings';
import { takesPairs } from '../model/traits';
import { MASK } from '../support/constants';
import { isPlainObject, tagOf } from '../values/shape';
import { cutAtPasswords, passwordsIn } from './url-password';

/** Of the arguments that share a dest, one that hides its whole value wins. */
export function hidesOnlyPassword(action: Action): boolean {
  const sharers = action[SETTINGS].definition?.actions.filter(({ dest }) => dest === action.dest) ?? [];
  const settings = [action, ...sharers].map((one) => one[SETTINGS].secret).filter(Boolean);
  return settings.length > 0 && settings.every((secret) => secret === 'password');
}

/** What stands for a word or a single value. */
export function masked(action: Action, value: unknown): string {
  const isText = typeof value === 'string' || tagOf(value) === 'URL';
  const pieces = isText && hidesOnlyPassword(action) ? cutAtPasswords(String(value)) : undefined;
  return pieces?.filter((_, index) => index % 2 === 0).join(MASK) ?? MASK;
}

/** What stands for a value, by `mask` for each single one. A list or map of URLs keeps the shape that actions make. */
export function maskedValue(action: Action, value: unknown, mask: (one: unknown) => string, depth = 2): unknown {
  const inside = (item: unknown): unknown => maskedValue(action, item, mask, depth - 1);
  if (depth === 0 || !hidesOnlyPassword(action)) return mask(value);
  if (Array.isArray(value)) return value.map(inside);
  if (!takesPairs(action) || !isPlainObject(value)) return mask(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inside(item)]));
}

/** The parts of a secret argument's text that must not show anywhere. */
export function hiddenParts(action: Action, text: string): string[] {
  return masked(action, text) === MASK ? [text, ...passwordsIn(text)] : passwordsIn(text);
}

/**
 * Any value with its strings and URLs masked; itself if none has a secret. Inspecting it first would cut a secret in
 * pieces: a long string at its limit, and a URL at each `&`.
 */
export function withTextsMasked(value: unknown, hide: (text: string) => string, depth = 3): unknown {
  if (typeof value === 'string' || tagOf(value) === 'URL') {
    const shown = hide(String(value));
    return shown === String(value) ? value : shown;
  }
  if (depth === 0 || !(Array.isArray(value) || isPlainObject(value))) return value;
  // A getter is the program's code, and inspecting does not run it.
  const fields = Object.getOwnPropertyDescriptors(value as Record<string, unknown>);
  const changed = Object.values(fields).filter((field) => {
    const before: unknown = field.value;
    return 'value' in field && !Object.is((field.value = withTextsMasked(before, hide, depth - 1)), before);
  });
  return changed.length === 0 ? value : Object.defineProperties(Array.isArray(value) ? [] : {}, fields);
}
