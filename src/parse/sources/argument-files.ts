// Replaces each `@file` on a command line with the words in it.
import { converterOf } from '../../model/action-converter';
import { ArgumentError } from '../../model/argument-error';
import { COMMANDS, DEFINITION, type Definition } from '../../model/definition';
import { fewestWords, mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import type { Matched } from '../../record/step';
import { lazy } from '../../support/lazy';
import { quoted } from '../../support/text/show';
import { checkValueCount, countParts, TooManyValues } from '../../values/json';
import { absolutePath, withHome } from '../../values/paths';
import { lex } from '../lexer';
import { matchLine } from '../line';
import { matchWords } from '../match';
import { unreadableArguments } from '../messages/unreadable';
import { decodeText, MAX_BYTES, readBytes, UnreadableFile } from './text-file';

const loading = lazy((): typeof import('../../model/loading') => require('../../model/loading'));

const MAX_NESTING = 32;
/** Opening a file costs far more than its bytes, so that tiny files which name each other would take hours. */
const MAX_FILES = 100_000;

/** Words, and for each the file that it came from. */
export interface Expansion {
  words: string[];
  origins: (string | undefined)[];
}

/** How many more words the option in a word needs. */
function wordsAwaitedBy(definition: Definition, word: string): number {
  const option = lex(definition, word);
  if (option?.action === undefined) return 0;
  if (option.attached === undefined) return fewestWords(option.action.nargs);
  if (mostWords(option.action.nargs) > 0) return 0;
  const { mismatch } = matchWords(definition, [word], true, []); // A cluster: its last flag may want a value.
  return mismatch?.problem === 'too-few' ? fewestWords(mismatch.action.nargs) : 0;
}

/** Follows a growing line, into subcommands too, to tell whether a blank line would be an option's value. */
class Follower {
  private position = 0;
  private awaited = 0;
  private isPastSeparator = false;

  constructor(private definition: Definition) {}

  awaitsValue(words: readonly string[]): boolean {
    while (this.position < words.length) {
      const word = words[this.position++];
      const subcommand = this.definition.subcommands?.[COMMANDS].byName.get(word);
      if (this.awaited > 0) this.awaited--;
      else if (subcommand) [this.definition, this.isPastSeparator] = [subcommand.parser[DEFINITION], false];
      else if (word === '--') this.isPastSeparator = true;
      else if (!this.isPastSeparator) this.awaited = wordsAwaitedBy(this.definition, word);
    }
    return this.awaited > 0;
  }

  /** How many values a word would count for if it came next: `-vvv` is three. */
  valuesIn(words: readonly string[], word: string): number {
    if (word.length < 4 || !this.definition.parser.prefixChars.includes(word[0]) || word[1] === word[0]) return 1;
    return !this.awaitsValue(words) && lex(this.definition, word)?.action?.nargs === 0 ? word.length - 1 : 1;
  }

  /** Whether a word would be a flag or a subcommand's name if it came next. */
  wouldKnow(words: readonly string[], word: string): boolean {
    if (this.awaitsValue(words) || this.isPastSeparator) return false;
    const { flags, subcommands } = this.definition;
    return flags.byName.has(word) || subcommands?.[COMMANDS].byName.has(word) === true;
  }
}

/** Whether a positional with `nargs: '--'` gets what follows the `--` among these words. */
function passesOn(definition: Definition, words: readonly string[]): boolean {
  if (definition.loader) loading().loadNow(definition);
  const { afterSeparator, subcommands } = definition;
  if (afterSeparator || !subcommands) return afterSeparator !== undefined;
  const [name, ...rest] =
    matchLine(definition, words).match.steps.find(({ action }) => action === subcommands)?.words ?? [];
  return name in subcommands.choices && rest.includes('--') && passesOn(subcommands.choices[name][DEFINITION], rest);
}

class Expander {
  readonly words: string[] = [];
  readonly origins: (string | undefined)[] = [];
  private readonly follower: Follower;
  private readonly open: string[] = [];
  private readonly texts = new Map<string, { identity: string; text: string; size: number }>();
  private bytesLeft = MAX_BYTES;
  private filesLeft = MAX_FILES;
  private count = 0;
  private hasSeparator = false;
  private isPassingOn: boolean | undefined = undefined;

  constructor(
    private readonly definition: Definition,
    private readonly argv: readonly string[],
  ) {
    this.follower = new Follower(definition);
  }

  add(word: string, origin: string | undefined): void {
    const hasPrefix = word !== '' && this.definition.parser.fromfilePrefixChars!.includes(word[0]);
    // In `tool -- npm i @types/node`, the last word is for the other program.
    if (hasPrefix && !(this.hasSeparator && (this.isPassingOn ??= passesOn(this.definition, this.words))))
      return this.addFile(word.slice(1));
    this.hasSeparator ||= word === '--';
    this.words.push(word);
    this.origins.push(origin);
  }

  private addFile(path: string): void {
    try {
      this.addLines(this.enter(path), path);
      this.open.pop();
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof TooManyValues)) throw error;
      throw unreadableArguments(this.definition, this.words, this.argv, path, error.message);
    }
  }

  private addLines(text: string, path: string): void {
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      const line = text.slice(start, end);
      const converted = this.definition.parser.convertArgLineToArgs(line);
      for (const word of typeof converted === 'string' ? [converted] : converted) {
        // Space that nobody sees is part of a value, but must not turn `--dry-run` into a positional.
        const bare = word === line ? line.trim() : undefined;
        if (bare === '' && !this.follower.awaitsValue(this.words)) continue;
        checkValueCount((this.count += this.follower.valuesIn(this.words, word)));
        this.add(bare && bare !== word && this.follower.wouldKnow(this.words, bare) ? bare : word, path);
      }
    }
  }

  private enter(path: string): string {
    if (this.open.length >= MAX_NESTING) throw new UnreadableFile(`files are nested more than ${MAX_NESTING} deep`);
    if (this.filesLeft-- === 0) throw new UnreadableFile(`more than the limit of ${MAX_FILES} files to read`);
    const file = this.texts.get(path) ?? this.read(path);
    if (this.open.includes(file.identity)) throw new UnreadableFile('it includes itself, in a cycle');
    if ((this.bytesLeft -= file.size) < 0) throw new UnreadableFile('more than the limit of 64 MiB to read');
    this.open.push(file.identity);
    return file.text;
  }

  private read(path: string): { identity: string; text: string; size: number } {
    const bytes = readBytes(path, this.bytesLeft, false);
    const file = { identity: absolutePath(withHome(path)), text: decodeText(bytes), size: bytes.length };
    this.texts.set(path, file);
    return file;
  }
}

export function expandArgumentFiles(
  definition: Definition,
  argv: readonly string[],
  origins: readonly (string | undefined)[] | undefined,
): Expansion {
  const expander = new Expander(definition, argv);
  argv.forEach((word, position) => expander.add(word, origins?.[position]));
  return expander;
}

/** One word of a file may hold many values, for an argument that takes JSON or has a `delimiter`. */
export function checkPackedValues({ origins, match }: Matched): void {
  let count = 0;
  for (const { action, words, position } of match.steps) {
    const separator = action[SETTINGS].delimiter ?? (converterOf(action).name === 'json' ? ',' : undefined);
    const origin = origins![position] ?? origins![position + 1];
    if (separator === undefined || origin === undefined) continue;
    try {
      for (const word of words) checkValueCount((count += countParts(word, separator)));
    } catch (error) {
      throw new ArgumentError(action, `${(error as Error).message} (from ${quoted(origin)})`);
    }
  }
}
