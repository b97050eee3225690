// How each shell needs words quoted. Control characters are never printed raw: pasted, they would edit the line.
import { fishText, posixText } from '../text/quote';

/** One shell's syntax. */
export interface Shell {
  readonly quote: (word: string) => string;
  /** A file name in the place of the command. */
  command(name: string): string;
  /** One word made of literal text and a variable's value. */
  reference(prefix: string, variable: string): string;
  /** What ends a line that goes on. */
  readonly continuation: string;
  /** A word that no quoting gets past the shell. */
  readonly unpassable?: string;
}

/* eslint-disable no-control-regex -- finding control characters is the point */
const CONTROL = /([\0-\x08\x0b-\x1f\x7f-\x9f]+)/;
/** fish drops a pasted tab. POSIX shells keep it, and have no plain way to escape it. */
const CONTROL_OR_TAB = /([\0-\t\x0b-\x1f\x7f-\x9f]+)/;
const POWERSHELL_ESCAPED = /[\0-\x1f\x7f-\x9f`$"\u201c-\u201e]/g;
const HAS_NON_ASCII = /[^\0-\x7f]/;
/* eslint-enable no-control-regex */

let letters: RegExp | undefined;

/** Letters and digits of any script need no quotes. The pattern for them is slow to compile, so it waits. */
function isBare(word: string, bare: RegExp): boolean {
  if (bare.test(word)) return true;
  return (
    HAS_NON_ASCII.test(word) &&
    bare.test(word.replace((letters ??= new RegExp('(?![\\0-\\x7f])[\\p{L}\\p{N}\\p{M}]', 'gu')), 'a'))
  );
}

function posixControls(controls: string): string {
  const octal = Array.from(new TextEncoder().encode(controls), (byte) => `\\${byte.toString(8).padStart(3, '0')}`);
  return `"$(printf '${octal.join('')}')"`; // dash has no $'...'.
}

function fishControls(controls: string): string {
  return Array.from(controls, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');
}

/** At the start of a word, zsh expands `=`, and fish `%`. */
const POSIX_BARE = /^[\w@%+:,./-][\w@%+=:,./-]*$/;
const FISH_BARE = /^[\w@+=:,./-][\w@%+=:,./-]*$/;
/** A word that starts with a dash is split at `.` or `:`, and one that starts like a number may be rewritten as one. */
const POWERSHELL_BARE =
  /^(?:--?[A-Za-z][\w-]*|--[A-Za-z][\w-]*=[\w/-]+|[A-Za-z_/][\w=:./\\-]*|\.\.?\/[\w./-]*|0|[1-9]\d{0,8})$/;

function unixShell(
  bare: RegExp,
  controls: RegExp,
  quoteText: (text: string) => string,
  quoteControls: (text: string) => string,
): Shell {
  const quotePart = (part: string, index: number): string =>
    index % 2 === 1 ? quoteControls(part) : part && quoteText(part);
  const quoteAlways = (word: string): string => word.split(controls).map(quotePart).join('') || "''";
  const quote = (word: string): string => (isBare(word, bare) ? word : quoteAlways(word));
  return {
    quote,
    // Unquoted, `a=b` would be an assignment and `%1` a job.
    command: (name) => (/[=%]/.test(name) ? quoteAlways(name) : quote(name)),
    reference: (prefix, variable) => `${prefix && quote(prefix)}"$${variable}"`,
    continuation: '\\',
  };
}

function powershellExpandable(text: string): string {
  return text.replace(POWERSHELL_ESCAPED, (one) =>
    one < ' ' || (one >= '\x7f' && one <= '\x9f') ? `\`u{${one.charCodeAt(0).toString(16)}}` : `\`${one}`,
  );
}

function powershellQuote(word: string): string {
  if (isBare(word, POWERSHELL_BARE)) return word;
  // PowerShell takes typographic single quotes for the plain one.
  return CONTROL_OR_TAB.test(word)
    ? `"${powershellExpandable(word)}"`
    : `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

export const SHELLS: Readonly<Record<'posix' | 'fish' | 'powershell', Shell>> = {
  posix: unixShell(POSIX_BARE, CONTROL, posixText, posixControls),
  fish: unixShell(FISH_BARE, CONTROL_OR_TAB, fishText, fishControls),
  powershell: {
    quote: powershellQuote,
    command: (name) => (powershellQuote(name) === name ? name : `& ${powershellQuote(name)}`),
    reference: (prefix, variable) => `"${powershellExpandable(prefix)}$env:${variable}"`,
    continuation: '`',
    // Even quoted, it is dropped, and %NAME% is expanded in all that follows.
    unpassable: '--%',
  },
};
