import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { ParseRecord } from '../../record/record';
import { redactorOf } from '../../secrets';
import { MASK } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { matchLine } from '../line';
import { currentSession } from '../session';

/** The error for an `@file` that cannot be read. `expanded` are the words before it, and `argv` all that were typed. */
export function unreadableArguments(
  definition: Definition,
  expanded: readonly string[],
  argv: readonly string[],
  path: string,
  cause: string,
): ArgumentError {
  // A password that happens to start with the prefix is taken for a file: `--token @S`.
  const word = definition.parser.fromfilePrefixChars![0] + path;
  // The parse has no record yet, from which the secrets on the line would be known.
  const records = [[...expanded, word], argv].map((typed) => {
    const { words, match } = matchLine(definition, typed);
    return new ParseRecord(definition, {}, words, match, false);
  });
  currentSession()?.records.push(...records);
  const [shown] = redactorOf([definition], records).strays([word]);
  const name = shown === MASK ? MASK : shown.slice(1);
  return new ArgumentError(undefined, `cannot read arguments from ${quoted(name)}: ${cause}`);
}
