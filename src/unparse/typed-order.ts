// The last resort: the line as it was typed, with values resolved, and defaults and outside values put in front.
import type { Action } from '../model/actions/action';
import type { ParseRecord } from '../model/record';
import { isSteering } from '../model/settings';
import type { Step } from '../model/step';
import { positionsOf } from '../parse/match';
import { type Expectation, readsAsMeant } from './check';
import type { Operand } from './layouts';
import { Piece, type Writer } from './piece';
import { fromStep, Planned } from './planned';

/** The option steps that share each word, which is several for a cluster. */
function optionsByPosition(steps: readonly Step[]): Map<number, Step[]> {
  const byPosition = new Map<number, Step[]>();
  for (const step of steps) {
    if (step.optionString === undefined || isSteering(step.action)) continue;
    if (!byPosition.has(step.position)) byPosition.set(step.position, []);
    byPosition.get(step.position)!.push(step);
  }
  return byPosition;
}

function optionPieces(
  writer: Writer,
  { words }: ParseRecord,
  steps: readonly Step[],
  endsInLeftover: boolean,
): Piece[] {
  const planned = steps.map(fromStep);
  if (endsInLeftover) {
    // Apart from its cluster, the unknown end might be read as something else.
    const members = steps.map(({ action, optionString }) => new Planned(action, optionString, []));
    const piece = new Piece(writer.level, members.at(-1), [words[steps[0].position]], []);
    piece.members = members;
    return [piece];
  }
  return planned.map((one, index) =>
    steps[index].isAttached ? writer.attached(one, one.words[0]) : writer.spaced(one, one.words),
  );
}

/**
 * `added` are the options for dests that were not typed, and `command` is the subcommand's line. Right only if the typed
 * dests are unchanged, which the caller has checked.
 */
export function inTypedOrder(
  writer: Writer,
  expected: Expectation,
  added: readonly Piece[],
  command: Operand | undefined,
): Piece[] | undefined {
  const { level } = writer;
  const record = level.record!;
  const { steps, leftovers, separator } = record.match;
  const placed = new Map<number, Piece[]>();
  const options = optionsByPosition(steps);
  const leftoverPositions = new Set(leftovers.map(({ position }) => position));
  if (separator < record.words.length) placed.set(separator, [new Piece(level, undefined, ['--'], [])]);
  for (const { word, position } of leftovers) placed.set(position, [new Piece(level, undefined, [word], [word])]);
  for (const [position, shared] of options)
    placed.set(position, optionPieces(writer, record, shared, leftoverPositions.has(position)));

  const typed = new Map<Action, Planned>();
  for (const step of steps.filter(({ optionString }) => optionString === undefined)) {
    const isCommand = step.action === command?.planned.action;
    const planned = isCommand ? command.planned : fromStep(step);
    typed.set(step.action, planned);
    positionsOf(step, separator).forEach((position, index) => {
      const own = [new Piece(level, planned, [planned.words[index]], [planned.words[index]])];
      placed.set(position, !isCommand ? own : index === 0 ? [...command.pieces] : []);
    });
  }

  const line = [...placed].sort(([one], [other]) => one - other).flatMap(([, pieces]) => pieces);
  const positionals = expected.definition.positionals.map(
    (action) => typed.get(action) ?? new Planned(action, undefined, []),
  );
  const shut = added.map((piece) => writer.closed(piece));
  const needed = shut.filter(({ planned }) => !planned!.isSpare);
  const present = new Set(added.map(({ planned }) => planned!));
  for (const planned of present) if (!present.has(planned.after!)) planned.after = undefined;
  // Custom actions must not see values that came after them.
  const isLate = ({ planned }: Piece): boolean => record.touched?.has(planned!.action.dest) === true;
  for (const front of [shut, shut.filter((piece) => !piece.isOpen || !piece.planned!.isSpare), needed]) {
    const pieces = [...front.filter((piece) => !isLate(piece)), ...line, ...front.filter(isLate)];
    if (readsAsMeant({ ...expected, positionals }, pieces)) return pieces;
  }
  return undefined;
}
