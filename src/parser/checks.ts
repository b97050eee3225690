// An author's mistakes, caught when the argument is added and not when a user happens on them.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { checkHelpText } from '../model/help-text';
import { isPositional, labelOf } from '../model/naming';
import { isValidNargs } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { inspected } from '../support/text/show';

function metavarsFit({ nargs, metavar }: Action): boolean {
  if (!Array.isArray(metavar) || nargs === REMAINDER || nargs === SUPPRESS) return true;
  if (nargs === ZERO_OR_MORE) return metavar.length === 1 || metavar.length === 2;
  if (nargs === ONE_OR_MORE) return metavar.length === 2;
  return metavar.length === (nargs === undefined || nargs === OPTIONAL || nargs === PARSER ? 1 : nargs);
}

function problemWith(action: Action): string | undefined {
  const { nargs, choices, dest } = action;
  const { format, env, allowHyphenValues } = action[SETTINGS];
  if (typeof dest !== 'string') return 'dest must be a string';
  if (!isValidNargs(nargs)) return `invalid nargs value ${inspected(nargs)}`;
  if (nargs === 0 && isPositional(action)) return 'an action without values is not valid for positional arguments';
  if (!metavarsFit(action)) return 'length of metavar tuple does not match nargs';
  if (choices !== undefined && typeof choices !== 'object' && typeof choices !== 'string')
    return 'choices must be iterable';
  if (format !== undefined && typeof format !== 'function') return 'format must be a function';
  if (env !== undefined && env !== false && !isVariableName(env)) return 'env must be the name of a variable, or false';
  if (allowHyphenValues && isPositional(action))
    return "allowHyphenValues is for options; a positional takes such a value after '--'";
  return undefined;
}

export function isVariableName(name: unknown): boolean {
  return typeof name === 'string' && /^[A-Za-z_]\w*$/.test(name);
}

/** Checks the finished action and not its options, since a subclass's constructor may have changed those. */
export function checkAction(action: Action): void {
  const problem = problemWith(action);
  if (problem !== undefined) throw new TypeError(`${labelOf(action)}: ${problem}`);
  converterOf(action);
  checkHelpText(action);
}
