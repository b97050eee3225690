// `effectiveRun()`: a line, and enough about each value to tell later whether the line still gives it.
import { getValue } from '../../model/namespace';
import { variableOf } from '../../model/naming';
import { historyOf, levelsOf } from '../../record/record';
import { keysOfRun, type SavedRun, scriptOf, versionOf } from '../../record/saved-run';
import { safeFingerprint } from '../../secrets/safe-fingerprint';
import { LEFTOVERS, MASK } from '../../support/constants';
import { host } from '../../support/host';
import { currentLauncher } from '../../support/launcher';
import { setValue } from '../../support/properties';
import { restored } from '../../values/deep';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';
import { UNKNOWN } from '../route/level';
import { expectedValue } from './expected';
import { leftoversOn, type LineWithoutSecrets, lineWithoutSecrets, wordsToStore } from './without-secrets';

type Findings = Pick<SavedRun, 'values' | 'summaries' | 'secrets' | 'unchecked'>;

function flagsOf({ route, pieces }: Line): SavedRun['flags'] {
  const entries = route.printed.flatMap((level, depth) => {
    const names = route.printed.slice(0, depth).map(({ command }) => command);
    return occurrencesOf(pieces.filter((piece) => piece.level === level))
      .filter(({ optionString }) => optionString !== undefined)
      .map(({ optionString, action: { dest, nargs } }): [string, SavedRun['flags'][string]] => [
        [...names, optionString].join(' '),
        nargs === undefined ? { dest } : { dest, nargs },
      ]);
  });
  return Object.fromEntries(entries);
}

/** The variable of a secret that the parse was given: null if it has none, undefined if it was not given. */
function variableOfGiven({ route }: Line, dest: string): string | null | undefined {
  for (const level of route.levels.slice(0, route.printed.length).reverse()) {
    const step = level.stepsFor(dest).findLast(({ isGiven }) => isGiven);
    if (step?.source?.kind === 'env') return step.source.detail;
    if (step) return variableOf(step.action, level.definition.envPrefix) ?? null;
  }
  return undefined;
}

function noteValue(findings: Findings, { secrets }: LineWithoutSecrets, key: string, value: unknown): void {
  if (value === UNKNOWN) return void findings.unchecked.push(key);
  const fingerprint = safeFingerprint(value, secrets);
  try {
    setValue(findings.values, key, JSON.parse(fingerprint));
  } catch {
    setValue(findings.summaries, key, fingerprint);
  }
}

/** A replay takes such a value from its source again, so what the program has done to it since is of no account. */
function noteHidden(findings: Findings, stored: LineWithoutSecrets, key: string): void {
  const { line, secrets } = stored;
  const { namespace, record } = line.request;
  const variable = variableOfGiven(line, key);
  const value = variable === undefined ? getValue(namespace, key) : restored(getValue(record!.parsed, key));
  const shown = secrets.has(key) && value != null ? secrets.maskValue(key, value) : value;
  if (variable !== undefined) setValue(findings.secrets, key, variable);
  if (shown !== MASK) noteValue(findings, stored, key, shown);
  else if (variable === undefined) findings.unchecked.push(key);
}

/** What custom actions have written after one of them has read a secret may hold it in any form. */
function keysMadeOfSecrets({ line, secrets }: LineWithoutSecrets): string[] {
  return line.route.levels.flatMap(({ record }) =>
    [...(record?.touchedByOthers ?? [])].some((key) => secrets.has(key)) ? [...record!.writers!.keys()] : [],
  );
}

/** `omitted` has the dests that the caller has asked to leave out. */
function findingsOf(stored: LineWithoutSecrets, omitted: Request['omitted']): Findings {
  const { line, tainted, isHidden } = stored;
  const findings: Findings = { values: {}, summaries: {}, secrets: {}, unchecked: [] };
  const keys = line.route.printed.flatMap(({ globals, definition, record }) =>
    keysOfRun([...globals, ...definition.actions], record),
  );
  // No word gives what another parser has put in the same object, but a replay can tell if it is missing.
  const others = historyOf(line.request.record).filter(({ definition }) => definition !== line.request.root);
  keys.push(...others.flatMap(levelsOf).flatMap((record) => keysOfRun(record.definition.actions, record)));
  const derived = new Set(keysMadeOfSecrets(stored));
  for (const key of new Set(keys)) {
    if (omitted.has(key)) findings.unchecked.push(key);
    else if (isHidden(key)) noteHidden(findings, stored, key);
    else if (derived.has(key)) findings.unchecked.push(key);
    else noteValue(findings, stored, key, expectedValue(line, key));
  }
  const leftovers = leftoversOn(line);
  if (tainted.has(LEFTOVERS)) findings.secrets[LEFTOVERS] = null;
  else if (leftovers.length > 0) noteValue(findings, stored, LEFTOVERS, leftovers);
  return findings;
}

export function savedRunOf(request: Request): SavedRun {
  const { root, record } = request;
  const stored = lineWithoutSecrets(request);
  const [script, version] = [scriptOf(root), versionOf(root)];
  return {
    format: 1,
    program: root.parser.prog,
    ...(script !== undefined && { script }),
    ...(version !== undefined && { version }),
    cwd: stored.secrets.hideIn(record?.cwd ?? host.cwd() ?? ''),
    launcher: currentLauncher().map((word) => stored.secrets.hideIn(word)),
    argv: wordsToStore(stored),
    commands: stored.line.route.printed.flatMap(({ command }) => command ?? []),
    flags: flagsOf(stored.line),
    ...findingsOf(stored, request.omitted),
  };
}
