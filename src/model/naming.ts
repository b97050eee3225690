import type { Action } from './actions/action';
import { AFTER_SEPARATOR, ONE_OR_MORE, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { plainText } from '../support/text/show';
import { listChoices } from '../values/choices';
import { isHiddenCommand } from './command-names';
import { SETTINGS } from './settings';
import { traitsOf } from './traits';
import { writtenDest } from './written-dest';

export function isPositional(action: Action): boolean {
  return action.optionStrings.length === 0;
}

/** Whether it is a positional that gets words by their place, and not those after `--` or the leftovers. */
export function takesPlainWords(action: Action): boolean {
  return isPositional(action) && action.nargs !== AFTER_SEPARATOR && !traitsOf(action).takesLeftovers;
}

/** Whether a flag starts with two prefix characters, as `--jobs` and `++jobs` do. */
export function isLongFlag(flag: string, prefixChars: string): boolean {
  return flag.length > 1 && (flag[1] === flag[0] || prefixChars.includes(flag[1]));
}

/** The action's first long flag, if it has one. */
function longFlagOf(action: Action): string | undefined {
  const prefixChars = action[SETTINGS].definition?.parser.prefixChars ?? '-';
  return action.optionStrings.find((flag) => isLongFlag(flag, prefixChars));
}

/** The flag by which an option is printed; undefined for a positional. */
export function mainFlagOf(action: Action): string | undefined {
  return longFlagOf(action) ?? action.optionStrings[0];
}

export function withoutPrefix(flag: string, prefixChars: string): string {
  let start = 0;
  while (start < flag.length && prefixChars.includes(flag[start])) start++;
  return flag.slice(start);
}

/** The argument as error messages name it. */
export function nameOf(action: Action): string | undefined {
  const { metavar, nargs, dest, choices } = action;
  if (!isPositional(action)) return action.optionStrings.join('/');
  if (typeof metavar === 'object') {
    if (nargs === ZERO_OR_MORE && metavar.length === 2) return `${metavar[0]}[, ${metavar[1]}]`;
    return nargs === ONE_OR_MORE ? `${metavar[0]}[, ${metavar[1]}]` : metavar.join(', ');
  }
  if (metavar !== undefined && metavar !== SUPPRESS) return metavar;
  if (dest !== SUPPRESS) return writtenDest(action);
  const names = choices === undefined ? [] : listChoices(choices).filter((one) => !isHiddenCommand(action, one));
  return names.length > 0 ? `{${names.map(plainText).join(',')}}` : undefined;
}

/** The environment variables that an argument reads in a parser with this prefix. The first that is set counts. */
export function variablesOf(action: Action, envPrefix: string | undefined): readonly string[] {
  const { env, definition } = action[SETTINGS];
  if (env !== undefined) return typeof env === 'string' ? [env] : env || [];
  if (envPrefix === undefined || isPositional(action) || traitsOf(action).steersTo === 'exit') return [];
  const flag = longFlagOf(action) ?? (action.dest === SUPPRESS ? action.optionStrings[0] : writtenDest(action));
  return [variableFor(envPrefix, withoutPrefix(flag, definition?.parser.prefixChars ?? '-'))];
}

/** The first of them, which is the one to recommend. */
export function variableOf(action: Action, envPrefix: string | undefined): string | undefined {
  return variablesOf(action, envPrefix)[0];
}

export function variableFor(envPrefix: string, name: string): string {
  return `${envPrefix.replace(/_$/, '')}_${name.replace(/\W/g, '_').toUpperCase()}`;
}

/** What an argument is told when its exclusive group has another member already. */
export function notAllowedWith(rival: Action): string {
  return `not allowed with argument ${nameOf(rival)}`;
}

/** How an author's mistake names the argument. */
export function labelOf({ optionStrings, dest }: Partial<Pick<Action, 'optionStrings' | 'dest'>>): string {
  return `argument ${optionStrings?.length ? optionStrings.join('/') : dest}`;
}
