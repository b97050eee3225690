// The parser as lines of tab-separated fields, which the walkers read.
import { fewestWords, mostWords, takesRest } from '../../model/nargs';
import type { Argument, Command, Offer, Subcommand } from '../command';
import { printable, summaryOf } from '../prose';

/** More words than a line has. */
const MANY = 1_000_000;

const line = (...fields: (string | number)[]): string => `${fields.join('\t').replace(/\t+$/, '')}\n`;

/** A word that is empty or has a control character fits neither in the table nor in a shell's menu. */
function wordLine(text: string, row: number, isHidden = false, seats = '', help = ''): string {
  return text && printable(text) === text ? line('w', text, row, +isHidden, seats, isHidden ? '' : help) : '';
}

const TRUTH = line('v', 0, 0, 0, 0, 0, 0) + wordLine('true', 0) + wordLine('false', 0);

/** What the names of files must end in. Each pattern is both a glob and a regular expression, and ignores case. */
function patternsOf(files: Offer['files']): string {
  if (typeof files === 'string') return { none: '', all: '[^/]', directories: '/' }[files];
  const eitherCase = (one: string): string => `[${[...new Set([one.toLowerCase(), one.toUpperCase()])].join('')}]`;
  return files.map((extension) => `.${extension}`.replace(/./g, eitherCase)).join(' ');
}

const subcommandsOf = ({ members }: Command): readonly Subcommand[] => members.flatMap((one) => one.subcommands ?? []);

/**
 * Rows are numbered from 0, which is the program. A row starts with one of:
 * - `c`, a command: its prefix characters for flags and for files, whether it takes abbreviations, whether it has a
 *   flag like a negative number, the rows of its positionals, whether it is intermixed, its default command's row,
 *   and the rows for the words after `--` and for leftovers;
 * - `v`, the values of an argument: the fewest and the most words, how many of them may look like flags, whether any
 *   may look like an unknown flag, 1 for the rest of the line or 2 for a subcommand, whether they follow `KEY=`, the
 *   patterns of files, a positional's seats, the address of its completer, and the delimiter. A flag that takes
 *   `=false` has a row with no words of its own.
 *
 * A `w` line follows for each flag or choice: the word, the row that it leads to or 0, whether it is hidden, a flag's
 * seats, its help. Arguments that take the same values share a row.
 */
class Table {
  readonly rows: string[] = [];
  private readonly numbers = new Map<unknown, number>();

  commandRow(command: Command): number {
    return this.row(command, () => {
      const { members, globals, isIntermixed } = command;
      const positionals = members
        .filter((one) => !one.flags.length && !one.gathers)
        .map((one) => this.valueRow(command, one));
      const gatherers = ['afterSeparator', 'leftovers'].map((kind) => {
        const argument = members.find(({ gathers }) => gathers === kind);
        return argument ? this.valueRow(command, argument) : '';
      });
      const words = [...members, ...globals].flatMap((argument) => {
        const { flags, nargs, isHidden, seats, help } = argument;
        const row = argument.takesTruth
          ? this.row(TRUTH, () => TRUTH)
          : mostWords(nargs) && this.valueRow(command, argument);
        return flags.map((flag) => wordLine(flag, row, isHidden, seats.flat().join(' '), summaryOf(help)));
      });
      const syntax = command.syntax.map((field) => (typeof field === 'string' ? printable(field) : +field));
      const fallback = subcommandsOf(command).find(({ isDefault }) => isDefault)?.command;
      const fallbackRow = fallback ? this.commandRow(fallback) : 0;
      return line('c', ...syntax, positionals.join(' '), +isIntermixed, fallbackRow, ...gatherers) + words.join('');
    });
  }

  /** The number is taken before the row is written, since commands may form a cycle. */
  private row(key: unknown, write: () => string): number {
    if (!this.numbers.has(key)) {
      const number = this.rows.push('') - 1;
      this.numbers.set(key, number);
      this.rows[number] = write();
    }
    return this.numbers.get(key)!;
  }

  private valueRow(
    owner: Command,
    { flags, nargs, allowsHyphens, offer, seats, subcommands, delimiter = '' }: Argument,
  ): number {
    if (subcommands) {
      return this.namesRow(subcommands, (one) => (one.isHelp ? this.helpRow(owner) : this.commandRow(one.command)));
    }
    const min = fewestWords(nargs);
    const max = Math.min(mostWords(nargs), MANY);
    const raw = typeof nargs === 'number' || takesRest(nargs) ? max : allowsHyphens ? min : 0;
    const shape = [min, max, raw, +allowsHyphens, +takesRest(nargs), +offer.followsKey];
    const ownSeats = flags.length > 0 ? '' : seats.flat().join(' ');
    const address = offer.address ? JSON.stringify(offer.address) : '';
    const text =
      line('v', ...shape, patternsOf(offer.files), ownSeats, address, printable(delimiter)) +
      offer.words.map((word) => wordLine(word, 0)).join('');
    return this.row(text, () => text);
  }

  private namesRow(subcommands: readonly Subcommand[], rowOf: (subcommand: Subcommand) => number): number {
    const words = subcommands.flatMap((one) =>
      one.names.map((name) => wordLine(name, rowOf(one), one.isHidden, '', summaryOf(one.help))),
    );
    const text = line('v', 1, 1, 1, 0, 2) + words.join('');
    return this.row(text, () => text);
  }

  /** What follows `help`: a command that has nothing but the names of the subcommands. */
  private helpRow(command: Command): number {
    return this.row(command.members, () => {
      const names = this.namesRow(subcommandsOf(command), (one) => this.helpRow(one.command));
      return line('c', '', '', 0, 0, names);
    });
  }
}

export function tableOf(root: Command): string {
  const table = new Table();
  table.commandRow(root);
  return table.rows.join('');
}
