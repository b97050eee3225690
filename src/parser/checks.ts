// An author's mistakes, caught when the parser is defined and not when a user happens on them.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { IS_COMMAND } from '../model/command-names';
import { admitCompletion } from '../model/completion';
import { holdsList } from '../model/delimiter';
import { checkHelpText } from '../model/help-text';
import { isPositional, labelOf } from '../model/naming';
import { isValidNargs, takesRest } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { STYLES } from '../model/style';
import { traitsOf } from '../model/traits';
import { AFTER_SEPARATOR, ONE_OR_MORE, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { checkKeys } from '../support/errors';
import { inspected } from '../support/text/show';
import type { ArgumentParserOptions } from './options';

export const CONTAINER_KEYS = ['description', 'prefixChars', 'argumentDefault', 'conflictHandler'];

const PARSER_KEYS = [
  ...CONTAINER_KEYS,
  ...['prog', 'usage', 'epilog', 'parents', 'formatterClass', 'fromfilePrefixChars', 'addHelp', 'allowAbbrev'],
  ...['exitOnError', 'suggestOnError', 'color', 'envPrefix', 'examples', 'destCase', 'intermixed', 'style'],
];

const COMMAND_KEYS = [...PARSER_KEYS, 'group', 'load'];

export function checkParserOptions(options: ArgumentParserOptions): void {
  checkKeys(options, IS_COMMAND in options ? COMMAND_KEYS : PARSER_KEYS, 'ArgumentParser');
  if (!Object.hasOwn(STYLES, options.style ?? 'python')) throw new TypeError("style must be 'python' or 'node'");
  const { fromfilePrefixChars, formatterClass, destCase, envPrefix } = options;
  if (typeof (fromfilePrefixChars ?? '') !== 'string') throw new TypeError('fromfilePrefixChars must be a string');
  if (formatterClass != null && typeof formatterClass !== 'function')
    throw new TypeError('formatterClass must be a class or a function');
  if (![undefined, 'snake', 'camel'].includes(destCase)) throw new TypeError("destCase must be 'snake' or 'camel'");
  if (envPrefix !== undefined && !isVariableName(envPrefix))
    throw new TypeError('envPrefix must be the start of a variable name');
}

function metavarsFit(nargs: Action['nargs'], count: number): boolean {
  if (nargs === REMAINDER || nargs === SUPPRESS) return true;
  if (nargs === ZERO_OR_MORE || nargs === AFTER_SEPARATOR) return count === 1 || count === 2;
  return count === (nargs === ONE_OR_MORE ? 2 : typeof nargs === 'number' ? nargs : 1);
}

function problemWithRelations(action: Action): string | undefined {
  const [requires, conflicts] = [action[SETTINGS].requires ?? [], action[SETTINGS].conflicts ?? []];
  const areLists = [requires, conflicts].every(
    (list) => Array.isArray(list) && list.every((one) => typeof one === 'string'),
  );
  if (!areLists) return 'requires and conflicts must be lists of dests';
  if ([...requires, ...conflicts].includes(action.dest)) return 'requires and conflicts cannot name its own dest';
  const both = requires.find((dest) => conflicts.includes(dest));
  return both && `it both requires and conflicts with ${inspected(both)}`;
}

function problemWithList(action: Action): string | undefined {
  const { nargs } = action;
  const { delimiter, merge } = action[SETTINGS];
  const { builds, isFlat } = traitsOf(action);
  if (merge && !holdsList(action) && builds !== 'map') return 'merge is for a list or a map';
  if (delimiter === undefined) return undefined;
  if (typeof delimiter !== 'string' || delimiter === '') return 'delimiter must be a string of at least one character';
  if (nargs !== undefined && nargs !== ZERO_OR_MORE && nargs !== ONE_OR_MORE)
    return "with a delimiter, nargs must be '*' or '+', or be left out";
  if (builds && !isFlat) return "with a delimiter, use the action 'extend'";
  const hasText = typeof action.default === 'string' && action.default !== SUPPRESS;
  return hasText ? 'with a delimiter, the default must be a list' : undefined;
}

function problemWithSettings(action: Action): string | undefined {
  const { format, env, allowHyphenValues, global, role } = action[SETTINGS];
  if (format !== undefined && typeof format !== 'function') return 'format must be a function';
  if (env !== undefined && env !== false && !areVariableNames([env].flat()))
    return 'env must be the name of a variable, a list of names, or false';
  if (allowHyphenValues && isPositional(action))
    return "allowHyphenValues is for options; a positional takes such a value after '--'";
  if (global && isPositional(action)) return 'only an option can be global';
  if (role !== undefined && role !== 'input' && role !== 'output') return "role must be 'input' or 'output'";
  return problemWithList(action) ?? problemWithRelations(action);
}

function problemWith(action: Action): string | undefined {
  const { nargs, choices, dest, metavar } = action;
  if (typeof dest !== 'string') return 'dest must be a string';
  if (!isValidNargs(nargs)) return `invalid nargs value ${inspected(nargs)}`;
  if (nargs === 0 && isPositional(action)) return 'an action without values is not valid for positional arguments';
  if (nargs === AFTER_SEPARATOR && !isPositional(action)) return "only a positional can have nargs '--'";
  if (Array.isArray(metavar) && !metavarsFit(nargs, metavar.length))
    return 'length of metavar tuple does not match nargs';
  if (choices !== undefined && typeof choices !== 'object' && typeof choices !== 'string')
    return 'choices must be iterable';
  const { format, env, allowHyphenValues, global, role, merge, delimiter, requires, conflicts } = action[SETTINGS];
  // Most arguments have none of these, and a function that is never called is never compiled.
  const hasSettings =
    allowHyphenValues || global || merge || [format, env, role, delimiter, requires, conflicts].some(isDefined);
  return hasSettings ? problemWithSettings(action) : undefined;
}

const isDefined = (value: unknown): boolean => value !== undefined;

function isVariableName(name: unknown): boolean {
  return typeof name === 'string' && /^[A-Za-z_]\w*$/.test(name);
}

function areVariableNames(names: unknown[]): boolean {
  return names.length > 0 && names.every(isVariableName);
}

/** Checks the finished action and not its options, since a subclass's constructor may have changed those. */
export function checkAction(action: Action): void {
  const problem = problemWith(action);
  if (problem !== undefined) throw new TypeError(`${labelOf(action)}: ${problem}`);
  converterOf(action);
  checkHelpText(action);
  admitCompletion(action);
}

export function checkIntermixed(action: Action): void {
  if (!isPositional(action) || !takesRest(action.nargs)) return;
  throw new TypeError(
    action.nargs === PARSER
      ? 'a parser with subcommands cannot be intermixed: give the option to the subcommands'
      : `${labelOf(action)}: an intermixed parser cannot have a positional that takes the rest of the line`,
  );
}
