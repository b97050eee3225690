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

/** An absolute path as it is, or a list of them joined by commas; undefined for any other value. */
export function absolutePathText(value: unknown): string | undefined {
  const paths: unknown[] = Array.isArray(value) ? value : [value];
  const isAbsolute = (path: unknown): boolean =>
    typeof path === 'string' && host.path().isAbsolute(path) && (path === value || !path.includes(','));
  return host.hasFiles && paths.length > 0 && paths.every(isAbsolute) ? paths.join() : undefined;
}

/**
 * Whether a converter leaves alone the absolute path that it has just made; undefined if it has made none. This is the
 * time to ask: later the file may hold the program's work, and the converter may empty it.
 */
export function keepsAbsolutePaths(converter: Converter, word: string, value: unknown): boolean | undefined {
  const text = absolutePathText(value);
  if (text === undefined || text === word) return undefined;
  const again = trial(converter, text)?.value;
  return Array.isArray(again) === Array.isArray(value) && absolutePathText(again) === text;
}
