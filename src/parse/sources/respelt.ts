// A YAML or TOML loader makes the number 3.1 of `tag: 3.10`, and its text is lost. An argument that takes text then gets
// another one than the user wrote, so the file is searched for how it spells the value.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { isSecret } from '../../model/settings';
import type { ParseRecord } from '../../record/record';
import { quoted } from '../../support/text/show';
import { isPlainObject, tagOf } from '../../values/shape';
import { scalarText } from './outside-value';

const TOKEN = /[\w.+-]+(?::\d[\w.+-]*)*/g;

/** Whether the argument keeps a word as text. An author's converter does if it has given text. */
function takesText(action: Action, { steps }: ParseRecord): boolean {
  const { origin, name } = converterOf(action);
  if (origin !== 'custom') return origin === 'file' || name === 'str' || name === 'path';
  return typeof steps.findLast((step) => step.action === action)?.conversions?.[0]?.value === 'string';
}

/** The numbers and dates in a value, as the words that they become. */
function addWords(value: unknown, words: Set<string>, depth = 0): Set<string> {
  if (typeof value === 'number' || tagOf(value) === 'Date') words.add(scalarText(value) ?? '');
  else if (depth < 2 && (Array.isArray(value) || isPlainObject(value)))
    for (const item of Object.values(value)) addWords(item, words, depth + 1);
  return words;
}

/** What follows each `key:` or `key =`, up to the next line that is not indented further and does not go on with a list. */
function* valuesUnder(key: string, text: string): Generator<string> {
  const start = new RegExp(`(?<![\\w-])${key.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}["']?[ \\t]*[:=]`, 'g');
  for (let found = start.exec(text); found; found = start.exec(text)) {
    const indent = /^[ \t]{0,999}/.exec(text.slice(text.lastIndexOf('\n', found.index) + 1))![0].length;
    const next = new RegExp(`\\n[ \\t]{0,${indent}}[^\\s#\\d-]`, 'g');
    const from = (next.lastIndex = start.lastIndex);
    start.lastIndex = next.exec(text)?.index ?? text.length;
    yield text.slice(from, start.lastIndex);
  }
}

/** A word that the file does not have, or has under this key in another spelling. */
function respeltWord(key: string, words: ReadonlySet<string>, text: string): string | undefined {
  const unseen = new Set(words);
  for (const [token] of text.matchAll(TOKEN)) if (unseen.delete(token) && unseen.size === 0) break;
  if (unseen.size > 0) return [...unseen][0];
  for (const part of valuesUnder(key, text)) {
    for (const [token] of part.matchAll(/#.*|"[^"\n]*"|'[^'\n]*'|[\w.+-]+/g)) {
      const word = scalarText(Number(token.replaceAll('_', '')))!;
      if (word !== token && /\d/.test(token) && word !== 'nan' && words.has(word)) return word;
    }
  }
  return undefined;
}

/** What to tell the user about a value under the last of its keys, once it has been converted. */
export function respelling(
  action: Action,
  key: string,
  value: unknown,
  text: string,
  record: ParseRecord,
): string | undefined {
  const words = action.nargs !== 0 && takesText(action, record) ? addWords(value, new Set()) : undefined;
  const word = words?.size ? respeltWord(key, words, text) : undefined;
  if (word === undefined) return undefined;
  const outcome = isSecret(action) ? 'changed' : `made ${quoted(word)}`;
  return `the value was not read as text, and so was ${outcome}: put it in quotes to keep it as it is written`;
}
