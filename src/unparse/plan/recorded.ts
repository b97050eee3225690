// When the steps of the recorded parse still give a value.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { isCustom } from '../../model/traits';
import { historyOf, type ParseRecord } from '../../record/record';
import type { Step } from '../../record/step';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import { ABSENT } from '../route/level';
import { fromStep, type Planned } from './planned';
import type { Choice } from './reach';
import type { Target } from './target';

/** The one earlier parse into the same object that made the value, if it did so without the help of other values. */
function earlierParse({ level, dest, value }: Target, isOwn: (step: Step) => boolean): ParseRecord | undefined {
  const [found, ...others] = historyOf(level.record).filter(({ steps }) => steps.some(isOwn));
  const isAlone = found && others.length === 0 && !found.preset?.has(dest) && !found.touchedByOthers?.size;
  return isAlone && sameValue(found.parsed[dest], value) ? found : undefined;
}

/** A custom action's recorded steps. They are right only while the dest is as the parse left it. */
export function stepsToReplay(target: Target, action: Action): Step[] | Refusal {
  const { request, level, dest } = target;
  const isOwn = (step: Step): boolean => step.action === action && step.isGiven;
  const earlier = level.record?.preset ? earlierParse(target, isOwn) : undefined;
  const steps = (earlier?.steps ?? level.stepsFor(dest)).filter(isOwn);
  const isSetLater = !target.decidesValue || !target.actions.every(isCustom);
  if (isSetLater || earlier || (request.isUnchanged(dest) && level.explains(dest))) return steps;

  const wroteOthers = [...(level.record?.writers ?? [])].some(
    ([key, step]) => (step.action === action) !== (key === dest),
  );
  const wasRead = steps.length > 0 && level.record!.touchedByOthers?.has(dest);
  const isBackAtStart = sameValue(target.start === ABSENT ? undefined : target.start, target.value);
  if (isBackAtStart && !wroteOthers && !wasRead) return [];
  return new Refusal(dest, 'its value is not from a parse, and its custom action has no unparse() of its own');
}

/** What was typed for a dest, if it still gives the value and keeps to the choice of actions. */
export function asRecorded(target: Target, { allowed, required }: Choice): Planned[] | undefined {
  const { request, level, dest, actions } = target;
  const { record } = level;
  if (!record || !level.explains(dest) || record.touched?.has(dest)) return undefined;
  if (!request.isUnchanged(dest) || !sameValue(record.parsed[dest], target.value)) return undefined;
  const steps = level.stepsFor(dest).filter(({ action }) => actions.includes(action));
  const used = new Set(steps.filter((step) => step.isGiven).map(({ action }) => action));
  const isUsable =
    [...used].every((action) => allowed.includes(action)) &&
    required.every((action) => used.has(action) || isPositional(action));
  return isUsable && (steps.length > 0 || actions.some(isPositional)) ? steps.map(fromStep) : undefined;
}
