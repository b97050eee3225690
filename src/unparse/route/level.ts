import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { isPositional, takesPlainWords } from '../../model/naming';
import { type Outline, outlineOf, type Writers } from '../../model/outline';
import { isCustom } from '../../model/traits';
import { type Ledger, ledgerOf } from '../../record/ledger';
import { Entry } from '../../record/ledger';
import type { ParseRecord } from '../../record/record';
import type { Conversion, Step } from '../../record/step';
import { AFTER_SEPARATOR, OPTIONAL, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../../support/constants';
import { originalOf, restored } from '../../values/deep';

/** In place of a value: the key would not be in the namespace. */
export const ABSENT = Symbol('absent');
/** In place of a value: only running a converter would tell. */
export const UNKNOWN = Symbol('unknown');

/** One parser on the way from the program to the subcommand that runs. */
export class Level {
  readonly outline: Outline;
  readonly dests: ReadonlyMap<string, Writers>;
  readonly ranks: ReadonlyMap<Action, number>;
  readonly ledger: Ledger | undefined;
  private wordless: Map<Action, Map<string, Conversion | undefined>> | undefined = undefined;

  constructor(
    readonly definition: Definition,
    /** Undefined if the recorded parse did not come this way. */
    readonly record: ParseRecord | undefined,
    /** The subcommand that follows, if one does. */
    readonly command: string | undefined,
    /** The options of parsers above that the line has to give, since it starts here. */
    readonly globals: readonly Action[] = [],
  ) {
    this.outline = outlineOf(definition, globals);
    this.dests = this.outline.dests;
    this.ranks = this.outline.ranks;
    this.ledger = ledgerOf(record);
  }

  get isIntermixed(): boolean {
    return this.record?.intermixed ?? this.definition.intermixed;
  }

  /** What the recorded parse did with a key at this level; a blank entry if it did not come this way. */
  entry(key: string): Entry {
    return this.ledger?.entry(key) ?? new Entry(key);
  }

  /** Whether this parser has an argument or a default for a dest. */
  mentions(dest: string): boolean {
    return this.dests.has(dest) || this.definition.defaults.has(dest);
  }

  /** Whether the recorded parse was given this action, by any source. */
  wasGiven(action: Action): boolean {
    return this.entry(action.dest).wasGiven(action);
  }

  /** Whether the subcommand's name is what this parser stores under a dest. */
  storesCommandIn(dest: string): boolean {
    return this.command !== undefined && dest !== SUPPRESS && this.definition.subcommands?.dest === dest;
  }

  /** The default that a parse starts with, not yet converted. */
  declaredDefault(dest: string): unknown {
    const { defaults } = this.definition;
    const above = this.inheritsFrom(dest);
    if (above) return above.declaredDefault(dest);
    for (const action of (dest !== SUPPRESS && this.dests.get(dest)?.owners) || []) {
      if (action.default !== SUPPRESS) return action.default;
    }
    return defaults.has(dest) ? defaults.get(dest) : ABSENT;
  }

  /** What a dest ends up holding if none of its actions occurs. */
  restingValue(dest: string): unknown {
    const above = this.inheritsFrom(dest);
    if (above) return above.mayBeGiven(dest) ? UNKNOWN : above.restingValue(dest);
    const declared = this.declaredDefault(dest);
    if (typeof declared === 'string') {
      const owner = this.dests.get(dest)?.owners.find((one) => one.default === declared && one.type !== undefined);
      return owner ? this.converted(owner, declared) : declared;
    }
    if (typeof declared !== 'object' || this.record === undefined) return declared;
    // A result shares an object with the definition, so a change in place shows only against the snapshot.
    const { left } = this.entry(dest);
    return originalOf(left) === declared ? restored(left) : declared;
  }

  /** What a positional is called with when it gets no words; ABSENT if it is then not called. */
  valueWithoutWords(action: Action): unknown {
    const { nargs, default: declared } = action as { nargs: unknown; default: unknown };
    if (!isPositional(action) || !this.reaches(action)) return ABSENT;
    const isList = nargs === ZERO_OR_MORE || nargs === AFTER_SEPARATOR;
    if (nargs === REMAINDER || (isList && declared === undefined)) return [];
    if ((nargs !== OPTIONAL && !isList) || declared === SUPPRESS) return ABSENT;
    if (nargs === OPTIONAL && typeof declared === 'string') return this.converted(action, declared);
    return typeof declared === 'object' && declared === this.declaredDefault(action.dest)
      ? this.restingValue(action.dest)
      : declared;
  }

  /** What the action's converter makes of a string in its definition, as far as can be told without running the author's code. */
  converted(action: Action, declared: string): unknown {
    const converter = converterOf(action);
    const recorded = converter.resolves ? this.conversionOf(action, declared) : undefined;
    if (recorded) return restored(recorded.value);
    try {
      return converter.origin === 'builtin' ? converter.parse(declared) : UNKNOWN;
    } catch {
      return UNKNOWN;
    }
  }

  /** Whether every line makes the action write to its dest. */
  alwaysOccurs(action: Action): boolean {
    return action.required || this.valueWithoutWords(action) !== ABSENT;
  }

  /** Whether this parser sets a dest whatever the line says, and so overwrites what a parent has put there. */
  alwaysSets(dest: string): boolean {
    const hasDefault = !this.inheritsFrom(dest) && this.declaredDefault(dest) !== ABSENT;
    if (this.storesCommandIn(dest) || hasDefault || this.entry(dest).customWriter) return true;
    return this.dests.get(dest)?.actions.some((action) => !isCustom(action) && this.alwaysOccurs(action)) ?? false;
  }

  /** The parser above, if this one starts from what that leaves in a dest. */
  private inheritsFrom(dest: string): Level | undefined {
    const { startsFromParent, parent, commandName, defaults } = this.definition;
    const above = startsFromParent && !defaults.has(dest) ? new Level(parent!, undefined, commandName) : undefined;
    return above?.inheritsFrom(dest) || above?.alwaysSets(dest) ? above : undefined;
  }

  /** Whether this parser's words may write to a dest although a subcommand decides its value. */
  private mayBeGiven(dest: string): boolean {
    const isBound = (action: Action): boolean =>
      this.alwaysOccurs(action) ||
      isCustom(action) ||
      (action.type !== undefined && typeof action.default === 'string') ||
      this.definition.exclusiveGroupOf.get(action)?.required === true;
    return this.storesCommandIn(dest) || (this.dests.get(dest)?.actions.some(isBound) ?? false);
  }

  /** What the recorded parse made of the action's `default` or `const`. */
  private conversionOf(action: Action, declared: string): Conversion | undefined {
    const { convertedDefaults, steps } = this.entry(action.dest);
    const isIt = (step: Step): boolean =>
      step.action === action && step.words.length === 0 && step.conversions?.[0].word === declared;
    // A list of `--tag a --tag b ...` asks once for each of its items.
    const known = (this.wordless ??= new Map<Action, Map<string, Conversion | undefined>>());
    const byText = known.get(action) ?? known.set(action, new Map()).get(action)!;
    if (!byText.has(declared))
      byText.set(declared, (convertedDefaults.find(isIt) ?? steps.find(isIt))?.conversions![0]);
    return byText.get(declared);
  }

  /** Without a subcommand, matching never gets to the positionals after it. */
  private reaches(action: Action): boolean {
    const { subcommands } = this.definition;
    if (!subcommands || !takesPlainWords(action)) return true;
    return this.command !== undefined || this.ranks.get(action)! < this.ranks.get(subcommands)!;
  }
}
