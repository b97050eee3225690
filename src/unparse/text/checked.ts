// The word for a value of an author's converter. Nothing is known about its inverse, so each guess is checked.
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { sameValue } from '../../values/deep';
import { tagOf } from '../../values/shape';
import type { Route } from '../route/route';
import type { Found, Wanted } from '.';
import { Checker, isAsGoodAs, NOT_ASKED } from './checker';
import { absolutePathText, namesExistingFile, resolvedPath } from './file-names';
import { formatted, isPlainData } from './format';
import { guessedTexts } from './guesses';
import { naturalText } from './natural';
import { lacksZone, timeOf, timeText } from './times';
import { REJECTED } from './trial';
import { type TypedWords, typedWordsOf } from './typed-words';

export { Checker, isNumeric } from './checker';
export { looksLikeClock, readsClock } from './clock';

/** What `format` gives, if the converter agrees. It is trusted for what cannot be compared or safely asked about. */
function formattedWord(action: Action, value: unknown, checker: Checker, typed?: string): string | undefined {
  const text = formatted(action, value);
  const time = text !== undefined && lacksZone(text) ? timeText(value, text) : undefined;
  if (time !== undefined && checker.gives(time, value)) return time;
  if (text === undefined || text === typed || !isPlainData(value)) return text;
  // The converter may find the file under another name than its word.
  if (typeof value === 'string' && absolutePathText(value) !== undefined && namesExistingFile(value)) return text;
  const answer = checker.answerTo(text, value);
  const isTrusted = answer === NOT_ASKED ? typeof value !== 'number' : answer === text && typed === undefined;
  return isTrusted || isAsGoodAs(value, answer) ? text : undefined;
}

/** The text that means a typed value at any time and place, where its word may not. */
function firmText(typed: string, value: unknown, checker: Checker): string | undefined {
  const paths = absolutePathText(value) ?? typed;
  if (paths !== typed) return checker.keepsAbsolute(value as string, typed) ? paths : undefined;
  const items = [value].flat();
  const times = items.every((item) => timeOf(item, typed)) ? items.map((item) => timeText(item, typed)).join() : '';
  // A keyword such as `auto`, `now` or `random` leaves the number to the converter.
  const number = typeof value === 'number' && /^[a-z]+$/i.test(typed) ? naturalText(value)! : '';
  return [times, number].find((text) => text !== '' && (text === typed || checker.gives(text, value)));
}

/** Gives the word for a value that is as the converter made it: the typed one, but for what would differ elsewhere. */
export function unchangedWords(
  action: Action,
  checker = new Checker(action),
): (typed: string, value: unknown) => string {
  return (typed, value) => formattedWord(action, value, checker, typed) ?? firmText(typed, value, checker) ?? typed;
}

/** A converter may have failed without a throw. */
function isUsable(answer: unknown): boolean {
  const isInvalid = (typeof answer === 'number' || tagOf(answer) === 'Date') && Number.isNaN(Number(answer));
  return answer != null && answer !== REJECTED && answer !== NOT_ASKED && !isInvalid;
}

/** Whether a string stands where the converter would put another kind of value. Then it is a word, as a string default is. */
function isWord(value: unknown, known: TypedWords): value is string {
  if (typeof value !== 'string' || known.hasMadeText || known.resolvesPaths) return false;
  const answer = known.checker.answerTo(value);
  return typeof answer !== 'string' && isUsable(answer);
}

/** The word that is known to give an equal value, for one that the converter has not made. */
function exactWord(action: Action, value: unknown, known: TypedWords): string | undefined {
  const { checker } = known;
  const isFormattable = action[SETTINGS].format !== undefined && !isWord(value, known);
  const word = isFormattable ? formattedWord(action, value, checker) : undefined;
  if (word !== undefined) return word;
  if (typeof value === 'string' && absolutePathText(value) !== undefined && known.resolvesPaths) return value;
  for (const text of known.hidesChange(value) ? [] : guessedTexts(value)) {
    const answer = checker.answerTo(text, value);
    if (isAsGoodAs(value, answer)) return text;
    // No other guess is the name of that file, or that text.
    if (answer === NOT_ASKED || (typeof answer === 'string' && typeof value === 'string')) break;
  }
  return undefined;
}

/** Equal but for the last digits, as after degrees have become radians and degrees again. */
function isNearly(one: unknown, other: unknown): boolean {
  if (typeof one !== 'number' || typeof other !== 'number' || Object.is(one, other)) return Object.is(one, other);
  return !(Number.isInteger(one) && Number.isInteger(other)) && Math.abs(1 - other / one) < 1e-10;
}

const inexactByRoute = new WeakMap<Route, Map<Action, Set<string>>>();

/** The words for an argument that give their values only nearly. */
export function inexactWords(route: Route, action: Action): Set<string> {
  const byAction = inexactByRoute.get(route) ?? new Map<Action, Set<string>>();
  if (!byAction.has(action)) inexactByRoute.set(route, byAction.set(action, new Set()));
  return byAction.get(action)!;
}

function nearWord({ scope, action, value }: Wanted, { checker }: TypedWords): Found | undefined {
  const word = typeof value === 'string' ? undefined : formatted(action, value);
  const gives = word === undefined ? REJECTED : checker.answerTo(word, value);
  if (!sameValue(value, gives, isNearly)) return undefined;
  inexactWords(scope.route, action).add(word!);
  return { word: word!, gives };
}

/** The text of a value that the program has put there, if the converter takes it as the program would mean it. */
function textWord(value: unknown, known: TypedWords): Found | undefined {
  const { checker } = known;
  const text = naturalText(value);
  if (text === undefined) return undefined;
  const resolved = typeof value === 'string' && !['', '-'].includes(text) ? resolvedPath(text) : undefined;
  if (resolved !== undefined && known.hasMadeText && known.resolvesPaths) return { word: resolved, gives: resolved };
  const answer = checker.answerTo(text, value);
  if (answer === NOT_ASKED)
    return typeof value === 'string' && !checker.altersNewName(text) ? { word: text, gives: value } : undefined;
  const isMeant = answer === text || (resolved !== undefined && answer === resolved) || isWord(value, known);
  return isMeant ? { word: text, gives: answer } : undefined;
}

export function wordOfAuthorsType(wanted: Wanted): Found | undefined {
  const { scope, action, value, precision, place } = wanted;
  const known = typedWordsOf(scope, action);
  const typed = known.find(value, place);
  const word = typed ? unchangedWords(action, known.checker)(typed.word, value) : exactWord(action, value, known);
  if (word !== undefined) return { word, gives: value };
  if (precision === 'exact') return undefined;
  // What a given object held beforehand stands in for a default, so its text has to give the value back.
  const isPreset =
    scope.level.entry(action.dest).isPreset &&
    scope.request.isUnchanged(action.dest) &&
    !(typeof value === 'string' && known.checker.answerTo(value) === NOT_ASKED);
  return nearWord(wanted, known) ?? (isPreset ? undefined : textWord(value, known));
}
