import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { traitsOf } from '../model/traits';
import { getValue, hasValue, Namespace } from '../model/namespace';
import { type Ledger, ledgerOf } from '../record/ledger';
import { ownRecord, type ParseRecord, recordOf, resultToExplain } from '../record/record';
import { SUPPRESS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { lazy } from '../support/lazy';
import { quoted } from '../support/text/show';
import { restored, sameValue } from '../values/deep';
import { destsWithOtherWords } from './copies';
import type { InvocationOptions } from './options';

const loading = lazy((): typeof import('./route/commands-to-load') => require('./route/commands-to-load'));

/** What errors and comments call the parts of a line that have no dest, beside its leftovers. */
export const EVERYTHING = '(everything)';
const SUBCOMMAND = '(subcommand)';

const OPTION_KEYS = [
  ...['namespace', 'defaults', 'omit', 'lenient', 'strict', 'asParsed', 'changes', 'revealSecrets'],
  ...['pretty', 'indent', 'shell', 'prog', 'standalone'],
];

/** The values to express, and what is known about where they came from. */
export interface Request {
  readonly root: Definition;
  readonly namespace: Namespace;
  /** The namespace's own parse by this parser or, for a copy or a hand-built one, the parser's last. */
  readonly record: ParseRecord | undefined;
  /** That parse's ledger. */
  readonly ledger: Ledger | undefined;
  /** The parse that made the namespace, by any parser; undefined for a copy or a hand-built one. */
  readonly origin: ParseRecord | undefined;
  /** Whether a subcommand's parser was asked without a namespace, and has taken that of the whole parse. */
  readonly isPartOfResult: boolean;
  /** Whether defaults are spelt out. */
  readonly defaults: boolean;
  readonly isLenient: boolean;
  readonly isStrict: boolean;
  /** Whether the line is printed for a shell, without a `cd` to where it belongs. */
  readonly runsInAnyFolder: boolean;
  /** Whether the words are for a saved run or a config, which is no command line that a variable could add to. */
  readonly isStored: boolean;
  /** The dests that the caller's `changes` replace. */
  readonly changed: readonly string[];
  /** Under `asParsed: 'filled'`, the keys that the parse left absent and the program has set. */
  readonly filled: readonly string[];
  /** The dests that the parse was given, and that the program has deleted from its result. */
  readonly deleted: readonly string[];
  /** The dests for which a lenient call has gone back to the parsed value. `namespace` holds that. */
  readonly asTyped: readonly string[];
  /** The dests to leave out: those asked for, and those in `leftOut`. */
  readonly omitted: ReadonlySet<string>;
  /** The dests that a lenient call has given up on, in order. */
  readonly leftOut: readonly string[];
  /** Whether a key still holds what the recorded parse left there, so that its words may be used. */
  isUnchanged(key: string): boolean;
}

function checkOptions(options: InvocationOptions): void {
  checkKeys(options, OPTION_KEYS, 'unparsing (values go under namespace)');
  for (const key of ['namespace', 'changes'] as const) {
    if (options[key] !== undefined && (typeof options[key] !== 'object' || options[key] === null)) {
      throw new TypeError(`unparsing: ${key} must be an object of values`);
    }
  }
  if (options.omit !== undefined && !Array.isArray(options.omit))
    throw new TypeError('unparsing: omit must be an array of dests');
  if (typeof options.asParsed === 'string' && options.asParsed !== 'filled')
    throw new TypeError("unparsing: asParsed must be true, false or 'filled'");
  if (options.lenient && options.strict) throw new TypeError('unparsing: give lenient or strict, not both');
}

/** A misspelt name would silently print what was meant to be left out or replaced. */
function checkDests(option: string, names: readonly string[], root: Definition, namespace: object): void {
  const unknown = names.find((dest) => !hasValue(namespace, dest) && !argumentDests(root).has(dest));
  if (unknown !== undefined)
    throw new TypeError(`unparsing: ${option} names ${quoted(String(unknown))}, which is no dest`);
}

/** The keys that the parse left absent and the program has set, as for a drawn seed. A list that nothing gave may be `[]`. */
function filledKeys(origin: ParseRecord): string[] {
  const ledger = ledgerOf(origin);
  return Object.keys(origin.namespace).filter((key) => {
    const { left } = ledger.entry(key);
    const isAbsent = left == null || (sameValue(left, []) && !ledger.levels.some((level) => level.entry(key).writer));
    return isAbsent && !sameValue(left, getValue(origin.namespace, key));
  });
}

/** The `filled` keys are as they are now. */
function valuesAsParsed(origin: ParseRecord | undefined, filled: readonly string[]): Namespace {
  if (!origin) throw new TypeError('unparsing: asParsed needs the object that a parse returned, and not a copy');
  const parsed = Object.entries(origin.parsed).map(([key, value]): [string, unknown] => [key, restored(value)]);
  const now = filled.map((key): [string, unknown] => [key, getValue(origin.namespace, key)]);
  return new Namespace(Object.fromEntries([...parsed, ...now]));
}

function deletedDests({ levels }: Ledger, namespace: object): string[] {
  const given = levels.flatMap((level) => level.givenKeys.filter((key) => level.entry(key).isLeft));
  return [...new Set(given)].filter((dest) => !hasValue(namespace, dest));
}

/** Whether values have an argument that belongs to a parser above this one alone, as `{ ...args }` does in a handler. */
function hasValuesFromAbove({ allActions, parent }: Definition, values: object): boolean {
  const isTheirs = (action: Action): boolean =>
    !traitsOf(action).steersTo &&
    traitsOf(action).effect !== 'entersCommand' &&
    hasValue(values, action.dest) &&
    !allActions.some(({ dest }) => dest === action.dest);
  for (let above = parent; above; above = above.parent) if (above.actions.some(isTheirs)) return true;
  return false;
}

/** Of a subcommand's parser, the outermost record of the parse that the values are from, or that a copy is read against. */
function wholeParse(definition: Definition, given: object | undefined): ParseRecord | undefined {
  const isCopy = given !== undefined && !recordOf(given) && hasValuesFromAbove(definition, given);
  const origin = given && !isCopy ? recordOf(given) : definition.lastRecord;
  let whole = origin && ownRecord(definition, origin)?.above;
  while (whole?.above) whole = whole.above;
  return given && !isCopy && whole?.namespace !== given ? undefined : whole;
}

export function withChanges(values: object, changes: object): Namespace {
  const changed = new Namespace();
  // A class that was parsed into may have its values in accessors.
  if (!(values instanceof Namespace)) Object.setPrototypeOf(changed, values);
  for (const [key, value] of [...Object.entries(values), ...Object.entries(changes)]) {
    Object.defineProperty(changed, key, { value, writable: true, enumerable: true, configurable: true });
  }
  return changed;
}

/** With `knowsCommands`, the caller has loaded the commands that the values are for. */
export function requestOf(root: Definition, options: InvocationOptions, knowsCommands = false): Request {
  checkOptions(options);
  const { omit = [], changes, asParsed } = options;
  const changed = Object.keys(changes ?? {});
  // The program holds the result of the whole parse, which has the global options, and not the subcommand's part of it.
  const given = options.namespace ?? wholeParse(root, undefined)?.namespace;
  const result = resultToExplain(root, given);
  const origin = given ? recordOf(result) : root.lastRecord;
  const record = given && origin ? ownRecord(root, origin) : root.lastRecord;
  const filled = origin && asParsed === 'filled' ? filledKeys(origin).filter((key) => !changed.includes(key)) : [];
  const values = asParsed ? valuesAsParsed(origin, filled) : result;
  if (!knowsCommands && (root.hasLoaders || !root.isLoaded)) {
    const isOfRecord = origin ?? Object.keys(values).every((key) => record && Object.hasOwn(record.parsed, key));
    loading().loadCommandsFor(root, { ...values, ...changes }, isOfRecord ? record : undefined);
  }
  checkDests('omit', omit, root, values);
  checkDests('changes', changed, root, values);
  const namespace = (changes ? withChanges(values, changes) : values) as Namespace;

  const uncertain = origin || !record ? undefined : destsWithOtherWords(record, namespace);
  const ledger = ledgerOf(record);
  const known = new Map<string, boolean>();
  const compare = (key: string): boolean => {
    if (!ledger || uncertain?.has(key)) return false;
    const { isLeft, left } = ledger.entry(key);
    return isLeft === Object.hasOwn(namespace, key) && (!isLeft || sameValue(left, getValue(namespace, key)));
  };
  return {
    root,
    namespace,
    record,
    ledger,
    origin,
    isPartOfResult: given !== options.namespace,
    defaults: options.defaults ?? true,
    isLenient: options.lenient === true,
    isStrict: options.strict === true,
    runsInAnyFolder: false,
    isStored: false,
    changed,
    filled,
    deleted: origin && ledger ? deletedDests(ledger, namespace) : [],
    asTyped: [],
    omitted: new Set(omit),
    leftOut: [],
    isUnchanged: (key) => known.get(key) ?? known.set(key, compare(key)).get(key)!,
  };
}

/** The same from the program's own parser down, if `definition` is that of a subcommand which ran under it. */
export function programRequestOf(definition: Definition, options: InvocationOptions): Request {
  checkOptions(options);
  const whole = wholeParse(definition, options.namespace);
  return whole
    ? requestOf(whole.definition, { ...options, namespace: options.namespace ?? whole.namespace })
    : requestOf(definition, options);
}

/** All arguments of a parser and its subcommands. */
export function argumentsOf(root: Definition): Action[] {
  return [...definitionTree(root)].flatMap(({ allActions }) => allActions);
}

export function argumentDests(root: Definition): Set<string> {
  return new Set(argumentsOf(root).map(({ dest }) => dest));
}

/** The name under which an action can be left out. */
export function destOf(action: Action): string {
  return action.dest === SUPPRESS ? SUBCOMMAND : action.dest;
}
