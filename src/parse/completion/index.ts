// Answers a completion script's question, and ends the process.
import type { Action } from '../../model/actions/action';
import { type Completer, QUESTION_VARIABLE } from '../../model/completion';
import type { Definition } from '../../model/definition';
import { awaitingLoads } from '../../model/loading';
import { labelOf } from '../../model/naming';
import { fewestWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { host } from '../../support/host';
import { HOLE, Rehearsal } from '../rehearsal';
import { actionAt, type Address, SEPARATOR, VERSION } from './protocol';

interface Question {
  /** The arguments that the cursor's word may be for. Each has a completer. */
  readonly actions: readonly Action[];
  readonly words: readonly string[];
  readonly head: string;
  readonly partial: string;
}

/** A completer that parses a line of its own must not be asked again. */
let isAnswering = false;

function addressesIn(text: string): Address[] {
  try {
    return (JSON.parse(`[${text}]`) as unknown[]).filter(Array.isArray) as Address[];
  } catch {
    return [];
  }
}

/** The question, if there is one for this parser. A process that has only inherited the variable lacks the flag. */
function questionFor(definition: Definition): Question | undefined {
  const [version, flag, addresses, ...words] = host.variable(QUESTION_VARIABLE)?.split(SEPARATOR) ?? [];
  if (isAnswering || version !== VERSION || flag !== host.argv().at(-1) || words.length < 2) return undefined;
  const actions = addressesIn(addresses)
    .flatMap((address) => actionAt(definition, address) ?? [])
    .filter((one) => typeof one[SETTINGS].complete === 'function');
  const [head, partial] = words.splice(-2);
  isAnswering = actions.length > 0;
  return isAnswering ? { actions, words, head, partial } : undefined;
}

function ask(definition: Definition, { words, head, partial }: Question, action: Action): ReturnType<Completer> {
  const holes = Array<string>(Math.max(0, fewestWords(action.nargs) - 1)).fill(HOLE);
  // In `--ext js,t`, the items before the cursor's are typed already.
  const { delimiter } = action[SETTINGS];
  const word = delimiter !== undefined && head.endsWith(delimiter) ? head.slice(0, -delimiter.length) : head + HOLE;
  const args = new Rehearsal(definition, [...words, word, ...holes]).values();
  return (action[SETTINGS].complete as Completer)(partial, args);
}

function candidatesIn(result: ReturnType<Completer> | undefined, action: Action): string[] {
  if (typeof result === 'object' && result !== null && 'then' in result) {
    result.then(undefined, () => undefined);
    throw new TypeError(`${labelOf(action)}: complete is asynchronous, which needs run() in place of parseArgs()`);
  }
  if (typeof result === 'string') throw new TypeError(`${labelOf(action)}: complete must give a list, not a string`);
  return [...(result ?? [])].filter((one) => one != null).map(String);
}

/** The answer starts on a line of its own, since the program may have printed something. */
function reply(candidates: readonly string[]): void {
  // A word with a control character fits neither in the answer nor in a shell's menu.
  const offered = new Set(candidates.filter((one) => /^\P{Cc}+$/u.test(one)));
  host.write(host.stdout(), `\n${[...offered].map((one) => `${SEPARATOR}${one}\n`).join('')}`);
}

/** Scripts discard standard error, so this is for an author who asks by hand. */
function complain(error: unknown): number {
  host.write(host.stderr(), `${host.util().inspect(error)}\n`);
  return 1;
}

/** Returns only if this parser is not being asked. */
export function answer(definition: Definition): void {
  const question = questionFor(definition);
  if (question === undefined) return;
  let status = 0;
  try {
    const lists = question.actions.map((action) => candidatesIn(ask(definition, question, action), action));
    reply(lists.flat());
  } catch (error) {
    status = complain(error);
  }
  host.exit(status);
}

/** Like `answer`, but waits for the completers. */
export async function answerAwaiting(definition: Definition): Promise<void> {
  const question = await awaitingLoads(() => questionFor(definition));
  if (question === undefined) return;
  let status = 0;
  try {
    const lists = question.actions.map(async (action) => candidatesIn(await ask(definition, question, action), action));
    reply((await Promise.all(lists)).flat());
  } catch (error) {
    status = complain(error);
  }
  host.exit(status);
}
