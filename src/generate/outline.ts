// What a reference page says about a command, whichever markup it is written in.
import type { Argument, Command, Prose, Subcommand } from './command';
import { printable, proseOf } from './prose';

/** A remark such as `Default: 4.` The words are literal text, and there may be none. */
export type Note = readonly [label: string, words: readonly string[]];

/** An argument or a subcommand in a list. */
export interface Entry {
  /** What is typed as it stands: flags, or a subcommand's names. */
  readonly names: readonly string[];
  readonly placeholder: string;
  readonly help: Prose;
  readonly notes: readonly Note[];
  /** The subcommand that the entry stands for. */
  readonly command?: Command;
}

/** A titled list. */
export interface Section {
  readonly kind: 'arguments' | 'options' | 'commands';
  /** Empty unless the author gave one. */
  readonly title: string;
  readonly texts: readonly Prose[];
  readonly entries: readonly Entry[];
}

const remark = (label: string, applies: boolean): Note[] => (applies ? [[label, []]] : []);

function listing(label: string, words: readonly string[]): Note[] {
  return words.length > 0 ? [[label, words.map((word) => printable(word) || "''")]] : [];
}

function argumentEntry(argument: Argument): Entry {
  const { flags, placeholder, help, choices, variables, delimiter, role, gathers } = argument;
  const notes = [
    ...remark('Required', argument.isRequired && flags.length > 0),
    ...remark('Deprecated', argument.isDeprecated),
    ...remark('Also accepted after a subcommand', argument.isGlobal),
    ...remark('Taken as they are, also if they look like options', gathers === 'afterSeparator'),
    ...remark('Takes the words that no other argument knows', gathers === 'leftovers'),
    ...remark(role === 'input' ? 'An input of the run' : 'An output of the run', role !== undefined),
    ...listing('Items are separated by', delimiter === undefined ? [] : [delimiter]),
    ...remark('Values from a file, a variable and the command line add up', argument.merges),
    ...argument.requires.flatMap((ways) => listing(ways.length > 1 ? 'Requires one of' : 'Requires', ways)),
    ...listing('Not allowed with', argument.conflicts),
    ...listing('Choices', argument.listsChoices || placeholder.includes(`{${choices}}`) ? [] : choices),
    ...listing(
      'To turn it off',
      argument.takesTruth && argument.mayStartOn ? [`${flags.find((flag) => flag.length > 2) ?? flags[0]}=false`] : [],
    ),
    ...listing('Default', argument.defaultWords),
    ...listing('Environment', variables),
  ];
  return { names: flags.map(printable), placeholder, help, notes };
}

function commandEntry({ names, help, isDefault, isDeprecated, command }: Subcommand): Entry {
  const notes = [...remark('Runs if no command is named', isDefault), ...remark('Deprecated', isDeprecated)];
  return { names: names.map(printable), placeholder: '', help, notes, command };
}

/** A section for each `group`, after the one for the commands without, which has the texts. */
function commandSections(subcommands: readonly Subcommand[], title: string, texts: readonly Prose[]): Section[] {
  const shown = subcommands.filter(({ isHidden }) => !isHidden);
  return [...new Set(['', ...shown.map(({ group }) => group)])]
    .map((group): Section => {
      const entries = shown.filter((one) => one.group === group).map(commandEntry);
      return { kind: 'commands', title: group || title, texts: group ? [] : texts, entries };
    })
    .filter(({ texts, entries }) => entries.length > 0 || (shown.length > 0 && texts.some(({ parts }) => parts[0])));
}

/** Inherited options are only named, since the page describes them once, with the command that defines them. */
function globalsSection({ globals }: Command): Section[] {
  const shown = globals.filter(({ isHidden }) => !isHidden);
  const names = shown.map(({ flags }) => printable(flags.find((flag) => flag.length > 2) ?? flags[0]));
  const entry: Entry = { names, placeholder: '', help: proseOf('as described above'), notes: [] };
  return names.length > 0 ? [{ kind: 'options', title: 'global options', texts: [], entries: [entry] }] : [];
}

/** Notes as sentences, with each word marked up by `literal`. */
export function formatNotes(notes: readonly Note[], literal: (word: string) => string): string {
  return notes
    .map(([label, words]) => (words.length > 0 ? `${label}: ${words.map(literal).join(', ')}.` : `${label}.`))
    .join(' ');
}

/** The sections that have something to show. Subcommands get one of their own, which comes last. */
export function sectionsOf(command: Command): Section[] {
  const sections: Section[] = [];
  const last: Section[] = [];
  for (const [index, group] of command.groups.entries()) {
    const shown = group.members.filter(({ isHidden }) => !isHidden);
    const entries = shown.filter(({ subcommands }) => !subcommands).map(argumentEntry);
    const place = shown.find(({ subcommands }) => subcommands);
    const title = group.isCustom ? group.title : '';
    const isAllCommands = place !== undefined && entries.length === 0;
    if (!isAllCommands && entries.length + group.description.parts.length > 0) {
      sections.push({ kind: index === 0 ? 'arguments' : 'options', title, texts: [group.description], entries });
    }
    if (place) {
      const texts = [isAllCommands ? group.description : proseOf(''), place.help];
      last.push(...commandSections(place.subcommands!, isAllCommands ? title : '', texts));
    }
  }
  return [...sections, ...globalsSection(command), ...last];
}

/** The author's title, or else one that tells the kind, with a capital if it starts with a plain word. */
export function titleOf({ title, kind }: Section): string {
  return (title || kind).replace(/^[a-z](?=[a-z]*(?: |$))/, (first) => first.toUpperCase());
}
