// Runs one step: converts its words and calls its action.
import type { Action } from '../model/actions/action';
import { HelpAction } from '../model/actions/control';
import { ArgumentError } from '../model/argument-error';
import type { Namespace } from '../model/namespace';
import { notAllowedWith } from '../model/naming';
import { accumulates, hasNegativeFlag, isCustom, traitsOf } from '../model/traits';
import { getValue } from '../model/values';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { Step } from '../record/step';
import { lazy } from '../support/lazy';
import { setValue } from '../support/properties';
import { quoted } from '../support/text/show';
import { NOTHING, valueOfStep } from './convert';
import type { Run } from './run';

const flagValues = lazy((): typeof import('./flag-values') => require('./flag-values'));
const watching = lazy((): typeof import('./watch') => require('./watch'));

/** Commits an action's exclusive group to it. */
export function choose(run: Run, action: Action): void {
  const group = run.definition.exclusiveGroupOf.get(action);
  if (group === undefined) return;
  const rival = (run.chosen ??= new Map<MutuallyExclusiveGroup, Action>()).get(group) ?? action;
  if (rival !== action) throw new ArgumentError(action, notAllowedWith(rival));
  run.chosen.set(group, action);
}

/** The same for a flag with a value. `--json --json=false` leaves the group open, but `--color=false` is `--no-color`. */
export function chooseIfOn(run: Run, { action, isOff }: Step): void {
  if (!isOff || hasNegativeFlag(action)) return choose(run, action);
  const group = run.definition.exclusiveGroupOf.get(action)!;
  if (run.chosen?.get(group) === action && !accumulates(action)) run.chosen.delete(group);
}

/** Whether a step is about to add to a list or map that still is its default. */
function addsToDefault({ record, session, namespace }: Run, step: Step): boolean {
  const { dest } = step.action;
  const { builds } = traitsOf(step.action);
  if ((builds !== 'list' && builds !== 'map') || !step.isGiven) return false;
  if (session.ownValues?.has(dest) && session.ownValues.get(dest) === getValue(namespace, dest)) return false;
  const isFirst = record.steps.find((one) => one.action.dest === dest && one.isGiven && !one.isOff) === step;
  return isFirst && !record.preset?.has(dest) && !record.writers?.has(dest);
}

export function callAction(run: Run, step: Step, value: unknown, typedIn: Run): void {
  const { action, optionString } = step;
  const { definition, session, record } = run;
  const namespace = run.namespace as Namespace;
  const { parser } = action instanceof HelpAction ? typedIn.definition : definition;
  if (definition.style.givenReplacesDefault && addsToDefault(run, step)) setValue(namespace, action.dest, undefined);
  if (!isCustom(action) || action === definition.subcommands) {
    action.call(parser, namespace, value, optionString);
  } else {
    run.watch ??= new (watching().Watch)(record, session);
    run.watch.during(step, () => action.call(parser, namespace, value, optionString));
  }
}

/** A global option's step goes up from the parser that it was `typedIn` to the one that defines it. */
export function executeStep(run: Run, step: Step, typedIn: Run): void {
  const { action, optionString } = step;
  const { definition, session, record } = run;
  if (run.parent && definition.globals.includes(action)) return run.parent.execute(step, typedIn);
  if (action.deprecated && step.isGiven) {
    run.warnDeprecated(optionString ? `option ${quoted(optionString)}` : `argument ${quoted(action.dest)}`);
  }
  session.action = action;
  record.steps.push(step);
  if (action.nargs === 0 && step.words.length > 0) {
    const times = flagValues().applyFlagValue(run, step);
    chooseIfOn(run, step);
    for (let done = 0; done < times; done++) callAction(run, step, [], typedIn);
    return;
  }
  const value = valueOfStep(typedIn.record, step);
  if (definition.exclusiveGroups.length > 0 && step.isGiven) choose(run, action);
  if (value !== NOTHING) callAction(run, step, value, typedIn);
}

/** Gives the parser's `action: 'leftovers'` its words, and those that a subcommand has left. */
export function executeLeftovers(run: Run, action: Action): void {
  const words = run.record.match.leftovers.map(({ word }) => word).concat(run.subcommandLeftovers);
  if (words.length === 0 && run.record.outside?.has(action.dest)) return; // A variable or a key has given them.
  run.execute(new Step(action, undefined, words, -1, false));
}
