// How a completion script asks the program. Installed scripts outlive the library that wrote them, so this is fixed.
//
// The script starts the program with one harmless flag, and never with the typed words, which a program that has lost
// its completer would carry out. The question is in a variable, as fields between SEPARATORs: the VERSION, that flag,
// the addresses as JSON with commas between them, each word before the cursor's, the start of the cursor's word that is
// not part of the value (such as `--branch=`), and the rest of it. Each line of the answer is SEPARATOR and a candidate.
import type { Action } from '../../model/actions/action';
import { DEFINITION, type Definition } from '../../model/definition';
import { loadNow } from '../../model/loading';
import { isPositional } from '../../model/naming';

export const VERSION = '1';
export const SEPARATOR = '\x1f';

/** The names of the subcommands that lead to an argument, then its first flag, or a positional's dest. */
export type Address = readonly string[];

export function addressOf(commands: readonly string[], { optionStrings, dest }: Action): Address {
  return [...commands, optionStrings[0] ?? dest];
}

/** Loads the commands on the way, and no others. */
export function actionAt(definition: Definition | undefined, [name, ...rest]: Address): Action | undefined {
  if (definition === undefined) return undefined;
  loadNow(definition);
  if (rest.length > 0) return actionAt(definition.subcommands?.choices[name]?.[DEFINITION], rest);
  return (
    definition.flags.byName.get(name)?.action ??
    definition.actions.find((one) => isPositional(one) && one.dest === name)
  );
}
