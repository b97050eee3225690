// The redactor of a program that has secrets.
import type { Action } from '../model/actions/action';
import { isSecret, SETTINGS } from '../model/settings';
import { getValue } from '../model/values';
import { ledgerOf } from '../record/ledger';
import type { ParseRecord } from '../record/record';
import { MASK, SUPPRESS } from '../support/constants';
import type { Owner, Redactor, Subject } from '.';
import { type Hider, hiderOf, RULES } from './hider';
import { hiddenParts, hidesOnlyPassword, masked, maskedValue, withTextsMasked } from './masking';
import { secretsInConfig, secretsInValue, secretsInVariable, secretsInWords, secretsOfParser } from './offered';
import { type Stray, StrayFinder } from './strays';
import { withoutSecrets } from './thrown';
import { CREDENTIAL, passwordsIn } from './url-password';

/** What a parse was offered. */
interface Findings {
  /** The secrets, which are masked in any text. */
  readonly secrets: string[];
  /** The words that hold a stray secret. */
  readonly strays: Map<string, Stray>;
  /** By dest, the strays that the argument has taken. They may be none, so they are masked in its value only. */
  readonly taken: Map<string, string[]>;
}

/** In `TOKEN=a&b`, all the rest of the word is the value. */
const ASSIGNMENT = new RegExp(`^([\\w.-]{0,40}${CREDENTIAL}=).+`, 'is');

const destOf = (owner: Owner): string => (typeof owner === 'string' ? owner : owner.dest);

export class SecretsRedactor implements Redactor {
  readonly hasSecrets = true;
  /** The secret arguments of the whole program. */
  private readonly all: Action[];
  /** The dests of those that are in use, and whatever else their actions have written. */
  private readonly covered = new Map<string, Action>();
  /** Nobody knows whose value a stray word is, so it is masked as this one would mask it. */
  private readonly strictest: Action;
  private readonly finder: StrayFinder;
  private readonly hiders = new Map<unknown, Hider>();
  private found: Findings | undefined = undefined;

  constructor(private readonly subject: Subject) {
    const { program, inUse, records } = subject;
    this.all = program.flatMap(({ actions }) => actions.filter(isSecret));
    this.strictest = this.all.find((action) => !hidesOnlyPassword(action)) ?? this.all[0];
    this.finder = new StrayFinder(this.all, [...new Set(program.map(({ parser }) => parser.prefixChars))].join(''));
    for (const { allActions } of inUse) for (const action of allActions) this.cover(action.dest, action);
    for (const { key, customWriter } of records.flatMap((record) => ledgerOf(record).writtenByCustom))
      this.cover(key, customWriter!.action);
  }

  covers(owner: Owner): boolean {
    return this.secretOf(owner) !== undefined;
  }

  hidesWhole(owner: Owner): boolean {
    return this.covers(owner) && !hidesOnlyPassword(this.secretOf(owner)!);
  }

  text(text: string, owner?: Owner): string {
    const { secrets, taken } = this.findings;
    const strays = owner === undefined ? undefined : taken.get(destOf(owner));
    const shown = strays ? this.hider(strays, () => hiderOf(strays, RULES.asWord))(text) : text;
    return this.hider(secrets, () => hiderOf(secrets, RULES.usual))(shown);
  }

  formerText(text: string): string {
    return this.hider('former', () => hiderOf(this.findings.secrets, RULES.former))(text);
  }

  word(owner: Owner, word: unknown): string {
    const action = this.secretOf(owner);
    if (action) return this.text(masked(action, word));
    const isStray = this.findings.taken.has(destOf(owner)) && this.findings.strays.has(word as string);
    return isStray ? this.strays([word as string])[0] : this.text(word as string, owner);
  }

  value(owner: Owner, value: unknown): unknown {
    const action = this.secretOf(owner);
    if (action) return value == null ? value : maskedValue(action, value, (one) => this.word(owner, one));
    const dest = destOf(owner);
    if (this.findings.taken.has(dest)) return withTextsMasked(value, (text) => this.word(dest, text));
    const areLeftovers = this.subject.inUse.some(({ leftoversAction }) => leftoversAction?.dest === dest);
    if (!areLeftovers || !Array.isArray(value) || value.some((word) => typeof word !== 'string')) return value;
    const shown = this.strays(value as string[]);
    return shown.some((word, index) => word !== value[index]) ? shown : value;
  }

  inspected(owner: Owner, value: unknown, show: (value: unknown) => string): string {
    if (this.covers(owner)) return show(this.value(owner, value));
    return this.text(show(withTextsMasked(this.value(owner, value), (text) => this.text(text))), owner);
  }

  strays(words: readonly string[]): readonly string[] {
    return this.finder.find(words).map((stray, position) => {
      const word = words[position];
      const { start } = stray ?? this.findings.strays.get(word) ?? {};
      return this.text(start === undefined ? word : word.slice(0, start) + masked(this.strictest, word.slice(start)));
    });
  }

  refused(words: readonly string[]): readonly string[] {
    return this.strays(words).map((word) =>
      hiderOf(passwordsIn(word), RULES.usual)(word).replace(ASSIGNMENT, `$1${MASK}`),
    );
  }

  thrown(thrown: unknown, owner?: Owner, word = ''): unknown {
    const action = owner === undefined ? undefined : this.secretOf(owner);
    const stray = this.findings.strays.get(word) ?? this.finder.find([word])[0];
    const own = action ? hiddenParts(action, word) : stray ? this.partsOf(word, stray) : [];
    const hideOwn = hiderOf(own, RULES.everywhere);
    return withoutSecrets(thrown, (text) => this.text(hideOwn(text)));
  }

  /** The argument that says how the owner's values are masked. */
  private secretOf(owner: Owner): Action | undefined {
    if (typeof owner === 'string') return this.covered.get(owner);
    return this.covered.get(owner.dest) ?? (isSecret(owner) ? owner : undefined);
  }

  /** An argument that hides its whole value wins over one that hides a password. */
  private cover(key: string, action: Action): void {
    if (isSecret(action) && key !== SUPPRESS && !(this.covered.has(key) && hidesOnlyPassword(action)))
      this.covered.set(key, action);
  }

  private hider(key: unknown, make: () => Hider): Hider {
    if (!this.hiders.has(key)) this.hiders.set(key, make());
    return this.hiders.get(key)!;
  }

  private partsOf(word: string, { start }: Stray): string[] {
    const rest = word.slice(start).trim();
    // `--token "S" --jobs 4` on one line of an @file.
    return [rest, /[^\s"']+/.exec(rest)?.[0] ?? ''].flatMap((text) => hiddenParts(this.strictest, text));
  }

  private get findings(): Findings {
    if (this.found) return this.found;
    const { program, records, namespace } = this.subject;
    const found: Findings = { secrets: [], strays: new Map(), taken: new Map() };
    const secrets = [
      program.map((parser) => secretsOfParser(parser, this.all)),
      records.map((record) => this.secretsOf(record)),
      records.map((record) => this.noteStrays(record, found)),
      // Under `asParsed`, only the result itself has a secret that the program has put there.
      [...new Set([namespace, ...records.map((record) => record.namespace)])].flatMap((values) =>
        Array.from(this.covered, ([key, action]) => secretsInValue(action, getValue(values, key))),
      ),
    ];
    // A list's `delimiter` cuts a secret inside one of its words into pieces.
    const delimiters = new Set(
      program.flatMap(({ actions }) => actions.flatMap((one) => one[SETTINGS].delimiter ?? [])),
    );
    const withPieces = (secret: string): string[] => [secret, ...[...delimiters].flatMap((one) => secret.split(one))];
    return (this.found = { ...found, secrets: secrets.flat(2).flatMap(withPieces) });
  }

  private secretsOf(record: ParseRecord): string[] {
    const { definition, match, steps } = record;
    const { variables = [], configs = [] } = this.subject.notes.get(record) ?? {};
    return [
      ...[...new Set([...match.steps, ...steps])].flatMap(({ action, words }) =>
        this.covers(action) ? secretsInWords(this.secretOf(action)!, words) : [],
      ),
      ...variables.flatMap(([action, text]) => secretsInVariable(action, text)),
      ...[...configs].flatMap(([, values]) => secretsInConfig(definition, values, this.all)),
    ];
  }

  /** Returns the strays that are certainly secrets. A line that fails gives no values, so there all count. */
  private noteStrays(record: ParseRecord, { strays, taken }: Findings): string[] {
    const { words, match } = record;
    const found = this.finder.findOnLine(record);
    const certain = found.flatMap((stray, position) => {
      if (stray) strays.set(words[position], stray);
      return stray && (stray.isCertain || match.mismatch) ? this.partsOf(words[position], stray) : [];
    });
    for (const { action, optionString, position, isAttached, words: values } of strays.size > 0 ? match.steps : []) {
      const ofOption = isAttached ? [position] : values.map((_, index) => position + 1 + index);
      const own = optionString === undefined ? values : ofOption.filter((at) => found[at]).map((at) => words[at]);
      for (const word of own.filter((one) => strays.has(one))) {
        if (!taken.has(action.dest)) taken.set(action.dest, []);
        taken.get(action.dest)!.push(...this.partsOf(word, strays.get(word)!));
      }
    }
    return certain;
  }
}
