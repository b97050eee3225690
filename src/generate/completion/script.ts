import { DEFINITION, definitionTree } from '../../model/definition';
import { HelpAction } from '../../model/actions/control';
import { SETTINGS } from '../../model/settings';
import { isSteering } from '../../model/traits';
import type { ArgumentParser } from '../../parser/argument-parser';
import { checkKeys } from '../../support/errors';
import { inspected } from '../../support/text/show';
import { readParser } from '../read-parser';
import { bashScript } from './bash';
import { fishScript } from './fish';
import { powershellScript } from './powershell';
import { tableOf } from './table';
import { zshScript } from './zsh';

/** The options of `completionScript`. */
export interface CompletionOptions {
  /** The command to complete, as users type it. The default is the parser's `prog`. */
  prog?: string;
}

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript, powershell: powershellScript };

/** A flag with which the program does no harm if it no longer answers: the one for help, or else one that it refuses. */
function askingFlagOf({ [DEFINITION]: definition, prefixChars: [prefix] }: ArgumentParser): string | undefined {
  const actions = [...definitionTree(definition)].flatMap((one) => one.actions);
  if (!actions.some((action) => typeof action[SETTINGS].complete === 'function')) return undefined;
  const help = definition.actions.find((action) => action instanceof HelpAction && isSteering(action));
  return help?.optionStrings.at(-1) ?? `${prefix}${prefix}asked-for-completions`;
}

/** A script that completes the parser's command line in a shell. Tab starts the program only for a `complete` function. */
export function completionScript(
  parser: ArgumentParser,
  shell: 'bash' | 'zsh' | 'fish' | 'powershell',
  options: CompletionOptions = {},
): string {
  checkKeys(options, ['prog'], 'completionScript');
  if (!Object.hasOwn(WRITERS, shell)) {
    throw new TypeError(
      `completionScript: unknown shell ${inspected(shell)}; use 'bash', 'zsh', 'fish' or 'powershell'`,
    );
  }
  const root = readParser(parser, 'completionScript');
  const { prog = parser.prog } = options;
  // Shells attach completion to one word. To zsh, `-x` is an option or a context, and `a=b` names a service.
  if (typeof prog !== 'string' || !/^(?!-)[^\s\p{Cc}=]+$/u.test(prog)) {
    throw new TypeError(`completionScript: ${inspected(prog)} is not the name of a command; give one as prog`);
  }
  const name = `_${prog.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0)}_`)}_complete`;
  return WRITERS[shell]({ prog, name, table: tableOf(root), askingFlag: askingFlagOf(parser) });
}
