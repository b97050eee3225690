// An author's mistakes, caught when the parser is defined and not when a user happens on them.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { admitCompletion } from '../model/completion';
import { checkHelpText } from '../model/help-text';
import { isPositional, labelOf } from '../model/naming';
import { fewestWords, isValidNargs, mostWords, takesRest } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { checkKeys } from '../support/errors';
import { inspected } from '../support/text/show';
import type { ArgumentParserOptions } from './options';

export const CONTAINER_KEYS = ['description', 'prefixChars', 'argumentDefault', 'conflictHandler'];

const PARSER_KEYS = [
  ...CONTAINER_KEYS,
  ...['prog', 'usage', 'epilog', 'parents', 'formatterClass', 'fromfilePrefixChars', 'addHelp', 'allowAbbrev'],
  ...['exitOnError', 'suggestOnError', 'color', 'envPrefix', 'examples', 'destCase', 'intermixed'],
];

export function checkParserOptions(options: ArgumentParserOptions): void {
  checkKeys(options, PARSER_KEYS, 'ArgumentParser');
  const { fromfilePrefixChars, formatterClass, destCase, envPrefix } = options;
  if (typeof (fromfilePrefixChars ?? '') !== 'string') throw new TypeError('fromfilePrefixChars must be a string');
  if (formatterClass != null && typeof formatterClass !== 'function')
    throw new TypeError('formatterClass must be a class or a function');
  if (![undefined, 'snake', 'camel'].includes(destCase)) throw new TypeError("destCase must be 'snake' or 'camel'");
  if (envPrefix !== undefined && !isVariableName(envPrefix))
    throw new TypeError('envPrefix must be the start of a variable name');
}

function metavarsFit({ nargs, metavar }: Action): boolean {
  if (!Array.isArray(metavar) || nargs === REMAINDER || nargs === SUPPRESS) return true;
  if (nargs === ZERO_OR_MORE) return metavar.length === 1 || metavar.length === 2;
  if (nargs === ONE_OR_MORE) return metavar.length === 2;
  return metavar.length === (nargs === undefined || nargs === OPTIONAL || nargs === PARSER ? 1 : nargs);
}

function problemWithRelations(action: Action): string | undefined {
  const { requires = [], conflicts = [] } = action[SETTINGS];
  const areLists = [requires, conflicts].every(
    (list) => Array.isArray(list) && list.every((one) => typeof one === 'string'),
  );
  if (!areLists) return 'requires and conflicts must be lists of dests';
  if ([...requires, ...conflicts].includes(action.dest)) return 'requires and conflicts cannot name its own dest';
  const both = requires.find((dest) => conflicts.includes(dest));
  return both && `it both requires and conflicts with ${inspected(both)}`;
}

function problemWith(action: Action): string | undefined {
  const { nargs, choices, dest } = action;
  const { format, env, allowHyphenValues, global, requires, conflicts } = action[SETTINGS];
  if (typeof dest !== 'string') return 'dest must be a string';
  if (!isValidNargs(nargs)) return `invalid nargs value ${inspected(nargs)}`;
  if (nargs === 0 && isPositional(action)) return 'an action without values is not valid for positional arguments';
  if (!metavarsFit(action)) return 'length of metavar tuple does not match nargs';
  if (choices !== undefined && typeof choices !== 'object' && typeof choices !== 'string')
    return 'choices must be iterable';
  if (format !== undefined && typeof format !== 'function') return 'format must be a function';
  if (env !== undefined && env !== false && !areVariableNames([env].flat()))
    return 'env must be the name of a variable, a list of names, or false';
  if (allowHyphenValues && isPositional(action))
    return "allowHyphenValues is for options; a positional takes such a value after '--'";
  if (global && isPositional(action)) return 'only an option can be global';
  return (requires ?? conflicts) === undefined ? undefined : problemWithRelations(action);
}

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

/** Without a name to end them, the words of the positionals before a subcommand can only be counted. */
export function checkDefaultCommand(name: unknown, positionals: readonly Action[]): void {
  if (typeof name !== 'string') throw new TypeError('defaultCommand must be the name of a subcommand');
  const open = positionals.find(({ nargs }) => fewestWords(nargs) !== mostWords(nargs));
  if (open)
    throw new TypeError(`${labelOf(open)}: before a default command, a positional needs a fixed number of words`);
}

/** Checks what a `build` function has returned. Whatever it added after an `await` would come too late. */
export function checkBuilt(built: unknown, owner: string): void {
  if (typeof (built as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return;
  throw new TypeError(`${owner}: the function cannot be async, since nothing awaits it; await in a handler instead`);
}
