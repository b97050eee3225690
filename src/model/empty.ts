// Absent, off and empty values: those that a line and a saved run need not mention.
import { isPlainObject, tagOf } from '../values/shape';
import type { Action } from './actions/action';
import { getsList } from './delimiter';
import { accumulates, traitsOf } from './traits';

/** Whether a value is absent, `false`, 0, or a list, object, Set or Map with nothing in it. */
export function isEmpty(value: unknown): boolean {
  if (value == null || value === false || value === 0) return true;
  if (Array.isArray(value)) return value.length === 0;
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  return /^(?:Set|Map)$/.test(tagOf(value)) && (value as Set<unknown>).size === 0;
}

/** Whether the action is a flag that stores its `const`, as `store_true` does. */
export function isSwitch(action: Action): boolean {
  const { effect, gives } = traitsOf(action);
  return effect === 'replaces' && gives === 'const';
}

/** Whether a value is what "not given" looks like for these actions. 0 is that for `-vv`, but not for `--jobs 0`. */
export function looksNotGiven(value: unknown, actions: readonly Action[]): boolean {
  const suits = (action: Action): boolean => {
    if (value === 0) return traitsOf(action).builds === 'count';
    return value === false ? isSwitch(action) : accumulates(action) || getsList(action);
  };
  return value == null || (isEmpty(value) && actions.some(suits));
}

/** Whether no reader would miss the value on a line: it is empty, or a `store_false` flag has left it on. */
export function goesWithoutSaying(value: unknown, actions: readonly Action[]): boolean {
  if (value === true) return actions.every((action) => isSwitch(action) && action.const === false);
  return value === 0 ? looksNotGiven(value, actions) : value === '' || isEmpty(value);
}
