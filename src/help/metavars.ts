import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { isHiddenCommand } from '../model/command-names';
import { isPositional } from '../model/naming';
import { isSecret, SETTINGS } from '../model/settings';
import { takesPairs } from '../model/traits';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../support/constants';
import { plainText } from '../support/text/show';
import { listChoices } from '../values/choices';
import type { HelpFormatter } from './formatter';

/** One of an argument's values. An object is shown as it is typed where that is known, and not as `[object Object]`. */
export function valueText(action: Action, value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return plainText(value);
  if (takesPairs(action) && value === action.default) {
    return Object.entries(value)
      .map(([key, one]) => `${key}=${valueText(action, one)}`)
      .join(' ');
  }
  return (action[SETTINGS].format ?? converterOf(action).format)(value) ?? plainText(value);
}

/** An argument's choices, without the names and aliases of hidden subcommands. */
export function shownChoices(action: Action): string[] {
  const visible = listChoices(action.choices!).filter((choice) => !isHiddenCommand(action, choice));
  return visible.map((choice) => valueText(action, choice));
}

/** The names for `count` of an argument's values; an array that the author gave is returned whole. */
export function metavarsOf(action: Action, defaultMetavar: string, count: number): readonly string[] {
  const { metavar, choices } = action;
  if (Array.isArray(metavar)) return metavar as string[];
  const listsChoices = metavar == null && choices != null && !isSecret(action);
  const name = listsChoices ? `{${shownChoices(action).join(',')}}` : ((metavar as string) ?? defaultMetavar);
  return Array<string>(count).fill(name);
}

export function defaultMetavarOf(formatter: HelpFormatter, action: Action): string {
  return isPositional(action)
    ? formatter.getDefaultMetavarForPositional(action)
    : formatter.getDefaultMetavarForOptional(action);
}

export function typeNameOf(action: Action): string {
  return converterOf(action).name;
}

export function formatArgs(formatter: HelpFormatter, action: Action, defaultMetavar: string): string {
  const { nargs } = action;
  if (nargs === REMAINDER) return '...';
  if (nargs === SUPPRESS) return '';
  const namesFor = formatter.metavarFormatter(action, defaultMetavar);
  if (typeof nargs === 'number') return namesFor(nargs).join(' ');
  const [first, second] = namesFor(nargs === ONE_OR_MORE ? 2 : 1);
  if (nargs === OPTIONAL) return `[${first}]`;
  if (nargs === ONE_OR_MORE) return `${first} [${second} ...]`;
  if (nargs === ZERO_OR_MORE) return second === undefined ? `[${first} ...]` : `[${first} [${second} ...]]`;
  return nargs === PARSER ? `${first} ...` : first;
}
