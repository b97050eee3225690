import { startsWithDigit } from '../support/text/digits';
import type { Action } from './actions/action';
import { SETTINGS } from './settings';

/** A flag and the action that it stands for. */
export interface Flag {
  readonly action: Action;
  readonly optionString: string;
}

/** Whether a word starts as a negative number does. */
export function looksNegative(word: string): boolean {
  if (word[0] !== '-') return false;
  const at = word[1] === '.' ? 2 : 1;
  const code = word.charCodeAt(at);
  return code > 127 ? startsWithDigit(word.slice(at)) : code >= 48 && code <= 57;
}

/** A parser's flags, for look-up by full name and by abbreviation. */
export class FlagTable {
  /** In definition order. */
  readonly byName = new Map<string, Flag>();
  /** With a flag such as `-1`, no negative number is taken for a value. */
  hasNegativeNumber = false;
  private sorted: string[] | undefined;

  add(optionString: string, action: Action): void {
    this.byName.set(optionString, { action, optionString });
    this.hasNegativeNumber ||= looksNegative(optionString);
    this.sorted = undefined;
  }

  delete(optionString: string): void {
    this.byName.delete(optionString);
    this.sorted = undefined;
  }

  /**
   * Up to two flags that start with `prefix`, but for `rival`: enough to tell none, one and several apart. The `-nofoo`
   * that a switch `-foo` has made counts only if it is alone, so that `-n` still stands for a program's `-name`.
   */
  startingWith(prefix: string, rival: Flag | undefined): Flag[] {
    const sorted = (this.sorted ??= [...this.byName.keys()].sort());
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < prefix) low = middle + 1;
      else high = middle;
    }
    const [found, negations]: Flag[][] = [[], []];
    for (let at = low; found.length < 2 && sorted[at]?.startsWith(prefix); at++) {
      const flag = this.byName.get(sorted[at])!;
      if (flag !== rival) (flag.action[SETTINGS].negations?.includes(sorted[at]) ? negations : found).push(flag);
    }
    return found.length > 0 || rival ? found : negations;
  }
}
