import type { Action } from '../model/actions/action';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { SUPPRESS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { type Layout, LAYOUT } from './layout';

/** @internal The classes are thin, so that a program which prints no help never loads the layout code. */
export const engine = lazy((): typeof import('.') => require('.'));

/** The options of a formatter's constructor. */
export interface HelpFormatterOptions {
  /** The program's name. */
  prog: string;
  /** The columns by which each level is indented. The default is 2. */
  indentIncrement?: number;
  /** The furthest column at which an argument's help starts. The default is 24, or in style `'node'` up to 36. */
  maxHelpPosition?: number;
  /** The width to wrap at. The default is the terminal's, less 2. */
  width?: number;
  /** With false, there is no colour whatever the parser says. */
  color?: boolean;
}

const OPTION_KEYS = ['prog', 'indentIncrement', 'maxHelpPosition', 'width', 'color'];

/** Lays out usage and help. Each step is a small method that a subclass can override. */
export class HelpFormatter {
  /** @internal */
  readonly [LAYOUT]: Layout;

  constructor(options: HelpFormatterOptions) {
    checkKeys(options, OPTION_KEYS, 'HelpFormatter');
    const indentIncrement = options.indentIncrement ?? 2;
    const width = options.width ?? host.columns() - 2;
    const maxHelpPosition = Math.min(options.maxHelpPosition ?? 24, Math.max(width - 20, indentIncrement * 2));
    this[LAYOUT] = {
      prog: options.prog,
      indentIncrement,
      maxHelpPosition,
      usualHelpPosition: options.maxHelpPosition == null ? maxHelpPosition : undefined,
      width,
      allowsColor: options.color ?? true,
      isColored: false,
      definition: undefined,
      currentIndent: 0,
      actionMaxLength: 0,
      section: { items: [] },
    };
  }

  /** Opens an indented section. It is left out if it stays empty. */
  startSection(heading: string | undefined): void {
    engine().startSection(this[LAYOUT], heading);
  }

  /** Closes the open section. */
  endSection(): void {
    engine().endSection(this[LAYOUT]);
  }

  /** Adds a paragraph. */
  addText(text: string | undefined): void {
    if (text != null && text !== SUPPRESS) this[LAYOUT].section.items.push(() => this.formatText(text));
  }

  /** Adds the usage line. `prefix` is `'usage: '` unless given. */
  addUsage(
    usage: string | undefined,
    actions: readonly Action[],
    groups: readonly MutuallyExclusiveGroup[],
    prefix?: string,
  ): void {
    if (usage !== SUPPRESS) this[LAYOUT].section.items.push(() => this.formatUsage(usage, actions, groups, prefix));
  }

  /** Adds an argument's entry, unless it is hidden. */
  addArgument(action: Action): void {
    engine().addEntry(this, action);
  }

  /** Adds the entries of a section. */
  addArguments(actions: readonly Action[]): void {
    for (const action of actions) this.addArgument(action);
  }

  /** The text of all that was added. */
  formatHelp(): string {
    return engine().formatPage(this[LAYOUT]);
  }

  /** The usage line, wrapped, and a blank line. */
  formatUsage(
    usage: string | undefined,
    actions: readonly Action[],
    groups: readonly MutuallyExclusiveGroup[],
    prefix?: string,
  ): string {
    return engine().formatUsage(this, usage, actions, groups, prefix ?? 'usage: ');
  }

  /** A description or epilog, and a blank line. */
  formatText(text: string): string {
    return engine().formatText(this, text);
  }

  /** An argument's whole entry. */
  formatAction(action: Action): string {
    return engine().formatEntry(this, action);
  }

  /** The left column of an entry, such as `-j, --jobs N`. */
  formatActionInvocation(action: Action): string {
    return engine().formatInvocation(this, action);
  }

  /** The placeholders for an argument's values, such as `FILE [FILE ...]`. */
  formatArgs(action: Action, defaultMetavar: string): string {
    return engine().formatArgs(this, action, defaultMetavar);
  }

  /** A function that gives the names for that many of an argument's values. */
  metavarFormatter(action: Action, defaultMetavar: string): (count: number) => readonly string[] {
    return (count) => engine().metavarsOf(this[LAYOUT], action, defaultMetavar, count);
  }

  /** An argument's help with its placeholders filled in. */
  expandHelp(action: Action): string {
    return engine().expandHelp(this, action);
  }

  /** An argument's help before its placeholders are filled in. */
  getHelpString(action: Action): string | undefined {
    return action.help;
  }

  /** Breaks an argument's help into lines. */
  splitLines(text: string, width: number): string[] {
    return engine().wrap(text, width);
  }

  /** Wraps and indents a description or epilog. */
  fillText(text: string, width: number, indent: string): string {
    return engine().fill(text, width, indent);
  }

  /** The name of an option's value when it has no `metavar`. */
  getDefaultMetavarForOptional(action: Action): string {
    return engine().writtenDest(action).toUpperCase();
  }

  /** The name of a positional when it has no `metavar`. */
  getDefaultMetavarForPositional(action: Action): string {
    return engine().writtenDest(action);
  }
}

/** @internal Keeps the line breaks of the description and epilog. */
export class RawDescriptionHelpFormatter extends HelpFormatter {
  override fillText(text: string, _width: number, indent: string): string {
    return engine().indentLines(text, indent);
  }
}

/** @internal Keeps the line breaks of all help text. */
export class RawTextHelpFormatter extends RawDescriptionHelpFormatter {
  override splitLines(text: string, _width: number): string[] {
    return engine().linesOf(text);
  }
}

/** @internal Adds each argument's default to its help. */
export class ArgumentDefaultsHelpFormatter extends HelpFormatter {
  override getHelpString(action: Action): string {
    return engine().helpWithDefault(this[LAYOUT], action);
  }
}

/** @internal Names each value after its type. */
export class MetavarTypeHelpFormatter extends HelpFormatter {
  override getDefaultMetavarForOptional(action: Action): string {
    return engine().typeNameOf(action);
  }

  override getDefaultMetavarForPositional(action: Action): string {
    return engine().typeNameOf(action);
  }
}
