import { checkKeys } from '../support/errors';
import { type Definition, definitionTree } from '../model/definition';
import { getValue, hasValue, type Namespace } from '../model/namespace';
import { type ParseRecord, recordFor, secretKeys } from '../model/record';
import { quoted } from '../support/text/show';
import { sameValue } from '../values/deep';
import type { Level } from './level';
import type { InvocationOptions } from './options';

/** What errors and comments call the parts of a line that have no dest. */
export const LEFTOVERS = '(leftovers)';
export const SUBCOMMAND = '(subcommand)';

const OPTION_KEYS = ['namespace', 'defaults', 'omit', 'lenient', 'pretty', 'indent', 'shell', 'prog', 'revealSecrets'];

/** The values to express, and what is known about where they came from. */
export class Request {
  readonly namespace: Namespace;
  /** The namespace's own parse or, for a copy or a hand-built one, the parser's last. */
  readonly record: ParseRecord | undefined;
  /** The dests to leave out: those asked for, and those that a lenient call has given up on. */
  readonly omitted: Set<string>;
  /** Those that it has given up on, in order. */
  readonly leftOut: string[] = [];
  defaults: boolean;
  /** Set for the last resort, in which every parser's words keep their typed order. */
  keepsTypedOrder = false;
  /** Whether the line has the subcommands that were typed. */
  followsRecord = false;
  private parsers: Definition[] = [];
  private secrets: Set<string> | undefined = undefined;

  constructor(
    readonly root: Definition,
    options: InvocationOptions,
  ) {
    checkKeys(options, OPTION_KEYS, 'unparsing (values go under namespace)');
    const { namespace, omit = [] } = options;
    if (namespace !== undefined && (typeof namespace !== 'object' || namespace === null)) {
      throw new TypeError('unparsing: namespace must be an object of values');
    }
    this.record = recordFor(root, namespace);
    if (!namespace && !this.record) throw new Error('nothing has been parsed yet: parse first, or give a namespace');
    this.namespace = (namespace ?? this.record!.namespace) as Namespace;
    this.defaults = options.defaults ?? true;
    if (!Array.isArray(omit)) throw new TypeError('unparsing: omit must be an array of dests');
    this.omitted = new Set(omit);
    // A misspelt name would silently print what was meant to be left out.
    const unknown = omit.find((dest: string) => !hasValue(this.namespace, dest) && !argumentDests(root).has(dest));
    if (unknown !== undefined)
      throw new TypeError(`unparsing: omit names ${quoted(String(unknown))}, which is no dest`);
  }

  /** Notes the route that is about to be tried. */
  follow(route: readonly Level[]): void {
    this.followsRecord = route.every(({ record, command }) => record && record.subcommand?.name === command);
    this.parsers = route.map(({ definition }) => definition);
    this.secrets = undefined;
  }

  /** Whether a key holds a secret, in the recorded parse or in a parser on the route that is being tried. */
  isSecret(key: string): boolean {
    return (this.secrets ??= secretKeys(this.record, this.parsers)).has(key);
  }

  /** Whether a key still holds what the parse left there. */
  isUnchanged(key: string): boolean {
    const { record, namespace } = this;
    if (record === undefined || Object.hasOwn(record.parsed, key) !== Object.hasOwn(namespace, key)) return false;
    return !Object.hasOwn(namespace, key) || sameValue(record.parsed[key], getValue(namespace, key));
  }
}

/** The dests of all arguments of a parser and its subcommands. */
export function argumentDests(root: Definition): Set<string> {
  return new Set([...definitionTree(root)].flatMap(({ actions }) => actions.map(({ dest }) => dest)));
}
