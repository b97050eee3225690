// `requires` and `conflicts`. They are about what was given, by any source, and never about values.
import { ArgumentError } from '../model/argument-error';
import { nameOf, notAllowedWith } from '../model/naming';
import { argumentsInReach } from '../model/references';
import { SETTINGS } from '../model/settings';
import type { Step } from '../record/step';
import { SUPPRESS } from '../support/constants';
import type { Run } from './run';

/** By dest, a step that gave it, in this parser or one above. */
function givenDests(run: Run | undefined): Map<string, Step> {
  if (run === undefined) return new Map();
  const given = givenDests(run.parent);
  for (const step of run.record.steps) if (step.isGiven) given.set(step.action.dest, step);
  return given;
}

/** A value that was not typed is easily overlooked, so the message says where it is from. */
function failure(step: Step, message: string, rival?: Step): ArgumentError {
  const origins = [step, rival].flatMap((one) =>
    one?.source ? [`${nameOf(one.action)} from ${one.source.label}`] : [],
  );
  return new ArgumentError(step.action, origins.length > 0 ? `${message} (${origins.join(', ')})` : message);
}

export function checkRelations(run: Run): void {
  const given = givenDests(run);
  for (const step of run.record.steps.filter(({ isGiven }) => isGiven)) {
    const { requires, conflicts } = step.action[SETTINGS];
    const rival = conflicts?.map((dest) => given.get(dest)).find(Boolean);
    if (rival) throw failure(step, notAllowedWith(rival.action), rival);

    const missing = requires?.filter((dest) => !given.has(dest)) ?? [];
    if (missing.length === 0) continue;
    const known = argumentsInReach(run.definition);
    const names = missing.map((dest) => {
      const actions = known.get(dest) ?? [];
      const visible = actions.filter(({ help }) => help !== SUPPRESS);
      return [...new Set((visible.length > 0 ? visible : actions).map(nameOf))].join(' or ') || dest;
    });
    throw failure(step, `requires argument${names.length > 1 ? 's' : ''} ${names.join(', ')}`);
  }
}
