import { defaultShells, SHELLS } from '../../support/shells';
import type { Shell } from '../../support/shells/shell';
import type { InvocationOptions } from '../options';

const MAX_INDENT = 100;

/** How a line is to be printed, checked before any work is done. */
export interface Printing {
  /** The line is for the first that can pass it. */
  readonly shells: readonly Shell[];
  /** Undefined for a single line. */
  readonly indent: number | undefined;
  readonly prog: string | undefined;
  readonly isStandalone: boolean;
  readonly revealsSecrets: boolean;
}

export function printingOf(options: InvocationOptions): Printing {
  const { shell, indent = 4, pretty = false, prog } = options;
  if (shell !== undefined && !Object.hasOwn(SHELLS, shell))
    throw new TypeError("unparsing: shell must be 'posix', 'fish', 'powershell' or 'cmd'");
  if (!Number.isInteger(indent) || indent < 0 || indent > MAX_INDENT) {
    throw new TypeError(`unparsing: indent must be a whole number from 0 to ${MAX_INDENT}`);
  }
  if (prog !== undefined && typeof prog !== 'string') throw new TypeError('unparsing: prog must be a string');
  return {
    shells: shell === undefined ? defaultShells() : [SHELLS[shell]],
    indent: pretty ? indent : undefined,
    prog,
    isStandalone: options.standalone === true,
    revealsSecrets: options.revealSecrets === true,
  };
}
