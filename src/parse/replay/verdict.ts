// Compares what a replay has given with what was saved, and tells the user.
import { ArgumentError, HINT } from '../../model/argument-error';
import { getValue } from '../../model/namespace';
import { levelsOf, type ParseRecord } from '../../model/record';
import { keysOfRun, type SavedRun, versionOf } from '../../model/saved-run';
import { Secrets } from '../../model/secrets';
import { kindOf } from '../../model/settings';
import type { OutsideSource } from '../../model/step';
import { LEFTOVERS, MASK, SUPPRESS } from '../../support/constants';
import { host } from '../../support/host';
import { quoted, visible } from '../../support/text/show';
import { fingerprintOf } from '../../values/fingerprint';
import type { Part } from './merge';
import type { Problem } from './saved-words';

export interface Replay {
  readonly saved: SavedRun;
  readonly source: OutsideSource;
  readonly parts: readonly Part[];
  /** What has gone wrong so far. */
  readonly problems: Problem[];
}

/** The fingerprints of absent, off and empty values. */
const BLANK = new Set(['null', 'false', '0', '[]', '{}']);

function savedFingerprint({ values, summaries }: SavedRun, key: string): string | undefined {
  if (Object.hasOwn(summaries, key)) return summaries[key];
  return Object.hasOwn(values, key) ? fingerprintOf(values[key]) : undefined;
}

function shown(fingerprint: string): string {
  return fingerprint === 'null' ? 'absent' : fingerprint;
}

/** The keys that the user has decided, by typing them or what writes them, or another subcommand. */
function decidedKeys({ parts, source }: Replay, levels: readonly ParseRecord[]): Set<string> {
  return new Set(
    parts.flatMap(({ level, replaced, command }, depth) => [
      ...replaced,
      ...(command && !command.source ? [command.action.dest] : []),
      ...(level.isSaved ? [] : keysOfRun(level.definition.actions, levels[depth])),
      ...[...(levels[depth]?.writers ?? [])].flatMap(([key, step]) =>
        step.isGiven && step.source !== source ? key : [],
      ),
    ]),
  );
}

function difference(key: string, before: string, value: unknown, secrets: Secrets): Problem[] {
  const isSecret = secrets.has(key) && value != null;
  const now = isSecret ? fingerprintOf(secrets.maskValue(key, value))! : fingerprintOf(value)!;
  if (before === now || (isSecret && before === fingerprintOf(value))) return [];
  // The old value of a secret is shown only if it was masked when it was saved.
  const old = secrets.has(key) && !before.includes(MASK) && before !== 'null' ? MASK : shown(before);
  const isSafe = isSecret || secrets.isEmpty || fingerprintOf(value, (text) => secrets.isIn(text)) !== undefined;
  return [{ dest: key, text: `was ${old}, would now be ${isSafe ? shown(now) : MASK}` }];
}

function leftoverProblems({ saved, parts }: Replay, secrets: Secrets): Problem[] {
  if (Object.hasOwn(saved.secrets, LEFTOVERS)) {
    const isTyped = parts.at(-1)!.line.match.leftovers.length > 0;
    return isTyped ? [] : [{ dest: LEFTOVERS, text: 'they hold a secret, which is not saved: type them again' }];
  }
  const words = parts.flatMap(({ level }) => level.leftovers.map(({ word }) => word));
  const hasOtherCommand = parts.some(
    ({ level }, depth) => level.below?.isSaved && level.below !== parts[depth + 1].level,
  );
  return hasOtherCommand ? [] : difference(LEFTOVERS, savedFingerprint(saved, LEFTOVERS) ?? '[]', words, secrets);
}

function circumstances({ saved, parts }: Replay, { definition, cwd }: ParseRecord, secrets: Secrets): string[] {
  const version = versionOf(definition);
  const hasConfig = parts.some(({ typed }) => typed.some(({ action }) => kindOf(action) === 'config'));
  return [
    saved.cwd !== secrets.hideIn(cwd ?? '') && `the run was saved in another working directory: ${saved.cwd}`,
    version !== undefined &&
      (saved.version ?? version) !== version &&
      `the run was saved by version ${saved.version}, and this is ${version}`,
    hasConfig && 'a replay reads only secrets from a config file',
  ].filter((warning) => warning !== false);
}

function compare(replay: Replay, record: ParseRecord, secrets: Secrets): { problems: Problem[]; changes: string[] } {
  const { saved, parts } = replay;
  const levels = levelsOf(record);
  const decided = decidedKeys(replay, levels);
  const problems = [
    ...parts.flatMap(({ level }) => level.problems.filter(({ dest }) => dest === undefined || !decided.has(dest))),
    ...replay.problems,
  ];
  const skipped = new Set([...decided, ...problems.map(({ dest }) => dest), ...saved.unchecked]);
  const formerDests = new Map(parts.flatMap(({ level }) => [...level.formerDests]));
  const keys = new Set([
    ...keysOfRun(record.definition.globals, undefined),
    ...parts.flatMap(({ level }, depth) => keysOfRun(level.definition.actions, levels[depth])),
  ]);
  const changes: string[] = [];
  for (const key of [...keys].filter((one) => !skipped.has(one))) {
    const before = savedFingerprint(saved, formerDests.get(key) ?? key);
    if (before !== undefined) problems.push(...difference(key, before, getValue(record.namespace, key), secrets));
    else if (!Object.hasOwn(saved.secrets, key)) changes.push(`${key} is new since the run was saved`);
  }
  const known = new Set([...keys, ...formerDests.values(), LEFTOVERS]);
  const isOnSavedRoute = parts.every(({ level }) => level.isSaved);
  for (const key of isOnSavedRoute ? Object.keys({ ...saved.values, ...saved.summaries, ...saved.secrets }) : []) {
    if (!known.has(key) && !BLANK.has(savedFingerprint(saved, key)!)) changes.push(`${key} is no longer an argument`);
  }
  return { problems: [...problems, ...leftoverProblems(replay, secrets)], changes };
}

/** Prints the warnings, and throws one error for all that would differ. `record` is the outermost. */
export function conclude(replay: Replay, record: ParseRecord): void {
  const { parser } = record.definition;
  const secrets = new Secrets(record.namespace, record);
  const safe = (text: string): string => visible(secrets.hideIn(text));
  const { problems, changes } = compare(replay, record, secrets);
  for (const warning of [...circumstances(replay, record, secrets), ...(problems.length === 0 ? changes : [])])
    parser.printMessage(`${parser.prog}: warning: ${safe(warning)}\n`, host.stderr());
  if (problems.length === 0) return;

  const lines = problems.map(({ dest, text }) =>
    safe(dest === undefined || dest === SUPPRESS ? text : `${dest}: ${text}`),
  );
  const message = [`the run saved in ${quoted(replay.source.detail)} would differ:`, ...new Set(lines)].join('\n  ');
  const error = new ArgumentError(undefined, message);
  error[HINT] = 'hint: type a value to accept a change, or edit argv in the file';
  throw error;
}
