// A short text for any value, which is the same in another process if the value is. For plain data it is JSON.
import type * as Crypto from 'node:crypto';
import { host } from '../support/host';
import { isoText } from './iso-text';
import { pathOf } from './open-file';
import { builtinParts } from './parts';
import { hasState, isInstance, ownText, tagOf } from './shape';

const MAX_LENGTH = 200;
const SHOWN_LENGTH = 60;
const DIGEST_LENGTH = 32;
const PIECE_LENGTH = 65_536;

/** Gives what is to stand for a part of a value, or the part itself. */
export type Swap = (part: unknown) => unknown;

/** What an object is made of, and how their texts make its own. */
interface Shape {
  readonly parts: readonly unknown[];
  join(texts: readonly string[]): Iterable<string>;
}

export function digestOf(first: string | NodeJS.ArrayBufferView, rest: Iterable<string> = []): string {
  const hash = host.builtin<typeof Crypto>('node:crypto').createHash('sha256').update(first);
  for (const piece of rest) hash.update(piece);
  return `sha256 ${hash.digest('hex').slice(0, DIGEST_LENGTH)}`;
}

function withoutHalfPair(text: string): string {
  return text.replace(/[\ud800-\udbff]$/, '');
}

/** The text that the pieces make, or its start and its digest. A long one is never put together. */
function shortened(pieces: Iterable<string>): string {
  let start = '';
  const rest = pieces[Symbol.iterator]() as IterableIterator<string>;
  for (const piece of rest) {
    start += piece;
    if (start.length > MAX_LENGTH)
      return `${withoutHalfPair(start.slice(0, SHOWN_LENGTH))}... (${digestOf(start, rest)})`;
  }
  return start;
}

function* listed(open: string, texts: readonly string[], close: string): Generator<string> {
  yield open;
  for (const [index, text] of texts.entries())
    yield index === 0 ? text : (open === '{' && index % 2 === 1 ? ': ' : ', ') + text;
  yield close;
}

/** The JSON of a string, without a second copy of it all. */
function* jsonPieces(text: string): Generator<string> {
  yield '"';
  for (let at = 0, piece; at < text.length; at += piece.length) {
    piece = at + PIECE_LENGTH < text.length ? withoutHalfPair(text.slice(at, at + PIECE_LENGTH)) : text.slice(at);
    yield JSON.stringify(piece).slice(1, -1);
  }
  yield '"';
}

function simpleText(value: unknown): string {
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'string')
    return shortened(value.length > MAX_LENGTH ? jsonPieces(value) : [JSON.stringify(value)]);
  if (typeof value === 'function') return `[function ${value.name}]`;
  // JSON would store it as 0.
  if (Object.is(value, -0)) return '(-0)';
  return typeof value === 'bigint' ? `${value}n` : (value as number | boolean | symbol).toString();
}

function labelled(label: string, part: unknown): Shape {
  return { parts: [part], join: ([text]) => [`${label} ${text}`] };
}

function fixed(text: string): Shape {
  return { parts: [], join: () => [text] };
}

function fieldsOf(value: object): Shape {
  const keys = Object.keys(value).sort();
  return {
    parts: keys.flatMap((key) => [key, (value as Record<string, unknown>)[key]]),
    join: (texts) => listed('{', texts, '}'),
  };
}

/** An instance may keep its state in private fields. Its class goes unnamed, since a bundler may rename it. */
function instanceShape(value: object): Shape {
  const iso = isoText(value);
  // The same moment is the same in any time zone.
  if (iso !== undefined) return fixed(Number.isNaN(Date.parse(iso)) ? iso : new Date(iso).toISOString());
  const text = ownText(value);
  if (text !== undefined && !/^\[[A-Za-z][\w ]*\]$/.test(text)) return labelled('object', text);
  try {
    const json: unknown = (value as Date).toJSON();
    return labelled('object', isInstance(json) ? { ...json } : json);
  } catch {
    return fieldsOf(value);
  }
}

function shapeOf(value: object): Shape {
  if (Array.isArray(value)) return { parts: value, join: (texts) => listed('[', texts, ']') };
  if (!hasState(value)) {
    const path = host.hasFiles ? pathOf(value) : undefined;
    return path === undefined ? fixed('[stream]') : labelled('file', path);
  }
  const tag = tagOf(value);
  const bytes = tag === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : value;
  if (ArrayBuffer.isView(bytes)) return fixed(`${bytes.byteLength} bytes (${digestOf(bytes as Uint8Array)})`);
  if (tag === 'Set' || tag === 'Map') return labelled(tag, builtinParts(value));
  return isInstance(value) ? instanceShape(value) : fieldsOf(value);
}

/** A string, number or buffer that holds a secret becomes its text, masked. Any other value is itself. */
function masked(value: unknown, hide: (text: string) => string): unknown {
  const isBytes = ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer';
  if (!isBytes && !['string', 'number', 'bigint'].includes(typeof value)) return value;
  const text = isBytes ? host.decode(value as Uint8Array) : String(value);
  const shown = hide(text);
  return shown === text ? value : shown;
}

/** `hide` masks the secrets in each text, since even a digest would let a weak one be guessed. */
export function fingerprintOf(value: unknown, hide?: (text: string) => string, swap: Swap = (part) => part): string {
  const known = new Map<unknown, string>();
  // A stack of its own, since a value may be nested deeper than calls can be.
  const stack: (Shape & { owner?: object; texts: string[] })[] = [
    { parts: [value], join: (texts) => texts, texts: [] },
  ];
  for (;;) {
    const { parts, join, owner, texts } = stack.at(-1)!;
    const part = swap(parts[texts.length]);
    if (texts.length === parts.length) {
      const text = shortened(join(texts));
      if (stack.pop() && stack.length === 0) return text;
      known.set(owner, text);
      stack.at(-1)!.texts.push(text);
    } else if (typeof part !== 'object' || part === null) {
      texts.push(shortened([simpleText(hide ? masked(part, hide) : part)]));
    } else if (known.has(part)) {
      texts.push(known.get(part)!);
    } else {
      const safe = hide ? masked(part, hide) : part;
      known.set(part, '[circular]');
      stack.push({ ...(safe === part ? shapeOf(part) : labelled('bytes', safe)), owner: part, texts: [] });
    }
  }
}
