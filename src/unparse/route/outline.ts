import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { isSteering } from '../../model/settings';

/** The actions of one parser that write to a dest. */
export interface Writers {
  /** Every action with this dest, in definition order. */
  readonly owners: Action[];
  /** Those that an effective line may use: not help, a config file or the subcommand. */
  readonly actions: Action[];
}

/** What unparsing derives from a definition alone. */
interface Outline {
  readonly revision: number;
  readonly dests: Map<string, Writers>;
  /** Each action's place in definition order. */
  readonly ranks: Map<Action, number>;
  readonly destOfEach: readonly string[];
}

const outlines = new WeakMap<Definition, Outline>();

export function outlineOf(definition: Definition, globals: readonly Action[]): Outline {
  const { revision } = definition;
  const actions = globals.length > 0 ? [...globals, ...definition.actions] : definition.actions;
  const cached = outlines.get(definition);
  // Programs also change actions directly, which no revision shows.
  const isCurrent = cached?.revision === revision && cached.destOfEach.length === actions.length;
  if (isCurrent && actions.every(({ dest }, index) => dest === cached.destOfEach[index])) return cached;
  const outline: Outline = {
    revision,
    dests: new Map(),
    ranks: new Map(),
    destOfEach: actions.map(({ dest }) => dest),
  };
  for (const action of actions) {
    const { dest } = action;
    if (!outline.dests.has(dest)) outline.dests.set(dest, { owners: [], actions: [] });
    const writers = outline.dests.get(dest)!;
    writers.owners.push(action);
    if (!isSteering(action) && action !== definition.subcommands) writers.actions.push(action);
    outline.ranks.set(action, outline.ranks.size);
  }
  outlines.set(definition, outline);
  return outline;
}
