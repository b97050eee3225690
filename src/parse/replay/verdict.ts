// Tells the user how a replay differs from the saved run.
import { ArgumentError, HINT } from '../../model/argument-error';
import { WARN } from '../../model/definition';
import type { ParseRecord } from '../../record/record';
import { redactorOf } from '../../secrets';
import { SUPPRESS } from '../../support/constants';
import { quoted, visible } from '../../support/text/show';
import { circumstances } from './circumstances';
import { compare } from './compare';
import type { Replay } from './state';
import type { Problem } from './saved-words';

const MAX_LINE_LENGTH = 600;
const MAX_LINES = 1000;
const MAX_WARNINGS = 50;

/** Much of a line's text comes from the file. */
function shown(lines: readonly string[], limit: number): string[] {
  const first = lines
    .slice(0, limit)
    .map((line) => visible(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line));
  return lines.length > limit ? [...first, `and ${lines.length - limit} more`] : first;
}

/** A line for each file, and one for each other dest, though it may have a problem with each of its words. */
function linesOf(problems: readonly Problem[], files: readonly Problem[]): string[] {
  const explained = new Set(files.map(({ dest }) => dest));
  const lines = new Map<string, string>();
  for (const { dest = SUPPRESS, text } of problems) {
    const [key, line] = dest === SUPPRESS ? [text, text] : [dest, `${dest}: ${text}`];
    if (!lines.has(key) && !explained.has(key)) lines.set(key, line);
  }
  return [...lines.values(), ...files.map(({ dest, text }) => `${dest}: ${text}`)];
}

/** Prints the warnings, and throws one error for all that would differ. `record` is the outermost. */
export function conclude(replay: Replay, record: ParseRecord): void {
  const { parser } = record.definition;
  const redactor = redactorOf([], record);
  const { problems, changed, occupied, warnings } = compare(replay, record, redactor);
  const lines = linesOf(problems, [...changed, ...occupied]);
  const remarks = [
    ...circumstances(replay, record, redactor),
    ...replay.warnings,
    ...(lines.length === 0 ? warnings : []),
  ];
  for (const warning of shown(remarks, MAX_WARNINGS)) parser[WARN](warning);
  if (lines.length === 0) return;

  const differs = lines.length > occupied.length;
  const title = `the run saved in ${quoted(replay.source.detail)} would ${differs ? 'differ' : 'write over a result'}:`;
  const error = new ArgumentError(undefined, [title, ...shown(lines, MAX_LINES)].join('\n  '));
  if (differs) error[HINT] = 'hint: type a value to accept a change, or edit the file';
  throw error;
}
