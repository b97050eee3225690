// What `suggestOnError` changes in the errors of a tool with subcommands. Like a hint, it changes only what is printed:
// the message that a program catches, or gets in its own `error`, stays argparse's.
import type { Action } from '../model/actions/action';
import { type ArgumentError, REWORDED } from '../model/argument-error';
import { visibleCommands } from '../model/command-names';
import type { Definition } from '../model/definition';
import { nameOf } from '../model/naming';
import { levelsOf, type ParseRecord } from '../record/record';
import { missing } from './messages';

/** The error for required arguments that are missing. A dest would not tell the user which commands there are. */
export function missingArguments(record: ParseRecord, actions: readonly Action[]): ArgumentError {
  const { subcommands, suggests } = record.definition;
  const messageWith = (name: typeof nameOf): string =>
    `the following arguments are required: ${actions.map(name).join(', ')}`;
  const error = missing(record, messageWith(nameOf));
  const commands = subcommands && suggests ? visibleCommands(subcommands) : [];
  if (commands.length > 0)
    error[REWORDED] = messageWith((one) => (one === subcommands ? `{${commands.join(',')}}` : nameOf(one)));
  return error;
}

/** The parser whose usage goes with words that none took. */
export function parserForLeftovers(definition: Definition): Definition {
  const deepest = levelsOf(definition.lastRecord).at(-1)?.definition;
  return deepest?.suggests || deepest?.style.hasBriefErrors ? deepest : definition;
}
