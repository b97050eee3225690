// What may be told about an argument's values.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { flagForBoolean } from '../model/actions/boolean-optional';
import { getsList } from '../model/delimiter';
import { takesPairs, traitsOf } from '../model/traits';
import { masked } from '../secrets/masking';
import { isSecret, SETTINGS } from '../model/settings';
import type { Address } from '../parse/completion/protocol';
import { MASK, SUPPRESS } from '../support/constants';
import { plainText } from '../support/text/show';
import { listChoices } from '../values/choices';
import { isPlainObject } from '../values/shape';
import type { Argument, Offer } from './command';

/** The built-in types, and the functions of JavaScript, that never take a file's name. */
const NOT_A_FILE = /^(?:(?:parse)?(?:int|float)|bigint|number|date|url|json)$/i;

/** Whether an argument's default and choices may be shown as they are. */
export function isOpen(action: Action): boolean {
  return action.help !== SUPPRESS && !isSecret(action);
}

/** The word that gives a value, as a list that is empty if there is none. */
export function wordFor(action: Action, value: unknown): string[] {
  const word = (action[SETTINGS].format ?? converterOf(action).format)(value) ?? plainText(value);
  return typeof value === 'function' || (typeof value === 'object' && /^\[object /.test(word)) ? [] : [word];
}

/** Whether a value is a list of the argument's values, and not one value that happens to be a list. */
export function isListOf(action: Action, value: unknown): value is unknown[] {
  const { builds, steersTo } = traitsOf(action);
  return Array.isArray(value) && (builds === 'list' || steersTo === 'config' || getsList(action));
}

function wordsForAll(action: Action, value: unknown): string[] {
  if (takesPairs(action) && isPlainObject(value)) {
    return Object.entries(value).flatMap(([key, one]) => wordFor(action, one).map((word) => `${key}=${word}`));
  }
  return (isListOf(action, value) ? value : [value]).flatMap((one) => wordFor(action, one));
}

function defaultWordsOf(action: Action): string[] {
  const value: unknown = action.default;
  const { help } = action;
  if (value == null || value === SUPPRESS || help === SUPPRESS || String(help).includes('%(default)')) return [];
  if (isSecret(action)) return [masked(action, value)].filter((shown) => shown !== MASK);
  if (traitsOf(action).gives === 'truth' && typeof value === 'boolean')
    return [flagForBoolean(action, value) ?? `${value}`];
  if (action.nargs === 0) return [];
  return typeof value === 'string' ? [value] : wordsForAll(action, value);
}

function choicesOf(action: Action): string[] {
  const { choices } = action;
  return isOpen(action) && choices != null ? listChoices(choices).flatMap((choice) => wordFor(action, choice)) : [];
}

export function describeValues(action: Action): Pick<Argument, 'choices' | 'listsChoices' | 'defaultWords'> {
  const listsChoices = String(action.help).includes('%(choices)');
  return { choices: choicesOf(action), listsChoices, defaultWords: defaultWordsOf(action) };
}

/** Without their dots. */
export function extensionsOf({ extensions }: { readonly extensions: readonly string[] }): string[] {
  return extensions.map((extension) => extension.replace(/^\./, ''));
}

/** What `complete` says, or else what the choices and the type suggest. A function gets a map's word whole. */
export function offerOf(action: Action, address: Address): Offer {
  const { complete } = action[SETTINGS];
  if (typeof complete === 'function') return { words: [], files: 'none', address, followsKey: false };
  const followsKey = takesPairs(action);
  if (complete != null) {
    const files = typeof complete === 'object' ? extensionsOf(complete) : complete || 'none';
    return { words: [], files, followsKey };
  }
  const { name, origin } = converterOf(action);
  const isPath = origin === 'file' || name === 'path';
  const takesFiles = action.choices == null && (isPath || (isOpen(action) && !NOT_A_FILE.test(name)));
  return { words: choicesOf(action), files: takesFiles ? 'all' : 'none', followsKey };
}
