// `load`: a command that is built only when it is needed.
import { messageOf } from '../support/errors';
import { quoted } from '../support/text/show';
import type { Definition } from './definition';

/** A command cannot be used yet, since its loader has given a promise. Whoever can wait, waits and tries again. */
class StillLoading extends TypeError {
  readonly #done: Promise<void>;

  constructor({ parser }: Definition, done: Promise<void>) {
    const cure = 'call run() or await loadAll(parser) first, or let load return the function itself';
    super(`the command ${quoted(parser.prog)} is loaded asynchronously: ${cure}`);
    this.#done = done;
  }

  get done(): Promise<void> {
    return this.#done;
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** `import()` of a compiled CommonJS module has the function under `default.default`. */
function builderIn(loaded: unknown): (parser: unknown) => unknown {
  const exported = (module: unknown): unknown => (module as { default?: unknown } | undefined)?.default;
  const builder = [loaded, exported(loaded), exported(exported(loaded))].find((one) => typeof one === 'function');
  if (builder) return builder as (parser: unknown) => unknown;
  throw new TypeError('load must give the function that builds it, or a module whose default export is that function');
}

/** What stands in the way of a command: it is still being loaded, or that has failed. No loader runs twice. */
const obstacles = new WeakMap<Definition, Error>();

function failure(definition: Definition, cause: unknown): Error {
  return new Error(`cannot load the command ${quoted(definition.parser.prog)}: ${messageOf(cause)}`, { cause });
}

function start(definition: Definition): Error | undefined {
  const build = (loaded: unknown): unknown => builderIn(loaded)(definition.parser);
  const finish = (): undefined => (definition.loader = undefined);
  try {
    const loaded = definition.loader!();
    const built = isPromise(loaded) ? loaded.then(build) : build(loaded);
    if (!isPromise(built)) return finish();
    const fail = (cause: unknown): void => void obstacles.set(definition, failure(definition, cause));
    return new StillLoading(definition, Promise.resolve(built).then(finish, fail));
  } catch (cause) {
    return failure(definition, cause);
  }
}

/** Builds a command that has yet to be loaded. Throws `StillLoading` if that takes a promise. */
export function loadNow(definition: Definition): void {
  const obstacle = definition.loader && (obstacles.get(definition) ?? start(definition));
  if (obstacle === undefined) return;
  obstacles.set(definition, obstacle);
  throw obstacle;
}

/** Runs `attempt` again whenever a command that it needs has been loaded. So it must do nothing else that shows. */
export async function awaitingLoads<Result>(attempt: () => Result): Promise<Result> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof StillLoading)) throw error;
      await error.done;
    }
  }
}

export function loadAwaiting(definition: Definition): Promise<void> {
  return awaitingLoads(() => loadNow(definition));
}
