// Calls an author's converter only to see what it gives. It can print nothing, end nothing and write to no file.
import type { ReadStream } from 'node:fs';
import type * as Module from 'node:module';
import type * as Streams from 'node:stream';
import { Session, switchSession } from '../../parse/session';
import { host } from '../../support/host';
import type { Converter } from '../../values/converter';
import { isPlainObject } from '../../values/shape';

/** In place of a converter's answer: it has thrown or exited. */
export const REJECTED = Symbol('rejected');

/** A path that the converter has handed to the system. */
export interface FileUse {
  readonly path: string;
  /** `'unknown'` is a use that only its failure has shown, such as one by `const { rmSync } = require('fs')`. */
  readonly kind: 'read' | 'write' | 'unknown';
}

export interface Trial {
  readonly answer: unknown;
  /** What it has thrown, if that is how it rejected the word. */
  readonly error?: unknown;
  readonly uses: readonly FileUse[];
}

const READERS = 'access createReadStream exists lstat open readFile readdir realpath stat'.split(' ');
const TWO_PATHS = 'copyFile cp link rename symlink'.split(' ');
const WRITERS = [
  ...'appendFile chmod chown createWriteStream mkdir mkdtemp rm rmdir truncate unlink utimes writeFile'.split(' '),
  ...TWO_PATHS,
];

/** Runs `body` while `node:fs` notes its paths in `uses`, and skips all writing but that to `ownFolder`. */
function withFilesWatched(uses: FileUse[], ownFolder: string | undefined, body: () => void): void {
  const fs = host.fs();
  const undo: (() => void)[] = [];
  let isOver = false;
  const isOwn = (path: string): boolean => ownFolder !== undefined && host.path().normalize(path).startsWith(ownFolder);

  function watch(holder: object, name: string, suffix = ''): void {
    const original: unknown = Reflect.get(holder, name + suffix);
    if (typeof original !== 'function') return;
    const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
      // A module that was loaded meanwhile may have kept this function.
      if (isOver) return Reflect.apply(original, self, args);
      const flags = name === 'open' ? args[1] : 0;
      const writes = WRITERS.includes(name) || (typeof flags === 'string' ? /[wa+]/.test(flags) : Number(flags) > 0);
      const paths = args.slice(0, TWO_PATHS.includes(name) ? 2 : 1).map(String);
      for (const path of paths) uses.push({ path, kind: writes ? 'write' : 'read' });
      if (suffix) return !writes || paths.every(isOwn) ? Reflect.apply(original, self, args) : undefined;
      // What is asynchronous would happen when nobody watches, so it never starts.
      if (name.endsWith('Stream')) return new (host.builtin<typeof Streams>('node:stream').PassThrough)();
      return new Promise(() => undefined);
    };
    Reflect.set(holder, name + suffix, new Proxy(original, { apply }));
    undo.push(() => Reflect.set(holder, name + suffix, original));
  }

  // `import { rmSync } from 'node:fs'` follows only when told to. An outer capture's `process.exit` must not follow.
  const tellImports = (): unknown =>
    host.isCapturing() || host.builtin<Partial<typeof Module>>('node:module').syncBuiltinESMExports?.();
  for (const name of [...READERS, ...WRITERS]) {
    watch(fs, name, 'Sync');
    watch(fs, name);
    watch(fs.promises, name);
  }
  try {
    tellImports();
    body();
  } finally {
    isOver = true;
    for (const restore of undo) restore();
    tellImports();
  }
}

/** For `-C dir`, a converter may enter its folder or put it in a variable. Gives the function that ends the watch. */
function watchProcess(): () => void {
  const { process } = host;
  const { env, exitCode } = process;
  const cwd = host.cwd();
  let isOver = false;
  const set = (_: object, key: PropertyKey, value: unknown): boolean => !isOver || Reflect.set(env, key, value);
  Reflect.set(process, 'env', new Proxy(env, { set }));
  return () => {
    isOver = true;
    Reflect.set(process, 'env', env);
    process.exitCode = exitCode;
    if (cwd !== undefined && host.cwd() !== cwd) process.chdir(cwd);
  };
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

/** What a converter makes of a word. With `ownFolder`, it may write below that. */
export function trial(converter: Converter, word: string, ownFolder?: string): Trial {
  const uses: FileUse[] = [];
  let answer: unknown = REJECTED;
  let error: unknown;
  const convert = (): void => {
    const session = new Session();
    const outer = switchSession(session);
    const restoreProcess = watchProcess();
    try {
      const { result, status } = host.capture(() => converter.parse(word));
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
      restoreProcess();
    }
  };
  if (host.hasFiles) withFilesWatched(uses, ownFolder, convert);
  else convert();
  return { answer, error, uses };
}
