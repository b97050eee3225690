// Which values a source may still give: the line beats a variable, and a variable beats a config file.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { notAllowedWith } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import { historyOf, recordOf } from '../../record/record';
import type { OutsideSource, Step } from '../../record/step';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import type { Offer } from './source';

/** An offer of a variable or a config key. */
export type OutsideOffer = Offer & { readonly source: OutsideSource };

/** A subcommand that is parsed by itself has no parser above it to hold its globals. */
export function actionsHeldBy({ definition, parent }: Run): readonly Action[] {
  return parent ? definition.actions : definition.allActions;
}

export function outranks({ source }: Step, kind: OutsideSource['kind']): boolean {
  return source === undefined || (source.kind === 'env' && kind === 'config');
}

export function replaces(action: Action): boolean {
  return action.dest !== SUPPRESS && traitsOf(action).effect === 'replaces';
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
  const decided = new Set<unknown>([...(outside?.keys() ?? []), ...(run.chosen?.keys() ?? [])]);
  const note = ({ action, isGiven }: Step): unknown => isGiven && decided.add(action).add(action.dest);
  steps.forEach(note);
  for (const [key, step] of writers) if (step.isGiven) decided.add(key);
  // An earlier parse into the same object counts too. What it added to a list must not be added again.
  for (const earlier of historyOf(recordOf(run.namespace))) {
    for (const step of earlier.steps) if (outranks(step, kind) || !replaces(step.action)) note(step);
  }
  decided.delete(SUPPRESS);
  return (action) =>
    run.feed?.admits?.(run, action) !== false &&
    ![action, action.dest, run.definition.exclusiveGroupOf.get(action)].some((key) => decided.has(key)) &&
    !isHeldByParent(run, action.dest, kind);
}

/** The open offers of one source. They have no order, so two that exclude or overwrite each other are a mistake. */
export function* openOffers(
  run: Run,
  offers: readonly OutsideOffer[],
  isOpen: (action: Action) => boolean,
): Generator<Offer> {
  const claims = new Map<unknown, { action: Action; label: string }>();
  const used = (offer: Offer): Action[] => [...new Set(offer.uses.map((use) => use.action))];
  for (const offer of offers.filter((one) => (one.uses.length > 0 ? used(one) : one.actions).every(isOpen))) {
    const { label } = offer.source;
    for (const action of used(offer)) {
      for (const key of [run.definition.exclusiveGroupOf.get(action), replaces(action) ? action.dest : undefined]) {
        if (key === undefined) continue;
        const rival = claims.get(key) ?? { action, label };
        claims.set(key, rival);
        if (rival.action === action) continue;
        const labels = [...new Set([rival.label, label])].join(' and ');
        throw new ArgumentError(action, `${notAllowedWith(rival.action)} (from ${labels})`);
      }
    }
    yield offer;
  }
}
