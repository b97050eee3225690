const MIN_SIMILARITY = 0.6;
/** Comparing is cubic at worst, and nothing this long is a slip of the finger. */
const MAX_LENGTH = 200;

/** The characters that two texts share, by Ratcliff and Obershelp: their longest common piece, then each side of it. */
function sharedLength(left: readonly string[], right: readonly string[]): number {
  let best = { length: 0, leftEnd: 0, rightEnd: 0 };
  let previous: number[] = [];
  for (let leftEnd = 1; leftEnd <= left.length; leftEnd++) {
    const lengths: number[] = [];
    for (let rightEnd = 1; rightEnd <= right.length; rightEnd++) {
      const length = left[leftEnd - 1] === right[rightEnd - 1] ? (previous[rightEnd - 1] ?? 0) + 1 : 0;
      lengths[rightEnd] = length;
      if (length > best.length) best = { length, leftEnd, rightEnd };
    }
    previous = lengths;
  }
  const { length, leftEnd, rightEnd } = best;
  if (length === 0) return 0;
  const before = sharedLength(left.slice(0, leftEnd - length), right.slice(0, rightEnd - length));
  return before + length + sharedLength(left.slice(leftEnd), right.slice(rightEnd));
}

/** The candidate that a word is most likely a misspelling of, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  let best: string | undefined;
  let bestScore = MIN_SIMILARITY;
  const typed = [...word];
  for (const candidate of candidates) {
    const meant = [...candidate];
    const total = meant.length + typed.length;
    if ((2 * Math.min(meant.length, typed.length)) / total < bestScore) continue;
    const score = (2 * sharedLength(meant, typed)) / total;
    if (score > bestScore || (score === bestScore && candidate > (best ?? ''))) [best, bestScore] = [candidate, score];
  }
  return best;
}
