// Whether each example would still parse. Nothing is run or read, so the answer is the same on every machine.
import { exampleLine } from '../help/examples';
import type { Action } from '../model/actions/action';
import { HelpAction, VersionAction } from '../model/actions/control';
import { commandNamed } from '../model/actions/help-command';
import { COMMANDS, type Definition, definitionTree } from '../model/definition';
import { isPositional, nameOf, notAllowedWith, variableOf } from '../model/naming';
import { argumentsInReach } from '../model/references';
import { SETTINGS } from '../model/settings';
import { isCustom, traitsOf } from '../model/traits';
import { describeMismatch } from '../parse/messages';
import { Rehearsal } from '../parse/rehearsal';
import { SUPPRESS } from '../support/constants';
import { messageOf } from '../support/errors';

/** A flag that is typed as off, as in `--watch=false`, does not count. */
const givenIn = (levels: readonly Rehearsal[]): Action[] =>
  levels.flatMap(({ record }) => record.steps.filter(({ isOff }) => !isOff).map(({ action }) => action));

/** What is wrong with the words that are there. `isCut` says that more follow, from an `@file`. */
function wrongWords(levels: readonly Rehearsal[], isCut: boolean): string[] {
  return levels.flatMap(({ mistakes, record }, depth) => {
    const { mismatch, leftovers } = record.match;
    const isMismatch = mismatch !== undefined && !(isCut && mismatch.problem === 'too-few');
    const areTaken = levels.slice(0, depth + 1).some(({ definition }) => definition.leftoversAction);
    const unknown = leftovers.filter(({ isOption }) => !areTaken && (isOption || !isCut)).map(({ word }) => word);
    const given = givenIn(levels.slice(0, depth + 1));
    const conflicts = givenIn([levels[depth]]).flatMap((action) =>
      given
        .filter(({ dest }) => action[SETTINGS].conflicts?.includes(dest))
        .map((rival) => `argument ${nameOf(action)}: ${notAllowedWith(rival)}`),
    );
    return [
      ...(unknown.length > 0 ? [`unrecognized arguments: ${unknown.join(' ')}`] : []),
      ...[...mistakes, ...(isMismatch ? [describeMismatch(record, mismatch)] : [])].map(({ message }) => message),
      ...conflicts,
    ];
  });
}

/** What the line needs and lacks. An argument is excused if a variable or a config file may give it. */
function missingArguments(levels: readonly Rehearsal[]): string[] {
  const given = givenIn(levels);
  // An example of a subcommand cannot give the arguments of the parsers above, but for their global options.
  const reachable = new Set(levels.flatMap(({ definition }) => definition.allActions));
  const mayReadFile = (action: Action, { envPrefix }: Definition): boolean =>
    traitsOf(action).steersTo === 'config' &&
    (given.includes(action) || (action.default ?? variableOf(action, envPrefix)) != null);
  const readsFile = levels.some(({ definition }) =>
    definition.allActions.some((action) => mayReadFile(action, definition)),
  );

  return levels.flatMap(({ definition }, depth) => {
    const isMet = (action: Action): boolean =>
      given.includes(action) ||
      !reachable.has(action) ||
      (action !== definition.subcommands && (readsFile || variableOf(action, definition.envPrefix) !== undefined));
    const known = argumentsInReach(definition);
    const needs: (readonly Action[])[] = [
      ...(depth === 0 ? definition.allActions : definition.actions)
        .filter(({ required }) => required)
        .map((one) => [one]),
      ...definition.exclusiveGroups.filter(({ required }) => required).map(({ groupActions }) => groupActions),
      ...givenIn([levels[depth]]).flatMap((one) => one[SETTINGS].requires?.map((dest) => known.get(dest) ?? []) ?? []),
    ];
    return needs.filter((ways) => !ways.some(isMet)).map((ways) => `it lacks ${ways.map(nameOf).join(' or ')}`);
  });
}

/** Help, a version and a saved run need no other argument. A custom flag that stores nothing may be of that kind. */
function needsNoMore(action: Action): boolean {
  if (isCustom(action)) return action.nargs === 0 && action.default === SUPPRESS;
  return action instanceof HelpAction || action instanceof VersionAction || traitsOf(action).steersTo === 'replay';
}

function runsHelpCommand({ definition, below }: Rehearsal): boolean {
  return below !== undefined && below.definition.parser === definition.subcommands![COMMANDS].help?.parser;
}

/** The names after `help` that lead to no command. */
function unknownTopics({ definition, below }: Rehearsal): string[] {
  try {
    commandNamed(definition.parser, below!.record.steps.find(({ action }) => isPositional(action))?.words ?? []);
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

function problemsIn(definition: Definition, argv: readonly string[]): string[] {
  const filePrefixes = [...definitionTree(definition)].map(({ parser }) => parser.fromfilePrefixChars).join('');
  const cut = argv.findIndex((word) => word !== '' && filePrefixes.includes(word[0]));
  const levels = new Rehearsal(definition, cut < 0 ? argv : argv.slice(0, cut)).follow();
  const helped = levels.filter(runsHelpCommand);
  const isWhole = cut < 0 && helped.length === 0 && !givenIn(levels).some(needsNoMore);
  return [
    ...wrongWords(levels, cut >= 0),
    ...helped.flatMap(unknownTopics),
    ...(isWhole ? missingArguments(levels) : []),
  ];
}

/** Throws for the first example, of the parser or a subcommand, that would be a usage error. */
export function checkExamples(root: Definition, caller: string): void {
  for (const definition of definitionTree(root)) {
    for (const { argv } of definition.examples ?? []) {
      const [problem] = problemsIn(definition, argv);
      if (problem === undefined) continue;
      const line = exampleLine(definition.parser.prog, argv);
      throw new TypeError(`${caller}: the example \`${line}\` does not match the definition: ${problem}`);
    }
  }
}
