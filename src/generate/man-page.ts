// One page in the man(7) language for the whole command tree.
import { DEFINITION } from '../model/definition';
import { checkKeys } from '../support/errors';
import { host } from '../support/host';
import { quoted } from '../support/text/show';
import type { ArgumentParser } from '../parser/argument-parser';
import { checkExamples } from './check-examples';
import { type Command, commandTree } from './command';
import { type Entry, formatNotes, type Section, sectionsOf, titleOf } from './outline';
import { firstSentenceOf, oneLine, summaryOf } from './prose';
import { readParser } from './read-parser';
import { bold, escape, filled, italic, joined, macro, paragraphsOf } from './roff';

/** The options of `manPage`. */
export interface ManPageOptions {
  /** The section of the manual, such as `8` or `'1x'`. The default is 1. */
  section?: number | string;
  /** The date in the footer: a `Date`, read in UTC, or `YYYY-MM-DD`. The default is `SOURCE_DATE_EPOCH`, else today. */
  date?: Date | string;
  /** The program's version, which the footer shows after its name. */
  version?: string;
  /** The title in the header. The default is the viewer's name for the section. */
  manual?: string;
}

/** Undefined for a moment whose year does not have four digits, as when milliseconds are taken for seconds. */
function utcDay(moment: Date | string | number): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(new Date(moment).toJSON() ?? '')?.[0];
}

function dayOf(given: Date | string | undefined): string {
  if (given != null) {
    const day = utcDay(given);
    if (day && (typeof given !== 'string' || given === day)) return day;
    throw new TypeError('manPage: date must be a Date or YYYY-MM-DD');
  }
  const epoch = host.variable('SOURCE_DATE_EPOCH');
  const day = epoch === undefined ? utcDay(Date.now()) : /^-?\d+$/.test(epoch) && utcDay(Number(epoch) * 1000);
  if (!day) throw new TypeError(`manPage: SOURCE_DATE_EPOCH must be seconds, as a whole number, not ${quoted(epoch!)}`);
  return day;
}

function synopsis({ usage, isUsageGiven, prog, members, globals }: Command): string[] {
  const line = summaryOf(usage);
  if ((isUsageGiven && usage.isPreformatted) || !`${line} `.startsWith(`${prog} `)) return joined(paragraphsOf(usage));
  const flags = new Set([...members, ...globals].flatMap((one) => one.flags));
  // A flag is bold, and stays on one line with its first value.
  const rest = line
    .slice(prog.length)
    .replace(/([^ [\]()]+)( (?![[(|]))?/g, (whole, word: string, space?: string) =>
      flags.has(word) ? bold(word) + (space ? '\\~' : '') : escape(whole),
    );
  // groff turns hyphenation on again at the end of a synopsis.
  return [macro('SY', prog), ...filled(rest), '.YS', '.nh'];
}

function item(term: string, paragraphs: string[][]): string[] {
  return ['.TP', term, ...joined(paragraphs, '.IP')];
}

function formatEntry({ names, placeholder, help, notes }: Entry): string[] {
  const term = [names.map(bold).join(', '), placeholder && italic(placeholder)].filter(Boolean).join(' ');
  const text = joined(paragraphsOf(help), '.IP');
  return item(term || '\\&', [joined([text, filled(formatNotes(notes, bold))], '.br')]);
}

function formatSection({ texts, entries }: Section): string[] {
  return [...joined(texts.flatMap(paragraphsOf)), ...entries.flatMap(formatEntry)];
}

function formatExamples({ examples }: Command): string[] {
  const block = (line: string): string[] => paragraphsOf({ parts: [line], isPreformatted: true })[0];
  return joined(examples.map(({ help, line }) => [...joined(paragraphsOf(help)), '.RS 4', ...block(line), '.RE']));
}

/** There is no heading below `.SS`, so a title is a paragraph, with its lines indented under it. */
function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [...filled(italic(title)), '.RS 4', ...lines, '.RE'] : [];
}

function formatSubcommand(command: Command): string[] {
  const sections = [
    ...sectionsOf(command).map((section) => titled(titleOf(section), formatSection(section))),
    titled('Examples', formatExamples(command)),
  ];
  const texts = joined([...paragraphsOf(command.description), ...sections, ...paragraphsOf(command.epilog)]);
  return [macro('SS', command.path), ...joined([synopsis(command), texts])];
}

/** Each variable once, with the arguments that read it. */
function environment(tree: readonly Command[]): string[] {
  const readers = new Map<string, string[]>();
  for (const { path, members } of tree) {
    for (const { variables, isHidden, flags, placeholder } of members) {
      const name = flags.find((flag) => flag.length > 2) ?? flags[0] ?? placeholder;
      for (const [index, variable] of isHidden ? [] : variables.entries()) {
        const unless = index > 0 ? `, unless ${variables.slice(0, index).map(bold).join(' or ')} is set` : '';
        if (!readers.has(variable)) readers.set(variable, []);
        readers.get(variable)!.push(`${escape(path)} ${bold(oneLine(name))}${unless}`);
      }
    }
  }
  return [...readers].flatMap(([name, uses]) => item(bold(name), [filled(`Stands in for ${uses.join(', ')}.`)]));
}

/** A man page for the parser and all its subcommands. Throws for a stale example. */
export function manPage(parser: ArgumentParser, options: ManPageOptions = {}): string {
  checkKeys(options, ['section', 'date', 'version', 'manual'], 'manPage');
  const { section = 1, date, version = '', manual } = options;
  if (!/^[1-9][a-z]*$/.test(`${section}`)) throw new TypeError("manPage: section must be like 1, 8 or '1x'");
  const root = readParser(parser, 'manPage');
  checkExamples(parser[DEFINITION], 'manPage');
  const tree = commandTree(root);
  const sections = sectionsOf(root);
  const listsOf = (kind: Section['kind']): string[] =>
    sections
      .filter((one) => one.kind === kind)
      .flatMap((one, index) => {
        const needsTitle = one.title ? one.title.toLowerCase() !== kind : index > 0;
        return [...(needsTitle ? [macro('SS', titleOf(one))] : []), ...formatSection(one)];
      });
  const sentence = firstSentenceOf(root.description);
  const parts = {
    NAME: filled(escape(root.path + (sentence && ` - ${sentence}`))),
    SYNOPSIS: synopsis(root),
    DESCRIPTION: joined(paragraphsOf(root.description)),
    ARGUMENTS: listsOf('arguments'),
    OPTIONS: listsOf('options'),
    COMMANDS: [...listsOf('commands'), ...tree.slice(1).flatMap(formatSubcommand)],
    ENVIRONMENT: environment(tree),
    NOTES: joined(paragraphsOf(root.epilog)),
    EXAMPLES: formatExamples(root),
  };
  const footer = [`${root.path} ${version}`, ...(manual ? [manual] : [])].map(oneLine);
  return [
    // The date is not escaped, or viewers would not know it for one.
    `${macro('TH', root.path.toUpperCase(), `${section}`)} ${dayOf(date)}${macro('', ...footer).slice(1)}`,
    // Hyphenation would break flags, and justifying would scatter a synopsis. groff's macros go back to HY and AD.
    '.nr HY 0',
    '.ds AD l',
    '.nh',
    '.ad l',
    ...Object.entries(parts).flatMap(([title, lines]) => (lines.length > 0 ? [`.SH ${title}`, ...lines] : [])),
    '',
  ].join('\n');
}
