import type { Section } from './sections';

/** The key of a formatter's `Layout`, which must not clash with a subclass's own properties. */
export const LAYOUT = Symbol('layout');

/** A formatter's settings and what it has collected. */
export interface Layout {
  prog: string;
  indentIncrement: number;
  maxHelpPosition: number;
  width: number;
  allowsColor: boolean;
  isColored: boolean;
  envPrefix: string | undefined;
  currentIndent: number;
  /** The column at which the widest invocation ends. */
  actionMaxLength: number;
  /** The section that is open. */
  section: Section;
}
