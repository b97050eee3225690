// A subcommand's name and line. If the author has overridden the `unparse` of the subcommands' action, it has the last word.
import type { Action, UnparseContext } from '../model/actions/action';
import { hasBuiltinUnparse } from '../model/traits';
import { Refusal } from '../model/unparser';
import { impossibleCharacter } from './arrange/parts';
import { Piece, wordsOf } from './arrange/piece';
import { answerOf } from './plan/ask';
import { destOf } from './request';
import type { Level } from './route/level';
import type { Scope } from './route/route';

/** The actions whose `unparse` is running, with the words that are ready for it. An override may pass on no context. */
const running = new Map<Action, { readonly namespace: object; readonly words: readonly string[] } | undefined>();

function whileRunning<Result>(action: Action, ready: ReturnType<typeof running.get>, body: () => Result): Result {
  const [wasRunning, before] = [running.has(action), running.get(action)];
  running.set(action, ready);
  try {
    return body();
  } finally {
    if (wasRunning) running.set(action, before);
    else running.delete(action);
  }
}

/** What the built-in `unparse` answers: the words that are ready, or else those of `workOut`, which does not ask again. */
export function ownWords(action: Action, namespace: object, workOut: () => string[]): string[] {
  const ready = running.get(action);
  return ready?.namespace === namespace ? [...ready.words] : whileRunning(action, undefined, workOut);
}

/** An override's words. The pieces that it has kept stay whole, so that they are masked and laid out as before. */
function piecesFor(words: readonly string[], own: readonly Piece[], level: Level, inner: Level): Piece[] {
  const keyOf = (some: readonly string[]): string => JSON.stringify(some.slice(0, 2));
  const byStart = new Map(own.map((piece) => [keyOf(piece.words), piece]));
  const pieces = [new Piece(level, undefined, [words[0]], [])];
  for (let at = 1; at < words.length; at += pieces.at(-1)!.words.length) {
    const isHere = (piece?: Piece): boolean =>
      piece?.level !== level && piece?.words.every((word, index) => word === words[at + index]) === true;
    const kept = [2, 1].map((count) => byStart.get(keyOf(words.slice(at, at + count)))).find(isHere);
    pieces.push(kept ?? new Piece(inner, undefined, [words[at]], [words[at]]));
  }
  return pieces;
}

/** The name of a level's subcommand and then `below`, its line, as the action has them. None if there is no subcommand. */
export function commandPieces(scope: Scope, below: readonly Piece[]): readonly Piece[] | Refusal {
  const { request, route, level } = scope;
  const action = level.definition.subcommands;
  const own = level.command === undefined ? [] : [new Piece(level, undefined, [level.command], []), ...below];
  if (!action || hasBuiltinUnparse(action) || running.has(action) || request.omitted.has(destOf(action))) return own;

  const { namespace, defaults } = request;
  const words = wordsOf(own);
  const context: UnparseContext = { defaults, textOf: String };
  const answer = whileRunning(action, { namespace, words }, () =>
    answerOf(scope, action, () => action.unparse(namespace, context)),
  );
  if (answer instanceof Refusal)
    return answer.dest === action.dest ? new Refusal(destOf(action), answer.reason) : answer;
  if (answer.occurrences.length > 1) return new Refusal(destOf(action), 'a subcommand occurs only once');
  const given = answer.occurrences[0]?.words ?? [];
  if (given.length === words.length && given.every((word, index) => word === words[index])) return own;
  const problem = impossibleCharacter(given);
  if (problem !== undefined) return new Refusal(destOf(action), problem);
  return given.length === 0
    ? []
    : piecesFor(given, own, level, route.printed[route.printed.indexOf(level) + 1] ?? level);
}
