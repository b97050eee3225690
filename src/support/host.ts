// The one door to the process, the terminal and files.
import type * as Bytes from 'node:buffer';
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Util from 'node:util';
import type * as Threads from 'node:worker_threads';
import { lazy } from './lazy';

/** Anything that text can be written to, such as `process.stdout`. */
export interface Writable {
  /** Takes the text. */
  write(text: string): unknown;
}

/** @internal What `capture` saw. `status` is set if the code asked to exit. */
export interface Captured<Result> {
  result?: Result;
  status?: number;
  stdout: string;
  stderr: string;
}

/** What Electron adds to `process`. The type of its main process is `'browser'`. */
interface Electron {
  type?: string;
  defaultApp?: boolean;
}

interface DenoPermissions {
  permissions?: { querySync?(permission: { name: 'env'; variable: string }): { state: string } };
}

const standIn = lazy((): typeof import('./runtime/stand-in') => require('./runtime/stand-in'));
const olderNode = lazy((): typeof import('./runtime/older-node') => require('./runtime/older-node'));

/** @internal */
export const EVAL_FLAG = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;
const FALLBACK_COLUMNS = 80;
let captureDepth = 0;

// Some bundlers give a page an imitation of `process`, which has no streams.
const isReal = typeof process === 'object' && process !== null && 'stdout' in process;
const runtime: NodeJS.Process = isReal ? process : standIn().standInProcess;

function builtin<Module>(name: string): Module {
  return (runtime.getBuiltinModule?.(name) ?? olderNode().requireBuiltin(runtime.execPath, name)) as Module;
}

/** @internal */
export const host = {
  /** False in a browser, where `fs`, `path` and `stdin` throw an error that says so. */
  hasFiles: isReal,
  process: runtime,
  builtin,
  fs: (): typeof Fs => builtin('node:fs'),
  path: (): typeof Path => builtin('node:path'),
  util: (): Pick<typeof Util, 'inspect' | 'stripVTControlCharacters'> => builtin('node:util'),
  stdin: (): NodeJS.ReadStream => runtime.stdin,
  stdout: (): NodeJS.WriteStream => runtime.stdout,
  stderr: (): NodeJS.WriteStream => runtime.stderr,
  argv: (): string[] => runtime.argv.slice(host.namesScript() ? 2 : 1),
  exit: (status: number): never => runtime.exit(status),
  /** Set by `tryRun`: where the parser's output goes while one of its handlers is at work. */
  heldOutput: undefined as (() => Captured<unknown> | undefined) | undefined,
  isCapturing: (): boolean => captureDepth > 0,
  /** Undefined in a browser, and once the folder has been removed. */
  cwd: (): string | undefined => attempt(() => runtime.cwd()),
  home: (): string | undefined => attempt(() => builtin<typeof Os>('node:os').homedir()),

  /** Jest's jsdom environment has no global `TextDecoder`. */
  decode(bytes: ArrayBufferView | ArrayBuffer, encoding = 'utf-8', options?: { fatal: boolean }): string {
    const Decoder = globalThis.TextDecoder ?? builtin<typeof Util>('node:util').TextDecoder;
    return new Decoder(encoding, options).decode(bytes as Uint8Array);
  },

  /** Whether a script stands between the runtime and the arguments. None does under `node -e` or in packaged Electron. */
  namesScript(): boolean {
    const { argv, execArgv, execPath, type, defaultApp } = runtime as NodeJS.Process & Electron;
    // Electron can also run a script as Node does, and then gives its absolute path.
    if (runtime.versions.electron && !defaultApp) return type !== 'browser' && host.path().isAbsolute(argv[1] ?? '');
    // A worker inherits the flags, and a program that has replaced `argv` has put a script there.
    const isEval = execArgv.some((flag) => EVAL_FLAG.test(flag)) && argv[0] === execPath;
    return !isEval || !builtin<typeof Threads>('node:worker_threads').isMainThread;
  },

  /** An empty variable counts as unset. So does one that Deno would ask or throw for, unless the author has named it. */
  variable(name: string, isDeclared = false): string | undefined {
    const { Deno } = globalThis as { Deno?: DenoPermissions };
    const state = isDeclared ? undefined : Deno?.permissions?.querySync?.({ name: 'env', variable: name }).state;
    // NO_COLOR needs no permission.
    const value = state === undefined || state === 'granted' || name === 'NO_COLOR' ? runtime.env[name] : undefined;
    return typeof value === 'string' && value !== '' ? value : undefined;
  },

  programName(): string {
    const file = (host.namesScript() ? runtime.argv[1] : undefined) ?? runtime.argv[0];
    return isReal ? host.path().basename(file) : file;
  },

  columns(): number {
    const asked = Number(host.variable('COLUMNS'));
    if (Number.isInteger(asked) && asked > 0) return asked;
    return runtime.stdout.columns || FALLBACK_COLUMNS;
  },

  showsColor(file: Writable = runtime.stdout): boolean {
    if (host.variable('NO_COLOR') !== undefined) return false;
    const forced = host.variable('FORCE_COLOR');
    if (forced !== undefined) return forced !== '0' && forced !== 'false';
    return (
      captureDepth === 0 &&
      !host.heldOutput?.() &&
      host.variable('TERM') !== 'dumb' &&
      (file as NodeJS.WriteStream).isTTY === true
    );
  },

  /** Writes all of the text, in its turn, even if an exit follows. */
  write(file: Writable, text: string): void {
    const stream = file as NodeJS.WriteStream & { fd?: number };
    const { fd } = stream;
    const isStandard = stream === runtime.stdout || stream === runtime.stderr;
    const held = isStandard && captureDepth === 0 ? host.heldOutput?.() : undefined;
    if (held) held[stream === runtime.stdout ? 'stdout' : 'stderr'] += text;
    else if (!isStandard || isIntercepted(stream) || stream.isTTY || fd === undefined) file.write(text);
    else if (stream.writableLength > 0) writeAfterQueue(stream, fd, text);
    else writeWhole(fd, text);
  },

  /** Runs `body` with the standard streams and `process.exit` diverted, so that the author's overrides are held too. */
  capture<Result>(body: () => Result): Captured<Result> {
    const captured: Captured<Result> = { stdout: '', stderr: '' };
    const exitSignal = new Error('exit');
    const restorers = (['stdout', 'stderr'] as const).map((name) =>
      replace(runtime[name], 'write', (chunk: string | Uint8Array): boolean => {
        captured[name] += typeof chunk === 'string' ? chunk : host.decode(chunk);
        return true;
      }),
    );
    restorers.push(
      replace(runtime, 'exit', (status?: number): never => {
        captured.status ??= Number(status ?? 0);
        throw exitSignal;
      }),
    );
    captureDepth++;
    try {
      captured.result = body();
    } catch (thrown) {
      if (thrown !== exitSignal) throw thrown;
    } finally {
      captureDepth--;
      for (const restore of restorers) restore();
    }
    return captured;
  },
};

function attempt(read: () => string): string | undefined {
  try {
    return read() || undefined;
  } catch {
    return undefined;
  }
}

/** @internal Returns the function that puts the property back. */
export function replace(target: object, key: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return () => (original ? Object.defineProperty(target, key, original) : Reflect.deleteProperty(target, key));
}

function isIntercepted(stream: Writable): boolean {
  return Object.hasOwn(stream, 'write') && stream.write !== (Object.getPrototypeOf(stream) as Writable).write;
}

/** Texts that wait in a stream's queue, which an exit would drop. */
const queued = new Set<{ fd: number; text: string }>();

function writeQueued(): void {
  for (const { fd, text } of queued) writeWhole(fd, text);
}

function writeAfterQueue(stream: NodeJS.WriteStream, fd: number, text: string): void {
  const entry = { fd, text };
  if (queued.add(entry).size === 1) runtime.on('exit', writeQueued);
  stream.write(text, () => {
    queued.delete(entry);
    if (queued.size === 0) runtime.off('exit', writeQueued);
  });
}

function writeWhole(fd: number, text: string): void {
  const bytes = builtin<typeof Bytes>('node:buffer').Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += host.fs().writeSync(fd, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') return; // The reader has all that it wants.
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2); // The pipe is full: sleep, then retry.
    }
  }
}
