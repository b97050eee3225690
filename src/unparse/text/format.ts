// An argument's own `format`.
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { Refusal } from '../../model/unparser';
import { redactorOf } from '../../secrets';
import { messageOf } from '../../support/errors';
import { Lost } from '../../values/deep-snapshot';
import { builtinParts } from '../../values/parts';
import { isInstance, ownText, tagOf } from '../../values/shape';

/** The text that `format` gives; undefined if there is none to ask. A failure of it throws an UnparseError. */
export function formatted(action: Action, value: unknown): string | undefined {
  const { format } = action[SETTINGS];
  if (format === undefined || value == null || value instanceof Lost) return undefined;
  let text: unknown;
  try {
    text = format(value);
  } catch (error) {
    const { definition } = action[SETTINGS];
    const redactor = redactorOf(definition ? [definition] : [], definition?.lastRecord);
    const cause = redactor.covers(action) ? '' : `: ${redactor.text(messageOf(error), action)}`;
    throw new Refusal(action.dest, `its format has thrown${cause}`, 'format').toError();
  }
  if (typeof text !== 'string') throw new Refusal(action.dest, 'its format must return a string', 'format').toError();
  return text;
}

/** An instance that gives itself as text and as JSON, as times, durations and decimals do, is data and no resource. */
function isValueObject(value: object): boolean {
  return tagOf(value) === 'RegExp' || (typeof (value as Date).toJSON === 'function' && ownText(value) !== undefined);
}

/** Whether a value is made of nothing but primitives, value objects, and the language's own containers. */
export function isPlainData(value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (part !== Object(part) || (isInstance(part) && isValueObject(part))) continue;
    if (typeof part === 'function' || (isInstance(part) && !/^(?:Map|Set)$/.test(tagOf(part)))) return false;
    for (const inner of builtinParts(part as object) ?? Object.values(part as object)) parts.add(inner);
  }
  return true;
}
