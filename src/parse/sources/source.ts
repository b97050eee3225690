// What variables, config files and a saved run have in common: each offers a parser the occurrences that typing its
// values would have been, and those run as steps.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { type OutsideSource, Step } from '../../record/step';
import { lazy } from '../../support/lazy';
import type { Run } from '../run';
import { mergesOf } from './merges';
import type { Use } from './outside-value';
import { outranks, replaces } from './precedence';

const converting = lazy((): typeof import('./converted-once') => require('./converted-once'));

/** What one variable, key or saved line says. */
export interface Offer {
  /** The arguments whose dest it decides. A flag that is off has no uses, but still hides weaker sources. */
  readonly actions: readonly Action[];
  readonly uses: readonly Use[];
  /** Undefined for what was typed before the subcommand. */
  readonly source: OutsideSource | undefined;
}

/** Something beside a parser's own words that gives it values. */
export interface Source {
  /** What it offers of the values that are still open. Each offer runs before the next is asked for. */
  offersTo(run: Run): Iterable<Offer>;
  /** Runs one of its steps. Without it, a failure is a usage error that names the step's source. */
  attempt?(run: Run, step: Step): void;
}

/** Runs `body`, and makes any usage error in it name the source. */
export function blaming<Result>(definition: Definition, source: OutsideSource, body: () => Result): Result {
  definition.hint = `hint: the value is from ${source.label}`; // For an action that calls `parser.error` itself.
  try {
    return body();
  } catch (error) {
    if (error instanceof ArgumentError) error.message += ` (from ${source.label})`;
    throw error;
  } finally {
    definition.hint = undefined;
  }
}

/** With `APP_PRESET=fast` and `--jobs 2`, the preset's custom action may set `jobs` too. The typed value is put back. */
function restoreStronger(run: Run, source: OutsideSource): void {
  const { steps, writers = [] } = run.record;
  for (const [key, writer] of writers) {
    const step = writer.source === source ? steps.findLast(({ action }) => action.dest === key) : undefined;
    if (!step?.isGiven || !outranks(step, source.kind) || !replaces(step.action)) continue;
    if (step.conversions) step.converted ??= () => converting().convertAgain(run, step);
    run.execute(step);
  }
}

/** Words that were saved or typed above are steps already. */
function stepOf(use: Use, source: OutsideSource | undefined): Step {
  if (use instanceof Step) return use;
  const step = new Step(use.action, use.optionString, use.words, -1, use.action.nargs === 0 && use.words.length > 0);
  step.source = source;
  return step;
}

/** Runs the steps of an offer. Those of a list that merges wait for the weaker sources. */
export function accept(run: Run, { actions, uses, source }: Offer, from?: Source): void {
  const { definition, record, parent } = run;
  const merges = mergesOf(run);
  const execute = (step: Step): void => {
    if (from?.attempt) from.attempt(run, step);
    else if (source) blaming(definition, source, () => run.execute(step));
    else run.execute(step);
  };
  for (const use of uses) {
    const step = stepOf(use, source);
    if (parent && !step.converted && step.source?.kind !== 'replay' && converterOf(step.action).origin === 'custom')
      step.converted = () => converting().convertOnce(run, step);
    if (!merges.holds(step, () => execute(step), source && from)) execute(step);
  }
  if (source === undefined) return;
  restoreStronger(run, source);
  const [action] = actions;
  if (action && (!record.outside?.has(action.dest) || (uses.length > 0 && !merges.gathers(action))))
    (record.outside ??= new Map()).set(action.dest, source);
}
