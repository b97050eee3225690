import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { FileType, UnparseError } from '../../src';
import { parserWith, runs, scratch } from '../support/helpers';

function wordFor(options: object, argv: string[], change = (_args: any): unknown => undefined): string | undefined {
  const parser = parserWith([['--x', options]]);
  change(parser.parseArgs(argv));
  return parser.effectiveArgv()[1];
}

describe('built-in types survive exactly', () => {
  const text = fc.string({ unit: 'grapheme' }).filter((word) => !word.includes('\0'));
  test.each<[string, fc.Arbitrary<unknown>]>([
    ['str', text],
    ['int', fc.maxSafeInteger()],
    ['float', fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity, -Infinity, 5e-324, -1e21))],
    ['bigint', fc.bigInt()],
    ['date', fc.date({ noInvalidDate: true })],
    ['url', fc.webUrl({ withQueryParameters: true, withFragments: true }).map((url) => new URL(url))],
    ['path', text.map((word) => resolve(word))],
    ['json', fc.json().map((json) => JSON.parse(json))],
  ])('%s', (type, values) => {
    const make = () =>
      parserWith([
        ['--one', { type }],
        ['--pair', { type, nargs: 2 }],
        ['last', { type }],
      ]);
    const property = fc.property(values, (value) => {
      fc.pre(value !== '--'); // No words give it as one of several values.
      const namespace = { one: value, pair: [value, value], last: value };
      expect({ ...make().parseArgs(make().effectiveArgv({ namespace })) }).toEqual(namespace);
    });
    fc.assert(property, runs(200));
  });
});

test.each<[object, string, string]>([
  [{ type: 'int' }, '1_000', '1000'],
  [{ type: 'path' }, 'a/../b', resolve('b')],
  [{ type: 'date' }, '2024-03-01T12:00+02:00', '2024-03-01T10:00:00.000Z'],
  [{ type: 'json' }, '{ "a": [1] }', '{"a":[1]}'],
  [{ type: resolve }, 'set.csv', resolve('set.csv')],
  [{ type: (word) => join('/base', word) }, 'set.csv', 'set.csv'],
  [{ type: (word) => word.split(',') }, 'a,b', 'a,b'],
  [{ type: (word) => parseInt(word, 16), format: (value) => `0x${value.toString(16)}` }, 'FF', '0xff'],
])('%p prints %s as %s', (options, typed, printed) => {
  expect(wordFor(options, ['--x', typed])).toBe(printed);
});

test.each<[object, string | undefined]>([
  [{ type: (word) => word.length, default: 'abc' }, 'abc'],
  [{ type: resolve, default: 'out' }, resolve('out')],
  [{ type: Number, default: 8 }, '8'],
  [{ type: (word) => word === 'true', default: true }, 'true'],
  [{ type: (word) => Number(word) * 1000, default: 8 }, undefined],
  [{ type: (word) => word.split(','), default: ['a'] }, 'a'],
  [{ type: (word) => word.split(','), default: ['a', 'b'], format: (list) => list.join() }, 'a,b'],
])('the default of %p is printed as %s', (options, printed) => {
  expect(wordFor(options, [])).toBe(printed);
});

describe('a value that the program changes', () => {
  test.each<[unknown, string]>([
    ['text', 'text'],
    [1.5, '1.5'],
    [10n ** 20n, '100000000000000000000'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new URL('https://example.org/a b'), 'https://example.org/a%20b'],
    [{ toString: () => 'own' }, 'own'],
  ])('to %p is printed as text', (value, printed) => {
    expect(wordFor({}, ['--x', 'typed'], (args) => (args.x = value))).toBe(printed);
  });

  test.each([[{ a: 1 }], [new Map()], [() => 1], [Symbol('s')], [new Date(NaN)], [['a']]])(
    'to %p is refused',
    (value) => {
      expect(() => wordFor({}, ['--x', 'typed'], (args) => (args.x = value))).toThrow(UnparseError);
    },
  );

  test('in place is noticed', () => {
    const moved = wordFor({ type: (word) => new Date(word) }, ['--x', '1970'], (args) => args.x.setTime(1000));
    expect(moved).toBe('1970-01-01T00:00:01.000Z');
    expect(wordFor({ type: 'json' }, ['--x', '{"a":[]}'], (args) => args.x.a.push(1))).toBe('{"a":[1]}');
    const split = { type: (word) => ({ parts: word.split(',') }) };
    expect(() => wordFor(split, ['--x', 'a,b'], (args) => args.x.parts.pop())).toThrow(UnparseError);
  });

  test('leaves the words of the other items in its list', () => {
    const parser = parserWith([['--x', { action: 'append', type: (word) => ({ word }) }]]);
    parser.parseArgs(['--x', 'a', '--x', 'b', '--x', 'c']).x.reverse().pop();
    expect(parser.effectiveArgv()).toEqual(['--x', 'c', '--x', 'b']);
  });
});

test('a file is printed by its absolute path, and is not opened again', async () => {
  const path = join(scratch(), 'out.txt');
  const parser = parserWith([
    ['out', { type: new FileType('w') }],
    ['in', { type: new FileType('r') }],
  ]);
  const { out } = parser.parseArgs([relative('.', path), '-']);
  await new Promise((done) => out.end(done));
  writeFileSync(path, 'kept');
  expect(parser.effectiveArgv()).toEqual([path, '-']);
  expect(readFileSync(path, 'utf8')).toBe('kept');
});

test('after the parse, a converter is called only to check a text that was not typed', () => {
  const callsFor = (options: object, convert: (word: string) => unknown, argv: string[]) => {
    const type = jest.fn(convert);
    const parser = parserWith([['--x', { ...options, type }]]);
    parser.parseArgs(argv);
    type.mockClear();
    parser.effectiveArgv();
    return type.mock.calls.flat().filter((word) => !word.includes('stand-in'));
  };
  expect(callsFor({}, Number, ['--x', '1'])).toEqual([]);
  expect(callsFor({ default: 3 }, Number, [])).toEqual(['3']);
  expect(callsFor({}, resolve, ['--x', 'a'])).toEqual([]);
  expect(callsFor({ format: String }, resolve, ['--x', 'a'])).toEqual([]);
  expect(callsFor({ format: String, default: 3 }, Number, [])).toEqual(['3']);
});
