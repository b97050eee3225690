// Learns what an author's converter does with files, by asking it about a stand-in in a temporary folder of our own.
import type * as Os from 'node:os';
import { host } from '../../support/host';
import type { Converter } from '../../values/converter';
import { sameValue } from '../../values/deep';
import { tagOf } from '../../values/shape';
import { REJECTED, trial, type Trial } from './trial';

/** What is found at a path. */
export type Occupant = 'file' | 'folder' | 'nothing';

/**
 * What became of an absolute path: it came back, or another text did, or another kind of value. Or it was rejected,
 * perhaps after the converter had `'inspected'` what is there.
 */
export type Fate = 'kept' | 'altered' | 'converted' | 'inspected' | 'rejected';

export interface Habits {
  /** Whether it takes its word for a file's name. */
  readonly usesFiles: boolean;
  /** Whether it may create, change or remove that file. */
  readonly changesFiles: boolean;
  readonly fates: Readonly<Record<Occupant, Fate>>;
}

const NAME = 'stand-in';
/** No system takes so long a name, so no file can come of it, whatever folder a converter puts before it. */
export const IMPOSSIBLE_NAME = NAME.repeat(513);

/** The extension, which many converters check before they do anything else. */
const ENDING = /(?:\.[a-z]\w{0,9}){1,2}$/i;

function fateOf({ answer, uses }: Trial, path: string): Fate {
  if (answer === REJECTED) return uses.some((use) => use.path.startsWith(path)) ? 'inspected' : 'rejected';
  const items = [answer].flat();
  if (items.length === 0 || !items.every((item) => typeof item === 'string')) return 'converted';
  const { join } = host.path();
  return items.every((item) => join(item, '.') === path) ? 'kept' : 'altered';
}

/** Undefined where none can be made, as on a read-only system. */
function makeFolder(): string | undefined {
  try {
    const parent = host.fs().realpathSync(host.builtin<typeof Os>('node:os').tmpdir());
    return host.fs().mkdtempSync(host.path().join(parent, 'Argparse-'));
  } catch {
    return undefined;
  }
}

/** Puts the stand-in there, and gives a function that tells whether it or its folder has changed since. */
function setUp(folder: string, path: string, occupant: Occupant): () => boolean {
  const fs = host.fs();
  fs.rmSync(path, { recursive: true, force: true });
  if (occupant === 'folder') fs.mkdirSync(path);
  if (occupant !== 'nothing') {
    fs.writeFileSync(occupant === 'file' ? path : host.path().join(path, NAME), '{}');
    fs.utimesSync(path, 1, 1);
  }
  fs.utimesSync(folder, 1, 1);
  const times = (): string => [folder, path].map((one) => fs.existsSync(one) && fs.statSync(one).mtimeMs).join();
  const before = times();
  return () => times() !== before;
}

function study(converter: Converter, name: string, isList: boolean, folder: string | undefined): Habits {
  const { join, resolve, sep } = host.path();
  const home = (folder ?? resolve(sep, IMPOSSIBLE_NAME)) + sep;
  const ask = (path: string): Trial => trial(converter, isList ? `${path},${path}` : path, home);
  // First a path that cannot exist, since `mkdirSync(join('runs', word))` would lead any other out of our folder.
  const impossible = join(home, IMPOSSIBLE_NAME, IMPOSSIBLE_NAME + name);
  const first = ask(impossible);
  const fate = fateOf(first, impossible);
  const fates = { file: fate, folder: fate, nothing: fate };
  const isOutOfReach =
    tagOf(first.answer) === 'Promise' ||
    first.uses.some(({ path, kind }) => kind === 'unknown' && path.includes(NAME) && !path.startsWith(home));
  if (isOutOfReach) return { usesFiles: true, changesFiles: true, fates };

  const trials = [first];
  let changesFiles = false;
  for (const occupant of folder === undefined ? [] : (['file', 'folder', 'nothing'] as const)) {
    const hasChanged = setUp(folder!, home + name, occupant);
    trials.push(ask(home + name));
    fates[occupant] = fateOf(trials.at(-1)!, home + name);
    changesFiles ||= hasChanged();
  }
  const uses = trials.flatMap((one) => one.uses).filter(({ path }) => path.includes(NAME));
  // Without a folder, a failure is all that there is to see, and it may have been that of a write.
  changesFiles ||= uses.some(({ kind }) => kind === 'write' || (kind === 'unknown' && folder === undefined));
  // `existsSync(word) ? countLines(word) : Number(word)` may show only in its answers.
  const isAsFirst = ({ answer }: Trial): boolean => sameValue(answer, first.answer);
  const heedsFiles = isAsFirst(trials.at(-1)!) && !trials.every(isAsFirst);
  return { usesFiles: changesFiles || uses.length > 0 || heedsFiles, changesFiles, fates };
}

const learnt = new WeakMap<Converter, Map<string, Habits>>();

/** A converter's habits with words like this one. With `isList`, it is asked about two paths joined by a comma. */
export function habitsOf(converter: Converter, word: string, isList = false): Habits {
  const name = NAME + (ENDING.exec(word.slice(-22))?.[0] ?? '');
  const key = `${isList} ${name}`;
  const known = learnt.get(converter) ?? new Map<string, Habits>();
  if (known.has(key)) return known.get(key)!;
  const folder = makeFolder();
  try {
    learnt.set(converter, known.set(key, study(converter, name, isList, folder)));
  } catch {
    // The disk is full, or the converter has removed our folder.
    const fates = { file: 'rejected', folder: 'rejected', nothing: 'rejected' } as const;
    learnt.set(converter, known.set(key, { usesFiles: true, changesFiles: true, fates }));
  } finally {
    if (folder !== undefined) host.fs().rmSync(folder, { recursive: true, force: true });
  }
  return known.get(key)!;
}
