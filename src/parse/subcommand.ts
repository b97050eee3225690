// What a parser does before and after the parse of its subcommand.
import { placeUnder } from '../model/add-command';
import { COMMANDS } from '../model/command-names';
import type { Definition } from '../model/definition';
import { levelsOf, type ParseRecord } from '../record/record';
import { quoted } from '../support/text/show';
import type { Run } from './run';

export function enterCommand(run: Run, name: string, command: Definition): void {
  const isDeprecated = run.definition.subcommands?.[COMMANDS]?.byName.get(name)?.deprecated;
  if (isDeprecated) run.warnDeprecated(`command ${quoted(name)}`);
  run.entering = command;
  if (command.above !== run.definition) placeUnder(run.definition, command);
}

function givenDests({ steps, outside, writers }: ParseRecord): string[] {
  const written = [...(writers ?? [])].flatMap(([key, step]) => (step.isGiven ? key : []));
  return [...steps.flatMap((step) => (step.isGiven ? step.action.dest : [])), ...(outside?.keys() ?? []), ...written];
}

/** The dests that a parser was given, and for which its subcommand has only a default. */
function givenOnlyAbove(above: ParseRecord, below: ParseRecord): Set<string> {
  const given = new Set(levelsOf(below).flatMap(givenDests));
  return new Set(givenDests(above).filter((dest) => !given.has(dest) && Object.hasOwn(below.namespace, dest)));
}

export function leaveCommand(
  run: Run,
  name: string,
  { lastRecord }: Definition,
  leftovers: readonly string[],
): ReadonlySet<string> | undefined {
  if (lastRecord === undefined) return undefined;
  const kept = run.definition.style.commandKeepsGiven ? givenOnlyAbove(run.record, lastRecord) : undefined;
  run.record.subcommand = { name, record: lastRecord, kept };
  run.subcommandLeftovers = leftovers;
  return kept;
}
