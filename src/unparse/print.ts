// Quotes a line for a shell, masks its secrets, and lays it out.
import { MASK } from '../support/constants';
import { lazy } from '../support/lazy';
import type { Definition } from '../model/definition';
import { wordsOf } from './check';
import type { Line } from './line';
import type { InvocationOptions } from './options';
import type { Piece } from './piece';
import type { Request } from './request';
import { type Shell, SHELLS } from '../support/shells';

const messages = lazy((): typeof import('../parse/messages') => require('../parse/messages'));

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
  const shell = SHELLS[name];
  return {
    shell,
    indent: pretty ? indent : undefined,
    prog: prog ?? progOf(definition, shell),
    revealsSecrets: options.revealSecrets === true,
  };
}

/** The variable whose whole text is the piece's one value. */
function variableBehind(request: Request, { level, planned, values }: Piece): string | undefined {
  const { action } = planned!;
  const steps = level.stepsFor(action.dest);
  const step = steps.find(({ isGiven }) => isGiven);
  if (step?.action !== action || step !== steps.findLast(({ isGiven }) => isGiven)) return undefined;
  const { source, words } = step;
  const isWhole = values.length === 1 && words.length === 1 && words[0] === source?.text;
  return isWhole && request.isUnchanged(action.dest) ? source.detail : undefined;
}

function secretWords(request: Request, piece: Piece, shell: Shell): string[] {
  const { words, values, isAttached } = piece;
  const variable = variableBehind(request, piece);
  const prefix = isAttached ? words[0].slice(0, words[0].length - values[0].length) : '';
  const hidden = variable === undefined ? shell.quote(prefix + MASK) : shell.reference(prefix, variable);
  return words.map((word, index) => (index < words.length - values.length ? shell.quote(word) : hidden));
}

/** Gives the quoted words of each piece in turn, with secrets masked. */
function quoter(request: Request, { pieces }: Line, { shell, revealsSecrets }: Style): (piece: Piece) => string[] {
  // Leftovers are masked as one list, since a stray flag and its value may be in different pieces.
  const isLeftover = ({ planned, values }: Piece): boolean => planned === undefined && values.length > 0;
  const leftovers = revealsSecrets ? [] : wordsOf(pieces.filter(isLeftover));
  const masked = leftovers.length > 0 ? messages().maskStraySecrets(request.root, leftovers) : undefined;
  let leftoversDone = 0;
  return (piece) => {
    const { planned, words } = piece;
    if (planned && !revealsSecrets && request.isSecret(planned.action.dest)) return secretWords(request, piece, shell);
    const shown = masked && isLeftover(piece) ? masked.slice(leftoversDone, (leftoversDone += words.length)) : words;
    return shown.map(shell.quote);
  };
}

/** Only harmless characters go in a comment, since an interactive zsh has no comments unless it is told to. */
function comment(leftOut: readonly string[]): string {
  return leftOut.length === 0
    ? ''
    : ` # left out: ${leftOut.map((dest) => dest.replace(/^\((.*)\)$/, '$1').replace(/[^\w.-]/g, '_')).join(', ')}`;
}

export function printLine(request: Request, line: Line, style: Style): string {
  const { shell, indent, prog } = style;
  const quote = quoter(request, line, style);
  const gapBefore = ({ level }: Piece): string =>
    indent === undefined ? ' ' : ` ${shell.continuation}\n${' '.repeat(indent * (line.route.indexOf(level) + 1))}`;
  const parts = line.pieces.map(
    (piece, index) => (index > 0 || prog !== '' ? gapBefore(piece) : '') + quote(piece).join(' '),
  );
  return prog + parts.join('') + comment(request.leftOut);
}
