// Finds what a line still lacks, by a rehearsal that runs none of the author's converters and actions.
import type { Action } from '../../model/actions/action';
import { exitsAtOnce } from '../../model/actions/control';
import { COMMANDS, type Definition } from '../../model/definition';
import { loadAwaiting } from '../../model/loading';
import { traitsOf } from '../../model/traits';
import type { Step } from '../../record/step';
import { host } from '../../support/host';
import { actionsSeen } from '../not-given';
import { unmetRequirements } from '../relations';
import { Rehearsal } from '../rehearsal';
import { Session } from '../session';
import type { Answers } from './answers';

/** Something that the line lacks. Any one of the arguments would do. */
export interface Gap {
  readonly level: Rehearsal;
  readonly actions: readonly Action[];
}

/** Undefined if it fails. The real parse meets that error again, and prints any warning. */
function rehearse(definition: Definition, words: readonly string[], answers: Answers): Rehearsal[] | undefined {
  const session = new Session();
  session.withAnswers = answers.addTo;
  try {
    return host.capture(() => {
      new Rehearsal(definition, words, session).values();
      const levels = session.run!.route as Rehearsal[];
      // They have the secrets that the refusal of an answer must not show.
      session.records.push(...levels.map(({ record }) => record));
      return levels;
    }).result;
  } catch {
    return undefined;
  }
}

/** `--yes=false` has answered the question already. */
function declinesRequired(steps: readonly Step[]): boolean {
  const seen = actionsSeen(steps);
  return steps.some(({ action }) => action.required && !seen.has(action));
}

/** Whether the line is for help, the version or a replay, or has a mistake that no answer would mend. */
function needsNoAnswers(levels: readonly Rehearsal[]): boolean {
  return levels.some(
    ({ definition, mistakes, parent, record: { match, steps } }, depth) =>
      mistakes.length > 0 ||
      declinesRequired(steps) ||
      match.mismatch !== undefined ||
      match.steps.some(({ action }) => exitsAtOnce(action) || traitsOf(action).steersTo === 'replay') ||
      (match.leftovers.length > 0 && !levels.slice(0, depth + 1).some((one) => one.definition.leftoversAction)) ||
      definition.parser === parent?.definition.subcommands?.[COMMANDS].help?.parser,
  );
}

/** The subcommand comes first, since its section of a config file may give the rest. */
function* gapsIn(levels: readonly Rehearsal[]): Generator<Gap> {
  const deepest = levels.at(-1)!;
  const { subcommands, handler } = deepest.definition;
  if (subcommands && (subcommands.required || !handler)) yield { level: deepest, actions: [subcommands] };
  for (const level of levels) {
    const { definition, chosen, record, parent } = level;
    const seen = new Set([...record.match.steps, ...record.steps].map(({ action }) => action));
    for (const action of parent ? definition.actions : definition.allActions) {
      const group = definition.exclusiveGroupOf.get(action);
      if (action.required && !seen.has(action)) yield { level, actions: [action] };
      else if (group?.required && !chosen?.has(group)) yield { level, actions: group.groupActions };
    }
    for (const actions of unmetRequirements(level)) yield { level, actions };
  }
}

/** Undefined once the real parse should take over, to succeed or to say what is wrong. */
export async function nextGap(
  definition: Definition,
  words: readonly string[],
  answers: Answers,
): Promise<Gap | undefined> {
  const levels = rehearse(definition, words, answers);
  const command = levels?.at(-1)!.entering;
  if (command && !command.isLoaded) {
    await loadAwaiting(command);
    return nextGap(definition, words, answers);
  }
  if (levels === undefined || needsNoAnswers(levels)) return undefined;
  for (const gap of gapsIn(levels)) if (!gap.actions.some((action) => answers.has(action))) return gap;
  return undefined;
}
