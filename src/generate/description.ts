// A parser as plain data. The outputs see nothing else, so what is left out here, such as a secret, cannot reach them.
import type { Nargs } from '../support/constants';

/** Text for people, without colour codes or control characters. */
export interface Prose {
  /** Paragraphs of one line each, or the lines of preformatted text. Empty if there is no text. */
  readonly parts: readonly string[];
  /** Whether the parser's formatter keeps the author's line breaks. */
  readonly isPreformatted: boolean;
}

/** An option, a positional, or the place of a subcommand. */
export interface Argument {
  /** Empty for a positional. */
  readonly flags: readonly string[];
  /** Its values as help shows them, such as `FILE [FILE ...]`. */
  readonly placeholder: string;
  readonly help: Prose;
  readonly nargs: Nargs | undefined;
  readonly allowsHyphens: boolean;
  /** As they are typed. Empty if there are none, or they are not to be shown. */
  readonly choices: readonly string[];
  /** Whether the help lists the choices itself. */
  readonly listsChoices: boolean;
  /** As it is typed. Empty if there is none, it is secret, or the help gives it. */
  readonly defaultWords: readonly string[];
  /** Whether a value may be the name of a file. */
  readonly takesFiles: boolean;
  readonly variable: string | undefined;
  readonly isRequired: boolean;
  readonly isDeprecated: boolean;
  readonly isHidden: boolean;
  readonly subcommands: readonly Subcommand[] | undefined;
}

/** A way from a command to one below it. */
export interface Subcommand {
  /** The name, then the aliases. */
  readonly names: readonly string[];
  /** Its line in the parent's help, or else the start of its description. */
  readonly help: Prose;
  readonly isDeprecated: boolean;
  readonly isHidden: boolean;
  readonly command: Command;
}

/** A section of the help. */
export interface Group {
  readonly title: string;
  /** Whether the author added it, as opposed to the two that every parser has. */
  readonly isCustom: boolean;
  readonly description: Prose;
  readonly members: readonly Argument[];
}

/** The program or one of its subcommands. */
export interface Command {
  /** The program's name and the subcommands that lead here. */
  readonly path: string;
  /** Preformatted if it has several lines. */
  readonly usage: Prose;
  /** Whether the author wrote the usage. If not, it starts with `prog` and may be wrapped anew. */
  readonly isUsageGiven: boolean;
  readonly prog: string;
  /** For a subcommand that has none, its line in the parent's help. */
  description: Prose;
  readonly epilog: Prose;
  /** How it tells flags from other words. With a flag such as `-1`, no negative number is taken for a value. */
  readonly syntax: readonly [
    prefixChars: string,
    fromfileChars: string,
    abbreviates: boolean,
    hasNegativeFlag: boolean,
  ];
  /** In definition order, hidden ones included. */
  readonly members: Argument[];
  readonly groups: Group[];
}

/** A command and all below it, parents first. Each comes once, even if parsers are shared or form a cycle. */
export function commandTree(root: Command, includesHidden: boolean): Command[] {
  const tree = new Set<Command>();
  const visit = (command: Command): void => {
    if (tree.has(command)) return;
    tree.add(command);
    for (const { subcommands = [] } of command.members) {
      for (const one of subcommands) if (includesHidden || !one.isHidden) visit(one.command);
    }
  };
  visit(root);
  return [...tree];
}
