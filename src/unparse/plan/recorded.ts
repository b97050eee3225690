// When the steps of the recorded parse still give a value.
import type { Action } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { accumulates, isCustom } from '../../model/traits';
import type { Ledger } from '../../record/ledger';
import type { Step } from '../../record/step';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import { ABSENT } from '../route/level';
import { fromStep, type Planned } from './planned';
import type { Choice } from './construct';
import type { Target } from './target';

/** The one earlier parse into the same object that made the value, if it did so without the help of other values. */
function earlierParse({ level, dest, value }: Target, action: Action): Ledger | undefined {
  const [found, ...others] = level.ledger!.history.filter((ledger) => ledger.entry(dest).wasGiven(action));
  if (!found || others.length > 0 || found.usedByCustom.some((entry) => entry.isUsedByOthers)) return undefined;
  const { isPreset, left } = found.entry(dest);
  return !isPreset && sameValue(left, value) ? found : undefined;
}

/** A custom action's recorded steps. They are right only while the dest is as the parse left it. */
export function recordedSteps(target: Target, action: Action): Step[] | Refusal {
  const { request, level, dest } = target;
  const { ledger } = level;
  const earlier = ledger?.preset ? earlierParse(target, action) : undefined;
  const steps = (earlier ?? level).entry(dest).given.filter((step) => step.action === action);
  const isSetLater = !target.decidesValue || !target.actions.every(isCustom);
  if (isSetLater || earlier || (request.isUnchanged(dest) && ledger?.explains(dest))) return steps;

  const wroteOthers = ledger?.writtenByCustom.some(
    ({ key, customWriter }) => (customWriter!.action === action) !== (key === dest),
  );
  const wasRead = steps.length > 0 && level.entry(dest).isUsedByOthers;
  const isBackAtStart = sameValue(target.start === ABSENT ? undefined : target.start, target.value);
  // A positional with `nargs: '*'` is called even without words, and may then add to its default.
  const runsAnyway = ledger !== undefined && level.valueWithoutWords(action) !== ABSENT;
  if (isBackAtStart && !wroteOthers && !wasRead && !runsAnyway) return [];
  return new Refusal(dest, 'its value is not from a parse, and its custom action has no unparse() of its own');
}

/** What was typed for a dest, if it still gives the value and keeps to the choice of actions. */
export function asRecorded(target: Target, { allowed, required }: Choice): Planned[] | undefined {
  const { request, level, dest, actions } = target;
  const entry = level.entry(dest);
  if (!level.ledger?.explains(dest) || entry.isUsedByCustom) return undefined;
  if (!request.isUnchanged(dest) || !sameValue(entry.left, target.value)) return undefined;
  const steps = entry.steps.filter(({ action }) => actions.includes(action));
  // Typed on one line, `--ext a` from a file and `--ext b` from a variable would replace each other.
  if (steps.some(({ action, source }) => source && action[SETTINGS].merge && !accumulates(action))) return undefined;
  const used = new Set(steps.filter((step) => step.isGiven).map(({ action }) => action));
  const isUsable =
    [...used].every((action) => allowed.includes(action)) &&
    required.every((action) => used.has(action) || isPositional(action));
  return isUsable && (steps.length > 0 || actions.some(isPositional)) ? steps.map(fromStep) : undefined;
}
