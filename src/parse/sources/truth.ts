// The words for on and off, in a variable, a config file or `--watch=false`.

const TRUTH = new Map([
  ...['1', 'true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['0', 'false', 'no', 'off'].map((word) => [word, false] as const),
]);

/** Undefined for any other word. */
export function truthIn(word: string): boolean | undefined {
  return TRUTH.get(word.trim().toLowerCase());
}

/** A whole number, or 1 or 0 for a word for on or off. NaN for any other word. */
export function timesIn(word: string): number {
  return Number(/^\d+$/.test(word.trim()) ? word : truthIn(word));
}
