// A secret whose flag is misspelt or misplaced belongs to no argument or to the wrong one, but is masked all the same.
import type { Action } from '../model/actions/action';
import { withoutPrefix } from '../model/naming';
import { mostWords } from '../model/nargs';
import type { ParseRecord } from '../record/record';
import { closest } from '../support/similarity';
import { LONG_DASH } from '../support/text/show';

/** The end of a word that may be a secret. */
export interface Stray {
  /** Where in the word it starts. */
  readonly start: number;
  /** Whether its flag was a secret's long one exactly, and not merely like one. */
  readonly isCertain: boolean;
}

/** How far a word is searched for a secret's flag. */
type Search =
  | 'not' // It is a flag that the parser knows.
  | 'exactly' // An argument has taken it, and it is likely meant so: only a long flag at its start counts.
  | 'widely'; // Any flag that is like a secret's counts, also after a space: `# --tokn S`.

/** Words that are parted by space, `#` or quotes. */
const TOKEN = /[^\s#"']+/g;

export class StrayFinder {
  constructor(
    private readonly secrets: readonly Action[],
    private readonly prefixChars: string,
  ) {}

  /** For each word, what to hide of it. */
  find(words: readonly string[], searchAt: (position: number) => Search = () => 'widely'): (Stray | undefined)[] {
    let awaited = 0;
    let isAfterFlag = false;
    let isCertain = false;
    return words.map((word, position) => {
      const search = searchAt(position);
      const isValue =
        search !== 'not' && word !== '--' && awaited > 0 && (isAfterFlag || !this.prefixChars.includes(word[0]));
      const stray = isValue ? { start: 0, isCertain } : undefined;
      const flag = search === 'not' ? undefined : this.flagIn(word, search);
      isAfterFlag = flag?.start === Infinity;
      awaited = isAfterFlag ? Math.max(...flag!.meant.map(({ nargs }) => mostWords(nargs))) : isValue ? awaited - 1 : 0;
      if (isAfterFlag) ({ isCertain } = flag!);
      return stray ?? (isAfterFlag ? undefined : flag);
    });
  }

  /** The same for the words of one parser's line. Those of its subcommand are on a line of their own. */
  findOnLine({ definition: { subcommands }, words, origins, match }: ParseRecord): (Stray | undefined)[] {
    const searches = words.map((word, position): Search => {
      const mayBeFlag = position < match.separator && (this.isFlagLike(word) || word[0] === '#');
      return mayBeFlag || origins?.[position] !== undefined ? 'widely' : 'exactly';
    });
    for (const { action, optionString, position, isAttached, words: values } of match.steps) {
      if (position < 0) continue;
      if (action === subcommands && values[0] in subcommands.choices) searches.fill('not', position + 1);
      if (optionString === undefined) {
        // What a program passes on has flags of its own: `tool exec curl -k URL`.
        if (action !== subcommands && values.some((word) => this.isBareFlag(word)))
          searches.fill('exactly', position, position + values.length);
      } else if (!isAttached) {
        searches[position] = 'not';
        if (values.length > 0 && !LONG_DASH.test(values[0])) searches[position + 1] = 'exactly';
      } else if (this.secrets.includes(action) || !/\s/.test(words[position])) {
        searches[position] = 'not';
      }
    }
    // Of `-vp`, the parser may know only the `-v`.
    for (const { position, isOption } of match.leftovers) if (isOption) searches[position] = 'widely';
    return this.find(words, (position) => searches[position]);
  }

  private isFlagLike(word: string): boolean {
    return (word !== '' && this.prefixChars.includes(word[0])) || LONG_DASH.test(word);
  }

  /** Whether a word is shaped as a flag alone, and so can reach a positional only if that takes any word. */
  private isBareFlag(word: string): boolean {
    return word.length > 1 && this.prefixChars.includes(word[0]) && !/\s|^.[\d.]/.test(word);
  }

  /** The first of the secrets' flags in a word. Its value starts at infinity if it is in the next word. */
  private flagIn(word: string, search: Search): (Stray & { meant: Action[] }) | undefined {
    for (const { 0: token, index } of word.matchAll(TOKEN)) {
      if (search === 'exactly' && index > 0) break;
      if (!this.isFlagLike(token)) continue;
      const typed = token.split(/[=:]/, 1)[0];
      const name = withoutPrefix(typed.replace(LONG_DASH, ''), this.prefixChars);
      const nameStart = typed.length - name.length;
      const namesOf = ({ optionStrings }: Action): string[] =>
        optionStrings.map((flag) => withoutPrefix(flag, this.prefixChars));
      const those = (test: (names: string[]) => boolean): Action[] => this.secrets.filter((one) => test(namesOf(one)));
      const exact = those((names) => names.includes(name) && (search === 'widely' || name.length > 1));
      if (name === '' || (search === 'exactly' && exact.length === 0)) continue;
      // `-kS`
      const short = nameStart === 1 && exact.length === 0 ? those((names) => names.includes(name[0])) : [];
      if (short.length > 0 && name.length > 1) return { start: index + 2, isCertain: false, meant: short };
      // `-vp S`
      const endsBundle = (names: string[]): boolean => nameStart === 1 && names.includes(name.at(-1)!);
      const meant = exact.length > 0 ? exact : those((names) => resembles(name, names) || endsBundle(names));
      const end = index + typed.length;
      if (meant.length > 0)
        return {
          start: end === word.length ? Infinity : end + 1,
          isCertain: meant === exact && name.length > 1,
          meant,
        };
    }
    return undefined;
  }
}

function resembles(name: string, names: readonly string[]): boolean {
  const lower = names.map((one) => one.toLowerCase());
  return names.some((one) => one.startsWith(name)) || closest(name.toLowerCase(), lower) !== undefined;
}
