// Who set each value of a parse. This is the one reader of a finished record's raw traces.
import type { Action } from '../model/actions/action';
import type { Outline } from '../model/outline';
import { isCustom } from '../model/traits';
import { historyOf, levelsOf, type ParseRecord } from './record';
import type { OutsideSource, Step } from './step';

/** What one parser's part in a parse did with one key. */
export class Entry {
  /** Whether it started in the object that was given to the parse, and not from a default. */
  isPreset = false;
  /** The steps of the arguments that have it as their dest, in the order in which they ran. */
  readonly steps: Step[] = [];
  /** The conversions of their string defaults, as steps without words. */
  readonly convertedDefaults: Step[] = [];
  /** The variable or file that decided it, also if that only said that a flag is off. */
  outside: OutsideSource | undefined = undefined;
  /** The last step of a custom action that assigned it. */
  customWriter: Step | undefined = undefined;
  /** Whether a custom action may have read or written it. */
  isUsedByCustom = false;
  /** Whether one with another dest may have. */
  isUsedByOthers = false;
  /** Whether a custom action read it while it held its default. */
  wasDefaultRead = false;
  /** Whether the parse left the key in the namespace. */
  isLeft = false;
  /** A snapshot of the value that it left. */
  left: unknown = undefined;

  constructor(
    readonly key: string,
    /** The steps of all keys. */
    private readonly order: readonly Step[] = [],
  ) {}

  /** Its steps, less those of positionals that only stored a default. */
  get given(): Step[] {
    return this.steps.filter((step) => step.isGiven);
  }

  /** The step that had the last word on it; undefined if it was not given. The step has the source. */
  get writer(): Step | undefined {
    const { customWriter, given, order } = this;
    if (!customWriter?.isGiven) return given.at(-1);
    // `--preset fast --jobs 2` overwrites what the preset has set.
    const builtin = given.findLast(({ action }) => !isCustom(action));
    return builtin && order.lastIndexOf(builtin) > order.lastIndexOf(customWriter) ? given.at(-1) : customWriter;
  }

  /** Whether another argument's custom action set it after all its own steps, as in `--jobs 2 --preset fast`. */
  get isSetByOther(): boolean {
    const { customWriter, order } = this;
    if (customWriter === undefined || customWriter.action.dest === this.key) return false;
    return this.steps.every((step) => order.indexOf(step) < order.indexOf(customWriter));
  }

  /** Whether the parse was given this action, by any source. */
  wasGiven(action: Action): boolean {
    return this.steps.some((step) => step.action === action && step.isGiven);
  }
}

/** The entries of one parser's part in a parse. A subcommand has its own ledger. */
export class Ledger {
  /** The keys that custom actions assigned, in the order in which they first did. */
  readonly writtenByCustom: readonly Entry[];
  /** The keys that they may have read or written. */
  readonly usedByCustom: readonly Entry[];
  /** Whether any custom action ran. */
  readonly ranCustom: boolean;
  /** The keys of the object that was given to the parse; undefined if none was given. */
  readonly preset: readonly Entry[] | undefined;
  private readonly entries = new Map<string, Entry>();

  constructor(readonly record: ParseRecord) {
    const { steps, convertedDefaults, parsed, preset, outside, writers, touched } = record;
    const note = (keys: Iterable<string> | undefined, facts: (key: string) => Partial<Entry>): Entry[] =>
      Array.from(keys ?? [], (key) => Object.assign(this.entry(key), facts(key)));
    for (const step of steps) this.entry(step.action.dest).steps.push(step);
    for (const step of convertedDefaults) this.entry(step.action.dest).convertedDefaults.push(step);
    note(Object.keys(parsed), (key) => ({ isLeft: true, left: parsed[key] }));
    note(outside?.keys(), (key) => ({ outside: outside!.get(key) }));
    note(record.touchedByOthers, () => ({ isUsedByOthers: true }));
    note(record.defaultsRead, () => ({ wasDefaultRead: true }));
    this.preset = preset && note(preset, () => ({ isPreset: true }));
    this.writtenByCustom = note(writers?.keys(), (key) => ({ customWriter: writers!.get(key) }));
    this.usedByCustom = note(touched, () => ({ isUsedByCustom: true }));
    this.ranCustom = writers !== undefined;
  }

  /** The defaults that the values started from. A parser that has been changed since has another outline. */
  get outline(): Outline | undefined {
    return this.record.outline;
  }

  /** That of the subcommand that ran. */
  get below(): Ledger | undefined {
    return ledgerOf(this.record.subcommand?.record);
  }

  /** This one and those of the subcommands that ran, outermost first. */
  get levels(): Ledger[] {
    return levelsOf(this.record).map((record) => ledgerOf(record));
  }

  /** This one and those of the earlier parses into the same object, newest first. */
  get history(): Ledger[] {
    return historyOf(this.record).map((record) => ledgerOf(record));
  }

  /** The keys whose arguments were given, by any source. */
  get givenKeys(): string[] {
    return [...this.entries.values()].filter(({ steps }) => steps.some((step) => step.isGiven)).map(({ key }) => key);
  }

  /** A key that the parse had nothing to do with has a blank entry. */
  entry(key: string): Entry {
    let entry = this.entries.get(key);
    if (entry === undefined) this.entries.set(key, (entry = new Entry(key, this.record.steps)));
    return entry;
  }

  /** Whether the value that was left is this parser's work: not there beforehand, nor set by a subcommand. */
  explains(key: string): boolean {
    return !this.entry(key).isPreset && !this.isSetBelow(key);
  }

  private isSetBelow(key: string): boolean {
    return !this.record.subcommand?.kept?.has(key) && this.below?.handsUp(key) === true;
  }

  /** Whether this subcommand has set a key. In a parser for npm argparse 1 it may merely pass on its parent's value. */
  private handsUp(key: string): boolean {
    const { isPreset, isLeft, isUsedByCustom, steps } = this.entry(key);
    if (!this.record.definition.startsFromParent || !isPreset) return isLeft;
    return isUsedByCustom || steps.length > 0 || this.isSetBelow(key);
  }
}

/** It is derived once for a parse that is over. For one under way, it is of what has run so far. */
export function ledgerOf(record: ParseRecord): Ledger;
export function ledgerOf(record: ParseRecord | undefined): Ledger | undefined;
export function ledgerOf(record: ParseRecord | undefined): Ledger | undefined {
  return record?.isOver ? (record.ledger ??= new Ledger(record)) : record && new Ledger(record);
}
