// The shells that a line can be quoted for.
import { host } from '../host';
import { lazy } from '../lazy';
import type { Shell } from './shell';
import { fish, posix } from './unix';

const windows = lazy((): typeof import('./windows') => require('./windows'));

export const SHELLS: Readonly<Record<'posix' | 'fish' | 'powershell' | 'cmd', Shell>> = {
  posix,
  fish,
  get powershell(): Shell {
    return windows().powershell;
  },
  get cmd(): Shell {
    return windows().cmd;
  },
};

/** Git Bash and MSYS2 set the first variable, and Cygwin's login the second. Others set `SHELL` even for cmd.exe. */
function isUnixLike(): boolean {
  return (
    host.process.platform !== 'win32' || ['MSYSTEM', 'ORIGINAL_PATH'].some((name) => host.variable(name) !== undefined)
  );
}

/** Where no shell is named, a line is for the first of these that can pass it. The last has no limits. */
export function defaultShells(): Shell[] {
  if (isUnixLike()) return [posix];
  const { cmdAndPowershell, cmdOnly, powershellOnly } = windows();
  // cmd.exe sets PROMPT, but PowerShell may have inherited it. A wrong guess gives a line that is refused, not misread.
  return [cmdAndPowershell, ...(host.variable('PROMPT') === undefined ? [] : [cmdOnly]), powershellOnly];
}
