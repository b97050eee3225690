// The secrets among a result's values, and their traces in the others.
import { SUPPRESS } from '../support/constants';
import { isPlainObject } from '../values/shape';
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { type Hider, hiddenParts, hiderOf, hidesOnlyPassword, isText, masked, maskedValue } from './masking';
import { historyOf, levelsOf, type ParseRecord } from '../record/record';
import { isSecret } from '../model/settings';
import { getValue } from '../model/values';

/** The texts in a value or a list or map of them. */
function textsIn(value: unknown): string[] {
  const items = Array.isArray(value) ? value.flat() : isPlainObject(value) ? Object.values(value) : [value];
  return items.filter(isText).map(String);
}

export class Secrets {
  /** The dests of secret arguments, and whatever else their actions have written. */
  private readonly actions = new Map<string, Action>();
  private readonly levels: readonly ParseRecord[];
  private hider: Hider | undefined = undefined;

  constructor(
    private readonly namespace: object,
    record: ParseRecord | undefined,
    definitions: Iterable<Definition> = [],
  ) {
    this.levels = historyOf(record).flatMap(levelsOf);
    for (const { secretDests, actions, globals } of [...definitions, ...this.levels.map((one) => one.definition)]) {
      for (const action of secretDests ? [...globals, ...actions] : globals) this.add(action.dest, action);
    }
    for (const { writers } of this.levels) writers?.forEach(({ action }, key) => this.add(key, action));
  }

  get isEmpty(): boolean {
    return this.actions.size === 0;
  }

  has(key: string): boolean {
    return this.actions.has(key);
  }

  /** False for a key that is no secret, or hides only a password. */
  hidesWhole(key: string): boolean {
    return this.has(key) && !hidesOnlyPassword(this.actions.get(key));
  }

  /** What stands for a word of a secret key. */
  mask(key: string, word: string): string {
    return masked(this.actions.get(key), word);
  }

  /** What stands for the value of a secret key. */
  maskValue(key: string, value: unknown): unknown {
    return maskedValue(this.actions.get(key), value);
  }

  isIn(text: string): boolean {
    return this.hideIn(text) !== text;
  }

  /** Masks the secrets inside the text of another value. */
  hideIn(text: string): string {
    if (this.isEmpty) return text;
    return (this.hider ??= hiderOf(this.findTexts()))(text);
  }

  /** An argument that hides its whole value wins over one that hides a password. */
  private add(key: string, action: Action): void {
    if (isSecret(action) && key !== SUPPRESS && !(this.has(key) && hidesOnlyPassword(action)))
      this.actions.set(key, action);
  }

  private findTexts(): string[] {
    const typed = this.levels.flatMap(({ steps }) => steps.filter(({ action }) => this.has(action.dest)));
    return [
      ...typed.flatMap(({ action, words }) =>
        words.flatMap((word) => hiddenParts(this.actions.get(action.dest), word)),
      ),
      ...[...this.actions].flatMap(([key, action]) =>
        textsIn(getValue(this.namespace, key)).flatMap((text) => hiddenParts(action, text)),
      ),
    ];
  }
}
