// What variables, config files and a saved run have in common: each offers a parser the occurrences that typing its
// values would have been, and those run as steps.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { type OutsideSource, Step } from '../../record/step';
import type { Run } from '../run';
import { outranks, replaces } from './precedence';
import type { Use } from './outside-value';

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
  /** Reads what it has for a parser and the subcommands below. It converts nothing, so every secret is known first. */
  read?(run: Run, below: readonly Run[]): void;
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
    if (step?.isGiven && outranks(step, source.kind) && replaces(step.action)) run.execute(step);
  }
}

/** Saved words have been matched, so they are steps already. */
function stepOf(use: Use, source: OutsideSource | undefined): Step {
  if (use instanceof Step) return use;
  const step = new Step(use.action, use.optionString, use.words, -1, source === undefined);
  step.source = source;
  return step;
}

export function accept(run: Run, { actions, uses, source }: Offer, from?: Source): void {
  const { definition, record } = run;
  for (const use of uses) {
    const step = stepOf(use, source);
    if (from?.attempt) from.attempt(run, step);
    else if (source) blaming(definition, source, () => run.execute(step));
    else run.execute(step);
  }
  if (source === undefined) return;
  restoreStronger(run, source);
  const dest = actions[0]?.dest;
  if (dest !== undefined && (uses.length > 0 || !record.outside?.has(dest)))
    (record.outside ??= new Map()).set(dest, source);
}

/** Gives a parser the values of its sources, of which the strongest comes first. */
export function supply(run: Run, sources: readonly Source[]): void {
  for (const source of sources) for (const offer of source.offersTo(run)) accept(run, offer, source);
}
