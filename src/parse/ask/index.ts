// `run(argv, { ask })`: asks for what a line lacks, parses it with the answers, and shows the line that needs none.
import type * as Tty from 'node:tty';
import type { Definition } from '../../model/definition';
import { host } from '../../support/host';
import { lazy } from '../../support/lazy';
import type { Parsed } from '../dispatch';
import { reportAs } from '../entry';
import type { Session } from '../session';
import { Answers } from './answers';
import { Interview, Unanswered } from './interview';
import { nextGap } from './missing';
import type { Ask, Asker } from './question';
import type { Terminal } from './terminal';

const terminals = lazy((): typeof import('./terminal') => require('./terminal'));

/** What a shell reports for a program that Ctrl-C has ended. */
const CANCELLED_STATUS = 130;

/** By descriptor, since merely getting `process.stdin` changes how a pipe can be read. */
function hasTerminal(): boolean {
  return host.hasFiles && [0, 2].every((fd) => host.builtin<typeof Tty>('node:tty').isatty(fd));
}

async function askAll(
  definition: Definition,
  words: readonly string[],
  ask: true | Ask,
  answers: Answers,
): Promise<void> {
  let terminal: Terminal | undefined;
  const asker: Asker = (question, notes) =>
    ask === true ? (terminal ??= new (terminals().Terminal)()).ask(question, notes) : ask(question);
  try {
    for (let gap; (gap = await nextGap(definition, words, answers));) await new Interview(gap, asker, answers).hold();
  } finally {
    terminal?.close();
  }
}

function giveUp({ level, error }: Unanswered): undefined {
  if (error === undefined) return void level.definition.parser.exit(CANCELLED_STATUS);
  // As in a parse, a parser that is not to exit leaves the mistake to the one above.
  const reporter = level.route.findLast(({ definition }) => definition.parser.exitOnError);
  if (reporter === undefined) throw error;
  return void reportAs(reporter.definition, error, level.definition);
}

/** The result, or undefined if no handler is to run. `parse` is the real parse, and `lineOf` gives its line. */
export async function parseAsking(
  definition: Definition,
  words: readonly string[],
  ask: true | Ask,
  parse: (withAnswers: Session['withAnswers']) => Parsed | undefined,
  lineOf: () => string,
): Promise<Parsed | undefined> {
  if (ask !== true && typeof ask !== 'function') throw new TypeError('run: ask must be true, false or a function');
  const answers = new Answers();
  try {
    if (ask !== true || hasTerminal()) await askAll(definition, words, ask, answers);
    const parsed = parse(answers.addTo);
    const title = ask === true ? '\nTo repeat this run without questions:\n' : '';
    if (parsed && !answers.isEmpty) definition.parser.printMessage(`${title}${lineOf()}\n`, host.stderr());
    return parsed;
  } catch (error) {
    if (error instanceof Unanswered) return giveUp(error);
    throw error;
  } finally {
    answers.discardFiles();
  }
}
