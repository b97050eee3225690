// `helpCommand`: a subcommand like any other, whose one argument prints the help of the command that it names.
import { SUPPRESS, ZERO_OR_MORE } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { ArgumentError } from '../argument-error';
import { visibleCommands } from '../command-names';
import { abortParse } from '../current-parse';
import { COMMANDS, DEFINITION } from '../definition';
import { loadNow } from '../loading';
import type { Namespace } from '../namespace';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, type Occurrence } from './action';
import type { SubParsersAction } from './subparsers';

const HELP = 'show the help of a command and exit';

function subcommandOf(parser: ArgumentParser, name: string): ArgumentParser {
  const { subcommands } = parser[DEFINITION];
  const found = subcommands?.choices[name];
  if (found) {
    loadNow(found[DEFINITION]);
    return found;
  }
  const names = subcommands ? visibleCommands(subcommands).map(quoted) : [];
  const advice = names.length > 0 ? ` (choose from ${names.join(', ')})` : '';
  throw new ArgumentError(undefined, `${parser.prog} has no command ${quoted(name)}${advice}`);
}

/** The parser that the names lead to from `top`. */
export function commandNamed(top: ArgumentParser, names: readonly string[]): ArgumentParser {
  return names.reduce(subcommandOf, top);
}

class CommandHelpAction extends Action {
  override call(parser: ArgumentParser, _namespace: Namespace, names: string[]): void {
    const named = commandNamed(parser[DEFINITION].above!.parser, names);
    abortParse();
    named.printHelp();
    named.exit();
  }

  override unparse(): Occurrence[] {
    return [];
  }
}

declareKind(CommandHelpAction, 'control');

export function addHelpCommand(subcommands: SubParsersAction): void {
  const parser = subcommands.addParser('help', { help: HELP, description: HELP });
  const help = 'a command, then any of its own';
  parser.addArgument(SUPPRESS, {
    action: CommandHelpAction,
    nargs: ZERO_OR_MORE,
    default: [],
    metavar: 'COMMAND',
    help,
  });
  subcommands[COMMANDS].help = subcommands[COMMANDS].byName.get('help');
}
