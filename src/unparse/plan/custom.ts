// Custom actions can do anything, so they are repeated in typed order, along with whatever they read or wrote.
import type { Action } from '../../model/actions/action';
import { hasValue } from '../../model/namespace';
import { isCustom, isSteering } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { sameValue } from '../../values/deep';
import type { Scope } from '../route/route';
import { type Answer, answerOf } from './ask';
import { ActionContext } from './context';
import { fromStep, type Planned } from './planned';
import { isAbsent, isAtStart, type Target } from './target';

/** The part of a parser's line that keeps its typed order. */
export interface CustomPart {
  readonly occurrences: readonly Planned[];
  /** The custom actions whose own `unparse` has chosen their occurrences. */
  readonly inverted: ReadonlySet<Action>;
}

const NO_CUSTOM_PART: CustomPart = { occurrences: [], inverted: new Set() };

/** Whether a value that a custom action may have read is no longer what the parse left. */
export function hasEditedInput({ request, level: { ledger, dests } }: Scope): boolean {
  return (ledger?.usedByCustom ?? []).some(
    ({ key }) => dests.has(key) && hasValue(request.namespace, key) && !request.isUnchanged(key),
  );
}

/** A key that is no dest, and that only a recorded occurrence can have set, cannot follow an edit. */
function editedSideEffect({ request, level }: Scope, inverted: ReadonlySet<Action>): string | undefined {
  return level.ledger?.usedByCustom.find(({ key, isPreset, customWriter, left }) => {
    const isEdited = hasValue(request.namespace, key) && !request.isUnchanged(key) && !request.omitted.has(key);
    if (!isEdited || level.dests.has(key) || isPreset) return false;
    if (customWriter) return !inverted.has(customWriter.action);
    return inverted.size === 0 && !sameValue(left, level.declaredDefault(key));
  })?.key;
}

/** Undefined for an action that has no part in the line. */
function askCustom(target: Target, action: Action): Answer | Refusal | undefined {
  const { request, level, decidesValue } = target;
  const isIdle = !level.wasGiven(action) && (!decidesValue || isAtStart(target) || isAbsent(target));
  const mayBeSpelt = request.defaults && target.value != null && !level.definition.exclusiveGroupOf.has(action);
  const context = new ActionContext(target, action, 'text');
  const { namespace } = request;
  if (decidesValue && (!isIdle || mayBeSpelt))
    return answerOf(target, action, () => action.unparse(namespace, context), context);
  return !isIdle || level.entry(action.dest).isUsedByCustom
    ? answerOf(target, action, () => context.answer(action, namespace)!, context)
    : undefined;
}

/** The answers, in the places of the recorded steps, among the steps whose values the custom actions used. */
function inRecordedOrder({ request, level }: Scope, answers: ReadonlyMap<Action, Answer>): Planned[] {
  const { ledger, definition } = level;
  const waiting = new Map([...answers].map(([action, { occurrences }]) => [action, occurrences.toReversed()]));
  const ordered: Planned[] = [];
  for (const step of ledger?.ranCustom ? ledger.record.steps : []) {
    const { action } = step;
    if (action === definition.subcommands || isSteering(action) || request.omitted.has(action.dest)) continue;
    const next = step.isGiven ? waiting.get(action)?.pop() : undefined;
    const isKept = isCustom(action)
      ? !step.isGiven && answers.get(action)?.isAsRecorded !== false
      : level.entry(action.dest).isUsedByCustom;
    if (next || isKept) ordered.push(next ?? fromStep(step));
  }
  return ordered.concat(...[...waiting.values()].map((rest) => rest.reverse()));
}

export function planCustomActions(scope: Scope, targets: readonly Target[]): CustomPart | Refusal {
  if (![...scope.level.ranks.keys()].some(isCustom)) return NO_CUSTOM_PART;
  const answers = new Map<Action, Answer>();
  for (const target of targets) {
    for (const action of target.actions.filter(isCustom)) {
      const answer = askCustom(target, action);
      if (answer instanceof Refusal) return answer;
      if (answer) answers.set(action, answer);
    }
  }
  const inverted = new Set([...answers.keys()].filter((action) => !answers.get(action)!.isAsRecorded));
  const edited = editedSideEffect(scope, inverted);
  if (edited !== undefined) {
    return new Refusal(
      edited,
      'a custom action set it, it has changed since, and the action has no unparse() of its own',
    );
  }

  const occurrences = inRecordedOrder(scope, answers);
  const present = new Set(occurrences.map(({ action }) => action));
  const missing = targets.find(({ actions }) =>
    actions.some((one) => isCustom(one) && one.required && !present.has(one)),
  );
  if (missing) return new Refusal(missing.dest, 'it is required, and no words for it are known');
  const hasOrder = occurrences.length !== 1 || occurrences[0].isGiven || hasEditedInput(scope);
  return { occurrences: hasOrder ? occurrences : [], inverted };
}
