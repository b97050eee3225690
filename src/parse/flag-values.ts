// `--watch=false`: a flag's attached word says whether or how often it is given, as its variable would.
import { isNegation } from '../model/actions/boolean-optional';
import { ArgumentError } from '../model/argument-error';
import { outlineOf } from '../model/outline';
import { traitsOf } from '../model/traits';
import { getValue, hasValue } from '../model/values';
import type { Step } from '../record/step';
import { setValue } from '../support/properties';
import type { Run } from './run';
import { timesOf, truthOf, WrongShape } from './sources/outside-value';

function timesIn({ action, words: [word] }: Step): number {
  try {
    return traitsOf(action).builds === 'count' ? timesOf(word) : Number(truthOf(word));
  } catch (error) {
    throw error instanceof WrongShape ? new ArgumentError(action, error.message) : error;
  }
}

/** How often the action is to be called. What no call can do is done here: `--watch --watch=false` ends up off. */
export function applyFlagValue({ namespace, definition }: Run, step: Step): number {
  const { action, optionString } = step;
  const { effect, gives } = traitsOf(action);
  const times = timesIn(step);
  step.isOff = times === 0;
  if (times > 0 || effect !== 'replaces') return times;
  if (gives === 'truth') {
    const value = isNegation(action, optionString!);
    step.isOff = !value;
    setValue(namespace, action.dest, value);
  } else if (typeof action.const === 'boolean') {
    setValue(namespace, action.dest, !action.const);
  } else if (getValue(namespace, action.dest) === action.const) {
    const defaults = outlineOf(definition).namespace();
    const start: unknown = getValue(defaults, action.dest);
    if (hasValue(defaults, action.dest)) setValue(namespace, action.dest, start === action.const ? undefined : start);
    else Reflect.deleteProperty(namespace, action.dest);
  }
  return 0;
}
