// Loads a config file, and says what is wrong with one that cannot be read.
import type { ConfigAction } from '../../model/actions/config';
import type { Definition } from '../../model/definition';
import { labelOf } from '../../model/naming';
import type { ParseRecord } from '../../record/record';
import { noteConfig, redactorOf } from '../../secrets';
import { messageOf } from '../../support/errors';
import { host } from '../../support/host';
import { quoted, visible } from '../../support/text/show';
import { TooManyValues } from '../../values/json';
import { absolutePath, withHome } from '../../values/paths';
import { isPlainObject, tagOf } from '../../values/shape';
import { type ConfigLayer, fileError, layerOf } from './config-entries';
import { readJsonKeepingDigits } from './outside-value';
import { decodeText, isLasting, MAX_BYTES, readBytes, UnreadableFile } from './text-file';

/** How the first line that is no comment looks in the formats that people write in place of JSON. */
const OTHER_FORMATS: readonly [name: string, firstLine: RegExp][] = [
  ['a .env file', /^(?:export +)?[A-Z_][A-Z\d_]*=/],
  ['TOML or INI', /^(?:[\w.-]+ *=|\[[\w. -]+\]$)/],
  ['YAML', /^(?:---|[\w.-]+:(?: |$))/],
];

function jsonProblem(text: string, error: unknown): string {
  if (error instanceof TooManyValues) return error.message;
  const firstLine = /^[ \t]*([^\s#;].*)/m.exec(text)?.[1].trimEnd() ?? '';
  const format = OTHER_FORMATS.find(([, pattern]) => pattern.test(firstLine))?.[0];
  if (format === undefined) return `invalid JSON: ${messageOf(error)}`;
  return `it looks like ${format}, but must be JSON: write it as {"key": "value"}`;
}

/** Loaders quote the faulty lines, which may hold a secret. Then only the position is kept. */
function loaderProblem(definition: Definition, error: unknown): string {
  const message = messageOf(error);
  const { line, column } = (error ?? {}) as { line?: unknown; column?: unknown };
  const [summary] = message.split('\n', 1);
  const position = typeof line === 'number' ? `at line ${line}, column ${Number(column)}` : undefined;
  if (!redactorOf([definition]).hasSecrets)
    return [visible(summary.replace(/:$/, '')), position].filter(Boolean).join(' ');
  const stated = /at line \d+(?:, column \d+)?|\(\d+:\d+\)|at position \d+/.exec(summary)?.[0];
  return ['bad syntax', position ?? stated].filter(Boolean).join(' ');
}

function parseText(definition: Definition, { load }: ConfigAction, text: string, path: string): unknown {
  if (text.trim() === '') return {};
  try {
    return load ? (load(text, withHome(path)) ?? {}) : readJsonKeepingDigits(text, true);
  } catch (error) {
    throw fileError(path, load ? loaderProblem(definition, error) : jsonProblem(text, error));
  }
}

/** What a file holds, unchecked. */
export function readConfigValues(definition: Definition, action: ConfigAction, path: string): unknown {
  return parseText(definition, action, decodeText(readBytes(path, MAX_BYTES)), path);
}

/** A default file comes with `warn`. It gives undefined if it is missing, or in a folder that may not be entered. */
export function loadConfig(
  record: ParseRecord,
  action: ConfigAction,
  path: string,
  warn?: (text: string) => void,
): ConfigLayer | undefined {
  const { definition } = record;
  let text: string;
  let values: unknown;
  try {
    text = decodeText(readBytes(path, MAX_BYTES, !warn));
    values = parseText(definition, action, text, path);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    if (!warn || !error.place) throw fileError(path, error.message);
    if (error.place === 'barred') warn(`config file ${quoted(path)} is skipped: no permission to enter its folder`);
    return undefined;
  } finally {
    noteConfig(record, path, values);
  }
  if (tagOf(values) === 'Promise') throw new TypeError(`${labelOf(action)}: load must not be asynchronous`);
  if (!isPlainObject(values)) throw fileError(path, 'expected an object of keys and values');
  const hasFolder = action.relativePaths === 'file' && isLasting(path);
  const folder = hasFolder ? host.path().dirname(absolutePath(withHome(path))) : undefined;
  return layerOf(definition, values, { path, folder, root: definition, text: action.load && text });
}
