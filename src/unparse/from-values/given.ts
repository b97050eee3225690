// The occurrences for one key. Its value is taken for a parsed one if words are known to give it, and else as in a config file.
import { converterOf } from '../../model/action-converter';
import { isSwitch } from '../../model/empty';
import { isPositional, mainFlagOf, variablesOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { isCustom, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { WrongShape } from '../../parse/sources/outside-value';
import { sameValue } from '../../values/deep';
import { ask } from '../plan/ask';
import { planExact } from '../plan/construct';
import { type Attempt, Planned } from '../plan/planned';
import { isAtStart, isSpeltOut, type Target, targetOf } from '../plan/target';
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

/** The same, for a list that has a default. The words must give the whole list, and neither more nor the default. */
function asWholeValue(item: Item, { start, actions, level, dest }: Target): Attempt {
  if (!Array.isArray(start) || start.length === 0) return asInConfig(item, item.value);
  const list: unknown[] = Array.isArray(item.value) ? item.value : [item.value];
  const adds = actions.every((one) => traitsOf(one).builds === 'list') && !level.definition.style.givenReplacesDefault;
  if (adds && !sameValue(start, list.slice(0, start.length)))
    return new Refusal(dest, 'the list must start with its default, since the command line can only add to that');
  const attempt = asInConfig(item, adds ? list.slice(start.length) : item.value);
  const isLost = !(attempt instanceof Refusal) && !attempt.some(({ isGiven }) => isGiven);
  return isLost ? new Refusal(dest, 'no words give that in place of the default') : attempt;
}

function forDest(item: Item, target: Target): [Attempt, isSpare: boolean] {
  const { request, level, dest, actions, value } = target;
  const allowed = actions.filter((action) => !isCustom(action));
  // A positional that shares its dest writes to it even without words.
  const required = allowed.filter((one) => one.required || (actions.length > 1 && level.alwaysOccurs(one)));
  const isAsParsed = request.isUnchanged(dest) && level.entry(dest).isLeft && sameValue(level.entry(dest).left, value);
  const wasGiven = level.entry(dest).given.length > 0;
  const isSpare =
    !actions.some((one) => one.required || required.includes(one)) && (isAtStart(target) || (isAsParsed && !wasGiven));
  if (allowed.length === 0) {
    // An author's `unparse` expects a parsed value, and would make nonsense of a word.
    const words = isSpare ? [] : isAsParsed ? undefined : asWholeValue(item, target);
    if (Array.isArray(words)) return [words, isSpare];
    const own = ask(target, actions.find((action) => level.wasGiven(action)) ?? actions[0], 'exact');
    return [own instanceof Refusal ? (words ?? own) : own, false];
  }
  // The same holds for a `format`.
  const mayBeWord = [value].flat(2).some((one) => typeof one === 'string') && !isAsParsed && !isSpare;
  const isFormatted = allowed.some((one) => one[SETTINGS].format && converterOf(one).origin !== 'file');
  const exact = mayBeWord && isFormatted ? undefined : planExact(target, { allowed, required });
  if (isSpare) return [exact instanceof Refusal || !actions.some(isSpeltOut) ? [] : exact!, true];
  const isFinal = !(exact instanceof Refusal) || isAsParsed || (actions.length > 1 && required.length > 0);
  return [exact && isFinal ? exact : asWholeValue(item, target), false];
}

/** `--watch=false`, where a variable or a config file could otherwise turn the flag on. */
function turnedOff({ meaning: { actions } }: Item, { route, level }: Scope): Planned[] {
  const [action] = actions;
  const { style, envPrefix } = level.definition;
  const readsConfig = route.levels.some(({ outline }) =>
    outline.actions.some((one) => traitsOf(one).steersTo === 'config'),
  );
  const isOffered = readsConfig || variablesOf(action, envPrefix).length > 0;
  const isPlainFlag = actions.length === 1 && isSwitch(action) && action.default === !action.const;
  return style.flagsTakeValues && isOffered && isPlainFlag ? [new Planned(action, mainFlagOf(action), ['false'])] : [];
}

/** `scope` has the item's parser with the record that may know a word for the value. */
export function givenBy(item: Item, scope: Scope): Given {
  const { meaning, dest, value } = item;
  const [attempt, isSpare] =
    meaning.flag === undefined
      ? forDest(item, { ...targetOf(scope, dest, true), value })
      : [asInConfig(item, value), false];
  if (attempt instanceof Refusal) throw keyError(item, attempt.reason);
  const isOverwritten = scope.level.dests
    .get(dest)!
    .actions.some((one) => isPositional(one) && scope.level.alwaysOccurs(one));
  if (meaning.flag !== undefined && isOverwritten) throw keyError(item, `a positional sets it too, so use its dest`);
  return attempt.length > 0
    ? { ...item, occurrences: attempt, isSpare }
    : { ...item, occurrences: turnedOff(item, scope), isSpare: true };
}
