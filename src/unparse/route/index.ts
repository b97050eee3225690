// Works out which subcommands a namespace is the result of.
import { COMMANDS, DEFINITION, type Definition } from '../../model/definition';
import { levelsOf, type ParseRecord } from '../../model/record';
import { Refusal } from '../../model/unparser';
import type { Request } from '../request';
import { compareFits, type Fit, Fitter } from './fit';
import { Level } from './level';
import { Route } from './route';

function* routesFrom(
  definition: Definition,
  record: ParseRecord | undefined,
  names: ReadonlySet<unknown>,
): Generator<Level[]> {
  const { subcommands } = definition;
  const choices = Object.entries(subcommands?.choices ?? {});
  if (!subcommands?.required || choices.length === 0) yield [new Level(definition, record, undefined)];
  const isDeprecated = (name: string): number => Number(subcommands![COMMANDS].byName.get(name)?.deprecated ?? false);
  for (const [name, parser] of choices.sort(([one], [other]) => isDeprecated(one) - isDeprecated(other))) {
    const recorded =
      record?.subcommand?.record.definition === parser[DEFINITION] ? record.subcommand.record : undefined;
    const isAlias = subcommands![COMMANDS].byName.get(name)?.aliases.includes(name);
    if (isAlias && record?.subcommand?.name !== name && !names.has(name)) continue;
    const level = new Level(definition, record, name);
    for (const rest of routesFrom(parser[DEFINITION], recorded, names)) yield [level, ...rest];
  }
}

/**
 * The routes that fit the namespace best: the recorded one if it is among them. Several are equally good when nothing
 * in the namespace tells them apart, so that the program cannot either.
 */
export function routesFor(request: Request): Route[] | Refusal {
  const { root, record, namespace } = request;
  if (root.subcommands === undefined) return [new Route(request, [new Level(root, record, undefined)])];
  const fitter = new Fitter(request);
  const recordedRoute = levelsOf(record).map((one) => new Level(one.definition, one, one.subcommand?.name));
  const recorded = record && fitter.fit(recordedRoute, true);
  if (recorded && record.namespace === namespace) recorded.oddKeys = 0; // Deleting a key does not change what ran.
  const perfect: Fit = { levels: [], wrongNames: 0, foreignKeys: [], wrongDefaults: 0, oddKeys: 0 };
  if (recorded && compareFits(recorded, perfect) === 0) return [new Route(request, recordedRoute)];

  const fits = Array.from(routesFrom(root, record, new Set(Object.values(namespace))), (route) =>
    fitter.fit(route, false),
  );
  const [best] = fits.toSorted(compareFits);
  const chosen =
    recorded && compareFits(recorded, best) <= 0 ? [recorded] : fits.filter((fit) => compareFits(fit, best) === 0);
  const foreign = chosen[0].foreignKeys.find((key) => !request.omitted.has(key));
  if (foreign !== undefined && chosen[0].wrongNames === 0) {
    return new Refusal(foreign, 'it belongs to another subcommand than the other values');
  }
  return chosen.slice(0, best.wrongNames > 0 ? 1 : undefined).map(({ levels }) => new Route(request, levels));
}
