// Compares what a replay has given with what was saved.
import { isEmpty } from '../../model/empty';
import { getValue } from '../../model/namespace';
import { isCustom } from '../../model/traits';
import { type Ledger, ledgerOf } from '../../record/ledger';
import { historyOf, type ParseRecord, recordOf } from '../../record/record';
import { FILLED, keysOfRun, type SavedRun } from '../../record/saved-run';
import type { Redactor } from '../../secrets';
import { safeChange, safeFingerprint } from '../../secrets/safe-fingerprint';
import { LEFTOVERS, SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { fingerprintOf, type Swap } from '../../values/fingerprint';
import { checkFiles, type FileFindings } from './file-checks';
import type { Replay } from './state';
import type { Problem } from './saved-words';
import { isOnlyDigest, onlyDigest, withLocalDays } from './summaries';

function savedFingerprint({ values, summaries }: SavedRun, key: string): string | undefined {
  if (Object.hasOwn(summaries, key)) return summaries[key];
  return Object.hasOwn(values, key) ? fingerprintOf(values[key]) : undefined;
}

function change(dest: string, before: string, now: string): Problem {
  // The old value was kept out of the file, and so the new one is kept off the screen.
  if (isOnlyDigest(before)) return { dest, text: `would now have another value than the saved one ${before}` };
  const [old, next] = [before, now].map((fingerprint) => (fingerprint === 'null' ? 'absent' : fingerprint));
  return { dest, text: `was ${old}, would now be ${next}` };
}

/** `savedKey` is the dest that the value had in the saved run. */
function difference(
  { saved, moved }: Replay,
  redactor: Redactor,
  key: string,
  value: unknown,
  before: string,
  savedKey = key,
): Problem[] {
  const texts = safeChange(redactor, key, before, value);
  if (texts === undefined) return [];
  const shown = redactor.value(key, value);
  const isSaved = (fingerprint: string): boolean => before === fingerprint || before === onlyDigest(fingerprint);
  const asSaved: Swap = (part) => (typeof part === 'string' ? moved.asSaved(key, part) : part);
  const hasBothForms = Object.hasOwn(saved.values, savedKey) && Object.hasOwn(saved.summaries, savedKey);
  const days = hasBothForms ? withLocalDays(shown, redactor) : undefined;
  const isSame =
    (isOnlyDigest(before) && isSaved(texts[1])) ||
    (moved.hasMoved && isSaved(safeFingerprint(shown, redactor, asSaved))) ||
    (days !== undefined && sameValue(saved.values[savedKey], days));
  return isSame ? [] : [change(key, ...texts)];
}

/** The keys that the user has decided, by typing them or what writes them, or another subcommand. */
function decidedKeys({ parts, source }: Replay, levels: readonly Ledger[]): Set<string> {
  return new Set(
    parts.flatMap(({ level, replaced, command }, depth) => [
      ...replaced,
      ...(command && !command.source ? [command.action.dest] : []),
      ...(level.isSaved ? [] : keysOfRun(level.definition.actions, levels[depth])),
      ...(levels[depth]?.writtenByCustom ?? []).flatMap(({ key, customWriter }) =>
        customWriter!.isGiven && customWriter!.source !== source ? key : [],
      ),
    ]),
  );
}

/** A subcommand without a dest leaves no value to compare, and a default command may have been added or changed. */
function commandProblems({ saved, parts }: Replay): Problem[] {
  return parts.flatMap(({ command }, depth) =>
    command?.source && command.action.dest === SUPPRESS && command.words[0] !== saved.commands[depth]
      ? change('(subcommand)', fingerprintOf(saved.commands[depth]), fingerprintOf(command.words[0]))
      : [],
  );
}

function leftoverProblems(replay: Replay, redactor: Redactor): Problem[] {
  const { saved, parts } = replay;
  if (Object.hasOwn(saved.secrets, LEFTOVERS)) {
    const isTyped = parts.at(-1)!.line.match.leftovers.length > 0;
    return isTyped ? [] : [{ dest: LEFTOVERS, text: 'they hold a secret, which is not saved: type them again' }];
  }
  const words = parts.flatMap(({ level }) => level.leftovers.map(({ word }) => word));
  const hasOtherCommand = parts.some(
    ({ level }, depth) => level.below?.isSaved && level.below !== parts[depth + 1].level,
  );
  return hasOtherCommand
    ? []
    : difference(replay, redactor, LEFTOVERS, words, savedFingerprint(saved, LEFTOVERS) ?? '[]');
}

/** What makes it another run, and what is only worth a warning. */
export interface Findings {
  readonly problems: Problem[];
  readonly warnings: string[];
}

/** Adds the saved keys that nothing owns any longer. A custom action may have written them. */
function addLostKeys({ saved, parts }: Replay, known: ReadonlySet<string>, { problems, warnings }: Findings): void {
  const hasCustom = parts.some((part) => part.saved.some(({ action }) => isCustom(action)));
  const ofFlags = new Set(Object.values(saved.flags).map(({ dest }) => dest));
  for (const key of Object.keys({ ...saved.values, ...saved.summaries, ...saved.secrets })) {
    const before = savedFingerprint(saved, key);
    if (known.has(key) || key === LEFTOVERS || (Object.hasOwn(saved.values, key) && isEmpty(saved.values[key])))
      continue;
    if (Object.hasOwn(saved.secrets, key)) problems.push({ dest: key, text: 'this secret is no longer an argument' });
    else if (hasCustom && !ofFlags.has(key)) problems.push(change(key, before!, 'null'));
    else warnings.push(`${key} had a value in the saved run, and has none now`);
  }
}

/** `record` is the outermost. */
export function compare(replay: Replay, record: ParseRecord, redactor: Redactor): Findings & FileFindings {
  const { saved, parts } = replay;
  const { levels } = ledgerOf(record);
  const decided = decidedKeys(replay, levels);
  const problems = [
    ...parts.flatMap(({ level }) => level.problems.filter(({ dest }) => dest === undefined || !decided.has(dest))),
    ...replay.problems,
    ...commandProblems(replay),
  ];
  const warnings: string[] = [];
  const typedEarlier = historyOf(recordOf(record.namespace)).flatMap(({ steps }) =>
    steps.flatMap(({ action, isGiven, source }) => (isGiven && !source ? action.dest : [])),
  );
  const skipped = new Set([...decided, ...typedEarlier, ...problems.map(({ dest }) => dest), ...saved.unchecked]);
  const formerDests = new Map(parts.flatMap(({ level }) => [...level.formerDests]));
  const actions = [...record.definition.globals, ...parts.flatMap(({ level }) => level.definition.actions)];
  const dests = new Set(keysOfRun(actions, undefined));
  const preset = (levels[0].preset ?? []).flatMap(({ key }) => (savedFingerprint(saved, key) === undefined ? [] : key));
  const keys = new Set([...dests, ...preset, ...levels.flatMap((level) => keysOfRun([], level))]);
  for (const key of [...keys].filter((one) => !skipped.has(one))) {
    const isSecret = Object.hasOwn(saved.secrets, key);
    const before =
      savedFingerprint(saved, formerDests.get(key) ?? key) ?? (isSecret || dests.has(key) ? undefined : 'null');
    if (before !== undefined)
      problems.push(
        ...difference(replay, redactor, key, getValue(record.namespace, key), before, formerDests.get(key)),
      );
    else if (!isSecret) warnings.push(`${key} is new since the run was saved`);
    if (saved.unchecked.includes(FILLED + key))
      warnings.push(`${key} was filled in by the program with a value that is not saved, so it may differ`);
  }
  const isOnSavedRoute = parts.every(({ level }) => level.isSaved) && levels.length > saved.commands.length;
  if (isOnSavedRoute)
    addLostKeys(replay, new Set([...keys, ...formerDests.values(), ...actions.map(({ dest }) => dest)]), {
      problems,
      warnings,
    });
  const files = checkFiles(replay, record, (dest) => !skipped.has(dest) && !Object.hasOwn(saved.secrets, dest));
  return {
    ...files,
    problems: [...problems, ...leftoverProblems(replay, redactor)],
    warnings: [...warnings, ...files.warnings],
  };
}
