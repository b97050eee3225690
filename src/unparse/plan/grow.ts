// Lists and counts that several actions add to.
import type { Action } from '../../model/actions/action';
import { isPositional, mainFlagOf } from '../../model/naming';
import { takesPairs, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import type { Precision } from '../text';
import { ask } from './ask';
import { ActionContext } from './context';
import { type Attempt, firstThatWorks, Planned } from './planned';
import type { Choice } from './construct';
import type { Target } from './target';

/** Each required counter takes one of the steps up, and the first takes the rest. */
function shareCount(target: Target, { allowed: [first], required }: Choice): Attempt | undefined {
  if (required.length < 2 || required.some((action) => traitsOf(action).builds !== 'count')) return undefined;
  const others = required
    .filter((action) => action !== first)
    .map((action) => new Planned(action, mainFlagOf(action), []));
  const rest = ask({ ...target, value: (target.value as number) - others.length }, first, 'exact');
  return rest instanceof Refusal ? rest : [...rest, ...others];
}

/** Gives each item to the first action that can add it. */
function shareItems(target: Target, { allowed, required }: Choice, precision: Precision): Attempt | undefined {
  const items = new ActionContext(target, allowed[0], precision).addedItems();
  if (items instanceof Refusal || allowed.length === 1) return undefined;
  const sizeFor = (action: Action): number =>
    traitsOf(action).isFlat && !takesPairs(action) && typeof action.nargs === 'number' ? action.nargs : 1;
  const adding = (action: Action, value: unknown[]): Attempt => ask({ ...target, start: [], value }, action, precision);
  const occurrences: Planned[] = [];
  const unused = new Set(required);
  let usable = allowed;
  for (let at = 0; at < items.length;) {
    const added = firstThatWorks(
      target,
      [...unused, ...usable].map((action) => () => adding(action, items.slice(at, at + sizeFor(action)))),
    );
    if (added instanceof Refusal || added.length === 0) return added instanceof Refusal ? added : undefined;
    const [{ action }] = added;
    at += sizeFor(action);
    unused.delete(action);
    if (isPositional(action)) usable = usable.filter((other) => other !== action);
    occurrences.push(...added);
  }
  const idle = [...unused].map((action) => adding(action, []));
  if (occurrences.length + idle.length === 0) return undefined;
  return idle.find((attempt) => attempt instanceof Refusal) ?? occurrences.concat(...(idle as Planned[][]));
}

/** Occurrences of actions that all add to the dest: of one alone if it can, else of several. */
export function grow(target: Target, choice: Choice, precision: Precision): Attempt {
  const { allowed, required } = choice;
  const alone = required.length > 1 ? [] : required.length === 1 ? required : allowed;
  return firstThatWorks(target, [
    ...alone.map((action) => () => ask(target, action, precision)),
    () => (typeof target.value === 'number' ? shareCount(target, choice) : shareItems(target, choice, precision)),
  ]);
}
