// The occurrences for one key. Its value is taken for a parsed one if words are known to give it, and else as in a config file.
import type { Action } from '../../model/actions/action';
import { getsList } from '../../model/delimiter';
import { isEmpty } from '../../model/empty';
import { isPositional, mainFlagOf, variablesOf } from '../../model/naming';
import { fewestWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { isCustom, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { WrongShape } from '../../parse/sources/outside-value';
import { sameValue } from '../../values/deep';
import { ask } from '../plan/ask';
import { planExact } from '../plan/construct';
import { turnedOff } from '../plan/off';
import { type Attempt, Planned } from '../plan/planned';
import { isAtStart, isSpeltOut, storesWords, type Target, targetOf } from '../plan/target';
import { ABSENT } from '../route/level';
import type { Scope } from '../route/route';
import { type Item, keyError } from './keys';
import { checkWords } from './words';

export interface Given extends Item {
  readonly occurrences: readonly Planned[];
  /** Whether the value is the default, so that the line can do without its words. */
  readonly isSpare: boolean;
}

/** As in a config file. Gives a refusal for a value of the wrong shape. */
function asInConfig(item: Item, value: unknown): Attempt {
  let occurrences: Planned[];
  try {
    occurrences = item.meaning.uses(value).map((use) => new Planned(use.action, use.optionString, use.words));
  } catch (error) {
    if (error instanceof WrongShape || error instanceof RangeError) return new Refusal(item.dest, error.message);
    throw error;
  }
  checkWords(item, occurrences);
  return occurrences;
}

/** The same under a dest, where the words must give that very value: not more of a list, and not the default. */
function asWholeValue(item: Item, { start, actions, level, dest, value }: Target): Attempt {
  const adds = actions.every((one) => traitsOf(one).builds === 'list') && !level.definition.style.givenReplacesDefault;
  const before: unknown[] = adds && Array.isArray(start) ? start : [];
  const list: unknown[] = Array.isArray(value) ? value : [value];
  if (!sameValue(before, list.slice(0, before.length)))
    return new Refusal(dest, 'the list must start with its default, since the command line can only add to that');
  const attempt = asInConfig(item, before.length > 0 ? list.slice(before.length) : value);
  if (attempt instanceof Refusal || attempt.some(({ isGiven }) => isGiven)) return attempt;
  // Without words, `{ tags: [] }` and `{ color: false }` would leave a default in place.
  const isTruth =
    typeof value === 'boolean' && actions.every((one) => one.nargs === 0 && typeof (one.const ?? true) === 'boolean');
  const isLost = (isTruth || Array.isArray(value)) && !(isEmpty(value) && (start === ABSENT || isEmpty(start)));
  return isLost ? new Refusal(dest, 'no words give that in place of the default') : attempt;
}

/** Whether the value is the one that the recorded parse has left. */
function isAsParsed({ dest, value }: Item, { request, level }: Scope): boolean {
  const { isLeft, left } = level.entry(dest);
  return isLeft && request.isUnchanged(dest) && sameValue(left, value);
}

/** An author's `unparse` expects a parsed value and would make nonsense of a word, so it is asked last. */
function forCustomAction(item: Item, target: Target): Attempt {
  const { level, actions } = target;
  const typed = isAsParsed(item, target) ? actions.find((action) => level.wasGiven(action)) : undefined;
  if (typed && level.ledger!.usedByCustom.some((one) => one.isLeft && one.isUsedByOthers && !one.customWriter))
    return new Refusal(item.dest, 'a custom action has read other values, so only effectiveArgv() knows its words');
  const words = typed ? undefined : asWholeValue(item, target);
  if (Array.isArray(words)) return words;
  const own = ask(target, typed ?? actions[0], 'exact');
  return own instanceof Refusal || own.length === 0 ? (words ?? own) : own;
}

/** Whether the value is the default, perhaps as the recorded parse has converted that. */
function isDefault(item: Item, target: Target): boolean {
  const { writer, isPreset } = target.level.entry(item.dest);
  return isAtStart(target) || (isAsParsed(item, target) && !writer && !isPreset);
}

/** A positional with `append` would make one item of a config file's list, and `extend` without nargs its characters. */
function reshapesList(action: Action): boolean {
  const { builds, isFlat } = traitsOf(action);
  return builds === 'list' && (isFlat ? !getsList(action) && action.type === undefined : isPositional(action));
}

function forDest(item: Item, target: Target): [Attempt, isSpare: boolean] {
  const { request, level, dest, actions, value } = target;
  const allowed = actions.filter((action) => !isCustom(action));
  // Even without words, a positional overwrites an option of the same dest, or adds to a list.
  const writes = (one: Action): boolean => level.alwaysOccurs(one) && (actions.length > 1 || !storesWords(one));
  const required = allowed.filter((one) => one.required || writes(one));
  const isSpare = required.length === 0 && !actions.some((one) => one.required) && isDefault(item, target);
  if (allowed.length === 0) return [isSpare ? [] : forCustomAction(item, target), isSpare];

  const isParsed = request.isUnchanged(dest);
  // A `format` too would make nonsense of a word.
  const mayBeWord = !isParsed && !isSpare && [value].flat(2).some((one) => typeof one === 'string');
  if (mayBeWord && allowed.some((one) => one[SETTINGS].format)) return [asWholeValue(item, target), false];
  const exact = planExact(target, { allowed, required });
  if (isSpare) return [exact instanceof Refusal || !actions.some(isSpeltOut) ? [] : exact, true];
  const isReshaped = Array.isArray(value) && actions.some(reshapesList);
  const hasOneReading = isParsed || isReshaped || (actions.length > 1 && required.length > 0);
  return [exact instanceof Refusal && !hasOneReading ? asWholeValue(item, target) : exact, false];
}

/** What has to come first so that no variable or config file changes the value: `--watch=false`, or `--tag ''` for `merge`. */
function shutOut(target: Target, [first]: readonly Planned[]): Planned[] {
  const { route, level, actions, start } = target;
  const isConfig = (action: Action): boolean => traitsOf(action).steersTo === 'config';
  const isOffered =
    route.levels.some(({ outline }) => outline.actions.some(isConfig)) ||
    actions.some((action) => variablesOf(action, level.definition.envPrefix).length > 0);
  const takesEmptyWord = (one: Action): boolean => !isPositional(one) && fewestWords(one.nargs) <= 1 && one.nargs !== 0;
  const merging = actions.find((one) => one[SETTINGS].merge && takesEmptyWord(one));
  // A first item that is empty would be taken for that word.
  if (merging && (isOffered || first?.words[0] === ''))
    return [new Planned(merging, mainFlagOf(merging), [''], 'needed', true)];
  const off = isOffered && !first && actions.length === 1 && turnedOff({ ...target, value: start }, actions);
  return off ? [off] : [];
}

/** `scope` has the item's parser with the record that may know a word for the value. */
export function givenBy(item: Item, scope: Scope): Given | undefined {
  const { meaning, dest, value } = item;
  // `null` is no value, unless words have given it, as `--data null` does for JSON.
  const { request, route } = scope;
  const hasWords = (): boolean =>
    request.isUnchanged(dest) && route.levels.some((one) => one.entry(dest).given.length > 0);
  if (value == null && (meaning.flag !== undefined || !hasWords())) return undefined;
  const target = { ...targetOf(scope, dest, true), value };
  const [attempt, isSpare] = meaning.flag === undefined ? forDest(item, target) : [asInConfig(item, value), false];
  if (attempt instanceof Refusal) throw keyError(item, attempt.reason);
  const isOverwritten = target.actions.some((one) => isPositional(one) && scope.level.alwaysOccurs(one));
  if (meaning.flag !== undefined && isOverwritten) throw keyError(item, 'a positional sets it too, so use its dest');
  return { ...item, occurrences: [...shutOut(target, attempt), ...attempt], isSpare: isSpare || attempt.length === 0 };
}
