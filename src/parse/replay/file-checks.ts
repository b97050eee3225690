// What a replay finds on the disk: inputs that have changed, and outputs that it would destroy.
import { nameOf } from '../../model/naming';
import type { ParseRecord } from '../../record/record';
import { FILES } from '../../record/saved-run';
import { quoted } from '../../support/text/show';
import { Digester, MISSING, STREAM, UNREADABLE } from '../roles/digest';
import { isOccupied } from '../roles/disk';
import { declaredRole, type NamedPath, pathFor, pathsOfParse, runsAuthorsCode, textsOf } from '../roles/named-paths';
import type { Problem } from './saved-words';
import type { Replay } from './state';

export interface FileFindings {
  readonly changed: Problem[];
  readonly occupied: Problem[];
  readonly warnings: string[];
}

/** The paths of the parse, less those that were typed, by which the user has accepted what is there. */
function untyped({ parts }: Replay, paths: readonly NamedPath[], cwd: string | undefined): NamedPath[] {
  const seen = new Map<string, Set<string>>();
  const isNew = (dest: string, path: string): boolean => {
    const known = seen.get(dest) ?? seen.set(dest, new Set()).get(dest)!;
    return !known.has(path) && Boolean(known.add(path));
  };
  for (const step of parts.flatMap(({ typed }) => typed)) {
    const { action, words, conversions = [] } = step;
    if (!declaredRole(action) || words.length === 0) continue;
    // `link/` gives the folder that the link leads to.
    const values = runsAuthorsCode(action) ? [] : conversions.map(({ value }) => value);
    for (const text of [...textsOf([step]), ...values])
      if (typeof text === 'string') isNew(action.dest, pathFor(text, cwd));
  }
  return paths.filter(({ action, path }) => isNew(action.dest, path));
}

function changeOf(before: string, now: string): string {
  if (now === MISSING) return 'is gone';
  if (now === UNREADABLE) return 'cannot be read';
  return before === MISSING ? 'did not exist, and does now' : 'has changed';
}

/** `isCompared` tells whether the saved run should know a dest's files. */
export function checkFiles(replay: Replay, record: ParseRecord, isCompared: (dest: string) => boolean): FileFindings {
  const { saved, moved, source, problems } = replay;
  const findings: FileFindings = { changed: [], occupied: [], warnings: [] };
  const paths = pathsOfParse(record);
  if (paths.length === 0) return findings;
  const { inputs = {}, skipped = [] } = saved[FILES] ?? {};
  const digests = new Map(Object.entries(inputs).map(([path, digest]) => [moved.path(path), digest]));
  const outputs = paths.flatMap(({ role, path }) => (role === 'output' ? path : []));
  const digester = new Digester([
    ...skipped.map((path) => moved.path(path)),
    ...outputs,
    pathFor(source.detail, record.cwd),
  ]);

  const unknown = new Map<string, string[]>();
  for (const { action, role, path } of untyped(replay, paths, record.cwd)) {
    const { dest } = action;
    if (role === 'output') {
      // An author's converter is stopped before it runs. If it has run, the file may be its own work.
      const mayHaveWritten = runsAuthorsCode(action) && !problems.some((problem) => problem.dest === dest);
      const text = `${quoted(path)} exists: type ${nameOf(action)} with a new path, or with this one to write over it`;
      if (!mayHaveWritten && isOccupied(path)) findings.occupied.push({ dest, text });
      continue;
    }
    const before = digests.get(path);
    if (before === undefined || before === STREAM || before === UNREADABLE) {
      if (isCompared(dest) && !unknown.get(dest)?.push(path)) unknown.set(dest, [path]);
      continue;
    }
    const now = digester.digestOf(path);
    if (now !== before) findings.changed.push({ dest, text: `${quoted(path)} ${changeOf(before, now)}` });
  }
  for (const [dest, [first, ...more]] of unknown) {
    const names = quoted(first) + (more.length > 0 ? ` and ${more.length} more` : '');
    findings.warnings.push(`${dest}: the saved run has no digest of ${names} to compare`);
  }
  return findings;
}
