// The usual order of a parser's occurrences, which is that of its definition.
import { isCustom } from '../../model/traits';
import type { Scope } from '../route/route';
import { configsShutOut } from './outside';
import type { Plan, Planned } from './planned';

interface Ranked {
  readonly planned: Planned;
  readonly rank: number;
}

/** `byDest` and `custom` each keep their own order, and together take the places that their actions have. */
export function inUsualOrder(
  scope: Scope,
  custom: readonly Planned[],
  byDest: ReadonlyMap<string, readonly Planned[]>,
): Plan {
  const { level } = scope;
  const all: Ranked[] = [];
  const predecessors = new Map<Planned, Planned>();
  const add = (sequence: readonly Planned[], before: Ranked | undefined): void => {
    const places = sequence.map(({ action }) => Math.max(level.ranks.get(action)!, before?.rank ?? 0));
    if (places.some((place) => place !== places[0])) places.sort((one, other) => one - other);
    sequence.forEach((planned, index) => {
      const predecessor = index > 0 ? sequence[index - 1] : before?.planned;
      if (predecessor) predecessors.set(planned, predecessor);
      all.push({ planned, rank: places[index] });
    });
  };

  add(custom, undefined);
  const lastCustom = all.at(-1);
  for (const [dest, sequence] of byDest) {
    // What is said about a dest that custom actions use comes after them, so that they see what they saw.
    const isLate = lastCustom && (level.entry(dest).isUsedByCustom || level.dests.get(dest)!.actions.some(isCustom));
    if (sequence.length > 0) add(sequence, isLate ? lastCustom : undefined);
  }
  const isSorted = all.every(({ rank }, index) => index === 0 || all[index - 1].rank <= rank);
  if (!isSorted) all.sort((one, other) => one.rank - other.rank);
  return { occurrences: [...configsShutOut(scope), ...all.map(({ planned }) => planned)], predecessors };
}
