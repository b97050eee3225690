import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { historyOf, levelsOf, recordOf } from '../../model/record';
import { accumulates, SETTINGS } from '../../model/settings';
import type { Conversion, Step } from '../../model/step';
import type { Converter } from '../../values/converter';
import { originalOf, sameValue } from '../../values/deep';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { mapsTo, typedOrAbsolute } from './converter-check';

/** Equal values have the same key. Lists have no identity that lasts, so theirs comes from their items. */
function keyOf(value: unknown): unknown {
  if (!Array.isArray(value)) return originalOf(value);
  return value.map((item) => (typeof item === 'string' || typeof item === 'number' ? item : '')).join();
}

/** The words that a custom converter's values were made of. */
class TypedWords {
  private readonly converter: Converter;
  private readonly conversions: Conversion[];
  /** Those of another function, which may have the same source and yet close over other values. */
  private readonly unproven: ReadonlySet<Conversion>;
  private byKey: Map<unknown, Conversion[]> | undefined;

  constructor({ level, request: { namespace, record: used } }: Scope, action: Action) {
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
      ...(accumulates(action) ? own : own.reverse()),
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

const byLevel = new WeakMap<Level, Map<Action, TypedWords>>();

/** They are kept, since a list that several actions share asks for an action's words once for each item. */
export function typedWordsOf(scope: Scope, action: Action): TypedWords {
  const byAction = byLevel.get(scope.level) ?? new Map<Action, TypedWords>();
  if (!byAction.has(action)) byLevel.set(scope.level, byAction.set(action, new TypedWords(scope, action)));
  return byAction.get(action)!;
}
