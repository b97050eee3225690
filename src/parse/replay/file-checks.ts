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
  const keyOf = (dest: string, path: string): string => `${dest}\0${path}`;
  const keys = parts.flatMap(({ typed }) =>
    typed.flatMap((step) => {
      if (!declaredRole(step.action) || step.words.length === 0) return [];
      // `link/` gives the folder that the link leads to.
      const values = (step.conversions ?? []).flatMap(({ value }) =>
        runsAuthorsCode(step.action) || typeof value !== 'string' ? [] : value,
      );
      return [...textsOf([step]), ...values].map((text) => keyOf(step.action.dest, pathFor(text, cwd)));
    }),
  );
  const seen = new Set(keys);
  return paths.filter(({ action, path }) => seen.size < seen.add(keyOf(action.dest, path)).size);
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
      if (isCompared(dest))
        findings.warnings.push(`${dest}: the saved run has no digest of ${quoted(path)} to compare`);
      continue;
    }
    const now = digester.digestOf(path);
    if (now !== before) findings.changed.push({ dest, text: `${quoted(path)} ${changeOf(before, now)}` });
  }
  return findings;
}
