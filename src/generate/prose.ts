// Makes an author's text fit to be placed in any output.
import { SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import { quoted } from '../support/text/show';
import type { Prose } from './command';

const CONTROL = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;

/** Spells out control characters, so that a name stays on its line and cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => quoted(character).slice(1, -1));
}

export function oneLine(text: string): string {
  return printable(text.trim().replace(/[ \t-\r]+/g, ' '));
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(8 - (done.length % 8)) + next);
}

/** The text as it was written, without colour codes and the space around it. Undefined if that leaves nothing. */
export function plainOf(text: string): string | undefined {
  return host.util().stripVTControlCharacters(text).trim() || undefined;
}

export function proseOf(given: string | undefined, isPreformatted = false): Prose {
  const text = given === SUPPRESS ? '' : host.util().stripVTControlCharacters(String(given ?? ''));
  const parts = isPreformatted
    ? text.split(/\r\n?|\n/).map((line) => printable(expandTabs(line).trimEnd()))
    : text.split(/\n\s*\n/).map(oneLine);
  while (parts.at(-1) === '') parts.pop();
  const kept = parts.slice(parts.findIndex(Boolean));
  // A single line has no breaks to keep, and reads better if it may wrap.
  return kept.length > 1 ? { parts: kept, isPreformatted } : { parts: kept.map(oneLine), isPreformatted: false };
}

/** The first paragraph, on one line. */
export function summaryOf({ parts, isPreformatted }: Prose): string {
  return oneLine(isPreformatted ? parts.join('\n').split('\n\n', 1)[0] : (parts[0] ?? ''));
}

/** A full stop after a single letter, as in `e.g.` and `J. Doe`, or after one of these words, ends no sentence. */
const FULL_STOP =
  /(?<!(?:^|[ (.])(?:\p{L}|approx|[cC]f|Dr|esp|excl|incl|Mrs?|Ms|Prof|resp|St|viz|vs))\. (?=\p{Lu})|(?<!\.\p{L}?)\.$/u;

/** Without its full stop. */
export function firstSentenceOf(prose: Prose): string {
  return summaryOf(prose).split(FULL_STOP, 1)[0];
}
