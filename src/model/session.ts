// The state of one outermost parse. Actions and converters reach it here, since argparse's signatures cannot carry it.
import { messageOf } from '../support/errors';
import { lazy } from '../support/lazy';
import { holdFilesIn } from '../values/file-type';
import type { PendingFile } from '../values/open-file';
import type { Action } from './actions/action';
import { ArgumentError } from './argument-error';
import type { Definition } from './definition';
import type { ParseRecord } from './record';

const opening = lazy((): typeof import('../values/open-file') => require('../values/open-file'));

/** One parser's part in the parse under way, as far as actions need it. */
export interface RunningParser {
  readonly definition: Definition;
  readonly record: ParseRecord;
  /** The parser whose subcommand this is. */
  readonly parent: RunningParser | undefined;
  /** The subcommand that is about to run or has run. */
  entering: Definition | undefined;
  /** What the subcommand left over. */
  subcommandLeftovers: readonly string[];
  warnDeprecated(what: string): void;
}

let current: Session | undefined;

export class Session {
  /** The innermost parser at work. */
  run: RunningParser | undefined = undefined;
  /** The action whose words are being converted or stored. */
  action: Action | undefined = undefined;
  /** Set by an error, help or version, since an overridden `exit` may let the parse go on. */
  isAborted = false;
  /** An error in a parser's outside sources, which is that parser's to report even while a subcommand is at work. */
  fault: { error: unknown; definition: Definition } | undefined = undefined;
  /** For a dry run: what to do in place of committing the files. */
  insteadOfCommit: (() => void) | undefined = undefined;
  /** By dest, the lists and maps that only this parse holds, which can grow in place. */
  ownValues: Map<string, unknown> | undefined = undefined;
  private files: Map<PendingFile, Action | undefined> | undefined = undefined;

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
  return current;
}

/** Makes `session` the current one and returns the previous. */
export function switchSession(session: Session | undefined): Session | undefined {
  const previous = current;
  current = session;
  holdFilesIn(session);
  return previous;
}

/** Notes that the parse under way, if any, must leave files alone. */
export function abortSession(): void {
  if (current) current.isAborted = true;
}
