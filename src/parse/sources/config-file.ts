// Loads a config file and checks all of its keys, also those of subcommands that are not running.
import type { Action } from '../../model/actions/action';
import type { ConfigAction } from '../../model/actions/config';
import { ArgumentError } from '../../model/argument-error';
import { COMMANDS, DEFINITION, type Definition, definitionTree } from '../../model/definition';
import { labelOf } from '../../model/naming';
import { isSecret } from '../../model/settings';
import type { OutsideSource } from '../../model/step';
import { messageOf } from '../../support/errors';
import { quoted } from '../../support/text/show';
import { isPlainObject, tagOf } from '../../values/shape';
import { closest } from '../messages';
import { meaningsOf } from './config-keys';
import { readJsonKeepingDigits, type Use, WrongShape } from './outside-value';
import { decodeText, MAX_BYTES, readBytes, UnreadableFile } from './text-file';

/** What one variable or key says about one dest. A flag that is off has no uses, but still hides weaker sources. */
export interface Offer {
  readonly actions: readonly Action[];
  readonly uses: readonly Use[];
  readonly source: OutsideSource;
}

/** The part of one config file that is for one parser. */
export interface ConfigLayer {
  readonly offers: Offer[];
  readonly sections: Map<Definition, ConfigLayer>;
}

/** Editors use it to find a file's JSON Schema. */
const SCHEMA_KEY = '$schema';

function fileError(path: string, problem: string): ArgumentError {
  return new ArgumentError(undefined, `config file ${quoted(path)}: ${problem}`);
}

/** Loaders quote the faulty lines, which may hold a secret. Then only the position is kept. */
function loaderProblem(definition: Definition, error: unknown): string {
  const message = messageOf(error);
  const { line, column } = (error ?? {}) as { line?: unknown; column?: unknown };
  const [summary] = message.split('\n', 1);
  const position = typeof line === 'number' ? `at line ${line}, column ${Number(column)}` : undefined;
  const hasSecrets = [...definitionTree(definition)].some(({ actions }) => actions.some(isSecret));
  if (!hasSecrets) return [summary.replace(/:$/, ''), position].filter(Boolean).join(' ');
  const stated = /at line \d+(?:, column \d+)?|\(\d+:\d+\)|at position \d+/.exec(summary)?.[0];
  return ['bad syntax', position ?? stated].filter(Boolean).join(' ');
}

function parseText(definition: Definition, { load }: ConfigAction, text: string, path: string): unknown {
  if (text.trim() === '') return {};
  try {
    return load ? (load(text, path) ?? {}) : readJsonKeepingDigits(text);
  } catch (error) {
    throw fileError(path, load ? loaderProblem(definition, error) : `invalid JSON: ${messageOf(error)}`);
  }
}

function layerOf(definition: Definition, values: object, path: string, keyPrefix: string): ConfigLayer {
  const layer: ConfigLayer = { offers: [], sections: new Map() };
  const meanings = meaningsOf(definition);
  const commands = definition.subcommands?.[COMMANDS].byName;
  const keyOfTarget = new Map<object, string>();
  const claim = (target: object, key: string): void => {
    const other = keyOfTarget.get(target);
    if (other !== undefined) throw fileError(path, `the keys ${quoted(other)} and ${quoted(key)} set the same thing`);
    keyOfTarget.set(target, key);
  };

  for (const [name, value] of Object.entries(values) as [string, unknown][]) {
    const key = keyPrefix + name;
    const meaning = meanings.get(name);
    const subcommand = commands?.get(name)?.parser[DEFINITION];
    if (subcommand && isPlainObject(value)) {
      claim(subcommand, key);
      layer.sections.set(subcommand, layerOf(subcommand, value, path, `${key}.`));
    } else if (meaning && value != null) {
      const source: OutsideSource = {
        kind: 'config',
        detail: path,
        label: `config file ${quoted(path)}, key ${quoted(key)}`,
      };
      const uses = usesFrom(source, meaning.actions[0], () => meaning.uses(value));
      for (const action of new Set(uses.map((use) => use.action))) claim(action, key);
      layer.offers.push({ actions: meaning.actions, uses, source });
    } else if (subcommand && value != null) {
      throw fileError(path, `key ${quoted(key)} is a subcommand, so its value must be an object`);
    } else if (!meaning && !subcommand && key !== SCHEMA_KEY) {
      const meant = closest(name, [...meanings.keys(), ...(commands?.keys() ?? [])]);
      throw fileError(
        path,
        `unknown key ${quoted(key)}${meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`}`,
      );
    }
  }
  return layer;
}

/** Runs `read`, and reports a value of the wrong shape as a usage error that names its source. */
export function usesFrom(source: OutsideSource, action: Action, read: () => Use[]): Use[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof WrongShape || error instanceof RangeError)) throw error;
    throw new ArgumentError(action, `${error.message} (from ${source.label})`);
  }
}

/** Undefined only for a default file that does not exist. */
export function loadConfig(
  definition: Definition,
  action: ConfigAction,
  path: string,
  isDefault: boolean,
): ConfigLayer | undefined {
  let text: string;
  try {
    text = decodeText(readBytes(path, MAX_BYTES));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    if (isDefault && error.isMissing) return undefined;
    throw fileError(path, error.message);
  }
  const values = parseText(definition, action, text, path);
  if (tagOf(values) === 'Promise') throw new TypeError(`${labelOf(action)}: load must not be asynchronous`);
  if (!isPlainObject(values)) throw fileError(path, 'expected an object of keys and values');
  return layerOf(definition, values, path, '');
}
