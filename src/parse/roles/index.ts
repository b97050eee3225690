// Keeps an argument with `role: 'output'` from destroying what the run reads, or what an earlier run has written.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { nameOf } from '../../model/naming';
import type { ParseRecord } from '../../record/record';
import type { Step } from '../../record/step';
import { host } from '../../support/host';
import { quoted } from '../../support/text/show';
import { FileType, MODE } from '../../values/file-type';
import type { Run } from '../run';
import { currentSession } from '../session';
import { identityOf, isOccupied } from './disk';
import {
  declaredRole,
  type NamedPath,
  namedPaths,
  pathFor,
  pathsOfParse,
  type Role,
  runsAuthorsCode,
} from './named-paths';

function fileFlagsOf({ type }: { type: unknown }): string | undefined {
  return type instanceof FileType ? type[MODE].flags : undefined;
}

/** Beside an argument with a role, a `FileType` counts by its mode. */
function roleOrMode(action: Action): Role {
  const flags = fileFlagsOf(action);
  if (flags === undefined) return declaredRole(action);
  return declaredRole(action) ?? (flags.includes('r') ? 'input' : 'output');
}

type Inputs = ReadonlyMap<string | undefined, Action>;

/** The arguments that name each input, by its identity. */
function inputsAmong(paths: readonly NamedPath[]): Inputs {
  const inputs = new Map(
    paths.flatMap(({ role, path, action }) => (role === 'input' ? [[identityOf(path), action]] : [])),
  );
  inputs.delete(undefined);
  return inputs;
}

function refuseInput(action: Action, path: string, inputs: Inputs): void {
  const input = inputs.size > 0 ? inputs.get(identityOf(path)) : undefined;
  // Without a role, a `FileType` may append to an input.
  const empties = fileFlagsOf(action)?.includes('w') === true;
  if (input && (empties || (declaredRole(action) ?? declaredRole(input))))
    throw new ArgumentError(
      action,
      `${quoted(path)} is also an input (argument ${nameOf(input)}), and would be overwritten`,
    );
}

function refuseClashes(paths: readonly NamedPath[]): void {
  let inputs: Inputs | undefined;
  for (const { role, action, path } of paths)
    if (role === 'output') refuseInput(action, path, (inputs ??= inputsAmong(paths)));
}

/** Runs when all values are known, and before any `FileType` file is emptied. `record` is the outermost. */
export function checkOutputs(record: ParseRecord): void {
  refuseClashes(pathsOfParse(record, { roleOf: roleOrMode }));
}

/** The paths that the lines of a parser and those above it name, or else their defaults. */
function pathsSoFar({ route, record }: Run): NamedPath[] {
  const levels = route.map(({ definition, record: { match, steps } }) => ({
    actions: definition.allActions,
    uses: [...match.steps, ...steps],
  }));
  return namedPaths(levels, record.cwd, undefined, { roleOf: roleOrMode });
}

/** For the answer to a question, which can be asked again. `run` is the deepest. */
export function checkAnswer(run: Run, { dest }: Action): void {
  const paths = pathsSoFar(run);
  const own = paths.filter(({ action }) => action.dest === dest);
  if (own.length > 0) refuseClashes([...own, ...paths.filter(({ role }) => role !== own[0].role)]);
}

/** They are found once for all words of an output. */
const knownInputs = new WeakMap<Run, Map<Action, Inputs>>();

/** `type: (path) => openSync(path, 'w')` empties the file at once, so what is known by now is checked before it runs. */
export function guardOutput({ action, source, words }: Step, word: string): void {
  const run = currentSession()?.run;
  if (!run || !host.hasFiles || word === '' || !runsAuthorsCode(action)) return;
  const path = pathFor(word, run.record.cwd);
  if (run.isReplay && (source || words.length === 0) && isOccupied(path))
    throw new ArgumentError(action, `${quoted(path)} exists already`);
  const known = knownInputs.get(run) ?? new Map<Action, Inputs>();
  if (!known.has(action)) knownInputs.set(run, known.set(action, inputsAmong(pathsSoFar(run))));
  refuseInput(action, path, known.get(action)!);
}
