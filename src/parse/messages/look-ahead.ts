// A parse stops at the first mistake, whose message may quote a secret that comes later: `--port S deploy --token S`.
import type { ConfigAction } from '../../model/actions/config';
import { DEFINITION, type Definition } from '../../model/definition';
import { variablesOf } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import { ParseRecord } from '../../record/record';
import type { Words } from '../../record/step';
import { isConfigNoted, noteConfig } from '../../secrets';
import { host } from '../../support/host';
import { matchLine } from '../line';
import { expandArgumentFiles } from '../sources/argument-files';
import { readConfigValues } from '../sources/config-file';

/** Each faulty word costs a pass over the line. */
const MAX_PASSES = 8;
const followed = new WeakSet<ParseRecord>();

/** The mistake that is being reported comes first, so any other is passed over. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function recordOf(definition: Definition, { words, origins }: Words): ParseRecord {
  const line = matchLine(definition, words, definition.intermixed, origins);
  const record = new ParseRecord(definition, {}, line.words, line.match, definition.intermixed);
  return Object.assign(record, { origins: line.origins });
}

/** The rest of a line, matched but not run: without its first faulty word, or else the subcommand's. */
function recordAfter({ definition, words, origins, match }: ParseRecord, all: ParseRecord[]): ParseRecord | undefined {
  const step = match.steps.find(({ action }) => action === definition.subcommands);
  const below = step && definition.subcommands!.choices[step.words[0]]?.[DEFINITION];
  const at = match.mismatch?.position ?? (below ? undefined : step?.position);
  if (at !== undefined)
    return recordOf(definition, { words: words.toSpliced(at, 1), origins: origins?.toSpliced(at, 1) });
  if (!below || all.some((one) => one.definition === below)) return undefined;
  const typed = { words: step.words.slice(1), origins: origins?.slice(step.position + 1) };
  const expand = (): Words => expandArgumentFiles(below, typed.words, typed.origins);
  return recordOf(below, (below.parser.fromfilePrefixChars && attempt(expand)) || typed);
}

/** The files that are typed, else the one that a variable names, else the defaults. */
function pathsOf(action: ConfigAction, { envPrefix }: Definition, records: readonly ParseRecord[]): string[] {
  const typed = records.flatMap(({ match }) =>
    match.steps.flatMap((step) => (step.action === action ? step.words : [])),
  );
  const named = variablesOf(action, envPrefix).flatMap((name) => host.variable(name) ?? []);
  return typed.length > 0 ? typed : named.length > 0 ? [named[0]] : [(action.default ?? []) as string[]].flat();
}

/** Adds records for the words that have not been reached, and notes the config files that have not been read. */
export function lookAhead(records: ParseRecord[]): void {
  const limit = records.length + MAX_PASSES;
  for (const record of records) {
    const next = followed.has(record) || records.length >= limit ? undefined : recordAfter(record, records);
    followed.add(record);
    if (next) records.push(next);
  }
  for (const record of records) {
    const { definition } = record;
    for (const action of definition.allActions.filter((one) => traitsOf(one).steersTo === 'config') as ConfigAction[]) {
      for (const path of pathsOf(action, definition, records)) {
        // Nobody should have to type a config in order to see an error.
        if (records.some((one) => isConfigNoted(one, path)) || (path === '-' && host.stdin().isTTY)) continue;
        noteConfig(
          record,
          path,
          attempt(() => readConfigValues(definition, action, path)),
        );
      }
    }
  }
}
