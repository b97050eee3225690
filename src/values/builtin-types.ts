import { ArgumentTypeError } from '../support/errors';
import { lazy } from '../support/lazy';
import type { Converter } from './converter';
import { readBigInt, readFloat, readInt, writeFloat } from './numbers';
import { readPath, writePath } from './paths';
import { tagOf } from './shape';

const dates = lazy((): typeof import('./date') => require('./date'));
const json = lazy((): typeof import('./json') => require('./json'));

/** What each built-in type gives. */
export interface BuiltinTypes {
  str: string;
  int: number;
  float: number;
  bigint: bigint;
  path: string;
  date: Date;
  url: URL;
  json: unknown;
}

function builtin(name: string, parse: Converter['parse'], format: Converter['format'], resolves = false): Converter {
  return { name, origin: 'builtin', parse, format, resolves };
}

function readJsonWord(word: string): unknown {
  try {
    return json().readJson(word);
  } catch (error) {
    throw error instanceof RangeError ? new ArgumentTypeError(`invalid json value: ${error.message}`) : error;
  }
}

/** The converter of an argument without a type. */
export const TEXT = builtin(
  'str',
  (word) => word,
  (value) => (typeof value === 'string' ? value : undefined),
);

/** The types that `type` can name. */
export const BUILTIN_TYPES: ReadonlyMap<unknown, Converter> = new Map(
  [
    TEXT,
    builtin('int', readInt, (value) =>
      Number.isSafeInteger(value) && !Object.is(value, -0) ? String(value) : undefined,
    ),
    builtin('float', readFloat, (value) => (typeof value === 'number' ? writeFloat(value) : undefined)),
    builtin('bigint', readBigInt, (value) => (typeof value === 'bigint' ? String(value) : undefined)),
    builtin('path', readPath, writePath, true),
    builtin(
      'date',
      (word) => dates().readDate(word),
      (value) => (tagOf(value) === 'Date' ? ((value as Date).toJSON() ?? undefined) : undefined),
      true,
    ),
    builtin(
      'url',
      (word) => new URL(word),
      (value) => (tagOf(value) === 'URL' ? (value as URL).href : undefined),
    ),
    builtin('json', readJsonWord, (value) => json().writeJson(value)),
  ].map((converter) => [converter.name, converter]),
);
