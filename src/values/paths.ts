// A path as people write it, made into one that the system opens.
import { ArgumentTypeError } from '../support/errors';
import { host } from '../support/host';
import { quoted } from '../support/text/show';

/** By convention it is no file, but standard input or output. */
export const STANDARD_STREAM = '-';
export const NOT_UTF8 = 'the name is not valid UTF-8';
/** No system opens a longer path, so its links do not matter. */
const MAX_PATH = 4096;

function startsAtHome(word: string): boolean {
  return word[0] === '~' && (word.length === 1 || word[1] === '/' || word[1] === host.path().sep);
}

/** No shell has expanded the `~` in `--out=~/x`, a variable, a file or a default. `~name` is an ordinary name. */
export function withHome(word: string): string {
  if (!startsAtHome(word)) return word;
  const home = host.home();
  if (home === undefined) throw new ArgumentTypeError("'~' stands for the home folder, which is not known");
  return home + word.slice(1);
}

/** The word for a path that is relative to `folder`, if it is relative at all. */
export function inFolder(folder: string, word: string): string {
  const { parse, sep } = host.path();
  const isRelative = word !== '' && word !== STANDARD_STREAM && !startsAtHome(word) && parse(word).root === '';
  return isRelative ? folder + (folder.endsWith(sep) ? '' : sep) + word : word;
}

function targetOf(path: string): string {
  const fs = host.fs();
  try {
    return fs.lstatSync(path).isSymbolicLink() ? fs.realpathSync.native(path) : path;
  } catch {
    return path; // It need not exist.
  }
}

/** Except on Windows, `..` after a link leads out of the link's target. No other link is followed. */
export function absolutePath(path: string): string {
  const { dirname, isAbsolute, resolve, sep } = host.path();
  if (!isAbsolute(path) && host.cwd() === undefined)
    throw new ArgumentTypeError(`${quoted(path)} is relative to the working directory, which no longer exists`);
  if (sep !== '/' || !path.includes('..') || path.length > MAX_PATH) return resolve(path);
  return path
    .split(sep)
    .reduce(
      (at, name) => (name === '..' ? dirname(targetOf(at)) : resolve(at, name)),
      path[0] === sep ? sep : resolve(),
    );
}

/** Node puts U+FFFD for each byte of a name that is not UTF-8. Unless a file really has that name, the true one is lost. */
export function isMisdecoded(path: string): boolean {
  // A string literal would be built into the raw character, and V8 reads a file that is all ASCII faster.
  const mark = path.search(/\ufffd[^\ufffd]*$/);
  if (mark < 0) return false;
  const end = path.indexOf(host.path().sep, mark);
  return !host.fs().existsSync(end < 0 ? path : path.slice(0, end));
}

/** `name/` and `name/.` ask for a folder: the one that a link leads to, and never a file. */
function asFolder(path: string, word: string): string {
  const fs = host.fs();
  if (!fs.existsSync(path) || fs.statSync(path).isDirectory()) return targetOf(path);
  throw new ArgumentTypeError(`invalid path value: ${quoted(word)} (not a folder)`);
}

export function readPath(word: string): string {
  // An empty word is usually an unset shell variable, and would silently mean the current folder.
  if (word === '') throw new TypeError('empty path');
  if (word === STANDARD_STREAM) return word;
  const path = absolutePath(withHome(word));
  if (isMisdecoded(path)) throw new ArgumentTypeError(`invalid path value: ${quoted(word)} (${NOT_UTF8})`);
  const last = word.at(word.endsWith('.') ? -2 : -1);
  return last === '/' || last === host.path().sep ? asFolder(path, word) : path;
}

/** The word that reads as exactly this path, if there is one. */
export function writePath(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (value === STANDARD_STREAM || !host.hasFiles) return value === STANDARD_STREAM ? value : undefined;
  const { isAbsolute, resolve } = host.path();
  return isAbsolute(value) && resolve(value) === value && !isMisdecoded(value) ? value : undefined;
}
