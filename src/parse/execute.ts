// Runs one step: converts its words and calls its action.
import type { Action } from '../model/actions/action';
import { HelpAction } from '../model/actions/control';
import { ArgumentError } from '../model/argument-error';
import type { Namespace } from '../model/namespace';
import { notAllowedWith } from '../model/naming';
import { isCustom } from '../model/traits';
import type { MutuallyExclusiveGroup } from '../parser/groups';
import type { Step } from '../record/step';
import { lazy } from '../support/lazy';
import { quoted } from '../support/text/show';
import { NOTHING, valueOfStep } from './convert';
import type { Run } from './run';

const watching = lazy((): typeof import('./watch') => require('./watch'));

/** Commits an action's exclusive group to it. */
export function choose(run: Run, action: Action): void {
  const group = run.definition.exclusiveGroupOf.get(action);
  if (group === undefined) return;
  const rival = (run.chosen ??= new Map<MutuallyExclusiveGroup, Action>()).get(group) ?? action;
  if (rival !== action) throw new ArgumentError(action, notAllowedWith(rival));
  run.chosen.set(group, action);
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
  const value = valueOfStep(typedIn.record, step);
  if (definition.exclusiveGroups.length > 0 && step.isGiven) choose(run, action);
  if (value === NOTHING) return;

  const namespace = run.namespace as Namespace;
  const { parser } = action instanceof HelpAction ? typedIn.definition : definition;
  if (!isCustom(action) || action === definition.subcommands) {
    action.call(parser, namespace, value, optionString);
  } else {
    run.watch ??= new (watching().Watch)(record, session);
    run.watch.during(step, () => action.call(parser, namespace, value, optionString));
  }
}
