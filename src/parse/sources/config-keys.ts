// What the keys of a config file mean to a parser.
import type { Action } from '../../model/actions/action';
import { SUPPRESS } from '../../support/constants';
import type { Definition } from '../../model/definition';
import { isLongFlag, withoutPrefix } from '../../model/naming';
import { isSteering, kindOf } from '../../model/settings';
import { sameValue } from '../../values/deep';
import { timesOf, truthOf, type Use, usesOf, withNumbers, WrongShape } from './outside-value';

/** What one key sets. */
export interface Meaning {
  readonly actions: readonly Action[];
  /** The occurrences that a value under this key stands for. */
  uses(value: unknown): Use[];
}

function flagMeaning(action: Action, flag: string): Meaning {
  const isNegation = kindOf(action) === 'boolean' && flag.startsWith('--no-');
  return { actions: [action], uses: (value) => usesOf(action, isNegation ? !truthOf(value) : value, false) };
}

/** How often a counting flag has to be given to reach a value. */
function stepsUpTo(action: Action, value: unknown): number {
  const start = Number(action.default) || 0;
  const steps = timesOf(value) - start;
  if (steps < 0) throw new WrongShape(`a count cannot be below its default of ${start}`);
  return steps;
}

/** Under a dest, the value is what the dest should hold, so it picks the flag that stores it. */
function usesForDest(actions: readonly Action[], value: unknown, asFlag: Meaning | undefined): Use[] {
  const withConst = (kind: string, wanted: unknown): Action | undefined =>
    actions.find((action) => kindOf(action) === kind && sameValue(action.const, withNumbers(wanted)));
  const others = actions.filter((action) => kindOf(action) !== 'const' && kindOf(action) !== 'append_const');
  const isSwitch = others.length === 0 && actions.every((action) => typeof action.const === 'boolean');
  const wanted = isSwitch ? truthOf(value) : value;

  const flags =
    Array.isArray(value) && !withConst('const', value)
      ? value.map((item) => withConst('append_const', item))
      : [withConst('const', wanted)];
  if (flags.length > 0 && flags.every((flag) => flag !== undefined))
    return flags.flatMap((flag) => usesOf(flag, true, false));
  if (others.length > 0) {
    const [action] = others;
    return usesOf(action, kindOf(action) === 'count' ? stepsUpTo(action, value) : value, false);
  }
  if (isSwitch) return usesOf(actions[0], false, false);
  if (flags.length === 0 || sameValue(actions[0].default, withNumbers(value))) return [];
  if (asFlag) return asFlag.uses(value);
  if (actions.length === 1 && typeof value === 'boolean') return usesOf(actions[0], value, false);
  throw new WrongShape(
    `expected a value that one of ${actions.map(({ optionStrings }) => optionStrings[0]).join(', ')} stores`,
  );
}

/** Every key that a parser reads: dests and long flags, the flags with or without their prefix. */
export function meaningsOf(definition: Definition): Map<string, Meaning> {
  const { prefixChars } = definition.parser;
  const meanings = new Map<string, Meaning>();
  const byDest = new Map<string, Action[]>();
  for (const action of definition.actions) {
    if (isSteering(action) || action === definition.subcommands) continue;
    for (const flag of action.optionStrings.filter((one) => one.length > 2 || isLongFlag(one, prefixChars))) {
      const meaning = flagMeaning(action, flag);
      meanings.set(withoutPrefix(flag, prefixChars), meaning).set(flag, meaning);
    }
    if (action.dest === SUPPRESS) continue;
    if (!byDest.has(action.dest)) byDest.set(action.dest, []);
    byDest.get(action.dest)!.push(action);
  }
  for (const [dest, actions] of byDest) {
    const asFlag = meanings.get(dest);
    meanings.set(dest, { actions, uses: (value) => usesForDest(actions, value, asFlag) });
  }
  return meanings;
}
