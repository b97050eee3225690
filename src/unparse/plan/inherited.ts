// In a parser for npm argparse 1, a subcommand starts from its parent's values, so several levels may build one value.
import { accumulates, kindOf } from '../../model/traits';
import { fromStep, type Planned } from './planned';
import type { Target } from './target';

/** The typed occurrences, where no one level can be trusted to give an unchanged value. Otherwise undefined. */
export function typedAcrossLevels({ request, route, level, dest }: Target): Planned[] | undefined {
  if (!route.levels.at(-1)!.definition.startsFromParent || !route.followsRecord || !request.isUnchanged(dest))
    return undefined;
  const sharing = route.levels.filter(({ dests }) => dests.has(dest));
  const actions = sharing.flatMap(({ dests }) => dests.get(dest)!.actions);
  const isUnlike = actions.some(
    (one) => kindOf(one) !== kindOf(actions[0]) || one.type !== actions[0].type || one.nargs !== actions[0].nargs,
  );
  if (sharing.length < 2 || !(isUnlike || actions.some(accumulates))) return undefined;
  // A value typed after a subcommand does not build on a variable or a config file above it.
  const isTypedBelow = sharing
    .slice(sharing.indexOf(level) + 1)
    .some((below) => below.stepsFor(dest).some(({ isGiven, source }) => isGiven && !source));
  const steps = level.stepsFor(dest).filter(({ isGiven, source }) => isGiven && !(source && isTypedBelow));
  const last = new Map(steps.map((step) => [step.action, step]));
  return steps.flatMap((step) =>
    kindOf(step.action) === 'store' && last.get(step.action) !== step ? [] : fromStep(step),
  );
}
