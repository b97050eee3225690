// A secret that is typed after a misspelt or misplaced flag belongs to no argument, but must be masked all the same.
import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { hidesOnlyPassword, masked } from './masking';
import { withoutPrefix } from '../model/naming';
import { mostWords } from '../model/nargs';
import { isSecret } from '../model/settings';
import { closest } from '../support/similarity';

/** All secret arguments in the program that a parser is part of. */
function secretActions(definition: Definition): Action[] {
  let root = definition;
  while (root.parent) root = root.parent;
  return [...definitionTree(root)].flatMap(({ actions }) => actions.filter(isSecret));
}

/** Whether a word may be meant as one of the flags. */
function resembles(word: string, flags: readonly string[], prefixChars: string): boolean {
  const name = withoutPrefix(word, prefixChars).toLowerCase();
  if (name.length === word.length || name === '') return false;
  const names = flags.map((flag) => withoutPrefix(flag, prefixChars).toLowerCase());
  return flags.some((flag) => flag.startsWith(word)) || closest(name, names) !== undefined;
}

/** Unmatched words as they may be shown: whatever could be the value of a secret argument is masked. */
export function maskStraySecrets(definition: Definition, words: readonly string[]): readonly string[] {
  const secrets = secretActions(definition);
  if (secrets.length === 0) return words;
  const { prefixChars } = definition.parser;
  const shortFlags = secrets.flatMap(({ optionStrings }) => optionStrings.filter((flag) => flag.length === 2));
  // Nobody knows whose value a stray word is, so it is masked as the strictest secret would mask it.
  const strictest = secrets.find((action) => !hidesOnlyPassword(action)) ?? secrets[0];
  const maskedFrom = (word: string, start: number): string =>
    word.slice(0, start) + masked(strictest, word.slice(start));
  let awaited = 0;
  let isAfterFlag = false;
  return words.map((word) => {
    const isValue = awaited > 0 && (isAfterFlag || !prefixChars.includes(word[0]));
    const name = word.split(/[=: ]/, 1)[0];
    const meant = secrets.filter(({ optionStrings }) => resembles(name, optionStrings, prefixChars));
    const shortFlag = shortFlags.find((flag) => word.length > 2 && word.startsWith(flag));
    isAfterFlag = meant.length > 0 && name === word && shortFlag === undefined;
    awaited = isAfterFlag ? Math.max(...meant.map(({ nargs }) => mostWords(nargs))) : isValue ? awaited - 1 : 0;
    if (isValue) return maskedFrom(word, 0);
    if (shortFlag !== undefined && name !== shortFlag) return maskedFrom(word, shortFlag.length);
    return meant.length > 0 && name !== word ? maskedFrom(word, name.length + 1) : word;
  });
}
