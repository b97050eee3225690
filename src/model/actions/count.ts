import { setValue } from '../../support/properties';
import { getValue, type Namespace } from '../namespace';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, COMMON_KEYS, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

/** @internal The most repeats that a number may ask for. No system passes a line that is much longer. */
export const MAX_COUNT = 100_000;

/** `action: 'count'`: a flag that adds one each time, as in `-vvv`. */
export class CountAction extends Action {
  constructor(options: ActionOptions) {
    super(checkOptions(options, COMMON_KEYS));
    this.nargs = 0;
  }

  override call(_parser: ArgumentParser, namespace: Namespace, _values?: unknown, _optionString?: string): void {
    setValue(namespace, this.dest, Number(getValue(namespace, this.dest) ?? 0) + 1);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => {
      const { value, start } = known;
      const times = typeof value === 'number' && typeof start !== 'symbol' ? value - Number(start ?? 0) : NaN;
      if (!Number.isInteger(times)) return known.refuse('it is not a count');
      if (times <= 0) return known.refuse('a count can only rise above its default');
      if (times > MAX_COUNT) return known.refuse(`a count is limited to ${MAX_COUNT}`);
      const short = this.optionStrings.find((flag) => flag.length === 2 && flag[0] !== flag[1]);
      return known.occurrences(
        Array.from({ length: times }, () => []),
        short,
      );
    });
  }
}

declareKind(CountAction, 'count');
