// `requires` and `conflicts`. They are about what was given, by any source, and never about values. Only a style that
// weighs sources takes a flag that is off for not given, and lets the stronger source win a conflict.
import type { Action } from '../model/actions/action';
import { isNegation } from '../model/actions/boolean-optional';
import { ArgumentError } from '../model/argument-error';
import { nameOf, notAllowedWith } from '../model/naming';
import { argumentsInReach } from '../model/references';
import { SETTINGS } from '../model/settings';
import { hasNegativeFlag, traitsOf } from '../model/traits';
import type { Step } from '../record/step';
import { SUPPRESS } from '../support/constants';
import type { Run } from './run';
import { timesIn } from './sources/truth';

type Occurrence = Pick<Step, 'action' | 'optionString' | 'words'>;

/** Whether an occurrence turns a flag off, as `--watch=false` and the `--no-watch` of a switch do. */
export function isOff({ action, optionString, words }: Occurrence): boolean {
  if (action.nargs !== 0) return false;
  const isDenied = words.length > 0 && timesIn(words[0]) === 0;
  return traitsOf(action).gives === 'truth' ? isNegation(action, optionString!) !== isDenied : isDenied;
}

/** Whether `=false` has taken a flag back, so that it is not given. */
export function isTakenBack(occurrence: Occurrence): boolean {
  return !hasNegativeFlag(occurrence.action) && isOff(occurrence);
}

/** `requires: ['cache']` can only mean `--no-cache` if that is the dest's one flag. Beside `--cache`, it does not. */
export function givesDest(occurrence: Occurrence): boolean {
  const { dest, const: stored, [SETTINGS]: settings } = occurrence.action;
  const turnsOn = (other: Action): boolean => other.dest === dest && other.const === true;
  return !isOff(occurrence) && !(stored === false && settings.definition?.actions.some(turnsOn));
}

/** The steps that count as given, of those that a parser has run. `--watch --watch=false` has none. */
function stepsInForce({ definition }: Run, steps: readonly Step[]): Step[] {
  const given = steps.filter(({ isGiven }) => isGiven);
  if (!definition.style.relationsWeighSources) return given;
  const undoneAt = new Map<Action, number>();
  given.forEach((step, index) => {
    if (isOff(step) && traitsOf(step.action).effect === 'replaces') undoneAt.set(step.action, index);
  });
  return given.filter((step, index) => !isOff(step) && index > (undoneAt.get(step.action) ?? -1));
}

/** By dest, a step that gave it, in this parser or one above. */
function givenDests({ route, definition }: Run): Map<string, Step> {
  const given = new Map<string, Step>();
  const weighs = definition.style.relationsWeighSources;
  for (const step of route.flatMap(({ record }) => record.steps.filter(({ isGiven }) => isGiven))) {
    const { dest, const: stored } = step.action;
    if (!weighs || givesDest(step)) given.set(dest, step);
    // `--slow --fast=false` leaves the mode as it is.
    else if (traitsOf(step.action).effect !== 'replaces') continue;
    else if (given.get(dest)?.action === step.action || typeof (stored ?? true) === 'boolean') given.delete(dest);
  }
  return given;
}

/** A test of whether an occurrence would conflict with any of `steps`, which has a list for each parser of the route. */
export function conflictsWith(
  route: readonly Run[],
  steps: readonly (readonly Step[])[],
): (run: Run, occurrence: Occurrence) => boolean {
  const inForce = route.map((run, depth) => [
    ...new Map(stepsInForce(run, steps[depth]).map((step) => [step.action, step])).values(),
  ]);
  const forbids = (one: Occurrence, other: Occurrence): boolean =>
    one.action[SETTINGS].conflicts?.includes(other.action.dest) === true && givesDest(other);
  return (run, occurrence) => {
    const own = route.indexOf(run);
    // An argument's relations see its own parser and those above.
    const clashes = (rivals: Step[], depth: number): boolean =>
      rivals.some(
        (rival) => (depth <= own && forbids(occurrence, rival)) || (depth >= own && forbids(rival, occurrence)),
      );
    return run.definition.style.relationsWeighSources && !isOff(occurrence) && inForce.some(clashes);
  };
}

/** A value that was not typed is easily overlooked, so the message says where it is from. */
function failure(step: Step, message: string, rival?: Step): ArgumentError {
  const origins = [step, rival].flatMap((one) =>
    one?.source ? [`${nameOf(one.action)} from ${one.source.label}`] : [],
  );
  return new ArgumentError(step.action, origins.length > 0 ? `${message} (${origins.join(', ')})` : message);
}

function lacking({ action }: Step, given: ReadonlyMap<string, Step>): string[] {
  return action[SETTINGS].requires?.filter((dest) => !given.has(dest)) ?? [];
}

/** The arguments to recommend for a dest. */
function argumentsFor({ definition }: Run, dest: string): Action[] {
  const actions = argumentsInReach(definition).get(dest) ?? [];
  const visible = actions.filter(({ help }) => help !== SUPPRESS);
  return visible.length > 0 ? visible : actions;
}

/** For each dest that is required by what a parser was given and is missing, the arguments that could give it. */
export function unmetRequirements(run: Run): Action[][] {
  const given = givenDests(run);
  const dests = new Set(stepsInForce(run, run.record.steps).flatMap((step) => lacking(step, given)));
  return [...dests].map((dest) => argumentsFor(run, dest));
}

export function checkRelations(run: Run): void {
  const given = givenDests(run);
  for (const step of stepsInForce(run, run.record.steps)) {
    const rival = step.action[SETTINGS].conflicts?.map((dest) => given.get(dest)).find(Boolean);
    if (rival) throw failure(step, notAllowedWith(rival.action), rival);

    const names = lacking(step, given).map(
      (dest) => [...new Set(argumentsFor(run, dest).map(nameOf))].join(' or ') || dest,
    );
    if (names.length > 0) throw failure(step, `requires argument${names.length > 1 ? 's' : ''} ${names.join(', ')}`);
  }
}
