// What a saved run holds of the files that its arguments name: the project's folder, and a digest of each input.
import { getValue } from '../../model/namespace';
import { outlineOf } from '../../model/outline';
import { declaredRoot, mayTakePaths, namesBelow } from '../../parse/roles/moved-paths';
import { Digester, FOLDER } from '../../parse/roles/digest';
import { realPathOf } from '../../parse/roles/disk';
import { namedPaths, pathsOfParse, textsOf } from '../../parse/roles/named-paths';
import type { FILES, SavedRun } from '../../record/saved-run';
import { host } from '../../support/host';
import { occurrencesOf } from '../arrange/piece';
import type { Request } from '../request';
import { UNKNOWN } from '../route/level';
import { expectedValue } from './expected';
import type { LineWithoutSecrets } from './without-secrets';

/** The other names of the root in these paths: `$PWD/data` keeps the link by which a shell entered the project. */
function linksTo(root: string, paths: readonly string[]): string[] {
  const { dirname, isAbsolute } = host.path();
  const folders = new Set(paths.filter((path) => isAbsolute(path) && !namesBelow(root, path)));
  for (const folder of folders) folders.add(dirname(folder));
  return [...folders].filter((folder) => realPathOf(folder) === root);
}

/** Undefined if there is neither a root nor an input. `omitted` has the dests that the caller has left out. */
export function filesOf(
  { line, redactor, isHidden }: LineWithoutSecrets,
  omitted: Request['omitted'],
): SavedRun[typeof FILES] {
  const { request, route, pieces } = line;
  const cwd = request.record?.cwd ?? host.cwd();
  const uses = occurrencesOf(pieces);
  const levels = route.printed.map((level) => ({
    actions: outlineOf(level.definition, level.globals).actions,
    uses: occurrencesOf(pieces.filter((piece) => piece.level === level)),
  }));
  const isOpen = (path: string): boolean => redactor.text(path) === path;
  const paths = namedPaths(levels, cwd, (dest) => {
    const value = expectedValue(line, dest);
    return value === UNKNOWN ? getValue(request.namespace, dest) : value;
  });
  const inputs = paths.flatMap(({ action: { dest }, role, path }) =>
    role === 'input' && !omitted.has(dest) && !isHidden(dest) && isOpen(path) ? path : [],
  );
  const declared = declaredRoot(
    route.printed.map(({ definition }) => definition),
    cwd,
  );
  if (inputs.length === 0 && declared === undefined) return undefined;

  const outputs = [...paths, ...(request.record ? pathsOfParse(request.record) : [])].filter(
    ({ role }) => role === 'output',
  );
  const digester = new Digester(outputs.map(({ path }) => path));
  const digests = [...new Set(inputs)].map((path): [string, string] => [path, digester.digestOf(path)]);
  const folders = digests.flatMap(([path, digest]) => (digest.startsWith(FOLDER) ? realPathOf(path) : []));
  const skipped = outputs
    .flatMap(({ action, path }) => (isHidden(action.dest) ? [] : realPathOf(path)))
    .filter((path) => isOpen(path) && folders.some((folder) => namesBelow(folder, path)));
  const root = declared && realPathOf(declared);
  const texts = uses.flatMap((use) => (mayTakePaths(use.action) && !isHidden(use.action.dest) ? textsOf([use]) : []));
  const rootLinks = root ? linksTo(root, [declared, ...inputs, ...texts]).filter(isOpen) : [];
  return {
    ...(root && { root: redactor.text(root) }),
    ...(rootLinks.length > 0 && { rootLinks }),
    inputs: Object.fromEntries(digests),
    ...(skipped.length > 0 && { skipped: [...new Set(skipped)] }),
  };
}
