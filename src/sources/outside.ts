// Fills in what the command line left open: first from the environment, then from config files.
import type { Action } from '../actions/action';
import type { ConfigAction } from '../actions/config';
import { SUPPRESS } from '../constants';
import { ArgumentError } from '../errors';
import { host } from '../host';
import type { Definition } from '../model/definition';
import { nameOf, variableOf } from '../model/naming';
import { fewestWords } from '../model/nargs';
import { isSteering, kindOf } from '../model/settings';
import { historyOf, type OutsideSource, recordOf, Step } from '../parse/record';
import type { Run } from '../parse/run';
import { type ConfigLayer, loadConfig, type Offer, usesFrom } from './config-file';
import { usesOf } from './outside-value';
import { noteIfDoubtful } from './repeatable';

function variableSource(definition: Definition, action: Action): OutsideSource | undefined {
  const name = variableOf(action, definition.envPrefix);
  const text = name === undefined ? undefined : host.variable(name);
  return text === undefined ? undefined : { kind: 'env', detail: name!, label: `environment variable ${name}`, text };
}

/** Whether the environment, as it is now, would give the action an occurrence. */
export function isOfferedByEnvironment(definition: Definition, action: Action): boolean {
  const source = variableSource(definition, action);
  try {
    return source !== undefined && usesOf(action, source.text, true).length > 0;
  } catch {
    return true; // It would be an error, unless the line gives the value.
  }
}

/** Runs `body`, and makes any usage error in it name the source. */
function blaming<Result>(definition: Definition, source: OutsideSource, body: () => Result): Result {
  definition.hint = `hint: the value is from ${source.label}`; // For an action that calls `parser.error` itself.
  try {
    return body();
  } catch (error) {
    if (error instanceof ArgumentError) error.message += ` (from ${source.label})`;
    throw error;
  } finally {
    definition.hint = undefined;
  }
}

function actionsIn({ offers, sections }: ConfigLayer): Action[] {
  return [
    ...offers.flatMap(({ uses }) => uses.map(({ action }) => action)),
    ...[...sections.values()].flatMap(actionsIn),
  ];
}

/** An effective line names no config file, so it would be given the one that a typed name has displaced. */
function noteDisplaced({ definition, record }: Run, action: ConfigAction, path: string | undefined): void {
  try {
    const layer = path === undefined ? undefined : loadConfig(definition, action, path, true);
    if (layer) (record.displaced ??= new Map()).set(action, new Set(actionsIn(layer)));
  } catch {
    // This run does not use the file, and the next one would report it.
  }
}

/** The files of one config option: those typed, else the one that its variable names, else its default. */
function loadLayers(run: Run, action: ConfigAction, below: readonly Run[]): (ConfigLayer | undefined)[] {
  const { definition } = run;
  // An option that subcommands share through `parents` names the whole program's file, wherever it is typed.
  for (let { parent } = run; parent; parent = parent.parent) if (parent.definition.actions.includes(action)) return [];
  const typed = [run, ...below].flatMap(({ record }) => record.steps.filter((step) => step.action === action));
  const source = variableSource(definition, action);
  const path = typeof action.default === 'string' && action.default !== SUPPRESS ? action.default : undefined;
  if (typed.length > 0) {
    noteDisplaced(run, action, source?.text ?? path);
    return typed.flatMap(({ words: [word] }) => (word === '' ? [] : loadConfig(definition, action, word, false)));
  }
  if (source) {
    execute(run, { actions: [action], uses: usesOf(action, source.text, true), source });
    return [blaming(definition, source, () => loadConfig(definition, action, source.text!, false))];
  }
  return path === undefined ? [] : [loadConfig(definition, action, path, true)];
}

function outranks({ source }: Step, kind: OutsideSource['kind']): boolean {
  return source === undefined || (source.kind === 'env' && kind === 'config');
}

function replaces(action: Action): boolean {
  return action.dest !== SUPPRESS && ['store', 'const', 'boolean'].includes(kindOf(action));
}

/** A custom action may set other values, as a preset does. Those that a stronger source gave are put back. */
function restoreStronger(run: Run, source: OutsideSource): void {
  const { steps, writers = [] } = run.record;
  for (const [key, writer] of writers) {
    const step = writer.source === source ? steps.findLast(({ action }) => action.dest === key) : undefined;
    if (step?.isGiven && outranks(step, source.kind) && replaces(step.action)) run.execute(step);
  }
}

function execute(run: Run, { actions, uses, source }: Offer): void {
  const { definition, record } = run;
  for (const { action, optionString, words } of uses) {
    const step = new Step(action, optionString, words, -1, false);
    step.source = source;
    blaming(definition, source, () => run.execute(step));
    if (!isSteering(action)) noteIfDoubtful(run, step);
  }
  restoreStronger(run, source);
  const { dest } = actions[0];
  if (uses.length > 0 || !record.outside?.has(dest)) (record.outside ??= new Map()).set(dest, source);
}

/** Whether a parent's value for a dest is from a source at least as strong, and is not about to be overwritten anyway. */
function isHeldByParent(run: Run, dest: string, kind: OutsideSource['kind']): boolean {
  if (Object.hasOwn(run.namespace, dest)) return false;
  for (let { parent } = run; parent; parent = parent.parent) {
    if (parent.record.steps.some((step) => step.isGiven && step.action.dest === dest && outranks(step, kind)))
      return true;
  }
  return false;
}

/** A test of whether stronger sources have left an action open. Within one source, a clash is left to be reported. */
function openness(run: Run, kind: OutsideSource['kind']): (action: Action) => boolean {
  const { steps, outside, writers = [] } = run.record;
  // An earlier parse into the same object counts too. What it added to a list must not be added again.
  const earlier = historyOf(recordOf(run.namespace))
    .flatMap((one) => one.steps)
    .filter((step) => outranks(step, kind) || !replaces(step.action));
  const given = [...earlier, ...steps].filter((step) => step.isGiven).map((step) => step.action);
  const decided = new Set<unknown>([
    ...given,
    ...given.map(({ dest }) => dest),
    ...[...writers].flatMap(([key, step]) => (step.isGiven ? [key] : [])),
    ...(outside?.keys() ?? []),
    ...(run.chosen?.keys() ?? []),
  ]);
  decided.delete(SUPPRESS);
  return (action) =>
    ![action, action.dest, run.definition.exclusiveGroupOf.get(action)].some((key) => decided.has(key)) &&
    !isHeldByParent(run, action.dest, kind);
}

/** Runs the offers of one source. They have no order, so two that exclude or overwrite each other are a mistake. */
function applyOffers(run: Run, offers: readonly Offer[]): void {
  const claims = new Map<unknown, { action: Action; label: string }>();
  for (const offer of offers) {
    const { label } = offer.source;
    for (const action of new Set(offer.uses.map((use) => use.action))) {
      for (const key of [run.definition.exclusiveGroupOf.get(action), replaces(action) ? action.dest : undefined]) {
        if (key === undefined) continue;
        const rival = claims.get(key) ?? { action, label };
        claims.set(key, rival);
        if (rival.action === action) continue;
        const labels = [...new Set([rival.label, label])].join(' and ');
        throw new ArgumentError(action, `not allowed with argument ${nameOf(rival.action)} (from ${labels})`);
      }
    }
    execute(run, offer);
  }
}

function actionsOf({ uses, actions }: Offer): readonly Action[] {
  return uses.length > 0 ? uses.map((use) => use.action) : actions;
}

function applyEnvironment(run: Run): void {
  const { definition } = run;
  const isOpen = openness(run, 'env');
  const offers = new Map<unknown, Offer>();
  for (const action of definition.actions) {
    const source = isSteering(action) ? undefined : variableSource(definition, action);
    if (source === undefined || !isOpen(action)) continue;
    // Two options that read one variable into one dest are two spellings of one setting.
    const key = action.nargs === 0 ? action : `${source.detail} ${action.dest}`;
    if (offers.has(key)) continue;
    const uses = usesFrom(source, action, () => usesOf(action, source.text, true));
    offers.set(key, { actions: [action], uses, source });
  }
  applyOffers(
    run,
    [...offers.values()].filter((offer) => actionsOf(offer).every(isOpen)),
  );
}

function applyLayer(run: Run, { offers, isDefault }: ConfigLayer): void {
  const isOpen = openness(run, 'config');
  for (const { uses } of isDefault ? offers : []) {
    for (const { action } of uses) (run.record.inDefaultConfig ??= new Set()).add(action);
  }
  applyOffers(
    run,
    offers.filter((offer) => actionsOf(offer).every(isOpen)),
  );
}

/** Holds back a positional without words, whose default might open a file or start a list, unless order matters. */
export function postpone(run: Run, step: Step): boolean {
  const { steps } = run.record.match;
  const { dest } = step.action;
  const isFollowed = steps.slice(steps.indexOf(step)).some((one) => one.isGiven && kindOf(one.action) !== 'command');
  const isShared = steps.some((other) => other !== step && other.action.dest === dest);
  if (run.config || (isFollowed && (isShared || kindOf(step.action) === 'custom'))) return false;
  (run.postponed ??= []).push(step);
  return true;
}

/** Stores the defaults of positionals without words, also of those behind one that an outside source has filled. */
function finishPositionals(run: Run): void {
  const { steps, match } = run.record;
  // A custom action would run on any line, whatever else has set its dest.
  const isOpen = (one: Action): boolean =>
    !steps.some(
      ({ action, source }) => source && (kindOf(one) === 'custom' ? action === one : action.dest === one.dest),
    );
  for (const step of run.postponed ?? []) if (isOpen(step.action)) run.execute(step);
  const matched = match.steps.filter(({ optionString }) => optionString === undefined).length;
  for (const action of run.definition.positionals.slice(matched).filter(isOpen)) {
    if (fewestWords(action.nargs) > 0) break;
    run.execute(new Step(action, undefined, [], -1, false));
  }
}

/** A subcommand calls this for its parents too, so that nothing is read before `sub --help` has had its turn. */
export function applyOutsideSources(run: Run, below: readonly Run[] = []): void {
  if (run.config) return;
  if (run.parent) applyOutsideSources(run.parent, [run, ...below]);
  try {
    applyOwnSources(run, below);
  } catch (error) {
    run.session.fault = { error, definition: run.definition };
    throw error;
  }
}

function applyOwnSources(run: Run, below: readonly Run[]): void {
  const { definition, parent } = run;
  const inherited = parent?.config?.map(({ sections }) => sections.get(definition)) ?? [];
  const configActions = definition.actions.filter((action) => kindOf(action) === 'config') as ConfigAction[];
  run.config = [...inherited, ...configActions.flatMap((action) => loadLayers(run, action, below))].filter(
    (layer) => layer !== undefined,
  );
  applyEnvironment(run);
  for (const layer of run.config.toReversed()) applyLayer(run, layer);
  finishPositionals(run);
}
