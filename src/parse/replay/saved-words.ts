// Matches a saved line to today's parsers. Flags that have changed keep their old shape, so the rest still reads right.
import { Action } from '../../model/actions/action';
import { DEFINITION, type Definition } from '../../model/definition';
import { FlagTable } from '../../model/flag-table';
import { loadNow } from '../../model/loading';
import { expectation, fewestWords, mostWords } from '../../model/nargs';
import { checkReferences } from '../../model/references';
import { isSteering, traitsOf } from '../../model/traits';
import type { SavedRun } from '../../record/saved-run';
import { ImpliedCommand, type Leftover, Step } from '../../record/step';
import { quoted } from '../../support/text/show';
import type { Grammar } from '../lexer';
import { matchLine } from '../line';
import { describeMismatch } from '../messages';

/** Why a saved value cannot be had. */
export interface Problem {
  /** Typing a value for it settles the problem; undefined if nothing does. */
  readonly dest: string | undefined;
  readonly text: string;
}

/** One parser's share of a saved line. */
export interface SavedLevel {
  readonly definition: Definition;
  /** False for a parser that the saved line does not reach. */
  readonly isSaved: boolean;
  /** The words before the subcommand, and those from its name on. */
  readonly head: readonly string[];
  readonly tail: readonly string[];
  /** The words from `--` on, where they are this parser's although a subcommand comes before them. */
  readonly passedOn: readonly string[];
  /** Whether the subcommand is the default one, which the line does not name. */
  readonly isImplied: boolean;
  /** Without the subcommand's. */
  readonly steps: readonly Step[];
  readonly leftovers: readonly Leftover[];
  /** The words of the options that today's parser does not have. */
  readonly unknown: readonly Leftover[];
  readonly problems: readonly Problem[];
  /** The dests that flags had then, by those that they have now. */
  readonly formerDests: ReadonlyMap<string, string>;
  readonly below: SavedLevel | undefined;
}

type SavedFlags = [key: string, flag: SavedRun['flags'][string]][];

/** Today's flags, and in place of each that has gone or takes other words, one as it was. */
function grammarThen(
  { flags: today, positionals, parser, style, afterSeparator, leftoversAction }: Definition,
  saved: SavedFlags,
): Grammar {
  const flags = new FlagTable();
  for (const { optionString, action } of today.byName.values()) flags.add(optionString, action);
  flags.hasNegativeNumber = today.hasNegativeNumber; // It outlasts the flag that has set it.
  for (const [flag, { dest, nargs }] of saved) {
    const action = today.byName.get(flag)?.action;
    if (!action || action.nargs !== nargs) flags.add(flag, new Action({ optionStrings: [flag], dest, nargs }));
  }
  // The line has every flag in full, so a removed one must not pass for the start of another.
  return {
    flags,
    positionals,
    style,
    afterSeparator,
    leftoversAction,
    parser: { prefixChars: parser.prefixChars, allowAbbrev: false },
  };
}

/** The step with today's action, or why there is none. Undefined for `--config ''`, which has nothing to stop here. */
function stepToday({ flags }: Definition, step: Step): Step | Problem | undefined {
  const { optionString, words, position, isAttached } = step;
  if (optionString === undefined) return step;
  const action = flags.byName.get(optionString)?.action;
  const given = (): string => [optionString, ...words.map(quoted)].join(' ');
  if (!action) return { dest: step.action.dest, text: `was given as ${given()}, which is no longer an option` };
  if (traitsOf(action).steersTo === 'config' && words[0] === '') return undefined;
  if (isSteering(action)) return { dest: undefined, text: `the file is damaged: no saved run has ${optionString}` };
  const isFlagValue = step.action.nargs === 0 && action.nargs === 0; // `--watch=false`
  if (isFlagValue || (words.length >= fewestWords(action.nargs) && words.length <= mostWords(action.nargs)))
    return action === step.action ? step : new Step(action, optionString, words, position, isAttached);
  return { dest: action.dest, text: `was given as ${given()}, but now ${expectation(action.nargs)}` };
}

/** An option's words, as a parser that does not know it would leave them. */
function leftoversOf({ optionString, words, position, isAttached }: Step): Leftover[] {
  if (optionString === undefined) return [];
  const all = isAttached ? [`${optionString}=${words[0]}`] : [optionString, ...words];
  return all.map((word, index) => ({ word, position: position + index, isOption: index === 0 }));
}

/** `flags` are this parser's and, under their names, those of its subcommands. Without `words`, nothing was saved. */
export function savedLevel(
  definition: Definition,
  words: readonly string[] | undefined,
  flags: SavedFlags = [],
  intermixed?: boolean,
): SavedLevel {
  loadNow(definition);
  if (definition.isUnchecked) checkReferences(definition);
  const { subcommands } = definition;
  const own = flags.filter(([key]) => definition.parser.prefixChars.includes(key[0]));
  const grammar = grammarThen(definition, own);
  const { words: line, match } = matchLine(definition, words ?? [], intermixed, undefined, grammar);
  const command = match.steps.find(({ action }) => action === subcommands);
  const outcomes = match.steps.flatMap((step) => (step === command ? [] : (stepToday(definition, step) ?? [])));
  const problems = outcomes.filter((one): one is Problem => !(one instanceof Step));
  if (match.mismatch) {
    const { message } = describeMismatch({ definition, words: line, match }, match.mismatch, grammar);
    problems.push({ dest: undefined, text: message });
  }

  const tail = command?.words ?? [];
  const parser = tail.length > 0 ? subcommands!.choices[tail[0]] : undefined;
  const prefix = `${tail[0]} `;
  const flagsBelow = flags.flatMap(([key, flag]): SavedFlags =>
    key.startsWith(prefix) ? [[key.slice(prefix.length), flag]] : [],
  );
  return {
    definition,
    isSaved: words !== undefined,
    head: line.slice(0, command?.position),
    tail,
    passedOn: command && definition.afterSeparator ? line.slice(match.separator) : [],
    isImplied: command instanceof ImpliedCommand,
    steps: outcomes.filter((one) => one instanceof Step),
    leftovers: match.leftovers,
    unknown: match.steps.flatMap((step) =>
      definition.flags.byName.has(step.optionString ?? '') ? [] : leftoversOf(step),
    ),
    problems,
    formerDests: new Map(own.map(([flag, { dest }]) => [definition.flags.byName.get(flag)?.action.dest ?? dest, dest])),
    below: parser && savedLevel(parser[DEFINITION], words && tail.slice(1), flagsBelow),
  };
}

/** The level and those below it. */
export function chainFrom(level: SavedLevel | undefined): SavedLevel[] {
  return level ? [level, ...chainFrom(level.below)] : [];
}
