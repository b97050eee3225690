import { ArgumentError } from '../../model/argument-error';
import { DEFINITION, type Definition } from '../../model/definition';
import { ParseRecord } from '../../record/record';
import type { Words } from '../../record/step';
import { redactorOf } from '../../secrets';
import { MASK } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { matchLine } from '../line';
import { currentSession } from '../session';

/** A line that is matched but not run. Without `origins`, its `@files` have yet to be expanded. */
export function unrunRecord(definition: Definition, { words, origins }: Words): ParseRecord {
  const line = matchLine(definition, words, definition.intermixed, origins);
  const record = new ParseRecord(definition, {}, line.words, line.match, definition.intermixed);
  return Object.assign(record, { origins: line.origins });
}

/** The same with the lines of its subcommands. */
function unrunRecords(definition: Definition, line: Words): ParseRecord[] {
  const record = unrunRecord(definition, line);
  const [name, ...words] = record.match.steps.find(({ action }) => action === definition.subcommands)?.words ?? [];
  const below = definition.subcommands?.choices[name]?.[DEFINITION];
  return [record, ...(below ? unrunRecords(below, { words, origins: line.origins }) : [])];
}

/** The error for an `@file` that cannot be read. `expanded` are the words before it, and `argv` all that were typed. */
export function unreadableArguments(
  definition: Definition,
  expanded: readonly string[],
  argv: readonly string[],
  path: string,
  cause: string,
): ArgumentError {
  const prefixes = definition.parser.fromfilePrefixChars!;
  const at = argv.findIndex((typed) => typed.slice(1) === path && prefixes.includes(typed[0]));
  // A password that happens to start with the prefix is taken for a file: `--token @S`.
  const word = argv[at] ?? prefixes[0] + path;
  // A file inside another does not tell how far the line was read, and a pipe must not be read twice.
  const unread = at < 0 ? argv.filter((typed) => !prefixes.includes(typed[0])) : argv.slice(at + 1);
  // The parse has no record yet, from which the secrets on the line would be known.
  const records = [
    ...unrunRecords(definition, { words: [...expanded, word], origins: [] }),
    unrunRecord(definition, { words: [...expanded, ...unread], origins: undefined }),
  ];
  currentSession()?.records.push(...records);
  const [shown] = redactorOf([definition], records).strays([word]);
  const name = shown === MASK ? MASK : shown.slice(1);
  return new ArgumentError(undefined, `cannot read arguments from ${quoted(name)}: ${cause}`);
}
