// Puts one parser's occurrences in an order that it reads back as they were meant.
import { takesPlainWords } from '../../model/naming';
import { Refusal } from '../../model/unparser';
import { LEFTOVERS } from '../../support/constants';
import { lazy } from '../../support/lazy';
import type { Plan } from '../plan/planned';
import { destOf } from '../request';
import type { Scope } from '../route/route';
import { leftoversDest, type Parts, partsOf } from './parts';
import type { Piece } from './piece';
import { inUsualLayout, withSplitLists } from './usual-order';

const typedOrder = lazy((): typeof import('./typed-order') => require('./typed-order'));

/** `'usual'` falls back on the typed order. `'typed'` tries nothing else, at any level, and so can be verbatim. */
export type Order = 'usual' | 'typed';

/** The argument that is the likeliest obstacle. */
function culprit(parts: Parts, { occurrences }: Plan): string {
  const { request, options, leftovers, command, definition } = parts;
  // An edited list of leftovers may well hold a word that the parser knows.
  if (leftovers.length > 0 && !request.isUnchanged(leftoversDest(parts)) && leftoversDest(parts) !== LEFTOVERS)
    return leftoversDest(parts);
  const needed = occurrences.filter(({ isDefault, action }) => !isDefault && !request.omitted.has(action.dest));
  const isNeeded = new Set(needed);
  const awkward =
    needed.findLast(({ action, isGiven }) => takesPlainWords(action) && isGiven) ??
    options.findLast((piece) => piece.isOpen && isNeeded.has(piece.planned!))?.planned;
  const rest = leftovers.length > 0 ? leftoversDest(parts) : command && destOf(command.planned.action);
  return awkward?.action.dest ?? rest ?? needed.at(-1)?.action.dest ?? definition.positionals.at(-1)?.dest ?? LEFTOVERS;
}

/** The parser's line, checked against its matcher. `command` is the name and the line of its subcommand. */
export function arrange(scope: Scope, plan: Plan, command: readonly Piece[], order: Order): Piece[] | Refusal {
  const parts = partsOf(scope, plan, command);
  if (parts instanceof Refusal) return parts;
  const line =
    order === 'usual'
      ? (inUsualLayout(parts) ?? typedOrder().inTypedOrder(parts, false) ?? withSplitLists(parts))
      : typedOrder().inTypedOrder(parts, true);
  return (
    line ?? parts.unwritable ?? new Refusal(culprit(parts, plan), 'no order of the words gives each argument its own')
  );
}
