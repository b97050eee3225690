// How a secret is shown.
import { MASK } from '../support/constants';
import { tagOf } from '../values/shape';
import type { Action } from './actions/action';
import { SETTINGS } from './settings';

/** The password runs to the last `@`, since people do not escape the `@`, `/` or `#` in it. */
const URL_WITH_PASSWORD = /^([a-z][a-z\d+.:-]*:\/\/[^:/?#]*:)[^]*(@[^@]*)$/i;
/** With a query, a URL may hold the password there. */
const URL_WITHOUT_PASSWORD = /^[a-z][a-z\d+.:-]*:\/\/(?:[^:/?#@]*@)?[^@?#;=]*$/i;

/** A URL with its password masked. Any other text is masked whole. */
export function withoutPassword(text: string): string {
  const parts = URL_WITH_PASSWORD.exec(text);
  if (parts && !/[?#;]/.test(parts[2])) return parts[1] + MASK + parts[2];
  return URL_WITHOUT_PASSWORD.test(text) ? text : MASK;
}

/** What stands for a word or value of a secret argument. */
export function masked(action: Action | undefined, value: unknown): string {
  const isText = typeof value === 'string' || tagOf(value) === 'URL';
  return isText && action?.[SETTINGS].secret === 'password' ? withoutPassword(String(value)) : MASK;
}

/** The part of a secret argument's text that is not shown. */
export function hiddenPart(action: Action | undefined, text: string): string {
  const shown = masked(action, text);
  if (shown === MASK) return text;
  const parts = URL_WITH_PASSWORD.exec(text);
  return parts ? text.slice(parts[1].length, -parts[2].length) : '';
}
