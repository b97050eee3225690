// Shares plain words among positionals, by counting.
import type { Action } from '../model/actions/action';
import { fewestWords, mostWords, takesRest } from '../model/nargs';

/**
 * How many words of an unbroken run each positional from `first` on gets. As many positionals as possible are served,
 * and earlier ones take all that later ones can spare. The list ends at one that takes the rest of the line.
 */
export function shareWords(positionals: readonly Action[], first: number, available: number): number[] {
  const counts: number[] = [];
  let spare = available;
  for (let index = first; index < positionals.length; index++) {
    const { nargs } = positionals[index];
    const fewest = fewestWords(nargs);
    if (fewest > spare) break;
    spare -= fewest;
    counts.push(fewest);
    if (takesRest(nargs)) break;
  }
  for (let index = 0; index < counts.length && spare > 0; index++) {
    const more = Math.min(spare, mostWords(positionals[first + index].nargs) - counts[index]);
    counts[index] += more;
    spare -= more;
  }
  return counts;
}

/**
 * Where a positional that takes the rest of the line has to stop so that those after it are served: as many of them as
 * possible, from as late as possible, and not before `floor`. `isPlain` is undefined for `--`, which is skipped.
 */
export function endOfRest(
  followers: readonly Action[],
  floor: number,
  length: number,
  isPlain: (position: number) => boolean | undefined,
): number {
  for (let served = followers.length; served > 0; served--) {
    let start = length;
    let runLength = 0;
    for (let index = served - 1; index >= 0 && start >= floor; index--) {
      runLength += fewestWords(followers[index].nargs);
      if (index > 0 && !takesRest(followers[index - 1].nargs)) continue;
      for (let found = 0; found < runLength && --start >= floor;) {
        const plain = isPlain(start);
        if (plain !== undefined) found = plain ? found + 1 : 0;
      }
      runLength = 0;
    }
    if (start >= floor) return start;
  }
  return length;
}
