// Loads the commands that a line reaches before any of it runs, since they may bring secrets or a replay flag.
import { exitsAtOnce } from '../model/actions/control';
import { COMMANDS } from '../model/command-names';
import { type Definition, DEFINITION } from '../model/definition';
import { awaitingLoads, loadNow } from '../model/loading';
import { checkReferences } from '../model/references';
import type { Match } from '../record/step';
import { matchLine } from './line';

export { awaitingLoads };

/** For `tool help a b`. */
function loadNamed({ subcommands }: Definition, [name, ...others]: readonly string[]): void {
  const command = subcommands?.choices[name]?.[DEFINITION];
  if (command === undefined) return;
  loadNow(command);
  loadNamed(command, others);
}

export function loadAhead(definition: Definition, { steps }: Match): void {
  const { subcommands } = definition;
  const step = steps.find(({ action }) => action === subcommands || exitsAtOnce(action));
  const named = step && step.action === subcommands ? subcommands.choices[step.words[0]] : undefined;
  if (named === undefined) return;
  const command = named[DEFINITION];
  loadNow(command);
  if (named === subcommands![COMMANDS].help?.parser) {
    loadNamed(definition, step!.words.slice(1));
  } else if (command.hasLoaders) {
    if (command.isUnchecked) checkReferences(command);
    loadAhead(command, matchLine(command, step!.words.slice(1)).match);
  }
}

/** Waits for the parser itself, and for the commands that the words reach. */
export function loadForWords(definition: Definition, words: readonly string[] | undefined): Promise<void> {
  return awaitingLoads(() => {
    loadNow(definition);
    if (definition.isUnchecked) checkReferences(definition);
    if (words) loadAhead(definition, matchLine(definition, words).match);
  });
}
