// `defaultCommand`: if a line names no command, the default one gets it from the first word that is not the parser's.
import { exitsAtOnce } from '../model/actions/control';
import { type Definition, DEFINITION } from '../model/definition';
import { isPositional } from '../model/naming';
import { ImpliedCommand, type Matched, type Step } from '../record/step';
import { lazy } from '../support/lazy';
import { lex } from './lexer';
import { matchWords, stepAfterSeparator } from './match';

const loading = lazy((): typeof import('../model/loading') => require('../model/loading'));

/** The default command, its own default command, and so on. */
function defaultsBelow({ defaultCommand, subcommands }: Definition, mayLoad: boolean): Definition[] {
  const below = defaultCommand === undefined ? undefined : subcommands!.choices[defaultCommand][DEFINITION];
  if (below?.loader && mayLoad) loading().loadNow(below);
  return below ? [below, ...defaultsBelow(below, mayLoad)] : [];
}

/** Where the default command's words start, or undefined if the line is not for it. */
function startOfCommand(definition: Definition, { words, match }: Matched): number | undefined {
  const command = match.steps.find(({ action }) => action === definition.subcommands);
  const isNamed = command !== undefined && command.words[0] in definition.subcommands!.choices;

  const mayRun = (!isNamed || match.leftovers.length > 0) && !match.steps.some(({ action }) => exitsAtOnce(action));
  const defaults = defaultsBelow(definition, mayRun);
  // The parser may have read a flag of the default command as the abbreviation of one of its own.
  const isTheirFlag = (position: number): boolean => {
    const [name] = words[position].split('=', 1);
    return !definition.flags.byName.has(name) && defaults.some(({ flags }) => flags.byName.has(name));
  };
  const read = match.steps.filter(({ optionString }) => optionString !== undefined);
  const starts = [
    ...[...read, ...(match.mismatch ? [match.mismatch] : [])].filter(({ position }) => isTheirFlag(position)),
    ...match.leftovers.filter(
      ({ word }) =>
        (!command && !match.mismatch) || defaults.some((one) => one.leftoversAction ?? lex(one, word)?.action),
    ),
  ].map(({ position }) => position);

  const takesWords = defaults.some(({ actions }) => actions.some(isPositional));
  // A `--` goes with the command's words, unless one of the parser's own comes after it.
  if (command && !isNamed && takesWords) {
    starts.push(command.position === match.separator + 1 ? match.separator : command.position);
  }
  if (!command && !match.mismatch) starts.push(definition.afterSeparator ? match.separator : words.length);
  return starts.length > 0 ? starts.reduce((first, start) => Math.min(first, start)) : undefined;
}

/** The line with the default command's name in its place, or as it is if that command is not to run. */
export function withDefaultCommand(definition: Definition, line: Matched): Matched {
  const start = startOfCommand(definition, line);
  if (start === undefined) return line;
  const { defaultCommand, subcommands, positionals, afterSeparator } = definition;
  // Matched apart, or an option that takes a list would take the name too.
  const head = matchWords(definition, line.words.slice(0, start), false, [] as Step[]);
  const steps = head.steps.filter(({ action }) => action !== afterSeparator);
  const served = steps.filter(({ optionString }) => optionString === undefined).length;
  if (head.mismatch || served > positionals.indexOf(subcommands!)) return line;
  const words = line.words.toSpliced(start, 0, defaultCommand!);
  const separator = words.includes('--') ? words.indexOf('--') : words.length;
  const commandWords = words.slice(start, afterSeparator && separator);
  steps.push(new ImpliedCommand(subcommands!, undefined, commandWords, start, false));
  if (afterSeparator) steps.push(stepAfterSeparator(afterSeparator, words, separator));
  const match = { steps, leftovers: head.leftovers, separator, mismatch: undefined };
  return { words, origins: line.origins?.toSpliced(start, 0, undefined), match };
}
