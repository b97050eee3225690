import { cellsOf, widthOf } from '../support/text/width';

const SPACES = /[ \t\n\r\f\v]+/;
const PLAIN_WORDS = /^[!-~]+(?: [!-~]+)*$/;

/** Wraps at spaces only, never at a hyphen. A word longer than a whole line is cut, starting on the current one. */
export function wrap(text: string, width: number): string[] {
  // Most help is a few plain words.
  if (text.length <= width && PLAIN_WORDS.test(text)) return [text];
  const lines: string[] = [];
  let line = '';
  let used = 0;
  const add = (piece: string, columns: number): void => {
    line += piece;
    used += columns;
  };
  const breakLine = (): void => {
    lines.push(line.trimEnd());
    [line, used] = ['', 0];
  };

  for (const word of text.trim().split(SPACES)) {
    const columns = widthOf(word);
    if (line !== '') {
      const firstColumns = columns > width ? 1 : columns;
      if (used + 1 + firstColumns <= width) add(' ', 1);
      else breakLine();
    }
    if (columns <= width) {
      add(word, columns);
      continue;
    }
    for (const cell of cellsOf(word)) {
      const cellColumns = widthOf(cell);
      if (used > 0 && used + cellColumns > width) breakLine();
      add(cell, cellColumns);
    }
  }
  if (line !== '') breakLine();
  return lines;
}

export function fill(text: string, width: number, indent: string): string {
  return wrap(text, Math.max(1, width - indent.length))
    .map((line) => indent + line)
    .join('\n');
}

/** The lines of a text. A final line break starts no further line. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function indentLines(text: string, indent: string): string {
  return text.replace(/[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+/g, (line) => indent + line);
}
