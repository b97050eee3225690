// Text as roff input: ASCII only, and never read as a request or an escape.
import type { Prose } from './command';

/** Typesetters turn most of these into curly quotes, accents or hyphens, which a shell would not take. */
const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

export function escape(text: string): string {
  return text.replace(
    /[-\\'"`^~]|[^ -~]/gu,
    (one) => ESCAPES[one] ?? `\\[u${one.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

// Spaces in a name are unbreakable, so that they are neither dropped nor wrapped at.
export const bold = (text: string): string => `\\fB${escape(text).replaceAll(' ', '\\~')}\\fR`;
export const italic = (text: string): string => `\\fI${escape(text)}\\fR`;

/** A macro with arguments, which may hold any printable text. */
export function macro(name: string, ...texts: string[]): string {
  return [`.${name}`, ...texts.map((text) => `"${escape(text)}"`)].join(' ');
}

/** A line that starts with a dot would be a request. */
function textLine(escaped: string): string {
  return escaped.replace(/^\./, '\\&.');
}

/** Running text, in input lines short enough for `mandoc -T lint`. */
export function filled(escaped: string): string[] {
  return (escaped.match(/\S.{0,74}(?<! )(?= |$)|\S+/g) ?? []).map(textLine);
}

/** The lines of each paragraph. */
export function paragraphsOf({ parts, isPreformatted }: Prose): string[][] {
  const escaped = parts.map(escape);
  return isPreformatted ? [['.nf', ...escaped.map(textLine), '.fi']] : escaped.map(filled);
}

/** Puts `separator` between the paragraphs that have any lines. */
export function joined(paragraphs: readonly string[][], separator = '.PP'): string[] {
  return paragraphs.flatMap((lines) => (lines.length > 0 ? [separator, ...lines] : [])).slice(1);
}
