// Checks the names by which one part of a definition refers to another. That part may be added later, so the check
// waits until the parser is first used, and then covers every subcommand, whether it runs or not.
import { SUPPRESS } from '../support/constants';
import { quoted } from '../support/text/show';
import type { Action } from './actions/action';
import { type Definition, definitionTree } from './definition';
import { labelOf } from './naming';
import { SETTINGS } from './settings';

/** The arguments that `requires` and `conflicts` can name, by dest: a parser's own, and those of the parsers above. */
export function argumentsInReach(definition: Definition): Map<string, Action[]> {
  const byDest = new Map<string, Action[]>();
  const path = new Set([definition]);
  for (const { actions, above } of path) {
    for (const action of actions) {
      if (byDest.has(action.dest)) byDest.get(action.dest)!.push(action);
      else if (action.dest !== SUPPRESS) byDest.set(action.dest, [action]);
    }
    if (above) path.add(above);
  }
  return byDest;
}

function checkRelations(definition: Definition): void {
  const known = argumentsInReach(definition);
  for (const action of definition.actions) {
    for (const relation of ['requires', 'conflicts'] as const) {
      const unknown = action[SETTINGS][relation]?.find((dest) => !known.has(dest));
      if (unknown === undefined) continue;
      const dests = [...known.keys()].map(quoted).join(', ');
      throw new TypeError(`${labelOf(action)}: ${relation} names ${quoted(unknown)}, but the dests are ${dests}`);
    }
  }
}

function checkDefaultCommand({ defaultCommand, subcommands, parser }: Definition): void {
  if (defaultCommand === undefined || defaultCommand in subcommands!.choices) return;
  throw new TypeError(`defaultCommand: ${parser.prog} has no subcommand ${quoted(defaultCommand)}`);
}

export function checkReferences(root: Definition): void {
  const tree = definitionTree(root);
  for (const definition of tree) {
    if (definition.hasRelations) checkRelations(definition);
    checkDefaultCommand(definition);
  }
  for (const definition of tree) definition.isUnchecked = false;
}
