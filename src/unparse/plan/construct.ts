// The occurrences that take one target from its start to its value.
import type { Action } from '../../model/actions/action';
import { isSwitch } from '../../model/empty';
import { mainFlagOf } from '../../model/naming';
import { accumulates } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import type { Precision } from '../text';
import { ask } from './ask';
import { grow } from './grow';
import { turnedOff } from './off';
import { overwritten } from './overwritten';
import { type Attempt, firstThatWorks, Planned } from './planned';
import { asRecorded } from './recorded';
import { isAbsent, isBoundPositional, type Target, typedFirst } from './target';

/** The actions that may be used for a target, and those of them that must. */
export interface Choice {
  readonly allowed: readonly Action[];
  readonly required: readonly Action[];
}

/** `last` gives the value, after any occurrence of the actions that are required beside it. */
function after(target: Target, required: readonly Action[], last: Attempt): Attempt {
  if (last instanceof Refusal) return last;
  const first = overwritten(target, required);
  return first instanceof Refusal ? first : [...first, ...last];
}

/** Either one action replaces the value, or several add to what the default or a flag has started. */
function construct(target: Target, { allowed, required }: Choice, precision: Precision): Attempt {
  if (allowed.length === 1 && required.every((action) => action === allowed[0]))
    return ask(target, allowed[0], precision);
  const ordered = [...new Set([...required, ...typedFirst(target, allowed)])];
  const setters = ordered.filter((action) => !accumulates(action));
  const growers = { allowed: ordered.filter(accumulates), required: required.filter(accumulates) };
  const canGrow = growers.allowed.length > 0;

  const replacedBy = (setter: Action): Attempt =>
    after(
      target,
      required.filter((action) => action !== setter),
      ask(target, setter, precision),
    );
  const startedBy = (setter: Action): Attempt => {
    const grown = grow({ ...target, start: setter.const, replacesStart: false }, growers, precision);
    const last = grown instanceof Refusal ? grown : [new Planned(setter, mainFlagOf(setter), []), ...grown];
    return after(
      target,
      required.filter((action) => action !== setter && !accumulates(action)),
      last,
    );
  };
  return firstThatWorks(target, [
    ...setters.map((setter) => () => replacedBy(setter)),
    () => (canGrow && required.every(accumulates) ? grow(target, growers, precision) : undefined),
    ...setters.filter((action) => canGrow && isSwitch(action)).map((setter) => () => startedBy(setter)),
  ]);
}

/** Occurrences that give exactly the value. */
export function planExact(target: Target, choice: Choice): Attempt {
  const { allowed, required } = choice;
  if (!target.decidesValue) return overwritten(target, required);
  // The typed order is the natural one for a list that several flags add to. And a positional may add its default
  // without words, where words for the same items would break its exclusive group or a relation.
  const prefersTyped = allowed.some(
    (action) => accumulates(action) && (allowed.length > 1 || isBoundPositional(target, action)),
  );
  const attempt = (prefersTyped && asRecorded(target, choice)) || construct(target, choice, 'exact');
  // The typed word would hide an author's mistake until a run changes the value.
  if (!(attempt instanceof Refusal) || attempt.code === 'format') return attempt;
  const off = required.length < 2 && turnedOff(target, required.length > 0 ? required : allowed);
  return off ? [off] : (asRecorded(target, choice) ?? attempt);
}

/** The same for a value that no words give exactly: no words for `null`, and else the value's text. */
export function planFromText(target: Target, choice: Choice): Attempt | undefined {
  if (isAbsent(target) && choice.required.length === 0) return [];
  // Another argument's type or `const` may have made the value, and then its text would not do.
  const makers = target.actions.filter((action) => action.nargs !== 0 || accumulates(action));
  const types = new Set(makers.map((action): unknown => (action.nargs === 0 ? action : action.type)));
  return target.decidesValue && types.size <= 1 ? construct(target, choice, 'text') : undefined;
}

/** Tries each choice for the exact value, and then each for its text. */
export function planValue(target: Target, choices: readonly Choice[]): Attempt {
  return firstThatWorks(target, [
    ...choices.map((choice) => () => planExact(target, choice)),
    ...choices.map((choice) => () => planFromText(target, choice)),
  ]);
}
