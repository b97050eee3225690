import { OPTIONAL } from '../../support/constants';
import { setValue } from '../../support/properties';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, COMMON_KEYS, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

/** @internal The options of `store_const` and `append_const`. */
export const CONST_KEYS = [...COMMON_KEYS, 'const', 'metavar'];

/** @internal Checks the options of an action that stores words; `alternative` is the action for a flag without any. */
export function checkTakesWords(options: ActionOptions, alternative: string): ActionOptions {
  if (options.nargs === 0) {
    throw new TypeError(`${labelOf(options)}: nargs must be != 0; for a flag without a value, use ${alternative}`);
  }
  if (options.const != null && options.nargs !== OPTIONAL) {
    throw new TypeError(`${labelOf(options)}: nargs must be '?' to supply const`);
  }
  return options;
}

/** `action: 'store'`, the default: stores the value. */
export class StoreAction extends Action {
  constructor(options: ActionOptions) {
    super(checkTakesWords(options, 'store_true or store_const'));
  }

  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown, _optionString?: string): void {
    setValue(namespace, this.dest, values);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => known.occurrences([known.wordsFor(known.value)]));
  }
}

/** `action: 'store_const'`: a flag that stores `const`. */
export class StoreConstAction extends Action {
  constructor(options: ActionOptions) {
    super(checkOptions(options, CONST_KEYS));
    this.nargs = 0;
  }

  override call(_parser: ArgumentParser, namespace: Namespace, _values?: unknown, _optionString?: string): void {
    setValue(namespace, this.dest, this.const);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => known.occurrences([known.wordsForConst(known.value)]));
  }
}

/** `action: 'store_true'`: a flag that stores `true`, and is `false` otherwise. */
export class StoreTrueAction extends StoreConstAction {
  constructor(options: ActionOptions) {
    super(checkOptions(options, COMMON_KEYS));
    this.const = true;
    if (!('default' in options)) this.default = false;
  }
}

/** `action: 'store_false'`: a flag that stores `false`, and is `true` otherwise. */
export class StoreFalseAction extends StoreConstAction {
  constructor(options: ActionOptions) {
    super(checkOptions(options, COMMON_KEYS));
    this.const = false;
    if (!('default' in options)) this.default = true;
  }
}

declareKind(StoreAction, 'store');
declareKind(StoreConstAction, 'const');
// Each built-in class has its own `unparse`, so that patching one leaves the others alone.
for (const { prototype } of [StoreTrueAction, StoreFalseAction]) {
  Object.defineProperty(prototype, 'unparse', Object.getOwnPropertyDescriptor(StoreConstAction.prototype, 'unparse')!);
}
