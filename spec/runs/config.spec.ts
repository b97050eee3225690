import { parse as parseToml, stringify as toToml } from 'smol-toml';
import { parse as parseYaml, stringify as toYaml } from 'yaml';
import { Action, BooleanOptionalAction } from '../../src';
import { parserWith } from '../support/helpers';
import { fileWith, valuesOf } from '../support/outcomes';

function tool(load?) {
  const parser = parserWith([
    ['--config', { action: 'config', load }],
    ['--max-jobs', { type: 'int', default: 4 }],
    ['--big', { type: 'bigint' }],
    ['--rate', { type: 'float' }],
    ['--since', { type: 'date' }],
    ['--data', { type: 'json' }],
    ['--wait', { type: (word) => parseInt(word) * 1000 }],
    ['--color', { action: BooleanOptionalAction }],
    ['--force', { action: 'store_true' }],
    ['-v', { action: 'count', default: 0, global: true }],
    ['--tag', { action: 'append', default: ['base'] }],
    ['-D', { action: 'map', type: 'int', dest: 'define' }],
  ]);
  const build = parser.addSubparsers({ dest: 'command' }).addParser('build');
  build.addArgument('--size', { type: 'int', nargs: 2 });
  build.addArgument('file');
  return parser;
}
const ARGV = [
  ...['--big', '12345678901234567890', '--rate', 'inf', '--since', '2024-03-01T10:00Z', '--data', '{"a":[1]}'],
  ...['--wait', '5s', '--no-color', '--tag', 'no', '-D', 'a=1', 'build', '-vv', '--size', '1', '2', 'x\ny'],
];

test('has the values as people would write them', () => {
  const parser = tool();
  parser.parseArgs(ARGV);
  expect(parser.effectiveConfig()).toEqual({
    ...{ max_jobs: 4, big: '12345678901234567890', rate: 'inf', since: '2024-03-01T10:00:00.000Z', data: { a: [1] } },
    ...{ wait: '5s', color: false, force: false, v: 2, tag: ['no'], define: { a: 1 } },
    build: { size: [1, 2], file: 'x\ny' },
  });
  parser.parseArgs(['--force']);
  expect(parser.effectiveConfig({ defaults: false })).toEqual({ force: true });
});

test.each([
  ['JSON', JSON.stringify, undefined],
  ['YAML', toYaml, (text) => parseYaml(text)],
  ['TOML', toToml, (text) => parseToml(text)],
])('reads back through %s', (_, write: any, load) => {
  const parser = tool(load);
  const values = valuesOf(parser, ARGV);
  expect(valuesOf(tool(load), ['--config', fileWith(write(parser.effectiveConfig())), 'build'])).toEqual(values);
});

test('starts at the parser that reads the file', () => {
  const parser = parserWith([['--top'], ['-q', { action: 'store_true', global: true }]]);
  const sub = parser.addSubparsers().addParser('sub');
  sub.addArgument('--config', { action: 'config' });
  sub.addArgument('--x');
  const values = valuesOf(parser, ['-q', 'sub', '--x', '1']);
  expect(parser.effectiveConfig()).toEqual({ q: true, x: '1' });
  expect(valuesOf(parser, ['sub', '--config', fileWith(parser.effectiveConfig())])).toEqual(values);
  parser.parseArgs(['--top', 't', 'sub']);
  expect(() => parser.effectiveConfig()).toThrow(/top.*above the one that reads the file/);
});

test.each([
  ['leftovers', [], ['--x'], '(leftovers)'],
  ["JSON's null, which a file takes for no value", [['--x', { type: 'json', default: 1 }]], ['--x', 'null'], 'x'],
])('refuses %s, unless it is lenient', (_, declarations, argv, dest) => {
  const parser = parserWith([...declarations, ['--kept', { default: 'k' }]]);
  parser.parseKnownArgs(argv);
  expect(() => parser.effectiveConfig()).toThrow(expect.objectContaining({ name: 'UnparseError', dest }));
  expect(parser.effectiveConfig({ lenient: true })).toEqual({ kept: 'k' });
});

test('refuses a custom positional that has run before a value that it reads', () => {
  class Reading extends Action {
    call(_parser, namespace) {
      namespace[this.dest] = `saw ${namespace.x}`;
    }
  }
  const parser = parserWith([['--x'], ['seen', { action: Reading, nargs: '*' }], ['file']]);
  parser.parseArgs(['--x', '1', 'a']);
  expect(parser.effectiveConfig()).toEqual({ x: '1', file: 'a' });
  parser.parseArgs(['a', '--x', '1']);
  expect(() => parser.effectiveConfig()).toThrow("cannot unparse 'seen'");
});
