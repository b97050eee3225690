// The state of one outermost parse.
import type { Action } from '../model/actions/action';
import { ArgumentError } from '../model/argument-error';
import { type CurrentParse, currentParse, setCurrentParse } from '../model/current-parse';
import type { Definition } from '../model/definition';
import type { ParseRecord } from '../record/record';
import type { Matched } from '../record/step';
import { messageOf } from '../support/errors';
import { lazy } from '../support/lazy';
import { holdFilesIn } from '../values/file-type';
import type { PendingFile } from '../values/open-file';
import type { Run } from './run';

const subcommand = lazy((): typeof import('./subcommand') => require('./subcommand'));
const opening = lazy((): typeof import('../values/open-file') => require('../values/open-file'));

export class Session implements CurrentParse {
  /** The innermost parser at work. */
  run: Run | undefined = undefined;
  /** The action whose words are being converted or stored. */
  action: Action | undefined = undefined;
  isAborted = false;
  /** Whether words that no parser knows are a mistake, as for `parseArgs` and unlike `parseKnownArgs`. */
  refusesLeftovers = false;
  /** Whether any parser that has run has an argument with a `role`. */
  hasRoles = false;
  /** An error in a parser's outside sources, which is that parser's to report even while a subcommand is at work. */
  fault: { error: unknown; definition: Definition } | undefined = undefined;
  /** For a dry run, the flag that has asked for it and the outermost parser. */
  dryRun: { flag: Action; root: Definition } | undefined = undefined;
  ownValues: Map<string, unknown> | undefined = undefined;
  /** The records of the parsers that have been started, also of one that has failed. */
  readonly records: ParseRecord[] = [];
  /** Adds the answers to `run`'s questions to a parser's line. */
  withAnswers: ((definition: Definition, line: Matched) => Matched) | undefined = undefined;
  private files: Map<PendingFile, Action | undefined> | undefined = undefined;

  enterCommand(name: string, command: Definition): void {
    if (this.run) subcommand().enterCommand(this.run, name, command);
  }

  leaveCommand(name: string, command: Definition, leftovers: readonly string[]): ReadonlySet<string> | undefined {
    return this.run && subcommand().leaveCommand(this.run, name, command, leftovers);
  }

  makeDryRun(flag: Action): void {
    for (let { run } = this; run; run = run.parent) this.dryRun = { flag, root: run.definition };
  }

  holdFile(file: PendingFile): void {
    (this.files ??= new Map()).set(file, this.action);
  }

  /** Creates and empties the held files. Throws an ArgumentError if one cannot be, with all of them as they were. */
  commitFiles(): void {
    const { files } = this;
    this.files = undefined;
    if (files === undefined) return;
    opening().commitFiles([...files.keys()], (file, error) => {
      throw new ArgumentError(files.get(file), messageOf(error));
    });
  }

  discardFiles(): void {
    if (this.files) for (const file of this.files.keys()) file.discard();
    this.files = undefined;
  }
}

export function currentSession(): Session | undefined {
  return currentParse() as Session | undefined;
}

/** Makes `session` the current one and returns the previous. */
export function switchSession(session: Session | undefined): Session | undefined {
  const previous = currentSession();
  setCurrentParse(session);
  holdFilesIn(session);
  return previous;
}
