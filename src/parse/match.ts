// Decides which action takes which words. It converts nothing and runs nothing, so unparsing can check lines with it.
import type { Action } from '../actions/action';
import { PARSER, REMAINDER } from '../constants';
import type { Definition } from '../model/definition';
import { fewestWords, mostWords, takesRest } from '../model/nargs';
import { SETTINGS } from '../model/settings';
import { firstCharacter, lex, type OptionWord } from './lexer';
import { endOfRest, shareWords } from './positionals';
import { Step } from './record';

/** Why matching stopped at the word at `position`. */
export type Mismatch = { readonly position: number } & (
  | { readonly problem: 'ambiguous' }
  | { readonly problem: 'too-few'; readonly action: Action; readonly stoppedAt: number }
  | { readonly problem: 'unwanted-value'; readonly action: Action; readonly value: string }
);

/** A word that no action took. For the unknown end of a cluster, `position` is the cluster's. */
export interface Leftover {
  readonly word: string;
  readonly position: number;
  readonly isOption: boolean;
}

/** The outcome of matching one parser's words. */
export interface Match {
  /** In the order in which the actions run. A positional that gets no words has a step too. */
  readonly steps: Step[];
  readonly leftovers: Leftover[];
  /** The position of the first `--`, or the number of words. */
  readonly separator: number;
  /** It is reported once the steps before it have run, so that `-h` still works. */
  readonly mismatch: Mismatch | undefined;
}

class Matcher implements Match {
  readonly steps: Step[] = [];
  leftovers: Leftover[] = [];
  separator: number;
  mismatch: Mismatch | undefined;
  private readonly options: (OptionWord | undefined)[] = [];
  private nextPositional = 0;

  constructor(
    private readonly definition: Definition,
    private readonly words: readonly string[],
  ) {
    const separator = words.indexOf('--');
    this.separator = separator < 0 ? words.length : separator;
    for (let position = 0; position < words.length; position++) {
      this.options.push(position < this.separator ? lex(definition, words[position]) : undefined);
    }
  }

  /** Intermixed, positionals wait until every option is known, and then see all plain words as one run. */
  matchAll(intermixed: boolean): this {
    const { words, options } = this;
    let position = 0;
    while (position < words.length && this.mismatch === undefined) {
      const option = options[position];
      if (option) {
        position = this.matchOption(option, position);
        continue;
      }
      const run: number[] = [];
      for (let at = position; at < words.length && options[at] === undefined; at++) run.push(at);
      const runEnd = position + run.length;
      const waiting = this.nextPositional;
      if (!intermixed) position = this.matchPositionals(run, runEnd < words.length);
      if (this.nextPositional > waiting) continue;
      for (; position < runEnd; position++) this.leave(words[position], position, false);
    }
    if (this.mismatch) return this;
    if (intermixed) this.matchLeftovers();
    else this.matchEnd();
    return this;
  }

  /** Serves the positionals that need no words. One that takes the rest ends a round, so there may be several. */
  private matchEnd(): void {
    for (let waiting = -1; waiting < this.nextPositional; this.matchPositionals([], false)) {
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
    const stepsBefore = this.steps.length;
    const next = this.matchCluster(option, position);
    if (this.mismatch) this.steps.length = stepsBefore; // No part of a faulty cluster runs.
    return next;
  }

  /** Peels flags without values off a word such as `-xvf`, until one takes a value or the word ends. */
  private matchCluster(option: OptionWord, position: number): number {
    const { prefixChars } = this.definition.parser;
    let action = option.action!;
    let { optionString, attached, hasEquals } = option;
    while (attached !== undefined) {
      if (fewestWords(action.nargs) > 1)
        return this.stop({ problem: 'too-few', action, position, stoppedAt: position });
      if (mostWords(action.nargs) > 0) {
        this.steps.push(new Step(action, optionString, [attached], position, true));
        return position + 1;
      }
      if (hasEquals || prefixChars.includes(optionString[1]) || prefixChars.includes(attached[0])) {
        return this.stop({ problem: 'unwanted-value', action, value: attached, position });
      }
      this.steps.push(new Step(action, optionString, [], position, false));
      const letter = firstCharacter(attached);
      const flag = this.definition.flags.byName.get(optionString[0] + letter);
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

  private matchValues(action: Action, optionString: string, position: number): number {
    const first = position + 1;
    const limit = Math.min(this.separator, first + mostWords(action.nargs));
    const values: string[] = [];
    let end = first;
    for (; end < limit && (this.options[end] === undefined || this.takesOptionWord(action, end - first, end)); end++) {
      values.push(this.words[end]);
    }
    if (values.length < fewestWords(action.nargs))
      return this.stop({ problem: 'too-few', action, position, stoppedAt: end });
    this.steps.push(new Step(action, optionString, values, position, false));
    return end;
  }

  /** Whether an option takes a word that looks like an option as its value number `index`. */
  private takesOptionWord(action: Action, index: number, position: number): boolean {
    const { nargs } = action;
    if (typeof nargs === 'number' || nargs === REMAINDER || (nargs === PARSER && index > 0)) return true;
    if (!action[SETTINGS].allowHyphenValues) return false;
    return index < fewestWords(nargs) || this.options[position]!.action === undefined;
  }

  /** Serves positionals from a run of plain words, given by position. Returns the position of the next unread word. */
  private matchPositionals(run: number[], optionFollows: boolean): number {
    const { positionals } = this.definition;
    const first = this.nextPositional;
    const { length } = this.words;
    if (first === positionals.length) return run[0];
    const restEnd = this.endOfRest(run);
    const usable = restEnd < length ? run.filter((position) => position < restEnd) : run;
    const separatorAt = this.separator < length ? usable.indexOf(this.separator) : -1;
    const counts = shareWords(positionals, first, usable.length - (separatorAt < 0 ? 0 : 1));
    const takesAll = counts.length > 0 && takesRest(positionals[first + counts.length - 1].nargs);
    // Positionals that would get nothing here wait for the words after the option.
    if (optionFollows && !takesAll) while (counts.at(-1) === 0) counts.pop();

    let taken = 0;
    for (const count of counts) {
      const action = positionals[this.nextPositional++];
      const positions: number[] = [];
      if (takesRest(action.nargs)) {
        const start = taken < run.length ? run[taken] : run.length > 0 ? run[run.length - 1] + 1 : length;
        const skip = action.nargs === PARSER && start === this.separator ? 1 : 0;
        for (let position = start + skip; position < restEnd; position++) positions.push(position);
        this.addPositional(action, positions);
        return restEnd;
      }
      // The first positional that touches `--` drops it.
      const end = taken + count + (taken <= separatorAt && separatorAt <= taken + count ? 1 : 0);
      for (; taken < end; taken++) if (taken !== separatorAt) positions.push(run[taken]);
      this.addPositional(action, positions);
    }
    return taken < run.length ? run[taken] : run[run.length - 1] + 1;
  }

  /** Where a positional that takes the rest would stop: at the end of the line, unless others come after it. */
  private endOfRest(run: readonly number[]): number {
    const { positionals } = this.definition;
    const { length } = this.words;
    const plain = run.length - (this.separator < length && run.includes(this.separator) ? 1 : 0);
    let needed = 0;
    for (let index = this.nextPositional; index < positionals.length - 1 && run.length > 0; index++) {
      needed += fewestWords(positionals[index].nargs);
      if (needed > plain) break;
      if (!takesRest(positionals[index].nargs)) continue;
      const floor = run[0] + needed + (run[0] <= this.separator && this.separator < run[0] + needed ? 1 : 0);
      return endOfRest(positionals.slice(index + 1), floor, length, (position) =>
        position === this.separator ? undefined : this.options[position] === undefined,
      );
    }
    return length;
  }

  private addPositional(action: Action, positions: number[]): void {
    const values = positions.map((position) => this.words[position]);
    const step = new Step(action, undefined, values, positions.length > 0 ? positions[0] : -1, false);
    step.positions = positions;
    this.steps.push(step);
  }

  private matchLeftovers(): void {
    const run = this.leftovers.filter(({ isOption }) => !isOption).map(({ position }) => position);
    const next = this.matchPositionals(run, false);
    this.leftovers = this.leftovers.filter(({ isOption, position }) => isOption || position >= next);
  }
}

/** Matches words to a parser's actions, in time linear in their number. */
export function matchWords(definition: Definition, words: readonly string[], intermixed: boolean): Match {
  return new Matcher(definition, words).matchAll(intermixed);
}
