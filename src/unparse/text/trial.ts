// Calls an author's converter only to see what it gives. It can print nothing, end nothing and write to no file.
import type { ReadStream } from 'node:fs';
import { Session, switchSession } from '../../parse/session';
import { type Captured, host } from '../../support/host';
import type { Converter } from '../../values/converter';
import { isPlainObject } from '../../values/shape';
import { type FileUse, Seal, sealAll } from './seal';

/** In place of a converter's answer: it has thrown or exited. */
export const REJECTED = Symbol('rejected');

export interface Trial {
  readonly answer: unknown;
  /** What it has thrown, if that is how it rejected the word. */
  readonly error?: unknown;
  readonly uses: readonly FileUse[];
}

/** A promise or stream that nobody waits for must not end the process when it fails. */
function abandon(answer: unknown, word: string, uses: FileUse[]): void {
  for (const part of isPlainObject(answer) ? Object.values(answer) : [answer].flat()) {
    const { then, destroy, path, readable } = (part ?? {}) as Partial<Promise<unknown> & ReadStream>;
    if (typeof then === 'function') then.call(part, undefined, () => undefined);
    if (typeof destroy !== 'function' || typeof path !== 'string' || !path.endsWith(word)) continue;
    (part as ReadStream).on('error', () => undefined).destroy();
    uses.push({ path, kind: readable ? 'read' : 'write' });
  }
}

// Not a `sealed(callback)`: webpack 5.114's minifier inlines that, and mixes up the callback's variables.
function callSealed(converter: Converter, word: string, uses: FileUse[], ownFolder?: string): Captured<unknown> {
  const seal = new Seal();
  try {
    sealAll(seal, uses, ownFolder);
    return host.capture(() => converter.parse(word));
  } finally {
    seal.lift();
  }
}

/** What a converter makes of a word. With `ownFolder`, it may write below that. */
export function trial(converter: Converter, word: string, ownFolder?: string): Trial {
  const uses: FileUse[] = [];
  let answer: unknown = REJECTED;
  let error: unknown;
  const session = new Session();
  const outer = switchSession(session);
  try {
    const { result, status } = callSealed(converter, word, uses, ownFolder);
    abandon(result, word, uses);
    if (status === undefined && !session.isAborted) answer = result;
  } catch (thrown) {
    error = thrown;
    const { path, dest } = (error ?? {}) as { path?: unknown; dest?: unknown };
    const isNew = (one: unknown): one is string => typeof one === 'string' && !uses.some((use) => use.path === one);
    for (const failed of [path, dest].filter(isNew)) uses.push({ path: failed, kind: 'unknown' });
  } finally {
    session.discardFiles();
    switchSession(outer);
  }
  return { answer, error, uses };
}
