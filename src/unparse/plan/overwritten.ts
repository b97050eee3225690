// Occurrences for arguments that must be on the line although their value does not last.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { mainFlagOf } from '../../model/naming';
import { fewestWords, takesSingleValue } from '../../model/nargs';
import { takesPairs } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { listChoices } from '../../values/choices';
import { ActionContext } from './context';
import { type Attempt, fromStep, Planned } from './planned';
import { isGroupedPositional, type Target } from './target';

/** Words that the built-in types accept. */
const PLACEHOLDERS = ['0', '1970-01-01', 'about:blank'];

function anyOccurrence(target: Target, action: Action): Planned | undefined {
  const step = target.level.entry(action.dest).steps.findLast((one) => one.action === action);
  const flag = mainFlagOf(action);
  if (step) return fromStep(step);
  const { nargs, choices } = action;
  const count = Math.max(fewestWords(nargs), isGroupedPositional(target, action) ? 1 : 0);
  if (count === 0) return new Planned(action, flag, [], flag === undefined ? 'idle' : 'needed');
  if (converterOf(action).origin !== 'builtin' || takesPairs(action)) return undefined;
  const context = new ActionContext({ ...target, member: action }, action, 'text');
  const candidates = choices ? listChoices(choices) : [[target.value].flat()[0], action.default, ...PLACEHOLDERS];
  for (const candidate of candidates) {
    const words = context.wordsFor(takesSingleValue(nargs) ? candidate : Array<unknown>(count).fill(candidate));
    if (Array.isArray(words) && words.length > 0 && /^\w/.test(words[0])) return new Planned(action, flag, words);
  }
  return undefined;
}

/** Any valid occurrence of each action. */
export function overwritten(target: Target, actions: readonly Action[]): Attempt {
  const planned = actions.map((action) => anyOccurrence(target, action));
  if (!planned.includes(undefined)) return planned as Planned[];
  return new Refusal(target.dest, 'it is required, and no words for it are known');
}
