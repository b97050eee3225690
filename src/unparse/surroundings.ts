// The author's code may have made a value of more than its words: of the clock, the time zone or the working directory.
// It cannot be asked what it would do elsewhere, so this goes by what the words and the value look like.
import { converterOf } from '../model/action-converter';
import { SETTINGS } from '../model/settings';
import { isCustom } from '../model/traits';
import { Refusal } from '../model/unparser';
import { getValue } from '../model/values';
import { host } from '../support/host';
import { builtinParts } from '../values/parts';
import { hasState, isInstance, tagOf } from '../values/shape';
import { occurrencesOf } from './arrange/piece';
import type { Line } from './pipeline';
import type { Planned } from './plan/planned';
import type { Level } from './route/level';
import { namesFile } from './text/checker';
import { naturalText } from './text/obvious';
import { fixedTimesIn, isCalendarDay, lacksZone, timeOf } from './text/times';

/** What the line says about one dest. */
interface Given {
  readonly level: Level;
  readonly occurrences: readonly Planned[];
  readonly words: readonly string[];
  /** The first of the primitives and instances that the value is made of. */
  readonly leaves: readonly unknown[];
}

/** What is made of a word is small, and a large value must not slow logging down. */
const MAX_PARTS = 200;
const MAX_PATH = 4096;

function leavesOf(value: unknown): unknown[] {
  const isContainer = (part: unknown): part is object =>
    hasState(part) && (!isInstance(part) || /^(?:Set|Map)$/.test(tagOf(part)));
  const parts = [value];
  for (const part of parts) {
    if (!isContainer(part) || parts.length >= MAX_PARTS) continue;
    const inner = Array.isArray(part) ? part : (builtinParts(part) ?? Object.values(part));
    parts.push(...inner.slice(0, MAX_PARTS - parts.length));
  }
  return parts.filter((part) => !isContainer(part));
}

function dependsOnClock({ words, leaves }: Given): boolean {
  const text = words.join(' ');
  // An instance such as an interval may hold the times that its word names.
  const fields = lacksZone(text)
    ? leaves.flatMap((leaf) => (isInstance(leaf) && !timeOf(leaf) ? leavesOf({ ...leaf }) : []))
    : [];
  const open = [...leaves, ...fields]
    .map((leaf) => timeOf(leaf, text))
    .filter((time) => time && !isCalendarDay(time, text));
  return open.length > fixedTimesIn(text) && !words.some(namesFile);
}

function runsAuthorsCode({ action }: Planned): boolean {
  return isCustom(action) || converterOf(action).origin === 'custom';
}

/** Whether a word is a relative path, or a pattern for some. `texts` are those of the value that was made of it. */
function namesFileIn(folder: string, word: string, texts: readonly string[]): boolean {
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

function dependsOnFolder({ level, occurrences, words, leaves }: Given): boolean {
  const folder = level.record?.cwd ?? host.cwd();
  if (folder === undefined || !occurrences.some(runsAuthorsCode)) return false;
  const texts = leaves.flatMap((leaf) => (typeof leaf === 'string' ? leaf : (naturalText(leaf) ?? [])));
  const withSlashes = (path: string): string => `${path.replaceAll('\\', '/')}/`;
  const holdsFolder = (text: string): boolean => withSlashes(text).includes(withSlashes(folder));
  const isRoot = host.path().dirname(folder) === folder;
  if (!isRoot && texts.some(holdsFolder) && !words.some(holdsFolder)) return true;

  const setsOthers = [...(level.record?.writers ?? [])].some(
    ([key, { action }]) => key !== action.dest && occurrences.some((one) => one.action === action),
  );
  const names = new Set(leaves.length === texts.length && !setsOthers ? texts.map(plainPath) : []);
  const isKept = (word: string): boolean =>
    word.split(',').every((item) => names.has(plainPath(item))) || names.has(plainPath(word));
  // `@file` and `key=file` are common ways to ask for a file's contents.
  const namesIn = (word: string): string[] => [word, word.replace(/^(?:[^=]*=)?@?/, '')];
  return words
    .flatMap((word) => (namesIn(word).some(isKept) ? [] : namesIn(word)))
    .some((name) => namesFileIn(folder, name, texts));
}

function givenOn({ request, route, pieces }: Line): [string, Given][] {
  return route.printed.flatMap((level) => {
    const byDest = new Map<string, Planned[]>();
    for (const planned of occurrencesOf(pieces.filter((piece) => piece.level === level))) {
      const { dest } = planned.action;
      if (planned.isGiven && !byDest.get(dest)?.push(planned)) byDest.set(dest, [planned]);
    }
    return [...byDest].map(([dest, occurrences]): [string, Given] => {
      const words = occurrences.flatMap((one) => one.words).slice(0, MAX_PARTS);
      return [dest, { level, occurrences, words, leaves: leavesOf(getValue(request.namespace, dest)) }];
    });
  });
}

/** A changed string that names a file is not checked. The converter is doubted if it has made more than a name of a word. */
function isDoubtfulName({ level, occurrences, words, leaves }: Given): boolean {
  const [{ action }] = occurrences;
  if (isCustom(action) || converterOf(action).origin !== 'custom' || action[SETTINGS].keepsAbsolutePaths) return false;
  const made = [...level.stepsFor(action.dest), ...(level.record?.convertedDefaults ?? [])]
    .filter((step) => step.action === action)
    .flatMap(({ conversions = [] }) => conversions);
  const typed = new Set(made.map(({ word }) => word));
  return (
    words.some((word) => !typed.has(word) && leaves.includes(word) && namesFile(word)) &&
    made.some(({ word, value }) => typeof value === 'string' && plainPath(value) !== plainPath(word))
  );
}

/** The dests whose words are on the line, and would give another value at another time or place. */
export function dependenciesOf(line: Line): Refusal[] {
  return givenOn(line).flatMap(([dest, given]) => {
    if (isDoubtfulName(given))
      return new Refusal(dest, 'it names a file, so its type cannot be asked whether it keeps that');
    if (dependsOnClock(given))
      return new Refusal(dest, 'its words depend on the clock or the time zone; let its type take an ISO time');
    return line.request.runsInAnyFolder && dependsOnFolder(given)
      ? new Refusal(dest, 'its words depend on the working directory; ask for a standalone line')
      : [];
  });
}
