// One parser's part in a parse: defaults, the command line, outside sources, validation.
import type { Action } from '../model/actions/action';
import { type Definition, WARN } from '../model/definition';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { isSteering } from '../model/traits';
import { keepRecord, ParseRecord } from '../record/record';
import { type Matched, Step } from '../record/step';
import { lazy } from '../support/lazy';
import { executeStep } from './execute';
import { matchLine } from './line';
import { checkRequiredGroups, finishUnseenActions } from './not-given';
import type { Session } from './session';
import type { ConfigLayer } from './sources/config-file';
import type { Watch } from './watch';

const sources = lazy((): typeof import('./sources') => require('./sources'));
const messages = lazy((): typeof import('./messages') => require('./messages'));
const lookahead = lazy((): typeof import('./replay/find-replay') => require('./replay/find-replay'));
const replaying = lazy((): typeof import('./replay') => require('./replay'));
const loadingAhead = lazy((): typeof import('./load-ahead') => require('./load-ahead'));
const relations = lazy((): typeof import('./relations') => require('./relations'));

export class Run {
  readonly record: ParseRecord;
  readonly isReplay: boolean = false;
  /** The run whose subcommand this is. */
  readonly parent: Run | undefined;
  /** The subcommand that is about to run or has run. */
  entering: Definition | undefined = undefined;
  /** What the subcommand left over. */
  subcommandLeftovers: readonly string[] = [];
  /** The config values for this parser, weakest first; set once outside sources have been applied. */
  config: ConfigLayer[] | undefined = undefined;
  /** The member of each exclusive group that has been given. */
  chosen: Map<MutuallyExclusiveGroup, Action> | undefined = undefined;
  /** Positionals without words, which store their defaults only if no outside source gives them a value. */
  postponed: Step[] | undefined = undefined;
  /** In the outermost run: the outside steps that a command line may be unable to hold. */
  doubtful: Step[] | undefined = undefined;
  private warnings: Set<string> | undefined = undefined;
  watch: Watch | undefined = undefined;

  constructor(
    readonly definition: Definition,
    readonly session: Session,
    words: readonly string[] | Matched,
    readonly namespace: object,
    intermixed: boolean,
  ) {
    this.parent = session.run?.entering === definition ? session.run : undefined;
    const line = 'match' in words ? words : this.lineOf(words, intermixed);
    this.record = new ParseRecord(definition, namespace, line.words, line.match, intermixed);
    this.record.origins = line.origins;
  }

  /** Fills the namespace and returns the leftovers. */
  parse(): string[] {
    const { session, record } = this;
    const outer = session.run;
    session.run = this;
    try {
      this.fill();
      this.validate();
    } finally {
      session.run = outer;
      this.watch?.finish();
    }
    keepRecord(record);
    if (this.doubtful) sources().checkRepeatable(this);
    return record.match.leftovers.map(({ word }) => word).concat(this.subcommandLeftovers);
  }

  /** The run of the subcommand that is being entered. */
  subcommandRun(words: readonly string[], namespace: object, intermixed: boolean): Run {
    return new Run(this.entering!, this.session, words, namespace, intermixed);
  }

  /** Whether a variable or config file may give the action's value. */
  takesFromOutside(_action: Action): boolean {
    return true;
  }

  execute(step: Step, typedIn: Run = this): void {
    executeStep(this, step, typedIn);
  }

  warnDeprecated(what: string): void {
    if (this.warnings?.has(what)) return;
    (this.warnings ??= new Set()).add(what);
    this.definition.parser[WARN](`${what} is deprecated`);
  }

  protected fill(): void {
    const readsOutside = this.readsOutside();
    const { steps, mismatch } = this.record.match;
    for (const step of steps) {
      if (step.position === mismatch?.position) break; // No part of a faulty cluster runs.
      const mayWait = readsOutside && !step.isGiven && !isSteering(step.action);
      if (!mayWait || !sources().postpone(this, step)) this.execute(step);
    }
    if (mismatch) throw messages().describeMismatch(this.record, mismatch);
    if (readsOutside) sources().applyOutsideSources(this);
  }

  protected validate(): void {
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
    return matchLine(definition, words, intermixed, origins);
  }

  private readsOutside(): boolean {
    return this.definition.readsOutside || this.parent?.readsOutside() === true;
  }

  /** The `@files` that a subcommand's words came from. */
  private subcommandOrigins(count: number): (string | undefined)[] | undefined {
    const { origins, steps } = this.record;
    const { words, position } = steps[steps.length - 1];
    return words.length === count + 1 ? origins?.slice(position + 1, position + words.length) : undefined;
  }
}

/** The run for a parser's words. Nothing of the author's has run when it returns, but for the loaders of commands. */
export function startRun(
  definition: Definition,
  session: Session,
  words: string[],
  namespace: object,
  intermixed: boolean,
): Run {
  const run =
    session.run?.entering === definition
      ? session.run.subcommandRun(words, namespace, intermixed)
      : new Run(definition, session, words, namespace, intermixed);
  if (definition.hasLoaders && !run.parent) loadingAhead().loadAhead(definition, run.record.match);
  const path = definition.hasReplay && !run.isReplay ? lookahead().fileToReplay(definition, run.record) : undefined;
  return path === undefined ? run : replaying().replayInPlaceOf(run, path);
}
