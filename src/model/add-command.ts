// Adds a subcommand to a parser's `SubParsersAction`.
import { lazy } from '../support/lazy';
import { Action } from './actions/action';
import type { Command, SubParsersAction } from './actions/subparsers';
import { COMMANDS, IS_COMMAND } from './command-names';
import { type Definition, DEFINITION } from './definition';
import { checkHelpText } from './help-text';
import { inheritedOptions } from './inheritance';
import type { ArgumentParser, SubArgumentParserOptions } from './parser-types';
import { SETTINGS } from './settings';

const globals = lazy((): typeof import('./globals') => require('./globals'));

/** Has a subcommand inherit from the parser that offers it. */
export function placeUnder(above: Definition, definition: Definition): void {
  definition.above = above;
  if (definition.isUnchecked) above.mark('isUnchecked');
  if (definition.hasReplay) above.mark('hasReplay');
  if (definition.loader ?? definition.hasLoaders) above.mark('hasLoaders');
  if (above.hasGlobals || definition.hasGlobals) globals().spreadGlobals(definition);
}

function moveToEnd({ [COMMANDS]: { byName, entries }, choices }: SubParsersAction, command: Command): void {
  byName.delete(command.name);
  byName.set(command.name, command);
  delete choices[command.name];
  choices[command.name] = command.parser;
  entries.push(...entries.splice(entries.lastIndexOf(command.entry!), 1));
}

function makeParser(action: SubParsersAction, name: string, options: SubArgumentParserOptions): ArgumentParser {
  const parent = action[SETTINGS].definition;
  const { parserClass, progPrefix } = action[COMMANDS];
  const prog = options.prog ?? `${progPrefix} ${name}`;
  const parser = new parserClass({ ...options, prog, [IS_COMMAND]: true });
  const definition = parser[DEFINITION];
  checkLoading(name, definition.group, definition.loader);
  definition.parent = parent;
  definition.commandName = name;
  if (options.prog == null) definition.derivedProg = prog;
  definition.envPrefix ??= parent?.envPrefix;
  definition.readsOutside ||= definition.envPrefix !== undefined;
  if (parent) placeUnder(parent, definition);
  return parser;
}

function checkLoading(name: string, group: unknown, load: unknown): void {
  if (typeof (group ?? '') !== 'string') throw new TypeError(`subcommand ${name}: group must be a string`);
  if (load !== undefined && typeof load !== 'function')
    throw new TypeError(`subcommand ${name}: load must be a function`);
}

function checkedAliases({ choices }: SubParsersAction, name: string, given: readonly string[] = []): string[] {
  if (typeof name !== 'string') throw new TypeError('addParser: the name must be a string');
  if (typeof given === 'string') throw new TypeError(`subcommand ${name}: aliases must be an array`);
  const aliases = [...given];
  if (name in choices) throw new TypeError(`conflicting subparser: ${name}`);
  const taken = aliases.find((alias) => alias in choices);
  if (taken !== undefined) throw new TypeError(`conflicting subparser alias: ${taken}`);
  return aliases;
}

/** With `isDeferred`, its parser is made when it is first looked at: a tool with 200 commands needs only one. */
export function addCommand(
  action: SubParsersAction,
  name: string,
  options: SubArgumentParserOptions,
  isDeferred = false,
): Command {
  const { aliases: givenAliases, help, deprecated = false, ...own } = options;
  const aliases = checkedAliases(action, name, givenAliases);
  const metavar = aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name;
  const entry = 'help' in options ? new Action({ optionStrings: [], dest: name, help, metavar }) : undefined;
  if (entry) checkHelpText(entry);
  const { choices, [COMMANDS]: commands, [SETTINGS]: settings } = action;
  const inherited = settings.definition && inheritedOptions(settings.definition, options);
  const get = lazy(() => makeParser(action, name, { ...inherited, ...own }));
  if (isDeferred) {
    checkLoading(name, own.group, own.load);
    settings.definition?.mark('hasLoaders');
  }
  const group = isDeferred ? own.group : get()[DEFINITION].group;
  const command: Command = {
    name,
    aliases,
    deprecated,
    entry,
    group,
    get parser() {
      return get();
    },
  };
  for (const key of [name, ...aliases]) {
    if (isDeferred)
      Object.defineProperty(choices, key, { get, set: setter(choices, key), enumerable: true, configurable: true });
    else choices[key] = get();
    commands.byName.set(key, command);
  }
  if (entry) commands.entries.push(entry);
  if (commands.help) moveToEnd(action, commands.help);
  return command;
}

function setter(choices: object, key: string): (value: unknown) => void {
  return (value) => Object.defineProperty(choices, key, { value, writable: true });
}
