// The page as a tree of sections. Items are formatted last, since every entry has a say in the help column.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { SUPPRESS } from '../support/constants';
import { fillTemplate } from '../support/text/template';
import { paint, paintCode } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT, type Layout } from './layout';
import { shownText } from './values';

export interface Section {
  readonly parent?: Section;
  readonly items: (() => string | undefined)[];
  /** In compact help, the columns at which its entries' left sides end, and then where their help starts. */
  ends?: number[];
  helpColumn?: number;
}

/** Narrower text is unreadable, so it overflows instead. */
export const MIN_TEXT_WIDTH = 11;

export function isCompact({ definition }: Layout): boolean {
  return definition?.style.hasCompactHelp === true;
}

/** The parser whose variables and relations hold for an argument on the page. */
export function homeIn(layout: Layout, action: Action): Definition | undefined {
  return layout.homes?.get(action) ?? layout.definition;
}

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

/** Compact help keeps the author's paragraphs. */
export function formatText(formatter: HelpFormatter, given: string): string {
  const layout = formatter[LAYOUT];
  const { prog, width, currentIndent: indent } = layout;
  const filled = withProg(paintCode(layout, shownText(layout, String(given))), prog);
  return (isCompact(layout) ? filled.split(/\n[ \t]*\n/) : [filled])
    .map((part) => `${formatter.fillText(part, Math.max(width - indent, MIN_TEXT_WIDTH), ' '.repeat(indent))}\n\n`)
    .join('');
}
