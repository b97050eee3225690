// The last resort: the line as it was typed, with values resolved, and defaults and outside values put in front.
import type { Action } from '../../model/actions/action';
import { isCustom, isSteering } from '../../model/traits';
import type { ParseRecord } from '../../record/record';
import { SETTINGS } from '../../model/settings';
import { ImpliedCommand, type Step } from '../../record/step';
import { positionsOf } from '../../parse/match';
import { AFTER_SEPARATOR, LEFTOVERS } from '../../support/constants';
import { hasEditedInput } from '../plan/custom';
import { fromStep, Planned } from '../plan/planned';
import type { Level } from '../route/level';
import { readsAsMeant } from './check';
import { leftoversDest, type Parts } from './parts';
import { Piece, wordsOf } from './piece';
import type { Writer } from './writer';

/** The typed steps that stay on the line. */
interface Kept {
  /** Those among the parser's words. */
  readonly here: readonly Step[];
  /** Those, and the steps of its global options among a subcommand's words. */
  readonly all: readonly Step[];
}

/** Whether a step is from a line: the one that was typed, or a saved one. */
function isOnLine({ source }: Step): boolean {
  return source === undefined || source.kind === 'replay';
}

/** Unless the line is verbatim, the parser that defines a global option prints it. */
function keptSteps({ record, ranks }: Level, isVerbatim: boolean): Kept {
  const here = record!.match.steps.filter(({ action }) => isVerbatim || ranks.has(action));
  const globals = isVerbatim ? record!.steps.filter((step) => step.action[SETTINGS].global && isOnLine(step)) : [];
  return { here, all: [...new Set([...here, ...globals])] };
}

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
    return [new Piece(writer.level, members.at(-1), [words[steps[0].position]], [], members)];
  }
  return planned.map((one, index) =>
    steps[index].isAttached ? writer.attached(one, one.words[0]) : writer.spaced(one, one.words),
  );
}

/** The typed words with their values resolved, and what each positional took. */
function typedLine(
  { writer, level, command, definition }: Parts,
  record: ParseRecord,
  steps: readonly Step[],
  isVerbatim: boolean,
): [Piece[], Planned[], readonly string[]] {
  const { leftovers, separator } = record.match;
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
    const skipped = isVerbatim && step instanceof ImpliedCommand ? 1 : 0;
    typed.set(step.action, planned);
    positionsOf(step, separator).forEach((position, index) => {
      const own = [new Piece(level, planned, [planned.words[index]], [planned.words[index]])];
      placed.set(position, !isCommand ? own : index === 0 ? command.pieces.slice(skipped) : []);
    });
  }

  const line = [...placed].sort(([one], [other]) => one - other).flatMap(([, pieces]) => pieces);
  return [
    line,
    definition.positionals.map((action) => typed.get(action) ?? new Planned(action, undefined, [], 'idle')),
    typed.get(definition.afterSeparator!)?.words ?? [],
  ];
}

/** Whether the typed words still say what they said. */
function isStillTrue(parts: Parts, typed: ReadonlySet<string>): boolean {
  const { request, route, level } = parts;
  const holder = leftoversDest(parts);
  const isIntact = (dest: string): boolean =>
    request.isUnchanged(dest) && !request.omitted.has(dest) && !level.entry(dest).isPreset;
  return (
    route.followsRecord &&
    !request.omitted.has(LEFTOVERS) &&
    [...typed, ...(holder === LEFTOVERS ? [] : [holder])].every(isIntact)
  );
}

/** The typed line has no place for a positional that it lacks, nor for an option that ran again, or below. */
function hasPlaceForAll(
  { positionals, unwritable }: Parts,
  { steps }: ParseRecord,
  kept: readonly Step[],
  typed: ReadonlySet<string>,
): boolean {
  const isMergedWithTyped = ({ action }: Step): boolean => action[SETTINGS].merge && typed.has(action.dest);
  return (
    [...positionals.values()].every(({ action, isDefault }) => isDefault || typed.has(action.dest)) &&
    steps.every((step) => isOnLine(step) || (step.optionString !== undefined && !isMergedWithTyped(step))) &&
    steps.filter((step) => isOnLine(step) && !isSteering(step.action) && typed.has(step.action.dest)).length <=
      kept.filter(({ action }) => typed.has(action.dest)).length &&
    new Set(steps).size === steps.length &&
    (!unwritable || typed.has(unwritable.dest))
  );
}

/** The options that the typed line lacks; undefined if adding to it cannot give the values. */
function optionsToAdd(parts: Parts, record: ParseRecord, kept: readonly Step[]): Piece[] | undefined {
  const steps = kept.filter(({ action }) => !isSteering(action));
  const typed = new Set(steps.map(({ action }) => action.dest));
  const given = new Set(steps.filter((step) => step.isGiven).map(({ action }) => action.dest));
  // A positional may run after the last option, and would then see an edit or a converted default.
  const runsLate = parts.level.definition.positionals.some(isCustom);
  const isInTheWay = ({ action: { dest }, isDefault }: Planned): boolean =>
    given.has(dest) || (isDefault && (typed.has(dest) || (runsLate && parts.level.entry(dest).isUsedByCustom)));
  const added = parts.options.filter(({ planned }) => !isInTheWay(planned!));
  const clashes = (runsLate && hasEditedInput(parts)) || added.some(({ planned }) => typed.has(planned!.action.dest));
  return !clashes && isStillTrue(parts, typed) && hasPlaceForAll(parts, record, kept, typed) ? added : undefined;
}

/** A verbatim line leaves global options where they were typed, and a default command unnamed. */
export function inTypedOrder(parts: Parts, isVerbatim: boolean): Piece[] | undefined {
  const { record } = parts.level;
  if (!record) return undefined;
  const kept = keptSteps(parts.level, isVerbatim);
  const added = optionsToAdd(parts, record, kept.all)?.map((piece) => parts.writer.closed(piece));
  if (!added) return undefined;
  const [line, positionals, tail] = typedLine(parts, record, kept.here, isVerbatim);
  // An answer to a question may be `@name`, and so may what a `format` makes of a typed word.
  const expanded = line.filter(({ planned }) => planned?.action.nargs !== AFTER_SEPARATOR);
  if (wordsOf(expanded).some((word) => parts.writer.isArgumentFile(word))) return undefined;
  const present = new Set(added.map(({ planned }) => planned));
  const predecessors = new Map([...parts.predecessors].filter(([, before]) => present.has(before)));
  const expected = { parts: { ...parts, predecessors }, positionals, tail };
  // Custom actions must not see values that came after them.
  const isLate = ({ planned }: Piece): boolean => parts.level.entry(planned!.action.dest).isUsedByCustom;
  const isNeeded = ({ planned }: Piece): boolean => !planned!.isDefault;
  return [added, added.filter((piece) => !piece.isOpen || isNeeded(piece)), added.filter(isNeeded)]
    .map((options) => [...options.filter((piece) => !isLate(piece)), ...line, ...options.filter(isLate)])
    .find((pieces) => readsAsMeant(expected, pieces));
}
