// The word for one value.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { labelOf } from '../model/naming';
import { historyOf, levelsOf, recordOf } from '../model/record';
import { SETTINGS } from '../model/settings';
import type { Conversion, Step } from '../model/step';
import { host } from '../support/host';
import type { Converter } from '../values/converter';
import { originalOf, sameValue } from '../values/deep';
import { ownText, tagOf } from '../values/shape';
import type { Level } from './level';
import type { Request } from './request';

/** Whether a converter makes exactly `value` of a word. These are the only calls of a converter while unparsing. */
export function mapsTo(converter: Converter, word: string, value: unknown): boolean {
  try {
    return sameValue(value, converter.parse(word));
  } catch {
    return false;
  }
}

/** The word that was typed, or the absolute path that the converter made of it if it leaves that as it is. */
function typedOrAbsolute(converter: Converter, { word, value }: Conversion): string {
  const isNewPath = typeof value === 'string' && value !== word && host.path().isAbsolute(value);
  return isNewPath && mapsTo(converter, value, value) ? value : word;
}

/** What the argument's own `format` makes of a value. */
export function formatted(action: Action, format: (value: unknown) => string, value: unknown): string {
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
export function textOfChanged(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value !== 'object' || value === null) return undefined;
  return tagOf(value) === 'Date' ? ((value as Date).toJSON() ?? undefined) : ownText(value);
}

/** Equal values have the same key. Lists have no identity that lasts, so theirs comes from their items. */
function keyOf(value: unknown): unknown {
  if (!Array.isArray(value)) return originalOf(value);
  return value.map((item) => (typeof item === 'string' || typeof item === 'number' ? item : '')).join();
}

/** The words that a custom converter's values were made of. */
export class TypedWords {
  private readonly converter: Converter;
  private readonly conversions: Conversion[];
  /** Those of another function, which may have the same source and yet close over other values. */
  private readonly unproven: ReadonlySet<Conversion>;
  private byKey: Map<unknown, Conversion[]> | undefined;

  constructor(action: Action, level: Level, { namespace, record: used }: Request, isList: boolean) {
    this.converter = converterOf(action);
    const { record } = level;
    const own = level.stepsFor(action.dest).filter((step) => step.action === action);
    // Another parser's words serve if its converter is written the same, as when a function builds both parsers.
    const isAlike = ({ action: { dest, type } }: Step): boolean =>
      dest === action.dest && (type === action.type || (typeof type === 'function' && `${type}` === `${action.type}`));
    const others = historyOf(recordOf(namespace) ?? used)
      .flatMap(levelsOf)
      .flatMap((one) => (one === record ? [] : [...one.steps, ...one.convertedDefaults]))
      .filter(isAlike);
    const foreign = others.filter((step) => step.action.type !== action.type);
    this.unproven = new Set(foreign.flatMap((step) => step.conversions ?? []));
    const steps = [
      ...(isList ? own : own.reverse()),
      ...(own.length > 0 ? [] : (record?.convertedDefaults.filter((step) => step.action === action) ?? [])),
      ...others,
    ];
    const lately = recordOf(namespace) ? [] : (action[SETTINGS].recent?.toReversed() ?? []);
    this.conversions = [...steps.flatMap((step) => step.conversions ?? []), ...lately];
  }

  /** The word for a value that is as the converter made it. By `place`, two words with one value each keep their own. */
  find(value: unknown, place: number): string | undefined {
    const isMatch = (conversion: Conversion | undefined): boolean =>
      conversion !== undefined &&
      sameValue(conversion.value, value) &&
      (!this.unproven.has(conversion) || mapsTo(this.converter, conversion.word, value));
    const expected = this.conversions[place];
    const found = isMatch(expected) ? expected : this.index().get(keyOf(value))?.find(isMatch);
    return found && typedOrAbsolute(this.converter, found);
  }

  private index(): Map<unknown, Conversion[]> {
    if (this.byKey) return this.byKey;
    this.byKey = new Map();
    for (const conversion of this.conversions) {
      const key = keyOf(conversion.value);
      if (!this.byKey.has(key)) this.byKey.set(key, []);
      this.byKey.get(key)!.push(conversion);
    }
    return this.byKey;
  }
}
