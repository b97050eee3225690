import { type Converter, converterFor } from '../values/converter';
import type { Action } from './actions/action';
import { nameOf } from './naming';
import { SETTINGS } from './settings';

/** The converter for an action's current `type`. Throws if the type is unusable. */
export function converterOf(action: Action): Converter {
  const settings = action[SETTINGS];
  if (settings.converter === undefined || settings.convertedType !== action.type) {
    const type: unknown = settings.definition?.types?.get(action.type) ?? action.type;
    settings.converter = converterFor(
      type,
      typeof action.type === 'string' ? action.type : undefined,
      () => nameOf(action),
      settings.definition?.types?.keys(),
    );
    settings.convertedType = action.type;
  }
  return settings.converter;
}
