import type { SavedRun } from '../../record/saved-run';
import type { OutsideSource } from '../../record/step';
import type { MovedPaths } from '../roles/moved-paths';
import type { Part } from './merge';
import type { Problem } from './saved-words';

/** What the runs of one replay share. */
export interface Replay {
  readonly saved: SavedRun;
  readonly source: OutsideSource;
  readonly parts: readonly Part[];
  /** How the saved paths were changed for this copy of the project. */
  readonly moved: MovedPaths;
  /** What has gone wrong so far. */
  readonly problems: Problem[];
  /** What the user should know, even if the replay succeeds. */
  readonly warnings: string[];
}
