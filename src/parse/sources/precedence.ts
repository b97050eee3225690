// Which values a source may still give: the line beats a variable, and a variable beats a config file.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { notAllowedWith } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import { historyOf, type ParseRecord, recordOf } from '../../record/record';
import type { OutsideSource, Step } from '../../record/step';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import { mergesOf } from './merges';
import type { Offer } from './source';

/** An offer of a variable or a config key. */
export interface OutsideOffer extends Offer {
  readonly source: OutsideSource;
  /** What the user should know about it, once it has run. */
  readonly warningFor?: (record: ParseRecord) => string | undefined;
}

/** A subcommand that is parsed by itself has no parser above it to hold its globals. */
export function actionsHeldBy({ definition, parent }: Run): readonly Action[] {
  return parent ? definition.actions : definition.allActions;
}

/** The run that holds an action's value: for a global option, that of the parser which defines it. */
export function holderOf(run: Run, action: Action): Run {
  return run.parent && run.definition.globals.includes(action) ? holderOf(run.parent, action) : run;
}

/** Whether any word of the line is for a parser's `action: 'leftovers'`, which gets them only at the end. */
function hasLeftovers(run: Run): boolean {
  const { route } = run.session.run ?? run;
  const below = route.slice(route.indexOf(run));
  const end = below.findIndex((one) => one !== run && one.definition.leftoversAction);
  return below.slice(0, end < 0 ? undefined : end).some(({ record }) => record.match.leftovers.length > 0);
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
  const merges = mergesOf(run);
  const decided = new Set<unknown>();
  const [decidedOutside, chosen] = [new Set(outside?.keys()), new Map(run.chosen)];
  const note = ({ action, isGiven }: Step): unknown => isGiven && decided.add(action).add(action.dest);
  steps.forEach(note);
  for (const [key, step] of writers) if (step.isGiven) decided.add(key);
  // An earlier parse into the same object counts too. What it added to a list must not be added again.
  for (const earlier of historyOf(recordOf(run.namespace))) {
    for (const step of earlier.steps) if (outranks(step, kind) || !replaces(step.action)) note(step);
  }
  decided.delete(SUPPRESS);
  decidedOutside.delete(SUPPRESS);
  // What a list that merges has been given so far leaves it open.
  const hasSource = (action: Action): unknown =>
    merges.gathers(action) ? merges.shutsOut(action) : decidedOutside.has(action.dest);
  const isExcluded = (action: Action): boolean => {
    const rival = chosen.get(run.definition.exclusiveGroupOf.get(action)!);
    return rival !== undefined && !(rival === action && merges.gathers(action));
  };
  return (action) =>
    run.feed?.admits?.(run, action) !== false &&
    !decided.has(action) &&
    !decided.has(action.dest) &&
    !hasSource(action) &&
    !isExcluded(action) &&
    !isHeldByParent(run, action.dest, kind) &&
    !(traitsOf(action).takesLeftovers && hasLeftovers(run));
}

/** The open offers of one source. They have no order, so two that exclude or overwrite each other are a mistake. */
export function* openOffers(
  run: Run,
  offers: readonly OutsideOffer[],
  isOpen: (action: Action) => boolean,
): Generator<OutsideOffer> {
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
