// In a parser for npm argparse 1, a subcommand starts from its parent's values, so several levels may build one value.
import { accumulates, traitsOf } from '../../model/traits';
import { fromStep, type Planned } from './planned';
import { storesWords, type Target } from './target';

/** The typed occurrences, where no one level can be trusted to give an unchanged value. Otherwise undefined. */
export function typedAcrossLevels({ request, route, level, dest }: Target): Planned[] | undefined {
  if (!route.levels.at(-1)!.definition.startsFromParent || !route.followsRecord || !request.isUnchanged(dest))
    return undefined;
  const sharing = route.levels.filter(({ dests }) => dests.has(dest));
  const actions = sharing.flatMap(({ dests }) => dests.get(dest)!.actions);
  const isUnlike = actions.some(
    (one) => traitsOf(one) !== traitsOf(actions[0]) || one.type !== actions[0].type || one.nargs !== actions[0].nargs,
  );
  if (sharing.length < 2 || !(isUnlike || actions.some(accumulates))) return undefined;
  // A value typed after a subcommand does not build on a variable or a config file above it.
  const isTypedBelow = sharing
    .slice(sharing.indexOf(level) + 1)
    .some((below) => below.entry(dest).given.some(({ source }) => !source));
  const steps = level.entry(dest).given.filter(({ source }) => !(source && isTypedBelow));
  const last = new Map(steps.map((step) => [step.action, step]));
  return steps.flatMap((step) => (storesWords(step.action) && last.get(step.action) !== step ? [] : fromStep(step)));
}
