// One option that a parser and its subcommand both define. In Python the subcommand's default then overwrites what
// the parser was given. If the option reads a variable or a config file, the order of sources decides instead.
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { variableOf } from './naming';
import { isSteering, traitsOf } from './traits';

function readsConfig(definition: Definition | undefined): boolean {
  if (definition === undefined) return false;
  return definition.actions.some((action) => traitsOf(action).steersTo === 'config') || readsConfig(definition.above);
}

/** The option of `below` that takes over what a parser above it is given for `action`, if there is one. */
export function counterpartOf(action: Action, above: Definition, below: Definition): Action | undefined {
  if (below.startsFromParent) return undefined; // It has the parent's value already.
  const counterpart = action.optionStrings
    .map((flag) => below.flags.byName.get(flag)?.action)
    .find((one) => one?.dest === action.dest && one.nargs === action.nargs && traitsOf(one) === traitsOf(action));
  if (counterpart === undefined || isSteering(counterpart) || below.globals.includes(counterpart)) return undefined;
  const hasVariable = (variableOf(action, above.envPrefix) ?? variableOf(counterpart, below.envPrefix)) !== undefined;
  return hasVariable || readsConfig(below) ? counterpart : undefined;
}
