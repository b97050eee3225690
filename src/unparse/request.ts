import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { getValue, hasValue, type Namespace } from '../model/namespace';
import { type ParseRecord, recordFor } from '../model/record';
import { SUPPRESS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { quoted } from '../support/text/show';
import { sameValue } from '../values/deep';
import type { InvocationOptions } from './options';

/** What errors and comments call the parts of a line that have no dest. */
export const LEFTOVERS = '(leftovers)';
export const EVERYTHING = '(everything)';
const SUBCOMMAND = '(subcommand)';

const OPTION_KEYS = [
  'namespace',
  'defaults',
  'omit',
  'lenient',
  'pretty',
  'indent',
  'shell',
  'prog',
  'revealSecrets',
  'standalone',
];

/** The values to express, and what is known about where they came from. */
export interface Request {
  readonly root: Definition;
  readonly namespace: Namespace;
  /** The namespace's own parse or, for a copy or a hand-built one, the parser's last. */
  readonly record: ParseRecord | undefined;
  /** Whether defaults are spelt out. */
  readonly defaults: boolean;
  readonly isLenient: boolean;
  /** The dests to leave out: those asked for, and those in `leftOut`. */
  readonly omitted: ReadonlySet<string>;
  /** The dests that a lenient call has given up on, in order. */
  readonly leftOut: readonly string[];
  /** Whether a key still holds what the parse left there. */
  isUnchanged(key: string): boolean;
}

export function requestOf(root: Definition, options: InvocationOptions): Request {
  checkKeys(options, OPTION_KEYS, 'unparsing (values go under namespace)');
  const { namespace: given, omit = [], defaults, lenient } = options;
  if (given !== undefined && (typeof given !== 'object' || given === null)) {
    throw new TypeError('unparsing: namespace must be an object of values');
  }
  const record = recordFor(root, given);
  if (!given && !record) throw new Error('nothing has been parsed yet: parse first, or give a namespace');
  const namespace = (given ?? record!.namespace) as Namespace;
  if (!Array.isArray(omit)) throw new TypeError('unparsing: omit must be an array of dests');
  // A misspelt name would silently print what was meant to be left out.
  const unknown = omit.find((dest: string) => !hasValue(namespace, dest) && !argumentDests(root).has(dest));
  if (unknown !== undefined) throw new TypeError(`unparsing: omit names ${quoted(String(unknown))}, which is no dest`);
  const isUnchanged = (key: string): boolean => {
    if (record === undefined || Object.hasOwn(record.parsed, key) !== Object.hasOwn(namespace, key)) return false;
    return !Object.hasOwn(namespace, key) || sameValue(record.parsed[key], getValue(namespace, key));
  };
  return {
    root,
    namespace,
    record,
    defaults: defaults ?? true,
    isLenient: lenient === true,
    omitted: new Set(omit),
    leftOut: [],
    isUnchanged,
  };
}

/** The dests of all arguments of a parser and its subcommands. */
export function argumentDests(root: Definition): Set<string> {
  return new Set([...definitionTree(root)].flatMap(({ actions }) => actions.map(({ dest }) => dest)));
}

/** The name under which an action can be left out. */
export function destOf(action: Action): string {
  return action.dest === SUPPRESS ? SUBCOMMAND : action.dest;
}
