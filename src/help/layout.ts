import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import type { Redactor } from '../secrets';
import type { Section } from './sections';

/** The key of a formatter's `Layout`, which must not clash with a subclass's own properties. */
export const LAYOUT = Symbol('layout');

/** A formatter's settings and what it has collected. */
export interface Layout {
  prog: string;
  indentIncrement: number;
  maxHelpPosition: number;
  /** What that is for lack of a given one. Compact help then chooses its own. */
  readonly usualHelpPosition: number | undefined;
  width: number;
  allowsColor: boolean;
  isColored: boolean;
  /** The parser that has made the formatter, if one has. */
  definition: Definition | undefined;
  /** For the arguments of a default command, which compact help lists too, that command. */
  homes?: Map<Action, Definition>;
  /** What `requires` and `conflicts` can name in each parser, once that has been needed. */
  inReach?: Map<Definition, ReadonlyMap<string, readonly Action[]>>;
  /** Made when it is first needed. */
  redactor?: Redactor;
  currentIndent: number;
  /** The column at which the widest invocation ends. */
  actionMaxLength: number;
  /** In compact help, where the help of the current section's entries starts. */
  helpColumn?: number;
  /** The section that is open. */
  section: Section;
}
