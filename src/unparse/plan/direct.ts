// The direct way out: a value that one argument was given, and that nobody has changed, goes from the ledger to its words.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean } from '../../model/actions/boolean-optional';
import { isPositional, mainFlagOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { accumulates, hasBuiltinUnparse, takesPairs, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { hasValue } from '../../model/values';
import type { Step } from '../../record/step';
import { sameValue } from '../../values/deep';
import type { Request } from '../request';
import { isShared, type Route, type Scope } from '../route/route';
import { replayedWords, wordFor } from '../text';
import { ask, spellOut } from './ask';
import { inUsualOrder } from './order';
import { concernsOutside } from './outside';
import { type Plan, Planned } from './planned';
import { isAtStart, storesWords, type Target, targetOf } from './target';

/** Whether a dest is as the parse left it, and has nothing to do with any other argument or parser. */
function standsAlone(scope: Scope, dest: string): boolean {
  const { request, level } = scope;
  const { definition, ledger } = level;
  const [action, other] = level.dests.get(dest)!.owners;
  const { isUsedByCustom, left } = level.entry(dest);
  return (
    request.origin !== undefined &&
    request.isUnchanged(dest) &&
    ledger?.outline === level.outline &&
    ledger.explains(dest) &&
    !isUsedByCustom &&
    !other &&
    !action[SETTINGS].merge &&
    hasBuiltinUnparse(action) &&
    !definition.exclusiveGroupOf.has(action) &&
    !isShared(scope, dest) &&
    // A subcommand's own `parseKnownArgs` may change its result before the parent takes it.
    (ledger === request.ledger || sameValue(left, request.ledger!.entry(dest).left))
  );
}

/** A step's words in their usual spelling: `4` for `04`, and the absolute path for a relative one. */
function wordsOf(scope: Scope, step: Step): (string | Refusal)[] {
  if (step.conversions) return replayedWords(step);
  const { action, words } = step;
  const { parse } = converterOf(action);
  return words.map((word) =>
    wordFor({ scope, action, value: parse(word), precision: 'exact', place: 0, mustBeChoice: false }),
  );
}

function flagOf(action: Action, value: unknown): string | undefined {
  const { gives, builds } = traitsOf(action);
  if (gives === 'truth') return flagForBoolean(action, value as boolean);
  const short = builds === 'count' && action.optionStrings.find((flag) => flag.length === 2 && flag[0] !== flag[1]);
  return short || mainFlagOf(action);
}

/** The steps that count, which is the last one unless they add up. Undefined where the line spells the value otherwise. */
function fromSteps(target: Target, action: Action, given: readonly Step[]): Planned[] | undefined {
  const { gives, isFlat } = traitsOf(action);
  const steps = accumulates(action) ? given : given.slice(-1);
  // `--color` as `--color always`, `-v=2` as `-vv`, `--set a=1 --set a=2` as `--set a=2`, `--ext a --ext b` as `--ext a,b`.
  const isShorthand = steps.some(({ words }) => words.length > 0 !== (gives === 'words'));
  if (isShorthand || takesPairs(action) || action[SETTINGS].delimiter !== undefined) return undefined;
  const lists = steps.map((step) => wordsOf(target, step));
  if (lists.some((words) => words.some((word) => word instanceof Refusal))) return undefined;
  const flag = flagOf(action, target.value);
  const isOneList = isFlat && typeof action.nargs === 'string' && action.nargs !== '?';
  return (isOneList ? [lists.flat()] : lists).map((words) => new Planned(action, flag, words as string[]));
}

/** The occurrences for one dest; undefined if it needs the planner. */
export function directOccurrences(scope: Scope, dest: string): readonly Planned[] | undefined {
  const [action] = scope.level.dests.get(dest)!.actions;
  if (action === undefined && !hasValue(scope.request.namespace, dest)) return []; // Every parser has its `--help`.
  if (!standsAlone(scope, dest)) return undefined;
  // A config file is left out. The subcommand's name and leftovers get their places when the line is arranged.
  if (action === undefined || traitsOf(action).takesLeftovers) return [];
  const { given, isLeft } = scope.level.entry(dest);
  if (!isLeft || (isPositional(action) && !storesWords(action))) return undefined;
  const target = targetOf(scope, dest, true);
  if (isAtStart(target) && !action.required && !concernsOutside(target)) return spellOut(target, [action]);
  const attempt = given.length > 0 ? (fromSteps(target, action, given) ?? ask(target, action, 'exact')) : undefined;
  return attempt instanceof Refusal ? undefined : attempt;
}

/** The plans of a whole line, if no value of it needs the planner. */
export function directPlans(request: Request, route: Route): Plan[] | undefined {
  const plans: Plan[] = [];
  for (const level of route.levels.slice(0, route.printed.length)) {
    const scope = { request, route, level };
    const { hasRelations, startsFromParent, exclusiveGroups } = level.definition;
    if (hasRelations || startsFromParent || exclusiveGroups.length > 0) return undefined;
    const byDest = new Map<string, readonly Planned[]>();
    for (const dest of level.dests.keys()) {
      const occurrences = request.omitted.has(dest) ? [] : directOccurrences(scope, dest);
      if (occurrences === undefined) return undefined;
      byDest.set(dest, occurrences);
    }
    plans.push(inUsualOrder(scope, [], byDest));
  }
  return plans;
}
