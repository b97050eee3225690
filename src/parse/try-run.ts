// `tryRun()`: `run()`, with what the parser would print and its exit given back as a result.
import type * as Hooks from 'node:async_hooks';
import type { Definition } from '../model/definition';
import { type Captured, host, replace } from '../support/host';
import { afterLoading, callHandler, parseForHandler } from './dispatch';

type Outcome = { ok: true; result: unknown } | { ok: false; status: number; stdout: string; stderr: string };

/** Several handlers may be at work at once, beside the rest of the program. A browser cannot tell them apart. */
const storage: Hooks.AsyncLocalStorage<Captured<unknown>> | undefined = host.hasFiles
  ? new (host.builtin<typeof Hooks>('node:async_hooks').AsyncLocalStorage)()
  : undefined;
const pending = new Set<Captured<unknown>>();
let restoreExit: () => void;

function heldHere(): Captured<unknown> | undefined {
  const held = storage ? storage.getStore() : [...pending].at(-1);
  return held && pending.has(held) ? held : undefined;
}

function divert(): () => void {
  const { exit } = host.process;
  host.heldOutput = heldHere;
  return replace(host.process, 'exit', (status?: number): never => {
    const held = heldHere();
    if (held === undefined) return exit.call(host.process, status);
    held.status ??= Number(status ?? 0);
    throw new Error('exit');
  });
}

/** Holds what the parser prints and any exit, for as long as `body` takes. The handler's own output is not held. */
async function captureAwaiting(body: () => Promise<unknown>): Promise<Captured<unknown>> {
  const held: Captured<unknown> = { stdout: '', stderr: '' };
  if (pending.add(held).size === 1) restoreExit = divert();
  try {
    held.result = await (storage ? storage.run(held, body) : body());
  } catch (error) {
    if (held.status === undefined) throw error;
  } finally {
    pending.delete(held);
    if (pending.size === 0) restoreExit();
  }
  return held;
}

export async function tryRun(definition: Definition, argv: readonly string[] | undefined): Promise<Outcome> {
  const parsed = await afterLoading(definition, argv, () => host.capture(() => parseForHandler(definition, argv)));
  const { result, status, stdout, stderr } =
    parsed.status === undefined && parsed.result
      ? await captureAwaiting(() => callHandler(parsed.result!, true))
      : parsed;
  if (status === undefined && parsed.result) return { ok: true, result };
  return { ok: false, status: status ?? 0, stdout, stderr };
}
