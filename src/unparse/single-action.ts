// What `Action.unparse` does when the program has called it, and no line is in the making.
import type { Action, Occurrence, UnparseContext } from '../model/actions/action';
import { Definition } from '../model/definition';
import { hasValue } from '../model/namespace';
import { isPositional } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { accumulates, traitsOf } from '../model/traits';
import { type Inverse, Refusal } from '../model/unparser';
import { sameValue } from '../values/deep';
import { ActionContext } from './plan/context';
import { isAbsent, isAtStart, isSpeltOut, type Target, targetOf } from './plan/target';
import { requestOf } from './request';
import { Level } from './route/level';
import { Route } from './route/route';

/** Nothing for a value that needs no words, and an error for one that none can give. */
export function unparseAlone(
  action: Action,
  namespace: object,
  given: UnparseContext | undefined,
  inverse?: Inverse,
): Occurrence[] {
  let definition = given instanceof ActionContext ? given.target.level.definition : action[SETTINGS].definition;
  if (!definition?.actions.includes(action)) (definition = new Definition()).actions.push(action);
  const request = requestOf(definition, { namespace, defaults: given?.defaults });
  const level = new Level(definition, request.record, request.record?.subcommand?.name);
  const scope = { request, route: new Route(request, [level]), level };
  const target = { ...targetOf(scope, action.dest, hasValue(namespace, action.dest)), member: action };
  if (inverse === undefined) return new ActionContext({ ...target, actions: [action] }, action, 'text').recorded();

  const isIdle = (isAtStart(target) || isAbsent(target)) && !action.required;
  const isSpelt = request.defaults && target.value != null && isSpeltOut(action) && !accumulates(action);
  if (!target.decidesValue || (isIdle && !isSpelt)) return [];
  // Other actions may account for the value, or for some of its items.
  const mayDecline = isIdle || (target.actions.length > 1 && !isPositional(action));
  const share = mayDecline ? ownItems(target, action) : target;
  const answer = inverse(new ActionContext(share, action, mayDecline ? 'exact' : 'text'));
  if (answer instanceof Refusal && !mayDecline) throw answer.toError();
  return answer instanceof Refusal ? [] : answer;
}

/** For `append_const`, the target with only the items that this flag adds. */
function ownItems(target: Target, action: Action): Target {
  const { gives, builds } = traitsOf(action);
  const items = gives === 'const' && builds === 'list' && new ActionContext(target, action, 'exact').addedItems();
  if (!Array.isArray(items)) return target;
  return { ...target, start: [], value: items.filter((item) => sameValue(action.const, item)) };
}
