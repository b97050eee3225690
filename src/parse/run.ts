// One parser's part in a parse: defaults, the command line, outside sources, validation.
import type { Action } from '../model/actions/action';
import { HelpAction } from '../model/actions/control';
import { ArgumentError } from '../model/argument-error';
import { type Blank, blankOf } from '../model/blank';
import type { Definition } from '../model/definition';
import { getValue, type Namespace } from '../model/namespace';
import { nameOf, notAllowedWith } from '../model/naming';
import type { MutuallyExclusiveGroup } from '../model/parser-types';
import { keepRecord, ParseRecord } from '../model/record';
import type { RunningParser, Session } from '../model/session';
import { isSteering, kindOf } from '../model/settings';
import { type Matched, Step } from '../model/step';
import { SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import { lazy } from '../support/lazy';
import { setValue } from '../support/properties';
import { quoted } from '../support/text/show';
import { convertWord, NOTHING, valueOfStep } from './convert';
import { matchWords } from './match';
import type { ConfigLayer } from './sources/config-file';
import type { Watch } from './watch';

const sources = lazy((): typeof import('./sources') => require('./sources'));
const watching = lazy((): typeof import('./watch') => require('./watch'));
const messages = lazy((): typeof import('./messages') => require('./messages'));
const commandMessages = lazy((): typeof import('./command-messages') => require('./command-messages'));
const defaultCommand = lazy((): typeof import('./default-command') => require('./default-command'));
const relations = lazy((): typeof import('./relations') => require('./relations'));
const globals = lazy((): typeof import('../model/globals') => require('../model/globals'));

/** What a parse starts from. A subcommand that is parsed by itself has no parser above it to hold its globals. */
export function startOf(definition: Definition, hasParent: boolean): Blank {
  return hasParent || definition.globals.length === 0 ? blankOf(definition) : globals().blankWithGlobals(definition);
}

export class Run implements RunningParser {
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
  private watch: Watch | undefined = undefined;

  constructor(
    readonly definition: Definition,
    readonly session: Session,
    words: readonly string[] | Matched,
    readonly namespace: object,
    intermixed: boolean,
  ) {
    this.parent = session.run?.entering === definition ? (session.run as Run) : undefined;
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

  /** Converts a step's words and calls its action. A global option's step goes up to the parser that defines it. */
  execute(step: Step, typedIn: Run = this): void {
    const { action } = step;
    const { definition, session } = this;
    if (this.parent && definition.globals.includes(action)) return this.parent.execute(step, typedIn);
    if (action.deprecated && step.isGiven) {
      this.warnDeprecated(
        step.optionString ? `option ${quoted(step.optionString)}` : `argument ${quoted(action.dest)}`,
      );
    }
    session.action = action;
    this.record.steps.push(step);
    const value = valueOfStep(typedIn.record, step);
    if (definition.exclusiveGroups.length > 0 && step.isGiven) this.choose(action);
    if (value === NOTHING) return;

    const namespace = this.namespace as Namespace;
    const { parser } = action instanceof HelpAction ? typedIn.definition : definition;
    if (kindOf(action) !== 'custom' || action === definition.subcommands) {
      action.call(parser, namespace, value, step.optionString);
    } else {
      this.watch ??= new (watching().Watch)(this.record, session);
      this.watch.during(step, () => action.call(parser, namespace, value, step.optionString));
    }
  }

  warnDeprecated(what: string): void {
    if (this.warnings?.has(what)) return;
    (this.warnings ??= new Set()).add(what);
    const { parser } = this.definition;
    parser.printMessage(`${parser.prog}: warning: ${what} is deprecated\n`, host.stderr());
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
    this.finishUnseenActions();
    this.checkRequiredGroups();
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
    const line = { words, origins, match: matchWords(definition, words, intermixed, [] as Step[]) };
    return definition.defaultCommand === undefined ? line : defaultCommand().withDefaultCommand(definition, line);
  }

  private convertDefault(action: Action): void {
    const step = new Step(action, undefined, [], -1, false);
    this.session.action = action;
    setValue(this.namespace, action.dest, convertWord(step, action.default as string));
    this.record.convertedDefaults.push(step);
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

  protected choose(action: Action): void {
    const group = this.definition.exclusiveGroupOf.get(action);
    if (group === undefined) return;
    const rival = (this.chosen ??= new Map<MutuallyExclusiveGroup, Action>()).get(group) ?? action;
    if (rival !== action) throw new ArgumentError(action, notAllowedWith(rival));
    this.chosen.set(group, action);
  }

  /** Converts the string defaults that are still in place, and reports the required arguments that are missing. */
  private finishUnseenActions(): void {
    const { record, namespace, definition } = this;
    const missing: Action[] = [];
    let seen: Set<Action> | undefined;
    for (const action of startOf(definition, this.parent !== undefined).unfinished) {
      const initial: unknown = action.default;
      if ((seen ??= new Set(record.steps.map((step) => step.action))).has(action)) continue;
      if (action.required) {
        missing.push(action);
      } else if (getValue(namespace, action.dest) === initial) {
        this.convertDefault(action);
      }
    }
    if (missing.length > 0) throw commandMessages().missingArguments(record, missing);
  }

  private checkRequiredGroups(): void {
    for (const group of this.definition.exclusiveGroups) {
      if (!group.required || this.chosen?.has(group)) continue;
      const names = group.groupActions.filter(({ help }) => help !== SUPPRESS).map(nameOf);
      throw messages().missing(this.record, `one of the arguments ${names.join(' ')} is required`);
    }
  }
}
