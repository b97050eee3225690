import { ZERO_OR_MORE } from '../../support/constants';
import { setValue } from '../../support/properties';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const KEYS = ['optionStrings', 'dest', 'default', 'required', 'help', 'metavar', 'secret', 'complete'];

/** `action: 'leftovers'`: a positional that stores the words which the parser does not know, in order. */
export class LeftoversAction extends Action {
  constructor(options: ActionOptions) {
    super({ ...checkOptions(options, KEYS), nargs: ZERO_OR_MORE, required: false });
    if (this.optionStrings.length > 0) throw new TypeError(`${labelOf(options)}: only a positional can take leftovers`);
  }

  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown): void {
    setValue(namespace, this.dest, values);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => known.occurrences([known.wordsFor(known.value)]));
  }
}

declareKind(LeftoversAction, 'leftovers');
