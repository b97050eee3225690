// A secret that is typed after a misspelt or misplaced flag belongs to no argument, but must be masked all the same.
import { MASK } from '../constants';
import { type Definition, definitionTree } from '../model/definition';
import { withoutPrefix } from '../model/naming';
import { isSecret } from '../model/settings';
import { closest } from './similarity';

/** The flags of all secret arguments in the program that a parser is part of. */
function secretFlags(definition: Definition): string[] {
  let root = definition;
  while (root.parent) root = root.parent;
  return [...definitionTree(root)].flatMap(({ actions }) =>
    actions.filter(isSecret).flatMap((one) => one.optionStrings),
  );
}

/** Whether a word may be meant as one of the flags. */
function resembles(word: string, flags: readonly string[], prefixChars: string): boolean {
  const name = withoutPrefix(word, prefixChars);
  if (name === word || name === '') return false;
  const names = flags.map((flag) => withoutPrefix(flag, prefixChars));
  return flags.some((flag) => flag.startsWith(word)) || closest(name, names) !== undefined;
}

/** Unmatched words as they may be shown: whatever could be the value of a secret argument is masked. */
export function maskStraySecrets(definition: Definition, words: readonly string[]): readonly string[] {
  const flags = secretFlags(definition);
  if (flags.length === 0) return words;
  const { prefixChars } = definition.parser;
  let expectsSecret = false;
  return words.map((word) => {
    const isValue = expectsSecret;
    const name = word.split('=', 1)[0];
    const isSecretFlag = resembles(name, flags, prefixChars);
    const shortFlag = flags.find((flag) => flag.length === 2 && word.length > 2 && word.startsWith(flag));
    expectsSecret = isSecretFlag && name === word && shortFlag === undefined;
    if (isValue) return MASK;
    if (isSecretFlag && name !== word) return `${name}=${MASK}`;
    return shortFlag === undefined ? word : shortFlag + MASK;
  });
}
