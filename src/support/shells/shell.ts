import { DIRECTIONS } from '../text/show';

/** A word as it is to be shown: its text, or a start and the variable that holds the rest. */
export type Word = string | Reference;

export interface Reference {
  readonly prefix: string;
  readonly variable: string;
}

/** What a shell cannot do. Its other methods must be given only what passes these checks. */
export interface Limits {
  /** Why the shell cannot pass this word. */
  word(text: string): string | undefined;
  /** Why it cannot run a program of this name. */
  command(name: string): string | undefined;
  /** Why it cannot pass the word that a variable makes. */
  reference(text: string): string | undefined;
  /** Why it cannot change to this folder. */
  folder(path: string): string | undefined;
  /** The most characters in a line. */
  readonly length: number;
}

/** One shell's syntax. Control characters are never printed raw: pasted, they would edit the line. */
export interface Shell {
  readonly quote: (word: string) => string;
  /** A file name in the place of the command. */
  command(name: string): string;
  reference(word: Reference): string;
  /** Goes before a command, and stops it if the variable is unset or empty, unless `reference` does that. */
  guard(variable: string): string;
  /** Goes before a command, which then runs only if the shell could change to the folder. */
  enter(folder: string): string;
  /** Goes after a command. The text holds only words and `.,:;-`. */
  comment(text: string): string;
  /** What stands between two words in the pretty form. */
  lineBreak(indent: number): string;
  readonly limits?: Limits;
  /** Whether an option's empty value is safe only as `--flag=`. */
  readonly dropsEmptyWords?: boolean;
  /** What to put before the whole line, and before a command that the author gave, to keep another shell from running it. */
  readonly marks?: { readonly line?: string; readonly command?: string };
}

/** For a pattern's class: what would edit a pasted line, or make it look like another, besides a line feed. */
export const UNPRINTABLE = `\\0-\\t\\v-\\x1f\\x7f-\\x9f${DIRECTIONS}`;
export const CONTROL = new RegExp(`[\\n${UNPRINTABLE}]`);
const NON_ASCII = /[^\0-\x7f]/;

let letters: RegExp | undefined;

/** Letters and digits of any script need no quotes. The pattern for them is slow to compile, so it waits. */
export function isBare(word: string, bare: RegExp): boolean {
  if (bare.test(word)) return true;
  return (
    NON_ASCII.test(word) &&
    bare.test(word.replace((letters ??= new RegExp('(?![\\0-\\x7f])[\\p{L}\\p{N}\\p{M}]', 'gu')), 'a'))
  );
}

/** For a line that may be pasted into cmd.exe or PowerShell, which continue a line in different ways. */
export const noLineBreak = (): string => ' ';

/** With the `;`, a shell that has no comments does not take the text for arguments. */
export const hashComment = (text: string): string => `; # ${text}`;
