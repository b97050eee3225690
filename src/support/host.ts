// The one door to the process, the terminal and files.
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Util from 'node:util';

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

const FALLBACK_COLUMNS = 80;
let captureDepth = 0;

// `getBuiltinModule` still works after a bundler has turned this file into an ES module; `require` serves Node < 20.16.
function builtin<Module>(name: string): Module {
  return (process.getBuiltinModule?.(name) ?? module.require(name)) as Module;
}

/** @internal */
export const host = {
  fs: (): typeof Fs => builtin('node:fs'),
  path: (): typeof Path => builtin('node:path'),
  util: (): typeof Util => builtin('node:util'),
  stdin: (): NodeJS.ReadStream => process.stdin,
  stdout: (): NodeJS.WriteStream => process.stdout,
  stderr: (): NodeJS.WriteStream => process.stderr,
  argv: (): string[] => process.argv.slice(2),
  exit: (status: number): never => process.exit(status),
  isCapturing: (): boolean => captureDepth > 0,

  /** An empty variable counts as unset. */
  variable(name: string): string | undefined {
    const value = process.env[name];
    return typeof value === 'string' && value !== '' ? value : undefined;
  },

  programName(): string {
    return host.path().basename(process.argv[1] ?? process.argv[0]);
  },

  columns(): number {
    const asked = Number(host.variable('COLUMNS'));
    if (Number.isInteger(asked) && asked > 0) return asked;
    return process.stdout.columns || FALLBACK_COLUMNS;
  },

  showsColor(file: Writable = process.stdout): boolean {
    if (host.variable('NO_COLOR') !== undefined) return false;
    const forced = host.variable('FORCE_COLOR');
    if (forced !== undefined) return forced !== '0' && forced !== 'false';
    return captureDepth === 0 && host.variable('TERM') !== 'dumb' && (file as NodeJS.WriteStream).isTTY === true;
  },

  /** Writes all of the text before returning, since an exit may follow and would drop what a stream has queued. */
  write(file: Writable, text: string): void {
    const stream = file as NodeJS.WriteStream & { fd?: number };
    const isStandard = stream === process.stdout || stream === process.stderr;
    const isIntercepted = isStandard && Object.hasOwn(stream, 'write') && !isOriginalWrite(stream);
    if (isStandard && !isIntercepted && !stream.isTTY && stream.fd !== undefined) writeWhole(stream.fd, text);
    else file.write(text);
  },

  /** Runs `body` with the standard streams and `process.exit` diverted, so that the author's overrides are held too. */
  capture<Result>(body: () => Result): Captured<Result> {
    const captured: Captured<Result> = { stdout: '', stderr: '' };
    const exitSignal = new Error('exit');
    const restorers = (['stdout', 'stderr'] as const).map((name) =>
      replace(process[name], 'write', (chunk: string | Uint8Array): boolean => {
        captured[name] += typeof chunk === 'string' ? chunk : new TextDecoder().decode(chunk);
        return true;
      }),
    );
    restorers.push(
      replace(process, 'exit', (status?: number): never => {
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

function isOriginalWrite(stream: Writable): boolean {
  return stream.write === (Object.getPrototypeOf(stream) as Writable).write;
}

function replace(target: object, key: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return () => (original ? Object.defineProperty(target, key, original) : Reflect.deleteProperty(target, key));
}

function writeWhole(fd: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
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
