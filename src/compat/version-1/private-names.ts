// Version 1's private members, which are camelCase after an underscore.
import {
  ArgumentDefaultsHelpFormatter,
  HelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
} from '../../help/formatter';
import { SubParsersAction } from '../../model/actions/subparsers';
import { CREATE_FORMATTER, DEFINITION } from '../../model/definition';
import { ArgumentParser } from '../../parser/argument-parser';
import { ActionsContainer } from '../../parser/container';
import { ArgumentGroup, MutuallyExclusiveGroup } from '../../parser/groups';
import { camelCase, defineField, defineMethod, type Options } from '../spelling';
import { intercept } from './intercept';
import { isVersion1 } from './recognize';

/** The formatters that version 1 parsers have made. Elsewhere, a method with such a name is the program's own. */
const formatters = new WeakSet<object>();

function isOld(self: ArgumentParser | HelpFormatter): boolean {
  return self instanceof ArgumentParser ? isVersion1(self[DEFINITION]) : formatters.has(self);
}

const FORMATTER_METHODS = `_format_usage _format_text _format_action _format_action_invocation _format_args
  _metavar_formatter _expand_help _get_help_string _split_lines _fill_text`;

for (const [{ prototype }, names] of [
  [ArgumentParser, '_print_message _get_formatter'],
  [HelpFormatter, FORMATTER_METHODS],
  [RawDescriptionHelpFormatter, '_fill_text'],
  [RawTextHelpFormatter, '_split_lines'],
  [ArgumentDefaultsHelpFormatter, '_get_help_string'],
] as const) {
  for (const snake of names.split(/\s+/)) {
    const old = `_${camelCase(snake)}`;
    intercept(prototype, snake, (original) => {
      // The program may have patched the prototype before it used any name that loads this file.
      if (!Object.hasOwn(prototype, old)) defineMethod(prototype, old, original);
      return function (...args) {
        return (isOld(this) ? this[old] : original).apply(this, args);
      };
    });
  }
}

intercept(ArgumentParser.prototype, CREATE_FORMATTER, (original) => {
  return function (this: ArgumentParser) {
    const formatter = original.call(this) as HelpFormatter;
    if (isOld(this)) formatters.add(formatter);
    return formatter;
  };
});

for (const [{ prototype }, names] of [
  [ActionsContainer, '_action_groups _mutually_exclusive_groups _option_string_actions'],
  [ArgumentGroup, '_group_actions'],
  [MutuallyExclusiveGroup, '_group_actions'],
  [SubParsersAction, '_name_parser_map _choices_actions'],
] as const) {
  for (const snake of names.split(' ')) {
    defineField(prototype as object, `_${camelCase(snake)}`, (self) => (self as Options)[snake]);
  }
}

// Without an export, the bundler takes the file for CommonJS and wraps all that it imports, which slows the start.
export {};
