import type { Definition } from '../../model/definition';
import { type Shell, SHELLS } from '../../support/shells';
import type { InvocationOptions } from '../options';

const MAX_INDENT = 100;

/** How a line is to be printed, checked before any work is done. */
export interface Style {
  readonly shell: Shell;
  /** Undefined for a single line. */
  readonly indent: number | undefined;
  readonly prog: string;
  readonly revealsSecrets: boolean;
}

/** A name that the author gave may be several words, such as `npx tool`; one taken from a file is a single word. */
function progOf(definition: Definition, shell: Shell): string {
  const { parser, parent, derivedProg, commandName } = definition;
  if (parser.prog !== derivedProg) return parser.prog;
  return parent ? `${progOf(parent, shell)} ${shell.quote(commandName!)}` : shell.command(parser.prog);
}

export function styleOf(definition: Definition, options: InvocationOptions): Style {
  const { shell: name = 'posix', indent = 4, pretty = false, prog } = options;
  if (!Object.hasOwn(SHELLS, name)) throw new TypeError("unparsing: shell must be 'posix', 'fish' or 'powershell'");
  if (!Number.isInteger(indent) || indent < 0 || indent > MAX_INDENT) {
    throw new TypeError(`unparsing: indent must be a whole number from 0 to ${MAX_INDENT}`);
  }
  if (prog !== undefined && typeof prog !== 'string') throw new TypeError('unparsing: prog must be a string');
  const shell = SHELLS[name as keyof typeof SHELLS];
  return {
    shell,
    indent: pretty ? indent : undefined,
    prog: prog ?? progOf(definition, shell),
    revealsSecrets: options.revealSecrets === true,
  };
}
