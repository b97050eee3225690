// The one place where the files that users write are read and decoded.
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { host } from '../../support/host';
import { isMisdecoded, NOT_UTF8, withHome } from '../../values/paths';

/** The most that one parser reads from `@files` in all, and from one config file. */
export const MAX_BYTES = 64 * 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** A file that cannot be used. The message gives the cause; the caller names the file. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly isMissing = false,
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

/** Reads piece by piece, since a pipe or device has no size to check beforehand. */
function readAtMost(fd: number, limit: number): Buffer {
  const fs = host.fs();
  const tooLarge = new UnreadableFile('more than the limit of 64 MiB to read');
  if (fs.fstatSync(fd).size > limit) throw tooLarge;
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const pieces: Buffer[] = [];
  let size = 0;
  for (let count = fs.readSync(fd, chunk); count > 0; count = fs.readSync(fd, chunk)) {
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

function readOrRecall(path: string, limit: number): Buffer {
  if (rememberers === 0) return readFile(path, limit);
  // Another parse may be under way, in another folder or after a change to the file.
  const stats = host.fs().statSync(path);
  const key = [path, stats.ino, stats.isFile() && [stats.ctimeMs, stats.size]].join();
  if (!remembered.has(key)) remembered.set(key, readFile(path, limit));
  return remembered.get(key)!;
}

export function readBytes(path: string, limit: number): Buffer {
  try {
    return readOrRecall(withHome(path), limit);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const isNowhere = code === 'ENOENT' || code === 'ENOTDIR';
    const cause = isNowhere && isMisdecoded(withHome(path)) ? NOT_UTF8 : (CAUSES[code] ?? messageOf(error));
    // Where there is no home folder, or no file system, there is no such file.
    throw new UnreadableFile(cause, isNowhere || error instanceof ArgumentTypeError);
  }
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
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n|\r|\n/).length;
    refuse(`line ${line} is not valid ${encoding.slice(0, 6).toUpperCase()}`);
  }
  if (text.includes('\0')) refuse('it holds NUL characters');
  // Joining files, or saving twice, leaves marks at the start of lines; DOS tools end a file with Ctrl-Z.
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/gm, '')
    .replace(/\cZ$/, '');
}
