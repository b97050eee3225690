// Fills in what the command line left open: first from the environment, then from config files.
import type { Action } from '../../model/actions/action';
import { fewestWords } from '../../model/nargs';
import { isCustom, isSteering, traitsOf } from '../../model/traits';
import { Step } from '../../record/step';
import type { Feed, Run } from '../run';
import { ConfigFiles } from './config-layers';
import { VARIABLES } from './environment';
import { catchUp, handedDown } from './hand-down';
import { checkRepeatable } from './repeatable';
import { type Source, supply } from './source';

/** Whether a positional without words can wait for the sources. Its default might open a file or start a list. */
function canWait({ record }: Run, step: Step): boolean {
  if (step.isGiven || isSteering(step.action)) return false;
  const { steps } = record.match;
  const isFollowed = steps
    .slice(steps.indexOf(step))
    .some(({ action, isGiven }) => isGiven && traitsOf(action).effect !== 'entersCommand');
  const isShared = steps.some((other) => other !== step && other.action.dest === step.action.dest);
  return !(isFollowed && (isShared || isCustom(step.action)));
}

/** Stores the defaults of positionals without words, also of those behind one that an outside source has filled. */
function finishPositionals(run: Run, waiting: readonly Step[]): void {
  const { steps, match } = run.record;
  // A custom action would run on any line, whatever else has set its dest.
  const isOpen = (one: Action): boolean =>
    !steps.some(({ action, source }) => source && (isCustom(one) ? action === one : action.dest === one.dest));
  for (const step of waiting) if (isOpen(step.action)) run.execute(step);
  const served = new Set([...match.steps, ...steps].map(({ action }) => action));
  for (const action of run.definition.positionals.filter((one) => !served.has(one) && isOpen(one))) {
    if (fewestWords(action.nargs) > 0) break;
    run.execute(new Step(action, undefined, [], -1, false));
  }
}

/** An error in a parser's sources is that parser's to report, though its subcommand is at work. */
function forEach(runs: readonly Run[], stage: (run: Run) => void): void {
  for (const run of runs) {
    try {
      stage(run);
    } catch (error) {
      run.session.fault = { error, definition: run.definition };
      throw error;
    }
  }
}

/** Leads a parse that reads variables or config files. */
export class OutsideFeed implements Feed {
  /** The strongest first. */
  private readonly sources: readonly Source[] = [
    handedDown(undefined),
    VARIABLES,
    handedDown('env'),
    new ConfigFiles(),
    handedDown('config'),
  ];
  private readonly supplied = new Set<Run>();
  /** The steps of each parser's line that run after its sources. */
  private readonly waiting = new Map<Run, Step[]>();

  fill(run: Run): void {
    const waiting: Step[] = [];
    this.waiting.set(run, waiting);
    run.runLine((step) => !this.supplied.has(run) && canWait(run, step) && waiting.push(step) > 0);
    this.supplyRoute(run);
  }

  check(run: Run, validate: () => void): void {
    validate();
    if (!run.parent) checkRepeatable(run.record);
  }

  /** The last subcommand calls this for its parents too, so that nothing is read before `sub --help` has had its turn. */
  supplyRoute({ route }: Run): void {
    const runs = route.filter((run) => !this.supplied.has(run));
    for (const run of runs) {
      run.feed ??= this;
      this.supplied.add(run);
    }
    forEach(runs, (run) => {
      for (const source of this.sources) source.read?.(run, route.slice(route.indexOf(run) + 1));
    });
    forEach(runs, (run) => {
      catchUp(run);
      supply(run, this.sources);
      finishPositionals(run, this.waiting.get(run) ?? []);
    });
  }
}

/** For a rehearsal or a replay, which has run the other steps itself. */
export function applyOutsideSources(deepest: Run): void {
  new OutsideFeed().supplyRoute(deepest);
}
