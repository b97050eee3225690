// A reference page in CommonMark, which reads the same with GitHub's extensions.
import { DEFINITION } from '../model/definition';
import { checkKeys } from '../support/errors';
import type { ArgumentParser } from '../parser/argument-parser';
import { checkExamples } from './check-examples';
import { type Command, commandTree, type Prose } from './command';
import { type Entry, formatNotes, sectionsOf, titleOf } from './outline';
import { readParser } from './read-parser';

/** The options of `markdown`. */
export interface MarkdownOptions {
  /** The level of the top heading, from 1 to 4, for placing the page inside another. The default is 1. */
  headingLevel?: number;
}

/** Inline markup, what starts a list or an underline, and what starts one of GitHub's bare links. */
const MARKUP = /[\\`*[\]<>|&~#${}]|(?<![a-z\d])_|_(?![a-z\d])|^[-+=]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi;

function escape(text: string): string {
  // MDX takes a paragraph that starts with one of these words for code, and a letter cannot follow a backslash.
  return text.replace(MARKUP, '\\$&').replace(/^(?=import\b|export\b)./, (first) => `&#${first.charCodeAt(0)};`);
}

/** A run of backticks longer than any in the text. */
function fenceFor(text: string, shortest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  // A renderer takes one space off each end, unless there is nothing else.
  const pad = /^[ `]|[ `]$/.test(text) && text.trim() ? ' ' : '';
  return text && fence + pad + text + pad + fence;
}

function blocksOf({ parts, isPreformatted }: Prose, language = 'text'): string[] {
  if (!isPreformatted) return parts.map(escape);
  const text = parts.join('\n');
  const fence = fenceFor(text, 3);
  return text ? [`${fence}${language}\n${text}\n${fence}`] : [];
}

/** The anchor that GitHub gives each command's heading. */
function anchorsOf(tree: readonly Command[]): Map<Command, string> {
  const uses = new Map<string, number>();
  return new Map(
    tree.map((command) => {
      const slug = command.path
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const count = uses.get(slug) ?? 0;
      uses.set(slug, count + 1);
      return [command, count > 0 ? `${slug}-${count}` : slug];
    }),
  );
}

function formatEntry({ names, placeholder, help, notes, command }: Entry, anchors: Map<Command, string>): string {
  const terms = [...names.slice(0, -1), [...names.slice(-1), placeholder].filter(Boolean).join(' ')].map(code);
  if (command) terms[0] = `[${terms[0]}](#${anchors.get(command)})`;
  const blocks = blocksOf(help);
  const lead = help.isPreformatted ? undefined : blocks.shift();
  const first = terms.join(', ') + (lead ? `: ${lead}` : '');
  // A backslash ends the line, since help seldom ends in a full stop that would set the notes apart.
  const noted = notes.length > 0 ? `${first}\\\n${formatNotes(notes, code)}` : first;
  return `- ${[noted, ...blocks].join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

/** A Markdown reference page for the parser and all its subcommands. Throws for a stale example. */
export function markdown(parser: ArgumentParser, options: MarkdownOptions = {}): string {
  checkKeys(options, ['headingLevel'], 'markdown');
  const { headingLevel = 1 } = options;
  if (![1, 2, 3, 4].includes(headingLevel)) throw new TypeError('markdown: headingLevel must be 1, 2, 3 or 4');
  const tree = commandTree(readParser(parser, 'markdown'));
  checkExamples(parser[DEFINITION], 'markdown');
  const anchors = anchorsOf(tree);
  const blocks = tree.flatMap((command, index) => {
    const hashes = '#'.repeat(headingLevel + (index > 0 ? 1 : 0));
    return [
      `${hashes} ${escape(command.path)}`,
      ...blocksOf(command.description),
      ...blocksOf({ ...command.usage, isPreformatted: true }),
      ...sectionsOf(command).flatMap((section) => [
        `${hashes}# ${escape(titleOf(section))}`,
        ...section.texts.flatMap((text) => blocksOf(text)),
        section.entries.map((entry) => formatEntry(entry, anchors)).join('\n'),
      ]),
      command.examples.length > 0 ? `${hashes}# Examples` : '',
      ...command.examples.flatMap(({ help, line }) => [
        ...blocksOf(help),
        ...blocksOf({ parts: [line], isPreformatted: true }, 'sh'),
      ]),
      ...blocksOf(command.epilog),
    ];
  });
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
