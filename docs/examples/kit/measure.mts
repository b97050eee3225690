import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { ArgumentError } from 'effective-argparse';

/** The size of a file, compressed if there is a level. */
export async function measure(file: string, level?: number): Promise<number> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new ArgumentError(null, `cannot read ${file}: ${error.code}`);
  });
  return (level === undefined ? bytes : gzipSync(bytes, { level })).length;
}
