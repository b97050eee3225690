// The parser as lines of tab-separated fields, which the walker reads.
import { fewestWords, mostWords, takesRest } from '../../model/nargs';
import { type Argument, type Command, commandTree } from '../description';
import { printable, summaryOf } from '../prose';

/** More words than a line has. */
const MANY = 1_000_000;

const line = (...fields: (string | number)[]): string => `${fields.join('\t').replace(/\t+$/, '')}\n`;

/** A word that is empty or has a control character fits neither in the table nor in a shell's menu. */
function wordLine(text: string, row: number, isHidden: boolean, help: string): string {
  return text && printable(text) === text ? line('w', text, row, +isHidden, isHidden ? '' : help) : '';
}

/**
 * Rows are numbered from 0, which is the program. A row starts with one of:
 * - `c`, a command: its prefix characters for flags and for files, whether it takes abbreviations, whether it has a
 *   flag like a negative number, and the rows of its positionals;
 * - `v`, the values of an argument: the fewest and the most words, how many of them may look like flags, whether any
 *   may look like an unknown flag, 1 for the rest of the line or 2 for a subcommand, and whether files fit.
 *
 * A `w` line follows for each flag or choice: the word, the row that it leads to or 0, whether it is hidden, its help.
 * Arguments that take the same values share a row.
 */
export function tableOf(root: Command): string {
  const commandRows = new Map(commandTree(root, true).map((command, row) => [command, row]));
  const valueRows = new Map<string, number>();

  const rowFor = ({ nargs, allowsHyphens, takesFiles, choices, subcommands }: Argument): number => {
    const min = fewestWords(nargs);
    const max = subcommands ? 1 : Math.min(mostWords(nargs), MANY);
    const raw = typeof nargs === 'number' || takesRest(nargs) ? max : allowsHyphens ? min : 0;
    const words =
      subcommands?.flatMap(({ names, help, isHidden, command }) =>
        names.map((name) => wordLine(name, commandRows.get(command)!, isHidden, summaryOf(help))),
      ) ?? choices.map((choice) => wordLine(choice, 0, false, ''));
    const rest = subcommands ? 2 : +takesRest(nargs);
    const text = line('v', min, max, raw, +allowsHyphens, rest, +takesFiles) + words.join('');
    if (!valueRows.has(text)) valueRows.set(text, commandRows.size + valueRows.size);
    return valueRows.get(text)!;
  };

  const commands = [...commandRows.keys()].map(({ syntax, members }) => {
    const positionals = members.filter(({ flags }) => !flags.length).map(rowFor);
    const words = members.flatMap((argument) => {
      const row = mostWords(argument.nargs) && rowFor(argument);
      return argument.flags.map((flag) => wordLine(flag, row, argument.isHidden, summaryOf(argument.help)));
    });
    const fields = syntax.map((field) => (typeof field === 'string' ? printable(field) : +field));
    return line('c', ...fields, positionals.join(' ')) + words.join('');
  });
  return [...commands, ...valueRows.keys()].join('');
}
