// What stands before a line's arguments.
import type { Definition } from '../../model/definition';
import { Refusal } from '../../model/unparser';
import { host } from '../../support/host';
import { currentLauncher } from '../../support/launcher';
import type { Line } from '../pipeline';
import type { Printing } from './printing';

/** What errors and comments call the folder and the launcher, and the program's name. */
export const STANDALONE = '(standalone)';
export const PROG = '(prog)';

export interface Start {
  /** Where the line runs, if it says so. */
  readonly folder?: string;
  /** What the author gave, such as `npx tool`, which is not quoted. Without it, the first word is the command. */
  readonly text?: string;
  readonly words: readonly string[];
}

function progOf({ parser, parent, derivedProg, commandName }: Definition): Start {
  if (parser.prog !== derivedProg) return { text: parser.prog, words: [] };
  if (!parent) return { words: [parser.prog] };
  const { text, words } = progOf(parent);
  return { text, words: [...words, commandName!] };
}

function commandsDownTo({ parent, commandName }: Definition): string[] {
  return parent ? [...commandsDownTo(parent), commandName!] : [];
}

export function lineStart({ request }: Line, printing: Printing): Start | Refusal {
  const { root, origin, record, omitted } = request;
  const given = printing.prog === undefined ? undefined : { text: printing.prog, words: [] };
  if (!printing.isStandalone || omitted.has(STANDALONE))
    return given ?? (omitted.has(PROG) ? { text: '', words: [] } : progOf(root));
  // The words were typed in the folder of the parse, which the program may have left since.
  const folder = (origin ?? record)?.cwd ?? host.cwd();
  if (folder === undefined) return new Refusal(STANDALONE, 'there is no working directory');
  if (given) return { ...given, folder };
  const launcher = currentLauncher();
  if (launcher.length === 0) return new Refusal(STANDALONE, 'no script or command line holds this program');
  return { folder, words: [...launcher, ...commandsDownTo(root)] };
}
