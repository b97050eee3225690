import { resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { type ArgumentOptions, ArgumentParser, FileType, REMAINDER, SUPPRESS } from 'effective-argparse';
import type { FileTypeResult } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();

typeOf(new ArgumentParser({}).argument('-x', {}).parseArgs()).is<{ x: string | undefined }>();

// type
typeOf(
  p
    .argument('str', { type: 'str' })
    .argument('int', { type: 'int' })
    .argument('float', { type: 'float' })
    .argument('bigint', { type: 'bigint' })
    .argument('path', { type: 'path' })
    .argument('date', { type: 'date' })
    .argument('url', { type: 'url' })
    .argument('json', { type: 'json' })
    .argument('registered', { type: 'colour' })
    .parseArgs(),
).is<{
  str: string;
  int: number;
  float: number;
  bigint: bigint;
  path: string;
  date: Date;
  url: URL;
  json: unknown;
  registered: unknown;
}>();

// Converters.
class Version {
  constructor(readonly text: string) {}
}
typeOf(p.argument('x', { type: (word) => word.split(',') }).parseArgs().x).is<string[]>();
typeOf(p.argument('x', { type: (word: string) => word.length }).parseArgs().x).is<number>();
typeOf(p.argument('x', { type: (word) => (word ? 1n : null) }).parseArgs().x).is<bigint | null>();
typeOf(p.argument('x', { type: resolve }).parseArgs().x).is<string>();
typeOf(p.argument('x', { type: parseFloat }).parseArgs().x).is<number>();
typeOf(p.argument('x', { type: Number }).parseArgs().x).is<number>();
typeOf(p.argument('x', { type: String }).parseArgs().x).is<string>();
typeOf(p.argument('x', { type: BigInt }).parseArgs().x).is<bigint>();
typeOf(p.argument('x', { type: Date }).parseArgs().x).is<Date>();
typeOf(p.argument('x', { type: RegExp }).parseArgs().x).is<RegExp>();
typeOf(p.argument('x', { type: Version }).parseArgs().x).is<Version>();
typeOf(p.argument('x', { type: new FileType() }).parseArgs().x).is<Readable & FileTypeResult>();
class Input extends FileType {}
p.argument('x', { type: new Input('r') });
typeOf(p.argument('x', { type: new FileType('w') }).parseArgs().x).is<Writable & FileTypeResult>();
typeOf(p.argument('x', { type: FileType({ flags: 'a' }) }).parseArgs().x).is<Writable & FileTypeResult>();
typeOf(p.argument('-x', { type: (word) => word.length, nargs: '+', default: [1], help: 'h' }).parseArgs().x).is<
  number[]
>();
// @ts-expect-error a converter is given a string
p.argument('x', { type: (word: number) => word });

// format is given what type makes.
p.argument('x', { format: (value) => (typeOf(value).is<string>(), '') });
p.argument('x', { type: 'date', format: (value) => (typeOf(value).is<Date>(), '') });
p.argument('x', { type: Version, format: (value) => (typeOf(value).is<Version>(), '') });
typeOf(p.argument('x', { type: (word) => word.split(','), format: (items) => items.join(',') }).parseArgs().x).is<
  string[]
>();
// @ts-expect-error an int is not a Date
p.argument('x', { type: 'int', format: (value: Date) => value.toISOString() });

// choices
enum Level {
  Low = 'low',
  High = 'high',
}
declare const names: string[];
typeOf(p.argument('x', { choices: ['a', 'b'] }).parseArgs().x).is<'a' | 'b'>();
typeOf(p.argument('x', { type: 'int', choices: [1, 2] }).parseArgs().x).is<1 | 2>();
typeOf(p.argument('x', { choices: new Set(['a', 'b'] as const) }).parseArgs().x).is<'a' | 'b'>();
typeOf(p.argument('x', { choices: new Map([['a', 1]] as const) }).parseArgs().x).is<'a'>();
typeOf(p.argument('x', { choices: { a: 1, b: 2 } }).parseArgs().x).is<'a' | 'b'>();
typeOf(p.argument('x', { choices: Object.values(Level) }).parseArgs().x).is<Level>();
typeOf(p.argument('x', { choices: names }).parseArgs().x).is<string>();
typeOf(p.argument('x', { choices: 'abc' }).parseArgs().x).is<string>();
typeOf(p.argument('x', { choices: ['a', 'b'], nargs: '+' }).parseArgs().x).is<('a' | 'b')[]>();
typeOf(p.argument('-x', { choices: ['a', 'b'], default: 'a' }).parseArgs().x).is<'a' | 'b'>();
typeOf(p.argument('-x', { choices: ['a', 'b'], default: 'auto' }).parseArgs().x).is<'a' | 'b' | 'auto'>();

// nargs
typeOf(p.argument('x', { nargs: 1 }).parseArgs().x).is<[string]>();
typeOf(p.argument('x', { nargs: 2, type: 'int' }).parseArgs().x).is<[number, number]>();
typeOf(p.argument('x', { nargs: 100 }).parseArgs().x).is<string[]>();
typeOf(p.argument('x', { nargs: names.length }).parseArgs().x).is<string[]>();
typeOf(p.argument('x', { nargs: '?' }).parseArgs().x).is<string | undefined>();
typeOf(p.argument('x', { nargs: '?', default: '.' }).parseArgs().x).is<string>();
typeOf(p.argument('x', { nargs: '*' }).parseArgs().x).is<string[]>();
typeOf(p.argument('x', { nargs: '*', default: 'all' }).parseArgs().x).is<string[] | 'all'>();
typeOf(p.argument('x', { nargs: '+' }).parseArgs().x).is<string[]>();
typeOf(p.argument('x', { nargs: REMAINDER }).parseArgs().x).is<string[]>();
typeOf(p.argument('-x', { nargs: '*' }).parseArgs().x).is<string[] | undefined>();
typeOf(p.argument('-x', { nargs: '+', default: [] }).parseArgs().x).is<string[]>();
typeOf(p.argument('-x', { nargs: '?', default: 'a' }).parseArgs().x).is<string | undefined>();
typeOf(p.argument('-x', { nargs: '?', type: 'int', const: true, default: false }).parseArgs().x).is<number | boolean>();
typeOf(p.argument('-x', { nargs: '?', type: 'int', const: '1', required: true }).parseArgs().x).is<number>();
// @ts-expect-error not a value of nargs
p.argument('x', { nargs: '++' });

// default, required and SUPPRESS
declare const maybe: boolean;
typeOf(p.argument('-x', { type: 'int' }).parseArgs()).is<{ x: number | undefined }>();
typeOf(p.argument('-x', { type: 'int', default: 4 }).parseArgs()).is<{ x: number }>();
typeOf(p.argument('-x', { type: 'int', default: null }).parseArgs()).is<{ x: number | null }>();
typeOf(p.argument('-x', { type: 'url', default: 'http://localhost' }).parseArgs()).is<{ x: URL }>();
typeOf(p.argument('-x', { default: 42 }).parseArgs()).is<{ x: string | 42 }>();
typeOf(p.argument('-x', { default: process.env.X }).parseArgs()).is<{ x: string | undefined }>();
typeOf(p.argument('-x', { required: true }).parseArgs()).is<{ x: string }>();
typeOf(p.argument('-x', { required: maybe }).parseArgs()).is<{ x: string | undefined }>();
typeOf(p.argument('-x', { default: SUPPRESS }).parseArgs()).is<{ x?: string }>();
typeOf(p.argument('-x', { default: SUPPRESS, required: true }).parseArgs()).is<{ x: string }>();
typeOf(p.argument('x', { nargs: '?', default: SUPPRESS }).parseArgs()).is<{ x?: string }>();
typeOf(p.argument('-x', { help: SUPPRESS, env: 'X', secret: true }).parseArgs()).is<{ x: string | undefined }>();
typeOf(new ArgumentParser({ argumentDefault: SUPPRESS }).argument('-x').parseArgs()).is<{ x?: string }>();
typeOf(new ArgumentParser({ argument_default: 0 }).argument('-x', { type: 'int' }).parseArgs()).is<{ x: number }>();

// Options that are not literal give unknown, never a guess.
declare const options: ArgumentOptions;
const widened = { type: 'int' };
const constant = { type: 'int', default: 1 } as const;
typeOf(p.argument('-x', options).parseArgs().x).is<unknown>();
typeOf(p.argument('-x', widened).parseArgs().x).is<unknown>();
typeOf(p.argument('-x', constant).parseArgs().x).is<number>();
typeOf(p.argument('-x', { ...constant, nargs: 2, default: undefined }).parseArgs().x).is<
  [number, number] | undefined
>();
typeOf(p.argument('-x', { type: maybe ? 'int' : 'url', required: true }).parseArgs().x).is<number | URL>();
typeOf(p.argument('-x', JSON.parse('{}')).parseArgs().x).is<unknown>();

// A bare flag whose const is SUPPRESS leaves the default as it was declared.
typeOf(p.argument('-x', { nargs: '?', const: SUPPRESS, type: 'int', default: '1' }).parseArgs().x).is<number | '1'>();
