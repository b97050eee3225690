// What the author's code has made of a dest's words, as far as that decides how the value is saved.
import { converterOf } from '../../model/action-converter';
import { localDayOf } from '../../parse/replay/summaries';
import { pathFor, runsAuthorsCode, type Use } from '../../parse/roles/named-paths';
import type { Step } from '../../record/step';
import { host } from '../../support/host';
import { fingerprintOf } from '../../values/fingerprint';
import { STANDARD_STREAM } from '../../values/paths';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';

/** No system opens a longer path. */
const MAX_PATH = 4096;

/** The words that the author's converters and actions have got for one key. */
export interface AuthorsWords {
  readonly words: Set<string>;
  byConverter: boolean;
}

/** By key, those of the line and of every parse that has filled the result, with converted defaults. */
export function authorsWordsOf({ request, pieces }: Line): Map<string, AuthorsWords> {
  const byKey = new Map<string, AuthorsWords>();
  const add = (key: string, use: Use & Partial<Step>): void => {
    if (!runsAuthorsCode(use.action)) return;
    const known = byKey.get(key) ?? byKey.set(key, { words: new Set(), byConverter: false }).get(key)!;
    known.byConverter ||= converterOf(use.action).origin === 'custom';
    for (const word of [...use.words, ...(use.conversions ?? []).map((one) => one.word)]) known.words.add(word);
  };
  for (const use of occurrencesOf(pieces)) add(use.action.dest, use);
  for (const { record, writtenByCustom } of request.ledger?.history.flatMap(({ levels }) => levels) ?? []) {
    for (const step of [...record.steps, ...record.convertedDefaults]) add(step.action.dest, step);
    for (const { key, customWriter } of writtenByCustom) add(key, customWriter!);
  }
  return byKey;
}

function hasPart(value: unknown, test: (part: unknown) => boolean): boolean {
  let isFound = false;
  fingerprintOf(value, undefined, (part) => {
    isFound ||= test(part);
    return isFound ? undefined : part;
  });
  return isFound;
}

/** `@file`, `key=file` and `one,other` are common ways to name files. */
function namesIn(word: string): string[] {
  const names = [word, word.replace(/^(?:[^=]*=)?@?/, ''), ...word.split(',').map((item) => item.trim())];
  return names.filter((name) => name !== '' && name.length <= MAX_PATH);
}

/**
 * Whether a word names a file, and the value has more in it than such names. That may be what the file holds. A buffer's
 * fingerprint is a digest anyway, unless it `showsBytes` to mask a secret among them.
 */
export function mayHoldContents(
  value: unknown,
  { words, byConverter }: AuthorsWords,
  cwd: string | undefined,
  showsBytes: boolean,
): boolean {
  if (!host.hasFiles) return false;
  const names = [...words].flatMap(namesIn);
  const paths = names.map((name) =>
    name.startsWith('file://') && URL.canParse(name) ? new URL(name) : pathFor(name, cwd),
  );
  if (!paths.some((path) => path === STANDARD_STREAM || host.fs().existsSync(path))) return false;
  const known = new Set<unknown>([...names, ...paths]);
  const isName = (text: string): boolean =>
    known.has(text) || (text.length <= MAX_PATH && known.has(pathFor(text, cwd)));
  return hasPart(value, (part) => {
    if (typeof part === 'string') return !isName(part);
    if (ArrayBuffer.isView(part)) return showsBytes;
    // A preset's numbers are worth showing, but a converter's may be all that its file holds.
    return byConverter && (typeof part === 'number' || typeof part === 'bigint') && !known.has(String(part));
  });
}

/** Whether the value has the start or end of a local day whose year is among the words, as for `--day 2024-03-01`. */
export function holdsLocalDay(value: unknown, { words }: AuthorsWords): boolean {
  const text = [...words].join(' ');
  if (!/\d{4}/.test(text) || /\d:\d\d|\d{9}/.test(text)) return false;
  return hasPart(value, (part) => text.includes(localDayOf(part)?.slice(0, 4) ?? '\0'));
}
