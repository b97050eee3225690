// The entry point `effective-argparse/tools`: a program's commands, described for an agent.
import { withProg } from '../help/sections';
import type { Action } from '../model/actions/action';
import { ArgumentError } from '../model/argument-error';
import { COMMANDS } from '../model/command-names';
import { CREATE_FORMATTER, DEFINITION, type Definition } from '../model/definition';
import { isSecret } from '../model/settings';
import { isSteering } from '../model/traits';
import { lookAhead } from '../parse/messages/look-ahead';
import { unrunRecord } from '../parse/messages/unreadable';
import type { ArgumentParser } from '../parser/argument-parser';
import { historyOf, levelsOf } from '../record/record';
import { type Redactor, redactorOf } from '../secrets';
import { SUPPRESS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { quoted } from '../support/text/show';
import { wordsOf } from '../unparse/arrange/piece';
import { lineFromValues } from '../unparse/from-values';
import { levelsFor } from '../unparse/from-values/commands';
import { printLine } from '../unparse/print';
import { printingOf } from '../unparse/print/printing';
import type { Level } from '../unparse/route/level';
import { type Outcome, runAgain } from './child';
import { type InputSchema, inputSchemaOf, plainLine } from './schema';

/** One command, in the form that agent frameworks and MCP servers take. */
interface Tool {
  /** The command's names joined by `_`, or the program's name. It has only letters, digits, `_` and `-`. */
  readonly name: string;
  /** The command's description, or else its help. */
  readonly description: string;
  /** The JSON Schema 2020-12 of `input`. It has no secret, hidden or steering option. */
  readonly inputSchema: InputSchema;
  /** The checked words for an input. Throws an `ArgumentError` that names the key which is wrong. */
  argv(input: unknown): string[];
  /** Starts the program again with those words, and no shell. `line` is the command for a person to repeat. */
  call(input: unknown, options?: { signal?: AbortSignal }): Promise<Outcome & { line: string }>;
}

/** The longest name that every agent's interface takes. */
const MAX_NAME = 64;

function withholds(action: Action): boolean {
  return isSecret(action) || isSteering(action) || action.help === SUPPRESS;
}

function descriptionOf({ parser, parent, commandName }: Definition): string {
  const entry = parent?.subcommands?.[COMMANDS].byName.get(commandName!)?.entry;
  const help = entry?.help && entry.help !== SUPPRESS ? parent!.parser[CREATE_FORMATTER]().expandHelp(entry) : '';
  const own =
    parser.description && parser.description !== SUPPRESS && withProg(String(parser.description), parser.prog);
  return plainLine(own || help || `Run ${parser.prog}.`);
}

/** A command that is not there is the author's mistake. */
function levelsOrThrow(root: Definition, names: readonly string[]): Level[] {
  try {
    return levelsFor(root, names);
  } catch (error) {
    throw error instanceof ArgumentError ? new TypeError(`tools: ${error.message}`) : error;
  }
}

/** The child reads config files that this process may not have read, such as the default one of its command. */
function redactorOfChild(parsers: readonly Definition[], words: string[]): Redactor {
  const [root] = parsers;
  const records = [unrunRecord(root, { words, origins: undefined })];
  if (redactorOf(parsers).hasSecrets) lookAhead(records);
  return redactorOf(parsers, [...historyOf(root.lastRecord).flatMap(levelsOf), ...records]);
}

function toolFor(root: Definition, command: string): Tool {
  const names = command.match(/\S+/g) ?? [];
  const levels = levelsOrThrow(root, names);
  const parsers = levels.map(({ definition }) => definition);
  const redactor = redactorOf(parsers, root.lastRecord);
  return {
    name: (names.join('_') || root.parser.prog).replace(/[^\w-]/g, '_').slice(0, MAX_NAME),
    description: redactor.text(descriptionOf(parsers[names.length])),
    inputSchema: inputSchemaOf(levels, withholds, redactor),
    argv: (input = {}) => wordsOf(lineFromValues(levels, input, withholds).pieces),
    async call(input = {}, options = {}): Promise<Outcome & { line: string }> {
      checkKeys(options, ['signal'], 'call');
      const line = lineFromValues(levels, input, withholds);
      const words = wordsOf(line.pieces);
      const ofChild = redactorOfChild(parsers, words);
      const outcome = await runAgain(words, (text) => ofChild.text(text), options.signal);
      return { line: printLine(line, printingOf({})), ...outcome };
    },
  };
}

/** Describes the named commands to an agent: `['db list']` for a subcommand, and `['']` for the parser itself. */
export function tools(parser: ArgumentParser, commands: readonly string[]): Tool[] {
  const root = parser?.[DEFINITION];
  if (!root || root.parser !== parser || root.parent)
    throw new TypeError("tools: expected the program's ArgumentParser");
  if (!Array.isArray(commands) || !commands.every((command) => typeof command === 'string'))
    throw new TypeError("tools: name the commands in a list, such as ['db list'], or [''] for the parser itself");
  const all = commands.map((command: string) => toolFor(root, command));
  const twice = all.find(({ name }, at) => all.findIndex((other) => other.name === name) < at);
  if (twice) throw new TypeError(`tools: two commands would have the name ${quoted(twice.name)}`);
  return all;
}
