// Config files as a source: which of them a parse reads, and in which order their parts count.
import type { Action } from '../../model/actions/action';
import type { ConfigAction } from '../../model/actions/config';
import { traitsOf } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { loadConfig } from './config-file';
import { variableSource } from './environment';
import { usesOf } from './outside-value';
import { actionsHeldBy, openness, openOffers, type OutsideOffer } from './precedence';
import { accept, blaming, type Offer, type Source } from './source';

/** The files of one config option: those typed, else the one that its variable names, else its defaults. */
function loadLayers(run: Run, action: ConfigAction, below: readonly Run[]): ConfigLayer[] {
  const { definition } = run;
  // An option that subcommands share through `parents` names the whole program's file, wherever it is typed.
  if (run.parent?.route.some((above) => above.definition.actions.includes(action))) return [];
  const load = (paths: readonly string[], isDefault: boolean): ConfigLayer[] =>
    paths.flatMap((path) => (path === '' ? [] : (loadConfig(run.record, action, path, isDefault) ?? [])));

  const typed = [run, ...below].flatMap(({ record }) =>
    record.steps.flatMap((step) => (step.action === action ? step.words : [])),
  );
  if (typed.length > 0) return load(typed, false);
  const source = variableSource(definition, action);
  if (source) {
    accept(run, { actions: [action], uses: usesOf(action, source.text, true), source });
    return blaming(definition, source, () => load([source.text!], false));
  }
  return action.default === SUPPRESS ? [] : load([(action.default ?? []) as string | string[]].flat(), true);
}

/** The run that holds an action's value: for a global option, that of the parser which defines it. */
export function holderOf(run: Run, action: Action): Run {
  return run.parent && run.definition.globals.includes(action) ? holderOf(run.parent, action) : run;
}

/** What one file offers a run, weakest first: its own keys, then its global options in the sections of subcommands. */
function offersIn(layer: ConfigLayer | undefined, [reader, ...below]: readonly Run[], run: Run): OutsideOffer[][] {
  if (layer === undefined) return [];
  const own = layer.offers.filter(({ actions }) => holderOf(reader, actions[0]) === run);
  return [own, ...offersIn(below[0] && layer.sections.get(below[0].definition), below, run)];
}

export class ConfigFiles implements Source {
  /** The weakest first, each with the runs from the one whose option names it to the last. */
  private readonly files: [ConfigLayer, Run[]][] = [];

  read(run: Run, below: readonly Run[]): void {
    for (const action of actionsHeldBy(run).filter((one) => traitsOf(one).steersTo === 'config')) {
      for (const layer of loadLayers(run, action as ConfigAction, below)) this.files.push([layer, [run, ...below]]);
    }
  }

  *offersTo(run: Run): Generator<Offer> {
    const parts = this.files.flatMap(([layer, route]) => offersIn(layer, route, run));
    for (const offers of parts.reverse())
      if (offers.length > 0) yield* openOffers(run, offers, openness(run, 'config'));
  }
}
