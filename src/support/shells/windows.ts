// What cmd.exe and PowerShell read alike. On Windows a program cannot tell into which of them its line will be pasted.
import { limits as cmdLimits } from './cmd';
import { isBareCommand, needsNoQuotes } from './powershell';
import { noLineBreak, type Shell } from './shell';

/** What PowerShell expands between double quotes, or takes for their end, and what only cmd.exe needs escaped. */
const READ_DIFFERENTLY = /[`\u201c-\u201e]|\\"|\$(?![\\/. ]|$)/;
/** A start after which PowerShell lets quotes open and close inside a word. It does not end in a backslash. */
const BARE_START = /^(?:[A-Za-z_]|\.{0,2}[\\/]+\w)(?:[\w:.\\/-]*[\w:./-])?/;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** `C:\my" files"\`: for a word whose first or last character must not be next to a quote. */
function quotedInside(word: string): string | undefined {
  const start = BARE_START.exec(word)?.[0];
  if (start === undefined) return undefined;
  let end = word.length;
  while (word[end - 1] === '\\') end--;
  return start + (end > start.length ? quoted(word.slice(start.length, end)) : '') + word.slice(end);
}

function spelling(word: string): string | undefined {
  if (needsNoQuotes(word) || /^\.{0,2}\\+$/.test(word)) return word;
  if (READ_DIFFERENTLY.test(word)) return undefined;
  return word.endsWith('\\') ? quotedInside(word) : quoted(word);
}

const UNLIKE = 'cmd.exe and PowerShell would read it differently';
const wordLimit = (text: string): string | undefined =>
  cmdLimits.word(text) ?? (spelling(text) === undefined ? UNLIKE : undefined);

export const cmdAndPowershell: Shell = {
  quote: (word) => spelling(word) ?? '',
  // To PowerShell, a line that starts with a quote is a string, and no command.
  command: (name) => (isBareCommand(name) && !name.includes('=') ? name : (quotedInside(name) ?? '')),
  reference: () => '',
  guard: () => '',
  enter: (folder) => `pushd ${spelling(folder)} && `,
  // They share no comment. To cmd.exe this is a label, and to PowerShell a loop that never runs.
  comment: (text) => `\n:note while (0) {} # ${text}`,
  lineBreak: noLineBreak,
  dropsEmptyWords: true,
  limits: {
    ...cmdLimits,
    word: wordLimit,
    command: (name) => wordLimit(name) ?? (cmdAndPowershell.command(name) === '' ? UNLIKE : undefined),
    reference: () => UNLIKE,
    // PowerShell's `pushd` takes brackets for a pattern.
    folder: (path) => wordLimit(path) ?? (/[[\]]/.test(path) ? UNLIKE : undefined),
  },
};

// The shells of Windows are loaded together, and only when a line is for one of them.
export { cmd, cmdOnly } from './cmd';
export { powershell, powershellOnly } from './powershell';
