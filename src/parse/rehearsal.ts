// A parse in which none of the author's converters and actions runs, nothing is printed and no file is opened for them.
// It tells what a half-typed line holds, and whether an example is still right.
import { converterOf } from '../model/action-converter';
import type { Action } from '../model/actions/action';
import { ArgumentError } from '../model/argument-error';
import { DEFINITION, type Definition } from '../model/definition';
import { getsList } from '../model/delimiter';
import { getValue, type Namespace } from '../model/namespace';
import { isPositional } from '../model/naming';
import { SETTINGS } from '../model/settings';
import { accumulates, isCustom, traitsOf } from '../model/traits';
import { Step } from '../record/step';
import { SUPPRESS } from '../support/constants';
import { setValue } from '../support/properties';
import { TEXT } from '../values/builtin-types';
import { convertWord, NOTHING, valueOfStep } from './convert';
import { callAction, choose, chooseIfOn } from './execute';
import { applyFlagValue } from './flag-values';
import { outlineInParse } from './not-given';
import { Run } from './run';
import { Session } from './session';
import { applyOutsideSources } from './sources';

/** Ends a word that is yet to be typed. No real word has it. */
export const HOLE = '\0';

/** The action itself if its type is built in, and else one that takes any word as it is. */
function harmless(action: Action): Action {
  if (converterOf(action).origin === 'builtin') return action;
  const settings = { ...action[SETTINGS], converter: TEXT, convertedType: undefined };
  return Object.assign(Object.create(action) as Action, { type: undefined, choices: undefined, [SETTINGS]: settings });
}

function storesList(action: Action): boolean {
  return traitsOf(action).effect === 'replaces' && traitsOf(action).gives === 'words' && getsList(action);
}

export class Rehearsal extends Run {
  /** The subcommand's part. */
  below: Rehearsal | undefined = undefined;
  /** What a real parse would have stopped at. Here the step is skipped. */
  readonly mistakes: ArgumentError[] = [];

  constructor(definition: Definition, words: readonly string[], session = new Session()) {
    super(
      definition,
      session,
      words,
      outlineInParse(definition, session.run !== undefined).namespace(),
      definition.intermixed,
    );
  }

  /** Goes through the typed words, and returns this level and those below it. */
  follow(): Rehearsal[] {
    this.session.run = this;
    for (const step of this.record.match.steps) if (step.isGiven) this.execute(step);
    return [this, ...(this.below?.follow() ?? [])];
  }

  override execute(step: Step): void {
    if (this.parent && this.definition.globals.includes(step.action)) return this.parent.execute(step);
    this.record.steps.push(step);
    this.noting(() => this.apply(step));
  }

  /** The values of all levels, with variables, config files and defaults for what has not been typed. */
  values(): Namespace {
    const levels = this.follow();
    this.noting(() => applyOutsideSources(levels.at(-1)!));
    for (const level of levels) {
      level.convertDefaults();
      for (const action of level.definition.actions.filter((one) => isPositional(one) && storesList(one))) {
        level.store(action, getValue(level.namespace, action.dest) ?? []);
      }
      for (const [dest, value] of Object.entries(level.namespace)) setValue(this.namespace, dest, value);
    }
    return this.namespace as Namespace;
  }

  private noting(body: () => void): void {
    try {
      body();
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      this.mistakes.push(error);
    }
  }

  private apply(step: Step): void {
    const { action, optionString, position } = step;
    if (action.nargs === 0 && step.words.length > 0) return this.applyFlag(step);
    if (step.isGiven) choose(this, action);
    const words = step.words.filter((word) => !word.endsWith(HOLE));
    const { effect, steersTo, isFlat, builds } = traitsOf(action);
    if (words.length === 0 && step.words.length > 0) {
      if (storesList(action)) this.store(action, []);
      return;
    }
    const value = valueOfStep(this.record, new Step(harmless(action), optionString, words, position, false));
    if (action === this.definition.subcommands) {
      this.store(action, words[0]);
      this.entering = this.definition.subcommands.choices[words[0]][DEFINITION];
      if (this.entering.isLoaded) this.below = new Rehearsal(this.entering, step.words.slice(1), this.session);
    } else if (effect === 'unknown') {
      // A built-in action could not add to the bare word of a custom one with the same dest.
      const isShared = this.definition.allActions.some((other) => other.dest === action.dest && accumulates(other));
      if (words.length > 0 && !isShared) this.store(action, value);
    } else if (steersTo !== 'exit' && value !== NOTHING) {
      // An unconverted word is one item, and not the list that its converter would have made.
      const given = isFlat && builds === 'list' && !Array.isArray(value) ? [value] : value;
      callAction(this, step, given, this);
    }
  }

  private applyFlag(step: Step): void {
    if (step.words[0].endsWith(HOLE)) return;
    const times = applyFlagValue(this, step);
    chooseIfOn(this, step);
    for (let done = 0; done < times && !isCustom(step.action); done++) callAction(this, step, [], this);
  }

  private store({ dest }: Action, value: unknown): void {
    if (dest !== SUPPRESS) setValue(this.namespace, dest, value);
  }

  private convertDefaults(): void {
    const given = new Set(this.record.steps.map(({ action }) => action));
    for (const action of this.definition.actions) {
      const word = getValue(this.namespace, action.dest);
      if (given.has(action) || typeof word !== 'string' || word !== action.default) continue;
      this.noting(() => this.store(action, convertWord(new Step(harmless(action), undefined, [], -1, false), word)));
    }
  }
}
