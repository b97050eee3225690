// What an action's `unparse` works with: its value, where that starts from, and the words for values.
import { converterOf } from '../model/action-converter';
import type { Action, Occurrence, UnparseContext } from '../model/actions/action';
import { isPositional, mainFlagOf } from '../model/naming';
import { expectation, fewestWords, mostWords, takesSingleValue } from '../model/nargs';
import { historyOf, type ParseRecord } from '../model/record';
import { isSecret, kindOf, SETTINGS } from '../model/settings';
import type { Step } from '../model/step';
import { OPTIONAL, PARSER, REMAINDER } from '../support/constants';
import { UnparseError } from '../support/errors';
import { host } from '../support/host';
import { inspected } from '../support/text/show';
import { isAmong } from '../values/choices';
import { sameValue } from '../values/deep';
import { ABSENT, type Level } from './level';
import type { Request } from './request';
import { formatted, mapsTo, replayedWords, textOfChanged, TypedWords } from './value-text';

const MAX_SHOWN = 60;

/** Whether the action adds to its dest rather than replacing it. */
export function accumulates(action: Action): boolean {
  const kind = kindOf(action);
  return kind === 'append' || kind === 'extend' || kind === 'append_const' || kind === 'count';
}

export class ActionContext implements UnparseContext {
  /** False if the line does without this action. */
  isWanted = true;
  /** Whether a value that the converter cannot give may be printed as its text. */
  acceptsText = true;
  /** Whether other actions may account for the value, or for some of its items. */
  isShared = false;
  /** Whether no words are better than words for the same value, which would claim an exclusive group. */
  prefersBare = false;
  /** With true, a value that cannot be expressed gives no occurrences and a `problem`, instead of an error. */
  mayDecline = false;
  /** With false, `replay` does not ask whether the dest has changed, since something later on the line sets it. */
  decidesValue = true;
  problem: string | undefined = undefined;
  /** What `replay` returned, to tell whether an override has left it alone. */
  replayed: Occurrence[] | undefined = undefined;
  /** How many values have been looked up among the typed words. */
  private lookups = 0;

  constructor(
    readonly request: Request,
    readonly level: Level,
    readonly action: Action,
    /** What the dest should hold after the action's occurrences. */
    readonly value: unknown,
    /** What it holds before them; undefined if nothing. */
    readonly start: unknown,
  ) {}

  get defaults(): boolean {
    return this.request.defaults;
  }

  textOf(value: unknown): string {
    const word = this.wordFor(value, true);
    if (word === undefined) throw this.error();
    return word;
  }

  /** The words of one occurrence that calls the action with `value`. */
  wordsFor(value: unknown): string[] | undefined {
    const { action, level } = this;
    const { nargs } = action;
    const { acceptsText } = this;
    let wordless = level.valueWithoutWords(action);
    if (nargs === OPTIONAL && !isPositional(action)) {
      wordless = typeof action.const === 'string' ? level.converted(action, action.const) : action.const;
    }
    const canBeBare = wordless !== ABSENT && sameValue(wordless, value);
    if (canBeBare && this.prefersBare) return [];
    this.acceptsText &&= !canBeBare;
    const words = takesSingleValue(nargs) ? this.singleWord(value) : this.listedWords(value);
    this.acceptsText = acceptsText;
    return words ?? (canBeBare ? [] : undefined);
  }

  /** No words, if the value is the action's `const`. */
  wordsForConst(value: unknown): string[] | undefined {
    return sameValue(this.action.const, value) ? [] : this.note(`no flag gives ${this.show(value)}`);
  }

  /** For `extend` without nargs, which spreads each value: a string into its characters, a list into its items. */
  wordsForSpread(items: readonly unknown[]): (string[] | undefined)[] {
    const { origin, name } = converterOf(this.action);
    if (origin === 'builtin' && name === 'str') {
      const isSpelt = items.every((item) => typeof item === 'string' && [...item].length === 1);
      return [isSpelt ? this.wordsFor(items.join('')) : this.note('extend without nargs adds single characters')];
    }
    // Formatting the whole list as one word is the only inverse that can be known.
    const canFormat = origin === 'builtin' || this.action[SETTINGS].format !== undefined;
    return [canFormat ? this.wordsFor(items) : this.note('its list has changed, and the argument has no format')];
  }

  /** The items that the value has beyond the list that it starts from. */
  addedItems(): unknown[] | undefined {
    const { value, start } = this;
    if (!Array.isArray(value)) return this.note(`${this.show(value)} is not a list`);
    const before = start == null ? [] : Array.isArray(start) ? start : undefined;
    if (!before?.every((item, index) => index < value.length && sameValue(item, value[index]))) {
      return this.note('the list does not start with its default, and the command line can only add to that');
    }
    return value.slice(before.length);
  }

  /** One occurrence for each list of words, if all of them could be found. */
  occurrences(lists: readonly (string[] | undefined)[] | undefined, flag?: string): Occurrence[] {
    if (lists === undefined || lists.includes(undefined)) return this.decline();
    if (lists.length === 0) return this.decline('no occurrence leaves the list as it is');
    const optionString = flag ?? mainFlagOf(this.action);
    return lists.map((values) =>
      optionString === undefined ? { values: values! } : { optionString, values: values! },
    );
  }

  /** Gives up on expressing the value. */
  decline(problem?: string): Occurrence[] {
    if (problem !== undefined) this.note(problem);
    if (this.mayDecline || this.isShared) return [];
    throw this.error();
  }

  /** The action's recorded occurrences. They are right only while the dest is as the parse left it. */
  replay(): Occurrence[] {
    const { action, level, request } = this;
    const isOwn = (step: Step): boolean => step.action === action && step.isGiven;
    const earlier = level.record?.preset ? this.earlierParse(isOwn) : undefined;
    const steps = (earlier?.steps ?? level.stepsFor(action.dest)).filter(isOwn);
    if (this.decidesValue && !earlier && !(request.isUnchanged(action.dest) && level.explains(action.dest))) {
      const wroteOthers = [...(level.record?.writers ?? [])].some(
        ([key, step]) => (step.action === action) !== (key === action.dest),
      );
      const wasRead = steps.length > 0 && level.record!.borrowed?.has(action.dest);
      if (sameValue(this.start, this.value) && !wroteOthers && !wasRead) return (this.replayed = []);
      throw new UnparseError(
        action.dest,
        'its value is not from a parse, and its custom action has no unparse() of its own',
      );
    }
    this.replayed = steps.map((step) => {
      const values = replayedWords(step);
      return step.optionString === undefined ? { values } : { optionString: step.optionString, values };
    });
    return this.replayed;
  }

  /** The one earlier parse into the same object that made the value, if it did so without the help of other values. */
  private earlierParse(isOwn: (step: Step) => boolean): ParseRecord | undefined {
    const { dest } = this.action;
    const [found, ...others] = historyOf(this.level.record).filter(({ steps }) => steps.some(isOwn));
    const isAlone = found && others.length === 0 && !found.preset?.has(dest) && !found.borrowed?.size;
    return isAlone && sameValue(found.parsed[dest], this.value) ? found : undefined;
  }

  private error(): UnparseError {
    return new UnparseError(this.action.dest, this.problem ?? 'no words give its value');
  }

  private note(problem: string): undefined {
    this.problem = problem;
    return undefined;
  }

  private show(value: unknown): string {
    if (isSecret(this.action) || this.request.isSecret(this.action.dest)) return 'the secret value';
    const text = typeof value === 'object' || typeof value === 'string' ? inspected(value) : String(value);
    return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
  }

  private singleWord(value: unknown): string[] | undefined {
    const word = this.wordFor(value, true);
    return word === undefined ? undefined : [word];
  }

  private listedWords(value: unknown): string[] | undefined {
    const { nargs } = this.action;
    if (!Array.isArray(value)) return this.note(`${this.show(value)} is not a list`);
    if (value.length < fewestWords(nargs) || value.length > mostWords(nargs)) {
      return this.note(`${expectation(nargs)}, but the list has ${value.length}`);
    }
    if (value.length === 0 && isPositional(this.action)) return this.note('without words, it takes its default');
    const words = new Array<string>(value.length);
    for (let index = 0; index < value.length; index++) {
      const word = this.wordFor(value[index], nargs !== REMAINDER && (nargs !== PARSER || index === 0));
      if (word === undefined) return undefined;
      words[index] = word;
    }
    return words;
  }

  private wordFor(value: unknown, checksChoices: boolean): string | undefined {
    const { action } = this;
    const converter = converterOf(action);
    const format = value == null ? undefined : action[SETTINGS].format;
    let word = format ? undefined : this.exactWord(value);
    let reparsed = value;
    if (word === undefined) {
      word = format ? formatted(action, format, value) : this.changedWord(value);
      if (word === undefined)
        return this.note(this.acceptsText ? `no word gives ${this.show(value)}` : 'no word gives it');
      if (converter.origin === 'file' && !format && word !== '-') word = host.path().resolve(word);
      try {
        if (converter.origin === 'builtin') reparsed = converter.parse(word);
      } catch {
        return this.note(`${this.show(value)} is not a valid ${converter.name}`);
      }
      if (converter.resolves && !format) word = converter.format(reparsed) ?? word;
    }
    const isAllowed = !checksChoices || action.choices == null || isAmong(action.choices, reparsed);
    return isAllowed ? word : this.note(`${this.show(value)} is not among the choices`);
  }

  /** What a given object held beforehand stands in for a default, so its text has to give the value back. */
  private changedWord(value: unknown): string | undefined {
    const { dest } = this.action;
    const converter = converterOf(this.action);
    const text = this.acceptsText ? textOfChanged(value) : undefined;
    const isKept =
      converter.origin === 'custom' && this.level.record?.preset?.has(dest) && this.request.isUnchanged(dest);
    return isKept && text !== undefined && !mapsTo(converter, text, value) ? undefined : text;
  }

  /** The word that gives exactly this value. */
  private exactWord(value: unknown): string | undefined {
    const { action, level } = this;
    const converter = converterOf(action);
    if (converter.origin !== 'custom') return converter.format(value);
    const known = (level.typedWords ??= new Map<Action, TypedWords>());
    if (!known.has(action)) known.set(action, new TypedWords(action, level, this.request, accumulates(action)));
    const typed = known.get(action)!.find(value, this.lookups++);
    if (typed !== undefined || action[SETTINGS].format) return typed;
    const isDefault = !accumulates(action) && sameValue(this.start, this.value);
    const hasText =
      typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol' && value !== undefined;
    const text = isDefault && hasText ? (textOfChanged(value) ?? String(value)) : undefined;
    return text !== undefined && mapsTo(converter, text, value) ? text : undefined;
  }
}
