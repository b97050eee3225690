// Which methods and fields have a snake_case name. Importing this file installs them.
import {
  ArgumentDefaultsHelpFormatter,
  HelpFormatter,
  type HelpFormatterOptions,
  MetavarTypeHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
} from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { Action, type ActionClass } from '../model/actions/action';
import { BooleanOptionalAction } from '../model/actions/boolean-optional';
import type { ActionOptions } from '../model/actions/options';
import { BUILTIN_ACTIONS } from '../model/actions/registry';
import { SubParsersAction } from '../model/actions/subparsers';
import { ArgumentError } from '../model/argument-error';
import { COMMANDS, CREATE_FORMATTER, DEFINITION } from '../model/definition';
import { Namespace } from '../model/namespace';
import { takesPlainWords } from '../model/naming';
import { ArgumentParser, FORMATTER_OPTIONS } from '../parser/argument-parser';
import { ActionsContainer, ADD_ACTION, CREATE_ACTION } from '../parser/container';
import { ArgumentGroup, MutuallyExclusiveGroup } from '../parser/groups';
import { FileType, MODE } from '../values/file-type';
import { bridgeMethod } from './bridge';
import { noteDialect } from './dialect';
import './older';
import { type Adapter, aliasField, defineField, defineList, keywords, type Options, respell } from './spelling';

const CONTAINER_FIELDS = ['prefix_chars', 'argument_default', 'conflict_handler'];
const PARSER_FIELDS = [
  'formatter_class',
  'fromfile_prefix_chars',
  'add_help',
  'allow_abbrev',
  'exit_on_error',
  'suggest_on_error',
];

/** The snake_case keys in the options of a parser, an action and a formatter. */
export const PARSER_KEYS = [...CONTAINER_FIELDS, ...PARSER_FIELDS, 'env_prefix', 'dest_case'];
export const ACTION_KEYS = ['option_strings', 'parser_class', 'allow_hyphen_values', 'relative_paths'];
export const FORMATTER_KEYS = ['indent_increment', 'max_help_position'];

function bridge({ prototype }: { prototype: object }, names: string, adapt?: Adapter): void {
  for (const name of names.split(' ')) bridgeMethod(prototype, name, adapt);
}

/** For a method whose last argument may be options with these keys. */
function respellLast(args: unknown[], keys: readonly string[]): unknown[] {
  const last = args.at(-1);
  if (typeof last !== 'object' || last === null || last instanceof Namespace) return args;
  const respelt = respell(last as Options, keys);
  return respelt === last ? args : args.with(-1, respelt);
}

/** Version 1 has no snake_case names, so a call by one shows a program for a later version. */
function notingSpelling(adapt: Adapter = (args) => args): Adapter {
  return (args, self, calledAs) => {
    if ((calledAs as string).includes('_')) noteDialect((self as ActionsContainer)[DEFINITION], 'later');
    return adapt(args);
  };
}

// Containers.
bridge(
  ActionsContainer,
  'add_argument',
  notingSpelling((args) => {
    // A custom action may have a `relative_paths` of its own.
    const isConfig = (args.at(-1) as Options | undefined)?.action === 'config';
    return respellLast(args, isConfig ? ACTION_KEYS : ['allow_hyphen_values']);
  }),
);
bridge(ActionsContainer, 'set_defaults get_default');
for (const container of [ArgumentParser, ArgumentGroup, MutuallyExclusiveGroup]) {
  bridge(container, 'add_argument_group', keywords(['title', 'description'], CONTAINER_FIELDS));
  bridge(container, 'add_mutually_exclusive_group', keywords(['required']));
  bridgeMethod(container.prototype, '_add_action', undefined, ADD_ACTION);
}
for (const name of CONTAINER_FIELDS) aliasField(ActionsContainer.prototype, name);
for (const { prototype } of [ArgumentGroup, MutuallyExclusiveGroup]) aliasField(prototype, '_group_actions');

const container = ActionsContainer.prototype;
defineList(
  container,
  '_actions',
  (self) => self[DEFINITION].actions,
  ({ [DEFINITION]: definition }) => {
    definition.positionals.splice(0, Infinity, ...definition.actions.filter(takesPlainWords));
    definition.revision++;
  },
);
defineList(container, '_action_groups', (self) => self[DEFINITION].groups);
defineList(container, '_mutually_exclusive_groups', (self) => self[DEFINITION].exclusiveGroups);
defineField(container, '_defaults', (self) => Object.fromEntries(self[DEFINITION].defaults));
defineField(container, '_option_string_actions', (self) =>
  Object.fromEntries([...self[DEFINITION].flags.byName].map(([flag, { action }]) => [flag, action])),
);

// A custom action's constructor may read or set either spelling. The alias is hidden, so that a copy has only one.
const { [CREATE_ACTION]: createAction } = container;
const builtinClasses = new Set(BUILTIN_ACTIONS.values());
container[CREATE_ACTION] = function (actionClass: ActionClass, options: ActionOptions): Action {
  if (!builtinClasses.has(actionClass)) for (const key of ACTION_KEYS) if (!(key in options)) aliasField(options, key);
  return createAction.call(this, actionClass, options);
};

// Parsers.
bridge(
  ArgumentParser,
  'add_subparsers',
  notingSpelling(keywords([], [...ACTION_KEYS, 'default_command', 'help_command'])),
);
bridge(ArgumentParser, 'parse_args parse_known_args', notingSpelling());
bridge(ArgumentParser, 'parse_intermixed_args parse_known_intermixed_args try_parse try_run');
bridge(ArgumentParser, 'format_usage format_help print_usage print_help _print_message convert_arg_line_to_args');
bridge(ArgumentParser, 'effective_argv effective_invocation effective_run effective_config', (args) =>
  respellLast(args, ['reveal_secrets', 'as_parsed']),
);
bridge(ArgumentParser, 'format_sources argv_for');
for (const name of PARSER_FIELDS) aliasField(ArgumentParser.prototype, name);

const parser = ArgumentParser.prototype;
const { [FORMATTER_OPTIONS]: formatterOptions } = parser;
parser[FORMATTER_OPTIONS] = function (): HelpFormatterOptions {
  const options = formatterOptions.call(this);
  for (const key of FORMATTER_KEYS) aliasField(options, key);
  return options;
};
bridgeMethod(parser, '_get_formatter', undefined, CREATE_FORMATTER);
defineField(parser, '_positionals', (self) => self[DEFINITION].defaultGroups[0]);
defineField(parser, '_optionals', (self) => self[DEFINITION].defaultGroups[1]);
defineField(parser, '_subparsers', (self) => {
  const { groups, subcommands } = self[DEFINITION];
  return groups.find(({ groupActions }) => groupActions.includes(subcommands!));
});

// Actions.
bridge(Action, 'format_usage');
bridge(BooleanOptionalAction, 'format_usage');
bridge(SubParsersAction, 'add_parser', (args) => {
  if (typeof args[0] !== 'object' || args.length > 1) return args;
  const { name, ...options } = { ...args[0] } as Options;
  return [name, options];
});
aliasField(Action.prototype, 'option_strings');
defineField(SubParsersAction.prototype, '_name_parser_map', (self) => self.choices);
defineField(SubParsersAction.prototype, '_choices_actions', (self) => self[COMMANDS].entries);
aliasField(ArgumentError.prototype, 'argument_name');
defineField(ArgumentError.prototype, 'str', (self) => () => self.message);
defineField(FileType.prototype, 'flags', (self) => self[MODE].flags);
defineField(FileType.prototype, 'options', (self) => self[MODE].options);

// Formatters.
const DEFAULT_METAVARS = '_get_default_metavar_for_optional _get_default_metavar_for_positional';
bridge(HelpFormatter, 'start_section end_section add_text add_usage add_argument add_arguments format_help');
bridge(HelpFormatter, '_format_usage _format_text _format_action _format_action_invocation _format_args');
bridge(HelpFormatter, `_metavar_formatter _expand_help _get_help_string _split_lines _fill_text ${DEFAULT_METAVARS}`);
bridge(RawDescriptionHelpFormatter, '_fill_text');
bridge(RawTextHelpFormatter, '_split_lines');
bridge(ArgumentDefaultsHelpFormatter, '_get_help_string');
bridge(MetavarTypeHelpFormatter, DEFAULT_METAVARS);
for (const name of [
  '_prog',
  '_width',
  '_indent_increment',
  '_max_help_position',
  '_current_indent',
  '_action_max_length',
]) {
  aliasField(HelpFormatter.prototype, name, (self) => (self as HelpFormatter)[LAYOUT]);
}
