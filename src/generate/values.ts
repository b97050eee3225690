// What may be told about an argument's values.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { flagForBoolean } from '../model/actions/boolean-optional';
import { takesSingleValue } from '../model/nargs';
import { isSecret, kindOf, SETTINGS } from '../model/settings';
import { SUPPRESS } from '../support/constants';
import { plainText } from '../support/text/show';
import { listChoices } from '../values/choices';
import type { Argument } from './description';

/** The built-in types, and the functions of JavaScript, that never take a file's name. */
const NOT_A_FILE = /^(?:(?:parse)?(?:int|float)|bigint|number|date|url|json)$/i;

/** The word that gives a value, as a list that is empty if there is none. */
function wordFor(action: Action, value: unknown): string[] {
  const word = (action[SETTINGS].format ?? converterOf(action).format)(value) ?? plainText(value);
  return typeof value === 'function' || (typeof value === 'object' && /^\[object /.test(word)) ? [] : [word];
}

function defaultWordsOf(action: Action): string[] {
  const value: unknown = action.default;
  const kind = kindOf(action);
  if (value == null || value === SUPPRESS || String(action.help).includes('%(default)')) return [];
  if (kind === 'boolean' && typeof value === 'boolean') return [flagForBoolean(action, value) ?? `${value}`];
  if (action.nargs === 0) return [];
  if (typeof value === 'string') return [value];
  const isList = Array.isArray(value) && (kind === 'append' || kind === 'extend' || !takesSingleValue(action.nargs));
  return (isList ? value : [value]).flatMap((one) => wordFor(action, one));
}

export function describeValues(
  action: Action,
): Pick<Argument, 'choices' | 'listsChoices' | 'defaultWords' | 'takesFiles'> {
  const { choices, help } = action;
  const { name, origin } = converterOf(action);
  const isOpen = help !== SUPPRESS && !isSecret(action);
  const isPath = origin === 'file' || name === 'path';
  return {
    choices: isOpen && choices != null ? listChoices(choices).flatMap((choice) => wordFor(action, choice)) : [],
    listsChoices: String(help).includes('%(choices)'),
    defaultWords: isOpen ? defaultWordsOf(action) : [],
    takesFiles: choices == null && (isPath || (isOpen && !NOT_A_FILE.test(name))),
  };
}
