// An argument's `requires` and `conflicts` as a reader knows them: by the arguments, not by their dests.
import type { Action } from '../model/actions/action';
import { mainFlagOf } from '../model/naming';
import { argumentsInReach } from '../model/references';
import { SETTINGS } from '../model/settings';
import { writtenDest } from '../model/written-dest';
import { SUPPRESS } from '../support/constants';
import type { Layout } from './layout';

/** Hidden arguments are left out. */
export interface Relations {
  /** For each thing that it needs, the names of the arguments that give it. */
  readonly requires: readonly (readonly string[])[];
  /** The names of the arguments that it rules out. */
  readonly conflicts: readonly string[];
}

function namesOfDests(layout: Layout, dests: readonly string[] = []): string[][] {
  return dests
    .map((dest) => (layout.inReach ??= layout.definition && argumentsInReach(layout.definition))?.get(dest) ?? [])
    .map((actions) => actions.filter(({ help }) => help !== SUPPRESS).map((one) => mainFlagOf(one) ?? writtenDest(one)))
    .filter((names) => names.length > 0);
}

export function relationsOf(layout: Layout, { [SETTINGS]: { requires, conflicts } }: Action): Relations {
  return { requires: namesOfDests(layout, requires), conflicts: namesOfDests(layout, conflicts).flat() };
}
