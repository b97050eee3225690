// Matches a parser's whole line, which may be for its default command.
import type { Definition } from '../model/definition';
import type { Matched, Step, Words } from '../record/step';
import { lazy } from '../support/lazy';
import type { Grammar } from './lexer';
import { matchWords } from './match';

const defaultCommand = lazy((): typeof import('./default-command') => require('./default-command'));

/** `grammar` may stand in for the parser's own flags, as those of a saved run do. */
export function matchLine(
  definition: Definition,
  words: readonly string[],
  intermixed: boolean = definition.intermixed,
  origins?: Words['origins'],
  grammar: Grammar = definition,
): Matched {
  const line = { words, origins, match: matchWords(grammar, words, intermixed, [] as Step[]) };
  return definition.defaultCommand === undefined ? line : defaultCommand().withDefaultCommand(definition, line);
}
