// The types of what members.ts installs. Methods are written as methods, since a subclass cannot override a property.
// Private members are listed only if they are there to be overridden.
import type { Action } from '../model/actions/action';
import type { ArgumentOptions } from '../model/actions/options';
import type { SubParsersAction } from '../model/actions/subparsers';
import type { Writable } from '../support/host';
import type { Namespace } from '../model/namespace';
import type { ArgumentParser } from '../parser/argument-parser';
import type { ArgumentGroup, MutuallyExclusiveGroup } from '../parser/groups';
import type {
  ArgumentGroupOptions,
  FormatterClass,
  MutuallyExclusiveGroupOptions,
  SubArgumentParserOptions,
  SubparserOptions,
} from '../parser/options';
import type { Argv } from '../parser/typing/chain';
import type { Filled, Result } from '../parser/typing/result';

type Text = string | undefined;
type Usage = [usage: Text, actions: readonly Action[], groups: readonly MutuallyExclusiveGroup[], prefix?: string];

interface MakesExclusiveGroups {
  // @types/argparse calls the result an ArgumentGroup.
  add_mutually_exclusive_group(
    options?: MutuallyExclusiveGroupOptions | boolean,
  ): MutuallyExclusiveGroup & ArgumentGroup;
}

declare module '../parser/options' {
  interface ContainerOptions {
    prefix_chars?: string;
    argument_default?: unknown;
    conflict_handler?: string;
  }
  interface ArgumentParserOptions {
    formatter_class?: FormatterClass;
    fromfile_prefix_chars?: string;
    add_help?: boolean;
    allow_abbrev?: boolean;
    exit_on_error?: boolean;
    suggest_on_error?: boolean;
    env_prefix?: string;
    dest_case?: 'snake' | 'camel';
  }
  interface SubparserOptions {
    parser_class?: ArgumentParserClass;
    default_command?: string;
    help_command?: boolean;
  }
}

declare module '../parser/container' {
  interface ActionsContainer {
    prefix_chars: string;
    argument_default: unknown;
    conflict_handler: string;
    add_argument(...declaration: [...names: string[], options: ArgumentOptions | undefined] | string[]): Action;
    set_defaults(defaults: object): void;
    get_default(dest: string): Action['default'];
  }
}

declare module '../parser/groups' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the class
  interface ArgumentGroup extends MakesExclusiveGroups {}
}

declare module '../parser/argument-parser' {
  interface ArgumentParser extends MakesExclusiveGroups {
    formatter_class: FormatterClass;
    fromfile_prefix_chars: Text;
    add_help: boolean;
    allow_abbrev: boolean;
    exit_on_error: boolean;
    suggest_on_error: boolean;
    add_argument_group(options?: ArgumentGroupOptions): ArgumentGroup;
    add_argument_group(title?: string, description?: string): ArgumentGroup;
    add_subparsers(options?: SubparserOptions): SubParsersAction;
    parse_args<T extends object = Namespace>(argv?: Argv): T;
    parse_args<T extends object>(argv: Argv, namespace?: T): T & Namespace;
    parse_known_args<T extends object = Namespace>(argv?: Argv): [T, string[]];
    parse_known_args<T extends object>(argv: Argv, namespace?: T): [T & Namespace, string[]];
    parse_intermixed_args<T extends object = Namespace>(argv?: Argv): T;
    parse_intermixed_args<T extends object>(argv: Argv, namespace?: T): T & Namespace;
    parse_known_intermixed_args<T extends object = Namespace>(argv?: Argv): [T, string[]];
    parse_known_intermixed_args<T extends object>(argv: Argv, namespace?: T): [T & Namespace, string[]];
    try_parse: this['tryParse'];
    argv_for: this['argvFor'];
    try_run: this['tryRun'];
    effective_argv: this['effectiveArgv'];
    effective_invocation: this['effectiveInvocation'];
    effective_run: this['effectiveRun'];
    effective_config: this['effectiveConfig'];
    format_sources: this['formatSources'];
    convert_arg_line_to_args(line: string): string[];
    format_usage(): string;
    format_help(): string;
    print_usage(file?: Writable): void;
    print_help(file?: Writable): void;
    _print_message(message: string, file?: Writable): void;
  }
}

declare module '../parser/typing/chain' {
  // Spelt out, since `TypedMethods[...]` would be worked out at each step of a chain.
  interface TypedMethods<Facts, Style> {
    parse_args(argv?: Argv, namespace?: undefined): Result<Facts, Style>;
    parse_args<T extends object>(argv: Argv, namespace: T): Filled<T, Result<Facts, Style>>;
    parse_known_args(argv?: Argv, namespace?: undefined): [Result<Facts, Style>, string[]];
    parse_known_args<T extends object>(argv: Argv, namespace: T): [Filled<T, Result<Facts, Style>>, string[]];
    parse_intermixed_args(argv?: Argv, namespace?: undefined): Result<Facts, Style>;
    parse_intermixed_args<T extends object>(argv: Argv, namespace: T): Filled<T, Result<Facts, Style>>;
    parse_known_intermixed_args(argv?: Argv, namespace?: undefined): [Result<Facts, Style>, string[]];
    parse_known_intermixed_args<T extends object>(
      argv: Argv,
      namespace: T,
    ): [Filled<T, Result<Facts, Style>>, string[]];
  }
}

declare module '../parser/typing/settings' {
  interface PrefixKeys {
    prefix_chars: 0;
  }
  interface FallbackKeys {
    argument_default: 0;
  }
  interface ConflictKeys {
    conflict_handler: 0;
  }
  interface CaseKeys {
    dest_case: 0;
  }
  interface DefaultCommandKeys {
    default_command: 0;
  }
}

declare module '../model/actions/options' {
  interface ArgumentOptions {
    option_strings?: string[];
    allow_hyphen_values?: boolean;
  }
}

declare module '../unparse/options' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its parameters
  interface UnparseOptions<Args> {
    as_parsed?: boolean;
    reveal_secrets?: boolean;
  }
}

declare module '../model/actions/action' {
  interface Action {
    option_strings: string[];
    format_usage(): string;
  }
}

declare module '../model/actions/subparsers' {
  interface SubParsersAction {
    add_parser(name: string, options?: SubArgumentParserOptions): ArgumentParser;
  }
}

declare module '../model/argument-error' {
  interface ArgumentError {
    argument_name: Text;
    str(): string;
  }
}

declare module '../help/formatter' {
  interface HelpFormatterOptions {
    indent_increment?: number;
    max_help_position?: number;
  }
  interface HelpFormatter {
    start_section(heading: Text): void;
    end_section(): void;
    add_text(text: Text): void;
    add_usage(...usage: Usage): void;
    add_argument(action: Action): void;
    add_arguments(actions: readonly Action[]): void;
    format_help(): string;
    _format_usage(...usage: Usage): string;
    _format_text(text: string): string;
    _format_action(action: Action): string;
    _format_action_invocation(action: Action): string;
    _format_args(action: Action, metavar: string): string;
    _metavar_formatter(action: Action, metavar: string): (count: number) => readonly string[];
    _expand_help(action: Action): string;
    _get_help_string(action: Action): Text;
    _split_lines(text: string, width: number): string[];
    _fill_text(text: string, width: number, indent: string): string;
    _get_default_metavar_for_optional(action: Action): string;
    _get_default_metavar_for_positional(action: Action): string;
  }
}
