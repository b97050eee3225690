// Digests of the files and folders that a run reads. Their texts are part of the format of a run file.
import type * as Crypto from 'node:crypto';
import { host } from '../../support/host';
import { STANDARD_STREAM } from '../../values/paths';
import { realPathOf } from './disk';

/** In place of a digest. A stream is a pipe, a device or `-`, which reading would use up. */
export const [MISSING, UNREADABLE, STREAM] = ['missing', 'unreadable', 'stream'];
/** How the digest of a folder starts. */
export const FOLDER = 'folder';
const CHUNK_BYTES = 256 * 1024;

/** A path with one character for each of its bytes, since a name in a folder need not be UTF-8. */
type RawPath = string;

const rawOf = (path: string): RawPath => Buffer.from(path).toString('latin1');
const bytesOf = (path: RawPath): Buffer => Buffer.from(path, 'latin1');
const newHash = (): Crypto.Hash => host.builtin<typeof Crypto>('node:crypto').createHash('sha256');

function orProblem(digest: () => string): string {
  try {
    return digest();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code) ? MISSING : UNREADABLE;
  }
}

/** Digests inputs, in memory that does not grow with their bytes. */
export class Digester {
  private readonly chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  private readonly skipped: ReadonlySet<RawPath>;

  /** `skipped` does not count inside a folder: with `--data . --out result.csv`, the result is no change of the data. */
  constructor(skipped: readonly string[]) {
    this.skipped = new Set(skipped.map((path) => rawOf(realPathOf(path))));
  }

  /** That of a file is what `sha256sum` prints. */
  digestOf(path: string): string {
    if (path === STANDARD_STREAM) return STREAM;
    return orProblem(() => {
      if (!host.fs().statSync(path).isDirectory()) return this.ofFile(rawOf(path));
      const [hash, top] = [newHash(), rawOf(realPathOf(path))];
      this.addFolder(hash, top, '', new Map([[top, '']]), top);
      return `${FOLDER} sha256 ${hash.digest('hex')}`;
    });
  }

  private ofFile(path: RawPath): string {
    const fs = host.fs();
    if (!fs.statSync(bytesOf(path)).isFile()) return STREAM;
    const [hash, fd] = [newHash(), fs.openSync(bytesOf(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)];
    try {
      // By position, since `/dev/stdin` may share its place in the file with the program.
      for (let at = 0, count; (count = fs.readSync(fd, this.chunk, 0, CHUNK_BYTES, at)) > 0; at += count)
        hash.update(this.chunk.subarray(0, count));
    } finally {
      fs.closeSync(fd);
    }
    return `sha256 ${hash.digest('hex')}`;
  }

  /**
   * Adds the name and digest of each file. An empty folder adds nothing, as in a Git checkout. Links are followed, but
   * no folder is entered twice (`entered` has their names), nor one that holds the `top` one.
   */
  private addFolder(
    hash: Crypto.Hash,
    folder: RawPath,
    prefix: string,
    entered: Map<RawPath, string>,
    top: RawPath,
  ): void {
    const [fs, { join, sep }] = [host.fs(), host.path()];
    for (const name of fs.readdirSync(bytesOf(folder), 'latin1').sort()) {
      const digest = orProblem(() => {
        let path = join(folder, name);
        if (fs.lstatSync(bytesOf(path)).isSymbolicLink()) path = fs.realpathSync.native(bytesOf(path), 'latin1');
        if (this.skipped.has(path)) return '';
        if (!fs.statSync(bytesOf(path)).isDirectory()) return this.ofFile(path);
        if (entered.has(path) || top.startsWith(join(path, sep))) return `link ${entered.get(path) ?? '..'}`;
        this.addFolder(hash, path, `${prefix}${name}/`, entered.set(path, prefix + name), top);
        return '';
      });
      if (digest !== '') hash.update(`${prefix}${name}\0${digest}\0`, 'latin1');
    }
  }
}
