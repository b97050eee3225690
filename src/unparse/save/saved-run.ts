// `effectiveRun()`: a line, and enough about each value to tell later whether the line still gives it.
import { getValue } from '../../model/namespace';
import { variableOf } from '../../model/naming';
import { outlineOf } from '../../model/outline';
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
    const step = level.entry(dest).given.at(-1);
    if (step?.source?.kind === 'env') return step.source.detail;
    if (step) return variableOf(step.action, level.definition.envPrefix) ?? null;
  }
  return undefined;
}

function noteValue(findings: Findings, { redactor }: LineWithoutSecrets, key: string, value: unknown): void {
  if (value === UNKNOWN) return void findings.unchecked.push(key);
  const fingerprint = safeFingerprint(value, redactor);
  try {
    setValue(findings.values, key, JSON.parse(fingerprint));
  } catch {
    setValue(findings.summaries, key, fingerprint);
  }
}

/** A replay takes such a value from its source again, so what the program has done to it since is of no account. */
function noteHidden(findings: Findings, stored: LineWithoutSecrets, key: string): void {
  const { line, redactor } = stored;
  const { namespace, ledger } = line.request;
  const variable = variableOfGiven(line, key);
  const value = variable === undefined ? getValue(namespace, key) : restored(ledger!.entry(key).left);
  const shown = redactor.value(key, value);
  if (variable !== undefined) setValue(findings.secrets, key, variable);
  if (shown !== MASK) noteValue(findings, stored, key, shown);
  else if (variable === undefined) findings.unchecked.push(key);
}

/** What custom actions have written after one of them has read a secret may hold it in any form. */
function keysMadeOfSecrets({ line, redactor }: LineWithoutSecrets): string[] {
  return line.route.levels.flatMap(({ ledger }) =>
    ledger?.usedByCustom.some(({ key, isUsedByOthers }) => isUsedByOthers && redactor.covers(key))
      ? keysOfRun([], ledger)
      : [],
  );
}

/** `omitted` has the dests that the caller has asked to leave out. */
function findingsOf(stored: LineWithoutSecrets, omitted: Request['omitted']): Findings {
  const { line, tainted, isHidden } = stored;
  const findings: Findings = { values: {}, summaries: {}, secrets: {}, unchecked: [] };
  const keys = line.route.printed.flatMap(({ globals, definition, ledger }) =>
    keysOfRun(outlineOf(definition, globals).actions, ledger),
  );
  // No word gives what another parser has put in the same object, but a replay can tell if it is missing.
  const others = line.request.ledger?.history.filter(({ record }) => record.definition !== line.request.root) ?? [];
  keys.push(...others.flatMap(({ levels }) => levels).flatMap((one) => keysOfRun(one.record.definition.actions, one)));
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
    cwd: stored.redactor.text(record?.cwd ?? host.cwd() ?? ''),
    launcher: currentLauncher().map((word) => stored.redactor.text(word)),
    argv: wordsToStore(stored),
    commands: stored.line.route.printed.flatMap(({ command }) => command ?? []),
    flags: flagsOf(stored.line),
    ...findingsOf(stored, request.omitted),
  };
}
