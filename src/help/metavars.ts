// The names that stand for an argument's values.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { isPositional } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { AFTER_SEPARATOR, ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS } from '../support/constants';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { isCompact } from './sections';
import { shownChoices, shownText } from './values';

/** Compact help has longer lists of choices after the help, where they can be wrapped. */
const LONGEST_CHOICES = 18;

/** `{a,b}`, if that takes the place of the name of the argument's value. */
export function choicesMetavar(layout: Layout, action: Action): string | undefined {
  const choices = action.metavar == null ? shownChoices(layout, action) : undefined;
  const text = choices && `{${choices.join(',')}}`;
  return text && isCompact(layout) && (text.length > LONGEST_CHOICES || action.nargs === PARSER) ? undefined : text;
}

/** The names for `count` of an argument's values; an array that the author gave is returned whole. */
export function metavarsOf(layout: Layout, action: Action, defaultMetavar: string, count: number): readonly string[] {
  const { metavar } = action;
  if (Array.isArray(metavar)) return metavar as string[];
  const given = typeof metavar === 'string' ? shownText(layout, metavar) : (metavar as undefined);
  return Array<string>(count).fill(given ?? choicesMetavar(layout, action) ?? defaultMetavar);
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
  const compact = isCompact(formatter[LAYOUT]);
  if (nargs === REMAINDER && !compact) return '...';
  if (nargs === SUPPRESS) return '';
  const namesFor = formatter.metavarFormatter(action, defaultMetavar);
  if (typeof nargs === 'number') return namesFor(nargs).join(' ');
  const [name, second] = namesFor(nargs === ONE_OR_MORE ? 2 : 1);
  const { delimiter } = action[SETTINGS];
  const first = delimiter === undefined ? name : `${name}[${delimiter}...]`;
  if (nargs === AFTER_SEPARATOR) return `[-- ${first} ...]`;
  if (nargs === OPTIONAL) return `[${first}]`;
  if (nargs === ONE_OR_MORE) return compact && name === second ? `${first} ...` : `${first} [${second} ...]`;
  if (nargs === PARSER) return compact ? (action.required ? first : `[${first}]`) : `${first} ...`;
  if (nargs === undefined) return first;
  return second === undefined ? `[${first} ...]` : `[${first} [${second} ...]]`;
}
