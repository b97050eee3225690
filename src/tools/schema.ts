// The JSON Schema of a tool's input. It is for a model to read, so each value has one form, and the simplest.
import type { HelpFormatter } from '../help/formatter';
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { MAX_COUNT } from '../model/actions/count';
import { CREATE_FORMATTER } from '../model/definition';
import { getsList } from '../model/delimiter';
import { isPositional } from '../model/naming';
import { fewestWords, mostWords, takesRest } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { isCustom, takesPairs, traitsOf } from '../model/traits';
import type { Redactor } from '../secrets';
import { SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import { quoted } from '../support/text/show';
import type { Withholds } from '../unparse/from-values/keys';
import type { Level } from '../unparse/route/level';
import { listChoices } from '../values/choices';
import { writeJson } from '../values/json';

/** A JSON Schema, as plain data. */
type Schema = Record<string, unknown>;

/** The JSON Schema of an object. */
export interface InputSchema extends Schema {
  /** Always an object. */
  type: 'object';
  /** One key for each argument. */
  properties: Record<string, Schema>;
  /** The keys that must be given. */
  required: string[];
}

/** By a built-in type's name, or a function that reads a number as it is written. All else takes a string. */
const TYPES = new Map<unknown, Schema>([
  ['int', { type: 'integer' }],
  ['float', { type: 'number' }],
  ['bigint', { type: 'string', pattern: '^-?[0-9]+$' }],
  ['url', { type: 'string', format: 'uri' }],
  ['json', {}],
  [Number, { type: 'number' }],
  [parseFloat, { type: 'number' }],
  [parseInt, { type: 'integer' }],
]);

function isJson(value: unknown): boolean {
  return writeJson(value) !== undefined;
}

/** Undefined unless JSON holds all the values. */
function among(values: readonly unknown[]): Schema | undefined {
  if (values.length === 0 || !values.every(isJson)) return undefined;
  const [type, other] = new Set(values.map((one) => (Number.isInteger(one) ? 'integer' : typeof one)));
  if (type === 'boolean' && !other) return { type };
  return { ...(other || type === 'object' ? {} : { type }), enum: [...new Set(values)] };
}

function wordSchema(action: Action): Schema {
  const { name, origin } = converterOf(action);
  const any = TYPES.get(origin === 'builtin' ? name : action.type) ?? { type: 'string' };
  const choices = action.choices == null || takesRest(action.nargs) ? undefined : among(listChoices(action.choices));
  // The choices of an author's converter are what it gives, and not what it takes.
  const isLiteral = origin !== 'custom' || TYPES.has(action.type) || choices?.type === 'string';
  return (isLiteral && choices) || any;
}

function valueSchema(action: Action): Schema {
  const { gives, builds, isFlat } = traitsOf(action);
  const { nargs } = action;
  if (builds === 'count') return { type: 'integer', minimum: Number(action.default) || 0, maximum: MAX_COUNT };
  if (nargs === 0) return { type: 'boolean' };
  const word = wordSchema(action);
  if (takesPairs(action)) return { type: 'object', additionalProperties: word };
  // With a delimiter, or in several occurrences, the number of words says nothing about that of the items.
  const isFree = action[SETTINGS].delimiter !== undefined || (isFlat && !isPositional(action));
  const [fewest, most] = isFree ? [0, Infinity] : [fewestWords(nargs), mostWords(nargs)];
  const limits = { ...(fewest > 0 && { minItems: fewest }), ...(most < Infinity && { maxItems: most }) };
  const once = getsList(action) || isFlat ? { type: 'array', items: word, ...limits } : word;
  if (builds !== 'list' || gives !== 'words' || isFlat) return once;
  return { type: 'array', items: once, ...(isPositional(action) && { minItems: 1, maxItems: 1 }) };
}

/** The arguments of one dest. Flags that store a `const` are one key, whose value picks the flag. */
function destSchema(actions: readonly Action[]): Schema {
  const other = actions.find((action) => traitsOf(action).gives !== 'const');
  if (other) return valueSchema(other);
  const consts = among(actions.map((action): unknown => action.const));
  if (consts === undefined) return { type: 'boolean' };
  return traitsOf(actions[0]).builds === 'list' ? { type: 'array', items: consts } : consts;
}

/** Whether a default is of the type that the key takes. A converter may make another value of it. */
function fits(value: unknown, { type, enum: choices, minItems = 0 }: Schema): boolean {
  const own = Array.isArray(value) ? 'array' : type === 'integer' && Number.isInteger(value) ? type : typeof value;
  return (
    isJson(value) &&
    JSON.stringify(value) !== 'null' &&
    !(Array.isArray(value) && value.length < (minItems as number)) &&
    value !== SUPPRESS &&
    (type ?? own) === own &&
    ((choices as unknown[] | undefined)?.includes(value) ?? true)
  );
}

/** One line, without colours. */
export function plainLine(text: string): string {
  return host.util().stripVTControlCharacters(text).trim().replace(/\s+/g, ' ');
}

function descriptionOf(
  actions: readonly Action[],
  level: Level,
  formatter: HelpFormatter,
  keys: ReadonlySet<string>,
): string {
  const named = (label: string, dests: readonly string[]): string => {
    const others = [...new Set(dests)].filter((dest) => keys.has(dest) && dest !== actions[0].dest);
    return others.length > 0 ? `(${label} ${others.map(quoted).join(', ')})` : '';
  };
  const groups = actions.flatMap((action) => level.definition.exclusiveGroupOf.get(action) ?? []);
  const rivals = (isRequired: boolean): string[] =>
    groups.flatMap(({ required, groupActions }) =>
      required === isRequired ? groupActions.map(({ dest }) => dest) : [],
    );
  const notes = [
    ...actions.map((action) => (action.help ? formatter.expandHelp(action) : '')),
    converterOf(actions[0]).name === 'date' ? '(ISO 8601)' : '',
    named(
      'requires',
      actions.flatMap((action) => action[SETTINGS].requires ?? []),
    ),
    named('not with', [...actions.flatMap((action) => action[SETTINGS].conflicts ?? []), ...rivals(false)]),
    named('give exactly one of this and', rivals(true)),
  ];
  return plainLine(notes.join(' '));
}

export function inputSchemaOf(levels: readonly Level[], withholds: Withholds, redactor: Redactor): InputSchema {
  // Where a parser and its subcommand have the same dest, the subcommand decides.
  const offered = new Map<string, [Action[], Level]>();
  const required = new Set<string>();
  for (const level of levels) {
    for (const [dest, writers] of level.dests) {
      const actions = writers.actions.filter((action) => !withholds(action));
      if (dest !== SUPPRESS && actions.length > 0) offered.set(dest, [actions, level]);
      if (actions.some((action) => action.required)) required.add(dest);
    }
  }
  const keys = new Set(offered.keys());
  const formatters = new Map(levels.map((level) => [level, level.definition.parser[CREATE_FORMATTER]()]));
  const holdsSecret = (value: unknown): boolean => redactor.text(JSON.stringify(value)) !== JSON.stringify(value);
  const properties = [...offered].map(([dest, [actions, level]]): [string, Schema] => {
    const full = destSchema(actions);
    const schema = holdsSecret(full) ? { type: full.type } : full;
    const start = level.declaredDefault(dest);
    const isShown = !required.has(dest) && !actions.some(isCustom) && fits(start, schema) && !holdsSecret(start);
    const description = redactor.text(descriptionOf(actions, level, formatters.get(level)!, keys)) || undefined;
    const deprecated = actions.every((action) => action.deprecated) || undefined;
    return [dest, { ...schema, description, default: isShown ? start : undefined, deprecated }];
  });
  const schema = {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: [...required].filter((dest) => keys.has(dest)),
  };
  // A copy that shares nothing with the parser, and has no key without a value.
  return JSON.parse(JSON.stringify({ ...schema, additionalProperties: false })) as InputSchema;
}
