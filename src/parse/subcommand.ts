// What a parser does before and after the parse of its subcommand.
import { placeUnder } from '../model/actions/subparsers';
import { COMMANDS } from '../model/command-names';
import type { Definition } from '../model/definition';
import { quoted } from '../support/text/show';
import type { Run } from './run';

export function enterCommand(run: Run, name: string, command: Definition): void {
  const isDeprecated = run.definition.subcommands?.[COMMANDS]?.byName.get(name)?.deprecated;
  if (isDeprecated) run.warnDeprecated(`command ${quoted(name)}`);
  run.entering = command;
  if (command.above !== run.definition) placeUnder(run.definition, command);
}

export function leaveCommand(
  run: Run,
  name: string,
  { lastRecord }: Definition,
  leftovers: readonly string[],
): ReadonlySet<string> | undefined {
  if (lastRecord === undefined) return undefined;
  run.record.subcommand = { name, record: lastRecord };
  run.subcommandLeftovers = leftovers;
  return undefined;
}
