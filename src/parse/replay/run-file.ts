// Reads a saved run. It may be anybody's, so every field is checked before it is used.
import { ArgumentError } from '../../model/argument-error';
import { DEFINITION, type Definition } from '../../model/definition';
import { isValidNargs } from '../../model/nargs';
import { FILES, type SavedRun, scriptOf } from '../../record/saved-run';
import { messageOf } from '../../support/errors';
import { quoted } from '../../support/text/show';
import { readJson, TooManyValues } from '../../values/json';
import { isPlainObject } from '../../values/shape';
import { decodeText, MAX_BYTES, readBytes, UnreadableFile } from '../sources/text-file';

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isWord: Test = (value) => typeof value === 'string' && !/[\0\ud800-\udfff]/u.test(value);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const objectOf =
  (test: Test): Test =>
  (value) =>
    isPlainObject(value) && Object.values(value).every(test);
const isFlag: Test = (value) => isPlainObject(value) && isText(value.dest) && isValidNargs(value.nargs);
const isFiles: Test = (value) =>
  isPlainObject(value) &&
  objectOf(isText)(value.inputs) &&
  optional(isWord)(value.root) &&
  [value.rootLinks, value.skipped].every(optional(listOf(isWord)));

const FIELDS: Record<Exclude<keyof SavedRun, 'format'>, [test: Test, expected: string]> = {
  argv: [listOf(isWord), 'a list of words that a command line can hold'],
  program: [isText, 'a string'],
  script: [optional(isText), 'a string'],
  version: [optional(isText), 'a string'],
  cwd: [isText, 'a string'],
  launcher: [listOf(isText), 'a list of strings'],
  commands: [listOf(isText), 'a list of strings'],
  flags: [objectOf(isFlag), 'an object with the dest and nargs of each flag'],
  values: [isPlainObject, 'an object'],
  summaries: [objectOf(isText), 'an object of strings'],
  secrets: [objectOf((value) => value === null || isText(value)), 'an object of the names of variables'],
  unchecked: [listOf(isText), 'a list of strings'],
  [FILES]: [optional(isFiles), 'an object with the digest of each input'],
};

export function runFileError(path: string, problem: string): ArgumentError {
  return new ArgumentError(undefined, `run file ${quoted(path)}: ${problem}`);
}

function dataIn(path: string): unknown {
  try {
    const text = decodeText(readBytes(path, MAX_BYTES));
    if (text.trim() === '') throw new UnreadableFile('it is empty');
    return readJson(text, { readNumber: Number, allowsComments: true });
  } catch (error) {
    const isExplained = error instanceof UnreadableFile || error instanceof TooManyValues;
    throw runFileError(path, isExplained ? error.message : `invalid JSON: ${messageOf(error)}`);
  }
}

export function readRunFile(path: string): SavedRun {
  const data = dataIn(path);
  const format = isPlainObject(data) ? data.format : undefined;
  if (!Number.isInteger(format) || (format as number) < 1)
    throw runFileError(path, 'it is not a saved run, or is damaged: it has no format number');
  if ((format as number) > 2) {
    const cure = 'a newer version of the program is needed';
    throw runFileError(
      path,
      `it has the later format ${format as number}, and only formats 1 and 2 can be read: ${cure}`,
    );
  }
  // In format 1 a field of that name is the user's own.
  const run = (format === 1 ? { ...(data as object), [FILES]: undefined } : data) as SavedRun;
  if (format === 2 && run[FILES] === undefined) throw runFileError(path, `it is damaged: it has no ${quoted(FILES)}`);
  for (const [field, [test, expected]] of Object.entries(FIELDS)) {
    if (!test(run[field as keyof SavedRun]))
      throw runFileError(path, `it is damaged: ${quoted(field)} must be ${expected}`);
  }
  return run;
}

/** `train.ts`, `train.js` and a bin link `train` are one program. */
function stemOf(prog: string): string {
  return prog.replace(/\.(?:[cm]?[jt]s|exe)(?= |$)/, '');
}

/** The subcommands that lead to the parser which saved the run; undefined if it is another program's. */
export function commandsToSaver(definition: Definition, saved: SavedRun): string[] | undefined {
  const isSameScript = saved.script !== undefined && saved.script === scriptOf(definition);
  if (isSameScript || stemOf(definition.parser.prog) === stemOf(saved.program)) return [];
  for (const [name, parser] of Object.entries(definition.subcommands?.choices ?? {})) {
    const below = commandsToSaver(parser[DEFINITION], saved);
    if (below) return [name, ...below];
  }
  return undefined;
}
