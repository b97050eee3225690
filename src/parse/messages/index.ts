// The wording of users' mistakes, and the hints that follow them.
import { converterOf } from '../../model/action-converter';
import { ArgumentError, HINT } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { mainFlagOf, withoutPrefix } from '../../model/naming';
import { expectation, fewestWords } from '../../model/nargs';
import { levelsOf, type ParseRecord } from '../../model/record';
import { currentSession } from '../../model/session';
import { isSecret, kindOf } from '../../model/settings';
import type { Mismatch, Step } from '../../model/step';
import { MASK, SUPPRESS } from '../../support/constants';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { plainText, quoted } from '../../support/text/show';
import { listChoices } from '../../values/choices';
import { candidatesFor } from '../lexer';
import { closest } from './similarity';
import { maskStraySecrets, wordsAfterSecrets } from './stray-secrets';

export { closest, maskStraySecrets };

function withHint(error: ArgumentError, hint: string | undefined): ArgumentError {
  error[HINT] = hint && `hint: ${hint}`;
  return error;
}

/** A subcommand gives hints if any parser above it does. */
function givesHints({ parser, parent }: Definition): boolean {
  return parser.suggestOnError || (parent !== undefined && givesHints(parent));
}

/** The visible flag that a word is closest to. Prefixes are left out, or they would make all flags look alike. */
function closestFlag({ flags, parser }: Definition, word: string): string | undefined {
  const visible = [...flags.byName.values()].filter(({ action }) => action.help !== SUPPRESS);
  const byName = new Map(
    visible.map(({ optionString }) => [withoutPrefix(optionString, parser.prefixChars), optionString]),
  );
  return byName.get(closest(withoutPrefix(word, parser.prefixChars), byName.keys())!);
}

/** Advice on the first unknown option of each parser that ran. */
function unknownOptionHint(record: ParseRecord | undefined): string | undefined {
  for (const { definition, match } of levelsOf(record)) {
    const suggests = givesHints(definition);
    for (const { word } of match.leftovers.filter(({ isOption }) => suggests && isOption).slice(0, 10)) {
      const [name] = word.split('=', 1);
      const above = definition.parent?.flags.byName.get(name)?.action;
      if (above && above.help !== SUPPRESS) return `${quoted(name)} goes before the subcommand`;
      const flag = closestFlag(definition, name);
      if (flag !== undefined) return `maybe you meant ${quoted(flag)}?`;
    }
  }
  return undefined;
}

/** The error for words that no parser took. */
export function unrecognized(definition: Definition, words: readonly string[]): ArgumentError {
  const spilt = new Set(levelsOf(definition.lastRecord).flatMap(wordsAfterSecrets));
  const shown = maskStraySecrets(definition, words).map((word) => (spilt.has(word) ? MASK : word));
  const error = new ArgumentError(undefined, `unrecognized arguments: ${shown.join(' ')}`);
  return withHint(error, unknownOptionHint(definition.lastRecord));
}

/** The error for something required, which a misspelt flag may have been meant to give. */
export function missing(record: ParseRecord, message: string): ArgumentError {
  return withHint(new ArgumentError(undefined, message), unknownOptionHint(record));
}

/** The error for a line that stopped matching. */
export function describeMismatch({ definition, words, match }: ParseRecord, mismatch: Mismatch): ArgumentError {
  const word = words[mismatch.position];
  if (mismatch.problem === 'ambiguous') {
    const candidates = candidatesFor(definition, word);
    const isMasked = candidates.some(({ action }) => isSecret(action));
    const shown = isMasked ? maskStraySecrets(definition, [word])[0] : word;
    const names = candidates.map(({ optionString }) => optionString).join(', ');
    return new ArgumentError(undefined, `ambiguous option: ${shown} could match ${names}`);
  }
  const { action } = mismatch;
  if (mismatch.problem === 'unwanted-value') {
    return new ArgumentError(action, `ignored explicit argument ${quoted(isSecret(action) ? MASK : mismatch.value)}`);
  }
  const error = new ArgumentError(action, expectation(action.nargs));
  const stoppedAtOption = mismatch.stoppedAt < match.separator && fewestWords(action.nargs) === 1;
  if (!givesHints(definition) || !stoppedAtOption) return error;
  const value = words[mismatch.stoppedAt];
  const shown = isSecret(action) ? MASK : maskStraySecrets(definition, [value])[0];
  return withHint(error, `to give a value that starts with ${quoted(value[0])}, write ${mainFlagOf(action)}=${shown}`);
}

/** A word as it may be shown. It may be a secret that follows a misspelt flag, or that has its flag in the same word. */
function shownWord({ definition, words, match }: ParseRecord, { position }: Step, word: string): string {
  const followsUnknown = match.leftovers.some((leftover) => leftover.isOption && leftover.position === position - 1);
  return maskStraySecrets(definition, followsUnknown ? [words[position - 1], word] : [word]).at(-1)!;
}

/** By name, since an error thrown by Node itself may come from another realm. */
function meansInvalidValue(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof RangeError || error instanceof SyntaxError) return true;
  return /^(Type|Range|Syntax)Error$/.test(String((error as Partial<Error> | undefined)?.name));
}

/** What to throw for what a converter has thrown. */
export function conversionFailure(step: Step, word: string, error: unknown): unknown {
  const { action } = step;
  const isExplained = error instanceof ArgumentTypeError;
  if (!isExplained && !meansInvalidValue(error)) return error;
  const record = currentSession()?.run?.record;
  const isHidden = isSecret(action) || (record !== undefined && shownWord(record, step, word) !== word);
  // A converter's own message may quote the value in any form, so a secret gets the general one.
  if (isExplained && !isHidden) return new ArgumentError(action, error.message);
  const { name, origin } = converterOf(action);
  const kind = name === 'value' ? name : `${name} value`;
  const failure = new ArgumentError(action, `invalid ${kind}: ${quoted(isHidden ? MASK : word)}`);
  // A refused date or JSON text may look fine to its writer, so these two say what is wrong.
  const hasAdvice = origin === 'builtin' && (name === 'date' || name === 'json') && !isHidden;
  return withHint(failure, hasAdvice ? messageOf(error) : undefined);
}

/** The error for a value outside the choices. */
export function invalidChoice(record: ParseRecord, step: Step, value: unknown): ArgumentError {
  const { action } = step;
  if (isSecret(action)) return new ArgumentError(action, `invalid choice: ${quoted(MASK)}`);
  const choices = listChoices(action.choices!);
  const shown = shownWord(record, step, plainText(value));
  const isText = typeof value === 'string' && choices.every((choice) => typeof choice === 'string');
  const meant = record.definition.parser.suggestOnError && isText ? closest(shown, choices as string[]) : undefined;
  const suggestion = meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`;
  const listed = choices.map((choice) => quoted(plainText(choice))).join(', ');
  const error = new ArgumentError(action, `invalid choice: ${quoted(shown)}${suggestion} (choose from ${listed})`);
  // The value of a misspelt option is easily taken for the subcommand.
  return kindOf(action) === 'command' ? withHint(error, unknownOptionHint(record)) : error;
}
