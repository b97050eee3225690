// Which config files a parse reads.
import type { ConfigAction } from '../../model/actions/config';
import { SUPPRESS } from '../../support/constants';
import type { Run } from '../run';
import type { ConfigLayer } from './config-entries';
import { loadConfig } from './config-file';
import { variableSource } from './environment';
import { blaming, execute } from './offers';
import { usesOf } from './outside-value';

/** The files of one config option: those typed, else the one that its variable names, else its defaults. */
export function loadLayers(run: Run, action: ConfigAction, below: readonly Run[]): ConfigLayer[] {
  const { definition } = run;
  // An option that subcommands share through `parents` names the whole program's file, wherever it is typed.
  for (let { parent } = run; parent; parent = parent.parent) if (parent.definition.actions.includes(action)) return [];
  const load = (paths: readonly string[], isDefault: boolean): ConfigLayer[] =>
    paths.flatMap((path) => (path === '' ? [] : (loadConfig(definition, action, path, isDefault) ?? [])));

  const typed = [run, ...below].flatMap(({ record }) =>
    record.steps.flatMap((step) => (step.action === action ? step.words : [])),
  );
  if (typed.length > 0) return load(typed, false);
  const source = variableSource(definition, action);
  if (source) {
    execute(run, { actions: [action], uses: usesOf(action, source.text, true), source });
    return blaming(definition, source, () => load([source.text!], false));
  }
  return action.default === SUPPRESS ? [] : load([(action.default ?? []) as string | string[]].flat(), true);
}
