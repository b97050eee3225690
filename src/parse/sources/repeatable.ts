// A file or variable can say what no command line can, such as a list of words that look like flags. Such a value is
// refused, since the run could not be repeated. Only words and the matcher decide that, and none of the author's code
// runs for it, so a value that the author's code may be able to spell in another way is let through.
import { converterOf } from '../../model/action-converter';
import { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { isPositional } from '../../model/naming';
import { fewestWords, mostWords, takesRest } from '../../model/nargs';
import { outlineOf } from '../../model/outline';
import { SETTINGS } from '../../model/settings';
import { accumulates, hasBuiltinUnparse, isCustom, isSteering, traitsOf } from '../../model/traits';
import { getValue } from '../../model/values';
import { levelsOf, type ParseRecord } from '../../record/record';
import { Step } from '../../record/step';
import { AFTER_SEPARATOR, SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { lex } from '../lexer';
import { matchWords, takesAsValue } from '../match';

type Words = readonly string[];

/** If so many lines have been tried and there are more, one of those may do. */
const MAX_LINES = 2000;
/** Stands for a word that is no obstacle. */
const PLAIN = 'x';

function isFromOutside({ action, source }: Step): boolean {
  return source !== undefined && source.kind !== 'replay' && !isSteering(action);
}

/** False if the value may have other words: through the author's `format` or `unparse`, or since another has a share in it. */
function hasOneSpelling({ definition, preset, writers }: ParseRecord, action: Action): boolean {
  const { dest } = action;
  const isBuiltIn = hasBuiltinUnparse(action) || action.unparse === Action.prototype.unparse;
  const isShared =
    outlineOf(definition)
      .dests.get(dest)
      ?.actions.some((other) => other !== action) ||
    (writers?.get(dest)?.action ?? action) !== action ||
    (isPositional(action) && (preset?.has(dest) || definition.startsFromParent));
  return isBuiltIn && !action[SETTINGS].format && !isShared;
}

function isReplacedBelow({ subcommand }: ParseRecord, { dest }: Action): boolean {
  return Object.hasOwn(subcommand?.record.parsed ?? {}, dest);
}

/** The steps that a line has to hold. It need not hold a default, or what a later step or a subcommand has replaced. */
function stepsToState(record: ParseRecord): Step[] {
  const { steps, namespace } = record;
  const last = new Map(steps.map((step) => [step.action, step]));
  const isNeeded = (action: Action): boolean =>
    hasOneSpelling(record, action) &&
    (action.required ||
      !(
        isReplacedBelow(record, action) ||
        (!isCustom(action) && sameValue(getValue(namespace, action.dest), action.default))
      ));
  const needed = new Set([...last.keys()].filter(isNeeded));
  return steps.flatMap((step) => {
    const { action } = step;
    if (!step.isGiven || !needed.has(action)) return [];
    if (traitsOf(action).effect !== 'replaces') return step;
    if (last.get(action) !== step) return [];
    // A stored list that merges has the words of all its sources in one occurrence.
    const parts = action[SETTINGS].merge
      ? [...new Map(steps.filter((one) => one.action === action).map((one) => [one.source, one])).values()]
      : [];
    if (parts.length < 2) return step;
    const whole = new Step(
      action,
      step.optionString,
      parts.flatMap(({ words }) => words),
      -1,
      false,
    );
    return Object.assign(whole, {
      source: parts[0].source,
      conversions: parts.flatMap((one) => one.conversions ?? []),
    });
  });
}

/** The words at their least awkward. `-x` is also `/srv/-x` if a converter makes it that, and `-1` is also ` -1`. */
function spelling({ action, words, conversions }: Step): Words {
  const { origin, name } = converterOf(action);
  if (origin === 'builtin' && name === 'str') return words;
  return words.map((word, index) => {
    const value = origin === 'custom' ? conversions?.[index]?.value : undefined;
    return typeof value === 'string' && !/^\w/.test(word) ? value : PLAIN;
  });
}

/** Whether each word can have an occurrence of its own, or all can share a word. Then `--flag=word` takes anything. */
function canAttach({ action, words }: Step): boolean {
  const isDivisible = traitsOf(action).isFlat || action[SETTINGS].delimiter !== undefined;
  return words.length === 1 || (words.length > 1 && isDivisible && typeof action.nargs !== 'number');
}

/** Whether an option would also take a plain word that came next. */
function isOpenEnded(step: Step): boolean {
  return step.optionString !== undefined && step.words.length < mostWords(step.action.nargs) && !canAttach(step);
}

/** Why a step's words can stand on no line, whatever else does. `prefixes` are those of `@files`. */
export function obstacleIn(step: Step, { definition }: ParseRecord, prefixes: string): string | undefined {
  const { action, optionString, words } = step;
  const namesFile = (word: string): boolean => word !== '' && prefixes.includes(word[0]);
  if (words.some((word) => /[\ud800-\udfff]/u.test(word)) && converterOf(action).name !== 'url')
    return 'a command line cannot hold an unpaired surrogate';
  if (optionString === undefined) {
    const reason = 'a positional that starts with the @file prefix would be read as a file';
    const isKnown = (word: string): boolean => lex(definition, word)?.action !== undefined;
    if (traitsOf(action).takesLeftovers && words.some(isKnown)) return 'one of its words is an option of the parser';
    return action.nargs !== AFTER_SEPARATOR && spelling(step).some(namesFile) ? reason : undefined;
  }
  const fits = (word: string, index: number): boolean =>
    word !== '--' && !namesFile(word) && takesAsValue(action, index, lex(definition, word));
  if (canAttach(step) || spelling(step).every(fits)) return undefined;
  return 'one of its several values would be read as an option or an @file';
}

/** The words that each positional may have. `first` may spell out its default, so that `second` gets its own word. */
function positionalChoices(record: ParseRecord, stated: readonly Step[], command: Words): Words[][] {
  const { positionals, subcommands } = record.definition;
  return positionals.map((action) => {
    if (action === subcommands) return [command];
    const step = record.steps.findLast((one) => one.action === action && one.isGiven);
    // A written config leaves a secret out, which is then typed beside it.
    if (!step && fewestWords(action.nargs) > 0) return [[], Array<string>(fewestWords(action.nargs)).fill(PLAIN)];
    const own = step ? [...new Set([spelling(step), step.words])] : [];
    if (stated.some((one) => one.action === action)) return own;
    const initial = [action.default === SUPPRESS ? [] : (action.default ?? [])]
      .flat()
      .slice(0, mostWords(action.nargs));
    const spelt = [...own, ...(initial.length > 0 ? [initial.map(() => PLAIN)] : [])];
    if (!hasOneSpelling(record, action)) return [[], ...spelt, [PLAIN]];
    // A line states what a source has given, even if that is the default.
    return step && isFromOutside(step) && !isReplacedBelow(record, action) ? spelt : [[], ...spelt];
  });
}

function* combinations([first, ...others]: readonly Words[][]): Generator<Words[]> {
  if (first === undefined) return yield [];
  for (const words of first) for (const rest of combinations(others)) yield [words, ...rest];
}

/** Whether the line can have an option that takes no further word, also one for a default. That ends any list. */
function hasClosedOption({ definition, steps, preset, writers }: ParseRecord): boolean {
  const statesDefault = (action: Action): boolean =>
    !isPositional(action) &&
    !definition.exclusiveGroupOf.has(action) &&
    !steps.some((step) => step.action === action && !isSteering(action)) &&
    action.default != null &&
    action.default !== SUPPRESS &&
    traitsOf(action).gives !== 'const' &&
    (!accumulates(action) || definition.style.givenReplacesDefault);
  const isClosed = (step: Step): boolean =>
    step.optionString !== undefined && !isSteering(step.action) && !isOpenEnded(step);
  return Boolean(preset?.size || writers?.size) || steps.some(isClosed) || definition.allActions.some(statesDefault);
}

/** A line in which each positional gets its words, and no open-ended option takes them; undefined if there is none. */
function lineOf(record: ParseRecord, stated: readonly Step[], command: Words): Words | undefined {
  const { definition, intermixed } = record;
  // To the matcher an unknown flag does what that option would.
  const closed = hasClosedOption(record) ? [`${definition.parser.prefixChars[0].repeat(2)}\0`] : [];
  const [greedy, lists] = [true, false].map((isRest) =>
    stated.filter((step) => isOpenEnded(step) && takesRest(step.action.nargs) === isRest),
  );
  const open = closed.length > 0 ? greedy : [...lists, ...greedy];
  const options = [...closed, ...open.flatMap((step) => [step.optionString!, ...step.words.map(() => PLAIN)])];

  const readsAsMeant = (words: Words, wanted: readonly Words[]): boolean => {
    const { steps } = matchWords(definition, words, intermixed, [] as Step[]);
    const wordsOf = (action: Action): Words => steps.find((step) => step.action === action)?.words ?? [];
    return (
      steps.filter(({ optionString }) => optionString !== undefined).length === open.length &&
      greedy.every((step) => wordsOf(step.action).length === step.words.length) &&
      definition.positionals.every((action, index) => sameValue(wordsOf(action), wanted[index]))
    );
  };
  let tried = 0;
  for (const wanted of combinations(positionalChoices(record, stated, command))) {
    for (let cut = 0; cut <= wanted.length; cut++) {
      const [leading, trailing] = [wanted.slice(0, cut), wanted.slice(cut)];
      for (const between of new Set([[], closed])) {
        const head = [...leading.flatMap((words) => (words.length > 0 ? [...between, ...words] : [])), ...options];
        // A `--` may stand before any of the remaining positionals, or nowhere.
        for (let at = trailing.length; at >= 0; at--) {
          const words = [...head, ...trailing.toSpliced(at, 0, at < trailing.length ? ['--'] : []).flat()];
          if (++tried > MAX_LINES || readsAsMeant(words, wanted)) return [...closed, ...words];
        }
      }
    }
  }
  return undefined;
}

function refuse({ action, source }: Step, reason: string): never {
  throw new ArgumentError(action, `no command line could give this value: ${reason} (from ${source!.label})`);
}

/** `outermost` is the record of a parse whose values are complete. */
export function checkRepeatable(outermost: ParseRecord): void {
  const levels = levelsOf(outermost);
  const isDoubtful = (step: Step): boolean =>
    isFromOutside(step) &&
    (step.optionString === undefined || isOpenEnded(step) || step.words.some((word) => !/^\w[ -~]*$/.test(word)));
  if (!levels.some(({ steps }) => steps.some(isDoubtful))) return;

  const stated = levels.map(stepsToState);
  let prefixes = '';
  levels.forEach((record, depth) => {
    prefixes += record.definition.parser.fromfilePrefixChars ?? '';
    for (const step of stated[depth].filter(isFromOutside)) {
      const obstacle = obstacleIn(step, record, prefixes);
      if (obstacle) refuse(step, obstacle);
    }
  });

  let suspect: Step | undefined;
  let line: Words = [];
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const record = levels[depth];
    const outside = stated[depth].filter(isFromOutside);
    suspect =
      record.steps.findLast((step) => isFromOutside(step) && step.optionString === undefined) ??
      outside.findLast(isOpenEnded) ??
      suspect;
    const found = lineOf(record, stated[depth], record.subcommand ? [record.subcommand.name, ...line] : []);
    if (!found && suspect) refuse(suspect, 'no order of the words gives each argument its own');
    line = found ?? [];
  }
}
