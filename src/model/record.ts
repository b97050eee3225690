// What a parse remembers, beside the namespace, for unparsing and provenance.
import { host } from '../support/host';
import type { Action } from './actions/action';
import type { Definition } from './definition';
import type { Match, OutsideSource, Step } from './step';

/** The record of one parser's part in a parse. A subcommand has its own. */
export class ParseRecord {
  /** Typed steps, then those from the environment and config files. */
  readonly steps: Step[] = [];
  /** String defaults that were converted, as steps without words. */
  readonly convertedDefaults: Step[] = [];
  /** For each word, the `@file` that it came from. */
  origins: readonly (string | undefined)[] | undefined = undefined;
  /** Snapshots of the values as the parse left them. */
  parsed: Record<string, unknown> = {};
  subcommand: { readonly name: string; readonly record: ParseRecord } | undefined = undefined;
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
  /** For each config option, the actions that its file would give values to on a run that names none. */
  readAgain: Map<Action, Set<Action>> | undefined = undefined;
  /** The working directory at the time. */
  readonly cwd = host.cwd();
  /** The previous parse into the same namespace. */
  earlier: ParseRecord | undefined = undefined;

  constructor(
    readonly definition: Definition,
    readonly namespace: object,
    /** With `@files` expanded. */
    readonly words: readonly string[],
    readonly match: Match,
    readonly intermixed: boolean,
  ) {}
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

/** The record that explains a namespace to a parser: its own parse, else, as for a copy, the parser's last. */
export function recordFor(definition: Definition, namespace: object | undefined): ParseRecord | undefined {
  const own = namespace && recordOf(namespace);
  if (own === undefined || own.definition === definition) return own ?? definition.lastRecord;
  return (
    historyOf(own)
      .flatMap(levelsOf)
      .find((record) => record.definition === definition) ?? definition.lastRecord
  );
}

export function keepRecord(record: ParseRecord): void {
  if (record.preset) {
    record.earlier = recordOf(record.namespace);
    const oldest = historyOf(record).at(MAX_EARLIER_PARSES);
    if (oldest) oldest.earlier = undefined;
  }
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
