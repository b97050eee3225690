// A command that has yet to be loaded has no arguments, so its values would be passed over as keys that nothing owns.
import { type Definition, DEFINITION } from '../../model/definition';
import { loadNow } from '../../model/loading';
import { getValue, hasValue } from '../../model/values';
import type { ParseRecord } from '../../record/record';

/** Loads the commands that the values may be for: the one that they name, else the one that ran, else all. */
export function loadCommandsFor(definition: Definition, values: object, record: ParseRecord | undefined): void {
  loadNow(definition);
  const { subcommands } = definition;
  if (!subcommands) return;
  const ran = record?.subcommand;
  const name = hasValue(values, subcommands.dest) ? getValue(values, subcommands.dest) : ran?.name;
  const isKnown = hasValue(values, subcommands.dest) || record !== undefined;
  for (const one of Object.keys(subcommands.choices).filter((other) => !isKnown || other === name)) {
    const command = subcommands.choices[one][DEFINITION];
    loadCommandsFor(command, values, ran?.record.definition === command ? ran.record : undefined);
  }
}
