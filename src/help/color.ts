import type { Layout } from './layout';

/** The SGR codes of each part of the help. The `usage` ones are the lighter forms for the usage line. */
const STYLES = {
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
};

export type Style = keyof typeof STYLES;

/** The code that switches to a style, or nothing without colour. */
export function styleCode(layout: Layout, style: Style): string {
  return layout.isColored ? `\x1b[${STYLES[style]}m` : '';
}

export function paint(layout: Layout, style: Style, text: string): string {
  return layout.isColored ? `${styleCode(layout, style)}${text}\x1b[0m` : text;
}
