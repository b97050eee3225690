// Finds the word that an author's converter made a value of.
import type { Action } from '../../model/actions/action';
import { accumulates } from '../../model/traits';
import { including, type OtherParses } from '../../record/other-parses';
import { historyOf, levelsOf } from '../../record/record';
import type { Conversion, Step } from '../../record/step';
import { originalOf, sameValue } from '../../values/deep';
import { Snapshot } from '../../values/deep-snapshot';
import { isFlatList, isInstance } from '../../values/shape';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { Checker, NOT_ASKED } from './checker';

/** Equal values have the same key. Lists have no identity that lasts, so theirs comes from their items. */
function keyOf(value: unknown): unknown {
  const original = originalOf(value);
  if (!Array.isArray(original) || !isFlatList(original)) return original;
  return original.map((item) => (typeof item === 'string' || typeof item === 'number' ? item : '')).join();
}

/** Another parser's words serve if its converter is written the same, as when a function builds both parsers. */
function isAlike(action: Action, { dest, type }: Action): boolean {
  return (
    dest === action.dest && (type === action.type || (typeof type === 'function' && `${type}` === `${action.type}`))
  );
}

export class TypedWords {
  readonly checker: Checker;
  private readonly conversions: Conversion[];
  /** Those of another function, which may have the same source and yet close over other values. */
  private readonly unproven: ReadonlySet<Conversion>;
  /** For a copy, the parser's other parses: it may be of one of them. */
  private readonly others: OtherParses | undefined;
  private byKey: Map<unknown, Conversion[]> | undefined;

  constructor(
    { level, request }: Scope,
    private readonly action: Action,
  ) {
    const { record } = level;
    const typed = level.stepsFor(action.dest).filter((step) => step.action === action);
    const defaults = record?.convertedDefaults.filter((step) => step.action === action) ?? [];
    const elsewhere = historyOf(request.origin ?? request.record)
      .flatMap(levelsOf)
      .flatMap((one) => (one === record ? [] : [...one.steps, ...one.convertedDefaults]))
      .filter((step) => isAlike(action, step.action));
    const conversionsOf = (steps: Step[]): Conversion[] => steps.flatMap((step) => step.conversions ?? []);
    const last = level.definition.lastRecord;
    this.checker = new Checker(action);
    this.unproven = new Set(conversionsOf(elsewhere.filter((step) => step.action.type !== action.type)));
    this.conversions = conversionsOf([...(accumulates(action) ? typed : typed.reverse()), ...defaults, ...elsewhere]);
    // The parser's last parse may have run another subcommand.
    this.others = request.origin || !last ? undefined : last === record ? last.others : including(last);
  }

  /** How a value came about, if it is as the converter made it. By `place`, two words with one value each keep their own. */
  find(value: unknown, place: number): Conversion | undefined {
    const { action, others } = this;
    const isMatch = (conversion: Conversion | undefined): boolean =>
      conversion !== undefined &&
      sameValue(conversion.value, value) &&
      (!this.unproven.has(conversion) ||
        this.checker.answerTo(conversion.word) === NOT_ASKED ||
        this.checker.gives(conversion.word, value));
    const expected = this.conversions[place];
    const found = isMatch(expected) ? expected : this.index().get(keyOf(value))?.find(isMatch);
    const isOwnObject = found && value === Object(value) && originalOf(found.value) === value;
    if (found && (isOwnObject || !others?.hadOtherWord(action, found))) return found;
    const earlier = others?.conversionTo(action, value);
    // If the last parse has made an equal value of another word, only the very object tells whose it is.
    const isCertain = !found || earlier?.value instanceof Snapshot;
    return isCertain && isMatch(earlier) ? earlier : undefined;
  }

  /** Whether the converter made this very object, which has since changed in a way that its text does not show. */
  hidesChange(value: unknown): boolean {
    const made = isInstance(value) ? this.index().get(value) : undefined;
    return made?.some((one) => one.value instanceof Snapshot && one.value.hidesChange()) === true;
  }

  /** Whether the converter has made a string in the recorded parse. */
  get hasMadeText(): boolean {
    return typeof this.conversions[0]?.value === 'string';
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

const byLevel = new WeakMap<Level, Map<Action, TypedWords>>();

/** They are kept, since a list that several actions share asks for an action's words once for each item. */
export function typedWordsOf(scope: Scope, action: Action): TypedWords {
  const byAction = byLevel.get(scope.level) ?? new Map<Action, TypedWords>();
  if (!byAction.has(action)) byLevel.set(scope.level, byAction.set(action, new TypedWords(scope, action)));
  return byAction.get(action)!;
}
