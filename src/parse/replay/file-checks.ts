// What a replay finds on the disk: inputs that have changed, and outputs that it would destroy.
import type { Action } from '../../model/actions/action';
import { nameOf, takesPlainWords } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import type { ParseRecord } from '../../record/record';
import { FILES } from '../../record/saved-run';
import { quoted } from '../../support/text/show';
import { Digester, MISSING, STREAM, UNREADABLE } from '../roles/digest';
import { identityOf, isOccupied } from '../roles/disk';
import {
  declaredRole,
  type NamedPath,
  pathFor,
  pathsOfParse,
  runsAuthorsCode,
  textsIn,
  textsOf,
} from '../roles/named-paths';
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
    // `link/` gives the folder that the link leads to, and a converter may give any other path.
    for (const text of [...textsOf([step]), ...textsIn(conversions.map(({ value }) => value))])
      isNew(action.dest, pathFor(text, cwd));
  }
  return paths.filter(({ action, path }) => isNew(action.dest, path));
}

function changeOf(before: string, now: string): string {
  if (now === MISSING) return 'is gone';
  if (now === UNREADABLE) return 'cannot be read';
  return before === MISSING ? 'did not exist, and does now' : 'has changed';
}

/** How to give an output a path. Typed words go to the first positional, so a later one needs the earlier ones too. */
function cureFor(action: Action): string {
  const positionals = takesPlainWords(action) ? action[SETTINGS].definition!.positionals : [];
  const earlier = positionals.slice(0, Math.max(positionals.indexOf(action), 0)).map(nameOf);
  const start = earlier.length > 0 ? `${earlier.join(' and ')} again, and then ` : '';
  return `type ${start}${nameOf(action)} with a new path, or with this one to write over it`;
}

/** For `sources... target`, `--replay run.json a b` was meant to accept two inputs, but makes `b` the target. */
function formerInputs(outputs: readonly NamedPath[], inputs: Iterable<string>): Problem[] {
  const identities = new Set(outputs.length > 0 ? Array.from(inputs, identityOf) : []);
  return outputs
    .filter(({ path }) => isOccupied(path) && identities.has(identityOf(path)))
    .map(({ action: { dest }, path }) => ({ dest, text: `${quoted(path)} is an input of the saved run` }));
}

/** `isCompared` tells whether the saved run should know a dest's files. */
export function checkFiles(replay: Replay, record: ParseRecord, isCompared: (dest: string) => boolean): FileFindings {
  const { saved, moved, source, problems } = replay;
  const findings: FileFindings = { changed: [], occupied: [], warnings: [] };
  const { inputs = {}, skipped = [] } = saved[FILES] ?? {};
  const digests = new Map(Object.entries(inputs).map(([path, digest]) => [moved.path(path), digest]));
  const paths = pathsOfParse(record, { saved: digests });
  if (paths.length === 0) return findings;
  const outputs = paths.filter(({ role }) => role === 'output');
  for (const problem of formerInputs(outputs, digests.keys())) findings.occupied.push(problem);
  const digester = new Digester([
    ...skipped.map((path) => moved.path(path)),
    ...outputs.map(({ path }) => path),
    pathFor(source.detail, record.cwd),
  ]);

  const unknown = new Map<string, string[]>();
  for (const { action, role, path, isMade } of untyped(replay, paths, record.cwd)) {
    const { dest } = action;
    if (role === 'output') {
      // An author's converter is stopped before it runs. If it has run, the file that its word names may be its own work.
      const mayHaveWritten = runsAuthorsCode(action) && !isMade && !problems.some((problem) => problem.dest === dest);
      if (!mayHaveWritten && isOccupied(path))
        findings.occupied.push({ dest, text: `${quoted(path)} exists: ${cureFor(action)}` });
      continue;
    }
    const before = digests.get(path);
    const isKnown = before !== undefined && before !== STREAM && before !== UNREADABLE;
    const now = isKnown ? digester.digestOf(path) : undefined;
    if (isKnown && now !== before) findings.changed.push({ dest, text: `${quoted(path)} ${changeOf(before, now!)}` });
    // A path that names nothing, such as `data/*.csv`, may stand for files that have changed.
    else if ((!isKnown || now === MISSING) && isCompared(dest) && !unknown.get(dest)?.push(path))
      unknown.set(dest, [path]);
  }
  for (const [dest, [first, ...more]] of unknown) {
    const names = quoted(first) + (more.length > 0 ? ` and ${more.length} more` : '');
    findings.warnings.push(`${dest}: the saved run has no digest of ${names} to compare`);
  }
  return findings;
}
