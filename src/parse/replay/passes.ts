// A program may parse what it knows, add arguments by what it got, and parse again. Its saved run says so, since a replay
// must otherwise take a saved flag that the parser does not know for one that has been removed.
import { definitionTree } from '../../model/definition';
import type { ParseRecord } from '../../record/record';

/** The first pass of the latest parse by a parser with a replay flag, and how many arguments it knew. */
let first: { record: ParseRecord; size: number } | undefined;
const later = new WeakSet<ParseRecord>();

/** Passes share their parser, their result or their words. */
function belongTogether(one: ParseRecord, other: ParseRecord): boolean {
  const hasSameWords =
    one.words.length === other.words.length && one.words.every((word, index) => word === other.words[index]);
  return one.definition === other.definition || one.namespace === other.namespace || hasSameWords;
}

/** `typed` has the words as they were typed, and `record` is the one that the parse keeps. */
export function notePass(typed: ParseRecord, record: ParseRecord, refusesLeftovers: boolean): void {
  if (!first && refusesLeftovers) return;
  const size = [...definitionTree(typed.definition)].reduce((sum, { actions }) => sum + actions.length, 0);
  if (first && first.size < size && belongTogether(first.record, typed)) later.add(record);
  else first = refusesLeftovers ? undefined : { record: typed, size };
}

export function followsEarlierPass(record: ParseRecord): boolean {
  return later.has(record);
}
