// Unparsing, loaded when a line is first asked for.
import type { Action, UnparseContext } from '../model/actions/action';
import { Definition } from '../model/definition';
import { getValue, hasValue } from '../model/namespace';
import { isPositional } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { wordsOf } from './check';
import { accumulates, ActionContext } from './context';
import { Goal, isSpeltOut } from './goal';
import { Level } from './level';
import { lineFor } from './line';
import type { InvocationOptions } from './options';
import { printLine, styleOf } from './print';
import { Request } from './request';

export function effectiveArgv(definition: Definition, options: InvocationOptions): string[] {
  return wordsOf(lineFor(new Request(definition, options), options.lenient === true).pieces);
}

export function effectiveInvocation(definition: Definition, options: InvocationOptions): string {
  const request = new Request(definition, options);
  const style = styleOf(definition, options);
  return printLine(request, lineFor(request, options.lenient === true, style.shell.unpassable), style);
}

/** The name of the subcommand that a namespace ran, and its line. */
export function subcommandWords(definition: Definition, namespace: object, defaults = true): string[] {
  const { route, pieces } = lineFor(new Request(definition, { namespace, defaults }), false);
  const [{ command }] = route;
  return command === undefined ? [] : [command, ...wordsOf(pieces.filter(({ level }) => level !== route[0]))];
}

/** The context that an action's `unparse` was given, or one of its own if it was called directly. */
export function contextFor(action: Action, namespace: object, given: UnparseContext | undefined): ActionContext {
  if (given instanceof ActionContext && given.action === action && given.request.namespace === namespace) return given;
  let definition = given instanceof ActionContext ? given.level.definition : action[SETTINGS].definition;
  if (!definition?.actions.includes(action)) (definition = new Definition()).actions.push(action);
  const request = new Request(definition, { namespace, defaults: given?.defaults });
  const level = new Level(definition, request.record, request.record?.subcommand?.name);
  const slot = level.slots.get(action.dest)!;
  const goal = new Goal(request, level, slot, true);
  const context = goal.contextFor(action);
  const isIdle = (goal.isAtStart || goal.isAbsent) && !action.required;
  const isSpelt =
    request.defaults && getValue(namespace, action.dest) != null && isSpeltOut(action) && !accumulates(action);
  context.isWanted = hasValue(namespace, action.dest) && (!isIdle || isSpelt);
  context.decidesValue = hasValue(namespace, action.dest);
  context.isShared = slot.actions.length > 1 && !isPositional(action);
  context.mayDecline = isIdle;
  context.acceptsText = !isIdle && !context.isShared;
  return context;
}
