// Looks ahead for a replay flag, since the file decides what else runs. A line without one loads nothing more.
import { HelpAction, VersionAction } from '../../model/actions/control';
import { COMMANDS, DEFINITION, type Definition } from '../../model/definition';
import { traitsOf } from '../../model/traits';
import { ImpliedCommand, type Matched } from '../../record/step';
import { lex } from '../lexer';
import { matchLine } from '../line';

export { notePass } from './passes';

/** Without the saved words a line may not match, as when it has a subcommand's options but not its name. */
function pathsByShape(definition: Definition, words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  return words.slice(0, end).flatMap((word, position) => {
    const option = lex(definition, word);
    return option?.action && traitsOf(option.action).steersTo === 'replay'
      ? (option.attached ?? words[position + 1] ?? [])
      : [];
  });
}

/** Undefined if the line asks for help or the version, which need no file. */
function pathsIn(definition: Definition, { words, match: { steps, mismatch } }: Matched): string[] | undefined {
  if (steps.some(({ action }) => action instanceof HelpAction || action instanceof VersionAction)) return undefined;
  const { subcommands } = definition;
  const command = steps.find(({ action }) => action === subcommands);
  const parser = command && subcommands!.choices[command.words[0]];
  if (parser && parser === subcommands![COMMANDS].help?.parser) return undefined;
  const below = parser ? pathsIn(parser[DEFINITION], matchLine(parser[DEFINITION], command.words.slice(1))) : [];
  const isUnsure = mismatch !== undefined || command instanceof ImpliedCommand || (command && !parser);
  const own = isUnsure
    ? pathsByShape(definition, words)
    : steps.flatMap(({ action, words: values }) => (traitsOf(action).steersTo === 'replay' ? values : []));
  return below && [...own, ...below];
}

/** The last file that the line names, at any level. */
export function fileToReplay(definition: Definition, line: Matched): string | undefined {
  return pathsIn(definition, line)?.at(-1);
}
