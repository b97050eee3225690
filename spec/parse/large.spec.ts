// A million words overflow no stack. Work that grew with the square of the input would not end within the timeout.
import { Action, REMAINDER } from '../../src';
import { IS_LONG_RUN, parserWith } from '../support/helpers';

/** A quarter of the size still overflows the stack of a spread. */
const SCALE = IS_LONG_RUN ? 1 : 1 / 4;
const words = (count: number, prefix: string) => Array.from({ length: count }, (_, index) => prefix + index);

class Push extends Action {
  call(_parser, namespace, values) {
    (namespace[this.dest] ??= []).push(values);
  }
}

test.each<[string, any[], number, string[], string]>([
  ['positionals', ['x', { nargs: '*' }], 1e6, [], 'f'],
  ['the values of one option', ['--x', { action: 'extend', nargs: '+' }], 1e6, ['--x'], 'f'],
  ['a remainder', ['x', { nargs: REMAINDER }], 1e6, [], 'f'],
  ['appended options', ['--x', { action: 'append' }], 5e5, [], '--x='],
  ['a custom converter', ['--x', { action: 'append', type: (word) => ({ word }) }], 1e5, [], '--x='],
  ['a secret', ['--x', { action: 'append', secret: true }], 1e5, [], '--x='],
  ['a custom action', ['--x', { action: Push }], 2e5, [], '--x='],
])('%s, below a subcommand', (_, declaration, size, head, prefix) => {
  const count = size * SCALE;
  const parser = parserWith();
  parser
    .addSubparsers()
    .addParser('go')
    .addArgument(...declaration);
  expect(parser.parseArgs(['go', ...head, ...words(count, prefix)]).x).toHaveLength(count);
  const line = parser.effectiveInvocation().split(' ');
  expect(line).toHaveLength(2 + head.length + count * (prefix === 'f' ? 1 : 2));
  expect(parser.effectiveArgv().at(-1)).toBe(`${prefix === 'f' ? 'f' : ''}${count - 1}`);
});

test('leftovers, intermixed', () => {
  const parser = parserWith([['x', { nargs: '+' }]]);
  const [{ x }, leftovers] = parser.parseKnownIntermixedArgs(
    words(1e6 * SCALE, '').map((word, at) => (at % 2 ? `--u${word}` : word)),
  );
  expect([x.length, leftovers.length, parser.effectiveArgv().length]).toEqual([5e5, 5e5, 1e6].map((n) => n * SCALE));
});

test('optional values with a converted const', () => {
  const parser = parserWith([['--x', { action: 'append', nargs: '?', const: 'c', type: (word) => ({ word }) }]]);
  parser.parseArgs([...words(1e5 * SCALE, '--x='), '--x']);
  expect(parser.effectiveArgv().slice(-4)).toEqual(['--x', `${1e5 * SCALE - 1}`, '--x', 'c']);
});

test('an edited list that two converters add to', () => {
  const count = 5e4 * SCALE;
  const shared = { action: 'append', dest: 'all' };
  const parser = parserWith([
    ['--a', { ...shared, type: (word) => ({ word }) }],
    ['--b', { ...shared, type: (word) => [word] }],
  ]);
  parser.parseArgs(words(count, '').map((word, at) => `--${at % 2 ? 'b' : 'a'}=${word}`)).all.pop();
  expect(parser.effectiveArgv().slice(-4)).toEqual(['--b', `${count - 3}`, '--a', `${count - 2}`]);
});

test('a value that holds one long list many times', () => {
  const row = Array.from({ length: 1e5 }, (_, id) => id);
  const parser = parserWith([['--x', { type: () => new Array(1e5).fill(row) }]]);
  parser.parseArgs(['--x', 'grid']);
  expect(parser.effectiveArgv()).toEqual(['--x', 'grid']);
});
