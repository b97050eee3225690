import { SUPPRESS } from '../support/constants';
import type { SubParsersAction } from './actions/subparsers';
import { COMMANDS } from './definition';

/** The commands to offer a user: each by its name, without aliases and hidden ones. */
export function visibleCommands({ [COMMANDS]: { byName }, choices }: SubParsersAction): string[] {
  return [...(choices as unknown as Iterable<string>)].filter((name) => {
    const command = byName.get(name);
    return command === undefined || (command.name === name && command.entry?.help !== SUPPRESS);
  });
}
