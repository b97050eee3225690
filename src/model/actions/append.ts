import { setValue } from '../../support/properties';
import { currentParse } from '../current-parse';
import { getsList } from '../delimiter';
import { getValue, type Namespace } from '../namespace';
import { labelOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { declareKind, takesPairs } from '../traits';
import { type Inversion, Refusal, type Words } from '../unparser';
import { Action, checkOptions, invert, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';
import { checkTakesWords, CONST_KEYS } from './store';

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';
}

/** @internal The action's list or object, safe to add to. It is copied once in a parse: each time would be quadratic. */
export function growable<Value>(action: Action, namespace: Namespace, copy: (start: unknown) => Value): Value {
  const { dest } = action;
  const parse = currentParse();
  let value: unknown = getValue(namespace, dest) ?? undefined;
  const isOwn = value !== undefined && value === parse?.ownValues?.get(dest);
  // A map and a list that share a dest must not add to each other's.
  if (!isOwn || Array.isArray(value) === takesPairs(action)) setValue(namespace, dest, (value = copy(value)));
  if (parse) (parse.ownValues ??= new Map()).set(dest, value);
  return value as Value;
}

function growableList(action: Action, namespace: Namespace): unknown[] {
  return growable(action, namespace, (start = []) => {
    if (typeof start !== 'string' && isIterable(start)) return [...start];
    throw new TypeError(`${labelOf(action)}: cannot add to '${action.dest}', which is not a list`);
  });
}

function oneForEachItem(known: Inversion, wordsFor: (item: unknown) => Words): Occurrence[] | Refusal {
  const items = known.addedItems();
  return items instanceof Refusal ? items : known.occurrences(items.map(wordsFor));
}

/** `action: 'append'`: adds each occurrence's value to a list, after any default. */
export class AppendAction extends Action {
  constructor(options: ActionOptions) {
    super(checkTakesWords(options, 'append_const'));
  }

  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown, _optionString?: string): void {
    growableList(this, namespace).push(values);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => oneForEachItem(known, (item) => known.wordsFor(item)));
  }
}

/** `action: 'append_const'`: a flag that adds `const` to a list. */
export class AppendConstAction extends Action {
  constructor(options: ActionOptions) {
    super(checkOptions(options, [...CONST_KEYS, 'merge']));
    this.nargs = 0;
  }

  override call(_parser: ArgumentParser, namespace: Namespace, _values?: unknown, _optionString?: string): void {
    growableList(this, namespace).push(this.const);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => oneForEachItem(known, (item) => known.wordsForConst(item)));
  }
}

/** `action: 'extend'`: adds each of an occurrence's values to one flat list, after any default. */
export class ExtendAction extends Action {
  constructor(options: ActionOptions) {
    super(checkTakesWords(options, 'append_const'));
  }

  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown, _optionString?: string): void {
    if (!isIterable(values)) throw new TypeError(`${labelOf(this)}: extend needs nargs, or a type that gives a list`);
    const list = growableList(this, namespace);
    for (const value of values) list.push(value);
  }

  override unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return invert(this, namespace, context, (known) => {
      const { nargs } = this;
      const items = known.addedItems();
      if (items instanceof Refusal) return items;
      if (!getsList(this)) return known.occurrences([known.wordsForSpread(items)]);
      if (typeof nargs !== 'number') return known.occurrences([known.wordsFor(items)]);
      const starts = Array.from({ length: Math.ceil(items.length / nargs) }, (_, index) => index * nargs);
      return known.occurrences(starts.map((start) => known.wordsFor(items.slice(start, start + nargs))));
    });
  }
}

declareKind(AppendAction, 'append');
declareKind(AppendConstAction, 'append_const');
declareKind(ExtendAction, 'extend');
