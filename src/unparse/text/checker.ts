// Asks an author's converter whether a text gives a value, where asking can do no harm.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { trial } from '../../parse/trial';
import { host } from '../../support/host';
import { sameValue } from '../../values/deep';
import { isoText } from '../../values/iso-text';
import { isInstance, ownText } from '../../values/shape';

/** In place of a converter's answer: it was not asked, since the word names a file that it might empty. */
export const NOT_ASKED = Symbol('not asked');
/** In place of a converter's answer: it has thrown or exited. */
export const REJECTED = Symbol('rejected');

/** These touch no file, whatever their word. */
const HARMLESS = new Set<unknown>([
  Number,
  parseInt,
  parseFloat,
  BigInt,
  String,
  Date,
  Date.parse,
  RegExp,
  URL,
  JSON.parse,
]);

/** Whether a word, or an item of it between commas, may be taken for an existing file or for standard input. */
export function namesFile(word: string): boolean {
  const exists = (path: string): boolean => {
    if (path === '-') return true;
    const home = /^~(?:$|[/\\])/.test(path) ? host.home() : undefined;
    const file = path.startsWith('file://') && URL.canParse(path) ? new URL(path) : path;
    return host.fs().existsSync(file) || (home !== undefined && host.fs().existsSync(home + path.slice(1)));
  };
  return (
    host.hasFiles &&
    (exists(word) || (word.includes(',') && !/^[[{]/.test(word) && word.split(',').some((item) => exists(item.trim()))))
  );
}

/** Whether a converter's answer is as good as a value: equal, or of its class and with the same text. */
export function isAsGoodAs(value: unknown, answer: unknown): boolean {
  if (sameValue(value, answer)) return true;
  if (!isInstance(value) || !isInstance(answer) || Object.getPrototypeOf(value) !== Object.getPrototypeOf(answer))
    return false;
  const text = ownText(value);
  // A name in brackets says nothing about the state.
  return (
    text !== undefined &&
    !/^\[[A-Za-z][\w ]*\]$/.test(text) &&
    text === ownText(answer) &&
    isoText(value) === isoText(answer)
  );
}

/** The text of a number, a boolean or JSON: a guess that nobody means as a file's name. */
const NO_NAME = /^(?:-?[\d.]+$|true$|false$|[[{"][^/\\]*$)/;

/** It asks about each word once. */
export class Checker {
  private readonly answers = new Map<string, unknown>();
  /** Once it has made a file of a guess, it gets no more that would be litter. */
  private makesFiles = false;

  constructor(private readonly action: Action) {}

  /** What the converter makes of a word, or NOT_ASKED, or REJECTED. */
  answerTo(word: string): unknown {
    if (!this.answers.has(word)) this.answers.set(word, this.ask(word));
    return this.answers.get(word);
  }

  gives(word: string, value: unknown): boolean {
    return isAsGoodAs(value, this.answerTo(word));
  }

  private ask(word: string): unknown {
    const mayTouchFiles = !HARMLESS.has(this.action.type);
    if (mayTouchFiles && namesFile(word)) return NOT_ASKED;
    if (this.makesFiles && NO_NAME.test(word)) return REJECTED;
    const { value } = trial(converterOf(this.action), word) ?? { value: REJECTED };
    this.makesFiles ||= mayTouchFiles && namesFile(word);
    return this.makesFiles && NO_NAME.test(word) && value !== word && value !== Number(word) ? REJECTED : value;
  }
}
