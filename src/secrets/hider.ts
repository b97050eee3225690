// Finds known secrets inside other text, and masks them.
import { MASK } from '../support/constants';
import { ANY_ESCAPE, decodingsOf, PERCENT } from './decoding';
import { ASSIGNED, CREDENTIAL, SCHEME } from './url-password';

/** Masks secrets wherever they stand in a text. */
export type Hider = (text: string) => string;

type Span = [start: number, end: number];

/** A shorter secret would be found in other values by chance. */
const MIN_LENGTH = 4;
/** What comes before a credential: `password=`, `"token": "`, `--password `, `Bearer `. */
const MARK = new RegExp(`(?:${ASSIGNED} *|-${CREDENTIAL} +|${SCHEME})\\\\?["'{]?$`, 'i');
const MAX_MARK_LENGTH = 64;

/** `postgres` is a user and a database as well. Masking it there would tell what the password is. */
function occursByChance(secret: string): boolean {
  return secret.length < MIN_LENGTH || /^[a-z]{1,12}$/.test(secret);
}

function isMarkedAsCredential(text: string, start: number, end: number): boolean {
  if (text[start - 1] === ':' && text[end] === '@') return true;
  return !/[\w-]/.test(text[end] ?? '') && MARK.test(text.slice(Math.max(start - MAX_MARK_LENGTH, 0), start));
}

/** Whether a secret that stands between two positions of a text is masked there. */
type Rule = (text: string, start: number, end: number) => boolean;

export const RULES = {
  usual: (text, start, end) => !occursByChance(text.slice(start, end)) || isMarkedAsCredential(text, start, end),
  everywhere: () => true,
  asWord: (text, start, end) => !/[\w-]/.test((text[start - 1] ?? '') + (text[end] ?? '')),
  /** That of 4.0.0, by which it has saved runs. */
  former: (_, start, end) => end - start >= MIN_LENGTH,
} satisfies Record<string, Rule>;

/** A form has `+` for a space, so the two count as one. */
const withSpaces = (text: string): string => text.replaceAll('+', ' ');

/** A secret as it is, as the host of a URL or a part of a path, and as it becomes when a text that holds it is decoded. */
function spellingsOf(secret: string): string[] {
  const decoded = [PERCENT, ANY_ESCAPE].flatMap((escapes) => decodingsOf(secret, escapes).map(({ text }) => text));
  const parts = secret.split(/[\\/]/).filter(Boolean);
  return [...decoded, secret.trim(), secret.toLowerCase(), parts.join('/'), parts.join('\\')];
}

export function hiderOf(secrets: readonly string[], isMasked: Rule): Hider {
  const spellings = new Set([...new Set(secrets)].flatMap(spellingsOf).filter(Boolean).map(withSpaces));
  // Looked up by their starts and lengths, so that the time does not grow with the number of secrets.
  const startLength = [...spellings].reduce((least, { length }) => Math.min(least, length), MIN_LENGTH);
  const lengthsByStart = new Map<string, Set<number>>();
  for (const spelling of spellings) {
    const start = spelling.slice(0, startLength);
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(spelling.length));
  }

  function spansIn(text: string): Span[] {
    const spans: Span[] = [];
    for (let at = 0; at < text.length; at++) {
      for (const length of lengthsByStart.get(text.slice(at, at + startLength)) ?? []) {
        const end = at + length;
        if (end <= text.length && spellings.has(text.slice(at, end)) && isMasked(text, at, end)) spans.push([at, end]);
      }
    }
    return spans;
  }

  return (text) => {
    let shown = '';
    let hiddenUpTo = 0;
    const spans = (spellings.size > 0 ? decodingsOf(text, ANY_ESCAPE) : []).flatMap(({ text: decoded, starts }) =>
      spansIn(withSpaces(decoded)).map((span) => span.map((position) => starts?.[position] ?? position)),
    );
    for (const [start, end] of spans.sort(([one], [other]) => one - other)) {
      if (start >= hiddenUpTo) shown += text.slice(hiddenUpTo, start) + MASK;
      hiddenUpTo = Math.max(hiddenUpTo, end);
    }
    return shown + text.slice(hiddenUpTo);
  };
}
