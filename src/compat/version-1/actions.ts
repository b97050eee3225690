// What an action is like in version 1.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { getValue } from '../../model/namespace';
import { isPositional } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { isCustom, isSteering, traitsOf } from '../../model/traits';
import { currentSession } from '../../parse/session';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../../support/constants';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { setValue } from '../../support/properties';
import type { Converter } from '../../values/converter';
import { defineField, defineMethod, type Options } from '../spelling';
import { RENAMED_KEYS } from './names';
import { addAccessMethods } from './namespace';

const adopted = new WeakSet<Action>();
const guardedConverters = new WeakSet<Converter>();

/** Adds version 1's fields and methods, but none that the action has of its own. */
export function addOldMembers(action: Action): void {
  const fields = action as unknown as Options;
  for (const [old, ours] of RENAMED_KEYS) {
    if (old in action) continue;
    const set = (_: object, value: unknown): unknown => (fields[ours] = value);
    defineField(action, old, () => fields[ours] ?? null, set);
  }
  const methods = {
    getName: (): unknown => action.optionStrings.join('/') || (action.metavar ?? action.dest),
    isOptional: (): boolean => !isPositional(action),
    isPositional: (): boolean => isPositional(action),
  };
  for (const [name, method] of Object.entries(methods)) if (!(name in action)) defineMethod(action, name, method);
}

/** In version 1, whatever a converter or an action throws is the user's mistake, unless it is the parser's own exit. */
function blamingUser<Result>(body: () => Result, mistakeFor: (thrown: unknown) => unknown): Result {
  try {
    return body();
  } catch (thrown) {
    const isMistake = currentSession()?.isAborted === false && !(thrown instanceof ArgumentError);
    throw isMistake ? mistakeFor(thrown) : thrown;
  }
}

/** Call it before each parse, since a program may have assigned or registered another type. */
export function guardConverter(action: Action): void {
  const converter = converterOf(action);
  if (converter.origin !== 'custom' || guardedConverters.has(converter)) return;
  const asInvalid = (thrown: unknown): unknown =>
    thrown instanceof ArgumentTypeError ? thrown : new TypeError(messageOf(thrown), { cause: thrown });
  const guarded = { ...converter, parse: (word: string) => blamingUser(() => converter.parse(word), asInvalid) };
  guardedConverters.add((action[SETTINGS].converter = guarded));
}

function guardCall(action: Action): void {
  const { call } = action;
  defineMethod(action, 'call', function (this: Action, ...args: Parameters<Action['call']>): void {
    addAccessMethods(args[1], action[SETTINGS].definition!);
    blamingUser(
      () => call.apply(this, args),
      (thrown) => new ArgumentError(undefined, messageOf(thrown)),
    );
  });
}

/** A default that is no list becomes the first item, or none if it is falsy. */
function addToAnyDefault(action: Action): void {
  const { call, dest, default: initial } = action;
  if (initial == null || initial === SUPPRESS || Array.isArray(initial)) return;
  defineMethod(action, 'call', function (this: Action, ...args: Parameters<Action['call']>): void {
    const start: unknown = getValue(args[1], dest);
    if (!Array.isArray(start)) setValue(args[1], dest, start ? [start] : []);
    call.apply(this, args);
  });
}

/** Version 1 looks for the value anywhere in a string of choices, so programs list whole words in one. */
export function wordsIn(choices: unknown): unknown {
  return typeof choices === 'string' && /\w[\s,|]+\w/.test(choices) ? choices.split(/[\s,|]+/) : choices;
}

/** Gives an action version 1's meaning, once. */
export function adopt(action: Action): void {
  if (adopted.has(action)) return;
  adopted.add(action);
  addOldMembers(action);
  if (isSteering(action)) return;
  if (isPositional(action) && action.nargs === ZERO_OR_MORE) action.default ||= undefined;
  else action.default ??= null;
  if (action.nargs === OPTIONAL || action.nargs === 0) action.const ??= null;
  if (typeof action.choices === 'string') Reflect.set(action, 'choices', wordsIn(action.choices));
  if (isCustom(action)) guardCall(action);
  if (traitsOf(action).builds === 'list' && !traitsOf(action).isFlat) addToAnyDefault(action);
  const { subcommands, defaultCommand } = action[SETTINGS].definition!;
  if (action === subcommands && defaultCommand === undefined) action.required = true;
}
