// The one way in to masking. Every text that the library prints or saves passes through a redactor.
import type { Action } from '../model/actions/action';
import { Definition, definitionTree, rootOf } from '../model/definition';
import { variablesOf } from '../model/naming';
import { isSecret, SETTINGS } from '../model/settings';
import { historyOf, levelsOf, type ParseRecord } from '../record/record';
import { host } from '../support/host';
import { lazy } from '../support/lazy';

const redacting = lazy((): typeof import('./redactor') => require('./redactor'));

/** What a value belongs to: an argument, or a key of the result. */
export type Owner = Action | string;

/** Tells what may be shown. It knows the secrets of one parse, or of a program's definition alone. */
export interface Redactor {
  /** Whether the program has any secret. */
  readonly hasSecrets: boolean;
  /** Whether the owner's values are secret, whole or in part. */
  covers(owner: Owner): boolean;
  /** False for an owner that is no secret, or hides only a password. */
  hidesWhole(owner: Owner): boolean;
  /** Any text, with the secrets in it masked. `owner` is whose value it shows. */
  text(text: string, owner?: Owner): string;
  /** The same as 4.0.0 has saved it, which masked a plain word such as `postgres` everywhere. */
  formerText(text: string): string;
  /** A word of any argument. */
  word(owner: Owner, word: string): string;
  /** What stands for a secret's value. Any other is given back, unless it has taken a stray secret. */
  value(owner: Owner, value: unknown): unknown;
  /** The text that `show` makes of any owner's value. */
  inspected(owner: Owner, value: unknown, show: (value: unknown) => string): string;
  /** Words that no argument took. */
  strays(words: readonly string[]): readonly string[];
  /** The same in an error, where no line has to stay right. So `TOKEN=S` and a URL lose their credentials too. */
  refused(words: readonly string[]): readonly string[];
  /** An exception, masked in its message, stack, fields and causes. `word` is what a converter has refused. */
  thrown(thrown: unknown, owner?: Owner, word?: string): unknown;
}

/** What one parser's part in a parse has read from outside the line. */
interface Notes {
  readonly variables: [Action, string][];
  /** By path. A file that could not be read has no values. */
  readonly configs: Map<string, unknown>;
}

/** What a redactor is made for. */
export interface Subject {
  /** All parsers of the program. */
  readonly program: readonly Definition[];
  /** Those whose dests are the keys of the result. */
  readonly inUse: readonly Definition[];
  readonly records: readonly ParseRecord[];
  readonly notes: WeakMap<ParseRecord, Notes>;
  readonly namespace: object;
}

const NO_SECRETS: Redactor = {
  hasSecrets: false,
  covers: () => false,
  hidesWhole: () => false,
  text: (text) => text,
  formerText: (text) => text,
  word: (_, word) => word,
  value: (_, value) => value,
  inspected: (_, value, show) => show(value),
  strays: (words) => words,
  refused: (words) => words,
  thrown: (thrown) => thrown,
};

const notes = new WeakMap<ParseRecord, Notes>();

function notesOf(record: ParseRecord): Notes {
  if (!notes.has(record)) notes.set(record, { variables: [], configs: new Map() });
  return notes.get(record)!;
}

/** All parsers of the programs that these are part of. */
function programOf(parsers: readonly Definition[]): Definition[] {
  return [...new Set(parsers.map(rootOf))].flatMap((root) => [...definitionTree(root)]);
}

function declaresSecret({ actions }: Definition): boolean {
  return actions.some((action) => action[SETTINGS].secret);
}

/** Notes the variables of a parser's secrets. One that loses to a typed word is still a secret, and may be unset later. */
export function noteVariables(record: ParseRecord): void {
  const { allActions, envPrefix } = record.definition;
  for (const action of allActions.filter(isSecret)) {
    for (const name of variablesOf(action, envPrefix))
      notesOf(record).variables.push([action, host.variable(name) ?? '']);
  }
}

/** Notes all that a config file holds, before its keys are checked. */
export function noteConfig(record: ParseRecord, path: string, values: unknown): void {
  if (programOf([record.definition]).some(declaresSecret)) notesOf(record).configs.set(path, values);
}

export function isConfigNoted(record: ParseRecord, path: string): boolean {
  return notes.get(record)?.configs.has(path) === true;
}

/**
 * The keys that it covers are those of `parsers` and of the parse, which is its outermost record or, if it has not
 * finished, all that it has. For a program without secrets, nothing more is loaded.
 */
export function redactorOf(
  parsers: Iterable<Definition>,
  parse?: ParseRecord | readonly ParseRecord[],
  namespace: object = [parse].flat()[0]?.namespace ?? {},
): Redactor {
  if (!Definition.hasAnySecret) return NO_SECRETS;
  const records = parse && 'length' in parse ? parse : historyOf(parse).flatMap(levelsOf);
  const inUse = [...parsers, ...records.map(({ definition }) => definition)];
  const program = programOf(inUse);
  if (!program.some(declaresSecret)) return NO_SECRETS;
  return new (redacting().SecretsRedactor)({ program, inUse, records, notes, namespace });
}
