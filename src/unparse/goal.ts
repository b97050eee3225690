// One dest of one parser: which occurrences take it from its default to its value.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { getValue } from '../model/namespace';
import { isPositional, mainFlagOf } from '../model/naming';
import { fewestWords, takesSingleValue } from '../model/nargs';
import { kindOf } from '../model/settings';
import { SUPPRESS } from '../support/constants';
import { UnparseError } from '../support/errors';
import { listChoices } from '../values/choices';
import { sameValue } from '../values/deep';
import { accumulates, ActionContext } from './context';
import { ABSENT, type Level, type Slot } from './level';
import { fromOccurrences, fromStep, Planned } from './planned';
import type { Request } from './request';

/** Words that the built-in types accept, for a required argument whose value is overwritten anyway. */
const PLACEHOLDERS = ['0', '1970-01-01', 'about:blank'];
const NO_OCCURRENCES: Planned[] = [];

/** Whether an option is printed even at its default. */
export function isSpeltOut(action: Action): boolean {
  return isPositional(action) || (action.help !== SUPPRESS && !action.deprecated);
}

export class Goal {
  readonly value: unknown;
  /** What the dest holds if nothing on the line writes to it. */
  start: unknown;
  /** The action that has to be given, for its exclusive group's sake. */
  member: Action | undefined = undefined;
  /** The occurrences that were chosen. */
  strand: Planned[] = NO_OCCURRENCES;
  /** Why the last attempt failed. */
  problem = 'no argument gives its value';

  constructor(
    private readonly request: Request,
    private readonly level: Level,
    readonly slot: Slot,
    /** False if the namespace lacks the key, or another parser on the route has the last word on it. */
    readonly decidesValue: boolean,
  ) {
    this.value = getValue(request.namespace, slot.dest);
    this.start = level.restingValue(slot.dest);
    const [action] = slot.actions;
    if (slot.actions.length === 1 && isPositional(action) && kindOf(action) === 'store') {
      const wordless = level.valueWithoutWords(action);
      if (wordless !== ABSENT) this.start = wordless;
    }
  }

  get isAtStart(): boolean {
    return sameValue(this.start, this.value);
  }

  /** Whether no words are an acceptable answer: `null`, `undefined` and a missing key all mean "not given". */
  get isAbsent(): boolean {
    return this.value == null && (this.start == null || this.start === ABSENT);
  }

  contextFor(action: Action, value = this.value, start = this.start): ActionContext {
    return new ActionContext(this.request, this.level, action, value, start === ABSENT ? undefined : start);
  }

  /** An occurrence that states the default outright, by the first of the actions that can. */
  spellOut(actions: readonly Action[], wantsDefaults: boolean): Planned[] {
    if (this.value == null) return NO_OCCURRENCES;
    for (const action of this.typedFirst(actions)) {
      // A positional's default is looked up in any case, since a later positional may need its place filled.
      const isWanted = isPositional(action) || (wantsDefaults && isSpeltOut(action));
      const planned = isWanted && !accumulates(action) ? this.express(action, false) : undefined;
      if (planned === undefined) continue;
      for (const one of planned) one.isSpare = true;
      return planned;
    }
    return NO_OCCURRENCES;
  }

  /** Occurrences of the allowed actions, among them all the required, that give exactly the value. */
  reach(allowed: readonly Action[], required: readonly Action[]): Planned[] | undefined {
    if (!this.decidesValue) return this.overwritten(required);
    // The typed order is the natural one for a list that several flags add to. And a positional may add its default
    // without words, where words for the same items would break its exclusive group.
    const prefersTyped = allowed.some(
      (action) => accumulates(action) && (allowed.length > 1 || this.isGroupedPositional(action)),
    );
    return (
      (prefersTyped ? this.replay(allowed, required) : undefined) ??
      this.construct(allowed, required, false) ??
      this.replay(allowed, required)
    );
  }

  /** The same for a value that no words give exactly: no words for `null`, and else the value's text. */
  approach(allowed: readonly Action[], required: readonly Action[]): Planned[] | undefined {
    if (this.isAbsent && required.length === 0) return [];
    // Another argument's type or `const` may have made the value, and then its text would not do.
    const makers = this.slot.actions.filter((action) => action.nargs !== 0 || accumulates(action));
    const types = new Set(makers.map((action): unknown => (action.nargs === 0 ? action : action.type)));
    return this.decidesValue && types.size <= 1 ? this.construct(allowed, required, true) : undefined;
  }

  private isGroupedPositional(action: Action): boolean {
    return isPositional(action) && this.level.definition.exclusiveGroupOf.has(action);
  }

  private typedFirst(actions: readonly Action[]): readonly Action[] {
    if (actions.length < 2) return actions;
    const last = this.level.stepsFor(this.slot.dest).findLast((step) => step.isGiven)?.action;
    const weight = (action: Action): number => (action === last ? 0 : isSpeltOut(action) ? 1 : 2);
    return actions.toSorted((one, other) => weight(one) - weight(other));
  }

  /** Asks one action for its occurrences. */
  private express(action: Action, acceptsText: boolean, value = this.value, start = this.start): Planned[] | undefined {
    const context = this.contextFor(action, value, start);
    context.acceptsText = acceptsText;
    context.mayDecline = true;
    context.prefersBare = action !== this.member && this.isGroupedPositional(action) && !this.level.wasGiven(action);
    try {
      const planned = fromOccurrences(action, action.unparse(this.request.namespace, context));
      if (isPositional(action) && planned.length > 1) context.problem = 'a positional occurs only once';
      else if (planned.length > 0 || context.problem === undefined) return planned;
    } catch (error) {
      if (!(error instanceof UnparseError)) throw error;
      context.problem = error.reason;
    }
    this.problem = context.problem!;
    return undefined;
  }

  /** What was typed for the dest, if it still gives the value. */
  private replay(allowed: readonly Action[], required: readonly Action[]): Planned[] | undefined {
    const { level, slot } = this;
    const { record } = level;
    if (!record || !level.explains(slot.dest) || record.touched?.has(slot.dest)) return undefined;
    if (!this.request.isUnchanged(slot.dest) || !sameValue(record.parsed[slot.dest], this.value)) return undefined;
    const steps = level.stepsFor(slot.dest).filter(({ action }) => slot.actions.includes(action));
    const used = new Set(steps.filter((step) => step.isGiven).map(({ action }) => action));
    const isUsable =
      [...used].every((action) => allowed.includes(action)) &&
      required.every((action) => used.has(action) || isPositional(action));
    if (!isUsable || (steps.length === 0 && !this.slot.actions.some(isPositional))) return undefined;
    return steps.map((step) => fromStep(step));
  }

  /** Either one action replaces the value, or several add to what the default or a flag has started. */
  private construct(
    allowed: readonly Action[],
    required: readonly Action[],
    acceptsText: boolean,
  ): Planned[] | undefined {
    if (allowed.length === 1 && required.every((action) => action === allowed[0]))
      return this.express(allowed[0], acceptsText);
    const ordered = [...new Set([...required, ...this.typedFirst(allowed)])];
    const setters = ordered.filter((action) => !accumulates(action));
    const growers = ordered.filter(accumulates);
    const before = (others: (action: Action) => boolean): Planned[] | undefined =>
      this.overwritten(required.filter(others));
    for (const setter of setters) {
      const last = this.express(setter, acceptsText);
      const first = last && before((action) => action !== setter);
      if (first) return [...first, ...last];
    }
    if (growers.length === 0) return undefined;
    const grown = required.every(accumulates) ? this.grow(growers, required, this.start, acceptsText) : undefined;
    if (grown) return grown;
    for (const setter of setters.filter((action) => kindOf(action) === 'const')) {
      const last = this.grow(growers, required.filter(accumulates), setter.const, acceptsText);
      const first = last && before((action) => action !== setter && !accumulates(action));
      if (first) return [...first, new Planned(setter, mainFlagOf(setter), []), ...last];
    }
    return undefined;
  }

  /** Shares the items that are to be added among the actions, each to the first that can give it. */
  private grow(
    growers: readonly Action[],
    required: readonly Action[],
    start: unknown,
    acceptsText: boolean,
  ): Planned[] | undefined {
    for (const grower of required.length > 1 ? [] : required.length === 1 ? required : growers) {
      const alone = this.express(grower, acceptsText, this.value, start);
      if (alone) return alone;
    }
    if (typeof this.value === 'number') return this.count(growers, required, start);
    const items = this.contextFor(growers[0], this.value, start).addedItems();
    if (items === undefined || growers.length === 1) return undefined;
    const strand: Planned[] = [];
    const unused = new Set(required);
    let usable = growers;
    for (let at = 0; at < items.length;) {
      let planned: Planned[] | undefined;
      for (const grower of [...unused, ...usable]) {
        const size = kindOf(grower) === 'extend' && typeof grower.nargs === 'number' ? grower.nargs : 1;
        planned = this.express(grower, acceptsText, items.slice(at, at + size), []);
        if (!planned) continue;
        at += size;
        unused.delete(grower);
        if (isPositional(grower)) usable = usable.filter((other) => other !== grower);
        break;
      }
      if (!planned) return undefined;
      strand.push(...planned);
    }
    const idle = [...unused].map((action) => this.express(action, false, [], []));
    return idle.includes(undefined) || strand.length + idle.length === 0
      ? undefined
      : strand.concat(idle.flat() as Planned[]);
  }

  /** Each required counter takes one of the steps up, and the first takes the rest. */
  private count(growers: readonly Action[], required: readonly Action[], start: unknown): Planned[] | undefined {
    if (required.length < 2 || required.some((action) => kindOf(action) !== 'count')) return undefined;
    const others = required
      .filter((action) => action !== growers[0])
      .map((action) => new Planned(action, mainFlagOf(action), []));
    return this.express(growers[0], false, (this.value as number) - others.length, start)?.concat(others);
  }

  /** Any valid occurrence of each action, for those that must be on the line although their value does not last. */
  private overwritten(actions: readonly Action[]): Planned[] | undefined {
    const planned = actions.map((action) => this.anyOccurrence(action));
    if (!planned.includes(undefined)) return planned as Planned[];
    this.problem = 'it is required, and no words for it are known';
    return undefined;
  }

  private anyOccurrence(action: Action): Planned | undefined {
    const step = this.level.stepsFor(action.dest).findLast((one) => one.action === action);
    const flag = mainFlagOf(action);
    if (step) return fromStep(step);
    const { nargs, choices } = action;
    const count = Math.max(fewestWords(nargs), this.isGroupedPositional(action) ? 1 : 0);
    if (count === 0) return new Planned(action, flag, []);
    const converter = converterOf(action);
    if (converter.origin !== 'builtin') return undefined;
    const context = this.contextFor(action);
    const candidates = choices ? listChoices(choices) : [[this.value].flat()[0], action.default, ...PLACEHOLDERS];
    for (const candidate of candidates) {
      const words = context.wordsFor(takesSingleValue(nargs) ? candidate : Array<unknown>(count).fill(candidate));
      if (words?.length && /^\w/.test(words[0])) return new Planned(action, flag, words);
    }
    return undefined;
  }
}
