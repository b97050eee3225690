// Tells the user how a replay differs from the saved run.
import { ArgumentError, HINT } from '../../model/argument-error';
import { WARN } from '../../model/definition';
import { traitsOf } from '../../model/traits';
import type { ParseRecord } from '../../record/record';
import { versionOf } from '../../record/saved-run';
import { type Redactor, redactorOf } from '../../secrets';
import { SUPPRESS } from '../../support/constants';
import { quoted, visible } from '../../support/text/show';
import { compare } from './compare';
import type { Replay } from './state';
import type { Problem } from './saved-words';

const MAX_LINE_LENGTH = 600;

/** Much of a line's text comes from the file. */
function shown(line: string): string {
  return visible(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line);
}

function circumstances({ saved, parts }: Replay, { definition, cwd }: ParseRecord, redactor: Redactor): string[] {
  const version = versionOf(definition);
  const isElsewhere = saved.cwd !== cwd && saved.cwd !== redactor.text(cwd ?? '');
  const isOtherVersion = version !== undefined && (saved.version ?? version) !== version;
  const hasConfig = parts.some(({ typed }) => typed.some(({ action }) => traitsOf(action).steersTo === 'config'));
  return [
    isElsewhere && `the run was saved in another working directory: ${saved.cwd}`,
    isOtherVersion && `the run was saved by version ${saved.version}, and this is ${version}`,
    hasConfig && 'a replay reads only secrets from a config file',
  ].filter((warning) => warning !== false);
}

/** A line for each dest, though it may have a problem with each of its words. */
function linesOf(problems: readonly Problem[]): string[] {
  const lines = new Map<string, string>();
  for (const { dest = SUPPRESS, text } of problems) {
    const [key, line] = dest === SUPPRESS ? [text, text] : [dest, `${dest}: ${text}`];
    if (!lines.has(key)) lines.set(key, shown(line));
  }
  return [...lines.values()];
}

/** Prints the warnings, and throws one error for all that would differ. `record` is the outermost. */
export function conclude(replay: Replay, record: ParseRecord): void {
  const { parser } = record.definition;
  const redactor = redactorOf([], record);
  const { problems, warnings } = compare(replay, record, redactor);
  for (const warning of [...circumstances(replay, record, redactor), ...(problems.length === 0 ? warnings : [])])
    parser[WARN](shown(warning));
  if (problems.length === 0) return;

  const message = [`the run saved in ${quoted(replay.source.detail)} would differ:`, ...linesOf(problems)].join('\n  ');
  const error = new ArgumentError(undefined, message);
  error[HINT] = 'hint: type a value to accept a change, or edit the file';
  throw error;
}
