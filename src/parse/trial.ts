// Calls an author's converter only to see what it gives.
import type { ReadStream } from 'node:fs';
import { host } from '../support/host';
import type { Converter } from '../values/converter';
import { Session, switchSession } from './session';

/** A promise or stream that nobody waits for must not end the process when it fails. */
function abandon(result: unknown, word: string): void {
  const { then, on, destroy, path } = (result ?? {}) as Partial<Promise<unknown> & ReadStream>;
  if (typeof then === 'function') then.call(result, undefined, () => undefined);
  if (typeof on !== 'function' || typeof destroy !== 'function' || path !== word) return;
  (result as ReadStream).on('error', () => undefined).destroy();
}

/** What `body` gives; undefined if it throws or exits. It can print nothing, and no `FileType` file is changed. */
export function harmlessly(body: () => unknown): { value: unknown } | undefined {
  const session = new Session();
  const outer = switchSession(session);
  const { exitCode } = host.process;
  try {
    const { result, status } = host.capture(body);
    return status === undefined && !session.isAborted ? { value: result } : undefined;
  } catch {
    return undefined;
  } finally {
    host.process.exitCode = exitCode;
    session.discardFiles();
    switchSession(outer);
  }
}

/** What a converter makes of a word, asked harmlessly. */
export function trial(converter: Converter, word: string): { value: unknown } | undefined {
  return harmlessly(() => {
    const result = converter.parse(word);
    abandon(result, word);
    return result;
  });
}
