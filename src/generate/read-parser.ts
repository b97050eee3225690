// Reads a parser into the plain data that pages and completion scripts are written from.
import { subcommandsIn } from '../help/commands';
import { exampleLine } from '../help/examples';
import type { HelpFormatter } from '../help/formatter';
import { LAYOUT } from '../help/layout';
import { shownIn } from '../help/page';
import { relationsOf } from '../help/related';
import { shownText } from '../help/values';
import type { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { COMMANDS, DEFINITION, type Definition } from '../model/definition';
import { homeOf } from '../model/globals';
import { isPositional, variablesOf } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { traitsOf } from '../model/traits';
import { addressOf } from '../parse/completion/protocol';
import type { ArgumentParser } from '../parser/argument-parser';
import { SUPPRESS } from '../support/constants';
import type { Argument, Command, Prose, Subcommand } from './command';
import { definitionOf } from './load-all';
import { helpOf, plainFormatter, textOf, usageOf } from './parser-text';
import { oneLine, printable, proseOf, summaryOf } from './prose';
import { type Seating, seatingOf } from './seats';
import { describeValues, offerOf } from './values';

/** A parser, and the names of the subcommands that lead to it. */
interface Level {
  readonly definition: Definition;
  readonly formatter: HelpFormatter;
  readonly names: readonly string[];
}

function helpProse(formatter: HelpFormatter, action: Action | undefined): Prose {
  return proseOf(helpOf(formatter, action), [...formatter.splitLines('a\nb', 80)].length > 1);
}

function textProse(formatter: HelpFormatter, given: string | undefined): Prose {
  return proseOf(textOf(formatter, given), formatter.fillText('a\nb', 80, '').trim().includes('\n'));
}

function placeholderOf(formatter: HelpFormatter, action: Action): string {
  if (isPositional(action)) return formatter.formatActionInvocation(action);
  return action.nargs === 0 ? '' : formatter.formatArgs(action, formatter.getDefaultMetavarForOptional(action));
}

/** Whether it is worth offering `--flag=false`, which a count or a custom action takes too, but seldom needs. */
function takesTruth({ style }: Definition, action: Action): boolean {
  const { effect, gives } = traitsOf(action);
  return style.flagsTakeValues && effect === 'replaces' && gives !== 'words';
}

class Reader {
  private readonly seen = new Map<ArgumentParser, Command>();
  private readonly seating: Seating;

  constructor(private readonly root: Definition) {
    this.seating = seatingOf(root);
  }

  command(parser: ArgumentParser, names: readonly string[], above?: HelpFormatter): Command {
    const definition = parser[DEFINITION];
    const { actions, groups, defaultGroups, flags, examples = [] } = definition;
    const formatter = plainFormatter(parser, above);
    const { prog } = formatter[LAYOUT];
    const globals = shownIn(definition).actions.slice(actions.length);
    const usage = usageOf(formatter, definition);
    const isUsageGiven = parser.usage != null;
    const level: Level = { definition, formatter, names };
    const command: Command = {
      path: [oneLine(this.root.parser.prog), ...names.map(printable)].join(' '),
      prog,
      // The author's later lines are indented to stand under the first, which came after `usage: `.
      usage: proseOf(isUsageGiven ? usage.replace(/\n {1,7}/g, '\n') : usage, true),
      isUsageGiven,
      description: textProse(formatter, parser.description),
      epilog: textProse(formatter, parser.epilog),
      examples: examples.map(({ argv, help }) => ({
        line: printable(
          exampleLine(
            prog,
            argv.map((word) => shownText(formatter[LAYOUT], word)),
          ),
        ),
        help: textProse(formatter, help),
      })),
      syntax: [parser.prefixChars, parser.fromfilePrefixChars ?? '', parser.allowAbbrev, flags.hasNegativeNumber],
      isIntermixed: definition.intermixed,
      members: [],
      globals: globals.map((shown, index) => this.global(level, definition.globals[index], shown)),
      groups: [],
    };
    this.seen.set(parser, command);

    const described = new Map(actions.map((action) => [action, this.argument(level, action)]));
    for (const argument of described.values()) command.members.push(argument);
    for (const group of groups) {
      command.groups.push({
        title: proseOf(group.title).parts.join(' '),
        isCustom: !defaultGroups.includes(group),
        description: textProse(formatter, group.description),
        members: group.groupActions.flatMap((action) => described.get(action) ?? []),
      });
    }
    return command;
  }

  private argument(level: Level, action: Action): Argument {
    const { definition, formatter, names } = level;
    const { allowHyphenValues, global, delimiter, role, merge } = action[SETTINGS];
    const layout = formatter[LAYOUT];
    const variables = variablesOf(action, definition.envPrefix);
    return {
      ...describeValues(layout, action),
      offer: offerOf(layout, action, addressOf(names, action)),
      flags: action.optionStrings,
      placeholder: printable(placeholderOf(formatter, action)),
      help: helpProse(formatter, action),
      nargs: action.nargs,
      allowsHyphens: allowHyphenValues,
      variables,
      delimiter,
      role,
      merges: merge,
      takesTruth: takesTruth(definition, action),
      mayStartOn: traitsOf(action).gives === 'const' && (variables.length > 0 || action.default === action.const),
      gathers:
        action === definition.afterSeparator
          ? 'afterSeparator'
          : action === definition.leftoversAction
            ? 'leftovers'
            : undefined,
      ...relationsOf(layout, action),
      seats: this.seating(definition, action),
      isGlobal: global && definition.subcommands !== undefined,
      isRequired: action.required,
      isDeprecated: action.deprecated,
      isHidden: action.help === SUPPRESS,
      subcommands: COMMANDS in action ? this.subcommands(level, action as SubParsersAction) : undefined,
    };
  }

  /** `shown` is the inherited `action` as this parser's help shows it. */
  private global(level: Level, action: Action, shown: Action): Argument {
    return { ...this.argument(level, shown), seats: this.seating(homeOf(level.definition, action), action) };
  }

  private subcommands({ definition, formatter, names: above }: Level, action: SubParsersAction): Subcommand[] {
    return subcommandsIn(action).map(({ parser, names, entry, group, isDeprecated, isHidden }) => {
      const command = this.seen.get(parser) ?? this.command(parser, [...above, names[0]], formatter);
      const help = helpProse(formatter, entry);
      if (!command.description.parts[0]) command.description = help;
      return {
        names,
        help: help.parts[0] ? help : proseOf(summaryOf(command.description)),
        group: proseOf(group).parts.join(' '),
        isDefault: names.includes(definition.defaultCommand!),
        isHelp: parser === action[COMMANDS].help?.parser,
        isDeprecated,
        isHidden,
        command,
      };
    });
  }
}

/** Reads a parser and its subcommands. `caller` names the public function in an error. */
export function readParser(parser: ArgumentParser, caller: string): Command {
  return new Reader(definitionOf(parser, caller)).command(parser, []);
}
