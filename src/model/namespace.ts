import { setValue } from '../support/properties';
import { inspected } from '../support/text/show';
import { inspector } from './inspector';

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
    return inspector().describeNamespace(this, inspected);
  }

  /** @internal Keeps template strings working when a dest is called `toString`. */
  [Symbol.toPrimitive](): string {
    return inspector().describeNamespace(this, inspected);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](depth: number | null, options: object): string {
    if (beingShown.has(this) || (depth !== null && depth < 0)) return '[Namespace]';
    const nested = { ...options, depth: depth === null ? null : depth - 1, breakLength: Infinity, compact: true };
    beingShown.add(this);
    try {
      return inspector().describeNamespace(this, (value) => inspected(value, nested));
    } finally {
      beingShown.delete(this);
    }
  }
}

export { getValue, hasValue } from './values';
