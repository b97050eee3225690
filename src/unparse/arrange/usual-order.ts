// Looks for a line among the usual layouts, with as many defaults spelt out as it can hold.
import type { Action } from '../../model/actions/action';
import type { Step } from '../../record/step';
import { matchWords } from '../../parse/match';
import { sameValue } from '../../values/deep';
import { Planned } from '../plan/planned';
import { ABSENT } from '../route/level';
import type { Scope } from '../route/route';
import { readsAsMeant } from './check';
import { candidateLines } from './layouts';
import type { Parts, Positional } from './parts';
import { Piece, wordsOf } from './piece';

/** Which defaults of positionals are spelt out: all, those before a given one, or none. */
type SpeltDefaults = 'all' | 'gaps' | 'none';

/** A positional without words, which the line must still reach if it then stores something. */
function wordless({ request, level }: Scope, action: Action): Planned {
  const stored = level.valueWithoutWords(action);
  const matters =
    stored !== ABSENT && !sameValue(level.restingValue(action.dest), stored) && !request.omitted.has(action.dest);
  return new Planned(action, undefined, [], matters ? 'needed' : 'idle');
}

function positionalsOf(parts: Parts, spelt: SpeltDefaults): Positional[] {
  const { level, positionals, command, definition } = parts;
  const lastGiven = definition.positionals.findLastIndex(
    (action) => action === command?.planned.action || positionals.get(action)?.isDefault === false,
  );
  return definition.positionals.map((action, index) => {
    if (action === command?.planned.action) return command;
    const own = positionals.get(action);
    const isDropped = own?.isDefault && (spelt === 'none' || (spelt === 'gaps' && index > lastGiven));
    const planned = own === undefined || isDropped ? wordless(parts, action) : own;
    return {
      planned,
      pieces: planned.words.length > 0 ? [new Piece(level, planned, planned.words, planned.words)] : [],
    };
  });
}

/** `--` and the words of the positional with `nargs: '--'`, if it has any. */
function tailOf({ level, positionals, definition }: Parts, spelt: SpeltDefaults): Piece[] {
  const planned = positionals.get(definition.afterSeparator!);
  if (!planned?.isGiven || (planned.isDefault && spelt !== 'all')) return [];
  return [new Piece(level, undefined, ['--'], []), new Piece(level, planned, planned.words, planned.words)];
}

/** Whether a required positional that was given up on would take a neighbour's word, so that the line still runs. */
function fillsGap({ request, level, leftovers }: Parts, pieces: readonly Piece[]): boolean {
  if (request.leftOut.length === 0) return false;
  const required = level.definition.positionals.filter((action) => action.required);
  if (!required.some(({ dest }) => request.leftOut.includes(dest))) return false;
  const match = matchWords(level.definition, wordsOf(pieces), level.isIntermixed, [] as Step[]);
  return match.leftovers.length <= leftovers.length && match.steps.some(({ action }) => action === required.at(-1));
}

function search(parts: Parts): Piece[] | undefined {
  const all: SpeltDefaults[] = parts.request.defaults ? ['all', 'gaps', 'none'] : ['none', 'gaps'];
  const hasDefaults = [...parts.positionals.values()].some(({ isDefault }) => isDefault);
  for (const spelt of hasDefaults ? all : all.slice(0, 1)) {
    const positionals = positionalsOf(parts, spelt);
    const tail = tailOf(parts, spelt);
    const expected = { parts, positionals: positionals.map(({ planned }) => planned), tail: tail[1]?.words ?? [] };
    for (const head of candidateLines(parts, positionals)) {
      const pieces = tail.length > 0 ? [...head, ...tail] : head;
      if (readsAsMeant(expected, pieces) && !fillsGap(parts, pieces)) return pieces;
    }
  }
  return undefined;
}

/** Defaults that would swallow the next word are given up before anything else is. */
function searchWithFewerDefaults(parts: Parts): Piece[] | undefined {
  const options = parts.options.filter(
    (piece) => !piece.planned!.isDefault || !piece.isOpen || piece.values.length === 1,
  );
  return options.length < parts.options.length ? search({ ...parts, options }) : undefined;
}

export function inUsualLayout(parts: Parts): Piece[] | undefined {
  return parts.unwritable ? undefined : (search(parts) ?? searchWithFewerDefaults(parts));
}

/** Where no other option can end a list, `--flag=a --flag=b` needs no end. */
export function withSplitLists(parts: Parts): Piece[] | undefined {
  const options = parts.options.flatMap((piece) => parts.writer.closedBySplitting(piece));
  return options.length > parts.options.length ? inUsualLayout({ ...parts, options }) : undefined;
}
