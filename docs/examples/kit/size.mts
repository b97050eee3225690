import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { ArgumentError, type Subcommand } from 'effective-argparse';
import type { root } from './root.mjs';

export default (parser: Subcommand<typeof root>) =>
  parser
    .argument('file', { type: 'path' })
    .argument('--gzip', { action: 'store_true', help: 'after compression' })
    .argument('--level', { type: 'int', choices: [1, 6, 9], default: 6, requires: ['gzip'] })
    .handler(async ({ file, gzip, level }) => {
      const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
        throw new ArgumentError(`cannot read ${file}: ${error.code}`);
      });
      return (gzip ? gzipSync(bytes, { level }) : bytes).length;
    });
