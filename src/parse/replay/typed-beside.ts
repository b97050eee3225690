// Shares the words that are typed beside a replay among the parsers of its route, whose names need not be typed.
import type { Action } from '../../model/actions/action';
import { DEFINITION, type Definition } from '../../model/definition';
import { FlagTable } from '../../model/flag-table';
import { type Leftover, Step, type Words } from '../../model/step';
import type { Grammar } from '../lexer';
import { matchWords } from '../match';
import { describeMismatch } from '../messages';
import { expandArgumentFiles } from '../sources/argument-files';
import { chainFrom, type SavedLevel, savedLevel } from './saved-words';

/** What has been typed, and the route that it leaves. */
export interface Typed extends Words {
  readonly route: readonly SavedLevel[];
  /** The subcommands that were typed, outermost first. */
  readonly names: readonly string[];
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
  return { flags, positionals, parser: { prefixChars, allowAbbrev: definitions[0].parser.allowAbbrev } };
}

function plainPositionals(definitions: readonly Definition[]): Action[] {
  return definitions.flatMap(({ positionals, subcommands }) => positionals.filter((one) => one !== subcommands));
}

/** Where the name of one of the first parser's subcommands stands. */
function positionOfName(definitions: readonly Definition[], words: readonly string[]): number | undefined {
  const { choices } = definitions[0].subcommands ?? {};
  if (choices === undefined) return undefined;
  const { leftovers, separator } = matchWords(grammarOf(definitions, []), words, false, [] as Step[]);
  return leftovers.find(({ word, isOption, position }) => !isOption && position < separator && word in choices)
    ?.position;
}

/** The same step in a line that has `offset` more words before it. */
export function shifted({ action, optionString, words, position, positions, isAttached }: Step, offset: number): Step {
  const step = new Step(action, optionString, words, position < 0 ? position : position + offset, isAttached);
  step.positions = positions?.map((one) => one + offset);
  return step;
}

export function shiftedLeftover(leftover: Leftover, offset: number): Leftover {
  return { ...leftover, position: leftover.position + offset };
}

/** `start` is where the level's own words begin. A typed subcommand that is not the saved one has nothing saved. */
export function typedBeside(level: SavedLevel, line: Words, intermixed: boolean, start = 0): Typed {
  const { definition } = level;
  const saved = chainFrom(level).map((one) => one.definition);
  const rest = line.words.slice(start);
  const at = positionOfName(saved, rest);
  const named = at === undefined ? undefined : definition.subcommands!.choices[rest[at]][DEFINITION];
  const below = named === undefined || named === saved[1] ? level.below : savedLevel(named, undefined);
  const route = [definition, ...chainFrom(below).map((one) => one.definition)];

  const words = rest.slice(0, at);
  const grammar = grammarOf(route, plainPositionals(named ? [definition] : route));
  const match = matchWords(grammar, words, intermixed || (!named && route.at(-1)!.intermixed), [] as Step[]);
  if (match.mismatch) throw describeMismatch({ definition, words, match }, match.mismatch, grammar);
  const steps = match.steps.filter(({ isGiven }) => isGiven).map((step) => shifted(step, start));
  const leftovers = match.leftovers.map((leftover) => shiftedLeftover(leftover, start));
  if (at === undefined) return { ...line, route: chainFrom(level), names: [], steps, leftovers };

  const typed = typedBeside(below!, withFilesRead(named!, line, start + at + 1), false, start + at + 1);
  return {
    ...typed,
    route: [level, ...typed.route],
    names: [rest[at], ...typed.names],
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
