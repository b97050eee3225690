// The page as a tree of sections. Items are formatted last, since every entry has a say in the help column.
import { SUPPRESS } from '../support/constants';
import { fillTemplate } from '../support/text/template';
import { paint } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';

export interface Section {
  readonly parent?: Section;
  readonly items: (() => string | undefined)[];
}

/** Narrower text is unreadable, so it overflows instead. */
export const MIN_TEXT_WIDTH = 11;

/** Runs `body` one level further in. */
export function indented<Result>(layout: Layout, body: () => Result): Result {
  layout.currentIndent += layout.indentIncrement;
  try {
    return body();
  } finally {
    layout.currentIndent -= layout.indentIncrement;
  }
}

function formatItems({ items }: Section): string {
  return items
    .map((item) => item())
    .filter((text) => text !== SUPPRESS)
    .join('');
}

export function startSection(layout: Layout, heading: string | undefined): void {
  const section: Section = { parent: layout.section, items: [] };
  layout.section.items.push(() => {
    const body = indented(layout, () => formatItems(section));
    if (body === '') return '';
    const hasHeading = heading != null && heading !== SUPPRESS;
    return `\n${hasHeading ? `${' '.repeat(layout.currentIndent)}${paint(layout, 'heading', `${heading}:`)}\n` : ''}${body}\n`;
  });
  layout.section = section;
  layout.currentIndent += layout.indentIncrement;
}

export function endSection(layout: Layout): void {
  if (!layout.section.parent) throw new Error('endSection: no section is open');
  layout.section = layout.section.parent;
  layout.currentIndent -= layout.indentIncrement;
}

export function formatPage(layout: Layout): string {
  let root = layout.section;
  while (root.parent) root = root.parent;
  const text = formatItems(root);
  return text && `${text.replace(/\n{3,}/g, '\n\n').replace(/^\n+|\n+$/g, '')}\n`;
}

/** Fills in `%(prog)s`. Text without it stays as it is, percent signs and all. */
export function withProg(text: string, prog: string): string {
  return text.includes('%(prog)') ? fillTemplate(text, { prog }) : text;
}

export function formatText(formatter: HelpFormatter, given: string): string {
  const { prog, width, currentIndent: indent } = formatter[LAYOUT];
  const filled = withProg(String(given), prog);
  return `${formatter.fillText(filled, Math.max(width - indent, MIN_TEXT_WIDTH), ' '.repeat(indent))}\n\n`;
}
