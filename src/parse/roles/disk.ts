// What is at a path, found out without opening it.
import type { BigIntStats } from 'node:fs';
import { host } from '../../support/host';
import { STANDARD_STREAM } from '../../values/paths';

function statusOf(path: string): BigIntStats | undefined {
  try {
    return host.fs().statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path with its links followed, as far as it exists. */
export function realPathOf(path: string): string {
  const { basename, dirname, join } = host.path();
  const names: string[] = [];
  for (let folder = path; folder !== dirname(folder); folder = dirname(folder)) {
    try {
      return join(host.fs().realpathSync.native(folder), names.reverse().join('/'));
    } catch {
      names.push(basename(folder));
    }
  }
  return path;
}

/** The same for all names of a file or folder. Undefined for `-`, a device or a pipe, which may be read and written. */
export function identityOf(path: string): string | undefined {
  const status = statusOf(path);
  if (path === STANDARD_STREAM || (status && !status.isFile() && !status.isDirectory())) return undefined;
  return status?.ino ? `${status.dev}:${status.ino}` : realPathOf(path);
}

/** Whether writing there could destroy something: it is a file, or a folder with contents. */
export function isOccupied(path: string): boolean {
  const status = path === STANDARD_STREAM ? undefined : statusOf(path);
  if (!status?.isDirectory()) return status?.isFile() === true;
  try {
    return host.fs().readdirSync(path).length > 0;
  } catch {
    return true;
  }
}
