// Parses start from prepared defaults, which must follow every way in which a program changes its definition.
import { parserWith } from '../support/helpers';

test.each<[string, (parser: any, action: any) => unknown, object]>([
  ['default', (_, action) => (action.default = '2'), { x: '2' }],
  ['dest', (_, action) => (action.dest = 'y'), { y: '1' }],
  ['type', (_, action) => (action.type = 'int'), { x: 1 }],
  ['setDefaults', (parser) => parser.setDefaults({ x: 3, z: 4 }), { x: 3, z: 4 }],
  ['register', (parser) => parser.register('type', undefined, Number), { x: 1 }],
  ['a new argument', (parser) => parser.addArgument('--y'), { x: '1', y: undefined }],
  ['a removed argument', (parser) => parser._actions.pop(), {}],
])('a change of %s between parses counts', (_, change, expected) => {
  const parser = parserWith();
  const action = parser.addArgument('--x', { default: '1' });
  expect({ ...parser.parseArgs([]) }).toStrictEqual({ x: '1' });
  change(parser, action);
  expect({ ...parser.parseArgs([]) }).toStrictEqual(expected);
});

test('a change of required counts, also during the parse', () => {
  const parser = parserWith();
  const action = parser.addArgument('--key');
  parser.addArgument('--host', { type: (word) => ((action.required = true), word) });
  expect(parser.tryParse([]).ok).toBe(true);
  expect(parser.tryParse(['--host', 'h']).stderr).toMatch(/required: --key/);
});

test('a sealed object can be filled and unparsed', () => {
  const parser = parserWith([['--n', { type: (word) => word.length }]]);
  const options = parser.parseArgs(['--n', 'abc'], Object.seal({ n: 0 }));
  parser.parseArgs([]);
  expect(parser.effectiveArgv({ namespace: options })).toEqual(['--n', 'abc']);
});

test('a string is no start for a list', () => {
  expect(() => parserWith([['--x', { action: 'append', default: 'ab' }]]).parseArgs(['--x', 'c'])).toThrow(
    /--x: cannot add/,
  );
});
