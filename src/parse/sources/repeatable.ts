// A file or variable can say what no command line can, such as a list of words that look like flags. Such a value is
// refused, since the run could not be repeated. Only words and the matcher decide that, and none of the author's code
// runs for it, so a value that the author's code may be able to spell in another way is let through.
import { converterOf } from '../../model/action-converter';
import { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { mostWords, takesRest } from '../../model/nargs';
import { outlineOf } from '../../model/outline';
import { SETTINGS } from '../../model/settings';
import { hasBuiltinUnparse, isCustom, isSteering, traitsOf } from '../../model/traits';
import { getValue } from '../../model/values';
import { levelsOf, type ParseRecord } from '../../record/record';
import type { Step } from '../../record/step';
import { sameValue } from '../../values/deep';
import { lex } from '../lexer';
import { matchWords, takesAsValue } from '../match';

/** Stands for a word that is no obstacle. */
const PLAIN = 'x';

function isFromOutside({ action, source }: Step): boolean {
  return source !== undefined && source.kind !== 'replay' && !isSteering(action);
}

function hasAuthorsInverse(action: Action): boolean {
  const isBuiltIn = hasBuiltinUnparse(action) || action.unparse === Action.prototype.unparse;
  return !isBuiltIn || action[SETTINGS].format !== undefined;
}

/** The steps that a line has to hold. It need not hold a default, or what a later step or a subcommand has replaced. */
function stepsToState({ definition, steps, namespace, subcommand }: ParseRecord): Step[] {
  const { dests } = outlineOf(definition);
  const last = new Map(steps.map((step) => [step.action, step]));
  const isNeeded = (action: Action): boolean =>
    !hasAuthorsInverse(action) &&
    (dests.get(action.dest)?.actions.length ?? 1) === 1 &&
    (action.required ||
      !(
        Object.hasOwn(subcommand?.record.parsed ?? {}, action.dest) ||
        (!isCustom(action) && sameValue(getValue(namespace, action.dest), action.default))
      ));
  const needed = new Set([...last.keys()].filter(isNeeded));
  return steps.filter(
    (step) =>
      step.isGiven &&
      needed.has(step.action) &&
      (traitsOf(step.action).effect !== 'replaces' || last.get(step.action) === step),
  );
}

/** The words at their least awkward. `-x` is also `/srv/-x` if a converter makes it that, and `-1` is also ` -1`. */
function spelling({ action, words, conversions }: Step): readonly string[] {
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
function obstacleIn(step: Step, { definition }: ParseRecord, prefixes: string): string | undefined {
  const { action, optionString, words } = step;
  const namesFile = (word: string): boolean => word !== '' && prefixes.includes(word[0]);
  if (words.some((word) => /[\ud800-\udfff]/u.test(word)) && converterOf(action).name !== 'url')
    return 'a command line cannot hold an unpaired surrogate';
  if (optionString === undefined) {
    const reason = 'a positional that starts with the @file prefix would be read as a file';
    return spelling(step).some(namesFile) ? reason : undefined;
  }
  const fits = (word: string, index: number): boolean =>
    word !== '--' && !namesFile(word) && takesAsValue(action, index, lex(definition, word));
  if (canAttach(step) || spelling(step).every(fits)) return undefined;
  return 'one of its several values would be read as an option or an @file';
}

/** The words of each positional. `first` may have to spell out its default, so that `second` gets its own word. */
function positionalWords({ definition, steps }: ParseRecord, command: readonly string[]): (readonly string[])[] {
  const { positionals, subcommands } = definition;
  const given = positionals.map((action) => {
    const step = steps.findLast((one) => one.action === action && one.isGiven);
    if (action === subcommands || step === undefined) return action === subcommands ? command : [];
    return hasAuthorsInverse(action) ? step.words.map(() => PLAIN) : spelling(step);
  });
  const last = given.findLastIndex((words) => words.length > 0);
  return given.map((words, index) =>
    words.length > 0 || index > last ? words : [positionals[index].default ?? []].flat().map(() => PLAIN),
  );
}

/** A line in which each positional gets its words, and no open-ended option takes them; undefined if there is none. */
function lineOf(record: ParseRecord, steps: readonly Step[], command: readonly string[]): string[] | undefined {
  const { definition, intermixed } = record;
  const wanted = positionalWords(record, command);
  const open = steps.filter(isOpenEnded);
  const isGreedy = ({ action }: Step): boolean => takesRest(action.nargs);
  const wordsOf = (some: Step[]): string[] =>
    some.flatMap((step) => [step.optionString!, ...step.words.map(() => PLAIN)]);
  // Any other option that the line has, also for a default, ends a list. To the matcher an unknown flag does the same.
  const hasOther =
    record.steps.some((step) => step.optionString !== undefined && !isSteering(step.action) && !isOpenEnded(step)) ||
    definition.allActions.some(
      (one) =>
        one.optionStrings.length > 0 &&
        one.default != null &&
        traitsOf(one).gives !== 'const' &&
        traitsOf(one).steersTo !== 'exit',
    );
  const other = hasOther ? [`${definition.parser.prefixChars[0].repeat(2)}\0`] : [];
  const options = [...wordsOf(open.filter((step) => !isGreedy(step))), ...other, ...wordsOf(open.filter(isGreedy))];

  const readsAsMeant = (words: readonly string[]): boolean => {
    const match = matchWords(definition, words, intermixed, [] as Step[]);
    const countOf = (action: Action): number => match.steps.find((step) => step.action === action)?.words.length ?? 0;
    return (
      match.steps.filter(({ optionString }) => optionString !== undefined).length === open.length &&
      open.filter(isGreedy).every(({ action, words }) => countOf(action) === words.length) &&
      definition.positionals.every((action, index) => countOf(action) === wanted[index].length)
    );
  };
  for (let cut = 0; cut <= wanted.length; cut++) {
    for (const between of [[], other]) {
      const leading = wanted.slice(0, cut).flatMap((words) => (words.length > 0 ? [...between, ...words] : []));
      for (const separator of [[], ['--']]) {
        const words = [...leading, ...options, ...separator, ...wanted.slice(cut).flat()];
        if (readsAsMeant(words)) return words;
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
  let line: readonly string[] = [];
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const record = levels[depth];
    const outside = stated[depth].filter(isFromOutside);
    suspect = outside.findLast((step) => step.optionString === undefined) ?? outside.findLast(isOpenEnded) ?? suspect;
    const found = lineOf(record, stated[depth], record.subcommand ? [record.subcommand.name, ...line] : []);
    if (!found && suspect) refuse(suspect, 'no order of the words gives each argument its own');
    line = found ?? [];
  }
}
