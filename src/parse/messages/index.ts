// The wording of users' mistakes.
import { converterOf } from '../../model/action-converter';
import { ArgumentError, HINT, REWORDED } from '../../model/argument-error';
import { isHiddenCommand } from '../../model/command-names';
import type { Definition } from '../../model/definition';
import { expectation } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { levelsOf, type ParseRecord } from '../../record/record';
import { ImpliedCommand, type Mismatch, type Step } from '../../record/step';
import { type Redactor, redactorOf } from '../../secrets';
import { MASK } from '../../support/constants';
import { ArgumentTypeError, messageOf } from '../../support/errors';
import { closest } from '../../support/similarity';
import { plainText, quoted, visible } from '../../support/text/show';
import { listChoices } from '../../values/choices';
import type { Converter } from '../../values/converter';
import { candidatesFor, type Grammar } from '../lexer';
import { positionsOf } from '../match';
import { currentSession } from '../session';
import { flagValueHint, hyphenValueHint, lineHint, valueHint } from './hints';
import { redactorOfFailure } from './safe';

export { warnOfMistakenWords } from './hints';
export { makeSafe, safeText } from './safe';

/** So much of a secret in a converter's message, as in JSON.parse's `"hunter2hun"...`, is taken for a quotation. */
const QUOTATION_LENGTH = 4;

function withHint(error: ArgumentError, hint: string | undefined): ArgumentError {
  error[HINT] = hint ? `hint: ${hint}` : undefined;
  return error;
}

/** Where the last word of each secret stands. */
function endsOfSecrets({ match }: ParseRecord, redactor: Redactor): Set<number | undefined> {
  const ends = new Set<number | undefined>();
  for (const step of match.steps.filter(({ action }) => redactor.covers(action))) {
    const { optionString, position, words, isAttached } = step;
    ends.add(optionString ? position + (isAttached ? 0 : words.length) : positionsOf(step, match.separator).at(-1));
  }
  return ends;
}

/** The plain leftovers that come straight after a secret, as the rest of a passphrase without quotes does. */
function wordsAfterSecrets(record: ParseRecord, redactor: Redactor): string[] {
  const ends = endsOfSecrets(record, redactor);
  return record.match.leftovers
    .filter(({ position, isOption }) => !isOption && ends.has(position - 1) && ends.add(position))
    .map(({ word }) => word);
}

/** The error for words that no parser took. */
export function unrecognized(
  definition: Definition,
  words: readonly string[],
  record = definition.lastRecord,
): ArgumentError {
  const redactor = redactorOfFailure(definition);
  const spilt = new Set(levelsOf(record).flatMap((level) => wordsAfterSecrets(level, redactor)));
  const shown = redactor.refused(words).map((word, at) => (spilt.has(words[at]) ? MASK : visible(word)));
  return withHint(new ArgumentError(undefined, `unrecognized arguments: ${shown.join(' ')}`), lineHint(record));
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
  const redactor = redactorOfFailure(definition);
  const word = words[mismatch.position];
  if (mismatch.problem === 'ambiguous') {
    const candidates = candidatesFor(grammar, word);
    const maybeSecret = candidates.some(({ action }) => redactor.covers(action));
    const shown = maybeSecret ? redactor.strays([word])[0] : redactor.text(word);
    const names = candidates.map(({ optionString }) => optionString).join(', ');
    return new ArgumentError(undefined, `ambiguous option: ${visible(shown)} could match ${names}`);
  }
  const { action } = mismatch;
  if (mismatch.problem === 'unwanted-value') {
    const error = new ArgumentError(
      action,
      `ignored explicit argument ${quoted(redactor.word(action, mismatch.value))}`,
    );
    return withHint(error, flagValueHint(definition, word));
  }
  const error = new ArgumentError(action, expectation(action.nargs));
  if (!definition.suggests || mismatch.stoppedAt >= match.separator) return error;
  const value = words[mismatch.stoppedAt];
  const shown = redactor.covers(action) ? MASK : visible(redactor.strays([value])[0]);
  return withHint(error, hyphenValueHint(action, value, shown));
}

/** An argument that the author converts by hand may belong to no parser. */
function redactorFor({ action }: Step): Redactor {
  const definition = currentSession()?.run?.definition ?? action[SETTINGS].definition;
  return definition ? redactorOfFailure(definition) : redactorOf([]);
}

/** A refused word as it may be shown. It may also be a secret with its flag: `--size 1 --tokn=S`. */
function shownWord(redactor: Redactor, { action, words, position }: Step, word: string): string {
  // In `--token= S`, the secret has slipped into a positional's place.
  const record = currentSession()?.run?.record;
  const followsEmpty = word === words[0] && record?.words[position - 1]?.endsWith('=');
  if (record && followsEmpty && endsOfSecrets(record, redactor).has(position - 1)) return MASK;
  return redactor.covers(action) ? redactor.word(action, word) : redactor.text(redactor.refused([word])[0], action);
}

/** Whether a message has a piece of what is masked in a word. */
function quotesSecret(message: string, word: string, shown: string): boolean {
  if (shown === word) return false;
  const shownAtEnd = shown.length - shown.lastIndexOf(MASK) - MASK.length;
  const hidden = word.slice(shown.indexOf(MASK), word.length - shownAtEnd).toLowerCase();
  const length = Math.min(hidden.length, QUOTATION_LENGTH);
  const piecesOf = (text: string): string[] =>
    Array.from({ length: text.length - length + 1 }, (_, at) => text.slice(at, at + length));
  const pieces = new Set(piecesOf(hidden));
  return piecesOf(message.toLowerCase()).some((piece) => pieces.has(piece));
}

/** By name, since an error thrown by Node itself may come from another realm. */
function meansInvalidValue(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof RangeError || error instanceof SyntaxError) return true;
  return /^(Type|Range|Syntax)Error$/.test(String((error as Partial<Error> | undefined)?.name));
}

/** Whether it may not be plain to see why a converter has refused a word. */
function needsReason({ name, origin }: Converter, record: ParseRecord | undefined): boolean {
  return origin === 'builtin' ? name === 'date' || name === 'json' : record?.definition.suggests === true;
}

/**
 * In `--prot 1`, the `1` was not meant for the positional or as the command that has refused it. Python reports that
 * refusal, but has no default command or style.
 */
function unknownFlagBefore(step: Step): ArgumentError | undefined {
  let position = step.optionString === undefined ? step.position : -1;
  for (let run = currentSession()?.run; run && position >= 0; run = run.parent) {
    const { definition, record } = run;
    const unknown = record.match.leftovers.filter(({ isOption }) => isOption);
    const passesOn = run.route.some((one) => one.definition.leftoversAction);
    const namesFlag = !passesOn && (definition.defaultCommand !== undefined || definition.style.hasBriefErrors);
    if (namesFlag && unknown.at(-1)?.position === position - 1 && !unknown.at(-1)!.word.includes('='))
      return unrecognized(definition, [...unknown.map(({ word }) => word), step.words[0]], record);
    const command = run.parent?.record.steps.at(-1);
    position = position === 0 && command instanceof ImpliedCommand ? command.position : -1;
  }
  return undefined;
}

/** What to throw for what a converter has thrown. */
export function conversionFailure(step: Step, word: string, error: unknown): unknown {
  const { action } = step;
  const record = currentSession()?.run?.record;
  const redactor = redactorFor(step);
  const shown = shownWord(redactor, step, word);
  const isExplained = error instanceof ArgumentTypeError;
  if (!isExplained && !meansInvalidValue(error)) return shown === word ? error : redactor.thrown(error, action, word);

  const unknown = step.words[0] === word && !redactor.covers(action) ? unknownFlagBefore(step) : undefined;
  if (unknown) return unknown;
  const hint = record && valueHint(record, step);
  const said = redactor.text(messageOf(error)).replaceAll(word, () => visible(word));
  // A converter's own message may quote the value in any form, so a secret gets the general one.
  const isSecret = shown !== word && (redactor.covers(action) || shown !== redactor.text(word));
  const reason = isSecret || quotesSecret(said, word, shown) ? undefined : said;
  if (isExplained && reason !== undefined) return withHint(new ArgumentError(action, reason), hint);
  const converter = converterOf(action);
  const kind = converter.name === 'value' ? converter.name : `${converter.name} value`;
  const failure = new ArgumentError(action, `invalid ${kind}: ${quoted(shown)}`);
  return withHint(failure, hint ?? (needsReason(converter, record) ? reason : undefined));
}

/** The error for a map's word that has no key. */
export function notAPair(step: Step, word: string): ArgumentError {
  return new ArgumentError(step.action, `expected KEY=VALUE: ${quoted(shownWord(redactorFor(step), step, word))}`);
}

/** The error for a value outside the choices. */
export function invalidChoice(record: ParseRecord, step: Step, value: unknown): ArgumentError {
  const { action } = step;
  const { definition } = record;
  const isCommand = action === definition.subcommands;
  const redactor = redactorFor(step);
  if (redactor.covers(action)) {
    const shown = redactor.value(action, value);
    return new ArgumentError(action, `invalid choice: ${quoted(typeof shown === 'string' ? shown : MASK)}`);
  }
  const choices = listChoices(action.choices!).filter((choice) => !isHiddenCommand(action, choice));
  // A converter may have changed the secret in a word beyond recognition, as by making it upper case.
  const masked = step.words.length === 1 || isCommand ? shownWord(redactor, step, step.words[0]) : step.words[0];
  const shown = masked === step.words[0] ? shownWord(redactor, step, plainText(value)) : masked;
  const isText = typeof value === 'string' && choices.every((choice) => typeof choice === 'string');
  const meant = definition.suggests && isText ? closest(shown, choices as string[]) : undefined;
  const isFirstWord = step.words[0] === value || step.words.length === 1;
  const unknown = meant === undefined && isFirstWord ? unknownFlagBefore(step) : undefined;
  if (unknown) return unknown;
  const suggestion = meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`;
  const listed = choices.map((choice) => quoted(plainText(choice))).join(', ');
  const problem = `invalid choice: ${quoted(shown)}${suggestion} (choose from ${listed})`;
  const error = new ArgumentError(action, problem);
  // Without a dest, the argument's name would list the commands a second time.
  if (isCommand && definition.style.hasBriefErrors && error.argumentName?.startsWith('{'))
    error[REWORDED] = `argument command: ${problem}`;
  // The value of a misspelt option is easily taken for the subcommand.
  return withHint(error, isCommand ? lineHint(record) : valueHint(record, step));
}
