import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Action } from '../../src';
import { parserWith } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { replayable, saved } from './replayable';

const listed = (parser, argv) =>
  errorOf(parser, argv)
    .split('\n')
    .filter((line) => line.startsWith('  '))
    .map((line) => line.trim());
const read = (path) => readFileSync(path, 'utf8');

describe('all that would differ', () => {
  const prompt = fileWith('Be brief.');
  const before = () =>
    replayable([
      ['--stamp', { type: (word) => word.length, default: 100 }],
      ['--prompt', { type: read }],
      ['--old', { nargs: 2 }],
      ['--mode', { choices: ['a', 'b'] }],
      ['data'],
    ]);
  const after = () =>
    replayable([
      ['--stamp', { type: (word) => word.length, default: 200 }],
      ['--prompt', { type: read }],
      ['--older'],
      ['--mode', { choices: ['b'] }],
      ['data'],
    ]);

  test('is one error', () => {
    const path = saved(before(), ['--prompt', prompt, '--old', 'x', 'y', '--mode', 'a', 'd']);
    writeFileSync(prompt, 'Be long.');
    expect(errorOf(after(), ['--replay', path]).split('\n')).toEqual([
      `the run saved in '${path}' would differ:`,
      "  old: was given as --old 'x' 'y', which is no longer an option",
      "  mode: argument --mode: invalid choice: 'a' (choose from 'b')",
      '  stamp: was 100, would now be 200',
      '  prompt: was "Be brief.", would now be "Be long."',
      'hint: type a value to accept a change, or edit the file',
    ]);
  });

  test('is accepted dest by dest', () => {
    writeFileSync(prompt, 'One.');
    const path = saved(before(), ['--prompt', prompt, '--mode', 'a', 'd']);
    writeFileSync(prompt, 'Two.');
    const argv = ['--replay', path, '--mode', 'b', '--prompt', prompt];
    expect(listed(after(), argv)).toEqual(['stamp: was 100, would now be 200']);
    const parser = after();
    expect(valuesOf(parser, [...argv, '--stamp', 'abc'])).toMatchObject({ stamp: 3, prompt: 'Two.', data: 'd' });
    expect(parser.warnings).toEqual(['p: warning: older is new since the run was saved']);
  });
});

test.each([
  [
    'a flag that is now on',
    [['--x', { action: 'store_true' }]],
    [],
    [['--x', { action: 'store_true', default: true }]],
    'x: was false, would now be true',
  ],
  ['a new default', [['--x']], [], [['--x', { default: 'a' }]], 'x: was absent, would now be "a"'],
  ['another type', [['--x']], ['--x', '1'], [['--x', { type: 'int' }]], 'x: was "1", would now be 1'],
  [
    'more words',
    [['--x'], ['y']],
    ['--x', '1', '2'],
    [['--x', { nargs: 2 }], ['y']],
    "x: was given as --x '1', but now expected 2 arguments",
  ],
  ['a new required option', [], [], [['--x', { required: true }]], 'the following arguments are required: --x'],
  ['a removed positional', [['y']], ['a'], [], '(leftovers): was [], would now be ["a"]'],
  [
    'a leftover that is now a flag',
    [],
    ['--x'],
    [['--x', { action: 'count' }]],
    '(leftovers): was ["--x"], would now be []',
  ],
  [
    'a default under a list',
    [['--x', { action: 'append', default: ['a'] }]],
    ['--x', 'z'],
    [['--x', { action: 'append', default: ['b'] }]],
    'x: was ["a", "z"], would now be ["b", "z"]',
  ],
])('%s is a difference', (_, before, argv, after, expected) => {
  expect(listed(replayable(after), ['--replay', saved(replayable(before), argv)])).toEqual([expected]);
});

test('a renamed dest and a wider nargs that still give the value are none', () => {
  const path = saved(replayable([['--x'], ['--y'], ['z']]), ['--x', '1', '--y', '2', '3']);
  const parser = replayable([['--x', { dest: 'renamed' }], ['--y', { nargs: '?' }], ['z']]);
  expect([valuesOf(parser, ['--replay', path]), parser.warnings]).toEqual([{ renamed: '1', y: '2', z: '3' }, []]);
});

test('a missing file that a converter reads is listed', () => {
  const [parser, file] = [replayable([['--in', { type: read }]]), fileWith('x')];
  const path = saved(parser, ['--in', file]);
  rmSync(file);
  expect(listed(parser, ['--replay', path])).toEqual([expect.stringMatching(/^in: argument --in: ENOENT/)]);
});

test('a removed subcommand is listed, and typing another accepts it', () => {
  const tool = (name) => {
    const parser = replayable();
    parser.addSubparsers({ dest: 'command' }).addParser(name).addArgument('-x');
    return parser;
  };
  const path = saved(tool('old'), ['old', '-x', '1']);
  expect(listed(tool('new'), ['--replay', path])).toEqual([expect.stringMatching(/^command: .*invalid choice: 'old'/)]);
  expect(valuesOf(tool('new'), ['--replay', path, 'new'])).toEqual({ command: 'new', x: undefined });
});

test('another folder and another version are warnings', () => {
  const tool = (version) => replayable([['--version', { action: 'version', version: `%(prog)s ${version}` }]]);
  const first = tool('1.0');
  first.parseArgs([]);
  const parser = tool('1.1');
  parser.parseArgs(['--replay', fileWith({ ...first.effectiveRun(), cwd: '/elsewhere' })]);
  expect(parser.warnings).toEqual([
    'p: warning: the run was saved in another working directory: /elsewhere',
    'p: warning: the run was saved by version p 1.0, and this is p 1.1',
  ]);
});

describe('a value that the program has changed', () => {
  test.each([
    ['a drawn seed', { type: 'int' }, [], 42, 42],
    ['a number made of text', {}, ['--x', '5'], 5, '5'],
    ['a date made of text', {}, ['--x', 'now'], new Date(0), '1970-01-01T00:00:00.000Z'],
    ['an empty list for nothing', { action: 'append' }, [], [], undefined],
  ])('replays without a false alarm: %s', (_, options, argv, value, expected) => {
    const parser = replayable([['--x', options]]);
    parser.parseArgs(argv).x = value;
    expect(valuesOf(parser, ['--replay', fileWith(parser.effectiveRun())])).toEqual({ x: expected });
  });

  test('and that no words give is refused; a lenient save leaves it to the replay to say', () => {
    const parser = replayable([['--x', { type: 'int' }]]);
    parser.parseArgs([]).x = { a: 1 };
    expect(() => parser.effectiveRun()).toThrow(expect.objectContaining({ name: 'UnparseError', dest: 'x' }));
    const path = fileWith(parser.effectiveRun({ lenient: true }));
    expect(listed(parser, ['--replay', path])).toEqual(['x: was {"a": 1}, would now be absent']);
  });
});

test('what `omit` names is neither saved nor compared', () => {
  const parser = replayable([['--out', { default: 'a' }]]);
  const path = saved(parser, ['--out', 'b'], { omit: ['out'] });
  expect([valuesOf(parser, ['--replay', path]), parser.warnings]).toEqual([{ out: 'a' }, []]);
});

test('a large value adds a digest, which still tells a change in its last byte', () => {
  const data = fileWith(JSON.stringify(Array.from({ length: 50_000 }, (_, id) => ({ id }))));
  const parser = replayable([['--data', { type: (path) => JSON.parse(read(path)) }]]);
  const path = saved(parser, ['--data', data]);
  expect(read(path).length).toBeLessThan(1000);
  expect(parser.tryParse(['--replay', path]).ok).toBe(true);
  writeFileSync(data, read(data).replace('49999', '49998'));
  expect(listed(parser, ['--replay', path])).toEqual([expect.stringMatching(/^data: was \[{"id": 0}.*sha256/)]);
});

test('a default command does not run in place of none', () => {
  const tool = (options) => {
    const parser = replayable();
    parser.addSubparsers(options).addParser('destroy');
    return parser;
  };
  expect(listed(tool({ defaultCommand: 'destroy' }), ['--replay', saved(tool({}))])).toEqual([
    '(subcommand): was absent, would now be "destroy"',
  ]);
});

test('keys that a custom action loads are compared when they come and go, and so is its failure', () => {
  class Load extends Action {
    call(_parser, namespace, path) {
      Object.assign(namespace, JSON.parse(read(path)));
    }
  }
  const [parser, file] = [replayable([['--load', { action: Load }]]), fileWith({ a: 1 })];
  const path = saved(parser, ['--load', file]);
  writeFileSync(file, '{"b": 2}');
  expect(listed(parser, ['--replay', path])).toEqual([
    'b: was absent, would now be 2',
    'a: was 1, would now be absent',
  ]);
  expect(valuesOf(parser, ['--replay', path, '--load', file])).toEqual({ load: undefined, b: 2 });
  writeFileSync(file, '{');
  expect(listed(parser, ['--replay', path])[0]).toMatch(/^load: argument --load: .*JSON/);
});

test('a dest has one short line, however many words it has', () => {
  const words = Array.from({ length: 2000 }, (_, index) => `w${index}`);
  const path = saved(
    replayable([
      ['--a', { action: 'append' }],
      ['--b', { nargs: '+' }],
    ]),
    [...words.map((word) => `--a=${word}`), '--b', ...words],
  );
  const lines = listed(replayable([['--a', { action: 'append', type: 'int' }]]), ['--replay', path]);
  expect(lines.map((line) => line.length < 700)).toEqual([true, true]);
});

test('a value from a parser in front is compared, unless it is typed', () => {
  const parse = (argv) => {
    const [known, rest] = parserWith([['--profile']]).parseKnownArgs(argv);
    const parser = replayable([['-n']]);
    return { parser, args: parser.parseArgs(rest, known) };
  };
  const path = fileWith(parse(['--profile', 'big', '-n', '1']).parser.effectiveRun());
  expect(() => parse(['--replay', path])).toThrow('profile: was "big", would now be absent');
  expect({ ...parse(['--replay', path, '--profile', 'small']).args }).toEqual({ profile: 'small', n: '1' });
});

test('a key that hand-built values lack is saved at its default', () => {
  const parser = replayable([['--rate'], ['--fast', { action: 'store_true' }]]);
  const path = fileWith(parser.effectiveRun({ namespace: { rate: '1' } }));
  expect(valuesOf(parser, ['--replay', path])).toEqual({ rate: '1', fast: false });
});
