// Values from environment variables.
import type { Action } from '../../model/actions/action';
import { isNegation } from '../../model/actions/boolean-optional';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { mainFlagOf, variableFor, variablesOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { accumulates, isSteering, traitsOf } from '../../model/traits';
import type { OutsideSource } from '../../record/step';
import { counterpartOf } from '../../model/counterparts';
import { host } from '../../support/host';
import type { Run } from '../run';
import { usesFrom, usesOf } from './outside-value';
import { actionsHeldBy, openness, openOffers, type OutsideOffer as Offer } from './precedence';
import type { Source } from './source';

function sourceNamed(name: string): OutsideSource | undefined {
  const text = host.variable(name, true);
  return text === undefined ? undefined : { kind: 'env', detail: name, label: `environment variable ${name}`, text };
}

/** The first of an action's variables that is set. */
export function variableSource(definition: Definition, action: Action): OutsideSource | undefined {
  for (const name of variablesOf(action, definition.envPrefix)) {
    const source = sourceNamed(name);
    if (source) return source;
  }
  return undefined;
}

function offerOf(definition: Definition, action: Action, source: OutsideSource, flag?: string): Offer {
  const uses = usesFrom(source, action, () => usesOf(action, source.text, true, flag, definition));
  return { actions: [action], uses, source };
}

/** Under a prefix, a switch with `--sync` and `--no-sync` reads `APP_NO_SYNC` too, unless another argument does. */
function negatedOffer(definition: Definition, action: Action): Offer | undefined {
  const { actions, envPrefix } = definition;
  const isSwitch = action.nargs === 0 && traitsOf(action).tellsFlagsApart;
  if (!isSwitch || envPrefix === undefined || action[SETTINGS].env !== undefined) return undefined;
  const flag = `--no-${mainFlagOf(action)!.slice(2)}`;
  const source = action.optionStrings.includes(flag) ? sourceNamed(variableFor(envPrefix, flag.slice(2))) : undefined;
  const isOwn = source && !actions.some((other) => variablesOf(other, envPrefix).includes(source.detail));
  return isOwn ? offerOf(definition, action, source, flag) : undefined;
}

/** What the environment says about an action. */
function offerFor(definition: Definition, action: Action): Offer | undefined {
  const source = variableSource(definition, action);
  const plain = source && offerOf(definition, action, source);
  const negated = negatedOffer(definition, action);
  if (!plain?.uses.length || !negated?.uses.length) return negated?.uses.length ? negated : (plain ?? negated);
  if (isNegation(action, plain.uses[0].optionString!) === isNegation(action, negated.uses[0].optionString!))
    return plain;
  const names = `${plain.source.detail} and ${negated.source.detail}`;
  throw new ArgumentError(action, `the environment variables ${names} contradict each other: unset one`);
}

/** Whether the environment, as it is now, would give the action an occurrence, itself or through a counterpart above. */
export function isOfferedByEnvironment(definition: Definition, action: Action): boolean {
  try {
    if (offerFor(definition, action)?.uses.length) return true;
    for (let { above } = definition; above; above = above.above) {
      const counterparts = above.actions.filter(
        (one) => one.dest === action.dest && counterpartOf(one, above!, definition) === action,
      );
      if (counterparts.some((one) => offerFor(above!, one)?.uses.length)) return true;
    }
    return false;
  } catch {
    return true; // It would be an error, unless the line gives the value.
  }
}

/** Whether a subcommand starts from a list or a count to which the same variable has already added. */
function isInherited({ definition, parent }: Run, offer: Offer): boolean {
  const [action] = offer.actions;
  if (!parent || !definition.startsFromParent || definition.defaults.has(action.dest) || !accumulates(action))
    return false;
  return parent.record.outside?.get(action.dest)?.label === offer.source.label || isInherited(parent, offer);
}

export const VARIABLES: Source = {
  offersTo(run) {
    const isOpen = openness(run, 'env');
    const offers = new Map<unknown, Offer>();
    for (const action of actionsHeldBy(run)) {
      if (isSteering(action) || !isOpen(action)) continue;
      // Two options that read one variable into one dest are two spellings of one setting.
      const key = action.nargs === 0 ? action : `${variableSource(run.definition, action)?.detail} ${action.dest}`;
      const offer = offers.get(key) ?? offerFor(run.definition, action);
      if (offer && !isInherited(run, offer)) offers.set(key, offer);
    }
    return openOffers(run, [...offers.values()], isOpen);
  },
};
