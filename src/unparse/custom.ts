// Custom actions can do anything, so they are replayed in typed order, along with whatever they read or wrote.
import type { Action } from '../model/actions/action';
import { UnparseError } from '../support/errors';
import { hasValue } from '../model/namespace';
import { isPositional } from '../model/naming';
import { isSteering, kindOf } from '../model/settings';
import { sameValue } from '../values/deep';
import type { Goal } from './goal';
import type { Level } from './level';
import { fromOccurrences, fromStep, type Planned } from './planned';
import type { Request } from './request';

/** The part of a line that keeps its typed order. */
export interface Replay {
  readonly strand: Planned[];
  /** The custom actions whose own `unparse` has chosen their occurrences. */
  readonly overriding: ReadonlySet<Action>;
}

export function isCustom(action: Action): boolean {
  return kindOf(action) === 'custom';
}

/** Whether a value that a custom action may have read is no longer what the parse left. */
export function hasEditedInput(request: Request, { record, slots }: Level): boolean {
  return [...(record?.touched ?? [])].some(
    (key) => slots.has(key) && hasValue(request.namespace, key) && !request.isUnchanged(key),
  );
}

/** A key that is no dest, and that only a replayed action can have set, cannot follow an edit. */
function checkSideEffects(request: Request, level: Level, overriding: ReadonlySet<Action>): void {
  const { record } = level;
  for (const key of record?.touched ?? []) {
    if (
      level.slots.has(key) ||
      request.omitted.has(key) ||
      request.isUnchanged(key) ||
      !hasValue(request.namespace, key)
    )
      continue;
    const writer = record!.writers?.get(key)?.action;
    const wasChanged = writer !== undefined || !sameValue(record!.parsed[key], level.declaredDefault(key));
    if (wasChanged && !(writer ? overriding.has(writer) : overriding.size > 0) && !record!.preset?.has(key)) {
      throw new UnparseError(
        key,
        'a custom action set it, it has changed since, and the action has no unparse() of its own',
      );
    }
  }
}

export function planCustomActions(request: Request, level: Level, goals: readonly Goal[]): Replay {
  const { record, definition } = level;
  const overriding = new Set<Action>();
  const queues = new Map<Action, Planned[]>();
  for (const goal of goals) {
    for (const action of goal.slot.actions.filter(isCustom)) {
      const isIdle = !level.wasGiven(action) && (!goal.decidesValue || goal.isAtStart || goal.isAbsent);
      const mayBeSpelt =
        request.defaults && goal.decidesValue && goal.value != null && !definition.exclusiveGroupOf.has(action);
      if (isIdle && !mayBeSpelt && !record?.touched?.has(action.dest)) continue;
      const context = goal.contextFor(action);
      context.decidesValue = goal.decidesValue && goal.slot.actions.every(isCustom);
      const asksAction = goal.decidesValue && (!isIdle || mayBeSpelt);
      const occurrences = asksAction ? action.unparse(request.namespace, context) : context.replay();
      if (occurrences !== context.replayed) overriding.add(action);
      queues.set(action, fromOccurrences(action, occurrences).reverse());
    }
  }
  checkSideEffects(request, level, overriding);

  const strand: Planned[] = [];
  for (const step of record?.touched ? record.steps : []) {
    const { action } = step;
    if (action === definition.subcommands || isSteering(action) || request.omitted.has(action.dest)) continue;
    const next = step.isGiven ? queues.get(action)?.pop() : undefined;
    if (next) strand.push(next);
    else if (isCustom(action) ? !step.isGiven && !overriding.has(action) : record!.touched!.has(action.dest))
      strand.push(fromStep(step));
  }
  for (const queue of queues.values()) for (const planned of queue.reverse()) strand.push(planned);

  const present = new Set(strand.map(({ action }) => action));
  for (const { slot } of goals) {
    const missing = slot.actions.find((action) => isCustom(action) && action.required && !present.has(action));
    if (missing) throw new UnparseError(slot.dest, `it is required, and no words for it are known`);
  }
  const isEmptyPositional = ({ action, words }: Planned): boolean => isPositional(action) && words.length === 0;
  const hasOrder = strand.length !== 1 || !isEmptyPositional(strand[0]) || hasEditedInput(request, level);
  return { strand: hasOrder ? strand : [], overriding };
}
