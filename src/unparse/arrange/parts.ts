// Writes a plan's occurrences as pieces, in no final order yet.
import type { Action } from '../../model/actions/action';
import type { Definition } from '../../model/definition';
import { isEmpty } from '../../model/empty';
import { traitsOf } from '../../model/traits';
import { getValue } from '../../model/values';
import { levelsOf } from '../../record/record';
import { Refusal } from '../../model/unparser';
import { AFTER_SEPARATOR, LEFTOVERS, SUPPRESS } from '../../support/constants';
import { mayHaveOtherLeftovers } from '../copies';
import { type Plan, Planned } from '../plan/planned';
import { destOf } from '../request';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { type Piece, wordsOf } from './piece';
import { Writer } from './writer';

/** A positional and its pieces: none if it has no words, and for a subcommand its whole line. */
export interface Positional {
  readonly planned: Planned;
  readonly pieces: readonly Piece[];
}

/** What there is to arrange. */
export interface Parts extends Scope {
  readonly writer: Writer;
  /** The level's, less the required positionals that are left out: those are not to take a neighbour's words. */
  readonly definition: Definition;
  readonly predecessors: Plan['predecessors'];
  readonly options: readonly Piece[];
  readonly positionals: ReadonlyMap<Action, Planned>;
  readonly command: Positional | undefined;
  readonly leftovers: readonly string[];
  /** The first occurrence whose values cannot be written, which only the typed order may still save. */
  readonly unwritable: Refusal | undefined;
}

/** No process can be given a NUL, and half of a surrogate pair arrives as another character. */
export function impossibleCharacter(words: readonly string[]): string | undefined {
  for (const word of words) {
    if (!/[\0\ud800-\udfff]/.test(word)) continue;
    if (word.includes('\0')) return 'a command line cannot hold a NUL character';
    if (/[\ud800-\udfff]/u.test(word)) return 'a command line cannot hold an unpaired surrogate';
  }
  return undefined;
}

/** The argument with `action: 'leftovers'` that gets what a level leaves over: its own, or that of the nearest above. */
function leftoversActionOf({ route: { printed }, level }: Scope): Action | undefined {
  return printed.slice(0, printed.indexOf(level) + 1).findLast(({ definition }) => definition.leftoversAction)
    ?.definition.leftoversAction;
}

/** The words that a parser is to leave over. The last one also gets those of subcommands that an edit has replaced. */
export function leftoversOf(scope: Scope): string[] {
  const { request, route, level } = scope;
  const { levels, printed } = route;
  const action = leftoversActionOf(scope);
  if (request.omitted.has(LEFTOVERS) || (action && request.omitted.has(action.dest))) return [];
  const wereTyped = ({ dest }: Action): boolean =>
    route.followsRecord && request.isUnchanged(dest) && !printed.some((one) => one.entry(dest).outside);
  if (action && !wereTyped(action)) {
    // Before a subcommand, a plain word would be taken for its name.
    const isLast = printed.findLast((one) => leftoversActionOf({ ...scope, level: one }) === action) === level;
    const value = getValue(request.namespace, action.dest);
    return isLast && Array.isArray(value) ? (value as string[]) : [];
  }
  const isLast = printed.indexOf(level) === levels.length - 1;
  const replaced = isLast ? levelsOf(request.record).filter((one, at) => one !== levels[at]?.record) : [];
  return [level.record, ...replaced].flatMap((one) => one?.match.leftovers.map(({ word }) => word) ?? []);
}

/** The name under which a level's leftovers can be left out. */
export function leftoversDest(scope: Scope): string {
  return leftoversActionOf(scope)?.dest ?? LEFTOVERS;
}

function leftoversRefusal(scope: Scope, leftovers: readonly string[]): Refusal | undefined {
  const { request } = scope;
  const action = leftoversActionOf(scope);
  if (!action) {
    const reason = 'a copy does not tell which parse it is from; give the result itself, with changes';
    return leftovers.length > 0 && mayHaveOtherLeftovers(request) ? new Refusal(LEFTOVERS, reason) : undefined;
  }
  const { dest } = action;
  const value = getValue(request.namespace, dest);
  if (value == null || request.isUnchanged(dest) || request.omitted.has(dest)) return undefined;
  if (!Array.isArray(value) || value.some((word) => typeof word !== 'string'))
    return new Refusal(dest, 'it is not a list of words');
  return value.length === 0 && action.default !== SUPPRESS && !isEmpty(action.default)
    ? new Refusal(dest, 'without words, it takes its default')
    : undefined;
}

function withoutOmitted({ request: { omitted }, level: { definition } }: Scope): Definition {
  if (omitted.size === 0) return definition;
  const positionals = definition.positionals.filter((action) => !action.required || !omitted.has(destOf(action)));
  return Object.assign(Object.create(definition) as Definition, { positionals });
}

function commandOf(level: Level, pieces: readonly Piece[]): Positional | undefined {
  if (pieces.length === 0) return undefined;
  return { planned: new Planned(level.definition.subcommands!, undefined, wordsOf(pieces)), pieces };
}

/** Whether two occurrences can share a cluster such as `-vv`. */
function isRepeat({ action, optionString, words }: Planned, next: Planned | undefined): boolean {
  return (
    traitsOf(action).builds === 'count' &&
    next?.optionString === optionString &&
    words.length + next!.words.length === 0
  );
}

function writeAll(
  writer: Writer,
  occurrences: readonly Planned[],
): Pick<Parts, 'options' | 'positionals' | 'unwritable'> {
  const options: Piece[] = [];
  const positionals = new Map<Action, Planned>();
  let unwritable: Refusal | undefined;
  const giveUp = ({ action, isDefault }: Planned, reason: string): void => {
    if (!isDefault) unwritable ??= new Refusal(action.dest, reason);
  };
  for (let index = 0, end; index < occurrences.length; index = end) {
    const planned = occurrences[index];
    const { action, optionString, words } = planned;
    for (end = index + 1; isRepeat(planned, occurrences[end]);) end++;
    if (optionString !== undefined) {
      const pieces = end > index + 1 ? writer.repeated(occurrences.slice(index, end)) : writer.option(planned);
      if (pieces) for (const piece of pieces) options.push(piece);
      else giveUp(planned, 'one of its several values would be read as an option or an @file');
    } else if (action.nargs !== AFTER_SEPARATOR && words.some((word) => writer.isArgumentFile(word))) {
      giveUp(planned, 'a positional that starts with the @file prefix would be read as a file');
    } else {
      positionals.set(action, planned);
    }
  }
  return { options, positionals, unwritable };
}

/** `below` is the name and the line of the subcommand. */
export function partsOf(scope: Scope, { occurrences, predecessors }: Plan, below: readonly Piece[]): Parts | Refusal {
  const { request, route, level } = scope;
  const leftovers = leftoversOf(scope);
  const refusal = leftoversRefusal(scope, leftovers);
  if (refusal) return refusal;
  const impossible = occurrences.filter(({ words }) => impossibleCharacter(words));
  const needed = impossible.find(({ isDefault }) => !isDefault);
  const problem = impossibleCharacter(needed?.words ?? leftovers);
  if (problem !== undefined) return new Refusal(needed?.action.dest ?? leftoversDest(scope), problem);

  const reading = route.printed.slice(0, route.printed.indexOf(level) + 1);
  const writer = new Writer(
    level,
    reading.map(({ definition }) => definition.parser.fromfilePrefixChars ?? '').join(''),
  );
  const { options, positionals, unwritable } = writeAll(
    writer,
    occurrences.filter((one) => !impossible.includes(one)),
  );
  const [definition, command] = [withoutOmitted(scope), commandOf(level, below)];
  return {
    request,
    route,
    level,
    writer,
    definition,
    predecessors,
    options,
    positionals,
    command,
    leftovers,
    unwritable,
  };
}
