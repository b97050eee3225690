// Width in terminal columns: East Asian characters and emoji take two, accents and colour codes none.

// eslint-disable-next-line no-control-regex -- colour codes and hyperlinks start with ESC
const ESCAPE_SEQUENCE = /\x1b(?:\[[\d;:]*m|\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/g;
const ASCII = /^[\n -~]*$/;

interface Patterns {
  readonly segmenter: Intl.Segmenter;
  readonly invisible: RegExp;
  readonly wide: RegExp;
  readonly emoji: RegExp;
  /** What takes room of its own although it is part of the character before it, as an Indic vowel sign does. */
  readonly spacing: RegExp;
}

let patterns: Patterns | undefined;

/** These take milliseconds to set up, which plain ASCII help should not pay. */
function unicodePatterns(): Patterns {
  return (patterns ??= {
    segmenter: new Intl.Segmenter(),
    invisible: new RegExp('(?![\\t\\n])[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}\\p{Cs}\\p{DI}]', 'gu'),
    wide: new RegExp(
      '(?!\\p{RI})[\\p{Emoji_Presentation}\\u1100-\\u115f\\u2329\\u232a\\u2630-\\u2637\\u268a-\\u268f\\u2e80-\\u303e' +
        '\\u3041-\\u3247\\u3250-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f' +
        '\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1d300}-\\u{1d376}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}]',
      'u',
    ),
    emoji: new RegExp(
      '^(?:\\p{RI}{2}|[\\d#*]\\ufe0f?\\u20e3|\\p{ExtPict}(?:\\ufe0f|\\p{Emoji_Modifier}|\\u200d\\p{ExtPict}))',
      'u',
    ),
    spacing: new RegExp('[\\p{Mc}\\uff9e\\uff9f]', 'u'),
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

function columnsOf(grapheme: string): number {
  const { invisible, wide, emoji, spacing } = unicodePatterns();
  if (emoji.test(grapheme)) return 2;
  const counted = [...grapheme.replace(invisible, '')].filter((one, index) => index === 0 || spacing.test(one));
  return counted.reduce((sum, one) => sum + (wide.test(one) ? 2 : 1), 0);
}

export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  const visible = text.replace(ESCAPE_SEQUENCE, '');
  if (ASCII.test(visible)) return visible.length;
  return graphemesOf(visible).reduce((sum, grapheme) => sum + columnsOf(grapheme), 0);
}

/** Adds spaces up to a width in columns. */
export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}
