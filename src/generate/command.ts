// A parser as plain data. Pages and scripts see nothing else, so what is left out here, such as a secret, cannot reach them.
import type { Relations } from '../help/related';
import type { Address } from '../parse/completion/protocol';
import type { Nargs } from '../support/constants';
import type { Seat } from './seats';

/** Text for people, without colour codes or control characters. */
export interface Prose {
  /** Paragraphs of one line each, or the lines of preformatted text. Empty if there is no text. */
  readonly parts: readonly string[];
  /** Whether the parser's formatter keeps the author's line breaks. */
  readonly isPreformatted: boolean;
}

/** What a shell offers for an argument's value. */
export interface Offer {
  readonly words: readonly string[];
  /** A list has the extensions that fit. With any kind of file come the folders that may hold one. */
  readonly files: 'none' | 'all' | 'directories' | readonly string[];
  /** Where the program finds the function to ask. */
  readonly address?: Address;
  /** Whether the words and files come after `KEY=`. */
  readonly followsKey: boolean;
}

/** An option, a positional, or the place of a subcommand. */
export interface Argument extends Relations {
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
  readonly offer: Offer;
  /** The first that is set counts. */
  readonly variables: readonly string[];
  /** What separates the items in one word. */
  readonly delimiter: string | undefined;
  readonly role: 'input' | 'output' | undefined;
  /** Whether its sources add up. */
  readonly merges: boolean;
  /** Whether it is a flag that takes `=true` and `=false`. */
  readonly takesTruth: boolean;
  /** Whether a default or a variable may turn it on, and it has no flag that turns it off. */
  readonly mayStartOn: boolean;
  /** For a positional that takes no ordinary words, which it does take. */
  readonly gathers: 'afterSeparator' | 'leftovers' | undefined;
  readonly seats: readonly Seat[];
  /** Whether subcommands take it too. */
  readonly isGlobal: boolean;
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
  /** The heading that it is listed under; empty for the usual one. */
  readonly group: string;
  readonly isDefault: boolean;
  /** Whether `helpCommand` has added it. */
  readonly isHelp: boolean;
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

/** A command line, quoted for a POSIX shell. */
export interface QuotedExample {
  readonly line: string;
  readonly help: Prose;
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
  readonly examples: readonly QuotedExample[];
  /** How it tells flags from other words. With a flag such as `-1`, no negative number is taken for a value. */
  readonly syntax: readonly [
    prefixChars: string,
    fromfileChars: string,
    abbreviates: boolean,
    hasNegativeFlag: boolean,
  ];
  readonly isIntermixed: boolean;
  /** In definition order, hidden ones included. */
  readonly members: Argument[];
  /** The options that it inherits, with the flags that it leaves them. */
  readonly globals: readonly Argument[];
  readonly groups: Group[];
}

/** A command and the visible ones below it, parents first. Each comes once, even if parsers are shared or form a cycle. */
export function commandTree(root: Command): Command[] {
  const tree = new Set<Command>();
  const visit = (command: Command): void => {
    if (tree.has(command)) return;
    tree.add(command);
    for (const { subcommands = [] } of command.members) {
      for (const one of subcommands) if (!one.isHidden) visit(one.command);
    }
  };
  visit(root);
  return [...tree];
}
