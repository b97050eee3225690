import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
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
  /** The parser that has made the formatter, if one has. */
  definition: Definition | undefined;
  /** What its `requires` and `conflicts` can name, once that has been needed. */
  inReach?: ReadonlyMap<string, readonly Action[]>;
  currentIndent: number;
  /** The column at which the widest invocation ends. */
  actionMaxLength: number;
  /** The section that is open. */
  section: Section;
}
