// Runs what a variable or a config key offers, as far as stronger sources have left room for it.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { notAllowedWith } from '../../model/naming';
import { isSteering, kindOf } from '../../model/traits';
import { historyOf, recordOf } from '../../record/record';
import { type OutsideSource, Step } from '../../record/step';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import { type Use, WrongShape } from './outside-value';
import { noteIfDoubtful } from './repeatable';

/** What one variable or key says about one dest. A flag that is off has no uses, but still hides weaker sources. */
export interface Offer {
  readonly actions: readonly Action[];
  readonly uses: readonly Use[];
  readonly source: OutsideSource;
}

/** A subcommand that is parsed by itself has no parser above it to hold its globals. */
export function actionsHeldBy({ definition: { actions, globals }, parent }: Run): readonly Action[] {
  return parent ? actions : [...globals, ...actions];
}

/** Runs `read`, and reports a value of the wrong shape as a usage error that names its source. */
export function usesFrom(source: OutsideSource, action: Action, read: () => Use[]): Use[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof WrongShape || error instanceof RangeError)) throw error;
    throw new ArgumentError(action, `${error.message} (from ${source.label})`);
  }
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

function outranks({ source }: Step, kind: OutsideSource['kind']): boolean {
  return source === undefined || (source.kind === 'env' && kind === 'config');
}

function replaces(action: Action): boolean {
  return action.dest !== SUPPRESS && ['store', 'const', 'boolean'].includes(kindOf(action));
}

/** A custom action may set other values, as a preset does. Those that a stronger source gave are put back. */
export function restoreStronger(run: Run, source: OutsideSource): void {
  const { steps, writers = [] } = run.record;
  for (const [key, writer] of writers) {
    const step = writer.source === source ? steps.findLast(({ action }) => action.dest === key) : undefined;
    if (step?.isGiven && outranks(step, source.kind) && replaces(step.action)) run.execute(step);
  }
}

export function execute(run: Run, { actions, uses, source }: Offer): void {
  const { definition, record } = run;
  for (const { action, optionString, words } of uses) {
    const step = new Step(action, optionString, words, -1, false);
    step.source = source;
    blaming(definition, source, () => run.execute(step));
    if (!isSteering(action)) noteIfDoubtful(run, step);
  }
  restoreStronger(run, source);
  const { dest } = actions[0];
  if (uses.length > 0 || !record.outside?.has(dest)) (record.outside ??= new Map()).set(dest, source);
}

/** Whether a parent's value for a dest is from a source at least as strong, and is not about to be overwritten anyway. */
function isHeldByParent(run: Run, dest: string, kind: OutsideSource['kind']): boolean {
  if (Object.hasOwn(run.namespace, dest) && !run.definition.startsFromParent) return false;
  for (let { parent } = run; parent; parent = parent.parent) {
    if (parent.record.steps.some((step) => step.isGiven && step.action.dest === dest && outranks(step, kind)))
      return true;
  }
  return false;
}

/** A test of whether stronger sources have left an action open. Within one source, a clash is left to be reported. */
export function openness(run: Run, kind: OutsideSource['kind']): (action: Action) => boolean {
  const { steps, outside, writers = [] } = run.record;
  // An earlier parse into the same object counts too. What it added to a list must not be added again.
  const earlier = historyOf(recordOf(run.namespace))
    .flatMap((one) => one.steps)
    .filter((step) => outranks(step, kind) || !replaces(step.action));
  const given = [...earlier, ...steps].filter((step) => step.isGiven).map((step) => step.action);
  const decided = new Set<unknown>([
    ...given,
    ...given.map(({ dest }) => dest),
    ...[...writers].flatMap(([key, step]) => (step.isGiven ? [key] : [])),
    ...(outside?.keys() ?? []),
    ...(run.chosen?.keys() ?? []),
  ]);
  decided.delete(SUPPRESS);
  return (action) =>
    run.takesFromOutside(action) &&
    ![action, action.dest, run.definition.exclusiveGroupOf.get(action)].some((key) => decided.has(key)) &&
    !isHeldByParent(run, action.dest, kind);
}

function actionsOf({ uses, actions }: Offer): readonly Action[] {
  return uses.length > 0 ? uses.map((use) => use.action) : actions;
}

/** Runs the open offers of one source. They have no order, so two that exclude or overwrite each other are a mistake. */
export function applyOffers(run: Run, offers: readonly Offer[], isOpen: (action: Action) => boolean): void {
  const claims = new Map<unknown, { action: Action; label: string }>();
  for (const offer of offers.filter((one) => actionsOf(one).every(isOpen))) {
    const { label } = offer.source;
    for (const action of new Set(offer.uses.map((use) => use.action))) {
      for (const key of [run.definition.exclusiveGroupOf.get(action), replaces(action) ? action.dest : undefined]) {
        if (key === undefined) continue;
        const rival = claims.get(key) ?? { action, label };
        claims.set(key, rival);
        if (rival.action === action) continue;
        const labels = [...new Set([rival.label, label])].join(' and ');
        throw new ArgumentError(action, `${notAllowedWith(rival.action)} (from ${labels})`);
      }
    }
    execute(run, offer);
  }
}
