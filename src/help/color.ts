import type { Layout } from './layout';

/** The SGR codes of each part of the help, as in CPython. The `usage` ones are the lighter forms for the usage line. */
const COLORS = {
  heading: '1;34',
  prog: '1;35',
  longFlag: '1;36',
  shortFlag: '1;32',
  value: '1;33',
  positional: '1;32',
  usageText: '35',
  usageLongFlag: '36',
  usageShortFlag: '32',
  usageValue: '33',
  usagePositional: '32',
  code: '35',
  field: '33',
  note: '90',
  error: '1;35',
  warning: '1;33',
  message: '35',
};

export type Part = keyof typeof COLORS;

/** The code that switches to a part's colour, or nothing without colour. */
export function colorCode(layout: Layout, part: Part): string {
  return layout.isColored ? `\x1b[${COLORS[part]}m` : '';
}

export function paint(layout: Layout, part: Part, text: string): string {
  return layout.isColored ? `${colorCode(layout, part)}${text}\x1b[0m` : text;
}

/** Colour takes the place of backticks. One with a space on its inner side, as in a banner of ASCII art, marks nothing. */
export function paintCode(layout: Layout, text: string): string {
  if (!layout.isColored) return text;
  return text.replace(/(``?)(?!\s)([^`]+)(?<!\s)\1/g, (_, __, code: string) => paint(layout, 'code', code));
}

/** A remark after an argument's help, such as `(default: 4)`. */
export function paintNote(layout: Layout, open: string, value: string, close: string): string {
  return paint(layout, 'note', open) + value + paint(layout, 'note', close);
}
