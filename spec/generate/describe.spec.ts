// The layout of format 1 is pinned in spec/package/stored.spec.ts.
import { Action, FileType, SUPPRESS } from '../../src';
import { describe as describeParser, jsonSchema } from '../../src/generate';
import { parserWith } from '../support/helpers';
import { sampleParser } from './fixtures';

const described = (options: object) => describeParser(parserWith([['--x', options]])).arguments[1];

class Custom extends Action {
  override call() {}
}
const cyclic: any = {};
cyclic.self = cyclic;

test.each<[object, object]>([
  [
    { type: 'date', default: new Date(0) },
    { type: 'date', default: '1970-01-01T00:00:00.000Z' },
  ],
  [{ type: 'bigint', default: 2n ** 64n }, { default: '18446744073709551616' }],
  [
    { type: 'float', nargs: '+', default: [1.5, -0, Infinity] },
    { nargs: '+', default: [1.5, '-0', 'inf'] },
  ],
  [{ type: 'json', default: { a: [null] } }, { default: { a: [null] } }],
  [{ type: 'int', choices: new Set([1, 2]) }, { choices: [1, 2] }],
  [{ type: Number, default: 255, format: (value: number) => `0x${value.toString(16)}` }, { default: '0xff' }],
  [
    { type: new FileType('w'), default: process.stdout },
    { type: 'file', default: '-' },
  ],
  [{ action: 'map', type: 'date', default: { a: new Date(0) } }, { default: { a: '1970-01-01T00:00:00.000Z' } }],
  [
    { action: Custom, type: () => 1 },
    { action: 'custom', type: 'custom' },
  ],
  [{ action: 'replay' }, { action: 'replay', metavar: 'FILE' }],
  [{ default: 3, help: '\x1b[1m%(default)s\x1b[0m of 100%%' }, { help: '3 of 100%' }],
])('the values of case %#', (options, expected) => {
  expect(described(options)).toMatchObject(expected);
});

test.each([[() => 1], [cyclic], [new Map()], [SUPPRESS]])(
  'a default that JSON cannot hold is absent: case %#',
  (value) => {
    expect(described({ default: value })).not.toHaveProperty('default');
  },
);

test('a parser that is met again is named, and not described again', () => {
  const parser = parserWith();
  const commands = parser.addSubparsers();
  const inner = commands.addParser('a').addSubparsers();
  Object.assign(inner.choices, { top: parser, again: commands.choices.a });
  expect(describeParser(parser).commands![0].parser!.commands).toEqual([
    { name: 'top', sameAs: [] },
    { name: 'again', sameAs: ['a'] },
  ]);
});

describe.each([describeParser, jsonSchema])('%p', (generate) => {
  test('is plain JSON, which shares nothing with the parser', () => {
    const list = ['a'];
    const parser = sampleParser().argument('--list', { nargs: '*', default: list, choices: list });
    const result = generate(parser);
    const copy = JSON.parse(JSON.stringify(result));
    list.push('b');
    expect(result).toStrictEqual(copy);
  });

  test('shows no secret, however it is given', () => {
    const parser = parserWith([
      ['--a', { secret: true, default: 'hunter2', choices: ['hunter2'], help: '%(default)s %(choices)s' }],
      ['--b', { secret: true, nargs: '?', const: 'hunter2' }],
      ['--c', { dest: 'a', action: 'store_const', const: 'hunter2' }],
      ['--d', { secret: 'password', default: 'pg://me:hunter2@db/x', help: '%(default)s' }],
      ['--e', { secret: true, action: 'map', default: { key: 'hunter2' } }],
    ]);
    parser.setDefaults({ b: 'hunter2', f: 'hunter2' });
    parser.addSubparsers().addParser('sub').argument('--f', { secret: true }).setDefaults({ a: 'hunter2' });
    expect(JSON.stringify(generate(parser))).not.toContain('hunter2');
  });

  test('has the names of what is hidden, and none of its texts', () => {
    const parser = parserWith([['--internal', { help: SUPPRESS }]]);
    parser
      .addSubparsers()
      .addParser('debug', { help: SUPPRESS, description: 'covert', epilog: 'covert', examples: [{ argv: ['covert'] }] })
      .argument('--dump', { help: 'covert' })
      .command('deeper', { help: 'covert' }, (deeper: any) => deeper.argument('--more', { help: 'covert' }));
    const text = JSON.stringify(generate(parser));
    expect(text).toMatch(/internal.*debug.*dump.*deeper.*more/);
    expect(text).not.toMatch(/covert|SUPPRESS/);
  });

  test('takes only a parser', () => {
    expect(() => generate({} as any)).toThrow(new TypeError(`${generate.name}: expected an ArgumentParser`));
  });
});

test('a parser in the node style has its usage', () => {
  const parser = parserWith([['--jobs']], { style: 'node' }).command('build');
  expect(describeParser(parser).usage).toBe('p [options] [command]');
});
