// Fills in what the command line left open: first from the environment, then from config files.
import type { Action } from '../../model/actions/action';
import type { ConfigAction } from '../../model/actions/config';
import { fewestWords } from '../../model/nargs';
import { kindOf } from '../../model/settings';
import { Step } from '../../model/step';
import type { Run } from '../run';
import { loadLayers } from './config-layers';
import { applyEnvironment } from './environment';
import { applyOffers, openness } from './offers';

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
  const matched = match.steps.filter(({ optionString }) => optionString === undefined).length;
  for (const action of run.definition.positionals.slice(matched).filter(isOpen)) {
    if (fewestWords(action.nargs) > 0) break;
    run.execute(new Step(action, undefined, [], -1, false));
  }
}

/** A subcommand calls this for its parents too, so that nothing is read before `sub --help` has had its turn. */
export function applyOutsideSources(run: Run, below: readonly Run[] = []): void {
  if (run.config) return;
  if (run.parent) applyOutsideSources(run.parent, [run, ...below]);
  try {
    applyOwnSources(run, below);
  } catch (error) {
    run.session.fault = { error, definition: run.definition };
    throw error;
  }
}

function applyOwnSources(run: Run, below: readonly Run[]): void {
  const { definition, parent } = run;
  const inherited = parent?.config?.map(({ sections }) => sections.get(definition)) ?? [];
  const configActions = definition.actions.filter((action) => kindOf(action) === 'config') as ConfigAction[];
  run.config = [...inherited, ...configActions.flatMap((action) => loadLayers(run, action, below))].filter(
    (layer) => layer !== undefined,
  );
  applyEnvironment(run);
  for (const { offers } of run.config.toReversed()) applyOffers(run, offers, openness(run, 'config'));
  finishPositionals(run);
}
