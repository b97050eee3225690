import { converterOf } from '../../model/action-converter';
import type { Action, Occurrence, UnparseContext } from '../../model/actions/action';
import { getsList, itemsOf } from '../../model/delimiter';
import { isEmpty } from '../../model/empty';
import { isPositional, mainFlagOf } from '../../model/naming';
import { expectation, fewestWords, mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { Asking, type Inverse, type Inversion, Refusal, type Words } from '../../model/unparser';
import { OPTIONAL, PARSER, REMAINDER } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { sameValue } from '../../values/deep';
import { tagOf } from '../../values/shape';
import { ABSENT } from '../route/level';
import { type Precision, replayedWords, shown, wordFor } from '../text';
import { mapOccurrences } from './map';
import { recordedSteps } from './recorded';
import { addsItems, isBoundPositional, type Target } from './target';

/** What an action's `unparse` works with. */
export class ActionContext extends Asking implements UnparseContext, Inversion {
  /** How many values have been asked for, so that two words with one value each keep their own. */
  private place = 0;
  /** What its answers meant beyond their lists. That holds for as long as an override of `unparse` passes a list on. */
  private meanings: Map<Occurrence[], Refusal | 'recorded'> | undefined = undefined;

  constructor(
    readonly target: Target,
    readonly action: Action,
    private readonly precision: Precision,
  ) {
    super();
  }

  get value(): unknown {
    return this.target.value;
  }

  get start(): unknown {
    const { start, replacesStart } = this.target;
    return start === ABSENT || (replacesStart && addsItems(this.action)) ? undefined : start;
  }

  get defaults(): boolean {
    return this.target.request.defaults;
  }

  answer(action: Action, namespace: object, inverse?: Inverse): Occurrence[] | undefined {
    if (action !== this.action || namespace !== this.target.request.namespace) return undefined;
    const result = inverse ? inverse(this) : this.recorded();
    if (inverse && !(result instanceof Refusal)) return result;
    const list = result instanceof Refusal ? [] : result;
    (this.meanings ??= new Map()).set(list, result instanceof Refusal ? result : 'recorded');
    return list;
  }

  meaningOf(answer: Occurrence[]): Refusal | 'recorded' | undefined {
    return this.meanings?.get(answer);
  }

  textOf(value: unknown): string {
    const word = this.wordFor(value);
    if (word instanceof Refusal) throw word.toError();
    return word;
  }

  wordFor(value: unknown, isExact = false): string | Refusal {
    return this.word(value, isExact ? 'exact' : this.precision, true);
  }

  wordsFor(value: unknown): Words {
    const { action, target } = this;
    const wordless = this.valueWithoutWords();
    // Without words, a positional list adds to its default even where words would replace that.
    const keepsStart =
      isPositional(action) &&
      this.start === undefined &&
      addsItems(action) &&
      !isEmpty(target.start) &&
      target.start !== ABSENT;
    const canBeBare = wordless !== ABSENT && !keepsStart && sameValue(wordless, value);
    // Words for the same value would claim the positional's exclusive group, or bring its relations into force.
    const prefersBare = action !== target.member && isBoundPositional(target, action) && !target.level.wasGiven(action);
    if (canBeBare && prefersBare) return [];
    const words = this.listedWords(value, canBeBare ? 'exact' : this.precision);
    return words instanceof Refusal && canBeBare ? [] : words;
  }

  wordsForConst(value: unknown): Words {
    return sameValue(this.action.const, value) ? [] : this.refuse(`no flag gives ${this.show(value)}`);
  }

  wordsForSpread(items: readonly unknown[]): Words {
    const { origin, name } = converterOf(this.action);
    if (origin === 'builtin' && name === 'str') {
      const isSpelt = items.every((item) => typeof item === 'string' && [...item].length === 1);
      return isSpelt ? this.wordsFor(items.join('')) : this.refuse('extend without nargs adds single characters');
    }
    return this.wordsFor(items);
  }

  addedItems(): unknown[] | Refusal {
    const { start } = this;
    const value = this.asList(this.value);
    if (!Array.isArray(value)) return this.refuse(`${this.show(value)} is not a list`);
    const before = start == null ? [] : Array.isArray(start) ? start : undefined;
    if (!before?.every((item, index) => index < value.length && sameValue(item, value[index]))) {
      return this.refuse('the list does not start with its default, and the command line can only add to that');
    }
    return value.slice(before.length);
  }

  entries(): Occurrence[] | Refusal {
    return mapOccurrences(this.action, this);
  }

  occurrences(lists: readonly Words[], flag?: string): Occurrence[] | Refusal {
    if (lists.length === 0) return this.refuse('no occurrence leaves the list as it is');
    const optionString = flag ?? mainFlagOf(this.action);
    const occurrence = (values: string[]): Occurrence =>
      optionString === undefined ? { values } : { optionString, values };
    return lists.find((words) => words instanceof Refusal) ?? (lists as string[][]).map(occurrence);
  }

  /** For an argument with a delimiter, the one word that holds these. */
  joined(items: string[]): Words {
    const { delimiter } = this.action[SETTINGS];
    if (delimiter === undefined) return items;
    const words = [items.join(delimiter)];
    if (sameValue(itemsOf(this.action, words), items)) return words;
    return this.refuse(
      words[0] === '' ? 'an empty word has no items' : `an item would hold the delimiter ${quoted(delimiter)}`,
    );
  }

  refuse(reason: string): Refusal {
    return new Refusal(this.action.dest, reason);
  }

  /** The action's recorded occurrences. Throws an UnparseError if they no longer give the value. */
  recorded(): Occurrence[] {
    const steps = recordedSteps(this.target, this.action);
    if (steps instanceof Refusal) throw steps.toError();
    return steps.flatMap((step) => this.occurrences([replayedWords(step)], step.optionString) as Occurrence[]);
  }

  /** A program may have made a Set of its list. */
  private asList(value: unknown): unknown {
    return this.precision === 'text' && tagOf(value) === 'Set' ? [...(value as Set<unknown>)] : value;
  }

  private valueWithoutWords(): unknown {
    const { action, target } = this;
    if (action.nargs !== OPTIONAL || isPositional(action)) return target.level.valueWithoutWords(action);
    return typeof action.const === 'string' ? target.level.converted(action, action.const) : action.const;
  }

  private listedWords(value: unknown, precision: Precision): Words {
    const { nargs } = this.action;
    const items = getsList(this.action) ? this.asList(value) : [value];
    if (!Array.isArray(items)) return this.refuse(`${this.show(value)} is not a list`);
    const count = this.action[SETTINGS].delimiter === undefined ? items.length : 1;
    if (count < fewestWords(nargs) || count > mostWords(nargs)) {
      return this.refuse(`${expectation(nargs)}, but the list has ${items.length}`);
    }
    if (count === 0 && isPositional(this.action)) return this.refuse('without words, it takes its default');
    const words = new Array<string>(items.length);
    for (let index = 0; index < items.length; index++) {
      const word = this.word(items[index], precision, nargs !== REMAINDER && (nargs !== PARSER || index === 0));
      if (word instanceof Refusal) return word;
      words[index] = word;
    }
    return this.joined(words);
  }

  private word(value: unknown, precision: Precision, mustBeChoice: boolean): string | Refusal {
    return wordFor({ scope: this.target, action: this.action, value, precision, place: this.place++, mustBeChoice });
  }

  private show(value: unknown): string {
    return shown(this.target, this.action, value);
  }
}
