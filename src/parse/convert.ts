// Turns a step's words into the value that its action is called with.
import type { Action } from '../actions/action';
import { MASK, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../constants';
import { ArgumentError, ArgumentTypeError } from '../errors';
import { lazy } from '../lazy';
import { takesSingleValue } from '../model/nargs';
import { isSecret } from '../model/settings';
import { quoted } from '../text/show';
import { isAmong } from '../values/choices';
import { converterOf } from '../values/converter';
import { freshCopy, snapshot } from '../values/snapshot';
import type { ParseRecord, Step } from './record';

const messages = lazy((): typeof import('../messages') => require('../messages'));

/** In place of a value: the action is not to be called. */
export const NOTHING = Symbol('nothing');

/** By name, since an error thrown by Node itself may come from another realm. */
function meansInvalidValue(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof RangeError || error instanceof SyntaxError) return true;
  return /^(Type|Range|Syntax)Error$/.test(String((error as Partial<Error> | undefined)?.name));
}

function failure(action: Action, word: string, error: unknown): unknown {
  const isExplained = error instanceof ArgumentTypeError;
  if (!isExplained && !meansInvalidValue(error)) return error;
  // A converter's own message may quote the value in any form, so a secret gets the general one.
  if (isExplained && !isSecret(action)) return new ArgumentError(action, error.message);
  const { name } = converterOf(action);
  const kind = name === 'value' ? name : `${name} value`;
  return new ArgumentError(action, `invalid ${kind}: ${quoted(isSecret(action) ? MASK : word)}`);
}

/** Converts one word for the step's action, and notes the outcome in the step if unparsing will need it. */
export function convertWord(step: Step, word: string): unknown {
  const converter = converterOf(step.action);
  let value: unknown;
  try {
    value = converter.parse(word);
  } catch (error) {
    throw failure(step.action, word, error);
  }
  if (converter.resolves) (step.conversions ??= []).push({ word, value: snapshot(value) });
  return value;
}

function checkChoice(record: ParseRecord, step: Step, value: unknown): void {
  const { choices } = step.action;
  if (choices != null && !isAmong(choices, value)) throw messages().invalidChoice(record, step, value);
}

function valueWithoutWords(step: Step): unknown {
  const { action } = step;
  const isOption = step.optionString !== undefined;
  if (action.nargs === OPTIONAL) {
    const value: unknown = isOption ? action.const : action.default;
    if (value === SUPPRESS) return NOTHING;
    return typeof value === 'string' ? convertWord(step, value) : freshCopy(value);
  }
  if (action.nargs === ZERO_OR_MORE && !isOption && action.default !== undefined) {
    return action.default === SUPPRESS ? NOTHING : freshCopy(action.default);
  }
  return action.nargs === SUPPRESS ? NOTHING : [];
}

/** The converted and checked value of a step: one value or a list, as its `nargs` says. */
export function valueOfStep(record: ParseRecord, step: Step): unknown {
  const { words, action } = step;
  if (words.length === 0) return valueWithoutWords(step);
  if (takesSingleValue(action.nargs)) {
    const value = convertWord(step, words[0]);
    checkChoice(record, step, value);
    return value;
  }
  const values = words.map((word) => convertWord(step, word));
  if (action.nargs === PARSER) checkChoice(record, step, values[0]);
  else if (action.nargs !== REMAINDER && action.choices != null)
    for (const value of values) checkChoice(record, step, value);
  return values;
}
