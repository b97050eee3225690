import type { Action } from '../model/actions/action';
import { placeUnder } from '../model/add-command';
import { DEFINITION, type Definition } from '../model/definition';
import type { ArgumentParser } from './argument-parser';
import { type ActionsContainer, ADD_ACTION } from './container';
import type { ArgumentGroup } from './groups';

/** Gives a parser the arguments, groups and defaults of another. The actions are shared, not copied. */
export function inheritFrom(parser: ArgumentParser, parent: ArgumentParser): void {
  const source = (parent as Partial<ArgumentParser> | undefined)?.[DEFINITION] as Definition | undefined;
  if (source?.parser !== parent) throw new TypeError('parents must be a list of ArgumentParser');
  const definition = parser[DEFINITION];
  const ownGroups = new Map<ActionsContainer, ArgumentGroup>();
  const homes = new Map<Action, ActionsContainer>();
  for (const group of source.groups) {
    const { title, description, conflictHandler } = group;
    const ownGroup =
      definition.groups.find((own) => own.title === title) ??
      parser.addArgumentGroup({ title, description, conflictHandler });
    ownGroups.set(group, ownGroup);
    for (const action of group.groupActions) homes.set(action, ownGroup);
  }
  for (const group of source.exclusiveGroups) {
    const ownGroup = (ownGroups.get(group.outer) ?? parser).addMutuallyExclusiveGroup({ required: group.required });
    for (const action of group.groupActions) homes.set(action, ownGroup);
  }
  for (const action of source.actions) (homes.get(action) ?? parser)[ADD_ACTION](action);
  for (const [dest, value] of source.defaults) definition.defaults.set(dest, value);
  definition.handler = source.handler ?? definition.handler;
  definition.wrappers = [...definition.wrappers, ...source.wrappers];
  if (definition.subcommands || !source.subcommands) return;
  definition.subcommands = source.subcommands;
  definition.defaultCommand = source.defaultCommand;
  if (source.isUnchecked) definition.mark('isUnchecked');
  for (const subcommand of Object.values(source.subcommands.choices)) placeUnder(definition, subcommand[DEFINITION]);
}
