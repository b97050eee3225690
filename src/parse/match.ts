// Decides which action takes which words. It converts nothing and runs nothing, so unparsing can check lines with it.
import type { Action } from '../model/actions/action';
import { fewestWords, mostWords, takesRest } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { isSteering } from '../model/traits';
import { type Leftover, type Match, type Mismatch, Step } from '../record/step';
import { PARSER, REMAINDER } from '../support/constants';
import { firstCharacter, type Grammar, lex, type OptionWord } from './lexer';
import { endOfRest, shareWords } from './positionals';

/** Takes the steps in the order in which their actions run. A positional that gets no words has a step too. */
interface StepSink {
  push(step: Step): unknown;
}

/** Whether an option takes a word as its value number `index`. `option` is what the lexer made of the word. */
export function takesAsValue(action: Action, index: number, option: OptionWord | undefined): boolean {
  if (option === undefined) return true;
  const { nargs } = action;
  if (typeof nargs === 'number' || nargs === REMAINDER || (nargs === PARSER && index > 0)) return true;
  return action[SETTINGS].allowHyphenValues && (index < fewestWords(nargs) || option.action === undefined);
}

class Matcher<Steps extends StepSink> implements Match<Steps> {
  leftovers: Leftover[] = [];
  separator: number;
  mismatch: Mismatch | undefined;
  private nextPositional = 0;
  // Only the last word that was read is kept, which is the one that is asked for twice.
  private lexedPosition = -1;
  private lexed: OptionWord | undefined = undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly words: readonly string[],
    readonly steps: Steps,
  ) {
    const separator = words.indexOf('--');
    this.separator = separator < 0 ? words.length : separator;
  }

  /** Intermixed, positionals wait until every option is known, and then see all plain words as one run. */
  matchAll(intermixed: boolean): this {
    const { words } = this;
    let position = 0;
    while (position < words.length && this.mismatch === undefined) {
      const option = this.optionAt(position);
      if (option) {
        position = this.matchOption(option, position);
        continue;
      }
      let end = position + 1;
      while (end < words.length && this.optionAt(end) === undefined) end++;
      const waiting = this.nextPositional;
      if (!intermixed) position = this.matchPositionals(position, end);
      if (this.nextPositional > waiting) continue;
      for (; position < end; position++) this.leave(words[position], position, false);
    }
    if (this.mismatch) return this;
    if (intermixed) this.matchLeftovers();
    else this.matchEnd();
    return this;
  }

  private optionAt(position: number): OptionWord | undefined {
    if (position !== this.lexedPosition) {
      this.lexedPosition = position;
      this.lexed = position < this.separator ? lex(this.grammar, this.words[position]) : undefined;
    }
    return this.lexed;
  }

  /** Serves the positionals that need no words. One that takes the rest ends a round, so there may be several. */
  private matchEnd(): void {
    const { length } = this.words;
    for (let waiting = -1; waiting < this.nextPositional; this.matchPositionals(length, length)) {
      waiting = this.nextPositional;
    }
  }

  private leave(word: string, position: number, isOption: boolean): void {
    this.leftovers.push({ word, position, isOption });
  }

  private stop(mismatch: Mismatch): number {
    this.mismatch = mismatch;
    return mismatch.position;
  }

  /** Returns the position of the next unread word. */
  private matchOption(option: OptionWord, position: number): number {
    if (option.isAmbiguous) return this.stop({ problem: 'ambiguous', position });
    if (option.action === undefined) {
      this.leave(option.optionString, position, true);
      return position + 1;
    }
    return this.matchCluster(option, position);
  }

  /** Peels flags without values off a word such as `-xvf`, until one takes a value or the word ends. */
  private matchCluster(option: OptionWord, position: number): number {
    const { prefixChars } = this.grammar.parser;
    let action = option.action!;
    let { optionString, attached, hasEquals } = option;
    while (attached !== undefined) {
      if (fewestWords(action.nargs) > 1)
        return this.stop({ problem: 'too-few', action, position, stoppedAt: position });
      if (mostWords(action.nargs) > 0 || (hasEquals && this.takesTruth(action))) {
        this.steps.push(new Step(action, optionString, [attached], position, true));
        return position + 1;
      }
      if (hasEquals || prefixChars.includes(optionString[1]) || prefixChars.includes(attached[0])) {
        return this.stop({ problem: 'unwanted-value', action, value: attached, position });
      }
      this.steps.push(new Step(action, optionString, [], position, false));
      const letter = firstCharacter(attached);
      const flag = this.grammar.flags.byName.get(optionString[0] + letter);
      if (flag === undefined) {
        this.leave(optionString[0] + attached, position, true);
        return position + 1;
      }
      ({ action, optionString } = flag);
      hasEquals = attached[letter.length] === '=';
      attached = attached.length === letter.length ? undefined : attached.slice(letter.length + (hasEquals ? 1 : 0));
    }
    return this.matchValues(action, optionString, position);
  }

  /** Whether a flag may be written `--watch=false`. */
  private takesTruth(action: Action): boolean {
    return action.nargs === 0 && this.grammar.style?.flagsTakeValues === true && !isSteering(action);
  }

  private matchValues(action: Action, optionString: string, position: number): number {
    const first = position + 1;
    const limit = Math.min(this.separator, first + mostWords(action.nargs));
    let end = first;
    while (end < limit && takesAsValue(action, end - first, this.optionAt(end))) end++;
    if (end - first < fewestWords(action.nargs))
      return this.stop({ problem: 'too-few', action, position, stoppedAt: end });
    this.steps.push(new Step(action, optionString, this.words.slice(first, end), position, false));
    return end;
  }

  /** Serves positionals from the plain words between two positions. Returns the position of the next unread word. */
  private matchPositionals(start: number, end: number): number {
    const { words, separator, nextPositional: first } = this;
    const { positionals } = this.grammar;
    if (first === positionals.length) return start;
    const restEnd = first < positionals.length - 1 ? this.endOfRest(start, end) : words.length;
    const usableEnd = Math.min(end, restEnd);
    const hasSeparator = start <= separator && separator < usableEnd;
    const counts = shareWords(positionals, first, usableEnd - start - Number(hasSeparator));
    const takesAll = counts.length > 0 && takesRest(positionals[first + counts.length - 1].nargs);
    // Positionals that would get nothing here wait for the words after the option.
    if (end < words.length && !takesAll) while (counts.at(-1) === 0) counts.pop();

    let position = start;
    for (const count of counts) {
      const action = positionals[this.nextPositional++];
      const isRest = takesRest(action.nargs);
      // The first positional that touches `--` drops it, unless it takes the line as it is.
      const reach = isRest ? (action.nargs === PARSER ? 0 : -1) : count;
      const drops = hasSeparator && position <= separator && separator <= position + reach;
      const next = isRest ? restEnd : position + count + Number(drops);
      const values = words.slice(position, next);
      if (drops) values.splice(separator - position, 1);
      const firstPosition = values.length === 0 ? -1 : position + Number(drops && position === separator);
      this.steps.push(new Step(action, undefined, values, firstPosition, false));
      position = next;
    }
    return position;
  }

  /** Where a positional that takes the rest would stop: at the end of the line, unless others come after it. */
  private endOfRest(start: number, end: number): number {
    const { separator } = this;
    const { positionals } = this.grammar;
    const { length } = this.words;
    const plain = end - start - Number(start <= separator && separator < end);
    let needed = 0;
    for (let index = this.nextPositional; index < positionals.length - 1 && end > start; index++) {
      needed += fewestWords(positionals[index].nargs);
      if (needed > plain) break;
      if (!takesRest(positionals[index].nargs)) continue;
      const floor = start + needed + Number(start <= separator && separator < start + needed);
      return endOfRest(positionals.slice(index + 1), floor, length, (position) =>
        position === separator ? undefined : this.optionAt(position) === undefined,
      );
    }
    return length;
  }

  /** Matches the plain words as a line of their own. */
  private matchLeftovers(): void {
    const plain = this.leftovers.filter(({ isOption }) => !isOption);
    const inner = new Matcher(
      this.grammar,
      plain.map(({ word }) => word),
      [] as Step[],
    );
    const next = plain[inner.matchPositionals(0, plain.length)]?.position ?? Infinity;
    for (const step of inner.steps) {
      const positions = positionsOf(step, inner.separator).map((index) => plain[index].position);
      this.steps.push(Object.assign(step, { positions, position: positions[0] ?? -1 }));
    }
    // `build --watch -- -x` passes the `--` on, or `-x` would be a flag to whoever gets the leftovers.
    const keepsSeparator = this.grammar.leftoversAction && next < Infinity && plain.length < this.leftovers.length;
    this.leftovers = this.leftovers.filter(
      ({ isOption, position }) => isOption || position >= next || (keepsSeparator && position === this.separator),
    );
  }
}

/** Where each of a positional's words stood. */
export function positionsOf({ action, words, position, positions }: Step, separator: number): readonly number[] {
  const gap = takesRest(action.nargs) || position > separator ? Infinity : separator - position;
  return positions ?? words.map((_, index) => position + index + Number(index >= gap));
}

/** The step of the positional with `nargs: '--'`. */
export function stepAfterSeparator(action: Action, words: readonly string[], separator: number): Step {
  const tail = words.slice(separator + 1);
  return new Step(action, undefined, tail, tail.length > 0 ? separator + 1 : -1, false);
}

/** Matches words to a parser's actions, in time linear in their number. */
export function matchWords<Steps extends StepSink>(
  grammar: Grammar,
  words: readonly string[],
  intermixed: boolean,
  steps: Steps,
): Match<Steps> {
  const { afterSeparator } = grammar;
  const cut = afterSeparator ? words.indexOf('--') : -1;
  const match = new Matcher(grammar, cut < 0 ? words : words.slice(0, cut), steps).matchAll(intermixed);
  if (afterSeparator && !match.mismatch) steps.push(stepAfterSeparator(afterSeparator, words, match.separator));
  return match;
}
