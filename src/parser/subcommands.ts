// Gives a parser its place for a subcommand.
import { LAYOUT } from '../help/layout';
import type { SubParsersAction } from '../model/actions/subparsers';
import { CREATE_FORMATTER, DEFINITION } from '../model/definition';
import { checkHelpText } from '../model/help-text';
import { SUPPRESS } from '../support/constants';
import { lazy } from '../support/lazy';
import type { ArgumentParser } from './argument-parser';
import { checkDefaultCommand } from './checks';
import { actionClassFor, ADD_ACTION, CREATE_ACTION } from './container';
import type { SubparserOptions } from './options';

const helpCommands = lazy((): typeof import('../model/actions/help-command') =>
  require('../model/actions/help-command'),
);

/** The program's name and the positionals that come before a subcommand. */
function usageBeforeSubcommand(parser: ArgumentParser): string {
  const { positionals, exclusiveGroups } = parser[DEFINITION];
  if (positionals.length === 0) return parser.prog;
  const formatter = parser[CREATE_FORMATTER]();
  formatter[LAYOUT].isColored = false;
  formatter.addUsage(undefined, positionals, exclusiveGroups, '');
  return formatter.formatHelp().trim();
}

export function addSubcommandsTo(parser: ArgumentParser, options: SubparserOptions): SubParsersAction {
  const definition = parser[DEFINITION];
  if (definition.subcommands) throw new TypeError('cannot have multiple subparser arguments');
  const { title, description, action: actionName, defaultCommand, helpCommand, ...rest } = options;
  if (defaultCommand != null) checkDefaultCommand(defaultCommand, definition.positionals);
  const actionOptions = {
    ...rest,
    optionStrings: [],
    dest: rest.dest ?? SUPPRESS,
    prog: rest.prog ?? usageBeforeSubcommand(parser),
    parserClass: rest.parserClass ?? parser.constructor,
  };
  const action = parser[CREATE_ACTION](
    actionClassFor(definition, actionName ?? 'parsers', actionOptions),
    actionOptions,
  );
  checkHelpText(action);
  const hasSection = 'title' in options || 'description' in options;
  const section =
    hasSection && parser.addArgumentGroup({ title: 'title' in options ? title : 'subcommands', description });
  (section || parser)[ADD_ACTION](action);
  definition.subcommands = action as SubParsersAction;
  definition.defaultCommand = defaultCommand ?? undefined;
  if (defaultCommand != null) definition.markUnchecked();
  if (helpCommand) helpCommands().addHelpCommand(definition.subcommands);
  return definition.subcommands;
}
