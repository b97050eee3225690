// Turns something that is missing into questions, and their answers into steps.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean } from '../../model/actions/boolean-optional';
import { ArgumentError, HINT } from '../../model/argument-error';
import { COMMANDS, visibleCommands } from '../../model/command-names';
import { CREATE_FORMATTER } from '../../model/definition';
import { getsList } from '../../model/delimiter';
import { mainFlagOf, nameOf } from '../../model/naming';
import { expectation, fewestWords, mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { accumulates, takesPairs, traitsOf } from '../../model/traits';
import { Step } from '../../record/step';
import { redactorOf } from '../../secrets';
import { SUPPRESS } from '../../support/constants';
import { plainText, quoted } from '../../support/text/show';
import { listChoices } from '../../values/choices';
import { missingArguments } from '../command-messages';
import type { Run } from '../run';
import type { Answers } from './answers';
import type { Gap } from './missing';
import type { Asker, Question } from './question';

/** A function that gives the same wrong answer for ever must not hang the program. */
const MAX_TRIES = 20;
const YES_OR_NO = ['yes', 'no'];

/** Ends the questions: the user has cancelled them, or else `error` is to be reported. */
export class Unanswered extends Error {
  constructor(
    readonly level: Run,
    readonly error: ArgumentError | undefined,
  ) {
    super();
  }
}

function labelFor(action: Action): string {
  return mainFlagOf(action) ?? nameOf(action) ?? action.dest;
}

function wordsIn(answer: unknown, name: string): string[] {
  return [answer].flat().map((word) => {
    // Prompts for a number or a confirmation give these.
    if (typeof word === 'boolean') return YES_OR_NO[Number(!word)];
    if (typeof word === 'string' || typeof word === 'number') return String(word);
    throw new TypeError(`ask: the answer for ${name} must be a word or a list of words`);
  });
}

function chosenAmong(choices: readonly string[], words: readonly string[]): number {
  if (words.length === 1 && choices.includes(words[0])) return choices.indexOf(words[0]);
  throw new ArgumentError(undefined, `choose from ${choices.map(quoted).join(', ')}`);
}

function stepsFor(action: Action, answer: readonly string[]): Step[] {
  const { nargs } = action;
  const { delimiter } = action[SETTINGS];
  const words = delimiter !== undefined && nargs === undefined ? [answer.join(delimiter)] : answer;
  const isRepeated = accumulates(action) && mostWords(nargs) === 1 && words.length > 1;
  const flag = mainFlagOf(action);
  // A positional without words would not count as given.
  const fewest = Math.max(fewestWords(nargs), Number(flag === undefined));
  if (!isRepeated && (words.length < fewest || words.length > mostWords(nargs)))
    throw new ArgumentError(action, expectation(fewest > fewestWords(nargs) && words.length === 0 ? '+' : nargs));
  if (words.some((word) => word.includes('\0'))) throw new ArgumentError(action, 'a word cannot hold a NUL character');
  return (isRepeated ? words.map((word) => [word]) : [words]).map((some) => new Step(action, flag, some, -1, false));
}

/** The questions about one gap. */
export class Interview {
  constructor(
    private readonly gap: Gap,
    private readonly ask: Asker,
    private readonly answers: Answers,
  ) {}

  async hold(): Promise<void> {
    const { level, actions } = this.gap;
    const visible = actions.filter(({ help }) => help !== SUPPRESS);
    const offered = visible.length > 0 ? visible : actions;
    const action = offered.length > 1 ? await this.pickAmong(offered) : offered[0];
    if (action === level.definition.subcommands) return this.askCommand();
    if (mostWords(action.nargs) > 0) return this.askWords(action);
    // To pick `--json` out of a group is to give it.
    const negative = traitsOf(action).gives === 'truth' ? flagForBoolean(action, false) : undefined;
    const give = (flag: string | undefined): void => this.answers.add(level, [new Step(action, flag, [], -1, false)]);
    if (offered.length > 1 && negative === undefined) return give(mainFlagOf(action));
    const isOff = await this.until({ ...this.questionFor(action), choices: [...YES_OR_NO], multiple: false }, (words) =>
      chosenAmong(YES_OR_NO, words),
    );
    if (isOff && negative === undefined) throw this.missing();
    give(isOff ? negative : mainFlagOf(action));
  }

  private pickAmong(actions: readonly Action[]): Promise<Action> {
    const choices = actions.map(labelFor);
    const dest = [...new Set(actions.map((action) => action.dest))].join('|');
    const question = { dest, name: choices.join(' or '), help: undefined, choices, secret: false, multiple: false };
    const notes = new Map(actions.map((action) => [labelFor(action), this.helpOf(action)]));
    return this.until(question, (words) => actions[chosenAmong(choices, words)], notes);
  }

  private askCommand(): Promise<void> {
    const { level } = this.gap;
    const action = level.definition.subcommands!;
    const choices = visibleCommands(action);
    const dest = action.dest === SUPPRESS ? 'command' : action.dest;
    const question = { dest, name: dest, help: this.helpOf(action), choices, secret: false, multiple: false };
    const notes = new Map(choices.map((name) => [name, this.helpOf(action[COMMANDS].byName.get(name)?.entry)]));
    const take = (words: string[]): void => {
      // Further words would be matched as the subcommand's line.
      if (words.length !== 1) chosenAmong(choices, words);
      this.answers.add(level, [new Step(action, undefined, words, -1, false)]);
    };
    return this.until(question, take, notes);
  }

  private askWords(action: Action): Promise<void> {
    return this.until(this.questionFor(action), (words) => this.answers.add(this.gap.level, stepsFor(action, words)));
  }

  private questionFor(action: Action): Question {
    const secret = redactorOf([this.gap.level.definition]).covers(action);
    const { format } = converterOf(action);
    const choices = action.choices == null || secret || takesPairs(action) ? undefined : listChoices(action.choices);
    return {
      dest: action.dest,
      name: labelFor(action),
      help: this.helpOf(action),
      choices: choices?.map((choice) => action[SETTINGS].format?.(choice) ?? format(choice) ?? plainText(choice)),
      secret,
      multiple: action.nargs !== 1 && (accumulates(action) || getsList(action)),
    };
  }

  private helpOf(action: Action | undefined): string | undefined {
    if (!action?.help || action.help === SUPPRESS) return undefined;
    return this.gap.level.definition.parser[CREATE_FORMATTER]().expandHelp(action);
  }

  private missing(): Unanswered {
    const { level, actions } = this.gap;
    if (actions.length === 1) return new Unanswered(level, missingArguments(level.record, actions));
    const names = actions.filter(({ help }) => help !== SUPPRESS).map(nameOf);
    return new Unanswered(level, new ArgumentError(undefined, `one of the arguments ${names.join(' ')} is required`));
  }

  /** Asks until `take` accepts the words, by not throwing a usage error. */
  private async until<Result>(
    first: Question,
    take: (words: string[]) => Result,
    notes?: Parameters<Asker>[1],
  ): Promise<Result> {
    const { level } = this.gap;
    for (let tries = 1, question = first; ; tries++) {
      const answer = await this.ask(question, notes);
      if (typeof answer === 'symbol') throw new Unanswered(level, undefined);
      if (answer == null) throw this.missing();
      try {
        return take(wordsIn(answer, question.name));
      } catch (error) {
        if (!(error instanceof ArgumentError)) throw error;
        if (tries === MAX_TRIES) throw new Unanswered(level, error);
        question = { ...first, problem: [error.message, error[HINT] ?? []].flat().join('\n') };
      }
    }
  }
}
