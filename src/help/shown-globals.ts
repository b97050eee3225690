// The global options of a subcommand, as its usage and help show them.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { homeOf } from '../model/globals';
import { variableOf, variablesOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import type { Shown } from './page';

function withFields<Original extends object>(original: Original, fields: Partial<Original>): Original {
  return Object.assign(Object.create(Object.getPrototypeOf(original) as object) as Original, original, fields);
}

/** A global without the flags that the subcommand has taken, and with the variable that its own parser reads. */
function asSeenFrom(definition: Definition, global: Action): Action {
  const optionStrings = global.optionStrings.filter((flag) => definition.flags.byName.get(flag)?.action === global);
  const env = variablesOf(global, homeOf(definition, global).envPrefix);
  const isSame =
    optionStrings.length === global.optionStrings.length && env[0] === variableOf(global, definition.envPrefix);
  return isSame ? global : withFields(global, { optionStrings, [SETTINGS]: { ...global[SETTINGS], env } });
}

export function withGlobals(definition: Definition): Shown {
  const shown = new Map(definition.globals.map((global) => [global, asSeenFrom(definition, global)]));
  const groups = new Set(definition.globals.flatMap((one) => homeOf(definition, one).exclusiveGroupOf.get(one) ?? []));
  const exclusiveGroups = [...groups].map((group) => {
    const groupActions = group.groupActions.flatMap((action) => shown.get(action) ?? []);
    // A member that is not global may have met the requirement before the subcommand.
    return withFields(group, {
      groupActions,
      required: group.required && groupActions.length === group.groupActions.length,
    });
  });
  return {
    actions: [...definition.actions, ...shown.values()],
    exclusiveGroups: [...definition.exclusiveGroups, ...exclusiveGroups],
  };
}
