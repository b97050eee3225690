// Opens files in two stages, so that a parse which fails leaves every file as it was.
import type { ReadStream, WriteStream } from 'node:fs';
import { ArgumentTypeError, messageOf } from '../support/errors';
import { host } from '../support/host';
import { quoted } from '../support/text/show';
import type { FileTypeOptions } from './file-type';
import { absolutePath, isMisdecoded, NOT_UTF8 } from './paths';

const absolutePaths = new WeakMap<object, string>();

/** By parse, the names of the regular files that it reads, under their identities. */
const inputs = new WeakMap<object, Map<string, string>>();

function identityOf(fd: number): string | undefined {
  try {
    const status = host.fs().fstatSync(fd, { bigint: true });
    // Some file systems on Windows give every file the number 0.
    return status.isFile() && status.ino !== 0n ? `${status.dev} ${status.ino}` : undefined;
  } catch {
    return undefined; // Standard input may be closed.
  }
}

export function noteInput(parse: object, fd: number, name: string): void {
  const identity = identityOf(fd);
  if (identity) inputs.set(parse, (inputs.get(parse) ?? new Map<string, string>()).set(identity, name));
}

/** A file whose stream exists already, while anything that would change the disk waits for `commitFiles`. */
export class PendingFile {
  readonly stream: ReadStream | WriteStream;
  private readonly absolutePath: string;
  private fd: number | undefined;
  private parse: object | undefined;
  private isCreated = false;
  private isCommitted = false;

  constructor(
    private readonly path: string,
    private readonly flags: string,
    private readonly options: FileTypeOptions,
  ) {
    const fs = host.fs();
    this.absolutePath = absolutePath(path);
    this.attempt(() => this.openIfPresent());
    // A stream opens its file on a later tick. This one is only ever handed the descriptor that the parse has opened.
    const open = (
      _path: string,
      _flags: string,
      _mode: number,
      done: (error: Error | null, fd?: number) => void,
    ): void => done(this.fd === undefined ? new Error(`${path} was not opened`) : null, this.fd);
    const settings = { ...options, flags, fs: { ...fs, ...options.fs, open } } as object;
    this.stream = flags.includes('r') ? fs.createReadStream(path, settings) : fs.createWriteStream(path, settings);
    // What the program writes to the descriptor must stay, so asking for it ends the wait.
    const get = (): number | undefined => (commitFiles([this]), this.fd);
    Object.defineProperty(this.stream, 'fd', { get, set: (fd: number | null) => this.showFd(fd), enumerable: false });
    absolutePaths.set(this.stream, this.absolutePath);
  }

  /** Makes the file one of a parse's, so that none of them empties another. */
  join(parse: object): void {
    this.parse = parse;
    if (this.flags.includes('r')) noteInput(parse, this.fd!, this.path);
    else this.checkIsNoInput();
  }

  create(): void {
    // The input may have come later, or be a default.
    this.checkIsNoInput();
    if (this.fd !== undefined) return;
    const fs = host.fs();
    this.isCreated = !fs.existsSync(this.absolutePath);
    this.attempt(() => (this.fd = fs.openSync(this.absolutePath, this.flags, this.options.mode)));
  }

  empty(): void {
    if (this.isCommitted) return;
    const fs = host.fs();
    if (this.flags.includes('w') && fs.fstatSync(this.fd!).isFile()) this.attempt(() => fs.ftruncateSync(this.fd!));
    this.isCommitted = true;
    this.showFd(this.fd!);
  }

  discard(): void {
    const fs = host.fs();
    if (this.fd !== undefined) {
      fs.closeSync(this.fd);
      if (this.isCreated && !this.isCommitted) fs.unlinkSync(fs.realpathSync(this.absolutePath));
    }
    this.fd = undefined;
    this.showFd(null);
    (this.stream as WriteStream).on('error', () => undefined).destroy();
  }

  /** `--in a --out a`, also through a link, would empty the file before the program had read it. */
  private checkIsNoInput(): void {
    if (!this.parse || this.fd === undefined || !this.flags.includes('w')) return;
    const input = inputs.get(this.parse)?.get(identityOf(this.fd)!);
    if (input !== undefined)
      throw new ArgumentTypeError(`the output ${quoted(this.path)} is the same file as the input ${quoted(input)}`);
  }

  private showFd(value: number | null): void {
    Object.defineProperty(this.stream, 'fd', { value, writable: true, enumerable: true });
  }

  private openIfPresent(): void {
    const fs = host.fs();
    const { O_APPEND, O_RDWR, O_SYNC, O_WRONLY, W_OK } = fs.constants;
    const has = (letter: string): boolean => this.flags.includes(letter);
    if (isMisdecoded(this.path)) throw new Error(NOT_UTF8);
    const isNeeded = has('r') || this.path === '';
    const status = isNeeded ? fs.statSync(this.path) : fs.statSync(this.path, { throwIfNoEntry: false });
    // Windows would open it.
    if (status?.isDirectory()) throw new Error('EISDIR: is a directory');
    if (isNeeded) {
      this.fd = fs.openSync(this.path, this.flags);
    } else if (status === undefined) {
      const { dirname, sep } = host.path();
      if (this.path.endsWith('/') || this.path.endsWith(sep)) throw new Error('EISDIR: names a directory');
      if (isMisdecoded(this.absolutePath)) throw new Error(NOT_UTF8);
      fs.accessSync(dirname(this.path), W_OK);
    } else if (has('x')) {
      throw new Error('EEXIST: file already exists');
    } else {
      this.fd = fs.openSync(
        this.path,
        (has('+') ? O_RDWR : O_WRONLY) | (has('a') ? O_APPEND : 0) | (has('s') ? O_SYNC : 0),
      );
    }
  }

  private attempt(step: () => unknown): void {
    try {
      step();
    } catch (error) {
      // The checks above stand in for opening the file, and are reported as that.
      const cause = messageOf(error).replace(/, (?:stat|access) '.*'$/s, () => `, open '${this.path}'`);
      throw new ArgumentTypeError(`can't open ${quoted(this.path)}: ${cause}`);
    }
  }
}

/** Creating can fail and can be undone, so every file is created before any is emptied. */
export function commitFiles(
  files: readonly PendingFile[],
  onFailure?: (file: PendingFile, error: unknown) => never,
): void {
  for (const stage of ['create', 'empty'] as const) {
    for (const file of files) {
      try {
        file[stage]();
      } catch (error) {
        for (const other of files) other.discard();
        onFailure?.(file, error);
        throw error;
      }
    }
  }
}

/** The absolute path of a file stream. */
export function pathOf(stream: object): string | undefined {
  const { path, pipe } = stream as Partial<ReadStream>;
  const isFileStream = typeof path === 'string' && typeof pipe === 'function';
  return absolutePaths.get(stream) ?? (isFileStream ? host.path().resolve(path) : undefined);
}
