import { SUPPRESS } from '../support/constants';
import type { Action } from './actions/action';
import type { SubParsersAction } from './actions/subparsers';

/** The key of a `SubParsersAction`'s subcommands. */
export const COMMANDS = Symbol('commands');

/** Marks the options of a subcommand. Its `group` and `load` go through its class, which may have its own of that name. */
export const IS_COMMAND = Symbol('isCommand');

/** Whether a choice is the name or an alias of a subcommand with `help: SUPPRESS`. */
export function isHiddenCommand(action: Action, choice: unknown): boolean {
  return (action as Partial<SubParsersAction>)[COMMANDS]?.byName.get(choice as string)?.entry?.help === SUPPRESS;
}

/** The commands to offer a user: each by its name, without aliases and hidden ones. */
export function visibleCommands(action: SubParsersAction): string[] {
  const isAlias = (name: string): boolean => (action[COMMANDS].byName.get(name)?.name ?? name) !== name;
  return [...(action.choices as unknown as Iterable<string>)].filter(
    (name) => !isAlias(name) && !isHiddenCommand(action, name),
  );
}
