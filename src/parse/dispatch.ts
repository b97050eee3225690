// `run()`: a parse, then the handler of the command that it chose.
import { ArgumentError } from '../model/argument-error';
import { mayBeAsked } from '../model/completion';
import type { Definition } from '../model/definition';
import type { Namespace } from '../model/namespace';
import { levelsOf } from '../record/record';
import { USAGE_ERROR_STATUS } from '../support/constants';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { inIsolation, inSession, reportAs } from './entry';
import type { Session } from './session';

const completion = lazy((): typeof import('./completion') => require('./completion'));

/** The result, unless help, an error or a dry run has ended the program and an overridden `exit` has let it go on. */
function parseForHandler(definition: Definition, argv: readonly string[] | undefined): Namespace | undefined {
  const [args, session] = inIsolation(() =>
    inSession(definition, (own): [Namespace, Session] => [definition.parser.parseArgs(argv), own]),
  );
  return session.isAborted || session.dryRun ? undefined : args;
}

export async function dispatch(definition: Definition, argv: readonly string[] | undefined): Promise<unknown> {
  if (mayBeAsked()) await completion().answerAwaiting(definition);
  const args = parseForHandler(definition, argv);
  if (args === undefined) return undefined;
  const path = [definition, ...levelsOf(definition.lastRecord?.subcommand?.record).map((level) => level.definition)];
  const { handler, parser } = path.at(-1)!;
  if (handler === undefined) {
    parser.printHelp(host.stderr());
    parser.exit(USAGE_ERROR_STATUS);
    return undefined;
  }
  try {
    return await handler(args);
  } catch (error) {
    // As in a parse, a parser that is not to exit leaves the mistake to the one above.
    const reporter = path.findLast((level) => level.parser.exitOnError);
    if (!(error instanceof ArgumentError) || reporter === undefined) throw error;
    reportAs(reporter, error, path.at(-1));
    return undefined;
  }
}
