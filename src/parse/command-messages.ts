// What `suggestOnError` changes in the errors of a tool with subcommands.
import type { Action } from '../model/actions/action';
import { visibleCommands } from '../model/command-names';
import type { Definition } from '../model/definition';
import { nameOf } from '../model/naming';
import { levelsOf } from '../model/record';

/** How an error names a required argument that is missing. A dest tells the user nothing about which commands exist. */
export function nameOfMissing(definition: Definition, action: Action): string | undefined {
  const { subcommands } = definition;
  const names = action === subcommands && definition.suggests ? visibleCommands(subcommands) : [];
  return names.length > 0 ? `{${names.join(',')}}` : nameOf(action);
}

/** The parser whose usage goes with words that none took. */
export function parserForLeftovers(definition: Definition): Definition {
  const deepest = levelsOf(definition.lastRecord).at(-1)?.definition;
  return deepest?.suggests ? deepest : definition;
}
