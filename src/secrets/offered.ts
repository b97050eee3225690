// The texts that each source offers to secret arguments, whether or not they end up in the result.
import type { Action } from '../model/actions/action';
import { type Definition, DEFINITION } from '../model/definition';
import { getsList, itemsOf } from '../model/delimiter';
import { variablesOf } from '../model/naming';
import { isSecret } from '../model/settings';
import { accumulates, takesPairs } from '../model/traits';
import { SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import { hasState, isPlainObject, ownText } from '../values/shape';
import { hiddenParts } from './masking';
import { CREDENTIAL } from './url-password';

const IS_CREDENTIAL = new RegExp(`${CREDENTIAL}$`, 'i');
/** It also ends the walk of a value that holds itself. */
const MAX_DEPTH = 5;

/** The texts in a value. Below an object's own fields, which include hosts and regions, only credentials count. */
function textsIn(value: unknown, depth = 0, objects = 0, key = ''): string[] {
  if (depth > MAX_DEPTH || value === SUPPRESS) return [];
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, depth + 1, objects, key));
  if (isPlainObject(value))
    return Object.entries(value).flatMap(([name, item]) => textsIn(item, depth + 1, objects + 1, name));
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const text = isNumber || typeof value === 'string' ? String(value) : hasState(value) ? ownText(value) : undefined;
  return text !== undefined && (objects <= (isNumber ? 0 : 1) || IS_CREDENTIAL.test(key)) ? [text] : [];
}

export function secretsInValue(action: Action, value: unknown): string[] {
  return textsIn(value).flatMap((text) => hiddenParts(action, text));
}

export function secretsInWords(action: Action, words: readonly string[]): string[] {
  const items = itemsOf(action, words);
  const values = takesPairs(action) ? items.map((pair) => pair.slice(pair.indexOf('=') + 1)) : [];
  return secretsInValue(action, [...items, ...values]);
}

/** A variable lists several values with commas, or as JSON. */
export function secretsInVariable(action: Action, text: string): string[] {
  if (!getsList(action) && !accumulates(action)) return secretsInWords(action, [text]);
  try {
    return secretsInValue(action, [text, ...textsIn(JSON.parse(text))]);
  } catch {
    return secretsInWords(action, [text, ...text.split(',')]);
  }
}

/** What a parser's definition and the present variables give its secrets. `all` are the secrets of the program. */
export function secretsOfParser({ actions, defaults, envPrefix }: Definition, all: readonly Action[]): string[] {
  return [
    ...actions
      .filter(isSecret)
      .flatMap((action) => [
        ...secretsInValue(action, [action.default, action.const]),
        ...variablesOf(action, envPrefix).flatMap((name) => secretsInVariable(action, host.variable(name) ?? '')),
      ]),
    // One parser's `setDefaults` may fill the secret of another.
    ...(defaults.size > 0 ? all : []).flatMap((action) => secretsInValue(action, defaults.get(action.dest))),
  ];
}

/** What all spellings of a config key have in common. */
const bare = (key: string): string => key.toLowerCase().replace(/^\W+|[-_.]/g, '');

function byKey(actions: readonly Action[]): [string, Action][] {
  return actions.flatMap((action) =>
    [action.dest, ...action.optionStrings].map((name): [string, Action] => [bare(name), action]),
  );
}

/** It reads the file before its keys are checked, so a secret's key also counts where it does not belong. */
export function secretsInConfig(definition: Definition, values: unknown, all: readonly Action[], outer = ''): string[] {
  if (!isPlainObject(values)) return [];
  const { allActions, subcommands } = definition;
  const actions = new Map(byKey([...all, ...allActions, ...allActions.filter(isSecret)]));
  const commands = new Map(Object.entries(subcommands?.choices ?? {}).map(([name, parser]) => [bare(name), parser]));
  return Object.entries(values).flatMap(([name, value]) => {
    const key = outer + bare(name);
    const [action, command] = [actions.get(key), commands.get(key)];
    if (command && isPlainObject(value)) return secretsInConfig(command[DEFINITION], value, all);
    if (action && isSecret(action)) return secretsInWords(action, textsIn(value));
    // `{"db": {"password": "x"}}` for `--db.password`.
    const isBranch = isPlainObject(value) && key !== outer && byKey(all).some(([one]) => one.startsWith(key));
    return isBranch ? secretsInConfig(definition, value, all, key) : [];
  });
}
