// The redactor of a program that has secrets.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { isSecret } from '../model/settings';
import { getValue } from '../model/values';
import type { ParseRecord } from '../record/record';
import { SUPPRESS } from '../support/constants';
import { isPlainObject } from '../values/shape';
import type { Owner, Redactor } from '.';
import { type Hider, hiddenParts, hiderOf, hidesOnlyPassword, isText, masked, maskedValue } from './masking';
import { maskStraySecrets } from './strays';

/** The texts in a value or a list or map of them. */
function textsIn(value: unknown): string[] {
  const items = Array.isArray(value) ? value.flat() : isPlainObject(value) ? Object.values(value) : [value];
  return items.filter(isText).map(String);
}

export class SecretsRedactor implements Redactor {
  /** The dests of secret arguments, and whatever else their actions have written. */
  private readonly actions = new Map<string, Action>();
  private hider: Hider | undefined = undefined;

  constructor(
    private readonly program: readonly Definition[],
    inUse: readonly Definition[],
    private readonly records: readonly ParseRecord[],
    private readonly namespace: object,
  ) {
    for (const { allActions } of inUse) for (const action of allActions) this.cover(action.dest, action);
    for (const { writers } of records) writers?.forEach(({ action }, key) => this.cover(key, action));
  }

  get hasSecrets(): boolean {
    return this.actions.size > 0;
  }

  covers(owner: Owner): boolean {
    return this.secretOf(owner) !== undefined;
  }

  hidesWhole(owner: Owner): boolean {
    return this.covers(owner) && !hidesOnlyPassword(this.secretOf(owner));
  }

  text(text: string, _owner?: Owner): string {
    return (this.hider ??= hiderOf(this.findTexts()))(text);
  }

  word(owner: Owner, word: string): string {
    return this.covers(owner) ? masked(this.secretOf(owner), word) : this.text(word, owner);
  }

  value(owner: Owner, value: unknown): unknown {
    return this.covers(owner) && value != null ? maskedValue(this.secretOf(owner), value) : value;
  }

  strays(words: readonly string[]): readonly string[] {
    return maskStraySecrets(this.program[0], words).map((word) => this.text(word));
  }

  /** The argument that says how the owner's values are masked. */
  private secretOf(owner: Owner): Action | undefined {
    if (typeof owner === 'string') return this.actions.get(owner);
    return this.actions.get(owner.dest) ?? (isSecret(owner) ? owner : undefined);
  }

  /** An argument that hides its whole value wins over one that hides a password. */
  private cover(key: string, action: Action): void {
    if (isSecret(action) && key !== SUPPRESS && !(this.actions.has(key) && hidesOnlyPassword(action)))
      this.actions.set(key, action);
  }

  private findTexts(): string[] {
    const typed = this.records.flatMap(({ steps }) => steps.filter(({ action }) => this.covers(action.dest)));
    return [
      ...typed.flatMap(({ action, words }) => words.flatMap((word) => hiddenParts(this.secretOf(action), word))),
      ...[...this.actions].flatMap(([key, action]) =>
        textsIn(getValue(this.namespace, key)).flatMap((text) => hiddenParts(action, text)),
      ),
    ];
  }
}
