// `root`: has the paths of a saved run name the same files in this copy of the project.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import type { ReplayAction } from '../../model/actions/replay';
import type { Definition } from '../../model/definition';
import { SETTINGS } from '../../model/settings';
import { takesPairs, traitsOf } from '../../model/traits';
import { FILES, type SavedRun } from '../../record/saved-run';
import { host } from '../../support/host';
import { inFolder } from '../../values/paths';
import { realPathOf } from './disk';
import { declaredRole, pathFor, runsAuthorsCode } from './named-paths';
import type { Part } from '../replay/merge';

/** No run reaches its root by more, and each is tried for every path. */
const MAX_LINKS = 16;

/** A converter's word may list several absolute paths. */
const BETWEEN_PATHS = /([,:;])(?=\/|[a-z]:\\)/i;

/** The project's folder, as the replay option of one of these parsers declares it. */
export function declaredRoot(parsers: readonly Definition[], cwd: string | undefined): string | undefined {
  const actions = parsers.flatMap(({ allActions }) => allActions) as ReplayAction[];
  const root = actions.find((action) => traitsOf(action).steersTo === 'replay' && action.root !== undefined)?.root;
  return root === undefined || !host.hasFiles ? undefined : pathFor(root, cwd);
}

/** A run may have been saved on another system, so this goes by the path itself. */
function separatorIn(path: string): string {
  return path.startsWith('/') ? '/' : '\\';
}

/** The names that lead from a folder to a path; undefined if it is not inside. */
export function namesBelow(folder: string, path: string): string[] | undefined {
  const separator = separatorIn(folder);
  const start = folder.endsWith(separator) ? folder : folder + separator;
  if (path === folder) return [];
  return path.startsWith(start) ? path.slice(start.length).split(separator) : undefined;
}

function below(folder: string, names: readonly string[]): string {
  return [names.length > 0 ? folder.replace(/[/\\]$/, '') : folder, ...names].join(separatorIn(folder));
}

/** False for plain text, which is never changed for its looks. */
export function mayTakePaths(action: Action): boolean {
  const { origin, name } = converterOf(action);
  return declaredRole(action) !== undefined || origin !== 'builtin' || name === 'path' || runsAuthorsCode(action);
}

/** How the saved run's paths have been changed. */
export class MovedPaths {
  /** The saved working directory, in this copy. */
  readonly cwd: string;
  /** The saved root and its other names; none if there is nothing to move. */
  private readonly savedRoots: readonly string[];
  private readonly root: string;
  /** False for format 1, whose words stay as they are. */
  private readonly knowsRoles: boolean;
  /** By dest, the saved text of each changed one that the root does not lead back to. */
  private readonly originals = new Map<string, Map<string, string>>();

  constructor(saved: SavedRun, declared: string | undefined) {
    const { root, rootLinks = [] } = saved[FILES] ?? {};
    this.root = declared === undefined ? '' : realPathOf(declared);
    this.savedRoots =
      root === undefined || declared === undefined || root === this.root
        ? []
        : [root, ...rootLinks.slice(0, MAX_LINKS)];
    this.cwd = this.path(saved.cwd);
    this.knowsRoles = saved[FILES] !== undefined;
  }

  get hasMoved(): boolean {
    return this.savedRoots.length > 0 || this.originals.size > 0;
  }

  path(saved: string): string {
    const names = this.savedRoots.map((root) => namesBelow(root, saved)).find(Boolean);
    return names ? below(this.root, names) : saved;
  }

  /** A text of a dest's value as the saved run would have had it. */
  asSaved(dest: string, text: string): string {
    const [savedRoot] = this.savedRoots;
    const original = this.originals.get(dest)?.get(text);
    if (original !== undefined || savedRoot === undefined) return original ?? text;
    const names = namesBelow(this.root, text);
    // A converter may have made `sqlite:///srv/app/db` of a path.
    return names ? below(savedRoot, names) : text.replaceAll(`${this.root}/`, () => `${savedRoot}/`);
  }

  /** A saved word, which may be `KEY=PATH` or have several paths between delimiters. */
  word(action: Action, word: string): string {
    const [{ dest }, { delimiter }] = [action, action[SETTINGS]];
    const items = (delimiter === undefined ? [word] : word.split(delimiter)).map((item) => {
      const start = takesPairs(action) ? item.indexOf('=') + 1 : 0;
      const [saved, moved] = [item.slice(start), this.text(action, item.slice(start))];
      if (moved === saved) return item;
      if (this.asSaved(dest, moved) !== saved)
        this.originals.set(dest, (this.originals.get(dest) ?? new Map<string, string>()).set(moved, saved));
      return item.slice(0, start) + moved;
    });
    return items.join(delimiter);
  }

  /** The line keeps `data.txt` as it was typed for an author's converter, but a role says that it is a path. */
  private text(action: Action, text: string): string {
    const cwd = host.cwd();
    const isElsewhere = this.knowsRoles && cwd !== undefined && this.cwd !== '' && this.cwd !== cwd;
    if (!isElsewhere || !declaredRole(action) || inFolder(this.cwd, text) === text) {
      const paths = runsAuthorsCode(action) ? text.split(BETWEEN_PATHS) : [text];
      return paths.map((path) => this.path(path)).join('');
    }
    const { relative, resolve } = host.path();
    return relative(cwd, resolve(this.cwd, text)) || '.';
  }
}

/** Changes the words of the saved steps, which have yet to run. */
export function movePaths(saved: SavedRun, parts: readonly Part[]): MovedPaths {
  const parsers = parts.map(({ level }) => level.definition);
  const moved = new MovedPaths(saved, declaredRoot(parsers, host.cwd()));
  for (const step of parts.flatMap((part) => part.saved).filter(({ action }) => mayTakePaths(action)))
    Object.assign(step, { words: step.words.map((word) => moved.word(step.action, word)) });
  return moved;
}
