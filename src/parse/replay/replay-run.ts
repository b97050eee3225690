// One parser's part in a replay. What goes wrong with saved words is noted, so that one error can list all of it.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { mainFlagOf, nameOf, variableOf } from '../../model/naming';
import { isSecret } from '../../model/settings';
import { isCustom } from '../../model/traits';
import { Step } from '../../record/step';
import { messageOf } from '../../support/errors';
import { choose } from '../execute';
import { Run } from '../run';
import type { Session } from '../session';
import { actionsHeldBy, restoreStronger } from '../sources/offers';
import { applyOutsideSources, routeTo } from '../sources/outside';
import type { Part } from './merge';
import type { Replay } from './state';
import { conclude } from './verdict';

export class ReplayRun extends Run {
  override readonly isReplay = true;
  private readonly part: Part;

  constructor(
    private readonly replay: Replay,
    private readonly depth: number,
    session: Session,
    namespace: object,
    intermixed: boolean,
  ) {
    const part = replay.parts[depth];
    super(part.level.definition, session, part.line, namespace, intermixed);
    this.part = part;
  }

  override subcommandRun(_words: readonly string[], namespace: object, intermixed: boolean): Run {
    return new ReplayRun(this.replay, this.depth + 1, this.session, namespace, intermixed);
  }

  /** The secrets that the run was given, and those of which it says nothing. One that it lacked stays absent. */
  override takesFromOutside(action: Action): boolean {
    const { secrets, values, summaries } = this.replay.saved;
    const has = (field: object): boolean => Object.hasOwn(field, action.dest);
    return (
      !this.part.replaced.has(action.dest) && (has(secrets) || (isSecret(action) && !has(values) && !has(summaries)))
    );
  }

  /** Saved custom actions see the typed values, and typed ones have the last word. */
  protected override fill(): void {
    const { typed, saved, command } = this.part;
    const firstCustom = typed.findIndex(({ action }) => isCustom(action));
    const early = firstCustom < 0 ? typed : typed.slice(0, firstCustom);
    for (const step of early) this.execute(step);
    for (const step of saved) this.noting(step.action, () => this.execute(step));
    restoreStronger(this, this.replay.source);
    for (const step of typed.slice(early.length)) this.execute(step);

    if (this.depth < this.replay.parts.length - 1) return this.execute(command!);
    if (command) this.noting(command.action, () => this.execute(command));
    this.findSecrets();
  }

  protected override validate(): void {
    this.noting(undefined, () => super.validate());
    if (this.depth === 0) conclude(this.replay, this.record);
  }

  private noting(action: Action | undefined, body: () => void): void {
    // For a call of `parser.error`, which ends the parse at once.
    if (action) this.definition.hint = `hint: the value of ${action.dest} is from ${this.replay.source.label}`;
    try {
      body();
    } catch (error) {
      // A saved word was taken once, so whatever its converter throws now is a difference, but for the end of the parse.
      if (this.session.isAborted || !(action || error instanceof ArgumentError)) throw error;
      const start = action && `argument ${nameOf(action)}: `;
      const [message] = messageOf(error).split('\n', 1);
      const text = start && !message.startsWith(start) ? start + message : message;
      this.replay.problems.push({ dest: action?.dest, text });
    } finally {
      this.definition.hint = undefined;
    }
  }

  /** The secrets that no source has given yet, each with an action that could, and that one's run. */
  private missingSecrets(): Map<string, [ReplayRun, Action]> {
    const route = routeTo(this) as ReplayRun[];
    const given = new Set(
      route.flatMap(({ record }) => record.steps.flatMap((one) => (one.isGiven ? one.action.dest : []))),
    );
    return new Map(
      route.flatMap((run) =>
        actionsHeldBy(run)
          .filter((action) => run.takesFromOutside(action) && !given.has(action.dest))
          .reverse()
          .map((action): [string, [ReplayRun, Action]] => [action.dest, [run, action]]),
      ),
    );
  }

  private findSecrets(): void {
    if (this.missingSecrets().size > 0) applyOutsideSources(this);
    for (const [dest, [run, action]] of this.missingSecrets()) {
      if (!run.part.level.isSaved || !Object.hasOwn(this.replay.saved.secrets, dest)) continue;
      const variable = variableOf(action, run.definition.envPrefix);
      const cure = `give ${nameOf(action)}${variable === undefined ? '' : `, or set ${variable}`}`;
      this.replay.problems.push({ dest, text: `it holds a secret, which is not saved: ${cure}` });
      // The parse is bound to fail, and need not also report it as required.
      run.record.steps.push(new Step(action, mainFlagOf(action), [''], -1, false));
      run.noting(action, () => choose(run, action));
    }
  }
}
