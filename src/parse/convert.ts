// Turns a step's words into the value that its action is called with.
import { converterOf } from '../model/action-converter';
import { getsList, itemsOf } from '../model/delimiter';
import { takesPairs } from '../model/traits';
import type { ParseRecord } from '../record/record';
import { SETTINGS } from '../model/settings';
import type { Step } from '../record/step';
import { AFTER_SEPARATOR, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { lazy } from '../support/lazy';
import { isAmong } from '../values/choices';
import { freshCopy, snapshot } from '../values/snapshot';

const roles = lazy((): typeof import('./roles') => require('./roles'));
const messages = lazy((): typeof import('./messages') => require('./messages'));

/** In place of a value: the action is not to be called. */
export const NOTHING = Symbol('nothing');

/** Converts one word for the step's action, and notes the outcome in the step if unparsing will need it. */
export function convertWord(step: Step, word: string): unknown {
  // An author's converter may empty the file at once.
  if (step.action[SETTINGS].role === 'output') roles().guardOutput(step, word);
  const converter = converterOf(step.action);
  let value: unknown;
  try {
    value = converter.parse(word);
  } catch (error) {
    throw messages().conversionFailure(step, word, error);
  }
  if (!converter.resolves) return value;
  const conversion = { word, value: snapshot(value) };
  // A push onto an empty list would reserve room for 17, in each of an `@file`'s many steps.
  if (step.conversions) step.conversions.push(conversion);
  else step.conversions = [conversion];
  return value;
}

function checkChoice(record: ParseRecord, step: Step, value: unknown): void {
  const { choices } = step.action;
  if (choices != null && !isAmong(choices, value)) throw messages().invalidChoice(record, step, value);
}

/** The key and the converted value in a word such as `a=1`. */
function pairOf(record: ParseRecord, step: Step, word: string): [string, unknown] {
  const equals = word.indexOf('=');
  if (equals < 1) throw messages().notAPair(step, word);
  const value = convertWord(step, word.slice(equals + 1));
  checkChoice(record, step, value);
  return [word.slice(0, equals), value];
}

function valueWithoutWords(step: Step): unknown {
  const { action } = step;
  const isOption = step.optionString !== undefined;
  if (action.nargs === OPTIONAL) {
    const value: unknown = isOption ? action.const : action.default;
    if (value === SUPPRESS) return NOTHING;
    return typeof value === 'string' ? convertWord(step, value) : freshCopy(value);
  }
  if (
    (action.nargs === ZERO_OR_MORE || action.nargs === AFTER_SEPARATOR) &&
    !isOption &&
    action.default !== undefined
  ) {
    return action.default === SUPPRESS ? NOTHING : freshCopy(action.default);
  }
  return action.nargs === SUPPRESS ? NOTHING : [];
}

/** The converted and checked value of a step: one value or a list, as its `nargs` says. */
export function valueOfStep(record: ParseRecord, step: Step): unknown {
  const { action } = step;
  if (step.converted) return step.converted();
  if (step.words.length === 0) return valueWithoutWords(step);
  const words = itemsOf(action, step.words);
  if (takesPairs(action)) {
    const pairs = words.map((word) => pairOf(record, step, word));
    return getsList(action) ? pairs : pairs[0];
  }
  if (!getsList(action)) {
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
