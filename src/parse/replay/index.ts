// `action: 'replay'`: reads the file, matches its words and the typed ones, merges them, runs them, and compares.
import type { ParseRecord } from '../../record/record';
import { PASSES, type SavedRun } from '../../record/saved-run';
import { ImpliedCommand, type OutsideSource, type Words } from '../../record/step';
import { LEFTOVERS } from '../../support/constants';
import { messageOf } from '../../support/errors';
import { quoted } from '../../support/text/show';
import { checkValueCount } from '../../values/json';
import type { Run } from '../run';
import { partsOf } from './merge';
import { ReplayFeed } from './replay-feed';
import { commandsToSaver, readRunFile, runFileError } from './run-file';
import { chainFrom, type SavedLevel, savedLevel } from './saved-words';
import { typedBeside } from './typed-beside';

/** A default command's name was not typed, so it must not replace the saved one. */
function asTyped({ words, origins, match }: ParseRecord): Words {
  const implied = match.steps.find((step) => step instanceof ImpliedCommand);
  if (!implied) return { words, origins };
  return { words: words.toSpliced(implied.position, 1), origins: origins?.toSpliced(implied.position, 1) };
}

/** Whether the saved words are those of a later pass of a program that parses several times. */
function isForLaterPass({ unchecked, values, summaries }: SavedRun, top: SavedLevel): boolean {
  const hadLeftovers = Object.hasOwn(values, LEFTOVERS) || Object.hasOwn(summaries, LEFTOVERS);
  const lacksWords = ({ unknown, leftovers, definition }: SavedLevel): boolean =>
    unknown.length > 0 || (leftovers.length > 0 && !hadLeftovers && !definition.leftoversAction);
  return unchecked.includes(PASSES) && chainFrom(top).some(lacksWords);
}

/** `--tag=a` takes as much memory as `--tag a`, so it counts as two values. */
function checkSize({ argv }: SavedRun, path: string): void {
  try {
    checkValueCount(argv.reduce((count, word) => count + (word[0] === '-' && word.includes('=') ? 2 : 1), 0));
  } catch (error) {
    throw runFileError(path, messageOf(error));
  }
}

/** The replay that takes the place of a run whose line names a file. */
export function replayOf({ definition, record, parent, session }: Run, path: string): ReplayFeed {
  if (parent) throw runFileError(path, "a subcommand's @file is read too late to name it: type the flag itself");
  const saved = readRunFile(path);
  checkSize(saved, path);
  const names = commandsToSaver(definition, saved);
  if (names === undefined) {
    const programs = `${quoted(saved.program)}, and this is ${quoted(definition.parser.prog)}`;
    throw runFileError(path, `it was saved by another program, ${programs}`);
  }
  const prefix = names.map((name) => `${name} `).join('');
  const flags = Object.entries(saved.flags).map(([key, flag]): [string, typeof flag] => [prefix + key, flag]);
  const top = savedLevel(definition, [...names, ...saved.argv], flags, record.intermixed);
  const source: OutsideSource = { kind: 'replay', detail: path, label: `run file ${quoted(path)}` };
  const isEarlyPass = !session.refusesLeftovers && isForLaterPass(saved, top);
  const parts = partsOf(typedBeside(top, asTyped(record), record.intermixed), source, saved.secrets, isEarlyPass);
  return new ReplayFeed({ ...saved, commands: [...names, ...saved.commands] }, source, parts, isEarlyPass);
}
