// A parse stops at the first mistake, whose message may quote a secret that comes later: `--port S deploy --token S`.
import type { ConfigAction } from '../../model/actions/config';
import { DEFINITION, type Definition } from '../../model/definition';
import { variablesOf } from '../../model/naming';
import { traitsOf } from '../../model/traits';
import { ParseRecord } from '../../record/record';
import { isConfigNoted, noteConfig } from '../../secrets';
import { host } from '../../support/host';
import { matchLine } from '../line';
import { expandArgumentFiles } from '../sources/argument-files';
import { readConfigValues } from '../sources/config-file';

/** The mistake that is being reported comes first, so any other is passed over. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The line of the subcommand that a record names, matched but not run. */
function recordBelow({ definition: { subcommands }, match, origins }: ParseRecord): ParseRecord | undefined {
  const step = match.steps.find(({ action }) => action === subcommands);
  const below = step && subcommands!.choices[step.words[0]]?.[DEFINITION];
  if (!below) return undefined;
  const typed = { words: step.words.slice(1), origins: origins?.slice(step.position + 1) };
  const all =
    (below.parser.fromfilePrefixChars && attempt(() => expandArgumentFiles(below, typed.words, typed.origins))) ||
    typed;
  const line = matchLine(below, all.words, below.intermixed, all.origins);
  return Object.assign(new ParseRecord(below, {}, line.words, line.match, below.intermixed), { origins: line.origins });
}

/** The files that are typed, else the one that a variable names, else the defaults. */
function pathsOf(action: ConfigAction, { envPrefix }: Definition, records: readonly ParseRecord[]): string[] {
  const typed = records.flatMap(({ match }) =>
    match.steps.flatMap((step) => (step.action === action ? step.words : [])),
  );
  const named = variablesOf(action, envPrefix).flatMap((name) => host.variable(name) ?? []);
  return typed.length > 0 ? typed : named.length > 0 ? [named[0]] : [(action.default ?? []) as string[]].flat();
}

/** Adds records for the subcommands that have not been entered, and notes the config files that have not been read. */
export function lookAhead(records: ParseRecord[]): void {
  for (const record of records) {
    const { definition, match } = record;
    const name = match.steps.find(({ action }) => action === definition.subcommands)?.words[0];
    const isEntered = records.some((one) => one.definition.parser === definition.subcommands?.choices[name!]);
    const below = isEntered ? undefined : recordBelow(record);
    if (below) records.push(below);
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
