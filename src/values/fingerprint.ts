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

/** Gives what is to stand for a part of a value, or the part itself. */
export type Swap = (part: unknown) => unknown;

/** What an object is made of, and how their texts make its own. */
interface Shape {
  readonly parts: readonly unknown[];
  join(texts: readonly string[]): string;
}

export function digestOf(data: string | NodeJS.ArrayBufferView): string {
  const hash = host.builtin<typeof Crypto>('node:crypto').createHash('sha256');
  return `sha256 ${hash.update(data).digest('hex').slice(0, DIGEST_LENGTH)}`;
}

function shortened(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '')}... (${digestOf(text)})`;
}

function simpleText(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'string') return JSON.stringify(value ?? null);
  if (typeof value === 'function') return `[function ${value.name}]`;
  // JSON would store it as 0.
  if (Object.is(value, -0)) return '(-0)';
  return typeof value === 'bigint' ? `${value}n` : (value as number | boolean | symbol).toString();
}

function labelled(label: string, part: unknown): Shape {
  return { parts: [part], join: ([text]) => `${label} ${text}` };
}

function fixed(text: string): Shape {
  return { parts: [], join: () => text };
}

function fieldsOf(value: object): Shape {
  const keys = Object.keys(value).sort();
  return {
    parts: keys.flatMap((key) => [key, (value as Record<string, unknown>)[key]]),
    join: (texts) => `{${keys.map((_, index) => `${texts[2 * index]}: ${texts[2 * index + 1]}`).join(', ')}}`,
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
  if (Array.isArray(value)) return { parts: value, join: (texts) => `[${texts.join(', ')}]` };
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
  const stack: (Shape & { owner?: object; texts: string[] })[] = [{ parts: [value], join: ([one]) => one, texts: [] }];
  for (;;) {
    const { parts, join, owner, texts } = stack.at(-1)!;
    const part = swap(parts[texts.length]);
    if (texts.length === parts.length) {
      const text = shortened(join(texts));
      if (stack.pop() && stack.length === 0) return text;
      known.set(owner, text);
      stack.at(-1)!.texts.push(text);
    } else if (typeof part !== 'object' || part === null) {
      texts.push(shortened(simpleText(hide ? masked(part, hide) : part)));
    } else if (known.has(part)) {
      texts.push(known.get(part)!);
    } else {
      const safe = hide ? masked(part, hide) : part;
      known.set(part, '[circular]');
      stack.push({ ...(safe === part ? shapeOf(part) : labelled('bytes', safe)), owner: part, texts: [] });
    }
  }
}
