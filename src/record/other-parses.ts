// A copy of a result has no record, so it is read against its parser's last parse. Once a parser has served several
// lines, the copy may be of any of them. This tells which words of the last parse would be those of every other.
import { isCustom } from '../model/traits';
import { getValue } from '../model/values';
import type { Converter } from '../values/converter';
import { originalOf, sameValue } from '../values/deep';
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { hasState } from '../values/shape';
import type { ParseRecord } from './record';
import { isSecret } from '../model/settings';
import type { Conversion } from './step';

/** A program may parse for ever, so only so many words of an argument are kept, and only short ones. */
const MAX_WORDS = 1000;
const MAX_LENGTH = 200;
const MAX_PARSES = 1000;
const SEVERAL = Symbol('several');

/** Equal plain values and lists of them have the same key. */
function keyOf(value: unknown): string | undefined {
  if (Array.isArray(value) && value.length > MAX_LENGTH) return undefined;
  const items: unknown[] = Array.isArray(value) ? [0, ...value] : [value];
  const isShort = (item: unknown): boolean => item !== Object(item) && String(item).length <= MAX_LENGTH;
  const key =
    items.every(isShort) && JSON.stringify(items.map((item) => [typeof item, Object.is(item, -0) || String(item)]));
  return key && key.length <= 2 * MAX_LENGTH ? key : undefined;
}

/** Which text has given which value of one argument. */
class Texts {
  private only: string | typeof SEVERAL | undefined = undefined;
  private readonly byValue = new Map<string, string | typeof SEVERAL>();
  private isComplete = true;

  add(value: unknown, text: string): void {
    this.only = (this.only ?? text) === text ? text : SEVERAL;
    const key = keyOf(value);
    if (key === undefined) return;
    const fits = text.length <= MAX_LENGTH;
    if (this.byValue.has(key) || this.byValue.size < MAX_WORDS) {
      this.byValue.set(key, fits && (this.byValue.get(key) ?? text) === text ? text : SEVERAL);
    } else {
      this.isComplete = false;
    }
  }

  /** The one text that has given a value. */
  textFor(value: unknown): string | undefined {
    const text = this.byValue.get(keyOf(value)!);
    return text === SEVERAL ? undefined : text;
  }

  /** Whether no other text has given the value. */
  agreeWith(value: unknown, text: string): boolean {
    const key = keyOf(value);
    if (this.only === text || key === undefined) return this.only === text;
    return this.byValue.has(key) ? this.byValue.get(key) === text : this.isComplete;
  }
}

/** All that was typed for an action, as one text. */
function typedText({ steps }: ParseRecord, action: Action): string {
  return JSON.stringify(steps.filter((step) => step.action === action).map((step) => [step.optionString, step.words]));
}

function leftoverWords({ match, subcommand }: ParseRecord): string[] {
  const own = match.leftovers.map(({ word }) => word);
  return subcommand ? own.concat(leftoverWords(subcommand.record)) : own;
}

function leftoverText(record: ParseRecord): string {
  const words = leftoverWords(record);
  return words.length === 0 ? '' : JSON.stringify(words);
}

/** Enough of a parse to tell a copy of its result from that of another. */
interface Sketch {
  /** Undefined if they are long. */
  readonly leftovers: string | undefined;
  /** For each value, its `keyOf`. */
  readonly keys: ReadonlyMap<string, string | undefined>;
}

function textsOf<Key>(all: Map<Key, Texts>, key: Key): Texts {
  return all.get(key) ?? all.set(key, new Texts()).get(key)!;
}

export class OtherParses {
  private leftovers: string | typeof SEVERAL | undefined = undefined;
  /** Undefined once there have been too many parses to remember. */
  private sketches: Sketch[] | undefined = [];
  private readonly objects = new WeakSet<object>();
  private readonly commands = new Set<Definition | undefined>();
  private readonly byConverter = new Map<Converter, Texts>();
  private readonly byCustomAction = new Map<Action, Texts>();
  /** These last only as long as the program holds the object. */
  private readonly byObject = new WeakMap<object, { converter: Converter; conversion: Conversion }>();

  add(record: ParseRecord): this {
    const leftovers = leftoverText(record);
    this.leftovers = (this.leftovers ?? leftovers) === leftovers ? leftovers : SEVERAL;
    this.sketch(record, leftovers);
    this.commands.add(record.subcommand?.record.definition);
    for (const { action, conversions } of record.steps) {
      const converter = conversions && converterOf(action);
      for (const conversion of converter?.origin === 'custom' ? conversions! : []) {
        const original = originalOf(conversion.value);
        textsOf(this.byConverter, converter!).add(conversion.value, conversion.word);
        if (original === Object(original)) this.byObject.set(original as object, { converter: converter!, conversion });
      }
    }
    for (const action of record.definition.actions) {
      if (isCustom(action))
        textsOf(this.byCustomAction, action).add(record.parsed[action.dest], typedText(record, action));
    }
    return this;
  }

  /** Whether a copy may be of a parse that left other words over than the last one. */
  hadOtherLeftovers(last: ParseRecord, copy: object): boolean {
    const leftovers = leftoverText(last);
    if (this.leftovers === leftovers) return false;
    const rivals = this.sketches?.filter((sketch) => sketch.leftovers !== leftovers);
    const values = Object.entries(copy).map(([dest, value]: [string, unknown]) => {
      const left = getValue(last.parsed, dest);
      const isItsObject = hasState(value) && originalOf(left) === value && !this.objects.has(value);
      return {
        dest,
        key: keyOf(value),
        isOfLast: Object.hasOwn(last.parsed, dest) && sameValue(left, value),
        isItsObject,
      };
    });
    // Some value has to speak for the last parse, and none for the other: `{ ...args, seed: 2 }` may be an edit of either.
    const isRuledOut = ({ keys }: Sketch): boolean =>
      values.some(({ dest, key, isOfLast, isItsObject }) => isItsObject || (isOfLast && keys.get(dest) !== key)) &&
      !values.some(({ dest, key, isOfLast }) => !isOfLast && keys.has(dest) && keys.get(dest) === key);
    return !rivals?.every(isRuledOut);
  }

  hadOtherCommand(last: ParseRecord): boolean {
    return this.commands.size > 1 || !this.commands.has(last.subcommand?.record.definition);
  }

  /** Whether another word has given a converter's value, or may have. */
  hadOtherWord(action: Action, { word, value }: Conversion): boolean {
    return this.byConverter.get(converterOf(action))?.agreeWith(value, word) === false;
  }

  /** The same for all the words of a custom action. */
  hadOtherWords(last: ParseRecord, action: Action): boolean {
    return this.byCustomAction.get(action)?.agreeWith(last.parsed[action.dest], typedText(last, action)) === false;
  }

  /** How one of the other parses came by a value, if that is certain. A secret's word is given only for its very object. */
  conversionTo(action: Action, value: unknown): Conversion | undefined {
    const converter = converterOf(action);
    const made = this.byObject.get(value as object);
    if (made?.converter === converter) return made.conversion;
    const word = isSecret(action) ? undefined : this.byConverter.get(converter)?.textFor(value);
    return word === undefined ? undefined : { word, value };
  }

  private sketch({ parsed }: ParseRecord, leftovers: string): void {
    if (this.sketches?.length === MAX_PARSES) this.sketches = undefined;
    if (this.sketches === undefined) return;
    const entries = Object.entries(parsed);
    const keys = new Map(entries.map(([dest, value]) => [dest, keyOf(value)]));
    this.sketches.push({ leftovers: leftovers.length <= MAX_LENGTH ? leftovers : undefined, keys });
    for (const [, value] of entries) if (hasState(originalOf(value))) this.objects.add(originalOf(value) as object);
  }
}

/** What is left of a parse and those before it. */
export function addToOtherParses(record: ParseRecord): OtherParses {
  return (record.others ?? new OtherParses()).add(record);
}
