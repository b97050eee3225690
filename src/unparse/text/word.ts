// The one place that chooses the word for a value.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { labelOf } from '../../model/naming';
import { isSecret, SETTINGS } from '../../model/settings';
import type { Step } from '../../model/step';
import { Refusal } from '../../model/unparser';
import { host } from '../../support/host';
import { inspected } from '../../support/text/show';
import { isAmong } from '../../values/choices';
import { originalOf, sameValue } from '../../values/deep';
import { ownText, tagOf } from '../../values/shape';
import type { Scope } from '../route/route';
import { mapsTo, typedOrAbsolute } from './converter-check';
import { typedWordsOf } from './typed-words';

/** What the argument's own `format` makes of a value. */
function formatted(action: Action, format: (value: unknown) => string, value: unknown): string {
  const text: unknown = format(value);
  if (typeof text !== 'string') throw new TypeError(`${labelOf(action)}: format must return a string`);
  return text;
}

/** A step's words as typed, except that paths, files and times are resolved. */
export function replayedWords({ action, words, conversions }: Step): string[] {
  if (conversions === undefined) return [...words];
  const converter = converterOf(action);
  const { format } = action[SETTINGS];
  return words.map((word, index) => {
    const conversion = conversions[index];
    const value = originalOf(conversion.value);
    if (Array.isArray(value) || !sameValue(conversion.value, value)) return word;
    if (format) return value == null ? word : formatted(action, format, value);
    return converter.origin === 'custom' ? typedOrAbsolute(converter, conversion) : (converter.format(value) ?? word);
  });
}

/** The text of a value that the program has put in the namespace; undefined if it has none. */
function textOfChanged(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value !== 'object' || value === null) return undefined;
  return tagOf(value) === 'Date' ? ((value as Date).toJSON() ?? undefined) : ownText(value);
}

/** `'exact'` wants a word that gives an equal value; `'text'` also takes the text of a value that the program has put there. */
export type Precision = 'exact' | 'text';

/** One value whose word is wanted. */
export interface Wanted {
  readonly scope: Scope;
  readonly action: Action;
  readonly value: unknown;
  readonly precision: Precision;
  /** How many of the argument's values come before it. */
  readonly place: number;
  /** Whether it is the argument's default. */
  readonly isDefault: boolean;
  readonly mustBeChoice: boolean;
}

const MAX_SHOWN = 60;

/** A value as a refusal may show it. */
export function shown({ route }: Scope, action: Action, value: unknown): string {
  if (isSecret(action) || route.secrets.has(action.dest)) return 'the secret value';
  const text = typeof value === 'object' || typeof value === 'string' ? inspected(value) : String(value);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}

/** What a given object held beforehand stands in for a default, so its text has to give the value back. */
function changedWord({ scope: { level, request }, action, value, precision }: Wanted): string | undefined {
  const converter = converterOf(action);
  const text = precision === 'text' ? textOfChanged(value) : undefined;
  const isKept =
    converter.origin === 'custom' && level.record?.preset?.has(action.dest) && request.isUnchanged(action.dest);
  return isKept && text !== undefined && !mapsTo(converter, text, value) ? undefined : text;
}

function exactWord({ scope, action, value, place, isDefault }: Wanted): string | undefined {
  const converter = converterOf(action);
  if (converter.origin !== 'custom') return converter.format(value);
  const typed = typedWordsOf(scope, action).find(value, place);
  if (typed !== undefined || action[SETTINGS].format) return typed;
  const hasText =
    typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol' && value !== undefined;
  const text = isDefault && hasText ? (textOfChanged(value) ?? String(value)) : undefined;
  return text !== undefined && mapsTo(converter, text, value) ? text : undefined;
}

export function wordFor(wanted: Wanted): string | Refusal {
  const { scope, action, value } = wanted;
  const refuse = (reason: (text: string) => string): Refusal =>
    new Refusal(action.dest, reason(shown(scope, action, value)));
  const converter = converterOf(action);
  const format = value == null ? undefined : action[SETTINGS].format;
  let word = format ? undefined : exactWord(wanted);
  let reparsed = value;
  if (word === undefined) {
    word = format ? formatted(action, format, value) : changedWord(wanted);
    if (word === undefined) return refuse((text) => `no word gives ${wanted.precision === 'text' ? text : 'it'}`);
    if (converter.origin === 'file' && !format && word !== '-') word = host.path().resolve(word);
    try {
      if (converter.origin === 'builtin') reparsed = converter.parse(word);
    } catch {
      return refuse((text) => `${text} is not a valid ${converter.name}`);
    }
    if (converter.resolves && !format) word = converter.format(reparsed) ?? word;
  }
  const isAllowed = !wanted.mustBeChoice || action.choices == null || isAmong(action.choices, reparsed);
  return isAllowed ? word : refuse((text) => `${text} is not among the choices`);
}
