// Config files as sources: which of them a parse reads, and in which order their parts count.
import type { ConfigAction } from '../../model/actions/config';
import { traitsOf } from '../../model/traits';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { loadConfig } from './config-file';
import { variableSource } from './environment';
import { usesOf } from './outside-value';
import { actionsHeldBy, holderOf, openness, openOffers } from './precedence';
import { accept, blaming, type Offer, type Source } from './source';

/** Prints a warning in a parser's name. */
export type Warn = (run: Run, text: string) => void;

/** The files of one config option: those typed, else the one that its variable names, else its defaults. */
function loadLayers([run, ...below]: readonly Run[], action: ConfigAction, warn: Warn): ConfigLayer[] {
  const { definition, record } = run;
  // An option that subcommands share through `parents` names the whole program's file, wherever it is typed.
  if (run.parent?.route.some((above) => above.definition.actions.includes(action))) return [];
  const load = (paths: readonly string[], skip?: (text: string) => void): ConfigLayer[] =>
    paths.flatMap((path) => (path === '' ? [] : (loadConfig(record, action, path, skip) ?? [])));

  // A replay gives the option its saved path, which is not to be read.
  const typed = [run, ...below].flatMap((one) =>
    one.record.steps.flatMap((step) => (step.action === action && !step.source ? step.words : [])),
  );
  if (typed.length > 0) return load(typed);
  const source = variableSource(definition, action);
  if (source) {
    if (!record.isReplayed || !record.steps.some((step) => step.action === action))
      accept(run, { actions: [action], uses: usesOf(action, source.text, true), source });
    return blaming(definition, source, () => load([source.text!]));
  }
  const defaults = action.default === SUPPRESS ? [] : [(action.default ?? []) as string | string[]].flat();
  return load(defaults, (text) => warn(run, text));
}

/** The files that the first parser of a route reads, the weakest first. */
export function readConfigFiles(route: readonly Run[], warn: Warn): ConfigLayer[] {
  return actionsHeldBy(route[0]).flatMap((action) =>
    traitsOf(action).steersTo === 'config' ? loadLayers(route, action as ConfigAction, warn) : [],
  );
}

/** The keys of one parser in one file. Those of a subcommand may also give global options. */
class ConfigPart implements Source {
  constructor(
    private readonly layer: ConfigLayer,
    private readonly reader: Run,
    private readonly warn: Warn,
  ) {}

  *offersTo(run: Run): Generator<Offer> {
    const offers = this.layer.offers.filter(({ actions }) => holderOf(this.reader, actions[0]) === run);
    if (offers.length === 0) return;
    for (const offer of openOffers(run, offers, openness(run, 'config'))) {
      yield offer;
      const warning = offer.warningFor?.(run.record);
      if (warning) this.warn(run, warning);
    }
  }
}

/** The parts of a file that a route reads, the weakest first: its top level, then the sections of the subcommands. */
export function partsOf(layer: ConfigLayer | undefined, [reader, ...below]: readonly Run[], warn: Warn): Source[] {
  if (layer === undefined) return [];
  return [
    new ConfigPart(layer, reader, warn),
    ...partsOf(below[0] && layer.sections.get(below[0].definition), below, warn),
  ];
}
