import { OPTIONAL, SUPPRESS } from '../../support/constants';
import { setValue } from '../../support/properties';
import { isPlainObject } from '../../values/shape';
import { getsList } from '../delimiter';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import { takesRest } from '../nargs';
import type { ArgumentParser } from '../parser-types';
import { SETTINGS } from '../settings';
import { declareKind } from '../traits';
import { Action, invert, type Occurrence, type UnparseContext } from './action';
import { growable } from './append';
import type { ActionOptions } from './options';
import { checkTakesWords } from './store';

/** `action: 'map'`: gathers `KEY=VALUE` words into an object, on top of any default. `type` converts the values. */
export class MapAction extends Action {
  constructor(options: ActionOptions) {
    super({ metavar: 'KEY=VALUE', ...checkTakesWords(options, 'append_const') });
    this[SETTINGS].takesPairs = true;
    if (this.optionStrings.length === 0) throw new TypeError(`${labelOf(options)}: a map needs a flag`);
    if (this.nargs === OPTIONAL || takesRest(this.nargs)) {
      throw new TypeError(`${labelOf(options)}: the nargs of a map must be a number, '+' or '*'`);
    }
    if (this.default != null && this.default !== SUPPRESS && !isPlainObject(this.default)) {
      throw new TypeError(`${labelOf(options)}: the default of a map must be an object`);
    }
  }

  /** `values` is a key and its converted value, or with `nargs` a list of such pairs. */
  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown, _optionString?: string): void {
    const map = growable(this, namespace, (start = {}) => {
      if (isPlainObject(start)) return { ...start };
      throw new TypeError(`${labelOf(this)}: cannot add to '${this.dest}', which is not an object`);
    });
    for (const [key, value] of (getsList(this) ? values : [values]) as [string, unknown][]) {
      setValue(map, key, value);
    }
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => known.entries());
  }
}

declareKind(MapAction, 'map');
