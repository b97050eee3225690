// Width in terminal columns: East Asian characters and emoji take two, marks and colour codes none.

// eslint-disable-next-line no-control-regex -- colour codes and hyperlinks start with ESC
const ESCAPE_SEQUENCE = /\x1b(?:\[[\d;:]*m|\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/g;
const ASCII = /^[\n -~]*$/;

interface Patterns {
  readonly segmenter: Intl.Segmenter;
  readonly invisible: RegExp;
  readonly wide: RegExp;
}

let patterns: Patterns | undefined;

/** These take milliseconds to set up, which plain ASCII help should not pay. */
function unicodePatterns(): Patterns {
  return (patterns ??= {
    segmenter: new Intl.Segmenter(),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}]+$', 'u'),
    wide: new RegExp(
      '^[\\p{Emoji_Presentation}\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3' +
        '\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}' +
        '\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}]|^\\p{Emoji}[\\ufe0f\\p{Emoji_Modifier}]',
      'u',
    ),
  });
}

/** Segmenting slows down with the length of the text, so long text is taken a piece at a time. */
const PIECE = /.{1,512}/gsu;

function graphemesOf(text: string): string[] {
  if (ASCII.test(text)) return text.split('');
  const graphemes: string[] = [];
  for (const piece of text.match(PIECE)!) {
    // The last character may go on in this piece. One that is absurdly long is cut instead, to keep the time linear.
    const unfinished = graphemes.at(-1)?.[512] === undefined ? (graphemes.pop() ?? '') : '';
    for (const { segment } of unicodePatterns().segmenter.segment(unfinished + piece)) graphemes.push(segment);
  }
  return graphemes;
}

/** The pieces that a text may be broken between: whole characters as a reader sees them, and escape sequences. */
export function cellsOf(text: string): string[] {
  const escapes = text.match(ESCAPE_SEQUENCE) ?? [];
  return text.split(ESCAPE_SEQUENCE).flatMap((part, index) => graphemesOf(part).concat(escapes[index] ?? []));
}

export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  const visible = text.replace(ESCAPE_SEQUENCE, '');
  if (ASCII.test(visible)) return visible.length;
  const { invisible, wide } = unicodePatterns();
  return graphemesOf(visible).reduce((sum, cell) => sum + (invisible.test(cell) ? 0 : wide.test(cell) ? 2 : 1), 0);
}

/** Adds spaces up to a width in columns. */
export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}
