import fc from 'fast-check';

/** Makes every choice from a stream of numbers, and notes it. The choice 0 is always the plainest. */
export class Chooser {
  readonly made: number[] = [];
  constructor(private readonly next: () => number) {}
  below = (limit: number): number => this.made[this.made.push(this.next() % limit) - 1];
  oneIn = (odds: number) => this.below(odds) === odds - 1;
  pick = (items: readonly any[]) => items[this.below(items.length)];
  some = (most: number, make: () => any) => Array.from({ length: this.below(most + 1) }, make);
}

/** Drawing the stream from one seed is many times quicker than an array from fast-check. */
export const choosers = fc
  .noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))
  .map((seed) => () => new Chooser(() => (seed = (seed * 48271) % (2 ** 31 - 1)) >>> 8));

/** Makes these choices again, and the plainest ones after them. */
export function replaying(choices: number[]): Chooser {
  let at = 0;
  return new Chooser(() => choices[at++] ?? 0);
}
