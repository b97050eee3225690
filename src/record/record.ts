// What a parse remembers, beside the namespace, for unparsing and provenance.
import type { Outline } from '../model/outline';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { setValue } from '../support/properties';
import { hasState, isFlatList } from '../values/shape';
import { deep } from '../values/snapshot';
import type { Definition } from '../model/definition';
import type { Ledger } from './ledger';
import type { OtherParses } from './other-parses';
import type { Match, OutsideSource, Step } from './step';

const otherParses = lazy((): typeof import('./other-parses') => require('./other-parses'));

declare module '../model/definition' {
  interface Definition {
    /** The record of the parser's last parse that succeeded. */
    lastRecord: ParseRecord | undefined;
  }
}

/** The subcommand that a parser has run. */
export interface SubcommandRecord {
  readonly name: string;
  readonly record: ParseRecord;
  /** The dests that the parser was given, and that the subcommand's defaults have therefore left alone. */
  readonly kept?: ReadonlySet<string>;
}

/** The raw traces of one parser's part in a parse. A subcommand has its own. Afterwards, read them by `ledgerOf`. */
export class ParseRecord {
  /** Typed steps, then those from the environment and config files. */
  readonly steps: Step[] = [];
  /** String defaults that were converted, as steps without words. */
  readonly convertedDefaults: Step[] = [];
  /** For each word, the `@file` that it came from. */
  origins: readonly (string | undefined)[] | undefined = undefined;
  /** Snapshots of the values as the parse left them. */
  parsed: Record<string, unknown> = {};
  subcommand: SubcommandRecord | undefined = undefined;
  /** That of the parser whose subcommand this was. */
  above: ParseRecord | undefined = undefined;
  /** The keys that custom actions may have read or written; undefined if none ran. */
  touched: Set<string> | undefined = undefined;
  /** Those of them that an action with another dest touched. */
  touchedByOthers: Set<string> | undefined = undefined;
  /** For each key that custom actions assigned, the last step that did. */
  writers: Map<string, Step> | undefined = undefined;
  /** The keys that a given namespace had beforehand. */
  preset: ReadonlySet<string> | undefined = undefined;
  /** The outside source that decided a dest, also if it only said that a flag is off. */
  outside: Map<string, OutsideSource> | undefined = undefined;
  /** The keys that custom actions read while they held their defaults. */
  defaultsRead: Set<string> | undefined = undefined;
  /** What is left of the parser's other parses; undefined if this is its first. */
  others: OtherParses | undefined = undefined;
  /** The working directory at the time. */
  readonly cwd = host.cwd();
  /** The previous parse into the same namespace. */
  earlier: ParseRecord | undefined = undefined;
  /** Whether a saved run gave the values, so that variables and config files were not asked. */
  isReplayed = false;
  /** Whether the parse has succeeded, after which the traces stay as they are. */
  isOver = false;
  ledger: Ledger | undefined = undefined;
  /** What the parser's definition was at the time. */
  readonly outline: Outline | undefined;

  constructor(
    readonly definition: Definition,
    readonly namespace: object,
    /** With `@files` expanded. */
    readonly words: readonly string[],
    readonly match: Match,
    readonly intermixed: boolean,
  ) {
    this.outline = definition.outline;
  }
}

/** A loop that parses into one object for ever must not hold on to every parse. */
const MAX_EARLIER_PARSES = 16;
const recordsOfSealed = new WeakMap<object, ParseRecord>();

/** Lets a subclass add its private fields to an object that exists already. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** A private field is as invisible as an entry in a WeakMap, whose collection would take half the time of a parse. */
class Recorded extends Existing {
  #record: ParseRecord | undefined;

  static get(namespace: object): ParseRecord | undefined {
    return #record in namespace ? namespace.#record : recordsOfSealed.get(namespace);
  }

  static set(namespace: object, record: ParseRecord): void {
    if (#record in namespace) namespace.#record = record;
    else if (Object.isExtensible(namespace)) new Recorded(namespace).#record = record;
    else recordsOfSealed.set(namespace, record);
  }
}

export const recordOf = Recorded.get;

/** A parser's part in the parses that have filled a namespace. `origin` is the last of them. */
export function ownRecord(definition: Definition, origin: ParseRecord): ParseRecord | undefined {
  if (origin.definition === definition) return origin;
  return historyOf(origin)
    .flatMap(levelsOf)
    .find((record) => record.definition === definition);
}

/** The given namespace, or else the result of the parser's last parse. */
export function resultToExplain({ lastRecord }: Definition, given: object | undefined): object {
  const namespace = given ?? lastRecord?.namespace;
  if (namespace === undefined) throw new Error('nothing has been parsed yet: parse first, or give a namespace');
  return namespace;
}

/** The snapshots that a parse has taken already, by their objects. A custom action may have changed those since. */
function knownSnapshots(record: ParseRecord): Map<unknown, unknown> {
  const levels = levelsOf(record);
  const steps = levels.some(({ touched }) => touched)
    ? []
    : levels.flatMap((one) => [...one.steps, ...one.convertedDefaults]);
  const values = steps.flatMap(({ conversions = [] }) => conversions.map(({ value }) => value));
  return new Map(
    values
      .filter((value) => hasState(value) && !Array.isArray(value))
      .map((value) => [deep().originalOf(value), value]),
  );
}

function snapshotsOf(record: ParseRecord): Record<string, unknown> {
  const values: Record<string, unknown> = { ...record.namespace };
  let known: Map<unknown, unknown> | undefined;
  for (const key in values) {
    const value = values[key];
    if (!hasState(value)) continue;
    setValue(
      values,
      key,
      isFlatList(value) ? value.slice() : deep().snapshotAmong(value, (known ??= knownSnapshots(record))),
    );
  }
  return values;
}

/** Completes the record of a parse that has succeeded, and files it with its namespace and its parser. */
export function keepRecord(record: ParseRecord): void {
  const { lastRecord } = record.definition;
  record.parsed = snapshotsOf(record);
  if (lastRecord) record.others = otherParses().addToOtherParses(lastRecord);
  if (record.preset) {
    record.earlier = recordOf(record.namespace);
    const oldest = historyOf(record).at(MAX_EARLIER_PARSES);
    if (oldest) oldest.earlier = undefined;
  }
  if (record.subcommand) record.subcommand.record.above = record;
  record.isOver = true;
  Recorded.set(record.namespace, record);
  record.definition.lastRecord = record;
}

/** The record and the earlier ones of its namespace, newest first. */
export function historyOf(record: ParseRecord | undefined): ParseRecord[] {
  const history: ParseRecord[] = [];
  for (let one = record; one; one = one.earlier) history.push(one);
  return history;
}

/** The record and those of the subcommands that ran, outermost first. */
export function levelsOf(record: ParseRecord | undefined): ParseRecord[] {
  const levels: ParseRecord[] = [];
  for (let level = record; level; level = level.subcommand?.record) levels.push(level);
  return levels;
}
