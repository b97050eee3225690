// The wording of users' mistakes.
import { converterOf } from '../../model/action-converter';
import { ArgumentError, HINT } from '../../model/argument-error';
import { isHiddenCommand } from '../../model/command-names';
import type { Definition } from '../../model/definition';
import { kindOf } from '../../model/traits';
import { type Hider, hiddenParts, hiderOf, masked } from '../../secrets/masking';
import { expectation } from '../../model/nargs';
import { levelsOf, type ParseRecord } from '../../record/record';
import { isSecret } from '../../model/settings';
import type { Mismatch, Step } from '../../record/step';
import { MASK } from '../../support/constants';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { plainText, quoted } from '../../support/text/show';
import { listChoices } from '../../values/choices';
import type { Converter } from '../../values/converter';
import { candidatesFor, type Grammar } from '../lexer';
import { currentSession } from '../session';
import { hyphenValueHint, lineHint, valueHint } from './hints';
import { knownSecretsHider, wordsAfterSecrets } from './known-secrets';
import { closest } from '../../support/similarity';
import { maskStraySecrets } from '../../secrets/strays';
import { withoutSecrets } from '../../secrets/thrown';

export { closest, maskStraySecrets };

function withHint(error: ArgumentError, hint: string | undefined): ArgumentError {
  error[HINT] = hint ? `hint: ${hint}` : undefined;
  return error;
}

/** The error for words that no parser took. */
export function unrecognized(definition: Definition, words: readonly string[]): ArgumentError {
  const levels = levelsOf(definition.lastRecord);
  const spilt = new Set(levels.flatMap(wordsAfterSecrets));
  const hide = knownSecretsHider(levels);
  const shown = maskStraySecrets(definition, words).map((word) => (spilt.has(word) ? MASK : hide(word)));
  const error = new ArgumentError(undefined, `unrecognized arguments: ${shown.join(' ')}`);
  return withHint(error, lineHint(definition.lastRecord));
}

/** The error for something required, which a misspelt flag may have been meant to give. */
export function missing(record: ParseRecord, message: string): ArgumentError {
  return withHint(new ArgumentError(undefined, message), lineHint(record));
}

/** The error for a line that stopped matching. */
export function describeMismatch(
  { definition, words, match }: Pick<ParseRecord, 'definition' | 'words' | 'match'>,
  mismatch: Mismatch,
  grammar: Grammar = definition,
): ArgumentError {
  const word = words[mismatch.position];
  if (mismatch.problem === 'ambiguous') {
    const candidates = candidatesFor(grammar, word);
    const isMasked = candidates.some(({ action }) => isSecret(action));
    const shown = isMasked ? maskStraySecrets(definition, [word])[0] : word;
    const names = candidates.map(({ optionString }) => optionString).join(', ');
    return new ArgumentError(undefined, `ambiguous option: ${shown} could match ${names}`);
  }
  const { action } = mismatch;
  if (mismatch.problem === 'unwanted-value') {
    return new ArgumentError(
      action,
      `ignored explicit argument ${quoted(isSecret(action) ? masked(action, mismatch.value) : mismatch.value)}`,
    );
  }
  const error = new ArgumentError(action, expectation(action.nargs));
  if (!definition.suggests || mismatch.stoppedAt >= match.separator) return error;
  const value = words[mismatch.stoppedAt];
  const shown = isSecret(action) ? MASK : maskStraySecrets(definition, [value])[0];
  return withHint(error, hyphenValueHint(action, value, shown));
}

/** A word as it may be shown. It may be a secret that follows a misspelt flag, or that has its flag in the same word. */
function shownWord({ definition, words, match }: ParseRecord, { position }: Step, word: string): string {
  const followsUnknown = match.leftovers.some((leftover) => leftover.isOption && leftover.position === position - 1);
  return maskStraySecrets(definition, followsUnknown ? [words[position - 1], word] : [word]).at(-1)!;
}

/** Masks the secrets of the parsers that are at work. */
function runningHider(): Hider {
  const records: ParseRecord[] = [];
  for (let run = currentSession()?.run; run; run = run.parent) records.push(run.record);
  return knownSecretsHider(records);
}

/** What is masked in a stray word: all that lies between the start and the end that are shown. */
function strayPart(word: string, shown: string): string {
  const shownAtEnd = shown.length - shown.lastIndexOf(MASK) - MASK.length;
  return word.slice(shown.indexOf(MASK), word.length - shownAtEnd);
}

/** By name, since an error thrown by Node itself may come from another realm. */
function meansInvalidValue(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof RangeError || error instanceof SyntaxError) return true;
  return /^(Type|Range|Syntax)Error$/.test(String((error as Partial<Error> | undefined)?.name));
}

/** Why a converter has refused a word, where that may not be plain to see. */
function reasonFor({ name, origin }: Converter, error: unknown, record: ParseRecord | undefined): string | undefined {
  if (origin === 'builtin') return name === 'date' || name === 'json' ? messageOf(error) : undefined;
  return record?.definition.suggests ? messageOf(error) : undefined;
}

/** What to throw for what a converter has thrown. */
export function conversionFailure(step: Step, word: string, error: unknown): unknown {
  const { action } = step;
  const record = currentSession()?.run?.record;
  const shown = isSecret(action) ? masked(action, word) : record ? shownWord(record, step, word) : word;
  const isHidden = shown !== word;
  const isExplained = error instanceof ArgumentTypeError;
  const hide = runningHider();
  if (!isExplained && !meansInvalidValue(error)) {
    if (!isHidden) return hide(word) === word ? error : withoutSecrets(error, hide);
    return withoutSecrets(error, hiderOf(isSecret(action) ? hiddenParts(action, word) : [strayPart(word, shown)], 1));
  }
  const hint = record && valueHint(record, step);
  // A converter's own message may quote the value in any form, so a secret gets the general one.
  if (isExplained && !isHidden) return withHint(new ArgumentError(action, hide(error.message)), hint);
  const converter = converterOf(action);
  const kind = converter.name === 'value' ? converter.name : `${converter.name} value`;
  const failure = new ArgumentError(action, `invalid ${kind}: ${quoted(hide(shown))}`);
  const reason = isHidden ? undefined : reasonFor(converter, error, record);
  return withHint(failure, hint ?? (reason && hide(reason)));
}

/** The error for a value outside the choices. */
export function invalidChoice(record: ParseRecord, step: Step, value: unknown): ArgumentError {
  const { action } = step;
  if (isSecret(action)) return new ArgumentError(action, `invalid choice: ${quoted(masked(action, value))}`);
  const choices = listChoices(action.choices!).filter((choice) => !isHiddenCommand(action, choice));
  const shown = runningHider()(shownWord(record, step, plainText(value)));
  const isText = typeof value === 'string' && choices.every((choice) => typeof choice === 'string');
  const meant = record.definition.suggests && isText ? closest(shown, choices as string[]) : undefined;
  const suggestion = meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`;
  const listed = choices.map((choice) => quoted(plainText(choice))).join(', ');
  const error = new ArgumentError(action, `invalid choice: ${quoted(shown)}${suggestion} (choose from ${listed})`);
  // The value of a misspelt option is easily taken for the subcommand.
  return withHint(error, kindOf(action) === 'command' ? lineHint(record) : valueHint(record, step));
}
