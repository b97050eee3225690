import { checkKeys } from '../../support/errors';
import type { ArgumentParser } from '../../parser/argument-parser';
import { fishText, posixText } from '../../support/text/quote';
import { inspected } from '../../support/text/show';
import { describeParser } from '../describe';
import { bashScript } from './bash';
import { fishScript } from './fish';
import { tableOf } from './table';
import { WALKER } from './walker';
import { zshScript } from './zsh';

/** The options of `completionScript`. */
export interface CompletionOptions {
  /** The command to complete, as users type it. The default is the parser's `prog`. */
  prog?: string;
}

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** A script that completes the parser's command line in a shell. It is static, so Tab starts no Node process. */
export function completionScript(
  parser: ArgumentParser,
  shell: 'bash' | 'zsh' | 'fish',
  options: CompletionOptions = {},
): string {
  checkKeys(options, ['prog'], 'completionScript');
  if (!Object.hasOwn(WRITERS, shell)) {
    throw new TypeError(`completionScript: unknown shell ${inspected(shell)}; use 'bash', 'zsh' or 'fish'`);
  }
  const root = describeParser(parser, 'completionScript');
  const { prog = parser.prog } = options;
  // Shells attach completion to one word. To zsh, `-x` is an option or a context, and `a=b` names a service.
  if (typeof prog !== 'string' || !/^(?!-)[^\s\p{Cc}=]+$/u.test(prog)) {
    throw new TypeError(`completionScript: ${inspected(prog)} is not the name of a command; give one as prog`);
  }
  // Plain single quotes do, since the only control characters left are the table's tabs and line breaks.
  const quote = shell === 'fish' ? fishText : posixText;
  return WRITERS[shell]({
    prog,
    quotedProg: quote(prog),
    name: `_${prog.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0)}_`)}_complete`,
    walk: `printf %s ${quote(tableOf(root))} | command awk ${quote(WALKER)}`,
  });
}
