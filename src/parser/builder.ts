// Runs the function that builds a group or a command. It may be async, but nothing awaits it.
import { DEFINITION } from '../model/definition';
import { tagOf } from '../values/shape';
import type { ActionsContainer } from './container';

/** The containers whose builders are past an `await`, and how an error names each. */
const late = new WeakMap<ActionsContainer, string>();

export function runBuilder(container: ActionsContainer, build: (container: never) => unknown, name: string): void {
  if (tagOf(build) !== 'AsyncFunction') return void build(container as never);
  // Queued first, so that it runs before the builder goes on.
  void Promise.resolve().then(() => late.set(container, name));
  void (build(container as never) as Promise<unknown>).finally(() => late.delete(container));
}

/** What a builder adds after an `await` would come after the parse. */
export function checkNotLate(container: ActionsContainer): void {
  const name = late.get(container) ?? late.get(container[DEFINITION].parser);
  if (name === undefined) return;
  throw new TypeError(`${name}: an async function cannot add to it after an await; await in a handler, or use load`);
}
