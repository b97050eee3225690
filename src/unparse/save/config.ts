// `effectiveConfig()`: the occurrences of a line, as the keys of a config file.
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { getValue } from '../../model/namespace';
import { nameOf } from '../../model/naming';
import { outlineOf } from '../../model/outline';
import { accumulates, isCustom, isSteering, traitsOf } from '../../model/traits';
import { Refusal } from '../../model/unparser';
import { matchWords } from '../../parse/match';
import { keysOf } from '../../parse/sources/config-keys';
import { checkRepeatable } from '../../parse/sources/repeatable';
import { ParseRecord } from '../../record/record';
import { type OutsideSource, Step } from '../../record/step';
import { LEFTOVERS } from '../../support/constants';
import { UnparseError } from '../../support/errors';
import { occurrencesOf } from '../arrange/piece';
import type { Line } from '../pipeline';
import type { Planned } from '../plan/planned';
import type { Request } from '../request';
import type { Level } from '../route/level';
import { type Entry, entryFor, readsAs } from './config-value';
import { hasIdleWriter } from './expected';
import { leftoversOn, lineWithoutSecrets } from './without-secrets';

type Config = Record<string, unknown>;
type Test = (dest: string) => boolean;

/** Neighbours with the same key go together. */
function runsOf(occurrences: readonly Planned[], keyOf: (one: Planned) => unknown): Planned[][] {
  const runs: Planned[][] = [];
  for (const one of occurrences) {
    if (runs.length > 0 && keyOf(runs.at(-1)![0]) === keyOf(one)) runs.at(-1)!.push(one);
    else runs.push([one]);
  }
  return runs;
}

/** A key stands once, so its occurrences have to be together. Only a custom action can tell if they are moved. */
function byDest(occurrences: readonly Planned[]): Planned[][] | Refusal {
  const groups = new Map<string, Planned[][]>();
  for (const run of runsOf(occurrences, ({ action }) => action.dest)) {
    const { dest } = run[0].action;
    if (!groups.has(dest)) groups.set(dest, []);
    else if (occurrences.some(({ action }) => isCustom(action)))
      return new Refusal(dest, 'a config file cannot hold the order in which it was given');
    groups.get(dest)!.push(run);
  }
  return [...groups.values()].map((runs) => runs.flat());
}

/** A file may have one key for each action, but not two that overwrite each other. */
function canShareDest(actions: readonly Action[]): boolean {
  const replacing = actions.filter((action) => !accumulates(action) && !isCustom(action));
  return actions.length > 1 && new Set(actions).size === actions.length && replacing.length < 2;
}

function entriesOf(
  { request }: Line,
  level: Level,
  occurrences: readonly Planned[],
  isHidden: Test,
): Entry[] | Refusal {
  const keys = keysOf(level.definition);
  const groups = byDest(occurrences);
  if (groups instanceof Refusal) return groups;
  const entries = new Map<string, unknown>();
  const isTaken = (key: string): boolean => entries.has(key) || keys.sections.has(key);
  const add = (group: readonly Planned[]): boolean => {
    const entry = entryFor(keys, getValue(request.namespace, group[0].action.dest), group, isTaken);
    return entry !== undefined && Boolean(entries.set(...entry));
  };
  for (const group of groups) {
    const { dest } = group[0].action;
    if (hasIdleWriter(level, dest, group))
      return new Refusal(dest, 'a positional without words writes to it, and would not beside a config file');
    const parts = runsOf(group, ({ action }) => action);
    if (
      add(group) ||
      (canShareDest(parts.map(([{ action }]) => action)) && parts.every(add)) ||
      group.every(({ isDefault }) => isDefault)
    )
      continue;
    return new Refusal(dest, 'no key of a config file gives its value');
  }
  // A flag that is off has no occurrence, but a file can state it.
  const given = new Set(occurrences.map(({ action }) => action.dest));
  for (const dest of request.defaults ? level.dests.keys() : []) {
    const entry: Entry = [dest, getValue(request.namespace, dest)];
    const isOpen = !given.has(dest) && !isTaken(dest) && !isHidden(dest) && !request.omitted.has(dest);
    if (isOpen && typeof entry[1] === 'boolean' && readsAs(keys, entry, [])) entries.set(...entry);
  }
  return [...entries];
}

/** With only the names of the subcommands on the line, a positional may take one of them. */
function takerOfNames({ route, request }: Line): string | undefined {
  const names = route.printed.flatMap(({ command }) => command ?? []);
  const takers = route.printed
    .slice(0, names.length)
    .flatMap(({ definition: { subcommands, positionals }, definition }, depth) => {
      const { steps } = matchWords(definition, names.slice(depth), false, [] as Step[]);
      const isIdle = (action: Action): boolean => steps.some((step) => step.action === action && !step.isGiven);
      return positionals.slice(0, positionals.indexOf(subcommands!)).flatMap((one) => (isIdle(one) ? [] : one.dest));
    });
  return takers.find((dest) => !request.omitted.has(dest));
}

/** The reader takes only values for which it can tell that a line exists, so it is asked about those of the file. */
function readersRefusal({ request, route }: Line, statedAt: (level: Level) => Planned[]): Refusal | undefined {
  const source: OutsideSource = { kind: 'config', detail: '', label: 'the written file' };
  let below: ParseRecord | undefined;
  for (const level of route.printed.toReversed()) {
    const { definition, command } = level;
    const match = matchWords(definition, [], false, [] as Step[]);
    const record = new ParseRecord(definition, request.namespace, [], match, definition.intermixed);
    const made = new Map(
      level.record?.steps.flatMap(({ conversions = [] }) => conversions.map(({ word, value }) => [word, value])),
    );
    for (const { action, optionString, words } of statedAt(level)) {
      const conversions = words.map((word) => ({ word, value: made.get(word) }));
      record.steps.push(Object.assign(new Step(action, optionString, words, -1, false), { source, conversions }));
    }
    record.parsed = level.record?.parsed ?? {};
    record.subcommand = below && { name: command!, record: below };
    below = record;
  }
  try {
    if (below) checkRepeatable(below);
    return undefined;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const { action } = route.printed.flatMap(statedAt).findLast((one) => nameOf(one.action) === error.argumentName)!;
    return new Refusal(action.dest, 'it would be refused in a config file, where the order of the words is not known');
  }
}

/** A custom positional without words runs after a file's keys, so it would see values that it has not seen on the line. */
function earlyReader({ record, ledger }: Level, omitted: Request['omitted']): Refusal | undefined {
  const steps = record?.steps ?? [];
  const lastRead = steps.findLastIndex(({ action, isGiven }) => isGiven && ledger!.entry(action.dest).isUsedByOthers);
  const early = steps
    .slice(0, Math.max(lastRead, 0))
    .find(({ action, isGiven }) => !isGiven && isCustom(action) && !omitted.has(action.dest));
  return (
    early && new Refusal(early.action.dest, 'its action has run before a value that a config file would give first')
  );
}

function configFor(line: Line, isHidden: Test): Config | Refusal {
  const { printed } = line.route;
  const taker = takerOfNames(line);
  if (taker !== undefined) return new Refusal(taker, "without its word, it would take the subcommand's name");
  const early = printed.map((level) => earlyReader(level, line.request.omitted)).find(Boolean);
  if (early) return early;
  if (leftoversOn(line).length > 0) return new Refusal(LEFTOVERS, 'a config file cannot hold leftover words');
  const occurrencesAt = (level: Level): Planned[] =>
    occurrencesOf(line.pieces.filter((piece) => piece.level === level)).filter(
      ({ action, isGiven }) => isGiven && !isSteering(action) && !isHidden(action.dest),
    );
  // The file's top level is for the parser that reads it.
  const readsFile = ({ definition, globals }: Level): boolean =>
    outlineOf(definition, globals).actions.some((action) => traitsOf(action).steersTo === 'config');
  const top = Math.max(0, printed.findIndex(readsFile));
  const above = printed.slice(0, top).flatMap(occurrencesAt);
  const isGlobal = ({ action }: Planned): boolean => printed[top].definition.globals.includes(action);
  const stranded = above.find((one) => !one.isDefault && !isGlobal(one));
  if (stranded) return new Refusal(stranded.action.dest, 'it belongs to a parser above the one that reads the file');

  let config: Config = {};
  for (const level of printed.slice(top).reverse()) {
    const occurrences = [...(level === printed[top] ? above.filter(isGlobal) : []), ...occurrencesAt(level)];
    const entries = entriesOf(line, level, occurrences, isHidden);
    if (entries instanceof Refusal) return entries;
    config = Object.fromEntries(Object.keys(config).length > 0 ? [...entries, [level.command!, config]] : entries);
  }
  return readersRefusal(line, occurrencesAt) ?? config;
}

export function configOf(request: Request): Config {
  const { line, redactor, tainted, isHidden } = lineWithoutSecrets(request, (one, hides) => {
    const config = configFor(one, hides);
    return config instanceof Refusal ? config : undefined;
  });
  // Left out in silence, a value that is no secret would read back as its default.
  const lost = [...tainted].find((dest) => !redactor.covers(dest));
  if (lost !== undefined && !request.isLenient) throw new UnparseError(lost, 'it holds the text of a secret');
  return configFor(line, isHidden) as Config;
}
