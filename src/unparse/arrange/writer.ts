import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { takesPairs, traitsOf } from '../../model/traits';
import { lex } from '../../parse/lexer';
import { takesAsValue } from '../../parse/match';
import type { Planned } from '../plan/planned';
import type { Level } from '../route/level';
import { Piece } from './piece';

/** `extend` and `map` flatten, so their values can be shared out among several occurrences. */
function isSplittable(action: Action): boolean {
  return traitsOf(action).isFlat === true && typeof action.nargs !== 'number';
}

/** Writes occurrences as words that one parser reads back as they were meant. */
export class Writer {
  private readonly definition: Definition;

  constructor(
    readonly level: Level,
    /** The characters that mark an `@file` for this parser or one before it. */
    private readonly filePrefixes: string,
  ) {
    this.definition = level.definition;
  }

  isArgumentFile(word: string): boolean {
    return word !== '' && this.filePrefixes.includes(word[0]);
  }

  isPlain(word: string): boolean {
    return this.isLiteral(word) && lex(this.definition, word) === undefined;
  }

  /** The same option in a form that takes no further word, if it has one. */
  closed(piece: Piece): Piece {
    return piece.isOpen && piece.values.length === 1 ? this.attached(piece.planned!, piece.values[0]) : piece;
  }

  /** The same for a list of several values, if each can have an occurrence of its own. */
  closedBySplitting(piece: Piece): Piece[] {
    const { planned, values } = piece;
    if (!piece.isOpen || values.length < 2 || !isSplittable(planned!.action)) return [piece];
    return values.map((value) => this.attached(planned!, value));
  }

  /** `--flag=value`, which takes any value and no further word. */
  attached(planned: Planned, value: string): Piece {
    return new Piece(this.level, planned, [`${planned.optionString}=${value}`], [value]);
  }

  /** The pieces of one option; undefined if its values cannot be written. */
  option(planned: Planned): Piece[] | undefined {
    const { action, words } = planned;
    if (action.nargs === 0 && words.length === 1) return [this.attached(planned, words[0])]; // `--watch=false`
    if (words.every((word) => this.isPlain(word))) return [this.spaced(planned, words)];
    if (words.length === 1) return [this.attached(planned, words[0])];
    const fits = (word: string, index: number): boolean =>
      this.isLiteral(word) && takesAsValue(action, index, lex(this.definition, word));
    if (words.every(fits)) return [this.spaced(planned, words)];
    if (isSplittable(action)) return this.split(planned);
    if (takesPairs(action)) return undefined;
    // Numbers may start with a space, which keeps `-inf` from being read as a flag.
    const { origin, name } = converterOf(action);
    const padded =
      origin === 'builtin' && /^(int|float|bigint|json)$/.test(name)
        ? words.map((word, index) => (fits(word, index) ? word : ` ${word}`))
        : words;
    return padded.every(fits) ? [this.spaced(planned, padded)] : undefined;
  }

  /** The pieces for a run of one counting flag. */
  repeated(run: readonly Planned[]): Piece[] {
    const cluster = this.cluster(run);
    return cluster ? [cluster] : run.flatMap((planned) => this.option(planned)!);
  }

  /** `-vvv`, if the parser reads it so. */
  private cluster(run: readonly Planned[]): Piece | undefined {
    const flag = run[0].optionString!;
    if (flag.length !== 2) return undefined;
    const word = flag + flag[1].repeat(run.length - 1);
    const read = lex(this.definition, word);
    if (read?.optionString !== flag || read.hasEquals || this.definition.parser.prefixChars.includes(flag[1]))
      return undefined;
    return new Piece(this.level, run[run.length - 1], [word], [], run);
  }

  spaced(planned: Planned, values: readonly string[]): Piece {
    // A spread would leave room to grow in each of what may be very many lists.
    const words = values.length === 1 ? [planned.optionString!, values[0]] : [planned.optionString!, ...values];
    return new Piece(this.level, planned, words, values);
  }

  private isLiteral(word: string): boolean {
    return word !== '--' && !this.isArgumentFile(word);
  }

  /** Each awkward value gets an occurrence of its own. */
  private split(planned: Planned): Piece[] {
    const pieces: Piece[] = [];
    let run: string[] = [];
    for (const word of planned.words) {
      if (this.isPlain(word)) {
        run.push(word);
        continue;
      }
      if (run.length > 0) pieces.push(this.spaced(planned, run));
      pieces.push(this.attached(planned, word));
      run = [];
    }
    return run.length > 0 ? [...pieces, this.spaced(planned, run)] : pieces;
  }
}
