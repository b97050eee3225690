// Advice on the likely cause of a mistake. It follows the message, on a line of its own.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { mainFlagOf, withoutPrefix } from '../../model/naming';
import { fewestWords, mostWords } from '../../model/nargs';
import { levelsOf, type ParseRecord } from '../../record/record';
import type { Step } from '../../record/step';
import { PARSER, REMAINDER, SUPPRESS } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { lex } from '../lexer';
import { positionsOf } from '../match';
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

/** The visible flag that a word is closest to. Prefixes are left out, or they would make all flags look alike. */
function closestFlag({ flags, parser }: Definition, word: string): string | undefined {
  const visible = [...flags.byName.values()].filter(({ action }) => action.help !== SUPPRESS);
  const byName = new Map(
    visible.map(({ optionString }) => [withoutPrefix(optionString, parser.prefixChars), optionString]),
  );
  return byName.get(closest(withoutPrefix(word, parser.prefixChars), byName.keys())!);
}

function unknownOptionHint(definition: Definition, word: string): string | undefined {
  const [name] = word.split('=', 1);
  const above = definition.parent?.flags.byName.get(name)?.action;
  if (above && above.help !== SUPPRESS) return `${quoted(name)} goes before the subcommand`;
  const flag = closestFlag(definition, name);
  return flag && `maybe you meant ${quoted(flag)}?`;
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
  return firstOf(positions, (position) => severalWordsOnLine(record, position) ?? flagAfterSeparator(record, position));
}

/** Where a positional's own words stood. What it only passes on is not this parser's to judge. */
function ownPositions({ match }: ParseRecord, step: Step): readonly number[] {
  const { nargs } = step.action;
  return nargs === REMAINDER ? [] : positionsOf(step, match.separator).slice(0, nargs === PARSER ? 1 : undefined);
}

/** Advice on a line that has words left over or lacks something, from the first parser that has any. */
export function lineHint(outermost: ParseRecord | undefined): string | undefined {
  return firstOf(levelsOf(outermost), (record) => {
    const { leftovers, steps } = record.match;
    const taken = steps.flatMap((step) => (step.optionString ? [] : ownPositions(record, step)));
    const unknown = record.definition.suggests ? leftovers.filter(({ isOption }) => isOption) : [];
    return (
      mistakenWordHint(record, [...taken, ...leftovers.map(({ position }) => position)]) ??
      firstOf(
        unknown.slice(0, MAX_UNKNOWN_OPTIONS),
        ({ word, position }) => minusInfinity(record, position) ?? unknownOptionHint(record.definition, word),
      )
    );
  });
}

/** Advice on the words of a step whose value is refused. */
export function valueHint(record: ParseRecord, step: Step): string | undefined {
  if (step.position < 0) return undefined;
  const positions = step.optionString ? [step.position] : ownPositions(record, step);
  const values = step.optionString && !step.isAttached ? step.words.map((_, at) => step.position + 1 + at) : positions;
  return mistakenWordHint(record, positions) ?? firstOf(values, (position) => spaceAroundValue(record, position));
}

/** How to give an option a value that looks like an option. Only a single value can be attached to the flag. */
export function hyphenValueHint(action: Action, word: string, shown = word): string | undefined {
  const isList = mostWords(action.nargs) > 1;
  if (isList && shown === word && MINUS_INFINITY.test(word) && converterOf(action).name === 'float') return AS_NUMBER;
  if (fewestWords(action.nargs) > 1) return undefined;
  return `to give a value that starts with ${quoted(word[0])}, write ${mainFlagOf(action)}=${shown}`;
}
