// Undoes percent-encoding and escapes, however much of a text has them, and never fails.

/** One character: its bytes in UTF-8, or a single byte. */
export const PERCENT = /%[c-fC-F][\da-fA-F](?:%[89abAB][\da-fA-F]){1,3}|%[\da-fA-F]{2}/g;
/** What JSON, an inspected value and our own messages put between quotes. */
const BACKSLASH = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-f]{5}|[\\/'"`nrtbfv])/;
export const ANY_ESCAPE = new RegExp(`${PERCENT.source}|${BACKSLASH.source}`, 'g');
/** A URL inside JSON inside a URL, between quotes. */
const MAX_ENCODINGS = 4;

function characterOf(escape: string): string {
  if (escape[0] === '\\') {
    if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    return '\n\r\t\b\f\v'['nrtbfv'.indexOf(escape[1])] ?? escape[1];
  }
  try {
    return decodeURIComponent(escape);
  } catch {
    return escape.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

/** A text with some of its escapes undone. */
interface Decoding {
  readonly text: string;
  /** For each position in it, and for its end, the position in the original. Undefined for the original itself. */
  readonly starts?: readonly number[];
}

function decodedOnce({ text, starts: outer }: Decoding, escapes: RegExp): Decoding {
  const starts: number[] = [];
  const note = (position: number): number => starts.push(outer?.[position] ?? position);
  let done = 0;
  const decoded = text.replace(escapes, (escape: string, at: number) => {
    const character = characterOf(escape);
    while (done < at) note(done++);
    for (let unit = 0; unit < character.length; unit++) note(at);
    done = at + escape.length;
    return character;
  });
  while (done <= text.length) note(done++);
  return { text: decoded, starts };
}

/** The text itself, then decoded once, twice, and so on for as long as it has escapes. */
export function decodingsOf(text: string, escapes: RegExp): Decoding[] {
  const all: Decoding[] = [{ text }];
  while (all.length <= MAX_ENCODINGS && all.at(-1)!.text.search(escapes) >= 0)
    all.push(decodedOnce(all.at(-1)!, escapes));
  return all;
}
