// Keeps what an author's converter does during a check from lasting: to files, to the process, or later on.
import type * as Module from 'node:module';
import type * as Streams from 'node:stream';
import { host } from '../../support/host';
import { lazy } from '../../support/lazy';

/** A path that the converter has handed to the system. */
export interface FileUse {
  readonly path: string;
  /** `'unknown'` is a use that only its failure has shown, such as one by a native addon. */
  readonly kind: 'read' | 'write' | 'unknown';
}

const READERS = 'access createReadStream exists lstat open readFile readdir realpath stat watch watchFile'.split(' ');
const TWO_PATHS = 'copyFile cp link rename symlink'.split(' ');
const WRITERS = [
  ...'appendFile chmod chown createWriteStream mkdir mkdtemp rm rmdir truncate unlink utimes writeFile'.split(' '),
  ...TWO_PATHS,
];
/** What Node's inner functions have beside those names. */
const INNER_WRITERS = 'writeFileUtf8 rmSync cpSyncCopyDir cpSyncOverrideFile'.split(' ');

const never = (): Promise<never> => new Promise(() => undefined);

/** What `node:fs` itself calls, and so also `const { rmSync } = require('fs')`. Empty where the runtime does not tell. */
const innerFs = lazy((): object => {
  const process = host.process as NodeJS.Process & { binding(name: string): object };
  const { noDeprecation } = process;
  try {
    Reflect.set(process, 'noDeprecation', true); // The warning would be about us, and not the program.
    return process.binding('fs') ?? {};
  } catch {
    return {};
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
});

/** Puts other functions in place, until it is lifted. */
export class Seal {
  isLifted = false;
  readonly undo: (() => unknown)[] = [];

  /** `instead` gets a call's arguments, and a function that makes the real call. */
  divert(holder: object, name: string, instead: (args: unknown[], call: () => unknown) => unknown): void {
    const original: unknown = Reflect.get(holder, name);
    if (typeof original !== 'function') return;
    const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
      const call = (): unknown => Reflect.apply(original, self, args);
      // A module that was loaded meanwhile may have kept this function.
      return this.isLifted ? call() : instead(args, call);
    };
    const isOwn = Object.hasOwn(holder, name);
    Reflect.set(holder, name, new Proxy(original, { apply }));
    this.undo.push(() => (isOwn ? Reflect.set(holder, name, original) : Reflect.deleteProperty(holder, name)));
  }

  lift(): void {
    this.isLifted = true;
    for (const restore of this.undo) restore();
  }
}

/** Has `node:fs` note its paths in `uses`, and skip all writing but that to `ownFolder`. */
function sealFiles(seal: Seal, uses: FileUse[], ownFolder: string | undefined): void {
  const fs = host.fs();
  const isOwn = (path: string): boolean => ownFolder !== undefined && host.path().normalize(path).startsWith(ownFolder);
  const isHarmless = (name: string, args: unknown[]): boolean => {
    const flags = name.startsWith('open') ? args[1] : Number(!READERS.includes(name));
    const writes = typeof flags === 'string' ? /[wa+]/.test(flags) : Number(flags) > 0;
    const paths = args.slice(0, TWO_PATHS.includes(name) ? 2 : 1).map(String);
    for (const path of paths) uses.push({ path, kind: writes ? 'write' : 'read' });
    return !writes || paths.every(isOwn);
  };
  for (const name of [...READERS, ...WRITERS]) {
    seal.divert(fs, `${name}Sync`, (args, call) => (isHarmless(name, args) ? call() : undefined));
    // What is asynchronous would happen when nobody watches, so it never starts.
    for (const holder of [fs, fs.promises]) {
      seal.divert(holder, name, (args) => {
        isHarmless(name, args);
        return name.endsWith('Stream') ? new (host.builtin<typeof Streams>('node:stream').PassThrough)() : never();
      });
    }
  }
  for (const name of ['open', 'openFileHandle', ...WRITERS, ...INNER_WRITERS]) {
    seal.divert(innerFs(), name, (args, call) => {
      // A symbol asks for a promise, and a request for a callback.
      const isLater = args.some((one) => typeof one === 'symbol' || Object.hasOwn(Object(one) as object, 'oncomplete'));
      return isHarmless(name, args) && !isLater ? call() : isLater ? never() : undefined;
    });
  }
  // `import { rmSync } from 'node:fs'` follows only when told to. An outer capture's `process.exit` must not follow.
  const tellImports = (): unknown =>
    host.isCapturing() || host.builtin<Partial<typeof Module>>('node:module').syncBuiltinESMExports?.();
  tellImports();
  seal.undo.push(tellImports);
}

/** For `-C dir`, a converter may enter its folder, put it in a variable, or have it removed at the exit. */
function sealProcess(seal: Seal): void {
  const { process } = host;
  const { env, exitCode } = process;
  const cwd = host.cwd();
  // At their first use these listen for the terminal's size, which has to last.
  host.stdout();
  host.stderr();
  const set = (_: object, key: PropertyKey, value: unknown): boolean => !seal.isLifted || Reflect.set(env, key, value);
  Reflect.set(process, 'env', new Proxy(env, { set }));
  for (const name of ['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])
    seal.divert(process, name, () => process);
  seal.undo.push(() => {
    Reflect.set(process, 'env', env);
    process.exitCode = exitCode;
    if (cwd !== undefined && host.cwd() !== cwd) process.chdir(cwd);
  });
}

/** For `--timeout 5`, it may start the timer. */
function sealTimers(seal: Seal): void {
  seal.divert(globalThis, 'queueMicrotask', () => undefined);
  for (const kind of ['Timeout', 'Interval', 'Immediate'] as const) {
    seal.divert(globalThis, `set${kind}`, (_, call) => {
      const timer = call();
      seal.undo.push(() => globalThis[`clear${kind}`](timer as never));
      return timer;
    });
  }
}

/** Seals files, the process and timers, until `seal.lift()`. With `ownFolder`, writing below that stays possible. */
export function sealAll(seal: Seal, uses: FileUse[], ownFolder: string | undefined): void {
  sealTimers(seal);
  sealProcess(seal);
  if (host.hasFiles) sealFiles(seal, uses, ownFolder);
}
