// The usage line: its parts in order, then wrapped.
import type { Action } from '../model/actions/action';
import { isPositional } from '../model/naming';
import { fewestWords } from '../model/nargs';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { traitsOf } from '../model/traits';
import { AFTER_SEPARATOR, PARSER, SUPPRESS } from '../support/constants';
import { fillTemplate } from '../support/text/template';
import { widthOf } from '../support/text/width';
import { paint, colorCode } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT } from './layout';
import { defaultMetavarOf } from './metavars';
import { isCompact } from './sections';
import { shownText } from './values';

/** One argument, or the members of an exclusive group that are drawn together. */
interface Cluster {
  readonly actions: Action[];
  readonly isRequired: boolean;
}

/** A program name up to this share of the width has the arguments aligned after it. */
const LONGEST_PROG_SHARE = 0.75;

/** Options, then positionals. A group is drawn at its first positional if it has one, else at its first option. */
function clustersOf(actions: readonly Action[], groups: readonly MutuallyExclusiveGroup[]): [Cluster[], Cluster[]] {
  const waiting = new Set(actions.filter(({ help }) => help !== SUPPRESS));
  const groupOf = new Map(groups.flatMap((group) => group.groupActions.map((action) => [action, group] as const)));
  const take = (action: Action): Cluster[] => {
    if (!waiting.delete(action)) return [];
    const group = groupOf.get(action);
    const options = group?.groupActions.filter((member) => !isPositional(member) && waiting.delete(member)) ?? [];
    const members = isPositional(action) ? [...options, action] : [action, ...options];
    return [{ actions: members, isRequired: group?.required ?? action.required }];
  };
  // Leftovers and the words after `--` come last, wherever they were defined.
  const rank = (action: Action): number =>
    action.nargs === AFTER_SEPARATOR ? 2 : traitsOf(action).takesLeftovers ? 1 : 0;
  const positionals = actions
    .filter(isPositional)
    .sort((one, other) => rank(one) - rank(other))
    .flatMap(take);
  return [actions.flatMap(take), positionals];
}

/** Compact usage has `<file>` for a positional that must be given, which `file` would not tell from a command's name. */
function valueNameOf(formatter: HelpFormatter, action: Action): string {
  const name = defaultMetavarOf(formatter, action);
  if (!isCompact(formatter[LAYOUT]) || !isPositional(action)) return name;
  if (action.nargs === PARSER) return action.required ? '<command>' : 'command';
  return fewestWords(action.nargs) > 0 && /^\w/.test(name) ? `<${name}>` : name;
}

function formatMember(formatter: HelpFormatter, action: Action, isAlone: boolean): string {
  const layout = formatter[LAYOUT];
  const values = (): string => formatter.formatArgs(action, valueNameOf(formatter, action));
  if (isPositional(action))
    return paint(layout, 'usagePositional', isAlone ? values() : values().replace(/^\[(.*)\]$/s, '$1'));
  const [flag] = action.optionStrings;
  const part = flag.length > 2 ? 'usageLongFlag' : 'usageShortFlag';
  if (action.nargs === 0) return paint(layout, part, action.formatUsage());
  return `${colorCode(layout, part)}${flag} ${paint(layout, 'usageValue', values())}`;
}

/** The pieces of a cluster that a line may break between. */
function partsOf(formatter: HelpFormatter, { actions, isRequired }: Cluster): string[] {
  const isAlone = actions.length === 1;
  const isBare = isAlone && (isRequired || isPositional(actions[0]));
  const [open, close] = isBare ? ['', ''] : isRequired ? '()' : '[]';
  return actions.map((action, index) => {
    return (
      (index === 0 ? open : '') +
      formatMember(formatter, action, isAlone) +
      (index === actions.length - 1 ? close : ' |')
    );
  });
}

/** Fills lines of the given width. A part is never split, however long. */
function packLines(parts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let used = 0;
  for (const part of parts) {
    const columns = widthOf(part);
    const fits = lines.length > 0 && used + 1 + columns <= width;
    if (fits) lines[lines.length - 1] += ` ${part}`;
    else lines.push(part);
    used = fits ? used + 1 + columns : columns;
  }
  return lines;
}

function wrapUsage(prefixWidth: number, prog: string, options: string[], positionals: string[], width: number): string {
  const oneLine = [prog, ...options, ...positionals].filter((part) => part !== '').join(' ');
  if (prefixWidth + widthOf(oneLine) <= width) return oneLine;
  const progEnd = prefixWidth + widthOf(prog);
  const isAligned = progEnd <= LONGEST_PROG_SHARE * width;
  const indent = isAligned ? progEnd + 1 : prefixWidth;
  const pack = (parts: string[]): string[] => packLines(parts, width - indent);
  let lines = [...pack(options), ...pack(positionals)];
  if (!isAligned && pack([...options, ...positionals]).length === 1) lines = pack([...options, ...positionals]);
  const startsBesideProg = isAligned && lines.length > 0 && indent + widthOf(lines[0]) <= width;
  const first = startsBesideProg ? `${prog} ${lines.shift()}` : prog;
  return [first, ...lines].join(`\n${' '.repeat(indent)}`);
}

/** Later lines hang just inside the program's name, which leaves them room in a narrow terminal. */
function wrapCompact(prefixWidth: number, parts: readonly string[], width: number): string {
  const indent = prefixWidth + 2;
  return packLines(parts.filter(Boolean), width - indent).join(`\n${' '.repeat(indent)}`);
}

export function formatUsage(
  formatter: HelpFormatter,
  usage: string | undefined,
  actions: readonly Action[],
  groups: readonly MutuallyExclusiveGroup[],
  prefix: string,
): string {
  const layout = formatter[LAYOUT];
  const prog = paint(layout, 'prog', layout.prog);
  let text: string;
  if (usage != null) {
    text = paint(
      layout,
      'usageText',
      fillTemplate(shownText(layout, usage), { prog: prog + colorCode(layout, 'usageText') }),
    );
  } else {
    const draw = (clusters: Cluster[]): string[] => clusters.flatMap((cluster) => partsOf(formatter, cluster));
    const [options, positionals] = clustersOf(actions, groups);
    const required = options.filter(({ isRequired }) => isRequired);
    const others = required.length < options.length ? [`[${paint(layout, 'usageLongFlag', 'options')}]`] : [];
    const [start, width] = [widthOf(prefix), layout.width - layout.currentIndent];
    text = isCompact(layout)
      ? wrapCompact(start, [prog, ...others, ...draw([...required, ...positionals])], width)
      : wrapUsage(start, prog, draw(options), draw(positionals), width);
  }
  return `${paint(layout, 'heading', prefix)}${text}\n\n`;
}
