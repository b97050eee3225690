// A parse stops at the first mistake, whose message may quote a secret that comes later: `--port S deploy --token S`.
import type { ConfigAction } from '../../model/actions/config';
import { DEFINITION, type Definition } from '../../model/definition';
import { variablesOf } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import type { ParseRecord } from '../../record/record';
import type { Words } from '../../record/step';
import { isConfigNoted, noteConfig } from '../../secrets';
import { host } from '../../support/host';
import { expandArgumentFiles } from '../sources/argument-files';
import { readConfigValues } from '../sources/config-file';
import { unrunRecord } from './unreadable';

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

/** The words with each `@file` expanded that can be; undefined if they name none. */
function withFiles(definition: Definition, words: readonly string[]): Words | undefined {
  const isFile = (word: string): boolean =>
    word !== '' && definition.parser.fromfilePrefixChars?.includes(word[0]) === true;
  if (!words.some(isFile)) return undefined;
  const parts = words.map((word) =>
    isFile(word)
      ? attempt(() => expandArgumentFiles(definition, [word], undefined))
      : { words: [word], origins: [undefined] },
  );
  return { words: parts.flatMap((part) => part?.words ?? []), origins: parts.flatMap((part) => part?.origins ?? []) };
}

/** More of a line: with its `@files` expanded, or without its first faulty word, or else the subcommand's part. */
function recordAfter(
  { definition, words, origins, match }: ParseRecord,
  begun: readonly ParseRecord[],
): ParseRecord | undefined {
  const expanded = origins ? undefined : withFiles(definition, words);
  if (expanded) return unrunRecord(definition, expanded);
  const step = match.steps.find(({ action }) => action === definition.subcommands);
  const below = step && definition.subcommands!.choices[step.words[0]]?.[DEFINITION];
  const at = match.mismatch?.position ?? (below ? undefined : step?.position);
  if (at !== undefined)
    return unrunRecord(definition, { words: words.toSpliced(at, 1), origins: origins?.toSpliced(at, 1) });
  if (!below || begun.some((one) => one.definition === below)) return undefined;
  const own = step.words.slice(1);
  return unrunRecord(below, withFiles(below, own) ?? { words: own, origins: origins?.slice(step.position + 1) });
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
  const begun = [...records];
  for (const record of records) {
    const next =
      followed.has(record) || records.length >= begun.length + MAX_PASSES ? undefined : recordAfter(record, begun);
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
