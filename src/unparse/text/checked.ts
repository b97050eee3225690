// The word for a value of an author's converter. Nothing is known about its inverse, so each guess is checked.
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { absolutePathText } from '../../parse/trial';
import { host } from '../../support/host';
import { tagOf } from '../../values/shape';
import type { Found } from '.';
import { type Checker, isAsGoodAs, namesFile, NOT_ASKED, REJECTED } from './checker';
import { formatted, isPlainData } from './format';
import { naturalText, obviousTexts } from './obvious';
import { lacksZone, timeOf, timeText } from './times';
import type { TypedWords } from './typed-words';

/** What `format` gives, if the converter agrees. It is trusted for what cannot be compared or safely asked about. */
function formattedWord(action: Action, value: unknown, checker: Checker, typed?: string): string | undefined {
  const text = formatted(action, value);
  const time = text !== undefined && lacksZone(text) ? timeText(value, text) : undefined;
  if (time !== undefined && checker.gives(time, value)) return time;
  if (text === undefined || text === typed || !isPlainData(value)) return text;
  // The converter may find the file under another name than its word.
  if (typeof value === 'string' && absolutePathText(value) !== undefined && namesFile(value)) return text;
  const answer = checker.answerTo(text);
  const isTrusted = answer === NOT_ASKED ? typeof value !== 'number' : answer === text && typed === undefined;
  return isTrusted || isAsGoodAs(value, answer) ? text : undefined;
}

/** The texts that mean a typed value at any time and place, where its word may not. */
function firmTexts(word: string, value: unknown): (string | undefined)[] {
  const items = [value].flat();
  const times = items.every((item) => timeOf(item, word))
    ? items.map((item) => timeText(item, word)).join()
    : undefined;
  // A keyword such as `auto`, `now` or `random` leaves the number to the converter.
  const isKeyword = typeof value === 'number' && /^[a-z]+$/i.test(word) && !namesFile(word);
  return [times, isKeyword ? naturalText(value) : undefined];
}

/** The word for a value that is as the converter made it of `typed`. It is the same but for what would differ elsewhere. */
export function unchangedWord(action: Action, typed: string, value: unknown, checker: Checker): string {
  const isFirm = (text: string | undefined): boolean =>
    Boolean(text) && (text === typed || checker.gives(text!, value));
  return (
    formattedWord(action, value, checker, typed) ??
    (action[SETTINGS].keepsAbsolutePaths ? absolutePathText(value) : undefined) ??
    firmTexts(typed, value).find(isFirm) ??
    typed
  );
}

/** A converter may have failed without a throw. */
function isUsable(answer: unknown): boolean {
  const isInvalid = (typeof answer === 'number' || tagOf(answer) === 'Date') && Number.isNaN(Number(answer));
  return answer != null && answer !== REJECTED && answer !== NOT_ASKED && !isInvalid;
}

/** Whether a string stands where the converter would put another kind of value. Then it is a word, as a string default is. */
function isWord(action: Action, value: unknown, known: TypedWords): value is string {
  if (typeof value !== 'string' || known.hasMadeText || action[SETTINGS].keepsAbsolutePaths) return false;
  const answer = known.checker.answerTo(value);
  return typeof answer !== 'string' && isUsable(answer);
}

/** The word that is known to give an equal value, for one that the converter has not made. */
export function checkedWord(action: Action, value: unknown, known: TypedWords): Found | undefined {
  const isPath =
    action[SETTINGS].keepsAbsolutePaths && typeof value === 'string' && absolutePathText(value) !== undefined;
  const isFormattable = action[SETTINGS].format !== undefined && !isWord(action, value, known);
  const word =
    (isFormattable ? formattedWord(action, value, known.checker) : undefined) ?? (isPath ? value : undefined);
  if (word !== undefined) return { word, gives: value };
  for (const text of known.hidesChange(value) ? [] : obviousTexts(value)) {
    if (known.checker.gives(text, value)) return { word: text, gives: value };
    // A converter that takes a name may make a file of every further guess.
    const answer = known.checker.answerTo(text);
    if (answer === NOT_ASKED || (typeof answer === 'string' && typeof value === 'string')) break;
  }
  return undefined;
}

/** The text of a value that the program has put there, if the converter takes it as the program would mean it. */
export function textWord(action: Action, value: unknown, known: TypedWords): Found | undefined {
  const text = naturalText(value);
  if (text === undefined) return undefined;
  const resolved =
    typeof value === 'string' && host.hasFiles && !['', '-'].includes(text) ? host.path().resolve(text) : undefined;
  if (resolved !== undefined && action[SETTINGS].keepsAbsolutePaths && known.hasMadeText)
    return { word: resolved, gives: resolved };
  const answer = known.checker.answerTo(text);
  if (answer === NOT_ASKED) return typeof value === 'string' ? { word: text, gives: value } : undefined;
  const isMeant = answer === text || (resolved !== undefined && answer === resolved) || isWord(action, value, known);
  return isMeant ? { word: text, gives: answer } : undefined;
}
