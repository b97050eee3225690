// The end of a parser's part in a parse: what becomes of the arguments that no source has given.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { nameOf } from '../model/naming';
import { type Outline, outlineOf } from '../model/outline';
import { accumulates, hasNegativeFlag } from '../model/traits';
import { getValue } from '../model/values';
import { Step } from '../record/step';
import { SUPPRESS } from '../support/constants';
import { lazy } from '../support/lazy';
import { setValue } from '../support/properties';
import { convertWord } from './convert';
import { executeLeftovers } from './execute';
import type { Run } from './run';

const messages = lazy((): typeof import('./messages') => require('./messages'));
const commandMessages = lazy((): typeof import('./command-messages') => require('./command-messages'));

/** A subcommand that is parsed by itself has no parser above it to hold its globals. */
export function outlineInParse(definition: Definition, hasParent: boolean): Outline {
  return outlineOf(definition, hasParent ? undefined : definition.globals);
}

function convertDefault({ session, namespace, record }: Run, action: Action): void {
  const step = new Step(action, undefined, [], -1, false);
  session.action = action;
  setValue(namespace, action.dest, convertWord(step, action.default as string));
  record.convertedDefaults.push(step);
}

/** `--yes=false` does not give a required flag, as its variable would not. */
export function actionsSeen(steps: readonly Step[]): Set<Action> {
  const seen = new Set<Action>();
  for (const { action, isOff } of steps) {
    if (!isOff || action.nargs !== 0 || hasNegativeFlag(action)) seen.add(action);
    else if (!accumulates(action)) seen.delete(action);
  }
  return seen;
}

/** Converts the string defaults that are still in place, and reports the required arguments that are missing. */
export function finishUnseenActions(run: Run): void {
  const { record, namespace, definition } = run;
  if (definition.leftoversAction) executeLeftovers(run, definition.leftoversAction);
  const missing: Action[] = [];
  let seen: Set<Action> | undefined;
  for (const action of outlineInParse(definition, run.parent !== undefined).unfinished) {
    if ((seen ??= actionsSeen(record.steps)).has(action)) continue;
    if (action.required) missing.push(action);
    else if (getValue(namespace, action.dest) === action.default) convertDefault(run, action);
  }
  if (missing.length > 0) throw commandMessages().missingArguments(record, missing);
}

export function checkRequiredGroups({ definition, chosen, record }: Run): void {
  for (const group of definition.exclusiveGroups) {
    if (!group.required || chosen?.has(group)) continue;
    const names = group.groupActions.filter(({ help }) => help !== SUPPRESS).map(nameOf);
    throw messages().missing(record, `one of the arguments ${names.join(' ')} is required`);
  }
}
