// Puts one parser's occurrences in an order that it reads back as they were meant.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { isSteering, kindOf } from '../model/settings';
import type { Step } from '../model/step';
import { matchWords } from '../parse/match';
import { SUPPRESS } from '../support/constants';
import { UnparseError } from '../support/errors';
import { sameValue } from '../values/deep';
import { type Expectation, readsAsMeant, wordsOf } from './check';
import { hasEditedInput, isCustom } from './custom';
import { candidateLines, type Operand } from './layouts';
import { ABSENT, type Level } from './level';
import { impossibleCharacter, Piece, Writer } from './piece';
import { Planned } from './planned';
import { LEFTOVERS, type Request, SUBCOMMAND } from './request';
import { inTypedOrder } from './typed-order';

/** How many of the defaults of positionals are spelt out: all, those before a given one, or none. */
type Filling = 'all' | 'gaps' | 'none';

export class Arranger {
  private readonly writer: Writer;
  private readonly options: Piece[] = [];
  private readonly positionals = new Map<Action, Planned>();
  private readonly definition: Definition;
  private command: Operand | undefined = undefined;
  /** The first occurrence whose values cannot be written, which only the typed order may still save. */
  private unwritable: UnparseError | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly level: Level,
    private readonly leftovers: readonly string[],
    filePrefixes: string,
  ) {
    const { definition } = level;
    this.writer = new Writer(level, filePrefixes);
    // A required positional that is left out on request is not expected to take its neighbour's words.
    const isKept = (action: Action): boolean => !action.required || !request.omitted.has(destOf(action));
    const positionals = request.omitted.size > 0 ? definition.positionals.filter(isKept) : undefined;
    this.definition = positionals
      ? Object.assign(Object.create(definition) as Definition, { positionals })
      : definition;
  }

  /** The parser's line, checked against its matcher. `below` is the line of its subcommand, without the name. */
  arrange(plan: readonly Planned[], below: readonly Piece[]): Piece[] {
    const { level, request } = this;
    this.write(plan);
    const problem = impossibleCharacter(this.leftovers);
    if (problem !== undefined) throw new UnparseError(LEFTOVERS, problem);
    if (level.command !== undefined) {
      const pieces = [new Piece(level, undefined, [level.command], []), ...below];
      this.command = { planned: new Planned(level.definition.subcommands!, undefined, wordsOf(pieces)), pieces };
    }
    const fillings: Filling[] = request.defaults ? ['all', 'gaps', 'none'] : ['none', 'gaps'];
    const line =
      this.unwritable || request.keepsTypedOrder
        ? undefined
        : (this.search(this.options, fillings) ?? this.searchWithFewerDefaults(fillings));
    return line ?? this.asTyped() ?? this.fail(plan);
  }

  private write(plan: readonly Planned[]): void {
    const { writer } = this;
    for (let index = 0; index < plan.length; index++) {
      const planned = plan[index];
      const { action, optionString, words } = planned;
      const problem = impossibleCharacter(words);
      if (problem !== undefined && !planned.isSpare) throw new UnparseError(action.dest, problem);
      if (problem !== undefined) continue;
      if (optionString === undefined) {
        if (!words.some((word) => writer.namesFile(word))) this.positionals.set(action, planned);
        else if (!planned.isSpare)
          this.unwritable ??= new UnparseError(
            action.dest,
            'a positional that starts with the @file prefix would be read as a file',
          );
        continue;
      }
      let end = index + 1;
      while (kindOf(action) === 'count' && plan[end]?.optionString === optionString) end++;
      if (end > index + 1) {
        const run = plan.slice(index, end);
        const cluster = writer.cluster(run);
        for (const piece of cluster ? [cluster] : run.flatMap((one) => writer.option(one)!)) this.options.push(piece);
        index = end - 1;
        continue;
      }
      const pieces = writer.option(planned);
      if (pieces) for (const piece of pieces) this.options.push(piece);
      else if (!planned.isSpare)
        this.unwritable ??= new UnparseError(
          action.dest,
          'one of its several values would be read as an option or an @file',
        );
    }
  }

  private operands(filling: Filling): Operand[] {
    const { level, positionals, command } = this;
    const all = this.definition.positionals;
    const lastGiven = all.findLastIndex(
      (action) => action === command?.planned.action || positionals.get(action)?.isSpare === false,
    );
    return all.map((action, index) => {
      if (action === command?.planned.action) return command;
      let planned = positionals.get(action);
      const isDropped = planned?.isSpare && (filling === 'none' || (filling === 'gaps' && index > lastGiven));
      if (planned === undefined || isDropped) planned = this.wordless(action);
      return {
        planned,
        pieces: planned.words.length > 0 ? [new Piece(level, planned, planned.words, planned.words)] : [],
      };
    });
  }

  private wordless(action: Action): Planned {
    const { level } = this;
    const planned = new Planned(action, undefined, []);
    const stored = level.valueWithoutWords(action);
    planned.mustOccur =
      stored !== ABSENT &&
      !sameValue(level.restingValue(action.dest), stored) &&
      !this.request.omitted.has(action.dest);
    return planned;
  }

  private expectation(operands: readonly Operand[]): Expectation {
    const { level, definition, leftovers } = this;
    return {
      level,
      definition,
      leftovers,
      intermixed: level.record?.intermixed ?? false,
      positionals: operands.map(({ planned }) => planned),
    };
  }

  private search(options: readonly Piece[], fillings: readonly Filling[]): Piece[] | undefined {
    const { level, writer } = this;
    const leftovers =
      this.leftovers.length > 0 ? new Piece(level, undefined, this.leftovers, this.leftovers) : undefined;
    const hasSpares = [...this.positionals.values()].some(({ isSpare }) => isSpare);
    for (const filling of hasSpares ? fillings : fillings.slice(0, 1)) {
      const operands = this.operands(filling);
      const expected = this.expectation(operands);
      for (const pieces of candidateLines({ writer, options, operands, leftovers })) {
        if (readsAsMeant(expected, pieces) && !this.fillsGap(expected, pieces)) return pieces;
      }
    }
    return undefined;
  }

  /** Whether a required positional that was given up on would take a neighbour's word, so that the line still runs. */
  private fillsGap({ intermixed, leftovers }: Expectation, pieces: readonly Piece[]): boolean {
    const { definition } = this.level;
    if (definition === this.definition) return false;
    const required = definition.positionals.filter((action) => action.required);
    if (!required.some(({ dest }) => this.request.leftOut.includes(dest))) return false;
    const match = matchWords(definition, wordsOf(pieces), intermixed, [] as Step[]);
    return match.leftovers.length <= leftovers.length && match.steps.some(({ action }) => action === required.at(-1));
  }

  /** Defaults that would swallow the next word are given up before anything else is. */
  private searchWithFewerDefaults(fillings: readonly Filling[]): Piece[] | undefined {
    const isHarmless = (piece: Piece): boolean => !piece.planned!.isSpare || !piece.isOpen || piece.values.length === 1;
    const options = this.options.filter(isHarmless);
    return options.length < this.options.length ? this.search(options, fillings) : undefined;
  }

  private asTyped(): Piece[] | undefined {
    const { level, request } = this;
    const { record } = level;
    if (record === undefined || !request.followsRecord) return undefined;
    const steps = record.match.steps.filter(({ action }) => !isSteering(action));
    const typed = new Set(steps.map(({ action }) => action.dest));
    const isIntact = (dest: string): boolean =>
      request.isUnchanged(dest) && !request.omitted.has(dest) && !record.preset?.has(dest);
    const untyped = [...this.positionals.values()].filter(({ action, isSpare }) => !isSpare && !typed.has(action.dest));
    // The typed line has no place for a positional from outside, nor for an option that had to run a second time.
    const isOutsidePositional = record.steps.some(({ source, optionString }) => source && optionString === undefined);
    if (new Set(record.steps).size < record.steps.length) return undefined;
    if (![...typed].every(isIntact) || untyped.length > 0 || isOutsidePositional || request.omitted.has(LEFTOVERS))
      return undefined;
    // A positional may run after the last option, and would then see an edit or a converted default.
    const runsLate = level.definition.positionals.some(isCustom);
    if (runsLate && hasEditedInput(request, level)) return undefined;
    if (this.unwritable && !typed.has(this.unwritable.dest)) return undefined;
    const givenDests = new Set(steps.filter((step) => step.isGiven).map(({ action }) => action.dest));
    const isInTheWay = ({ action: { dest }, isSpare }: Planned): boolean =>
      givenDests.has(dest) || (isSpare && (typed.has(dest) || (runsLate && record.touched?.has(dest) === true)));
    const added = this.options.filter(({ planned }) => !isInTheWay(planned!));
    if (added.some(({ planned }) => typed.has(planned!.action.dest))) return undefined;
    return inTypedOrder(this.writer, this.expectation([]), added, this.command);
  }

  /** Blames the argument that is the likeliest obstacle. */
  private fail(plan: readonly Planned[]): never {
    if (this.unwritable) throw this.unwritable;
    const needed = plan.filter(({ isSpare, action }) => !isSpare && !this.request.omitted.has(action.dest));
    const isNeeded = new Set(needed);
    const culprit =
      needed.findLast(({ optionString, isGiven }) => optionString === undefined && isGiven) ??
      this.options.findLast((piece) => piece.isOpen && isNeeded.has(piece.planned!))?.planned;
    const other = this.leftovers.length > 0 ? LEFTOVERS : this.command && destOf(this.command.planned.action);
    const dest =
      culprit?.action.dest ??
      other ??
      needed.at(-1)?.action.dest ??
      this.definition.positionals.at(-1)?.dest ??
      LEFTOVERS;
    throw new UnparseError(dest, 'no order of the words gives each argument its own');
  }
}

/** The name under which an action can be omitted. */
export function destOf(action: Action): string {
  return action.dest === SUPPRESS ? SUBCOMMAND : action.dest;
}
