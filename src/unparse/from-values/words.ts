// Checks the words that a value was read as by the argument's `type` and `choices`, without opening anything.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { ArgumentError, HINT } from '../../model/argument-error';
import { takesRest } from '../../model/nargs';
import { matchLine } from '../../parse/line';
import { conversionFailure, invalidChoice } from '../../parse/messages';
import { ParseRecord } from '../../record/record';
import { Step } from '../../record/step';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { quoted } from '../../support/text/show';
import { BUILTIN_TYPES } from '../../values/builtin-types';
import { isAmong } from '../../values/choices';
import { isPlainObject } from '../../values/shape';
import type { Planned } from '../plan/planned';
import { convertedTexts } from '../text';
import { Checker, NOT_ASKED } from '../text/checker';
import { REJECTED, trial } from '../text/trial';
import { type Item, keyError } from './keys';

/** What the argument's converter makes of a word; NOT_ASKED if only a file could tell. Throws as it does. */
function converted(action: Action, word: string): unknown {
  const converter = converterOf(action);
  if (converter.origin === 'file' || converter === BUILTIN_TYPES.get('path')) {
    if (word === '') throw new ArgumentTypeError('a path cannot be empty');
    return NOT_ASKED;
  }
  if (converter.origin === 'builtin') return converter.parse(word);
  if (new Checker(action).mayTakeForFile(word)) return NOT_ASKED;
  const { answer, error, uses } = trial(converter, word);
  if (answer !== REJECTED) return answer;
  // It may have failed only because its writing was skipped.
  if (uses.some(({ kind }) => kind === 'write')) return NOT_ASKED;
  // Whoever gave the value sees no usage and no hint, so the reason goes into the message.
  const reason = error === undefined ? '' : ` (${messageOf(error)})`;
  throw error instanceof ArgumentTypeError ? error : new ArgumentTypeError(`invalid value: ${quoted(word)}${reason}`);
}

function withKey({ key }: Item, error: ArgumentError): ArgumentError {
  error.message += ` (key ${quoted(key)})${error[HINT] ? `; ${error[HINT]}` : ''}`;
  return error;
}

function numbersIn(value: unknown): unknown[] {
  return [isPlainObject(value) ? Object.values(value) : value].flat(2).filter((one) => typeof one === 'number');
}

export function checkWords(item: Item, occurrences: readonly Planned[]): void {
  const { definition } = item.level;
  const numbers = new Set(numbersIn(item.value).map(String));
  for (const planned of occurrences.filter(({ action }) => action.nargs !== 0)) {
    const { action, optionString } = planned;
    for (const word of convertedTexts(planned)) {
      const step = new Step(action, optionString, [word], -1, false);
      let value: unknown;
      try {
        value = converted(action, word);
      } catch (error) {
        throw withKey(item, conversionFailure(step, word, error) as ArgumentError);
      }
      // With `type: (word) => word * 1000`, 2 may be the word or the value. Only a string is surely a word.
      const isOther = value === NOT_ASKED || (typeof value === 'number' && value !== Number(word));
      if (isOther && numbers.has(word) && converterOf(action).origin === 'custom')
        throw keyError(item, 'no word is known to give that number; to give it as the word, make it a string');
      if (value === NOT_ASKED || action.choices == null || takesRest(action.nargs) || isAmong(action.choices, value))
        continue;
      const record = new ParseRecord(definition, {}, [], matchLine(definition, []).match, false);
      throw withKey(item, invalidChoice(record, step, value));
    }
  }
}
