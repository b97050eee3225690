// Asks an action for its occurrences. An override of `unparse` stands in between, so what a built-in one has to say
// beyond its list travels on that list, for as long as the override passes it on.
import type { Action, Occurrence } from '../../model/actions/action';
import { isPositional } from '../../model/naming';
import { Refusal } from '../../model/unparser';
import { UnparseError } from '../../support/errors';
import type { Scope } from '../route/route';
import type { Precision } from '../text';
import { ActionContext } from './context';
import { type Attempt, fromOccurrences, type Planned } from './planned';
import type { Target } from './target';

const REFUSAL = Symbol('refusal');
const IS_REPLAY = Symbol('isReplay');
type Marked = Occurrence[] & { [REFUSAL]?: Refusal; [IS_REPLAY]?: true };

export function asAnswer(result: Occurrence[] | Refusal): Marked {
  if (!(result instanceof Refusal)) return result;
  const none: Marked = [];
  none[REFUSAL] = result;
  return none;
}

export function asReplay(occurrences: Occurrence[]): Marked {
  return Object.assign(occurrences, { [IS_REPLAY]: true as const });
}

/** What an action has answered. */
export interface Answer {
  readonly occurrences: Planned[];
  /** Whether these are the occurrences that were typed, and not the action's own choice. */
  readonly isReplay: boolean;
}

/** Runs `unparse`, which may be the author's code, and so throws its refusal. */
export function answerOf({ request }: Scope, action: Action, unparse: () => Marked): Answer | Refusal {
  try {
    const answer = unparse();
    const occurrences = fromOccurrences(action, answer);
    return (occurrences.length === 0 && answer[REFUSAL]) || { occurrences, isReplay: answer[IS_REPLAY] === true };
  } catch (error) {
    if (error instanceof UnparseError) return new Refusal(error.dest, error.reason);
    if (request.isLenient) return new Refusal(action.dest, 'its unparse() has failed');
    throw error;
  }
}

/** The occurrences by which one action takes a target from its start to its value. */
export function ask(target: Target, action: Action, precision: Precision): Attempt {
  const context = new ActionContext(target, action, precision);
  const answer = answerOf(target, action, () => action.unparse(target.request.namespace, context));
  if (answer instanceof Refusal) return answer;
  const isRepeated = isPositional(action) && answer.occurrences.length > 1;
  return isRepeated ? context.refuse('a positional occurs only once') : answer.occurrences;
}
