// JSON without loss. JSON.parse rounds large integers, and its errors may quote the text but omit the position.
import type * as V8 from 'node:v8';
import { host } from '../support/host';
import { setValue } from '../support/properties';
import { isPlainObject } from './shape';

const MAX_DEPTH = 500;
const MAX_VALUES = 500_000;
const HEAP_FOR_MAX_VALUES = 512 * 1024 * 1024;
let valueLimit = MAX_VALUES;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SPACE = /[ \t\r\n]*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
/** The keys under which people write comments. A file may have several in one object. */
export const COMMENT_KEYS: readonly string[] = ['//', '$comment'];
const LITERALS = [true, false, null];

/** What other languages, chats and word processors leave where JSON stops, and the rule that it breaks. */
const HABITS: readonly [start: RegExp, rule: string][] = [
  [/^```/, 'a Markdown fence is not allowed'],
  [/^['`‘’“”„]/, 'text goes in straight double quotes'],
  [/^(?:NaN|-?Infinity)\b/, 'NaN and Infinity are not allowed'],
  [/^(?:True|False|None|TRUE|FALSE|NULL)\b/, 'write true, false or null'],
  [
    /^[\xa0\xad\u061c\u1680\u180e\u2000-\u200f\u202a-\u202f\u205f-\u206f\u3000\ufeff]/,
    'a no-break space or another invisible character',
  ],
];
const COMMENT_START = /^(?:\/[/*]|#)/;
const LONGEST_HABIT = 10;

/** Turns the digits of a number into a value, or throws a RangeError rather than round an integer. */
export function exactNumber(digits: string): number {
  const value = Number(digits);
  const isExact = Number.isSafeInteger(value) || /[.eE]/.test(digits);
  if (isExact || (Number.isFinite(value) && BigInt(value) === BigInt(digits))) return value;
  throw new RangeError('an integer beyond 2^53 would be rounded');
}

/** A file holds more values than a parse has memory for. */
export class TooManyValues extends RangeError {}

/** Throws if a file's values are too many. Each takes up to 1 kB with its record, so the limit grows with the heap. */
export function checkValueCount(count: number): void {
  if (count <= valueLimit) return;
  const heap = host.builtin<typeof V8>('node:v8').getHeapStatistics().heap_size_limit;
  valueLimit = MAX_VALUES * Math.max(1, Math.floor(heap / HEAP_FOR_MAX_VALUES));
  if (count > valueLimit) throw new TooManyValues(`more than the limit of ${valueLimit} values to read`);
}

/** How many parts `text.split(separator)` would have. */
export function countParts(text: string, separator: string): number {
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length)) count++;
  return count;
}

/** Counts from 1. It makes no list of the lines, of which there may be millions. */
export function positionIn(text: string, at: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let index = 0; index < at; index++) {
    if (text[index] !== '\n' && text[index] !== '\r') continue;
    if (text[index] === '\r' || text[index - 1] !== '\r') line++;
    start = index + 1;
  }
  return { line, column: at - start + 1 };
}

interface Dialect {
  readonly readNumber?: (digits: string) => unknown;
  /** For a file: comments and trailing commas, and a limit on its values. Nothing but comments is an empty object. */
  readonly allowsComments?: boolean;
}

class JsonReader {
  private at = 0;
  private count = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  document(): unknown {
    if (this.dialect.allowsComments && this.peek() === undefined) return {};
    const value = this.value(0);
    if (this.peek() !== undefined) this.fail('expected the end of the text');
    return value;
  }

  private value(depth: number): unknown {
    const first = this.peek();
    if (this.dialect.allowsComments) checkValueCount(++this.count);
    if (depth === MAX_DEPTH && (first === '[' || first === '{')) this.fail(`nested more than ${MAX_DEPTH} deep`);
    if (first === '"') return this.string();
    if (first === '[') return this.array(depth + 1);
    if (first === '{') return this.object(depth + 1);
    const digits = this.scan(NUMBER);
    if (digits !== undefined) return (this.dialect.readNumber ?? exactNumber)(digits);
    const literal = LITERALS.find((one) => this.text.startsWith(String(one), this.at));
    if (literal === undefined) this.fail('expected a value');
    this.at += String(literal).length;
    return literal;
  }

  private array(depth: number): unknown[] {
    const items: unknown[] = [];
    this.members(']', () => items.push(this.value(depth)));
    return items;
  }

  private object(depth: number): object {
    const object = {};
    this.members('}', () => {
      if (this.peek() !== '"') this.fail('expected a key in double quotes');
      const start = this.at;
      const key = this.string();
      const isComment = this.dialect.allowsComments && COMMENT_KEYS.includes(key);
      if (Object.hasOwn(object, key) && !isComment) this.fail(`duplicate key ${JSON.stringify(key)}`, start);
      if (!this.skip(':')) this.fail("expected ':'");
      setValue(object, key, this.value(depth));
    });
    return object;
  }

  private members(closer: string, readMember: () => void): void {
    this.at++;
    if (this.skip(closer)) return;
    do {
      if (this.peek() !== closer) readMember();
      else if (!this.dialect.allowsComments) this.fail(`a comma is not allowed before '${closer}'`);
    } while (this.skip(','));
    if (!this.skip(closer)) this.fail(`expected ',' or '${closer}'`);
  }

  private string(): string {
    const start = this.at++;
    for (let next = this.text[this.at]; next !== '"'; next = this.text[this.at]) {
      if (next === undefined || next < ' ') this.fail('a string is not closed, or holds a control character');
      if (next !== '\\') this.at++;
      else if (this.scan(ESCAPE) === undefined) this.fail('bad escape (write a backslash as \\\\)');
    }
    return JSON.parse(this.text.slice(start, ++this.at)) as string;
  }

  private peek(): string | undefined {
    do this.scan(SPACE);
    while (this.dialect.allowsComments && this.skipComment());
    return this.text[this.at];
  }

  private skipComment(): boolean {
    if (!this.text.startsWith('/*', this.at)) return this.scan(LINE_COMMENT) !== undefined;
    const end = this.text.indexOf('*/', this.at + 2);
    if (end < 0) this.fail('a comment is not closed');
    this.at = end + 2;
    return true;
  }

  private skip(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  private scan(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** The rule of JSON that is broken, if the text goes on as it would in another language. */
  private habitAt(at: number): string | undefined {
    const next = this.text.slice(at, at + LONGEST_HABIT);
    if (!this.dialect.allowsComments && COMMENT_START.test(next)) return 'JSON allows no comments';
    if (next[0] === '#') return "a comment starts with '//'";
    return HABITS.find(([pattern]) => pattern.test(next))?.[1];
  }

  private fail(problem: string, at = this.at): never {
    const { line, column } = positionIn(this.text, at);
    throw new SyntaxError(`${this.habitAt(at) ?? problem} at line ${line}, column ${column}`);
  }
}

/** Reads JSON. A SyntaxError gives the position and quotes no value, which may be a secret. */
export function readJson(text: string, dialect: Dialect = {}): unknown {
  return new JsonReader(text, dialect).document();
}

function writeNumber(value: number): string | undefined {
  if (Number.isNaN(value)) return undefined;
  if (!Number.isFinite(value)) return value > 0 ? '1e999' : '-1e999';
  if (Object.is(value, -0)) return '-0';
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** The JSON that reads back as exactly this value; undefined if there is none. */
export function writeJson(value: unknown, ancestors = new Set<unknown>()): string | undefined {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return writeNumber(value);
  const isArray = Array.isArray(value);
  if ((!isArray && !isPlainObject(value)) || ancestors.has(value) || ancestors.size === MAX_DEPTH) return undefined;
  ancestors.add(value);
  const members: string[] = [];
  for (const [key, member] of isArray ? value.entries() : Object.entries(value)) {
    const text = writeJson(member, ancestors);
    if (text === undefined) return undefined;
    members.push(isArray ? text : `${JSON.stringify(key)}:${text}`);
  }
  ancestors.delete(value);
  return isArray ? `[${members.join()}]` : `{${members.join()}}`;
}
