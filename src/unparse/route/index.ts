// Works out which subcommands a namespace is the result of.
import { COMMANDS } from '../../model/command-names';
import { DEFINITION, type Definition } from '../../model/definition';
import { levelsOf, type ParseRecord } from '../../record/record';
import { Refusal } from '../../model/unparser';
import { hasValue } from '../../model/values';
import { quoted } from '../../support/text/show';
import { mayHaveOtherCommands } from '../copies';
import { destOf, type Request } from '../request';
import { compareFits, type Fit, Fitter, PERFECT_FIT } from './fit';
import { Level } from './level';
import { Route } from './route';

/** A level of the request's own parser has the globals that the values hold. */
function levelOf(
  { root, namespace }: Request,
  definition: Definition,
  record: ParseRecord | undefined,
  command: string | undefined,
): Level {
  const globals = definition === root ? root.globals.filter(({ dest }) => hasValue(namespace, dest)) : undefined;
  return new Level(definition, record, command, globals);
}

/** Every chain of subcommands. An alias is tried only if it was typed or is among `names`. */
function* chainsFrom(
  request: Request,
  definition: Definition,
  record: ParseRecord | undefined,
  names: ReadonlySet<unknown>,
): Generator<Level[]> {
  const { subcommands, defaultCommand } = definition;
  const commands = subcommands?.[COMMANDS];
  const choices = Object.entries(subcommands?.choices ?? {}).filter(([, parser]) => parser !== commands!.help?.parser);
  const needsCommand = subcommands?.required || defaultCommand !== undefined;
  if (!needsCommand || choices.length === 0) yield [levelOf(request, definition, record, undefined)];
  const isDeprecated = (name: string): number => Number(commands!.byName.get(name)?.deprecated ?? false);
  for (const [name, parser] of choices.sort(([one], [other]) => isDeprecated(one) - isDeprecated(other))) {
    const recorded =
      record?.subcommand?.record.definition === parser[DEFINITION] ? record.subcommand.record : undefined;
    const isAlias = commands!.byName.get(name)?.aliases.includes(name);
    if (isAlias && record?.subcommand?.name !== name && !names.has(name)) continue;
    const level = levelOf(request, definition, record, name);
    for (const rest of chainsFrom(request, parser[DEFINITION], recorded, names)) yield [level, ...rest];
  }
}

/** Refuses if two routes that fit equally well run different subcommands, since their words would do different things. */
function ambiguity(route: Route, rivals: readonly Fit[]): Refusal | undefined {
  for (const { levels } of rivals) {
    const depth = route.levels.findIndex((_, at) => route.levels[at + 1]?.definition !== levels[at + 1]?.definition);
    const { definition, command } = route.printed[depth] ?? {};
    const isOmitted =
      depth >= route.printed.length || (definition && route.request.omitted.has(destOf(definition.subcommands!)));
    if (depth < 0 || isOmitted) continue;
    const [one, other] = [command, levels[depth].command].map((name) =>
      name === undefined ? 'no subcommand' : quoted(name),
    );
    return new Refusal(
      destOf(definition!.subcommands!),
      `the values fit both ${one} and ${other}; give the subcommands a dest`,
    );
  }
  return undefined;
}

/** The route that fits the namespace best. Among equals, only the record can tell. */
export function routeFor(request: Request): Route | Refusal {
  const { root, record, origin, namespace } = request;
  if (root.subcommands === undefined) return new Route(request, [levelOf(request, root, record, undefined)]);
  const fitter = new Fitter(request);
  const typed = levelsOf(record).map((one) => levelOf(request, one.definition, one, one.subcommand?.name));
  const recorded = record && !mayHaveOtherCommands(request) ? fitter.fit(typed, true) : undefined;
  if (recorded && origin) recorded.oddKeys = 0; // Deleting a key does not change what ran.
  if (recorded && compareFits(recorded, PERFECT_FIT) === 0) return new Route(request, typed);

  const chains = chainsFrom(request, root, record, new Set(Object.values(namespace)));
  const fits = Array.from(chains, (levels) => fitter.fit(levels, false)).sort(compareFits);
  const [best, ...rivals] =
    recorded && compareFits(recorded, fits[0]) <= 0
      ? [recorded]
      : fits.filter((fit) => compareFits(fit, fits[0]) === 0);
  const route = new Route(request, best.levels);
  if (best.wrongNames > 0) return route; // Planning names the dest.
  const foreign = best.foreignKeys.find((key) => !request.omitted.has(key));
  if (foreign !== undefined) return new Refusal(foreign, 'it belongs to another subcommand than the other values');
  return ambiguity(route, rivals) ?? route;
}
