// A run as data that is kept: for a replay, or as a config file. Loaded when one is first asked for.
import type { Definition } from '../../model/definition';
import type { SavedRun } from '../../record/saved-run';
import type { UnparseOptions } from '../options';
import { programRequestOf, requestOf } from '../request';
import { configOf } from './config';
import { savedRunOf } from './saved-run';

export function effectiveRun(definition: Definition, options: UnparseOptions): SavedRun {
  return savedRunOf({ ...programRequestOf(definition, options), isStored: true });
}

export function effectiveConfig(definition: Definition, options: UnparseOptions): Record<string, unknown> {
  return configOf({ ...requestOf(definition, options), isStored: true });
}
