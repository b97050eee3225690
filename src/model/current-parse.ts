// What actions need from the parse under way. They reach it here, since argparse's signatures cannot carry it.
import type { Action } from './actions/action';
import type { Definition } from './definition';

export interface CurrentParse {
  /** Set by an error, help or version, since an overridden `exit` may let the parse go on. */
  isAborted: boolean;
  /** By dest, the lists and maps that only this parse holds, which can grow in place. */
  ownValues: Map<string, unknown> | undefined;
  /** Says that the next parse by `command` is that of a subcommand. */
  enterCommand(name: string, command: Definition): void;
  /** Says that it has ended. Returns the dests that its values must leave alone. */
  leaveCommand(name: string, command: Definition, leftovers: readonly string[]): ReadonlySet<string> | undefined;
  /** Has the parse, once it has succeeded, print its line and exit in place of creating its files. */
  makeDryRun(flag: Action): void;
}

let current: CurrentParse | undefined;

export function currentParse(): CurrentParse | undefined {
  return current;
}

export function setCurrentParse(parse: CurrentParse | undefined): void {
  current = parse;
}

/** Notes that the parse under way, if any, must leave files alone. */
export function abortParse(): void {
  if (current) current.isAborted = true;
}
