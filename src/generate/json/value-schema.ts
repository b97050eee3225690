// The values that a config file may have under one key. It follows parse/sources/outside-value.ts.
import type { Layout } from '../../help/layout';
import { hidesValues } from '../../help/values';
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { MAX_COUNT } from '../../model/actions/count';
import { isPositional } from '../../model/naming';
import { fewestWords, mostWords, takesRest, takesSingleValue } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { accumulates, isCustom, takesPairs, traitsOf } from '../../model/traits';
import type { Meaning } from '../../parse/sources/config-keys';
import { OPTIONAL } from '../../support/constants';
import { among, ANYTHING, either, type JsonSchema, literal, patternFor } from './schema-terms';
import { choicesJson, exactJson, holdsSecret, type Json } from './values';

const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });
const anyCase = (words: string): string => words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const BOOLEAN: JsonSchema = { type: 'boolean' };
const SCALAR = either({ type: 'string' }, { type: 'number' });
const TRUTH_WORD = text(`^(?:${anyCase('0|1|true|false|yes|no|on|off')})$`);
const TRUTH = either(BOOLEAN, { type: 'integer', minimum: 0, maximum: 1 }, TRUTH_WORD);
const TIMES = either({ type: 'integer', minimum: 0, maximum: MAX_COUNT }, text('^[0-9]+$'), TRUTH_WORD, BOOLEAN);
const INTEGER = either({ type: 'integer' }, text('^[+-]?[0-9][0-9_]*$'));
const FLOAT = either({ type: 'number' }, text(`^[+-]?(?:[0-9.][0-9._eE+-]*|${anyCase('nan|inf|infinity')})$`));

const WORDS: Record<string, JsonSchema> = { int: INTEGER, bigint: INTEGER, float: FLOAT, json: ANYTHING };

/** Converters that give a choice for its own text, and for no text that a file would have in its place. */
const LITERAL_TYPES: readonly unknown[] = ['str', 'int', 'float', 'bigint', 'json', 'url'];
const LITERAL_FUNCTIONS: readonly unknown[] = [String, Number, BigInt, parseInt, parseFloat];

/** Whether a file spells a value as the value is. Another converter may make any value of any word. */
export function isLiteral(action: Action): boolean {
  const { name, origin } = converterOf(action);
  return origin === 'builtin' ? LITERAL_TYPES.includes(name) : LITERAL_FUNCTIONS.includes(action.type);
}

/** A file may have `"4"` for 4, and the other way round. These are accepted, but not suggested. */
function respelt(choices: readonly Json[]): JsonSchema[] {
  const digits = choices.filter((choice) => typeof choice === 'number').map(String);
  const numbers = choices.flatMap((one) => (typeof one === 'string' && /^-?[\d.]+$/.test(one) ? [Number(one)] : []));
  return [
    ...(digits.length > 0 ? [text(patternFor(digits))] : []),
    ...numbers.filter(Number.isFinite).map((one) => ({ type: 'number', minimum: one + 0, maximum: one + 0 })),
  ];
}

function wordSchema(layout: Layout, action: Action): JsonSchema {
  const { name, origin } = converterOf(action);
  const any = origin === 'custom' ? either(SCALAR, BOOLEAN) : (origin === 'builtin' && WORDS[name]) || SCALAR;
  const choices = takesRest(action.nargs) ? undefined : choicesJson(action);
  if (choices === undefined || holdsSecret(layout, choices)) return any;
  // Editors suggest the values in the list, and the other schema lets all others pass.
  if (!isLiteral(action) || action[SETTINGS].format) return either(among(choices), any);
  return either(among(choices), ...(any === ANYTHING ? [] : respelt(choices)));
}

/** A list of words. One word may stand for a list of one. */
function listSchema(word: JsonSchema, fewest: number, most: number): JsonSchema {
  const limits = { ...(fewest > 0 && { minItems: fewest }), ...(most < Infinity && { maxItems: most }) };
  const lone = word === ANYTHING ? either(SCALAR, BOOLEAN, { type: 'object' }) : word;
  return either({ type: 'array', items: word, ...limits }, fewest <= 1 && lone);
}

/** A word with several items or none, such as `js,ts`. Choices are checked in it if they are all text. */
function joinedSchema(item: JsonSchema, delimiter: string): JsonSchema {
  const isListed = item.enum?.every((choice) => typeof choice === 'string');
  const one = isListed && `(?:${(item.enum as string[]).map(literal).join('|')})`;
  return text(one ? `^(?:${one}(?:${literal(delimiter)}${one})+)?$` : `^$|${literal(delimiter)}`);
}

/** What gives an action its words, or says whether or how often a flag is given. */
function usesSchema(layout: Layout, action: Action): JsonSchema {
  const { nargs } = action;
  const { builds } = traitsOf(action);
  if (mostWords(nargs) === 0) return builds === 'count' ? TIMES : TRUTH;
  const word = wordSchema(layout, action);
  if (takesPairs(action)) return { type: 'object', propertyNames: text('^[^=]+$'), additionalProperties: word };
  const { delimiter } = action[SETTINGS];
  if (delimiter !== undefined) return listSchema(either(word, joinedSchema(word, delimiter)), 0, Infinity);
  const isOption = !isPositional(action);
  const once = takesSingleValue(nargs) ? word : listSchema(word, fewestWords(nargs), mostWords(nargs));
  if (!isOption || !(builds === 'list' || isCustom(action))) {
    return either(once, nargs === OPTIONAL && isOption && BOOLEAN);
  }
  const occurrences: JsonSchema = { type: 'array', items: either(once, word) };
  return either(occurrences, once, nargs === OPTIONAL && isCustom(action) && BOOLEAN);
}

/** The values of a dest that its flags store, and its default, which needs no flag. */
function constantsSchema(layout: Layout, actions: readonly Action[]): JsonSchema {
  const exact = (values: unknown[]): Json[] => values.map((one) => exactJson(one)).filter((one) => one !== undefined);
  const constants = (areAdded: boolean): Json[] =>
    exact(actions.filter((action) => accumulates(action) === areAdded).map((action): unknown => action.const));
  const items = constants(true);
  const values = [...constants(false), ...exact([actions[0].default])];
  if (actions.some(hidesValues) || holdsSecret(layout, [items, values])) return ANYTHING;
  const list: JsonSchema = { type: 'array', items: among(items) };
  return either(among(values), items.length > 0 && list);
}

/** `isFlagToo` says that the key, which is a dest, is also the name of a flag. */
export function valueSchema(layout: Layout, { actions, flag }: Meaning, isFlagToo: boolean): JsonSchema {
  const [first] = actions;
  const stores = (action: Action): boolean => traitsOf(action).gives === 'const';
  const other = actions.find((action) => !stores(action));
  if (flag !== undefined || !actions.some(stores)) return usesSchema(layout, first);
  if (other) return either(usesSchema(layout, other), constantsSchema(layout, actions.filter(stores)));
  if (actions.every((action) => typeof action.const === 'boolean' && !accumulates(action))) return TRUTH;
  return either(constantsSchema(layout, actions), isFlagToo ? TRUTH : actions.length === 1 && BOOLEAN);
}
