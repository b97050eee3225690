// The secrets among a result's values, and their traces in the others.
import { MASK, SUPPRESS } from '../support/constants';
import { inspected } from '../support/text/show';
import { isPlainObject, tagOf } from '../values/shape';
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { hiddenPart, masked } from './masking';
import { historyOf, levelsOf, type ParseRecord } from './record';
import { isSecret, SETTINGS } from './settings';
import { getValue } from './values';

/** A shorter secret would be found in other values by chance. */
const MIN_LENGTH = 4;

/** The texts in a value or a list or map of them. */
function textsIn(value: unknown): string[] {
  const items = Array.isArray(value) ? value.flat() : isPlainObject(value) ? Object.values(value) : [value];
  return items.flatMap((item) => (typeof item === 'string' || tagOf(item) === 'URL' ? String(item) : []));
}

/** A text as it is, and as it stands in JSON, a URL and an inspected value. */
function spellingsOf(text: string): string[] {
  const inUrl = /[\ud800-\udfff]/.test(text) ? text : encodeURIComponent(text);
  return [text, inUrl, JSON.stringify(text).slice(1, -1), inspected(text).slice(1, -1)];
}

export class Secrets {
  /** The dests of secret arguments, and whatever else their actions have written. */
  private readonly actions = new Map<string, Action>();
  private readonly levels: readonly ParseRecord[];
  private texts: string[] | undefined = undefined;

  constructor(
    private readonly namespace: object,
    record: ParseRecord | undefined,
    definitions: Iterable<Definition> = [],
  ) {
    this.levels = historyOf(record).flatMap(levelsOf);
    for (const { secretDests, actions, globals } of [...definitions, ...this.levels.map((one) => one.definition)]) {
      for (const action of secretDests ? [...globals, ...actions] : globals) this.add(action.dest, action);
    }
    for (const { writers } of this.levels)
      writers?.forEach(({ action }, key) => isSecret(action) && this.actions.set(key, action));
  }

  has(key: string): boolean {
    return this.actions.has(key);
  }

  /** What stands for a word or the value of a secret key. */
  mask(key: string, value: unknown): string | string[] {
    const action = this.actions.get(key);
    const isListOfUrls = Array.isArray(value) && action?.[SETTINGS].secret === 'password';
    return isListOfUrls ? value.map((item) => masked(action, item)) : masked(action, value);
  }

  /** Masks the secrets inside the text of another value. */
  hideIn(text: string): string {
    if (this.actions.size === 0) return text;
    return (this.texts ??= this.findTexts()).reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  }

  /** An argument that hides its whole value wins over one that hides a password. */
  private add(key: string, action: Action): void {
    const { secret } = action[SETTINGS];
    if (secret && key !== SUPPRESS && (secret === true || !this.has(key))) this.actions.set(key, action);
  }

  private findTexts(): string[] {
    const typed = this.levels.flatMap(({ steps }) => steps.filter(({ action }) => this.has(action.dest)));
    const texts = [
      ...typed.flatMap(({ action, words }) => words.map((word) => hiddenPart(this.actions.get(action.dest), word))),
      ...[...this.actions].flatMap(([key, action]) =>
        textsIn(getValue(this.namespace, key)).map((text) => hiddenPart(action, text)),
      ),
    ];
    const spellings = new Set(texts.filter((text) => text.length >= MIN_LENGTH).flatMap(spellingsOf));
    return [...spellings].sort((one, other) => other.length - one.length);
  }
}
