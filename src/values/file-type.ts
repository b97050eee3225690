import type { ReadStream, WriteStream } from 'node:fs';
import { checkKeys } from '../errors';
import { host } from '../host';
import { lazy } from '../lazy';
import { currentSession } from '../parse/session';
import { quoted } from '../text/show';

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

/** A `type` that opens a file as a Node stream. Nothing is created or emptied until the whole parse has succeeded. */
export class FileType {
  /** @internal */
  readonly flags: string;
  /** @internal */
  readonly options: FileTypeOptions;

  constructor(flags?: string | FileTypeOptions, options?: FileTypeOptions) {
    const all: FileTypeOptions = { ...(typeof flags === 'string' ? { flags } : flags), ...options };
    checkKeys(all, OPTION_KEYS, 'FileType');
    if (typeof all.mode === 'string' && !/^\d/.test(all.mode)) [all.flags, all.mode] = [all.mode, undefined];
    const { flags: given = 'r', ...rest } = all;
    this.flags = given.replace(/[bt]/, '').replace(/^x(?=\+?$)/, 'wx');
    if (!NODE_FLAGS.test(this.flags)) throw new TypeError(`FileType: invalid mode ${quoted(given)}`);
    const encoding = rest.encoding && (PYTHON_ENCODINGS[rest.encoding.toLowerCase()] ?? rest.encoding);
    if (encoding && !Buffer.isEncoding(encoding)) throw new TypeError(`FileType: unknown encoding ${quoted(encoding)}`);
    this.options = { ...rest, encoding };
  }

  /** Opens a file; `-` is standard input or output. Outside a parse, the file is created or emptied at once. */
  call(path: string): ReadStream | WriteStream {
    if (path === '-') {
      const { encoding } = this.options;
      if (encoding && this.flags.includes('r')) host.stdin().setEncoding(encoding as BufferEncoding);
      return this.standardStream() as unknown as ReadStream | WriteStream;
    }
    const file = new (opening().PendingFile)(path, this.flags, this.options);
    const session = currentSession();
    if (session) session.holdFile(file);
    else opening().commitFiles([file]);
    return file.stream;
  }

  /** `FileType('w')`. */
  toString(): string {
    return `FileType(${quoted(this.flags)})`;
  }

  /** @internal The word that opens the same file as a stream, wherever the line is run. */
  wordFor(value: unknown): string | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    return opening().pathOf(value) ?? (value === this.standardStream() ? '-' : undefined);
  }

  private standardStream(): object {
    return this.flags.includes('r') ? host.stdin() : host.stdout();
  }
}
