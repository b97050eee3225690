// The ways into a parse, and how its failures reach the user.
import { ArgumentError, HINT } from '../model/argument-error';
import { mayBeAsked } from '../model/completion';
import { abortParse } from '../model/current-parse';
import type { Definition } from '../model/definition';
import type { Namespace } from '../model/namespace';
import { takesRest } from '../model/nargs';
import { USAGE_ERROR_STATUS } from '../support/constants';
import { UnparseError } from '../support/errors';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { inspected } from '../support/text/show';
import { outlineInParse } from './not-given';
import { startRun } from './run';
import { currentSession, Session, switchSession } from './session';

const messages = lazy((): typeof import('./messages') => require('./messages'));
const commandMessages = lazy((): typeof import('./command-messages') => require('./command-messages'));
const completion = lazy((): typeof import('./completion') => require('./completion'));
const loading = lazy((): typeof import('../model/loading') => require('../model/loading'));
const roles = lazy((): typeof import('./roles') => require('./roles'));
const references = lazy((): typeof import('../model/references') => require('../model/references'));

/** Whether this is `tryParse` or one of its subcommands, and not a parse that an action or converter has started. */
function isTried(definition: Definition): boolean {
  const outer = currentSession()?.run;
  return host.isCapturing() && (outer === undefined || outer.entering === definition);
}

/** Calls the parser's `error`, which shows the name and usage of `blamed`. */
export function reportAs(definition: Definition, error: ArgumentError, blamed: Definition = definition): void {
  definition.hint = error[HINT];
  definition.reporting = { error, blamed: blamed.parser };
  try {
    definition.parser.error(error.message);
  } finally {
    definition.hint = definition.reporting = undefined;
  }
}

/** Hands a user's mistake to the parser's `error`, or throws it if the parser is not to exit. */
function report(definition: Definition, error: unknown, blamed?: Definition): void {
  const { parser } = definition;
  const session = currentSession();
  if (session?.fault && session.fault.error === error) {
    if (session.fault.definition !== definition) throw error;
    session.fault = undefined;
  }
  if (!(error instanceof ArgumentError)) throw error;
  messages().makeSafe(definition, error);
  if (!parser.exitOnError && !isTried(definition)) throw error;
  abortParse();
  reportAs(definition, error, blamed);
  // An overridden `error` or `exit` has returned, which `tryParse` must not take for success.
  if (isTried(definition)) host.exit(USAGE_ERROR_STATUS);
}

/** Creates the files of a parse that has succeeded. A dry run prints its line instead, which the user has asked for. */
function finish(session: Session): void {
  if (session.dryRun === undefined) return session.commitFiles();
  const { flag, root } = session.dryRun;
  try {
    root.parser.printMessage(`${root.parser.effectiveInvocation({ pretty: true })}\n`, host.stdout());
  } catch (error) {
    throw error instanceof UnparseError ? new ArgumentError(flag, error.message) : error;
  }
  root.parser.exit();
}

/** Runs `body` as part of the parse under way, or else as a new one whose files are committed if it succeeds. */
export function inSession<Result>(definition: Definition, body: (session: Session) => Result): Result {
  const outer = currentSession();
  if (outer) return body(outer);
  const session = new Session();
  const { lastRecord } = definition;
  let hasSucceeded = false;
  switchSession(session);
  try {
    const result = body(session);
    try {
      if (!session.isAborted) finish(session);
    } catch (error) {
      report(definition, error);
    }
    hasSucceeded = !session.isAborted;
    if (!hasSucceeded && host.isCapturing()) host.exit(0);
    return result;
  } finally {
    switchSession(undefined);
    session.discardFiles();
    if (!hasSucceeded) definition.lastRecord = lastRecord;
  }
}

export function wordsToParse(argv: Iterable<string> | null | undefined): string[] {
  if (argv == null) return host.argv();
  if (typeof argv === 'string' || typeof argv[Symbol.iterator] !== 'function') {
    throw new TypeError('the arguments to parse must be an array of strings');
  }
  const words: unknown[] = [...argv];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (typeof word === 'number') words[index] = String(word);
    else if (typeof word !== 'string')
      throw new TypeError(`argument ${index} to parse is not a string: ${inspected(word)}`);
  }
  return words as string[];
}

/** Parses what the parser knows, and returns the namespace and the other words. */
export function parseKnown(
  definition: Definition,
  argv: Iterable<string> | undefined,
  given: object | undefined,
  isAskedToIntermix = false,
): [Namespace, string[]] {
  if (definition.loader) loading().loadNow(definition);
  const intermixed = isAskedToIntermix || definition.intermixed;
  if (definition.isUnchecked) references().checkReferences(definition);
  if (mayBeAsked(definition)) completion().answer(definition);
  const greedy = intermixed ? definition.positionals.find(({ nargs }) => takesRest(nargs)) : undefined;
  if (greedy) throw new TypeError(`parseIntermixedArgs: positional arg with nargs=${greedy.nargs}`);
  const words = wordsToParse(argv);
  const outline = outlineInParse(definition, currentSession()?.run?.entering === definition);
  const namespace = (given ?? outline.namespace()) as Namespace;
  return inSession(definition, (session) => {
    try {
      const run = startRun(definition, session, words, namespace, intermixed);
      session.records.push(run.record);
      if (given != null) {
        run.record.preset = new Set(Object.keys(given));
        outline.fill(given);
      }
      const leftovers = run.parse();
      session.hasRoles ||= definition.hasRoles;
      if (session.hasRoles && !run.parent) roles().checkOutputs(run.record);
      return [namespace, definition.leftoversAction ? [] : leftovers];
    } catch (error) {
      report(definition, error);
      return [namespace, []];
    }
  });
}

/** Runs one of the parser's overridable "known" methods, and treats any leftovers as a mistake. */
export function parseAll(definition: Definition, parseKnownWords: () => [Namespace, string[]]): Namespace {
  return inSession(definition, (session) => {
    session.refusesLeftovers ||= session.run === undefined;
    const [namespace, leftovers] = parseKnownWords();
    if (leftovers.length === 0) return namespace;
    const blamed = definition.subcommands && commandMessages().parserForLeftovers(definition);
    report(definition, messages().unrecognized(definition, leftovers), blamed);
    return namespace;
  });
}

/** Runs `body` apart from any parse under way, so that its failure is its own. */
export function inIsolation<Result>(body: () => Result): Result {
  const outer = switchSession(undefined);
  try {
    return body();
  } finally {
    switchSession(outer);
  }
}
