// An argument's `requires` and `conflicts` as a reader knows them: by the arguments, not by their dests.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { mainFlagOf } from '../model/naming';
import { argumentsInReach } from '../model/references';
import { SETTINGS } from '../model/settings';
import { writtenDest } from '../model/written-dest';
import { SUPPRESS } from '../support/constants';
import type { Layout } from './layout';
import { homeIn } from './sections';

/** Hidden arguments are left out. */
export interface Relations {
  /** For each thing that it needs, the names of the arguments that give it. */
  readonly requires: readonly (readonly string[])[];
  /** The names of the arguments that it rules out. */
  readonly conflicts: readonly string[];
}

export function relationsOf(layout: Layout, action: Action): Relations {
  const home = homeIn(layout, action);
  const inReach = (layout.inReach ??= new Map<Definition, ReadonlyMap<string, readonly Action[]>>());
  const namesOf = (dest: string): string[] => {
    if (home && !inReach.has(home)) inReach.set(home, argumentsInReach(home));
    const visible =
      inReach
        .get(home!)
        ?.get(dest)
        ?.filter(({ help }) => help !== SUPPRESS) ?? [];
    return visible.map((one) => mainFlagOf(one) ?? writtenDest(one));
  };
  const { requires = [], conflicts = [] } = action[SETTINGS];
  return { requires: requires.map(namesOf).filter((ways) => ways.length > 0), conflicts: conflicts.flatMap(namesOf) };
}
