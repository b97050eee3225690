// `delimiter`: one word holds several items of a list.
import type { Action } from './actions/action';
import { mostWords, takesSingleValue } from './nargs';
import { SETTINGS } from './settings';
import { traitsOf } from './traits';

/** The texts that an occurrence's words stand for. An empty word has no items, so `--ext ''` gives an empty list. */
export function itemsOf(action: Action, words: readonly string[]): readonly string[] {
  const { delimiter } = action[SETTINGS];
  return delimiter === undefined ? words : words.flatMap((word) => (word === '' ? [] : word.split(delimiter)));
}

/** Whether a built-in action gives its dest a list of any length. */
export function holdsList(action: Action): boolean {
  const { effect, builds } = traitsOf(action);
  const isOpenEnded = mostWords(action.nargs) === Infinity || action[SETTINGS].delimiter !== undefined;
  return builds === 'list' || (effect === 'replaces' && isOpenEnded);
}

/** Whether the action is called with a list of values, and not with a single one. */
export function getsList(action: Action): boolean {
  return action[SETTINGS].delimiter !== undefined || !takesSingleValue(action.nargs);
}
