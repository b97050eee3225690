// The redactor under its former names, for the files that have yet to move to `redactorOf`.
import type { Definition } from '../model/definition';
import type { ParseRecord } from '../record/record';
import { type Redactor, redactorOf } from '.';

export class Secrets {
  readonly redactor: Redactor;
  readonly hasSecrets: boolean;
  readonly isEmpty: boolean;

  constructor(namespace: object, record: ParseRecord | undefined, definitions: Iterable<Definition> = []) {
    this.redactor = redactorOf(definitions, record, namespace);
    this.hasSecrets = this.redactor.hasSecrets;
    this.isEmpty = !this.hasSecrets;
  }

  has = (key: string): boolean => this.redactor.covers(key);
  hidesWhole = (key: string): boolean => this.redactor.hidesWhole(key);
  maskValue = (key: string, value: unknown): unknown => this.redactor.value(key, value);
  hideIn = (text: string): string => this.redactor.text(text);
  text = this.hideIn;
}
