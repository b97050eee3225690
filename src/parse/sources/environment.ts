// Values from environment variables.
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { variableOf } from '../../model/naming';
import { isSteering } from '../../model/settings';
import type { OutsideSource } from '../../model/step';
import { host } from '../../support/host';
import type { Run } from '../run';
import { applyOffers, type Offer, openness, usesFrom } from './offers';
import { usesOf } from './outside-value';

export function variableSource(definition: Definition, action: Action): OutsideSource | undefined {
  const name = variableOf(action, definition.envPrefix);
  const text = name === undefined ? undefined : host.variable(name);
  return text === undefined ? undefined : { kind: 'env', detail: name!, label: `environment variable ${name}`, text };
}

/** Whether the environment, as it is now, would give the action an occurrence. */
export function isOfferedByEnvironment(definition: Definition, action: Action): boolean {
  const source = variableSource(definition, action);
  try {
    return source !== undefined && usesOf(action, source.text, true).length > 0;
  } catch {
    return true; // It would be an error, unless the line gives the value.
  }
}

export function applyEnvironment(run: Run): void {
  const { definition } = run;
  const isOpen = openness(run, 'env');
  const offers = new Map<unknown, Offer>();
  for (const action of definition.actions) {
    const source = isSteering(action) ? undefined : variableSource(definition, action);
    if (source === undefined || !isOpen(action)) continue;
    // Two options that read one variable into one dest are two spellings of one setting.
    const key = action.nargs === 0 ? action : `${source.detail} ${action.dest}`;
    if (offers.has(key)) continue;
    const uses = usesFrom(source, action, () => usesOf(action, source.text, true));
    offers.set(key, { actions: [action], uses, source });
  }
  applyOffers(run, [...offers.values()], isOpen);
}
