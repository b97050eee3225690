// Gives a parser its place for a subcommand, and its commands.
import { LAYOUT } from '../help/layout';
import type { Action } from '../model/actions/action';
import { SubParsersAction } from '../model/actions/subparsers';
import { addCommand } from '../model/add-command';
import { COMMANDS } from '../model/command-names';
import { CREATE_FORMATTER, DEFINITION } from '../model/definition';
import { checkHelpText } from '../model/help-text';
import { labelOf } from '../model/naming';
import { fewestWords, mostWords } from '../model/nargs';
import { SUPPRESS } from '../support/constants';
import { lazy } from '../support/lazy';
import type { ArgumentParser } from './argument-parser';
import { checkNotLate, runBuilder } from './builder';
import { actionClassFor, ADD_ACTION, CREATE_ACTION } from './container';
import type { SubArgumentParserOptions, SubparserOptions } from './options';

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

/** Without a name to end them, the words of the positionals before a subcommand can only be counted. */
function checkDefaultCommand(name: unknown, positionals: readonly Action[]): void {
  if (typeof name !== 'string') throw new TypeError('defaultCommand must be the name of a subcommand');
  const open = positionals.find(({ nargs }) => fewestWords(nargs) !== mostWords(nargs));
  if (open)
    throw new TypeError(`${labelOf(open)}: before a default command, a positional needs a fixed number of words`);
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
  if (defaultCommand != null) definition.mark('isUnchecked');
  if (helpCommand) helpCommands().addHelpCommand(definition.subcommands);
  return definition.subcommands;
}

/** No parser refuses these options, so none has to be made to check them. */
const LISTING_KEYS = ['help', 'description', 'aliases', 'deprecated', 'group', 'load'];

/** `plainPrototype` is that of the library's own parser. A subclass's constructor may do anything, so it runs at once. */
export function addCommandTo(
  parser: ArgumentParser,
  name: string,
  options: SubArgumentParserOptions | undefined,
  build: ((parser: never) => unknown) | undefined,
  plainPrototype: object,
): void {
  if (typeof options === 'function') throw new TypeError(`subcommand ${name}: give the options before the function`);
  if (options?.load && build) throw new TypeError(`subcommand ${name}: give load or a function, not both`);
  checkNotLate(parser);
  const action = parser[DEFINITION].subcommands ?? parser.addSubparsers();
  const canWait =
    options?.load !== undefined &&
    Object.getPrototypeOf(action) === SubParsersAction.prototype &&
    action[COMMANDS].parserClass.prototype === plainPrototype &&
    Object.keys(options).every((key) => LISTING_KEYS.includes(key));
  if (canWait) return void addCommand(action, name, options, true);
  const command = action.addParser(name, options);
  if (build != null) runBuilder(command, build, `subcommand ${name}`);
}
