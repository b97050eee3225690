// `addArgument` with version 1's names.
import type { Action } from '../../model/actions/action';
import { DEFINITION, rootOf } from '../../model/definition';
import type { ActionsContainer } from '../../parser/container';
import { dialects, noteDialect } from '../dialect';
import type { Options } from '../spelling';
import type { Method } from '../twins';
import { adopt } from './actions';
import { tidiedArgument, withoutUnknownKeys } from './lenience';
import { hasOldName, split, withOurKeys, withOurValues } from './names';
import { isVersion1 } from './recognize';

let isDeclaringCustom = false;

/** Whether a custom action is being made for a version 1 parser. */
export function isDeclaring(): boolean {
  return isDeclaringCustom;
}

/** A custom action's constructor gets the keys as they were written. They are renamed when it hands them on. */
function addCustom(add: () => Action): Action {
  const before = isDeclaringCustom;
  isDeclaringCustom = true;
  try {
    return add();
  } finally {
    isDeclaringCustom = before;
  }
}

export function addArgument(container: ActionsContainer, declaration: unknown[], original: Method): Action {
  const definition = container[DEFINITION];
  const [given, written] = split(declaration);
  const names = given.length === 1 ? given.flat() : given;
  const options = withOurValues(container, written);
  const add = (all: Options): Action => original.call(container, ...names, all);

  // Version 1 takes several flags only as an array.
  if (given.length > 1) noteDialect(definition, 'later');
  if (dialects.get(rootOf(definition)) === 'later') return add(withOurKeys(options));

  const isPositional = !container.prefixChars.includes(String(names[0])[0]);
  const isCustom = typeof options.action === 'function' || definition.actionClasses?.has(options.action);
  const action = isCustom
    ? addCustom(() => add(tidiedArgument(options, isPositional)))
    : withoutUnknownKeys(tidiedArgument(withOurKeys(options), isPositional), add);
  if (hasOldName(container, declaration)) noteDialect(definition, 'version-1');
  if (!isVersion1(definition)) return action;
  definition.startsFromParent = Boolean(definition.parent);
  // `setDefaults` wins even if it came first.
  if (definition.defaults.has(action.dest)) action.default = definition.defaults.get(action.dest);
  adopt(action);
  return action;
}
