// PowerShell 7.3 and later.
import { CONTROL, hashComment, isBare, noLineBreak, type Shell, UNPRINTABLE } from './shell';

/** A word that starts with a dash is split at `.` or `:`, and one that starts like a number may be rewritten as one. */
const BARE =
  /^(?:--?[A-Za-z][\w-]*|--[A-Za-z][\w-]*=[\w/-]*|[A-Za-z_/][\w=:./\\-]*|\.\.?[/\\][\w./\\-]*|0|[1-9]\d{0,8})$/;
/** PowerShell takes typographic quotes for plain ones. */
const SINGLE_QUOTES = /['\u2018-\u201b]/g;
const ESCAPED = new RegExp(`[\\n${UNPRINTABLE}\`$"%\\u201c-\\u201e]`, 'g');
/** Even in quotes, this word is dropped and changes how the rest is read. As an item of a list it is passed on. */
const STOP_PARSING = '--%';

export const needsNoQuotes = (word: string): boolean => isBare(word, BARE);
export const isBareCommand = (name: string): boolean => needsNoQuotes(name) && !/^[\d-]/.test(name);

/** For a place between double quotes, which cmd.exe too reads as quoted throughout, and without variables. */
function escaped(text: string): string {
  return text.replace(ESCAPED, (one) => {
    if (CONTROL.test(one)) return `\`u{${one.charCodeAt(0).toString(16)}}`;
    return one === '"' ? '""' : `\`${one}`;
  });
}

const doubleQuoted = (word: string): string => `"${escaped(word)}"`;
const singleQuoted = (word: string): string =>
  CONTROL.test(word) ? doubleQuoted(word) : `'${word.replace(SINGLE_QUOTES, '$&$&')}'`;

function dialect(quoteAlways: (word: string) => string): Omit<Shell, 'command'> {
  const quote = (word: string): string =>
    word === STOP_PARSING ? `@(${quoteAlways(word)})` : needsNoQuotes(word) ? word : quoteAlways(word);
  return {
    quote,
    reference: ({ prefix, variable }) => `"${escaped(prefix)}$env:${variable}"`,
    guard: (variable) => `if (!$env:${variable}) { throw '${variable} is not set' }; `,
    enter: (folder) => `Set-Location -LiteralPath ${quote(folder)} -ErrorAction Stop; `,
    comment: hashComment,
    lineBreak: (indent) => ` \`\n${' '.repeat(indent)}`,
  };
}

export const powershell: Shell = {
  ...dialect(singleQuoted),
  command: (name) => (isBareCommand(name) ? name : `& ${singleQuoted(name)}`),
};

/** For a line that may be pasted into cmd.exe by mistake, where it is one unknown command: `.` calls as `&` does. */
export const powershellOnly: Shell = {
  ...dialect(doubleQuoted),
  command: (name) => (isBareCommand(name) ? name : doubleQuoted(name)),
  lineBreak: noLineBreak,
  dropsEmptyWords: true,
  marks: { command: '. ' },
};
