import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { getValue, hasValue, Namespace } from '../model/namespace';
import { type Ledger, ledgerOf } from '../record/ledger';
import { ownRecord, type ParseRecord, recordOf, resultToExplain } from '../record/record';
import { SUPPRESS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { quoted } from '../support/text/show';
import { restored, sameValue } from '../values/deep';
import { destsWithOtherWords } from './copies';
import type { InvocationOptions } from './options';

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
  /** Whether defaults are spelt out. */
  readonly defaults: boolean;
  readonly isLenient: boolean;
  readonly isStrict: boolean;
  /** Whether the line is printed for a shell, without a `cd` to where it belongs. */
  readonly runsInAnyFolder: boolean;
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
  if (options.lenient && options.strict) throw new TypeError('unparsing: give lenient or strict, not both');
}

/** A misspelt name would silently print what was meant to be left out or replaced. */
function checkDests(option: string, names: readonly string[], root: Definition, namespace: object): void {
  const unknown = names.find((dest) => !hasValue(namespace, dest) && !argumentDests(root).has(dest));
  if (unknown !== undefined)
    throw new TypeError(`unparsing: ${option} names ${quoted(String(unknown))}, which is no dest`);
}

function valuesAsParsed(origin: ParseRecord | undefined): Namespace {
  if (!origin) throw new TypeError('unparsing: asParsed needs the object that a parse returned, and not a copy');
  return new Namespace(Object.fromEntries(Object.entries(origin.parsed).map(([key, value]) => [key, restored(value)])));
}

function withChanges(values: object, changes: object): Namespace {
  const changed = new Namespace();
  // A class that was parsed into may have its values in accessors.
  if (!(values instanceof Namespace)) Object.setPrototypeOf(changed, values);
  for (const [key, value] of [...Object.entries(values), ...Object.entries(changes)]) {
    Object.defineProperty(changed, key, { value, writable: true, enumerable: true, configurable: true });
  }
  return changed;
}

export function requestOf(root: Definition, options: InvocationOptions): Request {
  checkOptions(options);
  const { omit = [], changes } = options;
  const result = resultToExplain(root, options.namespace);
  const origin = options.namespace ? recordOf(result) : root.lastRecord;
  const record = options.namespace && origin ? ownRecord(root, origin) : root.lastRecord;
  const values = options.asParsed ? valuesAsParsed(origin) : result;
  checkDests('omit', omit, root, values);
  checkDests('changes', Object.keys(changes ?? {}), root, values);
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
    defaults: options.defaults ?? true,
    isLenient: options.lenient === true,
    isStrict: options.strict === true,
    runsInAnyFolder: false,
    omitted: new Set(omit),
    leftOut: [],
    isUnchanged: (key) => known.get(key) ?? known.set(key, compare(key)).get(key)!,
  };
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
