// Turns a value from a variable or a config file into the occurrences that typing it would have been.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean, isNegation } from '../../model/actions/boolean-optional';
import { MAX_COUNT } from '../../model/actions/count';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { itemsOf } from '../../model/delimiter';
import { isPositional, mainFlagOf } from '../../model/naming';
import { expectation, fewestWords, mostWords, takesSingleValue } from '../../model/nargs';
import { isSecret, SETTINGS } from '../../model/settings';
import { isCustom, takesPairs, traitsOf } from '../../model/traits';
import type { OutsideSource } from '../../record/step';
import { OPTIONAL } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { checkValueCount, countParts, exactNumber, readJson, writeJson } from '../../values/json';
import { writeFloat } from '../../values/numbers';
import { isPlainObject, tagOf } from '../../values/shape';
import { timesIn, truthIn } from './truth';

/** One occurrence: a flag, unless it is a positional's, and its words. */
export interface Use {
  readonly action: Action;
  readonly optionString: string | undefined;
  readonly words: readonly string[];
}

/** A value of the wrong shape. The message never quotes it, since it may be a secret. */
export class WrongShape extends Error {}

/** Runs `read`, and reports a value of the wrong shape as a usage error that names its source. */
export function usesFrom(source: OutsideSource, action: Action, read: () => Use[]): Use[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof WrongShape || error instanceof RangeError)) throw error;
    throw new ArgumentError(action, `${error.message} (from ${source.label})`);
  }
}

/** A number in JSON, kept as written so that `1.10` and very large integers reach the converter intact. */
class Numeral {
  constructor(readonly digits: string) {}

  toString(): string {
    return this.digits;
  }
}

export function readJsonKeepingDigits(text: string, allowsComments = false): unknown {
  return readJson(text, { readNumber: (digits) => new Numeral(digits), allowsComments });
}

/** The value with ordinary numbers in place of numerals. */
export function withNumbers(value: unknown): unknown {
  if (value instanceof Numeral) return exactNumber(value.digits);
  if (Array.isArray(value)) return value.map(withNumbers);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withNumbers(member)]));
}

export function scalarText(value: unknown): string | undefined {
  if (value instanceof Numeral) return value.digits;
  if (typeof value === 'number') return writeFloat(value);
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? undefined;
  return ['string', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

export function truthOf(value: unknown): boolean {
  const truth = truthIn(scalarText(value) ?? '');
  if (truth === undefined) throw new WrongShape('expected one of 1/0, true/false, yes/no or on/off');
  return truth;
}

export function timesOf(value: unknown): number {
  const times = timesIn(scalarText(value) ?? '');
  if (!(times <= MAX_COUNT)) throw new WrongShape(`expected a whole number from 0 to ${MAX_COUNT}`);
  return times;
}

function builtinTypeOf(action: Action): string | undefined {
  const { name, origin } = converterOf(action);
  return origin === 'builtin' ? name : undefined;
}

/** Whether a plain object can be the action's value. */
export function takesObject(action: Action): boolean {
  if (mostWords(action.nargs) === 0) return isPlainObject(action.const) || isPlainObject(action.default);
  return takesPairs(action) || builtinTypeOf(action) === 'json';
}

/** `isText` says that the value is a variable's raw text and not data from a file or a JSON list. */
function wordOf(action: Action, value: unknown, isText: boolean): string {
  const type = builtinTypeOf(action);
  const json = type === 'json' && !isText ? writeJson(withNumbers(value)) : undefined;
  if (json !== undefined) return json;
  if (Number.isInteger(value) && !Number.isSafeInteger(value) && type !== 'float') {
    throw new WrongShape('an integer beyond 2^53 may have been rounded; write it in quotes');
  }
  // Programs that have one kind of number write 4 as 4.0.
  if (value instanceof Numeral && (type === 'int' || type === 'bigint')) return value.digits.replace(/\.0+$/, '');
  const word = typeof value === 'boolean' && converterOf(action).origin !== 'custom' ? undefined : scalarText(value);
  if (word === undefined) {
    const found = Array.isArray(value)
      ? 'a list'
      : value === null
        ? 'null'
        : typeof value === 'boolean'
          ? 'a boolean'
          : 'an object';
    throw new WrongShape(`expected a string or a number, not ${found}`);
  }
  if (word.includes('\0')) throw new WrongShape('a value cannot hold a NUL character');
  return word;
}

function jsonInVariable(text: string, rule: string): unknown {
  try {
    return readJsonKeepingDigits(text);
  } catch (error) {
    throw new WrongShape(`${rule}: ${(error as Error).message}`);
  }
}

/** `[::]:80` and `[a-z]*` are items. `["a", "b"` and `[1, 2,]` are faulty JSON, and `[a, b]` and `[a]` were meant as lists. */
function looksLikeArray(text: string): boolean {
  const startsAsJson = /^\[\s*(?:["'‘“[{\]]|-?\d[\d.]*(?:e[+-]?\d+)?[\s,\]])/i.test(text);
  return startsAsJson || !/^[^,]*\]/.test(text) || /^\[[^:\]]*\]$/.test(text);
}

/** In a variable, a list is separated by commas, or is a JSON array. Returns the items and whether they are raw text. */
function listIn(action: Action, value: unknown, isText: boolean): [unknown[], boolean] {
  const { delimiter } = action[SETTINGS];
  if (!isText) {
    if (Array.isArray(value)) return [value, false];
    if (typeof value !== 'string' || delimiter === undefined) return [[value], false];
    checkValueCount(countParts(value, delimiter));
    return [[...itemsOf(action, [value])], false];
  }
  const text = (value as string).trim();
  try {
    if (text.startsWith('['))
      return [jsonInVariable(text, "a list that starts with '[' must be a JSON array") as unknown[], false];
  } catch (error) {
    if (looksLikeArray(text)) throw error;
  }
  // `LIST="$LIST,a"` leaves a comma at one end if the list was empty.
  const items = text.split(delimiter ?? ',').map((item) => item.trim());
  return [items.filter((item, index) => item !== '' || (index > 0 && index < items.length - 1)), true];
}

/** The `KEY=VALUE` words for a map, which is an object. A variable may also list the words themselves. */
function pairsOf(action: Action, value: unknown, isText: boolean): string[] {
  // A key may start with a bracket too: `[::1]=local`.
  if (isText && !/^\s*(?:\{|\[(?![^,"]*\][^,"]*=))/.test(value as string))
    return listIn(action, value, true)[0] as string[];
  if (!isText && typeof value === 'string' && action[SETTINGS].delimiter)
    return listIn(action, value, false)[0] as string[];
  const map = isText ? jsonInVariable(value as string, "a map that starts with '{' must be a JSON object") : value;
  if (!isPlainObject(map)) throw new WrongShape('expected an object of keys and values');
  return Object.entries(map).map(([key, member]) => {
    try {
      if (!/^[^=\0]+$/.test(key)) throw new WrongShape("a key cannot be empty, or hold '=' or a NUL character");
      return `${key}=${wordOf(action, member, false)}`;
    } catch (error) {
      if (error instanceof WrongShape && !isSecret(action)) error.message = `${quoted(key)}: ${error.message}`;
      throw error;
    }
  });
}

function chunksOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

function pairLists(action: Action, value: unknown, isText: boolean): string[][] {
  const { nargs } = action;
  const pairs = pairsOf(action, value, isText);
  const size = Math.max(fewestWords(nargs), 1);
  if (pairs.length % size !== 0) throw new WrongShape(expectation(nargs));
  return pairs.length === 0 && fewestWords(nargs) === 0 ? [[]] : chunksOf(pairs, size);
}

/** The one word that holds the items of an argument with a `delimiter`. */
export function joinItems(items: readonly string[], delimiter: string): string {
  const word = items.join(delimiter);
  if (items.length === 0 || (word !== '' && word.split(delimiter).length === items.length)) return word;
  const fault = word === '' ? 'its only item is empty' : `an item holds the delimiter ${quoted(delimiter)}`;
  throw new WrongShape(`no command line could give this value: ${fault}`);
}

/** The words of each occurrence of an action that takes values. */
function wordLists(action: Action, value: unknown, isRaw: boolean): string[][] {
  const { delimiter } = action[SETTINGS];
  if (delimiter !== undefined) {
    if (takesPairs(action)) return [[joinItems(pairsOf(action, value, isRaw), delimiter)]];
    const [items, isText] = listIn(action, value, isRaw);
    return [
      [
        joinItems(
          items.map((item) => wordOf(action, item, isText)),
          delimiter,
        ),
      ],
    ];
  }
  if (takesPairs(action)) return pairLists(action, value, isRaw);
  const { nargs } = action;
  const { builds, isFlat } = traitsOf(action);
  const repeats = !isPositional(action) && (builds === 'list' || (isCustom(action) && Array.isArray(value)));
  if (takesSingleValue(nargs) && !repeats) {
    const readsBooleans = converterOf(action).origin === 'custom' || builtinTypeOf(action) === 'json';
    const isSwitch = nargs === OPTIONAL && typeof value === 'boolean' && !isPositional(action) && !readsBooleans;
    return isSwitch ? (value ? [[]] : []) : [[wordOf(action, value, isRaw)]];
  }
  const [items, isText] = listIn(action, value, isRaw);
  let lists = [items];
  if (repeats && takesSingleValue(nargs)) lists = chunksOf(items, 1);
  else if (repeats && items.length > 0 && items.every(Array.isArray)) lists = items as unknown[][];
  else if (repeats && typeof nargs === 'number') lists = chunksOf(items, nargs);
  else if (repeats && items.length === 0 && ((builds && !isFlat) || fewestWords(nargs) > 0)) lists = [];
  return lists.map((list) => {
    if (list.length < fewestWords(nargs) || list.length > mostWords(nargs)) throw new WrongShape(expectation(nargs));
    return list.map((item) => wordOf(action, item, isText));
  });
}

/** Whether the action puts its `const` in place of the value, as `store_true` does. */
function storesConst(action: Action): boolean {
  const { effect, gives } = traitsOf(action);
  return effect === 'replaces' && gives === 'const';
}

/** Leaving a switch out turns it off, unless it is on by default. Then it takes the opposite flag, or `=false`. */
function usesForOff(action: Action, optionString: string | undefined, reader: Definition | undefined): Use[] {
  if (!storesConst(action)) return [];
  const { definition } = action[SETTINGS];
  const isSwitch = typeof action.const === 'boolean';
  if (reader?.style.flagsTakeValues) {
    const initial: unknown = (reader.actions.includes(action) ? reader : definition)?.parser.getDefault(action.dest);
    const isOffAnyway = isSwitch ? initial === !action.const : initial !== action.const;
    return isOffAnyway ? [] : [{ action, optionString, words: ['false'] }];
  }
  if (!isSwitch || definition?.parser.getDefault(action.dest) !== action.const) return [];
  const opposite = definition!.actions.find(
    (other) => other.dest === action.dest && storesConst(other) && other.const === !action.const,
  );
  if (opposite === undefined) throw new WrongShape('it is on by default, and no flag turns it off');
  return usesOf(opposite, true, false);
}

/** Where what is given replaces the default, `"tags": []` asks for an empty list, and a flag that needs a word gives none. */
function checkEmpty(action: Action, reader: Definition | undefined): void {
  const isReplaced = reader?.style.givenReplacesDefault && traitsOf(action).builds && !action[SETTINGS].merge;
  if (isReplaced && typeof action.default === 'object' && Object.keys((action.default ?? {}) as object).length > 0)
    throw new WrongShape('no command line could give this value: only items can replace the default');
}

/** The occurrences that a value stands for in the parser `reader`. For a flag, it says whether or how often it is given. */
export function usesOf(
  action: Action,
  value: unknown,
  isText: boolean,
  optionString = mainFlagOf(action),
  reader = action[SETTINGS].definition,
): Use[] {
  if (mostWords(action.nargs) > 0) {
    const lists = wordLists(action, value, isText);
    if (lists.length === 0) checkEmpty(action, reader);
    return lists.map((words) => ({ action, optionString, words }));
  }
  const { gives, builds } = traitsOf(action);
  if (gives === 'truth') {
    const flag = flagForBoolean(action, truthOf(value) !== isNegation(action, optionString ?? ''));
    return flag === undefined ? [] : [{ action, optionString: flag, words: [] }];
  }
  const times = builds === 'count' ? timesOf(value) : Number(truthOf(value));
  if (times === 0) return usesForOff(action, optionString, reader);
  return Array.from({ length: times }, () => ({ action, optionString, words: [] }));
}
