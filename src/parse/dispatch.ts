// `run()`: a parse, then the handler of the command that it chose.
import { ArgumentError } from '../model/argument-error';
import { mayBeAsked } from '../model/completion';
import type { Definition } from '../model/definition';
import type { Namespace } from '../model/namespace';
import { levelsOf } from '../record/record';
import { USAGE_ERROR_STATUS } from '../support/constants';
import { checkKeys } from '../support/errors';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import type { RunOptions } from './ask/question';
import { inIsolation, inSession, reportAs, wordsToParse } from './entry';
import { startRun } from './run';
import { Session } from './session';

const asking = lazy((): typeof import('./ask') => require('./ask'));
const completion = lazy((): typeof import('./completion') => require('./completion'));
const files = lazy((): typeof import('./sources') => require('./sources'));
const messages = lazy((): typeof import('./messages') => require('./messages'));
const loading = lazy((): typeof import('./load-ahead') => require('./load-ahead'));

/** The result of a parse, and the parsers that ran, outermost first. */
export interface Parsed {
  readonly args: Namespace;
  readonly path: readonly Definition[];
}

type Argv = readonly string[] | undefined;

/** Undefined if help, an error or a dry run has ended the program and an overridden `exit` has let it go on. */
export function parseForHandler(
  definition: Definition,
  argv: Argv,
  withAnswers?: Session['withAnswers'],
): Parsed | undefined {
  const [args, session] = inIsolation(() =>
    inSession(definition, (own): [Namespace, Session] => {
      own.withAnswers = withAnswers;
      return [definition.parser.parseArgs(argv), own];
    }),
  );
  if (session.isAborted || session.dryRun) return undefined;
  const below = levelsOf(definition.lastRecord?.subcommand?.record).map((level) => level.definition);
  return { args, path: [definition, ...below] };
}

/** Starts a parse and drops it, which loads the commands that an `@file` or a saved run names. */
function startOnly(definition: Definition, words: string[]): void {
  try {
    startRun(definition, new Session(), words, {}, definition.intermixed);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error; // The parse itself reports it.
  }
}

/** Calls `parse` once the commands that the line reaches are loaded. */
export async function afterLoading<Result>(definition: Definition, argv: Argv, parse: () => Result): Promise<Result> {
  if (!definition.hasLoaders && definition.isLoaded) return parse();
  const words = wordsToParse(argv);
  const hasFiles = Boolean(definition.parser.fromfilePrefixChars);
  await loading().loadForWords(definition, hasFiles ? undefined : words);
  if (!hasFiles && !definition.hasReplay) return parse();
  return files().rememberingFiles(async () => {
    await loading().awaitingLoads(() => startOnly(definition, words));
    return parse();
  });
}

/** Calls the deepest command's handler inside the wrappers. With `reportsAll`, `exitOnError: false` does not count. */
export async function callHandler({ args, path }: Parsed, reportsAll = false): Promise<unknown> {
  const { handler, parser } = path.at(-1)!;
  if (handler === undefined) {
    parser.printHelp(host.stderr());
    parser.exit(USAGE_ERROR_STATUS);
    return undefined;
  }
  // Through `parents`, a parser and its subcommand may have the same wrapper.
  const wrappers = [...new Set(path.flatMap((level) => level.wrappers))];
  const callFrom = async (index: number): Promise<unknown> =>
    index < wrappers.length ? wrappers[index](args, () => callFrom(index + 1)) : handler(args);
  try {
    return await callFrom(0);
  } catch (error) {
    // As in a parse, a parser that is not to exit leaves the mistake to the one above.
    const reporter = path.findLast((level) => level.parser.exitOnError || reportsAll);
    if (!(error instanceof ArgumentError) || reporter === undefined) throw error;
    messages().makeSafe(reporter, error);
    reportAs(reporter, error, path.at(-1));
    if (reportsAll) host.exit(USAGE_ERROR_STATUS); // An overridden `error` has returned.
    return undefined;
  }
}

/** `lineOf` gives the line of the last parse, which is shown after any questions. */
export async function dispatch(
  definition: Definition,
  argv: Argv,
  options: RunOptions,
  lineOf: () => string,
): Promise<unknown> {
  checkKeys(options, ['ask'], 'run');
  if (mayBeAsked(definition)) await completion().answerAwaiting(definition);
  const { ask } = options;
  if (ask) {
    const words = wordsToParse(argv);
    const parseAsking = (): Promise<Parsed | undefined> =>
      asking().parseAsking(definition, words, ask, (answers) => parseForHandler(definition, words, answers), lineOf);
    const answered = await files().rememberingFiles(() => afterLoading(definition, words, parseAsking));
    return answered && callHandler(answered);
  }
  const parse = (): Parsed | undefined => parseForHandler(definition, argv);
  // Without an await, the handler starts in the same turn as the call.
  const parsed = definition.hasLoaders || definition.loader ? await afterLoading(definition, argv, parse) : parse();
  return parsed && callHandler(parsed);
}
