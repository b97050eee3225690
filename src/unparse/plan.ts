// Chooses the occurrences of one parser's line, dest by dest.
import type { Action } from '../model/actions/action';
import { hasValue } from '../model/namespace';
import { isPositional, nameOf, notAllowedWith } from '../model/naming';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { kindOf } from '../model/settings';
import { UnparseError } from '../support/errors';
import { sameValue } from '../values/deep';
import { isCustom, planCustomActions, type Replay } from './custom';
import { deciderOf, goalsOf } from './decider';
import { Exclusions } from './exclusions';
import { type Goal, isSpeltOut } from './goal';
import { ABSENT, type Level, UNKNOWN } from './level';
import { isOffered, isOfferedByVariable } from './outside';
import { inSequence, type Planned } from './planned';
import type { Request } from './request';
import type { Route } from './route';

const NO_ACTIONS: readonly Action[] = [];

class Planner {
  private readonly exclusions: Exclusions;
  private readonly readsOutside: boolean;
  private replay: Replay | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly route: Route,
    private readonly level: Level,
  ) {
    this.exclusions = new Exclusions(level.definition.exclusiveGroupOf);
    this.readsOutside = route.some(({ definition }) => definition.readsOutside);
  }

  plan(): Planned[] {
    const { request, level, exclusions } = this;
    const { actions, exclusiveGroups } = level.definition;
    const goals = goalsOf(request, this.route, level);
    if (actions.some(isCustom)) {
      this.replay = planCustomActions(request, level, goals);
      exclusions.claim(this.replay.strand);
    }
    // A dest with one action has no choice of group member, so it goes first.
    const byActions = (one: Goal, other: Goal): number => one.slot.actions.length - other.slot.actions.length;
    for (const goal of exclusiveGroups.length > 0 ? goals.toSorted(byActions) : goals) {
      const strand = this.solve(goal);
      if (strand === undefined) throw new UnparseError(goal.slot.dest, goal.problem);
      exclusions.claim((goal.strand = strand));
    }
    if (exclusiveGroups.length > 0) {
      const byDest = new Map(goals.map((goal) => [goal.slot.dest, goal]));
      for (const group of exclusiveGroups) if (!exclusions.chosen.has(group)) this.fill(group, byDest);
    }
    if (this.readsOutside) for (const goal of goals) this.checkNotOverridden(goal);
    return this.inUsualOrder(goals);
  }

  /** The occurrences for one dest; undefined if there are none that give its value. */
  private solve(goal: Goal): Planned[] | undefined {
    const { replay, level } = this;
    const { dest, actions: all } = goal.slot;
    const actions = replay ? all.filter((action) => !isCustom(action)) : all;
    if (actions.length === 0) return [];
    const isOverridden = replay !== undefined && all.some((action) => replay.overriding.has(action));
    const isReplayed = level.record?.touched?.has(dest) === true;
    let required = NO_ACTIONS;
    for (const action of actions) {
      if (action === goal.member || (!isReplayed && this.isRequired(goal, action))) required = [...required, action];
    }
    if (isReplayed) this.startAfterReplay(goal, isOverridden);
    const isFree = (action: Action): boolean => required.includes(action) || this.exclusions.isFree(action);
    const free = level.definition.exclusiveGroups.length === 0 ? actions : actions.filter(isFree);
    const usable = isReplayed ? free.filter((action) => !isPositional(action)) : free;

    if (required.length === 0 && (!goal.decidesValue || goal.isAtStart)) return this.spellOut(goal, usable, isReplayed);
    const isOptional = isOverridden && !isReplayed && required.length === 0;
    if (free.length < actions.length && !isOptional) {
      return this.solveWithMembers(
        goal,
        usable,
        required,
        actions.filter((action) => !isFree(action)),
      );
    }
    return goal.reach(usable, required) ?? goal.approach(usable, required) ?? (isOptional ? [] : undefined);
  }

  /** The replay has put back what was typed, so only an edit or a default is left to state. */
  private startAfterReplay(goal: Goal, isOverridden: boolean): void {
    const { dest } = goal.slot;
    const { parsed, writers } = this.level.record!;
    const writer = writers?.get(dest)?.action;
    const isStale = isOverridden || (writer !== undefined && this.replay!.overriding.has(writer));
    if (Object.hasOwn(parsed, dest) && this.level.explains(dest)) goal.start = parsed[dest];
    if (isStale && !this.request.isUnchanged(dest)) goal.start = ABSENT;
  }

  /** Tries members of groups too: those that were typed, then each one alone, then as many as go together. */
  private solveWithMembers(
    goal: Goal,
    usable: readonly Action[],
    required: readonly Action[],
    members: readonly Action[],
  ): Planned[] | undefined {
    const { exclusions } = this;
    const open = members.filter((action) => exclusions.chosenFor(action) === undefined);
    const typed = open.filter((action) => this.level.wasGiven(action));
    const sets = [usable, ...open.map((action) => [...usable, action]), [...usable, ...exclusions.onePerGroup(open)]];
    if (typed.length > 0) sets.splice(this.request.isUnchanged(goal.slot.dest) ? 0 : 1, 0, [...usable, ...typed]);
    for (const isExact of [true, false]) {
      for (const allowed of sets) {
        const strand = isExact ? goal.reach(allowed, required) : goal.approach(allowed, required);
        if (strand) return strand;
      }
    }
    if (open.length === 0) goal.problem = notAllowedWith(exclusions.chosenFor(members[0])!);
    return undefined;
  }

  /** A lone positional that stores needs no occurrence: the goal starts from what it stores without words. */
  private isRequired({ slot, decidesValue, start, value }: Goal, action: Action): boolean {
    if (action.required || this.exclusions.chosenFor(action) === action) return true;
    // Without words the default is converted. That may fail, or replace another argument's value that equals it.
    const isAlone = decidesValue && slot.actions.length === 1;
    const mayFail = start === UNKNOWN && (!decidesValue || slot.actions.some(isPositional));
    const needsWords =
      !isAlone && (mayFail || (action.type !== undefined && typeof value === 'string' && action.default === value));
    if (needsWords && this.level.wasGiven(action)) return true;
    if (!isPositional(action)) return false;
    return (slot.actions.length > 1 || kindOf(action) !== 'store') && this.level.alwaysOccurs(action);
  }

  private spellOut(goal: Goal, actions: readonly Action[], isReplayed: boolean): Planned[] {
    const { level, request } = this;
    const { dest } = goal.slot;
    if (!goal.decidesValue) return [];
    // What the replay gives is on the line already, and is no default.
    const isGiven = (action: Action): boolean => level.wasGiven(action);
    if (isReplayed && (goal.slot.actions.some(isGiven) || !sameValue(level.restingValue(dest), goal.value))) return [];
    // What an outside source has given, or would give, is stated even if it equals the default.
    if (this.readsOutside && (level.stepsFor(dest).some(({ source }) => source) || this.isOfferedAnywhere(dest))) {
      return goal.reach(actions, []) ?? (request.isUnchanged(dest) ? undefined : goal.approach(actions, [])) ?? [];
    }
    return goal.spellOut(actions, request.defaults);
  }

  private isOfferedAnywhere(dest: string): boolean {
    return this.route.some((level) =>
      level.slots.get(dest)?.actions.some((action) => isOffered(this.route, level, action)),
    );
  }

  /** An edited value that the line cannot state would be replaced by a variable on the next run. */
  private checkNotOverridden({ slot: { dest, actions }, decidesValue, strand }: Goal): void {
    const isPrinted = ({ action, isGiven }: Planned): boolean => action.dest === dest && isGiven;
    if (!decidesValue || this.request.isUnchanged(dest)) return;
    if (strand.some(isPrinted) || this.replay?.strand.some(isPrinted)) return;
    if (actions.some((action) => !this.exclusions.chosenFor(action) && isOfferedByVariable(this.level, action))) {
      const reason = 'no flag states its value, and an environment variable would set another';
      throw new UnparseError(dest, reason);
    }
  }

  /** Gives a group that no value needs a member all the same: if it requires one, or one was typed. */
  private fill(group: MutuallyExclusiveGroup, goals: ReadonlyMap<string, Goal>): void {
    const { level, request } = this;
    const members = group.groupActions;
    const typed = members.filter((action) => level.wasGiven(action));
    const isOutside = (action: Action): unknown =>
      isOffered(this.route, level, action) || level.record?.outside?.has(action.dest);
    const isNeeded = group.required || (typed.length > 0 && this.readsOutside && members.some(isOutside));
    for (const member of isNeeded ? [...typed, ...members] : request.defaults ? typed.filter(isSpeltOut) : []) {
      const goal = goals.get(member.dest);
      if (!goal || isCustom(member) || !this.mayFillWith(goal, isNeeded)) continue;
      goal.member = member;
      const strand = this.solve(goal);
      if (!strand?.some(({ action, isGiven }) => action === member && isGiven)) continue;
      if (!isNeeded && strand.length === 1) strand[0].isSpare = true;
      return this.exclusions.claim((goal.strand = strand));
    }
    if (group.required && !members.some(({ dest }) => request.omitted.has(dest))) {
      const reason = `one of the arguments ${members.map(nameOf).join(' ')} is required, and none has a value to give`;
      throw new UnparseError(members[0]?.dest ?? '', reason);
    }
  }

  private mayFillWith({ slot: { dest }, decidesValue, isAtStart }: Goal, isNeeded: boolean): boolean {
    const { request, route, level } = this;
    if (!isNeeded) return decidesValue && isAtStart && request.isUnchanged(dest);
    // A parent has the last word on a dest only as long as this parser leaves it alone.
    return hasValue(request.namespace, dest) && route.indexOf(deciderOf(request, route, dest)) >= route.indexOf(level);
  }

  private inUsualOrder(goals: readonly Goal[]): Planned[] {
    const { ranks, record } = this.level;
    const all = inSequence(this.replay?.strand ?? [], ranks);
    const lastReplayed = all.at(-1);
    for (const { slot, strand } of goals) {
      if (strand.length === 0) continue;
      inSequence(strand, ranks);
      // What is said about a dest that custom actions use comes after them, so that they see what they saw.
      if (lastReplayed && (record?.touched?.has(slot.dest) || slot.actions.some(isCustom))) {
        strand[0].after = lastReplayed;
        lastReplayed.isFollowed = true;
        for (const planned of strand) planned.rank = Math.max(planned.rank, lastReplayed.rank);
      }
      for (const planned of strand) all.push(planned);
    }
    const isSorted = all.every(({ rank }, index) => index === 0 || all[index - 1].rank <= rank);
    return isSorted ? all : all.sort((one, other) => one.rank - other.rank);
  }
}

/** The occurrences of one parser on a route, in the usual order. Throws if some value cannot be given. */
export function planLevel(request: Request, route: Route, level: Level): Planned[] {
  return new Planner(request, route, level).plan();
}
