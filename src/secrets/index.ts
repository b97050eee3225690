// The one way in to masking. Every text that the library prints or saves passes through a redactor.
import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { SETTINGS } from '../model/settings';
import { historyOf, levelsOf, type ParseRecord } from '../record/record';
import { lazy } from '../support/lazy';

const redacting = lazy((): typeof import('./redactor') => require('./redactor'));

/** What a value belongs to: an argument, or a key of the result. */
export type Owner = Action | string;

/** Tells what may be shown. It knows the secrets of one parse, or of a program's definition alone. */
export interface Redactor {
  /** Whether any key of the result is a secret. */
  readonly hasSecrets: boolean;
  /** Whether the owner's values are secret, whole or in part. */
  covers(owner: Owner): boolean;
  /** False for an owner that is no secret, or hides only a password. */
  hidesWhole(owner: Owner): boolean;
  /** Any text, with the secrets in it masked. `owner` is whose value it shows. */
  text(text: string, owner?: Owner): string;
  /** A word of any argument. */
  word(owner: Owner, word: string): string;
  /** What stands for a secret's value. An absent value, and that of any other owner, is given back. */
  value(owner: Owner, value: unknown): unknown;
  /** Words that no argument took. */
  strays(words: readonly string[]): readonly string[];
}

const NO_SECRETS: Redactor = {
  hasSecrets: false,
  covers: () => false,
  hidesWhole: () => false,
  text: (text) => text,
  word: (_, word) => word,
  value: (_, value) => value,
  strays: (words) => words,
};

/** The config files that one parser's part in a parse has read, by path. One that it could not read has no values. */
const configs = new WeakMap<ParseRecord, Map<string, unknown>>();

/** All parsers of the programs that these are part of. */
export function programOf(parsers: Iterable<Definition>): Definition[] {
  const rootOf = (one: Definition): Definition => (one.parent ? rootOf(one.parent) : one);
  return [...new Set(Array.from(parsers, rootOf))].flatMap((root) => [...definitionTree(root)]);
}

function declaresSecret({ actions }: Definition): boolean {
  return actions.some((action) => action[SETTINGS].secret);
}

/** Notes all that a config file holds, since a secret that loses to a stronger source is still one. */
export function noteConfig(record: ParseRecord, path: string, values: unknown): void {
  if (!programOf([record.definition]).some(declaresSecret)) return;
  configs.set(record, (configs.get(record) ?? new Map<string, unknown>()).set(path, values));
}

/** The keys that it covers are those of `parsers` and of the recorded parse. Without secrets, nothing more is loaded. */
export function redactorOf(
  parsers: Iterable<Definition>,
  record?: ParseRecord,
  namespace: object = record?.namespace ?? {},
): Redactor {
  const records = historyOf(record).flatMap(levelsOf);
  const inUse = [...parsers, ...records.map(({ definition }) => definition)];
  const program = programOf(inUse);
  return program.some(declaresSecret)
    ? new (redacting().SecretsRedactor)(program, inUse, records, namespace)
    : NO_SECRETS;
}
