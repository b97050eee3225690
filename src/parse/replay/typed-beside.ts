// Shares the words that are typed beside a replay among the parsers of its route, whose names need not be typed.
import type { Action } from '../../model/actions/action';
import { DEFINITION, type Definition } from '../../model/definition';
import { FlagTable } from '../../model/flag-table';
import type { Leftover, Step, Words } from '../../record/step';
import type { Grammar } from '../lexer';
import { matchWords } from '../match';
import { describeMismatch } from '../messages';
import { expandArgumentFiles } from '../sources/argument-files';
import { chainFrom, type SavedLevel, savedLevel } from './saved-words';

/** What has been typed, and the route that it leaves. */
export interface Typed extends Words {
  readonly route: readonly SavedLevel[];
  /** For each parser, the name of its subcommand if that was typed. */
  readonly names: readonly (string | undefined)[];
  readonly steps: readonly Step[];
  readonly leftovers: readonly Leftover[];
}

/** A flag of several parsers is the first one's, unless a later one would overwrite its dest. */
function grammarOf(definitions: readonly Definition[], positionals: readonly Action[]): Grammar {
  const flags = new FlagTable();
  for (const { optionString, action } of definitions.flatMap((one) => [...one.flags.byName.values()])) {
    if ((flags.byName.get(optionString)?.action ?? action).dest === action.dest) flags.add(optionString, action);
  }
  const prefixChars = definitions.map(({ parser }) => parser.prefixChars).join('');
  const { style } = definitions.find((one) => one.style.flagsTakeValues) ?? definitions[0];
  const afterSeparator = definitions.find((one) => one.afterSeparator)?.afterSeparator;
  return {
    flags,
    positionals,
    style,
    afterSeparator,
    leftoversAction: definitions.find((one) => one.leftoversAction)?.leftoversAction,
    parser: { prefixChars, allowAbbrev: definitions[0].parser.allowAbbrev },
  };
}

function definitionsOf(levels: readonly SavedLevel[]): Definition[] {
  return levels.map(({ definition }) => definition);
}

function plainPositionals(definitions: readonly Definition[]): Action[] {
  return definitions.flatMap(({ positionals, subcommands }) => positionals.filter((one) => one !== subcommands));
}

/** The first word that names a subcommand of any of the parsers, and which parser's it is. */
function firstName(
  definitions: readonly Definition[],
  words: readonly string[],
): { at: number; depth: number } | undefined {
  if (definitions[0].subcommands === undefined) return undefined;
  const { leftovers, separator } = matchWords(grammarOf(definitions, []), words, false, [] as Step[]);
  for (const { word, isOption, position } of leftovers) {
    const depth = definitions.findIndex(({ subcommands }) => subcommands?.choices[word] !== undefined);
    if (depth >= 0 && !isOption && position < separator) return { at: position, depth };
  }
  return undefined;
}

/** Moves a step to a line that has `offset` more words before it. */
export function shifted(step: Step, offset: number): Step {
  const { position, positions } = step;
  return Object.assign(step, {
    position: position < 0 ? position : position + offset,
    positions: positions?.map((one) => one + offset),
  });
}

export function shiftedLeftover(leftover: Leftover, offset: number): Leftover {
  return { ...leftover, position: leftover.position + offset };
}

/** `start` is where the level's own words begin. A typed subcommand that is not the saved one has nothing saved. */
export function typedBeside(level: SavedLevel, line: Words, intermixed: boolean, start = 0): Typed {
  const { definition } = level;
  const saved = chainFrom(level);
  const rest = line.words.slice(start);
  const { at, depth = saved.length - 1 } = firstName(definitionsOf(saved), rest) ?? {};
  const above = saved.slice(0, depth + 1);
  const named = at === undefined ? undefined : saved[depth].definition.subcommands!.choices[rest[at]][DEFINITION];
  const below = named === saved[depth + 1]?.definition ? saved[depth + 1] : savedLevel(named!, undefined);
  const route = definitionsOf([...above, ...chainFrom(below)]);

  const words = rest.slice(0, at);
  const grammar = grammarOf(route, plainPositionals(definitionsOf(above)));
  const match = matchWords(grammar, words, intermixed || (!named && route.at(-1)!.intermixed), [] as Step[]);
  if (match.mismatch) throw describeMismatch({ definition, words, match }, match.mismatch, grammar);
  const steps = match.steps.filter(({ isGiven }) => isGiven).map((step) => shifted(step, start));
  const leftovers = match.leftovers.map((leftover) => shiftedLeftover(leftover, start));
  if (at === undefined) return { ...line, route: saved, names: [], steps, leftovers };

  const typed = typedBeside(below, withFilesRead(named!, line, start + at + 1), false, start + at + 1);
  return {
    ...typed,
    route: [...above, ...typed.route],
    names: [...above.slice(1).map(() => undefined), rest[at], ...typed.names],
    steps: [...steps, ...typed.steps],
    leftovers: [...leftovers, ...typed.leftovers],
  };
}

function withFilesRead(definition: Definition, line: Words, start: number): Words {
  if (!definition.parser.fromfilePrefixChars) return line;
  const origins = line.origins ?? line.words.map(() => undefined);
  const tail = expandArgumentFiles(definition, line.words.slice(start), origins.slice(start));
  return {
    words: [...line.words.slice(0, start), ...tail.words],
    origins: [...origins.slice(0, start), ...(tail.origins ?? [])],
  };
}
