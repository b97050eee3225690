// bash, dash and zsh, and fish.
import { fishText, posixText } from '../text/quote';
import { hashComment, isBare, type Shell, UNPRINTABLE } from './shell';

/** dash has no plain way to escape a line feed. */
const CONTROLS = new RegExp(`([${UNPRINTABLE}]+)`);
/** zsh expands `=name` at the start of a word and, with `magicequalsubst`, after `=` or `:`. */
const POSIX_BARE = /^(?!=|.*[=:]=)[\w@%+=:,./-]+$/;
/** fish expands `%self`. */
const FISH_BARE = /^(?!%)[\w@%+=:,./-]+$/;

function posixControls(controls: string): string {
  const octal = (_: string, hex: string): string => `\\${parseInt(hex, 16).toString(8).padStart(3, '0')}`;
  return `"$(printf '${encodeURIComponent(controls).replace(/%(..)/g, octal)}')"`; // dash has no $'...'.
}

function fishControls(controls: string): string {
  return Array.from(controls, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');
}

/** At bash's prompt, a line that starts with `^` edits the last command, even inside quotes. */
const posixLines = (text: string): string => posixText(text).replaceAll('\n^', "\n'\\^'");

function unixShell(
  bare: RegExp,
  quoteText: (text: string) => string,
  quoteControls: (text: string) => string,
): Omit<Shell, 'reference' | 'guard'> {
  const quotePart = (part: string, index: number): string =>
    index % 2 === 1 ? quoteControls(part) : part && quoteText(part);
  const quoteAlways = (word: string): string => word.split(CONTROLS).map(quotePart).join('') || "''";
  const quote = (word: string): string => (isBare(word, bare) ? word : quoteAlways(word));
  return {
    quote,
    // Unquoted, `a=b` would be an assignment and `%1` a job.
    command: (name) => (/[=%]/.test(name) ? quoteAlways(name) : quote(name)),
    enter: (folder) => `cd ${quote(folder)} && `,
    comment: hashComment,
    lineBreak: (indent) => ` \\\n${' '.repeat(indent)}`,
  };
}

export const posix: Shell = {
  ...unixShell(POSIX_BARE, posixLines, posixControls),
  reference: ({ prefix, variable }) => `${prefix && posix.quote(prefix)}"\${${variable}:?}"`,
  guard: () => '',
};

export const fish: Shell = {
  ...unixShell(FISH_BARE, fishText, fishControls),
  reference: ({ prefix, variable }) => `${prefix && fish.quote(prefix)}"$${variable}"`,
  guard: (variable) => `test -n "$${variable}" || not echo '${variable} is not set' >&2; and `,
};
