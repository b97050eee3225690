// The few orders in which a parser's arguments are tried, the usual one first.
import { takesRest } from '../../model/nargs';
import { shareWords } from '../../parse/positionals';
import { REMAINDER } from '../../support/constants';
import type { Parts, Positional } from './parts';
import { Piece, wordsOf } from './piece';
import type { Writer } from './writer';

/** Options and runs of positionals, in the order of the line. */
type Layout = (Piece | readonly Positional[])[];

function isPiece(item: Layout[number]): item is Piece {
  return item instanceof Piece;
}

/** The options with as few open ends as can be, the last one closed if any is. One that takes the rest goes last. */
function closed({ writer, options, predecessors }: Parts): Piece[] {
  const followed = new Set(predecessors.values());
  const pieces = options.map((piece) => writer.closed(piece));
  const isMovable = (piece: Piece, index: number): boolean =>
    !followed.has(piece.planned!) && pieces[index + 1]?.planned !== piece.planned;
  const greedy = pieces.findIndex((piece) => piece.isOpen && takesRest(piece.planned!.action.nargs));
  const last = greedy >= 0 ? greedy : pieces.findLastIndex((piece, index) => !piece.isOpen && isMovable(piece, index));
  return last < 0 ? pieces : [...pieces.toSpliced(last, 1), pieces[last]];
}

/** Cuts positionals into the fewest runs in which each gets its own words. An option has to stand between two runs. */
function runsOf(positionals: readonly Positional[]): Positional[][] {
  const actions = positionals.map(({ planned }) => planned.action);
  const runs: Positional[][] = [];
  for (let first = 0; first < positionals.length;) {
    let end = positionals.length;
    for (; end > first + 1; end--) {
      const wanted = positionals
        .slice(first, end)
        .map(({ planned }) =>
          takesRest(planned.action.nargs) ? Math.min(1, planned.words.length) : planned.words.length,
        );
      const counts = shareWords(
        actions,
        first,
        wanted.reduce((sum, count) => sum + count, 0),
      );
      const isLast = end === positionals.length;
      const endsInRest = counts.length > wanted.length && takesRest(actions[first + counts.length - 1].nargs);
      if (
        wanted.every((count, index) => (counts[index] ?? 0) === count) &&
        (isLast || (wanted.at(-1)! > 0 && !endsInRest))
      )
        break;
    }
    runs.push(positionals.slice(first, end));
    first = end;
  }
  return runs;
}

/** Runs with an option between each two; `surplus` says where the other options go. */
function spread(
  options: readonly Piece[],
  runs: readonly Positional[][],
  surplus: 'first' | 'between' | 'last',
): Layout {
  const waiting = [...options];
  const between = runs.slice(1).map(() => {
    const index =
      surplus === 'last'
        ? waiting.findIndex((piece) => !piece.isOpen)
        : waiting.findLastIndex((piece) => !piece.isOpen);
    return waiting.splice(index, 1);
  });
  if (surplus !== 'last') between.reverse();
  if (surplus === 'between' && between.length > 0) between[0] = [...waiting.splice(0), ...between[0]];
  const middle = runs.flatMap((run, index): Layout => [...(between[index - 1] ?? []), run]);
  return surplus === 'last' ? [...middle, ...waiting] : [...waiting, ...middle];
}

function* layoutsOf(parts: Parts, positionals: readonly Positional[]): Generator<Layout> {
  const { options } = parts;
  yield [...options, positionals];
  const shut = closed(parts);
  yield [...shut, positionals];
  // Positionals first, up to one that takes the rest of the line.
  const rest = positionals.findIndex(({ planned }) => takesRest(planned.action.nargs) && planned.words.length > 0);
  const [leading, trailing] = rest < 0 ? [positionals, []] : [positionals.slice(0, rest), positionals.slice(rest)];
  yield [leading, ...options, trailing];
  yield [leading, ...shut, trailing];
  const runs = runsOf(positionals);
  if (runs.length > 1) for (const surplus of ['first', 'between', 'last'] as const) yield spread(shut, runs, surplus);
}

/** Whether the last run needs a `--` before it, lest an option take its words or they be read as options. */
function needsSeparator(writer: Writer, before: Piece | undefined, run: readonly Positional[]): boolean {
  let isFirst = true;
  for (const { planned } of run) {
    const { words, action } = planned;
    if (words.length === 0) continue;
    if (action.nargs === REMAINDER) return !isFirst && words[0] === '--';
    if (isFirst && before?.isOpen) return true;
    if (takesRest(action.nargs)) return !writer.isPlain(words[0]);
    if (!words.every((word) => writer.isPlain(word))) return true;
    isFirst = false;
  }
  return false;
}

function flatten(writer: Writer, layout: Layout, flipsSeparator: boolean): Piece[] {
  const lastRun = layout.findLastIndex((item) => !isPiece(item) && item.some(({ pieces }) => pieces.length > 0));
  const pieces: Piece[] = [];
  layout.forEach((item, index) => {
    if (isPiece(item)) return void pieces.push(item);
    if (index === lastRun && needsSeparator(writer, pieces.at(-1), item) !== flipsSeparator) {
      pieces.push(new Piece(writer.level, undefined, ['--'], []));
    }
    for (const positional of item) for (const piece of positional.pieces) pieces.push(piece);
  });
  return pieces;
}

/** Leftovers go last, or else before the subcommand, before the positionals, or first. */
function withLeftovers(layout: Layout, leftovers: Piece): Layout[] {
  const lastRun = layout.findLastIndex((item) => !isPiece(item));
  const run = layout[lastRun] as readonly Positional[];
  const rest = run.findIndex(({ planned }) => takesRest(planned.action.nargs));
  const beforeRest = rest > 0 ? [layout.toSpliced(lastRun, 1, run.slice(0, rest), leftovers, run.slice(rest))] : [];
  return [[...layout, leftovers], ...beforeRest, layout.toSpliced(lastRun, 0, leftovers), [leftovers, ...layout]];
}

/** A bounded number of candidate lines, each in time linear in its length. */
export function* candidateLines(parts: Parts, positionals: readonly Positional[]): Generator<Piece[]> {
  const { writer, level, leftovers: words } = parts;
  const leftovers = words.length > 0 && new Piece(level, undefined, words, words);
  // A parser above that has `nargs: '--'` would take the rest of the line from there.
  const above = parts.route.printed.slice(0, parts.route.printed.indexOf(level));
  const isTaken = above.some(({ definition }) => definition.afterSeparator);
  for (const flipsSeparator of [false, true]) {
    for (const layout of layoutsOf(parts, positionals)) {
      for (const placed of leftovers ? withLeftovers(layout, leftovers) : [layout]) {
        const pieces = flatten(writer, placed, flipsSeparator);
        if (!isTaken || !wordsOf(pieces).includes('--')) yield pieces;
      }
    }
  }
}
