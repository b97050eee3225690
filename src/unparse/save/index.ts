// A run as data that is kept: for a replay, or as a config file. Loaded when one is first asked for.
import type { Definition } from '../../model/definition';
import { traitsOf } from '../../model/traits';
import type { SavedRun } from '../../record/saved-run';
import type { UnparseOptions } from '../options';
import { programRequestOf, requestOf } from '../request';
import { configOf } from './config';
import { savedRunOf } from './saved-run';

export function effectiveRun(definition: Definition, options: UnparseOptions): SavedRun {
  return savedRunOf({ ...programRequestOf(definition, options), isStored: true });
}

/** Whether a parser above has a config option, so that a subcommand's values belong in a section of its file. */
function isReadAbove({ parent }: Definition): boolean {
  if (parent === undefined) return false;
  return parent.actions.some((action) => traitsOf(action).steersTo === 'config') || isReadAbove(parent);
}

export function effectiveConfig(definition: Definition, options: UnparseOptions): Record<string, unknown> {
  const request = (isReadAbove(definition) ? programRequestOf : requestOf)(definition, options);
  return configOf({ ...request, isStored: true });
}
