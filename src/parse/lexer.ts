// Tells from a word's shape alone whether it is a flag, and which.
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import { type Flag, looksNegative } from '../model/flag-table';

/** What matching needs to know of a parser. */
export interface Grammar
  extends Pick<Definition, 'flags'>, Partial<Pick<Definition, 'style' | 'afterSeparator' | 'leftoversAction'>> {
  readonly positionals: readonly Action[];
  readonly parser: Pick<Definition['parser'], 'prefixChars' | 'allowAbbrev'>;
}

/** A word that is read as an option. */
export interface OptionWord {
  /** Undefined if no flag fits the word, or several do. */
  readonly action: Action | undefined;
  readonly optionString: string;
  /** What follows the flag within the word. */
  readonly attached?: string;
  /** Whether `=` came before `attached`. */
  readonly hasEquals?: boolean;
  readonly isAmbiguous?: boolean;
}

/** The first character of a text, whole even if it takes two code units. */
export function firstCharacter(text: string): string {
  return text.slice(0, text.codePointAt(0)! > 0xffff ? 2 : 1);
}

function withValue({ action, optionString }: Flag, attached: string, hasEquals: boolean): OptionWord {
  return { action, optionString, attached, hasEquals };
}

/** The short flag that a word such as `-j4` starts with. */
function leadingFlag({ flags, parser }: Grammar, word: string): Flag | undefined {
  return parser.prefixChars.includes(word[1]) ? undefined : flags.byName.get(word[0] + firstCharacter(word.slice(1)));
}

function lexInexact(grammar: Grammar, word: string): OptionWord | undefined {
  const { flags, parser } = grammar;
  const equals = word.indexOf('=');
  const name = equals < 0 ? word : word.slice(0, equals);
  const named = equals < 0 ? undefined : flags.byName.get(name);
  if (named) return withValue(named, word.slice(equals + 1), true);

  const leading = leadingFlag(grammar, word);
  const abbreviated = parser.allowAbbrev ? flags.startingWith(name, leading) : [];
  if (abbreviated.length + (leading ? 1 : 0) > 1) return { action: undefined, optionString: word, isAmbiguous: true };
  if (leading) return withValue(leading, word.slice(leading.optionString.length), false);
  if (abbreviated.length > 0)
    return equals < 0 ? abbreviated[0] : withValue(abbreviated[0], word.slice(equals + 1), true);

  const isValue = (looksNegative(word) && !flags.hasNegativeNumber) || word.includes(' ');
  return isValue ? undefined : { action: undefined, optionString: word };
}

/** Reads a word that comes before any `--`. Undefined means a plain word: a value or a positional. */
export function lex(grammar: Grammar, word: string): OptionWord | undefined {
  if (word === '' || !grammar.parser.prefixChars.includes(word[0])) return undefined;
  return grammar.flags.byName.get(word) ?? (word.length === 1 ? undefined : lexInexact(grammar, word));
}

/** Every flag that an ambiguous word could mean, in definition order. */
export function candidatesFor(grammar: Grammar, word: string): Flag[] {
  const name = word.split('=', 1)[0];
  const leading = leadingFlag(grammar, word);
  return [...grammar.flags.byName.values()].filter((flag) => flag === leading || flag.optionString.startsWith(name));
}
