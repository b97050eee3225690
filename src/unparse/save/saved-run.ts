// `effectiveRun()`: a line, and enough about each value to tell later whether the line still gives it.
import type { Action } from '../../model/actions/action';
import { getValue } from '../../model/namespace';
import { variableOf } from '../../model/naming';
import { outlineOf } from '../../model/outline';
import { traitsOf } from '../../model/traits';
import { followsEarlierPass } from '../../parse/replay/passes';
import { onlyDigest, withLocalDays } from '../../parse/replay/summaries';
import { declaredRole } from '../../parse/roles/named-paths';
import { FILES, FILLED, keysOfRun, PASSES, type SavedRun, scriptOf, versionOf } from '../../record/saved-run';
import { safeFingerprint } from '../../secrets/safe-fingerprint';
import { LEFTOVERS, MASK } from '../../support/constants';
import { host } from '../../support/host';
import { currentLauncher } from '../../support/launcher';
import { setValue } from '../../support/properties';
import { restored } from '../../values/deep';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Request } from '../request';
import { type Level, UNKNOWN } from '../route/level';
import { expectedValue } from './expected';
import { filesOf } from './files';
import { type AuthorsWords, authorsWordsOf, holdsLocalDay, mayHoldContents } from './made-of';
import { leftoversOn, type LineWithoutSecrets, lineWithoutSecrets, wordsToStore } from './without-secrets';

type Findings = Pick<SavedRun, 'values' | 'summaries' | 'secrets' | 'unchecked'>;

function actionsOf({ definition, globals }: Level): readonly Action[] {
  return outlineOf(definition, globals).actions;
}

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

function noteFingerprint({ values, summaries }: Findings, key: string, fingerprint: string): void {
  try {
    setValue(values, key, JSON.parse(fingerprint));
  } catch {
    setValue(summaries, key, fingerprint);
  }
}

function noteValue(
  findings: Findings,
  { line, redactor }: LineWithoutSecrets,
  key: string,
  value: unknown,
  made?: AuthorsWords,
): void {
  if (value === UNKNOWN) return void findings.unchecked.push(key);
  const fingerprint = safeFingerprint(value, redactor);
  if (made && mayHoldContents(value, made, line.request.record?.cwd, redactor.hasSecrets)) {
    setValue(findings.summaries, key, onlyDigest(fingerprint));
  } else if (made && holdsLocalDay(value, made)) {
    // Either will do for a replay. Releases that know only the moment read the summary, and ignore the value.
    setValue(findings.summaries, key, fingerprint);
    setValue(findings.values, key, withLocalDays(value, redactor));
  } else {
    noteFingerprint(findings, key, fingerprint);
  }
}

/** A replay takes such a value from its source again, so what the program has done to it since is of no account. */
function noteHidden(findings: Findings, stored: LineWithoutSecrets, key: string, made?: AuthorsWords): void {
  const { line, redactor } = stored;
  const { namespace, ledger } = line.request;
  const variable = variableOfGiven(line, key);
  const value = variable === undefined ? getValue(namespace, key) : restored(ledger!.entry(key).left);
  const shown = redactor.value(key, value);
  if (variable !== undefined) setValue(findings.secrets, key, variable);
  if (shown !== MASK) noteValue(findings, stored, key, shown, made);
  else if (variable === undefined) findings.unchecked.push(key);
}

/** After `delete args.model` the line lacks `--model large`, which a replay must notice. It may have been private. */
function noteDeleted({ summaries }: Findings, { line, redactor }: LineWithoutSecrets, key: string): void {
  setValue(summaries, key, onlyDigest(safeFingerprint(restored(line.request.ledger!.entry(key).left), redactor)));
}

/** Whether the program has filled a key in with what the words lack, as `args.limit ??= Infinity` does for an `int`. */
function isFilledWithoutWords(
  { line: { request, route }, redactor, isHidden }: LineWithoutSecrets,
  key: string,
): boolean {
  const lacksWords = request.leftOut.includes(key) || (isHidden(key) && !redactor.hidesWhole(key));
  // A file that the replay does not know could be neither compared nor protected.
  const hasRole = (action: Action): boolean => action.dest === key && declaredRole(action) !== undefined;
  return lacksWords && request.filled.includes(key) && !route.printed.flatMap(actionsOf).some(hasRole);
}

/** The replay leaves the key absent for the program to fill in again, and warns that it cannot tell with what. */
function noteFilled(findings: Findings, stored: LineWithoutSecrets, key: string): void {
  noteValue(findings, stored, key, stored.line.request.ledger?.entry(key).left);
  findings.unchecked.push(FILLED + key);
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
  const keys = line.route.printed.flatMap((level) => keysOfRun(actionsOf(level), level.ledger));
  // No word gives what another parser has put in the same object, but a replay can tell if it is missing.
  const others = line.request.ledger?.history.filter(({ record }) => record.definition !== line.request.root) ?? [];
  keys.push(...others.flatMap(({ levels }) => levels).flatMap((one) => keysOfRun(one.record.definition.actions, one)));
  const derived = new Set(keysMadeOfSecrets(stored));
  const deleted = new Set(line.request.deleted);
  const authorsWords = authorsWordsOf(line);
  for (const key of new Set(keys)) {
    if (omitted.has(key)) findings.unchecked.push(key);
    else if (isFilledWithoutWords(stored, key)) noteFilled(findings, stored, key);
    else if (isHidden(key)) noteHidden(findings, stored, key, authorsWords.get(key));
    else if (derived.has(key)) findings.unchecked.push(key);
    else if (deleted.has(key)) noteDeleted(findings, stored, key);
    else noteValue(findings, stored, key, expectedValue(line, key), authorsWords.get(key));
  }
  // The path of a config file is not on the line, but the program may want it.
  for (const { dest } of line.route.printed
    .flatMap(actionsOf)
    .filter((action) => traitsOf(action).steersTo === 'config')) {
    const path = getValue(line.request.namespace, dest);
    if (typeof path === 'string' && !omitted.has(dest) && stored.redactor.text(path) === path)
      setValue(findings.values, dest, path);
  }
  if (line.request.record && followsEarlierPass(line.request.record)) findings.unchecked.push(PASSES);
  const leftovers = leftoversOn(line);
  if (tainted.has(LEFTOVERS)) findings.secrets[LEFTOVERS] = null;
  else if (leftovers.length > 0) noteValue(findings, stored, LEFTOVERS, leftovers);
  return findings;
}

export function savedRunOf(request: Request): SavedRun {
  const { root, record } = request;
  const stored = lineWithoutSecrets(request);
  const [script, version] = [scriptOf(root), versionOf(root)];
  const files = filesOf(stored, request.omitted);
  return {
    // An earlier release would replay it without a look at the files, so it must refuse it.
    format: files ? 2 : 1,
    program: root.parser.prog,
    ...(script !== undefined && { script }),
    ...(version !== undefined && { version }),
    cwd: stored.redactor.text(record?.cwd ?? host.cwd() ?? ''),
    launcher: currentLauncher().map((word) => stored.redactor.text(word)),
    argv: wordsToStore(stored),
    commands: stored.line.route.printed.flatMap(({ command }) => command ?? []),
    flags: flagsOf(stored.line),
    ...findingsOf(stored, request.omitted),
    ...(files && { [FILES]: files }),
  };
}
