// Puts typed and saved words together, parser by parser. What is typed wins, dest by dest.
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { SETTINGS } from '../../model/settings';
import { ImpliedCommand, type Matched, type OutsideSource, Step } from '../../record/step';
import { SUPPRESS } from '../../support/constants';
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
  /** The dests whose saved values give way: those typed, and those that a typed one excludes. */
  readonly replaced: ReadonlySet<string>;
}

function destsExcludedBy(action: Action, route: readonly Definition[]): string[] {
  return [
    ...route.flatMap(({ exclusiveGroupOf }) => exclusiveGroupOf.get(action)?.groupActions ?? []),
    ...route.flatMap(({ actions, hasRelations }) =>
      hasRelations ? actions.filter((other) => other[SETTINGS].conflicts?.includes(action.dest)) : [],
    ),
  ]
    .map(({ dest }) => dest)
    .concat(action[SETTINGS].conflicts ?? []);
}

/** `secrets` are the dests whose saved words only hold a place. */
export function partsOf(typed: Typed, source: OutsideSource, secrets: object): Part[] {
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
  const excluded = actions.flatMap((action) => destsExcludedBy(action, route));
  const offset = typed.words.length;

  return typed.route.map((level, depth) => {
    const { definition, head } = level;
    const own = actions.filter((one) => depths.get(one) === depth || definition.globals.includes(one));
    const replaced = new Set([...own.map(({ dest }) => dest), ...excluded]);
    replaced.delete(SUPPRESS);
    const saved = level.steps
      .filter((step) => !replaced.has(step.action.dest) && !(step.isGiven && Object.hasOwn(secrets, step.action.dest)))
      .map((step) => Object.assign(shifted(step, offset), { source: step.isGiven ? source : undefined }));

    const name: string | undefined = typed.names[depth];
    const keepsTail = name === undefined || level.below === typed.route[depth + 1];
    const tail = name === undefined ? level.tail : [name, ...(keepsTail ? level.tail.slice(1) : [])];
    const Command = level.isImplied && name === undefined ? ImpliedCommand : Step;
    const command =
      tail.length > 0 ? new Command(definition.subcommands!, undefined, tail, offset + head.length, false) : undefined;
    if (command && name === undefined && level.isSaved) command.source = source;

    const words = [...typed.words, ...head, ...tail];
    const match = {
      steps: command ? [...saved, command] : saved,
      leftovers: [
        ...level.leftovers.map((leftover) => shiftedLeftover(leftover, offset)),
        ...(depth === route.length - 1 ? typed.leftovers : []),
      ],
      separator: words.includes('--', offset) ? words.indexOf('--', offset) : words.length,
      mismatch: undefined,
    };
    const steps = typed.steps.filter(({ action }) => depths.get(action) === depth);
    return { level, line: { words, origins: typed.origins, match }, typed: steps, saved, command, replaced };
  });
}
