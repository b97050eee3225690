// Advice on the likely cause of a mistake. It follows the message, on a line of its own.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { DEFINITION, type Definition, WARN } from '../../model/definition';
import type { Flag } from '../../model/flag-table';
import { isLongFlag, mainFlagOf, withoutPrefix } from '../../model/naming';
import { fewestWords, mostWords } from '../../model/nargs';
import { levelsOf, type ParseRecord } from '../../record/record';
import { ImpliedCommand, type Step } from '../../record/step';
import { redactorOf } from '../../secrets';
import { PARSER, REMAINDER, SUPPRESS } from '../../support/constants';
import { LONG_DASH, quoted } from '../../support/text/show';
import { lex } from '../lexer';
import { positionsOf } from '../match';
import { currentSession } from '../session';
import { closest } from '../../support/similarity';

type Hint = (record: ParseRecord, position: number) => string | undefined;

/** Looking for a close flag is slow, and the first few unknown ones tell the story. */
const MAX_UNKNOWN_OPTIONS = 10;
const MINUS_INFINITY = /^-inf(?:inity)?$/i;
const AS_NUMBER = "'-inf' looks like an option: write -1e999, which is the same number";

/** Python has no such advice to match, and the line looks right to its writer, so this one is always given. */
const severalWordsOnLine: Hint = ({ definition, words, origins }, position) => {
  const file = origins?.[position];
  if (file === undefined) return undefined;
  if (/^\s*#/.test(words[position])) return `${quoted(file)} cannot hold comments: each line is one word`;
  const [, first] = /^\s*([^\s=]+)(?:=\S*)?\s+\S/.exec(words[position]) ?? [];
  if (!definition.flags.byName.has(first) && !definition.subcommands?.choices[first]) return undefined;
  return `each line of ${quoted(file)} is one word: put ${quoted(first)} and what follows it on separate lines`;
};

/** Editors do not show it, so this one is always given too. */
const spaceAroundValue: Hint = ({ words, origins }, position) => {
  const file = origins?.[position];
  if (file === undefined || words[position] === words[position].trim()) return undefined;
  return `space at the start or end of a line of ${quoted(file)} is part of the value`;
};

/** `pnpm run tool -- --flag` passes the `--` on, where npm drops it. */
const flagAfterSeparator: Hint = ({ definition, words, match }, position) => {
  const option = position > match.separator && definition.suggests ? lex(definition, words[position]) : undefined;
  if (option?.action === undefined || option.action.help === SUPPRESS) return undefined;
  return `${quoted(option.optionString)} is not read as an option after '--': leave out the '--'`;
};

const minusInfinity: Hint = ({ definition, words, match }, position) => {
  if (!MINUS_INFINITY.test(words[position])) return undefined;
  const before = match.steps.find(
    (step) => step.optionString && !step.isAttached && step.position + step.words.length === position - 1,
  );
  if (before && before.words.length < mostWords(before.action.nargs))
    return hyphenValueHint(before.action, words[position]);
  return definition.positionals.some(({ nargs }) => nargs !== PARSER)
    ? `${quoted(words[position])} looks like an option: put '--' before the positional arguments`
    : undefined;
};

/** A parser, its default command, that one's default command, and so on. */
function withDefaultCommands(definition: Definition): Definition[] {
  const below = definition.subcommands?.choices[definition.defaultCommand!]?.[DEFINITION];
  return [definition, ...(below ? withDefaultCommands(below) : [])];
}

/** The visible flags that a line may have, by name. Prefixes are left out, or they would make all flags look alike. */
function flagsByName(definition: Definition): Map<string, Flag> {
  const flags = withDefaultCommands(definition).flatMap((one) => [...one.flags.byName.values()]);
  const shown = flags.filter(({ action }) => action.help !== SUPPRESS);
  return new Map(shown.map((flag) => [withoutPrefix(flag.optionString, definition.parser.prefixChars), flag]));
}

/** `—dry-run`, copied from a web page or a chat. Python has no secrets, so for their flags it is always given. */
const longDash: Hint = ({ definition, words, match }, position) => {
  const [typed] = words[position].split(/[=\s]/, 1);
  if (position > match.separator || !LONG_DASH.test(typed)) return undefined;
  const flag = flagsByName(definition).get(typed.replace(LONG_DASH, ''));
  if (!flag || !(definition.suggests || redactorOf([definition]).covers(flag.action))) return undefined;
  return `${quoted(typed)} starts with a dash that is not a hyphen, so it is no option: write ${quoted(flag.optionString)}`;
};

/** `--watch false`, in a style that reads `--watch=false`. */
const valueAfterFlag: Hint = ({ definition, words, match }, position) => {
  if (!definition.style.flagsTakeValues || !/^(?:true|false)$/.test(words[position])) return undefined;
  if (match.leftovers[0]?.position !== position) return undefined;
  const flag = definition.flags.byName.get(words[position - 1]);
  return flag?.action.nargs === 0
    ? `to give the flag a value, write ${flag.optionString}=${words[position]}`
    : undefined;
};

/** The command on a parser's line that has a flag. In `--out x build`, it is not the word that was taken for the command. */
function commandWithFlag({ definition: { subcommands }, match }: ParseRecord, flag: string): string | undefined {
  const step = match.steps.find(({ action }) => action === subcommands);
  if (!step || !subcommands) return undefined;
  const isNamed = !(step instanceof ImpliedCommand) && step.words[0] in subcommands.choices;
  return step.words.slice(0, isNamed ? 1 : undefined).find((word) => {
    const action = subcommands.choices[word]?.[DEFINITION].flags.byName.get(flag)?.action;
    return action && action.help !== SUPPRESS;
  });
}

/** A flag of a parser above, or of the subcommand. `records` are those of the whole parse. */
function misplacedOptionHint(
  definition: Definition,
  name: string,
  records: readonly ParseRecord[],
): string | undefined {
  for (let below = definition; below.parent; below = below.parent) {
    const { parent, commandName } = below;
    const action = parent.flags.byName.get(name)?.action;
    if (!action || action.help === SUPPRESS) continue;
    const steps = records.find((record) => record.definition === parent)?.match.steps;
    if (steps?.some((step) => step instanceof ImpliedCommand))
      return `${quoted(name)} goes before the arguments of the default command ${quoted(commandName!)}`;
    return `${quoted(name)} goes before the subcommand${below === definition ? '' : ` ${quoted(commandName!)}`}`;
  }
  const command = firstOf(records, (record) => commandWithFlag(record, name));
  return command && `${quoted(name)} goes after the subcommand ${quoted(command)}`;
}

/** `--no-cache` is close to `--cache`, but means the opposite. */
function spelledOff({ style }: Definition, { action, optionString }: Flag): string | undefined {
  return style.flagsTakeValues && typeof action.const === 'boolean' && action.nargs === 0
    ? `${optionString}=false`
    : undefined;
}

function unknownOptionHint(definition: Definition, word: string, records: readonly ParseRecord[]): string | undefined {
  const [name] = word.split('=', 1);
  const flags = flagsByName(definition);
  const typed = withoutPrefix(name, definition.parser.prefixChars);
  // `--prot` is as close to `--root` as to `--port`, but swapping two letters is the likelier slip.
  const swapped = [...flags.keys()].filter(
    (one) => one.length === typed.length && [...one].sort().join() === [...typed].sort().join(),
  );
  const near = flags.get(closest(typed, swapped) ?? closest(typed, flags.keys())!);
  const opposite = flags.get(typed.startsWith('no-') ? typed.slice(3) : `no-${typed}`);
  const nearName = withoutPrefix(near?.optionString ?? '', definition.parser.prefixChars);
  const negates = (one: string, other: string): boolean => one.startsWith('no-') && !other.startsWith('no');
  const isOpposed = negates(typed, nearName) || negates(nearName, typed);
  const meant =
    opposite && word === name ? spelledOff(definition, opposite) : isOpposed ? undefined : near?.optionString;
  const isOther = meant !== undefined && meant !== name;
  return misplacedOptionHint(definition, name, records) ?? (isOther ? `maybe you meant ${quoted(meant)}?` : undefined);
}

function firstOf<Item>(items: readonly Item[], hintFor: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const hint = hintFor(item);
    if (hint !== undefined) return hint;
  }
  return undefined;
}

/** Advice on words that were meant as options, but were taken for values or left over. */
function mistakenWordHint(record: ParseRecord, positions: readonly number[]): string | undefined {
  const hints = [severalWordsOnLine, flagAfterSeparator, longDash, valueAfterFlag];
  return firstOf(positions, (position) => firstOf(hints, (hint) => hint(record, position)));
}

/** Where a positional's own words stood. What it only passes on is not this parser's to judge. */
function ownPositions({ definition, match }: ParseRecord, step: Step): readonly number[] {
  const { nargs } = step.action;
  if (step.position < 0 || nargs === REMAINDER || step.action === definition.afterSeparator) return [];
  return positionsOf(step, match.separator).slice(0, nargs === PARSER ? 1 : undefined);
}

/** Where the words of a step's values stood. */
function valuePositions(record: ParseRecord, step: Step): readonly number[] {
  if (!step.optionString || step.position < 0) return ownPositions(record, step);
  return step.isAttached ? [step.position] : step.words.map((_, at) => step.position + 1 + at);
}

/** Advice on a line that has words left over or lacks something, from the first parser that has any. */
export function lineHint(outermost: ParseRecord | undefined): string | undefined {
  const levels = levelsOf(outermost);
  return firstOf(levels, (record) => {
    const { definition, match } = record;
    const taken = match.steps.flatMap((step) => (step.optionString ? [] : ownPositions(record, step)));
    // Python has no default command, and the usage does not show that command's options.
    const suggests =
      definition.suggests || (definition.defaultCommand ?? definition.parent?.defaultCommand) !== undefined;
    const unknown = suggests ? match.leftovers.filter(({ isOption }) => isOption) : [];
    const records = currentSession()?.records ?? levels;
    return (
      mistakenWordHint(record, [...taken, ...match.leftovers.map(({ position }) => position)]) ??
      firstOf(
        unknown.slice(0, MAX_UNKNOWN_OPTIONS),
        ({ word, position }) => minusInfinity(record, position) ?? unknownOptionHint(definition, word, records),
      )
    );
  });
}

/** Advice on the words of a step whose value is refused. */
export function valueHint(running: ParseRecord, step: Step): string | undefined {
  // A global option, or a list that merges, may run in another parser than the one in whose words it stood.
  const record = currentSession()?.records.find(({ match }) => match.steps.includes(step)) ?? running;
  const values = valuePositions(record, step);
  if (step.position < 0 || [step.position, ...values].some((at) => at >= record.words.length)) return undefined;
  return (
    mistakenWordHint(record, step.optionString ? [step.position] : values) ??
    firstOf(values, (position) => longDash(record, position) ?? spaceAroundValue(record, position))
  );
}

/** Warns of a word that was meant as an option, but that an argument has taken without complaint. */
export function warnOfMistakenWords(record: ParseRecord): void {
  const { definition, match, words } = record;
  // The error for the leftovers will have the same advice.
  if (match.leftovers.length > 0) return;
  const redactor = redactorOf([definition], [record]);
  const warning = firstOf(match.steps, (step) =>
    firstOf(redactor.covers(step.action) ? [] : valuePositions(record, step), (position) => {
      const advice = severalWordsOnLine(record, position);
      const hasStray = advice !== undefined && redactor.word(step.action, words[position]) !== words[position];
      return hasStray ? advice : longDash(record, position);
    }),
  );
  if (warning !== undefined) definition.parser[WARN](warning);
}

/** What to write for `--watch=false`, where a flag takes no value. The opposite flag is named also without hints. */
export function flagValueHint(definition: Definition, word: string): string | undefined {
  const { action, optionString, attached = '', hasEquals } = lex(definition, word)!;
  const isOff = /^(?:false|no|off|0)$/i.test(attached);
  if (!action || !hasEquals || !(isOff || /^(?:true|yes|on|1)$/i.test(attached))) return undefined;
  const flags = [...flagsByName(definition).values()].filter((one) => one.action.dest === action.dest);
  const flag = isLongFlag(optionString, definition.parser.prefixChars) ? optionString : mainFlagOf(action)!;
  const negated = flag.replace(/^(\W+)(no-)?/, (_, prefix: string, no?: string) => (no ? prefix : `${prefix}no-`));
  const opposite =
    flags.find((one) => one.optionString === negated) ??
    flags.find((one) => typeof action.const === 'boolean' && one.action.const === !action.const);
  if (!definition.suggests && !(isOff && opposite)) return undefined;
  const cure = !isOff ? 'write it alone' : opposite ? `write ${quoted(opposite.optionString)}` : 'leave it out';
  return `${quoted(optionString)} takes no value: ${cure}`;
}

/** How to give an option a value that looks like an option. Only a single value can be attached to the flag. */
export function hyphenValueHint(action: Action, word: string, shown = word): string | undefined {
  const isList = mostWords(action.nargs) > 1;
  if (isList && shown === word && MINUS_INFINITY.test(word) && converterOf(action).name === 'float') return AS_NUMBER;
  if (fewestWords(action.nargs) > 1) return undefined;
  return `to give a value that starts with ${quoted(word[0])}, write ${mainFlagOf(action)}=${shown}`;
}
