// `merge: true`: the sources of a list or map add up. They are asked strongest first, as for any other value, so their
// steps wait here, and then run weakest first.
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { traitsOf } from '../../model/traits';
import { getValue } from '../../model/values';
import type { Step } from '../../record/step';
import { setValue } from '../../support/properties';
import { choose } from '../execute';
import { isTakenBack } from '../relations';
import type { Run } from '../run';

/** A step that waits, and what runs it. */
type Held = readonly [step: Step, execute: () => void];

/** `--tag ''`, as the first use of an option that merges, leaves the weaker sources out. */
export function startsOver({ action, optionString, words }: Step): boolean {
  return action[SETTINGS].merge && optionString !== undefined && words.length === 1 && words[0] === '';
}

/** Runs a typed step while a subcommand may be at work. An error looks for the step's words in the parser at work. */
function executeLate(run: Run, step: Step): void {
  const { session } = run;
  const working = session.run;
  session.run = run;
  try {
    run.execute(step);
  } finally {
    session.run = working;
  }
}

/** The merging values of one parser. */
class Merges {
  private dests: ReadonlySet<string>;
  /** By source, the strongest first. The line has none. */
  private readonly held = new Map<object | undefined, Held[]>([[undefined, []]]);
  private readonly typed = new Set<string>();
  private readonly startedOver = new Set<string>();

  constructor(private readonly run: Run) {
    this.dests = new Set(run.definition.allActions.flatMap((action) => (action[SETTINGS].merge ? action.dest : [])));
  }

  /** Those that wait, in the order in which they will run. */
  get steps(): Step[] {
    return this.inOrder().map(([step]) => step);
  }

  /** Whether the sources of an action's dest are being gathered. */
  gathers({ dest }: Action): boolean {
    return this.dests.has(dest);
  }

  shutsOut({ dest }: Action): boolean {
    return this.startedOver.has(dest);
  }

  holdsTyped(step: Step, typedIn: Run): boolean {
    return this.holds(step, () => executeLate(typedIn, step));
  }

  /** Takes a step of the line, or of the source `from`. False if it has no reason to wait. */
  holds(step: Step, execute: () => void, from?: object): boolean {
    const { action } = step;
    if (!this.gathers(action) || !step.isGiven) return false;
    const isFirstTyped = from === undefined && !this.typed.has(action.dest);
    if (isFirstTyped) this.typed.add(action.dest);
    if (isFirstTyped && startsOver(step)) return Boolean(this.startedOver.add(action.dest));
    if (!isTakenBack(step)) choose(this.run, action);
    if (!this.held.has(from)) this.held.set(from, []);
    this.held.get(from)!.push([step, execute]);
    return true;
  }

  /** Runs what waits, but for the dests in `later`. A stored list replaces its own source's, and joins the others'. */
  release(later: readonly string[] = []): void {
    const { namespace } = this.run;
    const stored = new Map<string, Map<unknown, unknown>>();
    const waits = ([{ action }]: Held): boolean => later.includes(action.dest);
    const held = this.inOrder().filter((one) => !waits(one));
    for (const [source, steps] of this.held) this.held.set(source, steps.filter(waits));
    this.dests = new Set(later.filter((dest) => this.dests.has(dest)));
    for (const [{ action, source }, execute] of held) {
      execute();
      if (traitsOf(action).effect !== 'replaces') continue;
      const lists = (stored.get(action.dest) ?? new Map<unknown, unknown>()).set(
        source,
        getValue(namespace, action.dest),
      );
      stored.set(action.dest, lists);
      if (lists.size > 1 && [...lists.values()].every(Array.isArray))
        setValue(namespace, action.dest, [...lists.values()].flat());
    }
  }

  private inOrder(): Held[] {
    return [...this.held.values()].reverse().flat();
  }
}

const all = new WeakMap<Run, Merges>();

export function mergesOf(run: Run): Merges {
  if (!all.has(run)) all.set(run, new Merges(run));
  return all.get(run)!;
}
