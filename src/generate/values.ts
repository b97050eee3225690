// What pages list of an argument's values, and what a shell offers for them.
import type { Layout } from '../help/layout';
import { defaultWordsOf, hidesValues, shownText, wordFor } from '../help/values';
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { flagForBoolean } from '../model/actions/boolean-optional';
import { SETTINGS } from '../model/settings';
import { takesPairs, traitsOf } from '../model/traits';
import type { Address } from '../parse/completion/protocol';
import { SUPPRESS } from '../support/constants';
import { listChoices } from '../values/choices';
import type { Argument, Offer } from './command';

/** The built-in types, and the functions of JavaScript, that never take a file's name. */
const NOT_A_FILE = /^(?:(?:parse)?(?:int|float)|bigint|number|date|url|json)$/i;

/** Whether an argument's default and choices may be shown as they are. */
function isOpen(action: Action): boolean {
  return action.help !== SUPPRESS && !hidesValues(action);
}

function listedDefault(layout: Layout, action: Action): string[] {
  const value: unknown = action.default;
  const { help } = action;
  if (help === SUPPRESS || String(help).includes('%(default)')) return [];
  const isTruth = traitsOf(action).gives === 'truth' && typeof value === 'boolean' && isOpen(action);
  return isTruth ? [flagForBoolean(action, value) ?? `${value}`] : defaultWordsOf(layout, action);
}

function choicesOf(action: Action): string[] {
  const { choices } = action;
  return isOpen(action) && choices != null ? listChoices(choices).flatMap((choice) => wordFor(action, choice)) : [];
}

export function describeValues(
  layout: Layout,
  action: Action,
): Pick<Argument, 'choices' | 'listsChoices' | 'defaultWords'> {
  return {
    choices: choicesOf(action).map((word) => shownText(layout, word)),
    listsChoices: String(action.help).includes('%(choices)'),
    defaultWords: listedDefault(layout, action),
  };
}

/** Without their dots. */
export function extensionsOf({ extensions }: { readonly extensions: readonly string[] }): string[] {
  return extensions.map((extension) => extension.replace(/^\./, ''));
}

/** What `complete` says, or else what the choices and the type suggest. A function gets a map's word whole. */
export function offerOf(layout: Layout, action: Action, address: Address): Offer {
  const { complete, role } = action[SETTINGS];
  if (typeof complete === 'function') return { words: [], files: 'none', address, followsKey: false };
  const followsKey = takesPairs(action);
  if (complete != null) {
    const files = typeof complete === 'object' ? extensionsOf(complete) : complete || 'none';
    return { words: [], files, followsKey };
  }
  const { name, origin } = converterOf(action);
  const isPath = role !== undefined || origin === 'file' || name === 'path';
  const takesFiles = action.choices == null && (isPath || (isOpen(action) && !NOT_A_FILE.test(name)));
  // A masked word would be no valid choice.
  const words = choicesOf(action).filter((word) => shownText(layout, word) === word);
  return { words, files: takesFiles ? 'all' : 'none', followsKey };
}
