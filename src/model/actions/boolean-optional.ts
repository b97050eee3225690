import { setValue } from '../../support/properties';
import type { Namespace } from '../namespace';
import { labelOf, mainFlagOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, COMMON_KEYS, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const NEGATION = '--no-';

/** @internal The flag that makes a `BooleanOptionalAction` store `value`, if it has one. */
export function flagForBoolean(action: Action, value: boolean): string | undefined {
  if (!value) return action.optionStrings.find((flag) => flag.startsWith(NEGATION));
  const main = mainFlagOf(action);
  return main?.startsWith(NEGATION) ? action.optionStrings.find((flag) => !flag.startsWith(NEGATION)) : main;
}

/** A pair of flags: `--color` stores `true` and `--no-color` stores `false`. */
export class BooleanOptionalAction extends Action {
  constructor(options: ActionOptions) {
    super(checkOptions(options, COMMON_KEYS));
    const negated = this.optionStrings.find((flag) => flag.startsWith(NEGATION));
    if (negated) throw new TypeError(`${labelOf(options)}: invalid option name '${negated}' for BooleanOptionalAction`);
    this.optionStrings = this.optionStrings.flatMap((flag) =>
      flag.startsWith('--') ? [flag, NEGATION + flag.slice(2)] : flag,
    );
    this.nargs = 0;
  }

  override call(_parser: ArgumentParser, namespace: Namespace, _values?: unknown, optionString?: string): void {
    if (optionString !== undefined) setValue(namespace, this.dest, !optionString.startsWith(NEGATION));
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
