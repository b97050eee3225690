// Fills in what the command line left open: first from the environment, then from config files.
import type { Action } from '../../model/actions/action';
import type { ConfigAction } from '../../model/actions/config';
import { fewestWords } from '../../model/nargs';
import { kindOf } from '../../model/traits';
import { Step } from '../../record/step';
import type { Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { loadLayers } from './config-layers';
import { applyEnvironment } from './environment';
import { catchUp, handDown } from './hand-down';
import { actionsHeldBy, applyOffers, type Offer, openness } from './offers';

/** Holds back a positional without words, whose default might open a file or start a list, unless order matters. */
export function postpone(run: Run, step: Step): boolean {
  const { steps } = run.record.match;
  const { dest } = step.action;
  const isFollowed = steps.slice(steps.indexOf(step)).some((one) => one.isGiven && kindOf(one.action) !== 'command');
  const isShared = steps.some((other) => other !== step && other.action.dest === dest);
  if (run.config || (isFollowed && (isShared || kindOf(step.action) === 'custom'))) return false;
  (run.postponed ??= []).push(step);
  return true;
}

/** Stores the defaults of positionals without words, also of those behind one that an outside source has filled. */
function finishPositionals(run: Run): void {
  const { steps, match } = run.record;
  // A custom action would run on any line, whatever else has set its dest.
  const isOpen = (one: Action): boolean =>
    !steps.some(
      ({ action, source }) => source && (kindOf(one) === 'custom' ? action === one : action.dest === one.dest),
    );
  for (const step of run.postponed ?? []) if (isOpen(step.action)) run.execute(step);
  const served = new Set([...match.steps, ...steps].map(({ action }) => action));
  for (const action of run.definition.positionals.filter((one) => !served.has(one) && isOpen(one))) {
    if (fewestWords(action.nargs) > 0) break;
    run.execute(new Step(action, undefined, [], -1, false));
  }
}

/** The runs from the outermost down to this one. */
export function routeTo(run: Run): Run[] {
  return run.parent ? [...routeTo(run.parent), run] : [run];
}

/** The run that holds an action's value: for a global option, that of the parser which defines it. */
function holderOf(run: Run, action: Action): Run {
  return run.parent && run.definition.globals.includes(action) ? holderOf(run.parent, action) : run;
}

/** What one file offers a run, weakest first: its own keys, then its global options in the sections of subcommands. */
function offersIn(layer: ConfigLayer | undefined, [reader, ...below]: readonly Run[], run: Run): Offer[][] {
  if (layer === undefined) return [];
  const own = layer.offers.filter(({ actions }) => holderOf(reader, actions[0]) === run);
  return [own, ...offersIn(below[0] && layer.sections.get(below[0].definition), below, run)];
}

function loadFiles(run: Run, route: readonly Run[]): void {
  const actions = actionsHeldBy(run).filter((action) => kindOf(action) === 'config') as ConfigAction[];
  run.config = actions.flatMap((action) => loadLayers(run, action, route.slice(route.indexOf(run) + 1)));
}

function applySources(run: Run, route: readonly Run[]): void {
  catchUp(run);
  handDown(run);
  applyEnvironment(run);
  handDown(run, 'env');
  const parts = route.flatMap(({ config }, depth) =>
    config!.flatMap((file) => offersIn(file, route.slice(depth), run)),
  );
  for (const offers of parts.reverse()) if (offers.length > 0) applyOffers(run, offers, openness(run, 'config'));
  handDown(run, 'config');
  finishPositionals(run);
}

/** A subcommand calls this for its parents too, so that nothing is read before `sub --help` has had its turn. */
export function applyOutsideSources(deepest: Run): void {
  const route = routeTo(deepest);
  const waiting = route.filter(({ config }) => config === undefined);
  for (const stage of [loadFiles, applySources]) {
    for (const run of waiting) {
      try {
        stage(run, route);
      } catch (error) {
        run.session.fault = { error, definition: run.definition };
        throw error;
      }
    }
  }
}
