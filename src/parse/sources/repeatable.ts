// A file or variable can say what no command line can, such as a list of words that look like flags.
// Such a value is refused, since every result has to have a line that repeats it.
import { ArgumentError } from '../../model/argument-error';
import { fewestWords, mostWords, takesRest } from '../../model/nargs';
import type { Step } from '../../record/step';
import { PARSER } from '../../support/constants';
import { UnparseError } from '../../support/errors';
import type { Run } from '../run';

/** Whether an option with these words can be put on any line. It spares most programs the cost of unparsing. */
function isPlainlyTypable({ definition, record }: Run, { action, optionString, words }: Step): boolean {
  if (optionString === undefined || words.some((word) => /[\ud800-\udfff]/u.test(word))) return false;
  if (definition.positionals.some(({ dest }) => dest === action.dest)) return false;
  if (words.length === 1 || mostWords(action.nargs) === 0) return true;
  const isFollowed = definition.positionals.some(({ nargs }) => takesRest(nargs)) || record.match.leftovers.length > 0;
  return !isFollowed && !takesRest(action.nargs) && words.every((word) => /^[\p{L}\d]/u.test(word));
}

export function noteIfDoubtful(run: Run, step: Step): void {
  let isDoubtful = !isPlainlyTypable(run, step);
  while (run.parent) {
    run = run.parent;
    // A positional of no fixed length may claim words that are added to the subcommand's.
    isDoubtful ||= run.definition.positionals.some(
      ({ nargs }) => nargs !== PARSER && mostWords(nargs) > fewestWords(nargs),
    );
  }
  if (isDoubtful) (run.doubtful ??= []).push(step);
}

export function checkRepeatable({ definition, namespace, record, doubtful }: Run): void {
  try {
    definition.parser.effectiveArgv({ namespace });
  } catch (error) {
    if (!(error instanceof UnparseError)) throw error;
    const named = doubtful!.find(({ action }) => action.dest === error.dest);
    if (!named && record.preset) return; // What a given object held beforehand is not the user's doing.
    const { action, source } = named ?? doubtful![0];
    throw new ArgumentError(action, `no command line could give this value: ${error.reason} (from ${source!.label})`);
  }
}
