// Hands global options down to subcommands. They get the flags only: the value stays with the parser that defines it.
import { SUPPRESS } from '../support/constants';
import { quoted } from '../support/text/show';
import type { Action } from './actions/action';
import { ArgumentError } from './argument-error';
import { type Definition, DEFINITION } from './definition';
import { labelOf } from './naming';
import { SETTINGS } from './settings';
import { traitsOf } from './traits';

/** The parser above `definition` that defines one of its globals. */
export function homeOf(definition: Definition, global: Action): Definition {
  return definition.globals.includes(global) ? homeOf(definition.above!, global) : definition;
}

/** Lets a subcommand's own argument take something from a global, if its group resolves conflicts. */
function checkResolves(definition: Definition, own: Action, what: string): void {
  if (definition.groups.find(({ groupActions }) => groupActions.includes(own))?.conflictHandler === 'resolve') return;
  throw new ArgumentError(own, `conflicting ${what}, which ${definition.parser.prog} inherits as a global option`);
}

/** Whether the subcommand has its own value under a global's dest, which would overwrite the global's. */
function isReplaced(definition: Definition, global: Action): boolean {
  const { dest } = global;
  if (dest === SUPPRESS || traitsOf(global).steersTo === 'exit') return false;
  const rivals = definition.actions.filter((own) => own.dest === dest && traitsOf(own).steersTo !== 'exit');
  for (const own of rivals) checkResolves(definition, own, `dest: ${dest}`);
  if (rivals.length === 0 && definition.defaults.has(dest)) {
    throw new TypeError(`${labelOf(global)}: ${definition.parser.prog} cannot set the default of a global option`);
  }
  return rivals.length > 0;
}

/** Works out anew which globals a parser inherits. */
export function inheritGlobals(definition: Definition): void {
  const { flags, parser, above } = definition;
  for (const [flag, { action }] of flags.byName) if (definition.globals.includes(action)) flags.delete(flag);
  const globals = new Set<Action>();
  for (const { action, optionString } of above?.flags.byName.values() ?? []) {
    if (!action[SETTINGS].global) continue;
    const own = flags.byName.get(optionString)?.action;
    if (own) checkResolves(definition, own, `option string: ${optionString}`);
    if (isReplaced(definition, action) || own) continue;
    if (!parser.prefixChars.includes(optionString[0])) {
      throw new TypeError(`${labelOf(action)}: the prefixChars of ${parser.prog} lack ${quoted(optionString[0])}`);
    }
    flags.add(optionString, action);
    globals.add(action);
    definition.hasReplay ||= traitsOf(action).steersTo === 'replay';
  }
  definition.globals = [...globals];
  definition.hasGlobals ||= globals.size > 0;
}

/** The same for a parser and all below it. */
export function spreadGlobals(definition: Definition): void {
  inheritGlobals(definition);
  for (const parser of new Set(Object.values(definition.subcommands?.choices ?? {}))) {
    parser[DEFINITION].above = definition;
    spreadGlobals(parser[DEFINITION]);
  }
}
