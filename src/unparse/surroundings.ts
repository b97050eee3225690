// The author's code may have made a value of more than its words: of the clock, the time zone or the working directory.
// It cannot be run elsewhere, so this goes by what a converter answers, and by what the words and the value look like.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { itemsOf } from '../model/delimiter';
import { isCustom } from '../model/traits';
import { Refusal } from '../model/unparser';
import { getValue } from '../model/values';
import { host } from '../support/host';
import { leavesOf, MAX_PARTS } from '../values/parts';
import { isInstance } from '../values/shape';
import { occurrencesOf } from './arrange/piece';
import type { Line } from './pipeline';
import type { Planned } from './plan/planned';
import type { Level } from './route/level';
import { checked, convertedTexts } from './text';
import { absolutePathText, namesExistingFile } from './text/file-names';
import { naturalText } from './text/natural';
import { fixedTimesIn, isCalendarDay, lacksZone, spells, timeOf } from './text/times';

/** What the line says about one dest. */
interface Given {
  readonly level: Level;
  readonly occurrences: readonly Planned[];
  /** The first of their words, or of the items between delimiters. */
  readonly words: readonly string[];
  readonly leaves: readonly unknown[];
}

const MAX_PATH = 4096;

function hasAuthorsType(action: Action): boolean {
  return converterOf(action).origin === 'custom';
}

function runsAuthorsCode({ action }: Planned): boolean {
  return isCustom(action) || hasAuthorsType(action);
}

/** A custom action cannot be asked whether it opens the file. */
function mayUseFile({ occurrences }: Given, word: string): boolean {
  const actions = [...new Set(occurrences.map(({ action }) => action))];
  return actions.some(
    (action) => isCustom(action) || (hasAuthorsType(action) && new (checked().Checker)(action).usesFiles(word)),
  );
}

function isOfClock(planned: Planned, numbers: readonly number[]): boolean {
  const { action } = planned;
  const texts = convertedTexts(planned).slice(0, MAX_PARTS);
  const guess = (text = ''): boolean => numbers.some((number) => checked().looksLikeClock(number, text));
  if (isCustom(action) || texts.length === 0) return guess(texts[0]);
  if (!hasAuthorsType(action)) return false;
  const checker = new (checked().Checker)(action);
  return texts.some((text) => (checker.usesFiles(text) ? guess(text) : checked().readsClock(checker, text)));
}

function dependsOnClock(given: Given): boolean {
  const { occurrences, words, leaves } = given;
  const text = words.join(' ');
  // An instance such as an interval may hold the times that its word names.
  const fields = lacksZone(text)
    ? leaves.flatMap((leaf) => (isInstance(leaf) && !timeOf(leaf) ? leavesOf({ ...leaf }) : []))
    : [];
  const open = [...leaves, ...fields].filter((leaf) => {
    const time = timeOf(leaf, text);
    return time && !isCalendarDay(time, text);
  });
  const fixed = fixedTimesIn(text);
  // A file may hold times.
  if (open.length <= fixed || words.some((word) => namesExistingFile(word) && mayUseFile(given, word))) return false;
  const numbers = open.filter((leaf) => typeof leaf === 'number' && !spells(timeOf(leaf, text)!, text)) as number[];
  return open.length - numbers.length > fixed || occurrences.slice(0, MAX_PARTS).some((one) => isOfClock(one, numbers));
}

/** Whether a word is a relative path, or a pattern for some. `texts` are those of the value that was made of it. */
function isRelativePathIn(folder: string, word: string, texts: readonly string[]): boolean {
  const [{ isAbsolute, join, basename }, { existsSync, statSync }] = [host.path(), host.fs()];
  const path = join(folder, word);
  if (word === '' || isAbsolute(word)) return false;
  const isIn = (parent: string, name: string): boolean => /\w/.test(name) && existsSync(join(parent, name));
  if (word.includes('*')) return texts.some((text) => !word.includes(text) && isIn(folder, text));
  if (!existsSync(path)) return /^\.\.?[/\\]\w/.test(word);
  // A bare name such as `test` often is a folder's by chance, so that counts only if the value has a file of it.
  return /[./\\]/.test(word) || statSync(path).isFile() || texts.some((text) => isIn(path, basename(text)));
}

function plainPath(text: string): string {
  return text.length > MAX_PATH ? text : host.path().join(text, '.');
}

function dependsOnFolder(given: Given): boolean {
  const { level, occurrences, words, leaves } = given;
  const folder = level.record?.cwd ?? host.cwd();
  if (folder === undefined || !occurrences.some(runsAuthorsCode)) return false;
  const texts = leaves.flatMap((leaf) => (typeof leaf === 'string' ? leaf : (naturalText(leaf) ?? [])));
  const withSlashes = (path: string): string => `${path.replaceAll('\\', '/')}/`;
  const holdsFolder = (text: string): boolean => withSlashes(text).includes(withSlashes(folder));
  const isRoot = host.path().dirname(folder) === folder;
  if (!isRoot && texts.some(holdsFolder) && !words.some(holdsFolder)) return true;

  const setsOthers = level.ledger?.writtenByCustom.some(({ key, customWriter }) =>
    occurrences.some(({ action }) => action === customWriter!.action && action.dest !== key),
  );
  const names = new Set(leaves.length === texts.length && !setsOthers ? texts.map(plainPath) : []);
  const isKept = (word: string): boolean =>
    word.split(',').every((item) => names.has(plainPath(item))) || names.has(plainPath(word));
  // `@file` and `key=file` are common ways to ask for a file's contents.
  const namesIn = (word: string): string[] => [word, word.replace(/^(?:[^=]*=)?@?/, '')];
  const paths = words
    .flatMap((word) => (namesIn(word).some(isKept) ? [] : namesIn(word)))
    .filter((name) => isRelativePathIn(folder, name, texts));
  // `--mode 644` is the same number beside a file named `644`.
  return paths.some((path) => !checked().isNumeric(leaves) || mayUseFile(given, path));
}

function givenOn({ request, route, pieces }: Line): [string, Given][] {
  return route.printed.flatMap((level) => {
    const byDest = new Map<string, Planned[]>();
    for (const planned of occurrencesOf(pieces.filter((piece) => piece.level === level))) {
      const { dest } = planned.action;
      if (planned.isGiven && !byDest.get(dest)?.push(planned)) byDest.set(dest, [planned]);
    }
    return [...byDest].map(([dest, occurrences]): [string, Given] => {
      const words = occurrences.flatMap((one) => itemsOf(one.action, one.words)).slice(0, MAX_PARTS);
      return [dest, { level, occurrences, words, leaves: leavesOf(getValue(request.namespace, dest)) }];
    });
  });
}

/** A changed string that names a file is not checked. The converter is doubted if it has made more than a name of a word. */
function isDoubtfulName({ level, occurrences: [{ action }], words, leaves }: Given): boolean {
  if (isCustom(action) || !hasAuthorsType(action) || !host.hasFiles) return false;
  const { steps, convertedDefaults } = level.entry(action.dest);
  const made = [...steps, ...convertedDefaults].flatMap((step) => (step.action === action && step.conversions) || []);
  const typed = new Set(made.map(({ word }) => word));
  const checker = new (checked().Checker)(action);
  const altered = made.find(({ word, value }) => typeof value === 'string' && plainPath(value) !== plainPath(word));
  return (
    altered !== undefined &&
    words.some((word) => !typed.has(word) && leaves.includes(word) && namesExistingFile(word)) &&
    !(absolutePathText(altered.value) && checker.keepsAbsolute(altered.value as string, altered.word))
  );
}

function isInexact({ route }: Line, { occurrences }: Given): boolean {
  return occurrences.some((planned) => {
    if (!hasAuthorsType(planned.action)) return false;
    const inexact = checked().inexactWords(route, planned.action);
    return inexact.size > 0 && convertedTexts(planned).some((text) => inexact.has(text));
  });
}

function doubtAbout(line: Line, given: Given): string | false {
  if (isInexact(line, given)) return 'what its format writes gives it only to within the last digits';
  if (isDoubtfulName(given)) return 'it names a file, so its type cannot be asked whether it keeps that';
  if (dependsOnClock(given)) return 'its words depend on the clock or the time zone; let its type take an ISO time';
  return (
    line.request.runsInAnyFolder &&
    dependsOnFolder(given) &&
    'its words depend on the working directory; ask for a standalone line'
  );
}

/** The dests whose words are on the line, and may give another value, or would at another time or place. */
export function dependenciesOf(line: Line): Refusal[] {
  return givenOn(line).flatMap(([dest, given]) => {
    const doubt = doubtAbout(line, given);
    return doubt ? new Refusal(dest, doubt) : [];
  });
}
