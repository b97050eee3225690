import { setValue } from '../../support/properties';
import type { Namespace } from '../namespace';
import { labelOf, mainFlagOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { SETTINGS } from '../settings';
import { declareKind } from '../traits';
import { Action, checkOptions, COMMON_KEYS, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const NEGATION = '--no-';

/** @internal Whether a flag of a switch turns it off. */
export function isNegation(action: Action, flag: string): boolean {
  return flag.startsWith(NEGATION) || action[SETTINGS].negations?.includes(flag) === true;
}

/** @internal The flag that makes a `BooleanOptionalAction` store `value`, if it has one. */
export function flagForBoolean(action: Action, value: boolean): string | undefined {
  return [mainFlagOf(action)!, ...action.optionStrings].find((flag) => isNegation(action, flag) !== value);
}

/** `--no-foo`, `++no-foo` or `-nofoo`. A short flag has none, nor has one such as `-notify` that looks negative. */
function negationOf(flag: string): string | undefined {
  const start = flag[1] === flag[0] ? flag.slice(0, 2) : flag[0];
  const negative = start + (start.length === 2 ? 'no-' : 'no');
  return [...flag].length > 2 && !flag.startsWith(negative) ? negative + flag.slice(start.length) : undefined;
}

/** A pair of flags: `--color` stores `true` and `--no-color` stores `false`. */
export class BooleanOptionalAction extends Action {
  constructor(options: ActionOptions) {
    super(checkOptions(options, COMMON_KEYS));
    const negated = this.optionStrings.find((flag) => flag.startsWith(NEGATION));
    if (negated) throw new TypeError(`${labelOf(options)}: invalid option name '${negated}' for BooleanOptionalAction`);
    const given = this.optionStrings;
    this.optionStrings = [...new Set(given.flatMap((flag) => [flag, negationOf(flag) ?? flag]))];
    this[SETTINGS].negations = this.optionStrings.filter((flag) => !given.includes(flag) && !flag.startsWith(NEGATION));
    this.nargs = 0;
  }

  override call(_parser: ArgumentParser, namespace: Namespace, _values?: unknown, optionString?: string): void {
    if (optionString !== undefined) setValue(namespace, this.dest, !isNegation(this, optionString));
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => {
      const optionString = typeof known.value === 'boolean' ? flagForBoolean(this, known.value) : undefined;
      return optionString === undefined ? known.refuse('no flag stores it') : [{ optionString, values: [] }];
    });
  }

  override formatUsage(): string {
    return this.optionStrings.join(' | ');
  }
}

declareKind(BooleanOptionalAction, 'boolean');
