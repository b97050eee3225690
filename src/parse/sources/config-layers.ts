// Which config files a parse reads.
import type { Action } from '../../model/actions/action';
import type { ConfigAction } from '../../model/actions/config';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { loadConfig } from './config-file';
import { variableSource } from './environment';
import { blaming, execute } from './offers';
import { usesOf } from './outside-value';

function actionsIn({ offers, sections }: ConfigLayer): Action[] {
  return [
    ...offers.flatMap(({ uses }) => uses.map(({ action }) => action)),
    ...[...sections.values()].flatMap(actionsIn),
  ];
}

/** The file that is read when none is typed. An effective line names none, so the record notes what this one holds. */
function loadUntyped(run: Run, action: ConfigAction, variable: string | undefined): ConfigLayer[] {
  const paths = [(variable ?? action.default ?? []) as string | string[]].flat().filter((path) => path !== SUPPRESS);
  const layers = paths.flatMap((path) => loadConfig(run.definition, action, path, variable === undefined) ?? []);
  if (layers.length > 0) (run.record.readAgain ??= new Map()).set(action, new Set(layers.flatMap(actionsIn)));
  return layers;
}

/** The files of one config option: those typed, else the one that its variable names, else its default. */
export function loadLayers(run: Run, action: ConfigAction, below: readonly Run[]): ConfigLayer[] {
  const { definition } = run;
  // An option that subcommands share through `parents` names the whole program's file, wherever it is typed.
  for (let { parent } = run; parent; parent = parent.parent) if (parent.definition.actions.includes(action)) return [];
  const typed = [run, ...below].flatMap(({ record }) => record.steps.filter((step) => step.action === action));
  const source = variableSource(definition, action);
  if (typed.length > 0) {
    try {
      loadUntyped(run, action, source?.text);
    } catch {
      // This run does not use that file, and the next one would report it.
    }
    return typed.flatMap(({ words: [path] }) => (path === '' ? [] : loadConfig(definition, action, path, false)!));
  }
  if (source === undefined) return loadUntyped(run, action, undefined);
  execute(run, { actions: [action], uses: usesOf(action, source.text, true), source });
  return blaming(definition, source, () => loadUntyped(run, action, source.text));
}
