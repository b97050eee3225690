// A saved run as a source. What goes wrong with saved words is noted, so that one error can list all of it.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { mainFlagOf, nameOf, variableOf } from '../../model/naming';
import { isSecret } from '../../model/settings';
import { isCustom, traitsOf } from '../../model/traits';
import { getValue } from '../../model/values';
import type { SavedRun } from '../../record/saved-run';
import { type Matched, type OutsideSource, Step } from '../../record/step';
import { messageOf } from '../../support/errors';
import { choose } from '../execute';
import { type MovedPaths, movePaths } from '../roles/moved-paths';
import type { Feed, Run } from '../run';
import { mergesOf } from '../sources/merges';
import { OutsideFeed } from '../sources/outside';
import { actionsHeldBy } from '../sources/precedence';
import { checkRepeatable } from '../sources/repeatable';
import { accept, type Offer, type Source } from '../sources/source';
import { lostKeyWarnings, type Part } from './merge';
import type { Problem } from './saved-words';
import type { Replay } from './state';
import { conclude } from './verdict';

/** Leads a replay, in which the saved run is the only source but for secrets. */
export class ReplayFeed implements Feed, Source, Replay {
  readonly problems: Problem[] = [];
  readonly warnings: string[];
  readonly moved: MovedPaths;

  constructor(
    readonly saved: SavedRun,
    readonly source: OutsideSource,
    readonly parts: readonly Part[],
    /** The program parses again with more arguments, and only that pass can be compared with the saved run. */
    private readonly isEarlyPass: boolean,
  ) {
    this.warnings = parts.flatMap(lostKeyWarnings);
    this.moved = movePaths(saved, parts);
  }

  offersTo(run: Run): Offer[] {
    const { saved, replaced } = this.partOf(run);
    // The line has no config file, but an option with a `dest` gets back the path that it had.
    const paths = actionsHeldBy(run).flatMap((action) => {
      const path =
        traitsOf(action).steersTo === 'config' &&
        !replaced.has(action.dest) &&
        getValue(this.saved.values, action.dest);
      return typeof path === 'string'
        ? { action, optionString: mainFlagOf(action), words: [this.moved.path(path)] }
        : [];
    });
    return [{ actions: [], uses: [...paths, ...saved], source: this.source }];
  }

  attempt(run: Run, step: Step): void {
    this.noting(run, step.action, () => run.execute(step));
  }

  /** The secrets that the run was given, and those of which it says nothing. One that it lacked stays absent. */
  admits(run: Run, action: Action): boolean {
    const { secrets, values, summaries } = this.saved;
    const has = (field: object): boolean => Object.hasOwn(field, action.dest);
    const isWanted = has(secrets) || (isSecret(action) && !has(values) && !has(summaries));
    const isTyped = this.partOf(run).typed.some((step) => step.action.dest === action.dest);
    return isWanted && (!this.partOf(run).replaced.has(action.dest) || (isTyped && mergesOf(run).gathers(action)));
  }

  /** Saved custom actions see the typed values, and typed ones have the last word. */
  fill(run: Run): void {
    const part = this.partOf(run);
    const { typed, command } = part;
    const firstCustom = typed.findIndex(({ action }) => isCustom(action));
    const early = firstCustom < 0 ? typed : typed.slice(0, firstCustom);
    const merges = mergesOf(run);
    const execute = (step: Step): unknown => merges.holdsTyped(step, run) || run.execute(step);
    early.forEach(execute);
    for (const offer of this.offersTo(run)) accept(run, offer, this);
    typed.slice(early.length).forEach(execute);
    // A secret is not saved, so a list of them that merges waits for its variable and its keys.
    merges.release(Object.keys(this.saved.secrets));

    if (part !== this.parts.at(-1)) return run.execute(command!);
    if (command) this.attempt(run, command);
    this.findSecrets(run);
  }

  check(run: Run, validate: () => void): void {
    this.noting(run, undefined, validate);
    const { leftoversAction } = run.definition;
    const left = leftoversAction && run.record.steps.findLast(({ action }) => action === leftoversAction);
    if (left?.isGiven && !this.partOf(run).replaced.has(left.action.dest)) left.source ??= this.source;
    if (run.parent || (this.isEarlyPass && this.problems.length === 0)) return;
    if (this.isEarlyPass) throw new ArgumentError(undefined, `${this.problems[0].text} (from ${this.source.label})`);
    conclude(this, run.record);
    checkRepeatable(run.record);
  }

  lineBelow(run: Run): Matched {
    return this.parts[run.route.length].line;
  }

  private partOf(run: Run): Part {
    return this.parts[run.route.length - 1];
  }

  private noting({ definition, session }: Run, action: Action | undefined, body: () => void): void {
    // For a call of `parser.error`, which ends the parse at once.
    if (action) definition.hint = `hint: the value of ${action.dest} is from ${this.source.label}`;
    try {
      body();
    } catch (error) {
      // A saved word was taken once, so whatever its converter throws now is a difference, but for the end of the parse.
      if (session.isAborted || !(action || error instanceof ArgumentError)) throw error;
      const start = action && `argument ${nameOf(action)}: `;
      const [message] = messageOf(error).split('\n', 1);
      const text = start && !message.startsWith(start) ? start + message : message;
      this.problems.push({ dest: action?.dest, text });
    } finally {
      definition.hint = undefined;
    }
  }

  /** The secrets that no source has given yet, each with an action that could, and that one's run. */
  private missingSecrets({ route }: Run): Map<string, [Run, Action]> {
    const given = new Set(
      route.flatMap(({ record }) => record.steps.flatMap((one) => (one.isGiven ? one.action.dest : []))),
    );
    return new Map(
      route.flatMap((run) =>
        actionsHeldBy(run)
          .filter((action) => this.admits(run, action) && !given.has(action.dest))
          .reverse()
          .map((action): [string, [Run, Action]] => [action.dest, [run, action]]),
      ),
    );
  }

  private findSecrets(last: Run): void {
    if (this.missingSecrets(last).size > 0) new OutsideFeed().supplyRoute(last);
    for (const [dest, [run, action]] of this.missingSecrets(last)) {
      if (!this.partOf(run).level.isSaved || !Object.hasOwn(this.saved.secrets, dest)) continue;
      const variable = variableOf(action, run.definition.envPrefix);
      const cure = `give ${nameOf(action)}${variable === undefined ? '' : `, or set ${variable}`}`;
      this.problems.push({ dest, text: `it holds a secret, which is not saved: ${cure}` });
      // The parse is bound to fail, and need not also report it as required.
      run.record.steps.push(new Step(action, mainFlagOf(action), [''], -1, false));
      this.noting(run, action, () => choose(run, action));
    }
  }
}
