// The one place where the files that users write are read and decoded.
import type { Stats } from 'node:fs';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { host } from '../../support/host';
import { positionIn } from '../../values/json';
import { isMisdecoded, NOT_UTF8, STANDARD_STREAM, withHome } from '../../values/paths';

/** The most that one parser reads from `@files` in all, and from one config file. */
export const MAX_BYTES = 64 * 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** A file that cannot be used. The message gives the cause; the caller names the file. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    /** Set if there is no such file, or if a folder on the way does not let the user look for it. */
    readonly place?: 'missing' | 'barred',
  ) {
    super(message);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or directory',
  ENOTDIR: 'no such file or directory',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'not a valid path',
};

/** The names under which a shell hands over a pipe, as for `--config <(make-config)`. */
const DESCRIPTOR = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/;

/** The file's state, or the code of the reason why it has none. */
function statsOf(path: string): Stats | string {
  try {
    return host.fs().statSync(withHome(path));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? '';
  }
}

/** Whether a path names an ordinary file in a folder, and not standard input or a pipe. */
export function isLasting(path: string): boolean {
  const stats = statsOf(path);
  return typeof stats === 'object' && stats.isFile() && !DESCRIPTOR.test(path);
}

/** Standard input may be set not to wait for its writer. */
function readPiece(fd: number, chunk: Buffer): number {
  for (;;) {
    try {
      return host.fs().readSync(fd, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0; // Windows
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Reads piece by piece, since a pipe or device has no size to check beforehand. */
function readAtMost(fd: number, limit: number): Buffer {
  const tooLarge = new UnreadableFile('more than the limit of 64 MiB to read');
  if (host.fs().fstatSync(fd).size > limit) throw tooLarge;
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const pieces: Buffer[] = [];
  let size = 0;
  for (let count = readPiece(fd, chunk); count > 0; count = readPiece(fd, chunk)) {
    if ((size += count) > limit) throw tooLarge;
    pieces.push(Buffer.from(chunk.subarray(0, count)));
  }
  return Buffer.concat(pieces);
}

function readFile(path: string, limit: number): Buffer {
  const fd = host.fs().openSync(path, 'r');
  try {
    return readAtMost(fd, limit);
  } finally {
    host.fs().closeSync(fd);
  }
}

/** What has been read since the first of the calls of `rememberingFiles` that are under way. */
const remembered = new Map<string, Buffer>();
let rememberers = 0;

/** Reads each file only once until `body` has settled. A line may be rehearsed first, and a pipe gives its text once. */
export async function rememberingFiles<Result>(body: () => Promise<Result>): Promise<Result> {
  rememberers++;
  try {
    return await body();
  } finally {
    if (--rememberers === 0) remembered.clear();
  }
}

/** What standard input and the pipes of a shell gave. A program that parses twice would find them empty. */
const drained = new Map<string, Buffer>();

function recall(memory: Map<string, Buffer>, key: string, read: () => Buffer): Buffer {
  if (!memory.has(key)) memory.set(key, read());
  return memory.get(key)!;
}

function readOrRecall(path: string, limit: number): Buffer {
  const read = (): Buffer => readFile(path, limit);
  if (rememberers === 0 && !DESCRIPTOR.test(path)) return read();
  // Another parse may be under way, in another folder or after a change to the file.
  const stats = host.fs().statSync(path);
  const key = [path, stats.ino, stats.isFile() && [stats.ctimeMs, stats.size]].join();
  if (DESCRIPTOR.test(path) && !stats.isFile()) return recall(drained, key, read);
  return rememberers === 0 ? read() : recall(remembered, key, read);
}

/** With `takesDash`, `-` is standard input, unless a file has that name. */
export function readBytes(path: string, limit: number, takesDash = true): Buffer {
  try {
    const isInput = takesDash && path === STANDARD_STREAM && !isLasting(path);
    return isInput ? recall(drained, path, () => readAtMost(0, limit)) : readOrRecall(withHome(path), limit);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const isNowhere = code === 'ENOENT' || code === 'ENOTDIR';
    const cause = isNowhere && isMisdecoded(withHome(path)) ? NOT_UTF8 : (CAUSES[code] ?? messageOf(error));
    // Where there is no home folder, or no file system, there is no such file.
    if (isNowhere || error instanceof ArgumentTypeError) throw new UnreadableFile(cause, 'missing');
    throw new UnreadableFile(cause, code === 'EACCES' && statsOf(path) === code ? 'barred' : undefined);
  }
}

/**
 * Makes each line end a line feed. Joining files, or saving twice, leaves byte-order marks at the start of lines, and
 * those go. It works on bytes, since millions of replacements in a text take many times its size.
 */
function withPlainLines(text: string): string {
  if (!/[\r\ufeff]/.test(text)) return text;
  const [CR, LF, MARK] = [13, 10, 0xefbbbf];
  const bytes = Buffer.from(text);
  let end = 0;
  // U+2028 and U+2029 end a line too.
  const startsLine = (): boolean =>
    end === 0 || bytes[end - 1] === LF || (end > 2 && (bytes.readUIntBE(end - 3, 3) | 1) === 0xe280a9);
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 0xef && bytes.readUIntBE(at, 3) === MARK && startsLine()) at += 2;
    else if (bytes[at] !== CR) bytes[end++] = bytes[at];
    else if (bytes[at + 1] !== LF) bytes[end++] = LF;
  }
  return bytes.toString('utf8', 0, end);
}

/** UTF-8 with or without a byte-order mark, or UTF-16 with one. Anything else is refused rather than guessed at. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  const refuse = (cause: string): never => {
    throw new UnreadableFile(`${cause}; save it as UTF-8`);
  };
  if (mark === 'fffe0000' || mark === '0000feff') refuse('it is encoded as UTF-32');
  const encoding = mark.startsWith('fffe') ? 'utf-16le' : mark.startsWith('feff') ? 'utf-16be' : 'utf-8';
  if (encoding === 'utf-8' && bytes.includes(0)) refuse('it holds NUL bytes, as UTF-16 without a byte-order mark does');
  let text = '';
  try {
    text = host.decode(bytes, encoding, { fatal: true });
  } catch {
    const lenient = host.decode(bytes, encoding);
    const { line } = positionIn(lenient, lenient.indexOf('\ufffd'));
    refuse(`line ${line} is not valid ${encoding.slice(0, 6).toUpperCase()}`);
  }
  if (text.includes('\0')) refuse('it holds NUL characters');
  return withPlainLines(text).replace(/\cZ$/, ''); // DOS tools end a file with Ctrl-Z.
}
