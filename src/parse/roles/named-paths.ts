// Which files and folders the arguments with a `role` name.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { itemsOf } from '../../model/delimiter';
import { SETTINGS, type Settings } from '../../model/settings';
import { accumulates, isCustom, takesPairs } from '../../model/traits';
import { getValue } from '../../model/values';
import { levelsOf, type ParseRecord } from '../../record/record';
import type { Step } from '../../record/step';
import { host } from '../../support/host';
import { absolutePath, inFolder, STANDARD_STREAM, withHome } from '../../values/paths';
import { isPlainObject } from '../../values/shape';

export type Role = Settings['role'];
/** A step of a parse, or an occurrence on a line. */
export type Use = Pick<Step, 'action' | 'words' | 'isGiven'>;

export interface NamedPath {
  readonly action: Action;
  readonly role: Role;
  /** Absolute, or `-`. */
  readonly path: string;
  /** Whether the author's code has made it of a word that spells another path. */
  readonly isMade?: boolean;
}

/** What a parse or a line has for one parser. */
export interface Arguments {
  readonly actions: readonly Action[];
  readonly uses: readonly Use[];
}

export function declaredRole(action: Action): Role {
  return action[SETTINGS].role;
}

/** Whether code of the author's gets the words, so that the value need not be the path. */
export function runsAuthorsCode(action: Action): boolean {
  return isCustom(action) || converterOf(action).origin === 'custom';
}

/** The absolute path. `-` stays as it is, and so does a word whose home or working directory is gone. */
export function pathFor(word: string, cwd: string | undefined): string {
  try {
    const path = word === STANDARD_STREAM ? word : absolutePath(withHome(cwd ? inFolder(cwd, word) : word));
    // An equal string would double the memory of a long list.
    return path === word ? word : path;
  } catch {
    return word;
  }
}

export function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).flatMap(textsIn);
  return typeof value === 'string' ? [value] : [];
}

/** The texts that these uses of one dest leave in force: `--in a --in b` names only `b`, unless it is a list. */
export function textsOf(uses: readonly Use[]): string[] {
  let texts = new Map<unknown, string>();
  for (const { action, words } of uses) {
    if (!accumulates(action) && !isCustom(action)) texts = new Map();
    for (const item of words.length > 0 ? itemsOf(action, words) : textsIn(action.const)) {
      const start = takesPairs(action) ? item.indexOf('=') + 1 : 0;
      texts.set(item.slice(0, start) || texts.size, item.slice(start));
    }
  }
  return [...texts.values()];
}

/** How paths are told from other texts. */
export interface Lookup {
  readonly roleOf?: (action: Action) => Role;
  /** The inputs of a saved run, which count although they may be gone. */
  readonly saved?: ReadonlyMap<string, unknown>;
}

/** Adds the paths that the author's code has made of the words, as `(name) => join(folder, name)` does. */
function withMadePaths(ofWords: NamedPath[], value: unknown, cwd: string | undefined, { saved }: Lookup): NamedPath[] {
  if (ofWords.length === 0) return ofWords;
  const [{ action, role }] = ofWords;
  const texts: unknown[] = [takesPairs(action) ? Object.values(value ?? {}) : value].flat(3);
  if (!texts.every((text) => typeof text === 'string')) return ofWords;
  const spelt = new Set(ofWords.map(({ path }) => path));
  const pathsOf = (some: string[]): NamedPath[] =>
    some
      .map((text) => ({ action, role, path: pathFor(text, cwd), isMade: true }))
      .filter(({ path }, at) => some[at] !== '' && !spelt.has(path));
  if (role === 'output') return [...ofWords, ...pathsOf(texts)];

  const isThere = ({ path }: NamedPath): boolean =>
    path === STANDARD_STREAM || saved?.has(path) === true || host.fs().existsSync(path);
  // Where the words name files, the texts may be what those hold. Then only `train.csv` counts for `train`.
  const [present, { basename }] = [ofWords.filter(isThere), host.path()];
  const hasName = (text: string, at: number): boolean => at in ofWords && text.includes(basename(ofWords[at].path));
  const made = pathsOf(present.length < ofWords.length ? texts : texts.filter(hasName)).filter(isThere);
  return made.length > 0 ? [...present, ...made] : ofWords;
}

/** `levels` are a parser and its subcommands. Without `valueOf`, which gives a dest's value, the words decide. */
export function namedPaths(
  levels: readonly Arguments[],
  cwd: string | undefined,
  valueOf?: (dest: string) => unknown,
  lookup: Lookup = {},
): NamedPath[] {
  const { roleOf = declaredRole } = lookup;
  const owners = new Map<string, Action>();
  for (const { actions } of host.hasFiles ? levels : []) {
    for (const { dest } of actions) owners.delete(dest);
    for (const action of actions) if (roleOf(action)) owners.set(action.dest, action);
  }
  return [...owners].flatMap(([dest, owner]) => {
    const given = levels.flatMap(({ uses }) => uses.filter((use) => use.action.dest === dest && use.isGiven));
    const action = given.findLast((use) => roleOf(use.action))?.action ?? owner;
    // A value is the surer guide, since it also has a list's default and what a preset has set.
    const isPlain = converterOf(action).origin === 'builtin' && !isCustom(action);
    const texts =
      isPlain && valueOf ? textsIn(valueOf(dest)) : given.length > 0 ? textsOf(given) : textsIn(action.default);
    const role = roleOf(action);
    const paths = texts.flatMap((text) => (text === '' ? [] : { action, role, path: pathFor(text, cwd) }));
    return valueOf && runsAuthorsCode(action) ? withMadePaths(paths, valueOf(dest), cwd, lookup) : paths;
  });
}

/** Those of a parse, with its subcommands. */
export function pathsOfParse(record: ParseRecord, lookup?: Lookup): NamedPath[] {
  const levels = levelsOf(record).map(({ definition, steps }) => ({ actions: definition.allActions, uses: steps }));
  return namedPaths(levels, record.cwd, (dest) => getValue(record.namespace, dest), lookup);
}
