// Fills in what the command line left open: first from the environment, then from config files.
import type { Action } from '../../model/actions/action';
import { WARN } from '../../model/definition';
import { fewestWords } from '../../model/nargs';
import { isCustom, isSteering, traitsOf } from '../../model/traits';
import { Step } from '../../record/step';
import { noteVariables } from '../../secrets';
import { lazy } from '../../support/lazy';
import type { Feed, Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { partsOf, readConfigFiles, type Warn } from './config-layers';
import { VARIABLES } from './environment';
import { catchUp, HandedDown } from './hand-down';
import { mergesOf } from './merges';
import { holderOf } from './precedence';
import { checkRepeatable } from './repeatable';
import { accept, type Source } from './source';

const relations = lazy((): typeof import('../relations') => require('../relations'));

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

function weighsConflicts({ definition }: Run): boolean {
  return definition.hasRelations && definition.style.relationsWeighSources;
}

/** Gives parsers the values of their sources, of which the strongest comes first. */
function supply(runs: readonly Run[], route: readonly Run[], sources: readonly Source[]): void {
  for (const source of sources) {
    const stronger = route.some(weighsConflicts) && route.map((run) => [...run.record.steps, ...mergesOf(run).steps]);
    const isBeaten = stronger && relations().conflictsWith(route, stronger);
    forEach(runs, (run) => {
      for (const offer of source.offersTo(run)) {
        if (!(offer.source && isBeaten && offer.uses.some((use) => isBeaten(run, use)))) accept(run, offer, source);
      }
    });
  }
}

/** Leads a parse that reads variables or config files. */
export class OutsideFeed implements Feed {
  private readonly supplied = new Set<Run>();
  /** The steps of each parser's line that run after its sources. */
  private readonly waiting = new Map<Run, Step[]>();
  /** The config files, the weakest first, each with the parser whose option names it. */
  private readonly files: [ConfigLayer, Run][] = [];

  /** A rehearsal prints nothing, and calls no converter of the author's. */
  constructor(private readonly isRehearsal = false) {}

  fill(run: Run): void {
    const waiting: Step[] = [];
    this.waiting.set(run, waiting);
    run.runLine((step) => {
      // The words after `--` come after the subcommand, which has called on the sources.
      if (this.supplied.has(run))
        return (
          step.action === run.definition.afterSeparator &&
          !step.isGiven &&
          run.record.outside?.has(step.action.dest) === true
        );
      if (canWait(run, step)) return waiting.push(step) > 0;
      return mergesOf(holderOf(run, step.action)).holdsTyped(step, run);
    });
    this.supplyRoute(run);
  }

  check(run: Run, validate: () => void): void {
    validate();
    if (!run.parent) checkRepeatable(run.record);
  }

  /** The last subcommand calls this for its parents too, so that nothing is read before `sub --help` has had its turn. */
  supplyRoute({ route }: Run): void {
    const { files, isRehearsal } = this;
    const runs = route.filter((run) => !this.supplied.has(run));
    if (runs.length === 0) return;
    const from = (run: Run): Run[] => route.slice(route.indexOf(run));
    const warn: Warn = ({ definition }, text) => isRehearsal || definition.parser[WARN](text);
    for (const run of runs) {
      run.feed ??= this;
      this.supplied.add(run);
    }
    // All is read before anything is converted, so that no error can show a secret that is yet to be met.
    forEach(runs, (run) => {
      noteVariables(run.record);
      for (const layer of readConfigFiles(from(run), warn)) files.push([layer, run]);
    });
    const sources = [
      new HandedDown(undefined, isRehearsal),
      VARIABLES,
      new HandedDown('env', isRehearsal),
      ...files.flatMap(([layer, run]) => (route.includes(run) ? partsOf(layer, from(run), warn) : [])).reverse(),
      new HandedDown('config', isRehearsal),
    ];
    // Where a subcommand's variable can beat its parent's key, each source has its turn at all levels before the next.
    for (const group of route.some(weighsConflicts) ? [runs] : runs.map((run) => [run])) {
      forEach(group, catchUp);
      supply(group, route, sources);
      forEach(group, (run) => {
        mergesOf(run).release();
        finishPositionals(run, this.waiting.get(run) ?? []);
      });
    }
  }
}

/** For a rehearsal, which has gone through the typed steps itself. */
export function applyOutsideSources(deepest: Run): void {
  new OutsideFeed(true).supplyRoute(deepest);
}
