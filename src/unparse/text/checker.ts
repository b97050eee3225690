// Asks an author's converter whether a text gives a value, where asking can do no harm.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { host } from '../../support/host';
import type { Converter } from '../../values/converter';
import { sameValue } from '../../values/deep';
import { isoText } from '../../values/iso-text';
import { isInstance, ownText } from '../../values/shape';
import { absolutePathText, namesExistingFile, resolvedPath } from './file-names';
import { type Habits, habitsOf, IMPOSSIBLE_NAME, type Occupant } from './habits';
import { REJECTED, trial } from './trial';

/** In place of a converter's answer: it was not asked, since it might take the word for a file of the user's. */
export const NOT_ASKED = Symbol('not asked');

/** These touch no file, whatever their word. */
const HARMLESS: unknown[] = [Number, parseInt, parseFloat, BigInt, String, Date, Date.parse, RegExp, URL, JSON.parse];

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

/** A number, or a list of them. */
export function isNumeric(value: unknown): boolean {
  const items = [value].flat();
  return items.length > 0 && items.every((item) => typeof item === 'number' || typeof item === 'bigint');
}

function occupantOf(path: string): Occupant {
  const fs = host.fs();
  return !fs.existsSync(path) ? 'nothing' : fs.statSync(path).isDirectory() ? 'folder' : 'file';
}

/** It asks about each word once. */
export class Checker {
  readonly converter: Converter;
  private readonly answers = new Map<string, unknown>();
  private readonly isHarmless: boolean;

  constructor(action: Action) {
    this.converter = converterOf(action);
    this.isHarmless = !host.hasFiles || HARMLESS.includes(action.type);
  }

  /** What the converter makes of a word, or NOT_ASKED, or REJECTED. `wanted` is the value that it is hoped to give. */
  answerTo(word: string, wanted?: unknown): unknown {
    if (this.isHarmless) return this.ask(word);
    // `--seed 2` is the same line beside a folder named `2`.
    if (isNumeric(wanted)) return this.usesFiles(word) ? NOT_ASKED : this.ask(word);
    const known = absolutePathText(word) === undefined ? undefined : this.answerForPath(word);
    return known ?? (namesExistingFile(word) || this.habits(word).changesFiles ? NOT_ASKED : this.ask(word));
  }

  gives(word: string, value: unknown): boolean {
    return isAsGoodAs(value, this.answerTo(word, value));
  }

  /** Whether the converter takes a word like this for a file's name. */
  usesFiles(word: string): boolean {
    return !this.isHarmless && this.habits(word).usesFiles;
  }

  /** Whether it does so, or works on paths and this one exists. */
  mayTakeForFile(word: string): boolean {
    if (this.isHarmless) return false;
    const { usesFiles, fates } = this.habits(word);
    return usesFiles || (/^(?:kept|altered)$/.test(fates.file) && namesExistingFile(word));
  }

  /** Whether it would make another name of a new file's, as `join('runs', word)` does. */
  altersNewName(word: string): boolean {
    return !namesExistingFile(word) && /^(?:altered|rejected|inspected)$/.test(this.habits(word).fates.nothing);
  }

  /**
   * Whether it leaves alone an absolute path, or a list of them, like the one that it has made of `typed`.
   * `path.resolve(word)` does, and `path.join(cwd, word)` does not.
   */
  keepsAbsolute(value: string | string[], typed: string): boolean {
    if (this.isHarmless) return false;
    const [path, second] = [value].flat();
    const { fates, usesFiles } = habitsOf(this.converter, path, second !== undefined);
    const all = Object.values(fates);
    if (/^(?:altered|converted)$/.test(fates[occupantOf(path)])) return false;
    if (all.includes('kept')) return true;
    // It wants more of a file than the stand-in has, but has looked for that in the right place.
    if (all.includes('inspected')) return resolvedPath(typed) === value;
    // It may take only what is inside the project.
    const { dirname, basename, join } = host.path();
    const inside = join(dirname(path), IMPOSSIBLE_NAME, basename(path));
    return !usesFiles && this.ask(inside) === inside;
  }

  /** What it would make of an absolute path, if that can be told without giving it the path. */
  private answerForPath(path: string): unknown {
    const { fates, usesFiles } = this.habits(path);
    if (usesFiles) return fates[occupantOf(path)] === 'kept' && resolvedPath(path) === path ? path : undefined;
    if (path.includes('..')) return undefined;
    const { parse, sep } = host.path();
    const { root } = parse(path);
    const moved = root + IMPOSSIBLE_NAME + sep + path.slice(root.length);
    const answer = this.ask(moved);
    if (typeof answer !== 'string' || !answer.endsWith(moved)) return undefined;
    return answer === moved ? path : REJECTED;
  }

  private habits(word: string): Habits {
    return habitsOf(this.converter, word);
  }

  private ask(word: string): unknown {
    if (!this.answers.has(word)) this.answers.set(word, trial(this.converter, word).answer);
    return this.answers.get(word);
  }
}

/** What the converter makes of a word; undefined if it must not be asked, or rejects the word. */
export function answerOf(action: Action, word: string, wanted?: unknown): { value: unknown } | undefined {
  const value = new Checker(action).answerTo(word, wanted);
  return value === NOT_ASKED || value === REJECTED ? undefined : { value };
}
