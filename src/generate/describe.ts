// Reads a parser into its plain description.
import type { HelpFormatter } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import type { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { COMMANDS, CREATE_FORMATTER, DEFINITION } from '../model/definition';
import { isPositional, variableOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import type { ArgumentParser } from '../parser/argument-parser';
import { SUPPRESS } from '../support/constants';
import { fillTemplate } from '../support/text/template';
import { listChoices } from '../values/choices';
import type { Argument, Command, Prose, Subcommand } from './description';
import { oneLine, printable, proseOf, summaryOf } from './prose';
import { describeValues } from './values';

type Seen = Map<ArgumentParser, Command>;

/** What a code block on a web page shows without scrolling. */
const USAGE_WIDTH = 100;

/** The parser's own formatter, which knows the author's metavars, made independent of the terminal. */
function plainFormatter(parser: ArgumentParser): HelpFormatter {
  const formatter = parser[CREATE_FORMATTER]();
  Object.assign(formatter[LAYOUT], { width: USAGE_WIDTH, isColored: false, prog: oneLine(parser.prog) });
  // The pages give defaults themselves, so a formatter that appends them would say it twice.
  formatter.getHelpString = (action): string | undefined => action.help;
  return formatter;
}

function helpOf(formatter: HelpFormatter, action: Action | undefined): Prose {
  return proseOf(action && formatter.expandHelp(action), [...formatter.splitLines('a\nb', 80)].length > 1);
}

function textOf(formatter: HelpFormatter, given: string | undefined): Prose {
  const text = String(given ?? '');
  const filled = text.includes('%(prog)') ? fillTemplate(text, { prog: formatter[LAYOUT].prog }) : text;
  return proseOf(filled, formatter.fillText('a\nb', 80, '').trim().includes('\n'));
}

function describeSubcommands(
  action: SubParsersAction,
  formatter: HelpFormatter,
  path: string,
  seen: Seen,
): Subcommand[] {
  const namesOf = new Map<ArgumentParser, string[]>();
  for (const name of listChoices(action.choices) as string[]) {
    const parser = action.choices[name];
    namesOf.set(parser, [...(namesOf.get(parser) ?? []), name]);
  }
  return [...namesOf].map(([parser, names]) => {
    const { entry, deprecated = false } = action[COMMANDS].byName.get(names[0]) ?? {};
    const command = seen.get(parser) ?? describeCommand(parser, `${path} ${printable(names[0])}`, seen);
    const help = helpOf(formatter, entry);
    if (!command.description.parts[0]) command.description = help;
    return {
      names,
      help: help.parts[0] ? help : proseOf(summaryOf(command.description)),
      isDeprecated: deprecated,
      isHidden: action.help === SUPPRESS || entry?.help === SUPPRESS,
      command,
    };
  });
}

function placeholderOf(formatter: HelpFormatter, action: Action): string {
  if (isPositional(action)) return formatter.formatActionInvocation(action);
  return action.nargs === 0 ? '' : formatter.formatArgs(action, formatter.getDefaultMetavarForOptional(action));
}

function describeCommand(parser: ArgumentParser, path: string, seen: Seen): Command {
  const { actions, groups, defaultGroups, exclusiveGroups, flags, envPrefix } = parser[DEFINITION];
  const formatter = plainFormatter(parser);
  const usage = formatter.formatUsage(parser.usage, actions, exclusiveGroups, '').trim();
  const isUsageGiven = parser.usage != null;
  const command: Command = {
    path,
    prog: formatter[LAYOUT].prog,
    // The author's later lines are indented to stand under the first, which came after `usage: `.
    usage: proseOf(isUsageGiven ? usage.replace(/\n {1,7}/g, '\n') : usage, true),
    isUsageGiven,
    description: textOf(formatter, parser.description),
    epilog: textOf(formatter, parser.epilog),
    syntax: [parser.prefixChars, parser.fromfilePrefixChars ?? '', parser.allowAbbrev, flags.hasNegativeNumber],
    members: [],
    groups: [],
  };
  seen.set(parser, command);

  const described = new Map<Action, Argument>();
  for (const action of actions) {
    const hasCommands = COMMANDS in action;
    const argument: Argument = {
      ...describeValues(action),
      flags: action.optionStrings,
      placeholder: printable(placeholderOf(formatter, action)),
      help: helpOf(formatter, action),
      nargs: action.nargs,
      allowsHyphens: action[SETTINGS].allowHyphenValues,
      variable: variableOf(action, envPrefix),
      isRequired: action.required,
      isDeprecated: action.deprecated,
      isHidden: action.help === SUPPRESS,
      subcommands: hasCommands ? describeSubcommands(action as SubParsersAction, formatter, path, seen) : undefined,
    };
    described.set(action, argument);
    command.members.push(argument);
  }
  for (const group of groups) {
    command.groups.push({
      title: proseOf(group.title).parts.join(' '),
      isCustom: !defaultGroups.includes(group),
      description: textOf(formatter, group.description),
      members: group.groupActions.flatMap((action) => described.get(action) ?? []),
    });
  }
  return command;
}

/** Describes a parser and its subcommands. `caller` names the public function in an error. */
export function describeParser(parser: ArgumentParser, caller: string): Command {
  if (!parser?.[DEFINITION]) throw new TypeError(`${caller}: expected an ArgumentParser`);
  return describeCommand(parser, oneLine(parser.prog), new Map());
}
