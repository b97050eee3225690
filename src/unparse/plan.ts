// Chooses the occurrences of one parser's line: for each dest, and within the rules of exclusive groups.
import type { Action } from '../actions/action';
import { UnparseError } from '../errors';
import { lazy } from '../lazy';
import { getValue, hasValue } from '../model/namespace';
import { isPositional, nameOf, variableOf } from '../model/naming';
import { kindOf } from '../model/settings';
import type { MutuallyExclusiveGroup } from '../parser/groups';
import { host } from '../host';
import { sameValue } from '../values/snapshot';
import { isCustom, planCustomActions, type Replay } from './custom';
import { Goal, isSpeltOut } from './goal';
import { ABSENT, type Level, UNKNOWN } from './level';
import { inSequence, type Planned } from './planned';
import type { Request } from './request';
import { mentions, type Route } from './route';

const sources = lazy((): typeof import('../sources') => require('../sources'));

/** Whether a variable or a default config file would fill an action in, if the line were run here and left it open. */
function isOffered({ definition, record }: Level, action: Action): boolean {
  const variable = definition.readsOutside ? variableOf(action, definition.envPrefix) : undefined;
  if (variable !== undefined && host.variable(variable) !== undefined)
    return sources().isOfferedByEnvironment(definition, action);
  return record?.inDefaultConfig?.has(action) ?? false;
}

/** The parser that has the last word on a dest. A subcommand overwrites its parent, unless its default is SUPPRESS. */
function deciderOf(request: Request, route: Route, dest: string): Level {
  const sharing = route.filter((level) => mentions(level, dest) || level.record?.writers?.has(dest));
  const candidates = sharing.slice(
    Math.max(
      0,
      sharing.findLastIndex((level) => level.alwaysSets(dest)),
    ),
  );
  if (candidates.length === 1) return candidates[0];
  const typed = candidates.findLast(
    (level) => level.stepsFor(dest).some((step) => step.isGiven) || level.record?.writers?.has(dest),
  );
  if (typed && request.isUnchanged(dest)) return typed;
  const canGive = (level: Level, method: 'reach' | 'approach'): boolean => {
    const slot = level.slots.get(dest);
    if (level.storesCommandIn(dest)) return level.command === getValue(request.namespace, dest);
    if (!slot) return sameValue(level.declaredDefault(dest), getValue(request.namespace, dest));
    const goal = new Goal(request, level, slot, true);
    const builtIn = slot.actions.filter((action) => !isCustom(action));
    return goal.isAtStart || goal[method](builtIn, []) !== undefined;
  };
  const ordered = typed ? [typed, ...candidates] : candidates;
  return (
    ordered.find((level) => canGive(level, 'reach')) ??
    ordered.find((level) => canGive(level, 'approach')) ??
    candidates[0]
  );
}

class Planner {
  private readonly strands = new Map<Goal, Planned[]>();
  private readonly chosen = new Map<MutuallyExclusiveGroup, Action>();
  private readonly readsOutside: boolean;
  private replay: Replay | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly route: Route,
    private readonly level: Level,
  ) {
    this.readsOutside = route.some(({ definition }) => definition.readsOutside);
  }

  plan(): Planned[] {
    const { request, level } = this;
    const goals = this.goals();
    if (level.definition.actions.some(isCustom)) {
      this.replay = planCustomActions(request, level, goals);
      this.choose(this.replay.strand);
    }
    const { exclusiveGroups } = level.definition;
    // A dest with one action has no choice of group member, so it goes first.
    const ordered =
      exclusiveGroups.length > 0
        ? goals.toSorted((one, other) => one.slot.actions.length - other.slot.actions.length)
        : goals;
    for (const goal of ordered) {
      const strand = this.solve(goal, undefined);
      if (strand === undefined) throw new UnparseError(goal.slot.dest, goal.problem);
      this.keep(goal, strand);
    }
    for (const group of exclusiveGroups) if (!this.chosen.has(group)) this.fill(group, goals);
    if (this.readsOutside) for (const goal of goals) this.checkNotOverridden(goal);
    return this.inUsualOrder();
  }

  private goals(): Goal[] {
    const { request, route, level } = this;
    const goals: Goal[] = [];
    for (const slot of level.slots.values()) {
      const { dest } = slot;
      if (request.omitted.has(dest)) continue;
      const isStated = hasValue(request.namespace, dest);
      const decides = isStated && (route.length === 1 || deciderOf(request, route, dest) === level);
      const isCommandName =
        level.storesCommandIn(dest) || (slot.actions.length === 0 && level.definition.subcommands?.dest === dest);
      if (decides && isCommandName)
        this.checkFixed(
          dest,
          level.command ?? level.declaredDefault(dest),
          'it names no subcommand that fits the other values',
        );
      if (slot.actions.length === 0) continue;
      if (
        !isStated &&
        slot.actions.some((action) => action.required && !isCustom(action)) &&
        !(level.record && request.isUnchanged(dest))
      ) {
        throw new UnparseError(dest, 'it is required, but the namespace lacks it');
      }
      goals.push(new Goal(request, level, slot, decides && !isCommandName));
    }
    for (const [key, value] of route.length > 1 ? level.definition.defaults : []) {
      const isParentsDest = !level.slots.has(key) && route.some((other) => other.slots.has(key));
      if (
        isParentsDest &&
        !request.omitted.has(key) &&
        hasValue(request.namespace, key) &&
        deciderOf(request, route, key) === level
      ) {
        this.checkFixed(key, value, "the subcommand's defaults overwrite it");
      }
    }
    return goals;
  }

  /** For a dest that no option of the deciding parser can change. */
  private checkFixed(dest: string, fixed: unknown, reason: string): void {
    const value = getValue(this.request.namespace, dest);
    const isAbsent = value == null && (fixed == null || fixed === ABSENT);
    const isRepeated = this.request.followsRecord && this.request.isUnchanged(dest);
    const isExplained = isRepeated && !this.request.record!.preset?.has(dest);
    if (!isAbsent && !isExplained && !sameValue(fixed, value)) throw new UnparseError(dest, reason);
  }

  /** The occurrences for one dest. `member` is an action that has to be among them, for its group's sake. */
  private solve(goal: Goal, member: Action | undefined): Planned[] | undefined {
    const { level, request, chosen } = this;
    const { dest } = goal.slot;
    const { exclusiveGroupOf } = level.definition;
    const actions = this.replay ? goal.slot.actions.filter((action) => !isCustom(action)) : goal.slot.actions;
    if (actions.length === 0) return [];
    goal.member = member;
    const isReplayed = level.record?.touched?.has(dest) === true;
    const isOverridden =
      this.replay !== undefined && goal.slot.actions.some((action) => this.replay!.overriding.has(action));
    if (isReplayed) {
      // The replay has put back what was typed, so only an edit or a default is left to state.
      const writer = level.record!.writers?.get(dest)?.action;
      const isStale = isOverridden || (writer !== undefined && this.replay!.overriding.has(writer));
      if (Object.hasOwn(level.record!.parsed, dest) && level.explains(dest)) goal.start = level.record!.parsed[dest];
      if (isStale && !request.isUnchanged(dest)) goal.start = ABSENT;
    }
    const required = isReplayed
      ? member
        ? [member]
        : []
      : actions.filter((action) => action === member || this.isRequired(goal, action));
    const isAllowed = (action: Action): boolean => (chosen.get(exclusiveGroupOf.get(action)!) ?? action) === action;
    const free =
      exclusiveGroupOf.size === 0
        ? actions
        : actions.filter((action) => required.includes(action) || this.isFree(action));
    const usable = isReplayed ? free.filter((action) => !isPositional(action)) : free;

    if (required.length === 0 && (!goal.decidesValue || goal.isAtStart)) return this.spellOut(goal, usable, isReplayed);
    if (isOverridden && !isReplayed && required.length === 0)
      return goal.reach(usable, required) ?? goal.approach(usable, required) ?? [];

    // Try the members of groups too: those that were typed, then each one alone, then all that exclude none of each other.
    const members = free.length === actions.length ? [] : actions.filter((action) => !free.includes(action));
    const open = members.filter(isAllowed);
    const sets = [usable];
    if (open.length > 0) {
      const typed = open.filter((action) => level.wasGiven(action));
      const onePerGroup = new Map(open.toReversed().map((action) => [exclusiveGroupOf.get(action), action]));
      if (typed.length > 0) sets.splice(request.isUnchanged(dest) ? 0 : 1, 0, [...usable, ...typed]);
      sets.push(...open.map((action) => [...usable, action]), [...usable, ...onePerGroup.values()]);
    }
    for (const method of ['reach', 'approach'] as const) {
      for (const allowed of sets) {
        const strand = goal[method](allowed, required);
        if (strand) return strand;
      }
    }
    const rival = members.length > 0 && open.length === 0 && chosen.get(exclusiveGroupOf.get(members[0])!);
    if (rival) goal.problem = `not allowed with argument ${nameOf(rival)}`;
    return undefined;
  }

  /** Whether using an action commits no exclusive group to it. */
  private isFree(action: Action): boolean {
    const group = this.level.definition.exclusiveGroupOf.get(action);
    return group === undefined || this.chosen.get(group) === action;
  }

  /** A lone positional that stores needs no occurrence: the goal starts from what it stores without words. */
  private isRequired({ slot, decidesValue, start, value }: Goal, action: Action): boolean {
    if (action.required || this.chosen.get(this.level.definition.exclusiveGroupOf.get(action)!) === action) return true;
    // Without words the default is converted. That may fail, or replace a subcommand's value that equals it.
    const needsWords = start === UNKNOWN || (action.type !== undefined && action.default === value);
    if (!decidesValue && needsWords && this.level.wasGiven(action)) return true;
    if (!isPositional(action)) return false;
    return (slot.actions.length > 1 || kindOf(action) !== 'store') && this.level.alwaysOccurs(action);
  }

  private spellOut(goal: Goal, actions: readonly Action[], isReplayed: boolean): Planned[] {
    const { level, request } = this;
    const { dest } = goal.slot;
    if (!goal.decidesValue || (isReplayed && actions.some((action) => level.wasGiven(action)))) return [];
    // What an outside source has given, or would give, is stated even if it equals the default.
    if (this.readsOutside && (level.stepsFor(dest).some(({ source }) => source) || this.isOfferedAnywhere(dest))) {
      return goal.reach(actions, []) ?? goal.approach(actions, []) ?? [];
    }
    // A positional's default is looked up in any case, since a later positional may need its place filled.
    return goal.spellOut(actions.filter((action) => isPositional(action) || (request.defaults && isSpeltOut(action))));
  }

  private isOfferedAnywhere(dest: string): boolean {
    return this.route.some((level) => level.slots.get(dest)?.actions.some((action) => isOffered(level, action)));
  }

  /** An edited value that the line cannot state would be replaced by the outside source on the next run. */
  private checkNotOverridden(goal: Goal): void {
    const { dest, actions } = goal.slot;
    const { exclusiveGroupOf } = this.level.definition;
    const isPrinted = ({ action, optionString, words }: Planned): boolean =>
      action.dest === dest && (optionString !== undefined || words.length > 0);
    if (
      !goal.decidesValue ||
      this.request.isUnchanged(dest) ||
      this.strands.get(goal)?.some(isPrinted) ||
      this.replay?.strand.some(isPrinted)
    )
      return;
    if (actions.some((action) => !this.chosen.has(exclusiveGroupOf.get(action)!) && isOffered(this.level, action))) {
      throw new UnparseError(
        dest,
        'no flag states its value, and an environment variable or default config file would set another',
      );
    }
  }

  /** Gives a group that no value needs a member all the same: if it requires one, or one was typed. */
  private fill(group: MutuallyExclusiveGroup, goals: readonly Goal[]): void {
    const { level, request } = this;
    const members = group.groupActions;
    const typed = members.find((action) => level.wasGiven(action));
    const isOutside =
      this.readsOutside &&
      members.some((action) => isOffered(level, action) || level.record?.outside?.has(action.dest));
    const isNeeded = group.required || (isOutside && typed !== undefined);
    const candidates = isNeeded
      ? [...(typed ? [typed] : []), ...members]
      : typed && request.defaults && isSpeltOut(typed)
        ? [typed]
        : [];
    for (const member of candidates.filter((action) => !isCustom(action))) {
      const goal = goals.find(({ slot }) => slot.dest === member.dest && hasValue(request.namespace, slot.dest));
      if (goal && !goal.decidesValue && this.overwritesParent(goal.slot.dest)) continue;
      if (!goal || (!isNeeded && (!goal.decidesValue || !goal.isAtStart || !request.isUnchanged(member.dest))))
        continue;
      const strand = this.solve(goal, member);
      if (
        !strand?.some(
          ({ action, optionString, words }) => action === member && (optionString !== undefined || words.length > 0),
        )
      )
        continue;
      if (!isNeeded && strand.length === 1) strand[0].isSpare = true;
      return this.keep(goal, strand);
    }
    if (group.required && !members.some(({ dest }) => request.omitted.has(dest))) {
      const names = members.map(nameOf).join(' ');
      throw new UnparseError(
        members[0]?.dest ?? '',
        `one of the arguments ${names} is required, and none has a value to give`,
      );
    }
  }

  /** Whether a parent has the last word on a dest only as long as this parser leaves it alone. */
  private overwritesParent(dest: string): boolean {
    const { request, route, level } = this;
    return route.indexOf(deciderOf(request, route, dest)) < route.indexOf(level);
  }

  private keep(goal: Goal, strand: Planned[]): void {
    if (strand.length > 0) this.strands.set(goal, strand);
    if (this.level.definition.exclusiveGroupOf.size > 0) this.choose(strand);
  }

  private choose(strand: readonly Planned[]): void {
    for (const { action, optionString, words } of strand) {
      const group = this.level.definition.exclusiveGroupOf.get(action);
      if (group === undefined || (optionString === undefined && words.length === 0)) continue;
      const rival = this.chosen.get(group) ?? action;
      if (rival !== action) throw new UnparseError(action.dest, `not allowed with argument ${nameOf(rival)}`);
      this.chosen.set(group, action);
    }
  }

  private inUsualOrder(): Planned[] {
    const { ranks, record } = this.level;
    const all = inSequence(this.replay?.strand ?? [], ranks);
    const lastReplayed = all.at(-1);
    for (const [{ slot }, strand] of this.strands) {
      inSequence(strand, ranks);
      // What is said about a dest that custom actions use comes after them, so that they see what they saw.
      if (lastReplayed && (record?.touched?.has(slot.dest) || slot.actions.some(isCustom))) {
        strand[0].after = lastReplayed;
        lastReplayed.isFollowed = true;
        for (const planned of strand) planned.rank = Math.max(planned.rank, lastReplayed.rank);
      }
      for (const planned of strand) all.push(planned);
    }
    return all.sort((one, other) => one.rank - other.rank);
  }
}

/** The occurrences of one parser on a route, in the usual order. Throws if some value cannot be given. */
export function planLevel(request: Request, route: Route, level: Level): Planned[] {
  return new Planner(request, route, level).plan();
}
