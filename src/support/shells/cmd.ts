// cmd.exe, and the C runtime that splits its line into words. Only quotes protect a word, and never a caret, so that
// it stays whole when a batch file such as npm's passes it on.
import { CONTROL, isBare, type Limits, noLineBreak, type Shell } from './shell';

const BARE = /^[\w@+=:./\\-]+$/;

/** Backslashes are doubled before a quote. A quote is doubled too: cmd.exe would take `\"` for the end. */
function escaped(text: string): string {
  const isBeforeQuote = (end: number): boolean => end === text.length || text[end] === '"';
  return text
    .replace(/\\+/g, (run: string, at: number) => (isBeforeQuote(at + run.length) ? run + run : run))
    .replaceAll('"', '""');
}

const quoteAlways = (word: string): string => `"${escaped(word)}"`;
const quote = (word: string): string => (isBare(word, BARE) ? word : quoteAlways(word));

function wordLimit(text: string): string | undefined {
  if (CONTROL.test(text)) return 'cmd.exe cannot pass a line break, a tab or another control character';
  return text.includes('%') ? "no spelling of '%' works both at cmd.exe's prompt and in a batch file" : undefined;
}

export const limits: Limits = {
  word: wordLimit,
  command: wordLimit,
  reference: (text) =>
    /["\r\n]|\\$/.test(text)
      ? 'cmd.exe cannot pass a variable that has a quote or a line break, or ends with a backslash'
      : undefined,
  folder: wordLimit,
  length: 8191,
};

export const cmd: Shell = {
  quote,
  // Unquoted, `/` and `=` would end the name.
  command: (name) => (/[@+=/]/.test(name) ? quoteAlways(name) : quote(name)),
  reference: ({ prefix, variable }) => `"${escaped(prefix)}%${variable}%"`,
  guard: (variable) => `if not defined ${variable} (echo ${variable} is not set>&2 & cmd /c exit 1) else `,
  // `cd` cannot go to a network path. No C runtime reads this word, so a last backslash stays single.
  enter: (folder) =>
    `${folder.startsWith('\\\\') ? 'pushd' : 'cd /d'} ${isBare(folder, BARE) ? folder : `"${folder}"`} && `,
  comment: (text) => ` & rem ${text}`,
  // The caret also escapes the next line's first character, which therefore must not be a quote.
  lineBreak: (indent) => ` ^\n${' '.repeat(Math.max(indent, 1))}`,
  limits,
};

/** For a line that may be pasted into PowerShell by mistake, where `@` makes it a syntax error. */
export const cmdOnly: Shell = { ...cmd, lineBreak: noLineBreak, marks: { line: '@' } };
