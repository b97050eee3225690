import type { Action } from './actions/action';
import { SETTINGS } from './settings';

/** The dest as users are shown it, which `destCase` does not change. */
export function writtenDest({ dest, [SETTINGS]: { definition } }: Action): string {
  return definition?.writtenDests?.get(dest) ?? dest;
}
