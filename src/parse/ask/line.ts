// Puts answers into a line that has been matched, as if they had been typed after the parser's other arguments.
import type { Definition } from '../../model/definition';
import { fewestWords } from '../../model/nargs';
import { type Matched, Step } from '../../record/step';

/** Of `source [target]`, matching gave `target` no step while `source` was missing. */
function idleSteps({ positionals }: Definition, steps: readonly Step[]): Step[] {
  const served = new Set(steps.map(({ action }) => action));
  const rest = positionals.filter((action) => !served.has(action));
  const end = rest.findIndex(({ nargs }) => fewestWords(nargs) > 0);
  return rest.slice(0, end < 0 ? undefined : end).map((action) => new Step(action, undefined, [], -1, false));
}

/** The words and places are kept too, since unparsing falls back on the typed order. */
export function withSteps(
  definition: Definition,
  { words, origins, match }: Matched,
  answers: readonly Step[],
): Matched {
  const { positionals, subcommands, afterSeparator } = definition;
  const answered = new Set(answers.map(({ action }) => action));
  const typed = match.steps.filter(({ action, isGiven }) => isGiven || !answered.has(action));
  // In an intermixed line, every option runs before any positional.
  const runsEarlier = ({ action, optionString, isGiven }: Step): boolean =>
    optionString !== undefined ||
    (isGiven && !definition.intermixed && action !== subcommands && action !== afterSeparator);
  const cut = 1 + typed.findLastIndex(runsEarlier);
  // As on a line, the options run first, and then the positionals that are left, in their order.
  const rankOf = ({ action }: Step): number => (action === afterSeparator ? Infinity : positionals.indexOf(action));
  const tail = [...typed.slice(cut), ...answers, ...idleSteps(definition, [...typed, ...answers])].sort(
    (one, other) => rankOf(one) - rankOf(other),
  );

  const command = typed.find(({ action }) => action === subcommands);
  const at = Math.min(command?.position ?? words.length, afterSeparator ? match.separator : words.length);
  const added: string[] = [];
  for (const step of tail.filter(({ action }) => answered.has(action))) {
    Object.assign(step, { position: at + added.length });
    for (const word of [step.optionString ?? [], step.words].flat()) added.push(word);
  }
  const shifted = (position: number): number => (position < at ? position : position + added.length);
  for (const step of typed)
    Object.assign(step, { position: shifted(step.position), positions: step.positions?.map(shifted) });
  return {
    words: [...words.slice(0, at), ...added, ...words.slice(at)],
    origins: origins && [...origins.slice(0, at), ...added.map(() => undefined), ...origins.slice(at)],
    match: {
      steps: [...typed.slice(0, cut), ...tail],
      leftovers: match.leftovers.map((leftover) => ({ ...leftover, position: shifted(leftover.position) })),
      separator: shifted(match.separator),
      mismatch: match.mismatch,
    },
  };
}
