// Keeps a line within the rules of exclusive groups.
import type { Action } from '../../model/actions/action';
import type { MutuallyExclusiveGroup } from '../../model/parser-types';
import { Refusal } from '../../model/unparser';
import type { Planned } from './planned';

/** The member that the line has given of each group so far. */
export class Exclusions {
  readonly chosen = new Map<MutuallyExclusiveGroup | undefined, Action>();

  constructor(private readonly groupOf: ReadonlyMap<Action, MutuallyExclusiveGroup>) {}

  /** The chosen member of the action's group, which may be the action itself. */
  chosenFor(action: Action): Action | undefined {
    return this.chosen.size === 0 ? undefined : this.chosen.get(this.groupOf.get(action));
  }

  /** Whether using an action commits no group to it. */
  isFree(action: Action): boolean {
    return !this.groupOf.has(action) || this.chosenFor(action) === action;
  }

  /** Commits the groups to these occurrences. Refuses if one has another member already. */
  claim(occurrences: readonly Planned[]): Refusal | undefined {
    if (this.groupOf.size === 0) return undefined;
    for (const { action, isGiven, isOff } of occurrences) {
      if (!isGiven || isOff || !this.groupOf.has(action)) continue;
      const rival = this.chosenFor(action) ?? action;
      if (rival !== action) return Refusal.ofRivals(action.dest, rival);
      this.chosen.set(this.groupOf.get(action), action);
    }
    return undefined;
  }

  /** As many of the actions as can be given together. */
  onePerGroup(actions: readonly Action[]): Iterable<Action> {
    return new Map(actions.toReversed().map((action) => [this.groupOf.get(action), action])).values();
  }
}
