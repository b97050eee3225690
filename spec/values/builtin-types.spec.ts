import { resolve } from 'node:path';
import fc from 'fast-check';
import { ArgumentTypeError } from '../../src';
import { parserWith, runs } from '../support/helpers';
import { errorOf, programWith, run } from '../support/outcomes';

const read = (type: unknown, word: string) => parserWith([['--x', { type }]]).parseArgs([`--x=${word}`]).x;
const refusal = (type: unknown, word: string) => errorOf(parserWith([['--x', { type }]]), [`--x=${word}`]);

describe('integers', () => {
  test('an int is exact or a usage error, and a bigint is always exact', () => {
    const nearLimit = fc.bigInt(-9n, 9n).chain((step) => fc.constantFrom(2n ** 53n + step, step - 2n ** 53n));
    fc.assert(
      fc.property(fc.oneof(nearLimit, fc.bigInt(), fc.integer().map(BigInt)), (value) => {
        expect(String(read('bigint', `${value}`))).toBe(`${value}`);
        if (Number.isSafeInteger(Number(value))) expect(String(read('int', `${value}`))).toBe(`${value}`);
        else expect(refusal('int', `${value}`)).toContain('from -9007199254740991 to 9007199254740991');
      }),
      runs(200),
    );
  });

  test.each(['', '1.0', '1e3', '0x10', '12px', '1,000', '1__0', '_1'])('%j is neither', (word) => {
    expect(refusal('int', word)).toBe(`argument --x: invalid int value: '${word}'`);
    expect(refusal('bigint', word)).toBe(`argument --x: invalid bigint value: '${word}'`);
  });
});

test.each([
  ['int', ' +1_000 ', 1000],
  ['int', '-0', 0],
  ['int', '007', 7],
  ['int', '４２', 42],
  ['float', '-0', -0],
  ['float', '.5e1', 5],
  ['float', '-Inf', -Infinity],
  ['float', 'nan', NaN],
  ['str', ' a ', ' a '],
  ['path', 'a/../b', resolve('b')],
])('%s reads %j', (type, word, value) => {
  expect(read(type, word)).toBe(value);
});

test.each([
  ['float', ''],
  ['float', '1,5'],
  ['float', '0x10'],
  ['path', ''],
  ['url', 'example.org'],
])('%s refuses %j', (type, word) => {
  expect(refusal(type, word)).toBe(`argument --x: invalid ${type} value: '${word}'`);
});

test('a url is a URL', () => {
  expect(read('url', 'HTTPS://example.org/a b').href).toBe('https://example.org/a%20b');
});

describe('dates', () => {
  test('any ISO text of a Date gives it back', () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => {
        expect(read('date', date.toISOString()).getTime()).toBe(date.getTime());
      }),
      runs(200),
    );
  });

  test.each([
    ['2024-02-29 ', '2024-02-29T00:00:00.000Z'],
    ['20240314', '2024-03-14T00:00:00.000Z'],
    ['20240314T093001Z', '2024-03-14T09:30:01.000Z'],
    ['0001-12-01', '0001-12-01T00:00:00.000Z'],
    ['2024-03-14 09:30z', '2024-03-14T09:30:00.000Z'],
    ['2024-03-14T09:30:01,5+0530', '2024-03-14T04:00:01.500Z'],
  ])('%j', (word, iso) => {
    expect(read('date', word).toISOString()).toBe(iso);
  });

  test('a date alone is UTC, and a time without an offset is local', () => {
    const program = programWith(`parser.addArgument('days', { type: 'date', nargs: 2 });
      console.log(parser.parseArgs().days.map((day) => day.toISOString()).join(' '));`);
    expect(run([process.execPath, program, '2024-03-14', '2024-03-14T00:00'], { TZ: 'Asia/Tokyo' }).stdout).toBe(
      '2024-03-14T00:00:00.000Z 2024-03-13T15:00:00.000Z\n',
    );
  });

  test.each([
    '2023-02-29',
    '2024-04-31',
    '2024-13-01',
    '0001-13-01',
    '20241301',
    '2024-0314',
    '2024-03-14T25:00',
    '01/02/2024',
    '14 Mar 2024',
    '2024',
  ])('%j is refused, with the form to use', (word) => {
    expect(refusal('date', word)).toMatch(new RegExp(`invalid date value: '${word}'\nhint: write a date as `));
  });
});

describe('json', () => {
  test('reads what JSON.parse does, or refuses an integer that it would round', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
        const result = parserWith([['--x', { type: 'json' }]]).tryParse([`--x=${text}`]);
        if (result.ok) expect(JSON.stringify(result.args.x)).toBe(JSON.stringify(JSON.parse(text)));
        else expect([text, result.stderr]).toEqual([expect.stringMatching(/\d{16}/), expect.stringMatching(/rounded/)]);
      }),
      runs(200),
    );
  });

  test.each([
    ['{a: 1}', 'expected a key in double quotes at line 1, column 2'],
    ['{"a": 1, "a": 2}', 'duplicate key "a" at line 1, column 10'],
    ['[1] 2', 'expected the end of the text at line 1, column 5'],
  ])('refuses %j, and says why unless it is a secret', (word, cause) => {
    expect(refusal('json', word)).toBe(`argument --x: invalid json value: '${word}'\nhint: ${cause}`);
    const parser = parserWith([['--x', { type: 'json', secret: true }]]);
    expect(errorOf(parser, ['--x', word])).toBe("argument --x: invalid json value: '***'");
  });

  test('never rounds an integer', () => {
    expect(refusal('json', '[9007199254740993]')).toContain('an integer beyond 2^53 would be rounded');
    expect(read('json', '9007199254740992')).toBe(2 ** 53);
  });

  test('nests at most 500 deep', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(JSON.stringify(read('json', nested(500)))).toBe(nested(500));
    for (const depth of [501, 100_000]) expect(refusal('json', nested(depth))).toContain('invalid json value');
  });

  test('takes `__proto__` for a key like any other', () => {
    expect(Object.entries(read('json', '{"__proto__": {"a": 1}}'))).toEqual([['__proto__', { a: 1 }]]);
  });
});

describe('converters', () => {
  const throwing = (error: Error) =>
    function port() {
      throw error;
    };

  test('a class is constructed, but Number, String and BigInt are called', () => {
    expect(read(RegExp, 'a+')).toEqual(/a+/);
    expect([Number, String, BigInt].map((type) => typeof read(type, '1'))).toEqual(['number', 'string', 'bigint']);
    expect(refusal(Date, 'soon')).toBe("argument --x: invalid Date value: 'soon'");
  });

  test('what one throws decides the message', () => {
    expect(refusal(throwing(new ArgumentTypeError('too high')), 'a')).toBe('argument --x: too high');
    for (const kind of [TypeError, RangeError, SyntaxError]) {
      expect(refusal(throwing(new kind('detail')), 'a')).toBe("argument --x: invalid port value: 'a'");
    }
    expect(() => parserWith([['x', { type: throwing(new Error('bug')) }]]).tryParse(['a'])).toThrow('bug');
  });
});

test.each([
  ['number', "give 'int' or 'float'"],
  ['boolean', "for a flag, give action: 'store_true' and no type"],
])("another parser's name for a type is answered with ours: %s", (type, cure) => {
  expect(() => parserWith([['--x', { type }]])).toThrow(`argument --x: unknown type '${type}' (${cure})`);
});
