// One option that a parser and its subcommand both define. In Python the subcommand's default then overwrites what
// the parser was given. If the option reads a variable or a config file, the order of sources decides instead.
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { variableOf } from './naming';
import { isSteering, kindOf } from './traits';

function readsConfig(definition: Definition | undefined): boolean {
  if (definition === undefined) return false;
  return definition.actions.some((action) => kindOf(action) === 'config') || readsConfig(definition.above);
}

/** The option of `below` that takes over what a parser above it is given for `action`, if there is one. */
export function counterpartOf(action: Action, above: Definition, below: Definition): Action | undefined {
  if (below.startsFromParent) return undefined; // It has the parent's value already.
  const twin = action.optionStrings
    .map((flag) => below.flags.byName.get(flag)?.action)
    .find((one) => one?.dest === action.dest && one.nargs === action.nargs && kindOf(one) === kindOf(action));
  if (twin === undefined || isSteering(twin) || below.globals.includes(twin)) return undefined;
  const hasVariable = (variableOf(action, above.envPrefix) ?? variableOf(twin, below.envPrefix)) !== undefined;
  return hasVariable || readsConfig(below) ? twin : undefined;
}
