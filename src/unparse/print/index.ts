// Quotes a line for a shell, masks its secrets, and lays it out.
import { Refusal } from '../../model/unparser';
import { LEFTOVERS } from '../../support/constants';
import type { Limits, Shell, Word } from '../../support/shells/shell';
import type { Piece } from '../arrange/piece';
import type { Line } from '../pipeline';
import { maskedDests, maskedStart, maskedWords } from './secrets';
import { PROG, STANDALONE, type Start, lineStart } from './start';
import type { Printing } from './printing';

/** All that a line shows, not yet quoted. */
interface Shown {
  readonly line: Line;
  readonly start: Start;
  /** For each piece. */
  readonly words: readonly (readonly Word[])[];
}

const destOf = ({ planned }: Piece): string => planned?.action.dest ?? LEFTOVERS;

/** With `prog: ''` the caller puts a command in front, so nothing else may stand there. */
const isWordsOnly = ({ folder, text }: Start): boolean => text === '' && folder === undefined;

function startRefusal({ folder, text, words }: Start, limits: Limits): Refusal | undefined {
  const reasons = words.map((word, at) => (at === 0 && text === undefined ? limits.command(word) : limits.word(word)));
  const reason = (folder && limits.folder(folder)) ?? reasons.find(Boolean);
  return reason ? new Refusal(folder ? STANDALONE : PROG, reason) : undefined;
}

function wordRefusal({ line, words }: Shown, limits: Limits): Refusal | undefined {
  for (const [index, piece] of line.pieces.entries()) {
    const reason = words[index]
      .map((word, at) => (typeof word === 'string' ? limits.word(word) : limits.reference(piece.words[at])))
      .find(Boolean);
    if (reason) return new Refusal(destOf(piece), reason);
  }
  return undefined;
}

/** Blames the dest that takes the most room. */
function lengthRefusal({ line, start }: Shown, { length }: Limits): Refusal {
  const sizes = new Map([[start.folder ? STANDALONE : PROG, start.words.join(' ').length]]);
  for (const piece of line.pieces)
    sizes.set(destOf(piece), (sizes.get(destOf(piece)) ?? 0) + piece.words.join(' ').length + 1);
  const [dest] = [...sizes].reduce((most, one) => (one[1] > most[1] ? one : most));
  return new Refusal(dest, `the line would be longer than the ${length} characters that cmd.exe reads`);
}

function startText({ text, words }: Start, shell: Shell): string {
  const [first, ...rest] = words;
  const parts =
    text === undefined ? [shell.command(first), ...rest.map(shell.quote)] : [text, ...words.map(shell.quote)];
  // An author's `& 'C:\a b\tool'` has its own call operator.
  const mark = /^(?:[&.] |$)/.test(parts[0]) ? '' : (shell.marks?.command ?? '');
  return mark + parts.join(' ');
}

function pieceText({ planned, values }: Piece, words: readonly Word[], shell: Shell): string {
  const isEmptyValue = words.length === 2 && values.length === 1 && words[1] === '';
  if (shell.dropsEmptyWords && isEmptyValue && planned?.optionString?.startsWith('--'))
    return shell.quote(`${planned.optionString}=`);
  return words.map((word) => (typeof word === 'string' ? shell.quote(word) : shell.reference(word))).join(' ');
}

function commandText({ line, start, words }: Shown, shell: Shell, indent: number | undefined): string {
  const gapBefore = ({ level }: Piece): string =>
    indent === undefined ? ' ' : shell.lineBreak(indent * (line.route.printed.indexOf(level) + 1));
  const variables = new Set(
    words.flatMap((some) => some.flatMap((word) => (typeof word === 'string' ? [] : word.variable))),
  );
  const head = startText(start, shell);
  return [
    shell.marks?.line ?? '',
    ...(isWordsOnly(start) ? [] : [...variables]).map((variable) => shell.guard(variable)),
    start.folder === undefined ? '' : shell.enter(start.folder),
    head,
    ...line.pieces.map(
      (piece, at) => (at > 0 || head !== '' ? gapBefore(piece) : '') + pieceText(piece, words[at], shell),
    ),
  ].join('');
}

function commandFor(shown: Shown, shell: Shell, indent: number | undefined): string | Refusal {
  const { limits } = shell;
  if (!limits) return commandText(shown, shell, indent);
  const refusal = startRefusal(shown.start, limits) ?? wordRefusal(shown, limits);
  if (refusal) return refusal;
  const text = commandText(shown, shell, indent);
  return text.length > limits.length ? lengthRefusal(shown, limits) : text;
}

/** Only harmless characters go in a comment, since an interactive zsh has no comments unless it is told to. */
function commentOf({ request: { leftOut, asTyped }, assumed = [] }: Line, shell: Shell): string {
  const nameOf = (dest: string): string => dest.replace(/^\((.*)\)$/, '$1').replace(/[^\w.-]/g, '_');
  const parts = Object.entries({ 'left out': leftOut, 'as typed': asTyped, assumed })
    .filter(([, dests]) => dests.length > 0)
    .map(([label, dests]) => `${label}: ${dests.map(nameOf).join(', ')}`);
  return parts.length === 0 ? '' : shell.comment(parts.join('; '));
}

/** The command for the first of the printing's shells that can pass it, or why the last cannot. */
function commandOf(line: Line, printing: Printing): { command: string; shell: Shell } | Refusal {
  const inClear = lineStart(line, printing);
  if (inClear instanceof Refusal) return inClear;
  const start = printing.revealsSecrets ? inClear : maskedStart(line, inClear);
  const words = printing.revealsSecrets ? line.pieces.map((piece) => piece.words) : maskedWords(line);
  let refusal: Refusal | undefined;
  for (const shell of printing.shells.filter(({ marks }) => !(marks?.line && isWordsOnly(start)))) {
    const command = commandFor({ line, start, words }, shell, printing.indent);
    if (!(command instanceof Refusal)) return { command, shell };
    refusal = command;
  }
  return refusal!;
}

/** Refuses what the shell cannot pass, and a standalone line for a program that no words start. */
export function unpassable(line: Line, printing: Printing): Refusal | undefined {
  const result = printing.shells.at(-1)!.limits ? commandOf(line, printing) : lineStart(line, printing);
  return result instanceof Refusal ? result : undefined;
}

/** What the printed line shows masked, although it is no secret. */
export function maskedByChance(line: Line, printing: Printing): Refusal[] {
  const start = lineStart(line, printing);
  return printing.revealsSecrets || start instanceof Refusal ? [] : maskedDests(line, start);
}

export function printLine(line: Line, printing: Printing): string {
  const result = commandOf(line, printing);
  // Only a lenient call that has given up on the whole line comes here with a refusal.
  const { command, shell } = result instanceof Refusal ? { command: '', shell: printing.shells[0] } : result;
  return command + commentOf(line, shell);
}
