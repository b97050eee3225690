// One parser's part in a parse: its line is matched, its steps run, and what it has been given is checked.
import type { Action } from '../model/actions/action';
import { type Definition, WARN } from '../model/definition';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { keepRecord, ParseRecord } from '../record/record';
import type { Matched, Step } from '../record/step';
import { lazy } from '../support/lazy';
import { executeStep } from './execute';
import { matchLine } from './line';
import { checkRequiredGroups, finishUnseenActions } from './not-given';
import type { Session } from './session';
import type { Watch } from './watch';

const sources = lazy((): typeof import('./sources') => require('./sources'));
const lookahead = lazy((): typeof import('./replay/find-replay') => require('./replay/find-replay'));
const replaying = lazy((): typeof import('./replay') => require('./replay'));
const loadingAhead = lazy((): typeof import('./load-ahead') => require('./load-ahead'));
const messages = lazy((): typeof import('./messages') => require('./messages'));
const relations = lazy((): typeof import('./relations') => require('./relations'));

/** Cheaper than a regular expression, for a test that every word takes. */
function mayStartWithLongDash(word: string): boolean {
  const code = word.charCodeAt(0);
  return code >= 0x2010 && code <= 0x2212;
}

/** Leads a parse that takes values from beyond its line, and decides when each source has its turn. */
export interface Feed {
  /** Runs a parser's steps: those of its line, and those of the sources. */
  fill(run: Run): void;
  /** Calls `validate`, and has the last word on the result. */
  check(run: Run, validate: () => void): void;
  /** Whether a variable or config file may give the action's value. Without this, each may. */
  admits?(run: Run, action: Action): boolean;
  /** The line of a parser's subcommand, if that is not just the words after its name. */
  lineBelow?(run: Run): Matched;
}

export class Run {
  readonly record: ParseRecord;
  /** The run whose subcommand this is. */
  readonly parent: Run | undefined;
  /** Undefined if the line is all that there is. A subcommand shares its parent's. */
  feed: Feed | undefined;
  /** The subcommand that is about to run or has run. */
  entering: Definition | undefined = undefined;
  /** What the subcommand left over. */
  subcommandLeftovers: readonly string[] = [];
  /** The member of each exclusive group that has been given. */
  chosen: Map<MutuallyExclusiveGroup, Action> | undefined = undefined;
  watch: Watch | undefined = undefined;
  private warnings: Set<string> | undefined = undefined;

  constructor(
    readonly definition: Definition,
    readonly session: Session,
    words: readonly string[] | Matched,
    readonly namespace: object,
    intermixed: boolean,
    feed?: Feed,
  ) {
    const parent = (this.parent = session.run?.entering === definition ? session.run : undefined);
    this.feed = feed ?? parent?.feed ?? (definition.readsOutside ? new (sources().OutsideFeed)() : undefined);
    const line = 'match' in words ? words : (parent?.feed?.lineBelow?.(parent) ?? this.lineOf(words, intermixed));
    this.record = new ParseRecord(definition, namespace, line.words, line.match, intermixed);
    this.record.origins = line.origins;
    this.record.isReplayed = this.feed?.lineBelow !== undefined;
  }

  get isReplay(): boolean {
    return this.record.isReplayed;
  }

  /** The runs from the outermost down to this one. */
  get route(): Run[] {
    return this.parent ? [...this.parent.route, this] : [this];
  }

  /** Fills the namespace and returns the leftovers. */
  parse(): string[] {
    const { session, record } = this;
    const outer = session.run;
    session.run = this;
    try {
      if (this.feed) this.feed.fill(this);
      else this.runLine();
      if (this.feed) this.feed.check(this, () => this.validate());
      else this.validate();
    } finally {
      session.run = outer;
      this.watch?.finish();
    }
    keepRecord(record);
    // A word processor makes a dash of `--`, and an `@file` may have a whole option on one line.
    if (record.origins || record.words.some(mayStartWithLongDash)) messages().warnOfMistakenWords(record);
    return record.match.leftovers.map(({ word }) => word).concat(this.subcommandLeftovers);
  }

  /** Runs the steps of the line, but for those that `holdsBack` takes. */
  runLine(holdsBack?: (step: Step) => boolean): void {
    const { steps, mismatch } = this.record.match;
    for (const step of steps) {
      if (step.position === mismatch?.position) break; // No part of a faulty cluster runs.
      if (!holdsBack?.(step)) this.execute(step);
    }
    if (mismatch) throw messages().describeMismatch(this.record, mismatch);
  }

  execute(step: Step, typedIn: Run = this): void {
    executeStep(this, step, typedIn);
  }

  warnDeprecated(what: string): void {
    if (this.warnings?.has(what)) return;
    (this.warnings ??= new Set()).add(what);
    this.definition.parser[WARN](`${what} is deprecated`);
  }

  private validate(): void {
    finishUnseenActions(this);
    checkRequiredGroups(this);
    if (this.definition.hasRelations) relations().checkRelations(this);
  }

  private lineOf(argv: readonly string[], intermixed: boolean): Matched {
    const { definition } = this;
    let words = argv;
    let origins = this.parent?.subcommandOrigins(argv.length);
    const { fromfilePrefixChars } = definition.parser;
    if (fromfilePrefixChars && argv.some((word) => word !== '' && fromfilePrefixChars.includes(word[0]))) {
      ({ words, origins } = sources().expandArgumentFiles(definition, argv, origins));
    }
    const line = matchLine(definition, words, intermixed, origins);
    if (origins) sources().checkPackedValues(line);
    return this.session.withAnswers?.(definition, line) ?? line;
  }

  /** The `@files` that a subcommand's words came from. */
  private subcommandOrigins(count: number): (string | undefined)[] | undefined {
    const { origins, steps } = this.record;
    const { words, position } = steps[steps.length - 1];
    return words.length === count + 1 ? origins?.slice(position + 1, position + words.length) : undefined;
  }
}

/** The run of a parser's words, or of the saved run that they name. Only the loaders of commands have run by then. */
export function startRun(
  definition: Definition,
  session: Session,
  words: readonly string[],
  namespace: object,
  intermixed: boolean,
): Run {
  const run = new Run(definition, session, words, namespace, intermixed);
  const { record } = run;
  session.records.push(record); // An error in a run file must not show the secrets that are typed beside it.
  if (definition.hasLoaders && !run.parent) loadingAhead().loadAhead(definition, record.match);
  const path = definition.hasReplay && !run.isReplay ? lookahead().fileToReplay(definition, record) : undefined;
  const replay = path === undefined ? undefined : replaying().replayOf(run, path);
  const started = replay ? new Run(definition, session, replay.parts[0].line, namespace, intermixed, replay) : run;
  if (definition.hasReplay && !run.parent) lookahead().notePass(record, started.record, session.refusesLeftovers);
  return started;
}
