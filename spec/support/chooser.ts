import fc from 'fast-check';

/** Makes every choice from a stream of random numbers. */
export class Chooser {
  constructor(private seed: number) {}
  below = (limit: number) => ((this.seed = (this.seed * 48271) % (2 ** 31 - 1)) >>> 8) % limit;
  oneIn = (odds: number) => this.below(odds) === odds - 1;
  pick = (items: readonly any[]) => items[this.below(items.length)];
  some = (most: number, make: () => any) => Array.from({ length: this.below(most + 1) }, make);
}

/** Drawing the stream from one seed is many times quicker than an array from fast-check. */
export const choosers = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })).map((seed) => () => new Chooser(seed));
