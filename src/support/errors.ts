/** Throw it from a converter to choose the message that the user sees. */
export class ArgumentTypeError extends Error {
  constructor(message?: string) {
    super(message);
    this.name = 'ArgumentTypeError';
  }
}

/** No command line gives the requested values. */
export class UnparseError extends Error {
  /** The key of the namespace that cannot be expressed. */
  readonly dest: string;
  /** Why it cannot. */
  readonly reason: string;

  constructor(dest: string, reason: string) {
    super(`cannot unparse '${dest}': ${reason}`);
    this.name = 'UnparseError';
    this.dest = dest;
    this.reason = reason;
  }
}

/** @internal Where the error of `checkKeys` has the key. */
export const UNKNOWN_KEY = Symbol('unknownKey');

/** @internal Throws for a key that `owner` does not take, so that a misspelt option is never ignored. */
export function checkKeys(options: object, known: readonly string[], owner: string): void {
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && !known.includes(key))
      throw Object.defineProperty(new TypeError(`${owner}: unknown option '${key}'`), UNKNOWN_KEY, { value: key });
  }
}

/** @internal The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | undefined)?.message ?? thrown);
}
