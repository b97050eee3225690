// The parsers that a list of subcommand names leads through.
import { ArgumentError } from '../../model/argument-error';
import { COMMANDS, visibleCommands } from '../../model/command-names';
import { DEFINITION, type Definition } from '../../model/definition';
import { loadNow } from '../../model/loading';
import { checkReferences } from '../../model/references';
import { SUPPRESS } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { Level } from '../route/level';

/** The parser below another that a name stands for. The help command gives no values, and so is none. */
function commandNamed({ subcommands, parser }: Definition, name: unknown, key?: string): Definition {
  const found = typeof name === 'string' && subcommands && Object.hasOwn(subcommands.choices, name);
  if (found && subcommands.choices[name] !== subcommands[COMMANDS].help?.parser)
    return subcommands.choices[name][DEFINITION];
  const choices = subcommands ? `choose from ${visibleCommands(subcommands).map(quoted).join(', ')}` : 'it has none';
  const problem = name === undefined ? 'needs a command' : `has no command ${quoted(String(name))}`;
  throw new ArgumentError(
    undefined,
    `${parser.prog} ${problem} (${choices})${key === undefined ? '' : ` (key ${quoted(key)})`}`,
  );
}

/** Where `names` end, the command is the one under the subcommands' dest in `values`, or else the default one. */
export function levelsFor(root: Definition, names: readonly string[], values: object = {}): Level[] {
  const levels: Level[] = [];
  const dests = new Set([SUPPRESS]);
  for (let definition = root; ;) {
    loadNow(definition);
    if (definition.isUnchecked) checkReferences(definition);
    const { dest = SUPPRESS, required } = definition.subcommands ?? {};
    const held = !dests.has(dest) && Object.hasOwn(values, dest) ? (values as Record<string, string>)[dest] : undefined;
    const name = names[levels.length] ?? held ?? definition.defaultCommand;
    dests.add(dest);
    levels.push(new Level(definition, undefined, name, definition === root ? root.globals : undefined));
    if (name === undefined && !required) return levels;
    definition = commandNamed(definition, name, name === held && dest !== SUPPRESS ? dest : undefined);
  }
}
