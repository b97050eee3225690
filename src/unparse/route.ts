// Works out which subcommands a namespace is the result of.
import { COMMANDS, DEFINITION, type Definition, definitionTree } from '../model/definition';
import { getValue, hasValue } from '../model/namespace';
import { levelsOf, type ParseRecord } from '../model/record';
import { SUPPRESS } from '../support/constants';
import { UnparseError } from '../support/errors';
import { sameValue } from '../values/deep';
import { Level } from './level';
import { argumentDests, type Request } from './request';

/** The parsers that run, outermost first. */
export type Route = readonly Level[];

/** How badly a route fits a namespace, gravest first. */
interface Fit {
  readonly route: Route;
  /** Subcommand dests that would hold another name. */
  wrongNames: number;
  /** Values of arguments that only other subcommands have. */
  readonly foreignKeys: string[];
  /** Values from `setDefaults`, such as handlers, that would differ. */
  wrongDefaults: number;
  /** Keys that only the namespace or only the route has. */
  oddKeys: number;
}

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

class Router {
  private dests: Set<string> | undefined;
  private defaultKeys: Set<string> | undefined;

  constructor(private readonly request: Request) {}

  fit(route: Route, isRecorded: boolean): Fit {
    const { request } = this;
    const { namespace } = request;
    const fit: Fit = { route, wrongNames: 0, foreignKeys: [], wrongDefaults: 0, oddKeys: 0 };
    route.forEach((level, depth) => {
      const dest = level.definition.subcommands?.dest ?? SUPPRESS;
      if (dest === SUPPRESS || !hasValue(namespace, dest)) return;
      const isShared = route.some((other, at) =>
        at > depth ? mentions(other, dest) : at === depth && !other.command && other.slots.get(dest)?.actions.length,
      );
      const name = level.command ?? level.declaredDefault(dest);
      if (
        !isShared &&
        (getValue(namespace, dest) ?? undefined) !== (typeof name === 'symbol' ? undefined : (name ?? undefined))
      )
        fit.wrongNames++;
    });
    if (fit.wrongNames > 0 && !isRecorded) return { ...fit, oddKeys: Infinity };

    for (const key of Object.keys(namespace)) {
      if (route.some((level) => level.slots.has(key)) || (isRecorded && request.isUnchanged(key))) continue;
      const value = getValue(namespace, key);
      const setter = route.findLast(({ definition }) => definition.defaults.has(key));
      if (setter && sameValue(setter.definition.defaults.get(key), value)) continue;
      if (this.isArgumentDest(key) && value == null) fit.oddKeys++;
      else if (this.isArgumentDest(key)) fit.foreignKeys.push(key);
      else if (this.isDefaultKey(key)) fit.wrongDefaults++;
    }
    for (const level of route) {
      for (const key of [...level.slots.keys(), ...level.definition.defaults.keys()]) {
        if (!hasValue(namespace, key) && level.alwaysSets(key)) fit.oddKeys++;
      }
    }
    return fit;
  }

  private isArgumentDest(key: string): boolean {
    return (this.dests ??= argumentDests(this.request.root)).has(key);
  }

  private isDefaultKey(key: string): boolean {
    this.defaultKeys ??= new Set(
      [...definitionTree(this.request.root)].flatMap(({ defaults }) => [...defaults.keys()]),
    );
    return this.defaultKeys.has(key);
  }
}

export function mentions(level: Level, dest: string): boolean {
  return level.slots.has(dest) || level.definition.defaults.has(dest);
}

function compare(one: Fit, other: Fit): number {
  const gravity = one.wrongNames - other.wrongNames || one.foreignKeys.length - other.foreignKeys.length;
  return gravity || one.wrongDefaults - other.wrongDefaults || one.oddKeys - other.oddKeys || 0;
}

/**
 * The routes that fit the namespace best: the recorded one if it is among them. Several are equally good when nothing
 * in the namespace tells them apart, so that the program cannot either.
 */
export function routesFor(request: Request): Route[] {
  const { root, record, namespace } = request;
  if (root.subcommands === undefined) return [[new Level(root, record, undefined)]];
  const router = new Router(request);
  const recordedRoute = levelsOf(record).map((one) => new Level(one.definition, one, one.subcommand?.name));
  const recorded = record && router.fit(recordedRoute, true);
  if (recorded && record.namespace === namespace) recorded.oddKeys = 0; // Deleting a key does not change what ran.
  const perfect: Fit = { route: [], wrongNames: 0, foreignKeys: [], wrongDefaults: 0, oddKeys: 0 };
  if (recorded && compare(recorded, perfect) === 0) return [recordedRoute];

  const fits = Array.from(routesFrom(root, record, new Set(Object.values(namespace))), (route) =>
    router.fit(route, false),
  );
  const [best] = fits.toSorted(compare);
  const chosen = recorded && compare(recorded, best) <= 0 ? [recorded] : fits.filter((fit) => compare(fit, best) === 0);
  const foreign = chosen[0].foreignKeys.find((key) => !request.omitted.has(key));
  if (foreign !== undefined && chosen[0].wrongNames === 0) {
    throw new UnparseError(foreign, 'it belongs to another subcommand than the other values');
  }
  return chosen.slice(0, best.wrongNames > 0 ? 1 : undefined).map(({ route }) => route);
}
