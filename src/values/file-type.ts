import type { ReadStream, WriteStream } from 'node:fs';
import { checkKeys } from '../support/errors';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { quoted } from '../support/text/show';
import type { PendingFile } from './open-file';
import { STANDARD_STREAM, withHome } from './paths';

const opening = lazy((): typeof import('./open-file') => require('./open-file'));

/** How a `FileType` opens files. Apart from `flags`, these go to Node's `createReadStream` or `createWriteStream`. */
export interface FileTypeOptions {
  /** A Python mode (`'rb'`, `'x'`) or Node flags (`'wx'`, `'a+'`). The default is `'r'`. */
  flags?: string;
  /** Without one, a readable stream gives Buffers. */
  encoding?: string | null;
  /** The permissions of a new file. A string is Python's `mode`, and means `flags`. */
  mode?: number | string;
  /** Whether the file is closed when the stream ends. */
  autoClose?: boolean;
  /** Whether the stream emits `close`. */
  emitClose?: boolean;
  /** The first byte to read or write. */
  start?: number;
  /** The last byte to read. */
  end?: number;
  /** The size of the stream's buffer. */
  highWaterMark?: number;
  /** Replacements for the functions that the stream reads, writes and closes with. */
  fs?: object;
}

const OPTION_KEYS = ['flags', 'encoding', 'mode', 'autoClose', 'emitClose', 'start', 'end', 'highWaterMark', 'fs'];
const NODE_FLAGS = /^(?:rs?|sr|wx?|xw|a[xs]?|[xs]a)\+?$/;
const PYTHON_ENCODINGS: Record<string, string> = { 'latin-1': 'latin1', 'iso-8859-1': 'latin1', utf_8: 'utf8' };

/** @internal The key of how a `FileType` opens files. */
export const MODE = Symbol('mode');

interface FileHolder {
  holdFile(file: PendingFile): void;
}

let holder: FileHolder | undefined;

/** @internal Has the files that are opened from now on wait for a parse; with undefined, for nothing. */
export function holdFilesIn(next: FileHolder | undefined): void {
  holder = next;
}

/** A `type` that opens a file as a Node stream. Nothing is created or emptied until the whole parse has succeeded. */
export class FileType {
  /** @internal */
  readonly [MODE]: { readonly flags: string; readonly options: FileTypeOptions };

  constructor(flags?: string | FileTypeOptions, options?: FileTypeOptions) {
    const all: FileTypeOptions = { ...(typeof flags === 'string' ? { flags } : flags), ...options };
    checkKeys(all, OPTION_KEYS, 'FileType');
    if (typeof all.mode === 'string' && !/^\d/.test(all.mode)) [all.flags, all.mode] = [all.mode, undefined];
    const { flags: given = 'r', ...rest } = all;
    const nodeFlags = given.replace(/[bt]/, '').replace(/^x(?=\+?$)/, 'wx');
    if (!NODE_FLAGS.test(nodeFlags)) throw new TypeError(`FileType: invalid mode ${quoted(given)}`);
    const encoding = rest.encoding && (PYTHON_ENCODINGS[rest.encoding.toLowerCase()] ?? rest.encoding);
    if (encoding && host.hasFiles && !Buffer.isEncoding(encoding))
      throw new TypeError(`FileType: unknown encoding ${quoted(encoding)}`);
    this[MODE] = { flags: nodeFlags, options: { ...rest, encoding } };
  }

  /** Opens a file; `-` is standard input or output. Outside a parse, the file is created or emptied at once. */
  call(path: string): ReadStream | WriteStream {
    const { flags, options } = this[MODE];
    if (path === STANDARD_STREAM) {
      const { encoding } = options;
      if (encoding && flags.includes('r')) host.stdin().setEncoding(encoding as BufferEncoding);
      // `p - --out a < a`
      if (holder && host.hasFiles && flags.includes('r')) opening().noteInput(holder, 0, path);
      return standardStream(this) as unknown as ReadStream | WriteStream;
    }
    const file = new (opening().PendingFile)(withHome(path), flags, options);
    if (holder) {
      holder.holdFile(file);
      file.join(holder);
    } else {
      opening().commitFiles([file]);
    }
    return file.stream;
  }

  /** `FileType('w')`. */
  toString(): string {
    return `FileType(${quoted(this[MODE].flags)})`;
  }
}

function standardStream(type: FileType): object {
  return type[MODE].flags.includes('r') ? host.stdin() : host.stdout();
}

/** @internal The word that opens the same file as a stream, wherever the line is run. */
export function wordForStream(type: FileType, value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return opening().pathOf(value) ?? (value === standardStream(type) ? STANDARD_STREAM : undefined);
}
