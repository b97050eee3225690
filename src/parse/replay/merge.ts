// Puts typed and saved words together, parser by parser. What is typed wins, dest by dest.
import type { Definition } from '../../model/definition';
import { itemsOf } from '../../model/delimiter';
import { nameOf } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { takesPairs } from '../../model/traits';
import { ImpliedCommand, type Matched, type OutsideSource, Step } from '../../record/step';
import { SUPPRESS } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { givesDest, isOff, isTakenBack } from '../relations';
import { startsOver } from '../sources/merges';
import type { SavedLevel } from './saved-words';
import { shifted, shiftedLeftover, type Typed } from './typed-beside';

/** One parser's part in a replay. */
export interface Part {
  readonly level: SavedLevel;
  /** The typed words, then the saved ones. Its match has the saved steps that stay, and the subcommand's. */
  readonly line: Matched;
  readonly typed: readonly Step[];
  readonly saved: readonly Step[];
  readonly command: Step | undefined;
  /** The dests that need not have their saved values: those typed, and those that a typed one excludes. */
  readonly replaced: ReadonlySet<string>;
}

function destsExcludedBy(step: Step, route: readonly Definition[]): string[] {
  const { action } = step;
  const weighs = route.at(-1)!.style.relationsWeighSources;
  const conflicting = route.flatMap(({ actions, hasRelations }) =>
    hasRelations ? actions.filter((other) => other[SETTINGS].conflicts?.includes(action.dest)) : [],
  );
  return [
    ...(isTakenBack(step)
      ? []
      : route.flatMap(({ exclusiveGroupOf }) => exclusiveGroupOf.get(action)?.groupActions ?? [])),
    ...(weighs && !givesDest(step) ? [] : conflicting),
  ]
    .map(({ dest }) => dest)
    .concat(weighs && isOff(step) ? [] : (action[SETTINGS].conflicts ?? []));
}

/** The saved steps that stay. Those of a list that merges do, unless its first typed step starts it over. */
function stepsThatStay(
  { steps, definition }: SavedLevel,
  typed: readonly Step[],
  excluded: ReadonlySet<string>,
): Step[] {
  const merging = new Set(definition.allActions.flatMap((action) => (action[SETTINGS].merge ? action.dest : [])));
  const firstOf = (some: readonly Step[]): Map<string, Step> =>
    some.reduceRight((first, one) => first.set(one.action.dest, one), new Map<string, Step>());
  const [firstTyped, firstSaved] = [firstOf(typed), firstOf(steps)];
  return steps.filter((step) => {
    const { dest } = step.action;
    const rival = dest === SUPPRESS ? undefined : firstTyped.get(dest);
    if (rival && !(merging.has(dest) && !startsOver(rival))) return false;
    if (!rival && excluded.has(dest))
      return definition.style.relationsWeighSources && step.words.length > 0 && isOff(step);
    return !(startsOver(step) && firstSaved.get(dest) === step);
  });
}

/** `--set a=3` replaces the whole saved map, which people do not expect. */
export function lostKeyWarnings({ level, typed, saved }: Part): string[] {
  const keysIn = (steps: readonly Step[], dest: string): string[] =>
    steps.flatMap(({ action, words }) =>
      action.dest === dest && takesPairs(action) ? itemsOf(action, words).map((word) => word.split('=', 1)[0]) : [],
    );
  const maps = new Set(typed.flatMap(({ action }) => (takesPairs(action) && !action[SETTINGS].merge ? action : [])));
  return [...maps].flatMap((action) => {
    const kept = new Set(keysIn([...typed, ...saved], action.dest));
    const lost = [...new Set(keysIn(level.steps, action.dest))].filter((key) => !kept.has(key));
    if (lost.length === 0) return [];
    const cure = 'type those pairs too; an option with merge: true would keep them';
    return `${nameOf(action)} replaces the whole saved value, which also had ${lost.map(quoted).join(', ')}: ${cure}`;
  });
}

/** `secrets` are the dests whose saved words only hold a place. An early pass leaves over the options that it lacks. */
export function partsOf(typed: Typed, source: OutsideSource, secrets: object, isEarlyPass: boolean): Part[] {
  const route = typed.route.map(({ definition }) => definition);
  const actions = [...new Set(typed.steps.map(({ action }) => action))];
  // An action that parsers share through `parents` is the last one's, which would overwrite the others.
  const depths = new Map(
    actions.map((one) => [
      one,
      Math.max(
        0,
        route.findLastIndex((at) => at.actions.includes(one)),
      ),
    ]),
  );
  const lastSteps = new Map(typed.steps.map((step) => [step.action, step]));
  const excluded = new Set([...lastSteps.values()].flatMap((step) => destsExcludedBy(step, route)));
  excluded.delete(SUPPRESS);
  const leftoversDest =
    typed.leftovers.length > 0 && route.findLast((one) => one.leftoversAction)?.leftoversAction?.dest;
  const offset = typed.words.length;

  return typed.route.map((level, depth) => {
    const { definition, head } = level;
    const own = typed.steps.filter(({ action }) => depths.get(action) === depth || definition.globals.includes(action));
    const replaced = new Set([...own.map(({ action }) => action.dest), ...excluded, leftoversDest || SUPPRESS]);
    replaced.delete(SUPPRESS);
    const saved = stepsThatStay(level, own, excluded)
      .filter((step) => !(step.isGiven && Object.hasOwn(secrets, step.action.dest)))
      .map((step) => Object.assign(shifted(step, offset), { source: step.isGiven ? source : undefined }));

    const name: string | undefined = typed.names[depth];
    const keepsTail = name === undefined || level.below === typed.route[depth + 1];
    const tail = name === undefined ? level.tail : [name, ...(keepsTail ? level.tail.slice(1) : [])];
    const Command = level.isImplied && name === undefined ? ImpliedCommand : Step;
    const command =
      tail.length > 0 ? new Command(definition.subcommands!, undefined, tail, offset + head.length, false) : undefined;
    if (command && name === undefined && level.isSaved) command.source = source;

    const words = [...typed.words, ...head, ...tail, ...level.passedOn];
    const left = isEarlyPass
      ? [...level.leftovers, ...level.unknown].sort((one, other) => one.position - other.position)
      : level.leftovers;
    const match = {
      steps: command ? [...saved, command] : saved,
      leftovers: [
        ...left.map((leftover) => shiftedLeftover(leftover, offset)),
        ...(depth === route.length - 1 ? typed.leftovers : []),
      ],
      separator: words.includes('--', offset) ? words.indexOf('--', offset) : words.length,
      mismatch: undefined,
    };
    const steps = typed.steps.filter(({ action }) => depths.get(action) === depth);
    return { level, line: { words, origins: typed.origins, match }, typed: steps, saved, command, replaced };
  });
}
