// Undoes percent-encoding, however much of a text is encoded, and never fails.

/** One character: its bytes in UTF-8, or a single byte. */
const ESCAPE = /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}/gi;
/** A URL inside a URL inside a URL. */
export const MAX_ENCODINGS = 4;

function characterOf(escape: string): string {
  try {
    return decodeURIComponent(escape);
  } catch {
    return escape.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

/** The text decoded once. `starts` gets, for each of its positions and for its end, the position in `text`. */
export function decoded(text: string, starts?: number[]): string {
  let done = 0;
  const result = text.replace(ESCAPE, (escape: string, at: number) => {
    const character = characterOf(escape);
    while (starts && done < at) starts.push(done++);
    starts?.push(...Array<number>(character.length).fill(at));
    done = at + escape.length;
    return character;
  });
  while (starts && done <= text.length) starts.push(done++);
  return result;
}

export function fullyDecoded(text: string): string {
  for (let times = 0; times < MAX_ENCODINGS; times++) text = decoded(text);
  return text;
}
