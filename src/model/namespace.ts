import { MASK } from '../support/constants';
import { host } from '../support/host';
import { setValue } from '../support/properties';
import { inspected } from '../support/text/show';
import { recordOf, secretKeys } from './record';

/** @internal Any object that a parse can fill. */
export type Values = Record<string, unknown>;

/** Each value is inspected by itself, so Node would not notice a cycle through a namespace. */
const beingShown = new Set<object>();

/** The result of a parse: one own property for each dest, and nothing else. */
export class Namespace {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- statement-style results are loosely typed
  [dest: string]: any;

  constructor(values?: object) {
    if (values) for (const [dest, value] of Object.entries(values)) setValue(this, dest, value);
  }

  /** `Namespace(jobs=4, name='x')`, with secrets masked. */
  toString(): string {
    return describe(this, inspected);
  }

  /** @internal Keeps template strings working when a dest is called `toString`. */
  [Symbol.toPrimitive](): string {
    return describe(this, inspected);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](depth: number | null, options: object): string {
    if (beingShown.has(this) || (depth !== null && depth < 0)) return '[Namespace]';
    const nested = { ...options, depth: depth === null ? null : depth - 1, breakLength: Infinity, compact: true };
    beingShown.add(this);
    try {
      return describe(this, (value) => host.util().inspect(value, nested));
    } finally {
      beingShown.delete(this);
    }
  }
}

function describe(namespace: Values, show: (value: unknown) => string): string {
  const secrets = secretKeys(recordOf(namespace));
  const fields = Object.entries(namespace).map(([dest, value]) => {
    const name = /^[\w$]+$/.test(dest) ? dest : inspected(dest);
    return `${name}=${show(secrets.has(dest) && value != null ? MASK : value)}`;
  });
  return `Namespace(${fields.join(', ')})`;
}

/** @internal An inherited value counts, but not what every object inherits, such as `constructor`. */
export function hasValue(namespace: object, dest: string): boolean {
  return Object.hasOwn(namespace, dest) || (dest in namespace && !(dest in Namespace.prototype));
}

/** @internal */
export function getValue(namespace: object, dest: string): unknown {
  return hasValue(namespace, dest) ? (namespace as Values)[dest] : undefined;
}
