import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Action, SUPPRESS } from '../../src';
import { parserWith } from '../support/helpers';
import { errorOf, fileWith, programWith, run, valuesOf } from '../support/outcomes';
import { listed, replayable, saved } from './replayable';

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
      expect.stringMatching(/^ {2}prompt: would now have another value than the saved one \(sha256 \w{32}\)$/),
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
  const tool = (version) =>
    replayable([['--version', { action: 'version', version: `%(prog)s ${version}` }], ['name']]);
  const first = tool('1.0');
  first.parseArgs(['data.csv']);
  const parser = tool('1.1');
  parser.parseArgs(['--replay', fileWith({ ...first.effectiveRun(), cwd: '/else where' })]);
  expect(parser.warnings).toEqual([
    "p: warning: the run was saved in another working directory; for its relative paths, first cd '/else where'",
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

  test('to something without words is saved as it was typed by a lenient call', () => {
    const parser = replayable([['--x', { type: 'int' }]]);
    parser.parseArgs(['--x', '1']).x = { a: 1 };
    const run = parser.effectiveRun({ lenient: true });
    expect([run.argv, run.values]).toEqual([['--x', '1'], { x: 1 }]);
    expect(valuesOf(parser, ['--replay', fileWith(run)])).toEqual({ x: 1 });
  });

  test.each([{}, { lenient: true }])('by deleting it is neither saved nor replaced by its default: %j', (options) => {
    const parser = replayable([['--model', { default: 'small' }]]);
    delete parser.parseArgs(['--model', 'large']).model;
    const path = fileWith(parser.effectiveRun(options));
    expect(read(path)).not.toMatch(/small|large/);
    expect(listed(parser, ['--replay', path])).toEqual([expect.stringMatching(/^model: would now have another value/)]);
  });

  test('and that no words give is refused; a lenient save leaves it to the replay to say', () => {
    const parser = replayable([['--x', { type: 'int' }]]);
    parser.parseArgs([]).x = { a: 1 };
    expect(() => parser.effectiveRun()).toThrow(expect.objectContaining({ name: 'UnparseError', dest: 'x' }));
    const path = fileWith(parser.effectiveRun({ lenient: true }));
    expect(listed(parser, ['--replay', path])).toEqual(['x: was {"a": 1}, would now be absent']);
  });
});

test.each([
  ['x', { action: 'leftovers' }, ['--u'], ['--u', '--v']],
  ['--x', { action: 'append', merge: true }, [], ['']],
  ['--x', { delimiter: ',', type: 'int' }, ['--x', '1,2'], [3]],
])('a change of %s %j replays', (name, options, argv, x) => {
  const parser = replayable([[name, options]], { style: 'node' });
  expect(valuesOf(parser, ['--replay', saved(parser, argv, { changes: { x } })])).toEqual({ x });
});

test('a change that leads to another subcommand is saved as that one reads it', () => {
  const parser = replayable();
  parser.subcommands({ dest: 'command' }).command('count', {}, (count) => count.argument('n', { type: 'int' }));
  parser.command('name', {}, (name) => name.argument('n'));
  const path = saved(parser, ['count', '0'], { changes: { command: 'name' } });
  expect(valuesOf(parser, ['--replay', path])).toEqual({ command: 'name', n: '0' });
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
  expect(listed(parser, ['--replay', path])).toEqual([
    expect.stringMatching(/^data: would now have another value.*sha256/),
  ]);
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

test.each([
  [{ type: 'path' }, 'a', 0],
  [{ type: 'int' }, '1', 0],
  [{ type: Number }, '1', 0],
  [{ choices: ['a'] }, 'a', 0],
  [{}, '/a', 0],
  [{}, '-', 0],
  [{}, 'a', 1],
  [{ type: (word) => [word] }, 'a', 1],
  [{ action: 'map' }, 'k=/a', 0],
  [{ action: 'map' }, 'k=a', 1],
  [{ default: 'a', help: SUPPRESS }, undefined, 1],
])('another folder is a warning only if a word could be a relative path: %j %j', (options, word, count) => {
  const parser = replayable([['--x', options]]);
  parser.parseArgs(word === undefined ? [] : ['--x', word]);
  parser.parseArgs(['--replay', fileWith({ ...parser.effectiveRun(), cwd: '/elsewhere' })]);
  expect(parser.warnings).toHaveLength(count);
});

describe('what was made of a file', () => {
  const TEXT = 'user:hunter2';
  class Load extends Action {
    call(_parser, namespace, path) {
      namespace.login = read(path);
    }
  }

  test.each([
    ['its text', { type: read }, (path) => ['--x', path]],
    ['a part of an object', { type: (path) => ({ path, text: read(path).split(':') }) }, (path) => ['--x', path]],
    ['a word with @', { type: (word) => read(word.slice(1)) }, (path) => ['--x', `@${path}`]],
    ['an item', { type: read, action: 'map' }, (path) => ['--x', `key=${path}`]],
    ['a default', { type: read, help: SUPPRESS }, () => []],
    ["a custom action's key", { action: Load }, (path) => ['--x', path]],
  ])('is saved and shown only as a digest: %s', (_, options, argvFor) => {
    const file = fileWith(TEXT);
    const parser = replayable([['--x', { ...options, ...('help' in options && { default: file }) }]]);
    const path = saved(parser, argvFor(file));
    expect(parser.tryParse(['--replay', path]).ok).toBe(true);
    writeFileSync(file, `${TEXT}2`);
    expect(read(path)).not.toContain('hunter');
    expect(listed(parser, ['--replay', path])).toEqual([
      expect.stringMatching(/another value than the saved one \(sha256 \w+\)$/),
    ]);
  });

  test('is a digest also as bytes with a secret among them', () => {
    const parser = replayable([
      ['--token', { secret: true }],
      ['--x', { type: (path) => readFileSync(path) }],
    ]);
    expect(read(saved(parser, ['--token', 'Tok3n-1234', '--x', fileWith(`${TEXT} Tok3n-1234`)]))).not.toContain(
      'hunter',
    );
  });

  test('stays as it is if it is only the name', () => {
    const parser = replayable([['--x', { type: (word) => resolve(word) }]]);
    parser.parseArgs(['--x', 'package.json']);
    expect(parser.effectiveRun().values).toEqual({ x: resolve('package.json') });
  });

  test('is still compared where an earlier release has saved the text', () => {
    const [parser, file] = [replayable([['--x', { type: read }]]), fileWith('old')];
    parser.parseArgs(['--x', file]);
    const path = fileWith({ ...parser.effectiveRun(), values: { x: 'old' }, summaries: {} });
    expect(valuesOf(parser, ['--replay', path])).toEqual({ x: 'old' });
    writeFileSync(file, 'new');
    expect(listed(parser, ['--replay', path])).toEqual(['x: was "old", would now be "new"']);
  });
});

test('a local day is the same day in another time zone, and a moment the same moment', () => {
  const program = programWith(`
    const day = (word) => new Date(word + 'T00:00');
    const types = {
      day,
      end: (word) => new Date(word + 'T23:59:59.999'),
      milliseconds: (word) => day(word).getTime(),
      seconds: (word) => day(word) / 1000,
      text: (word) => day(word).toISOString(),
      half: (word) => ({ from: day(word), to: new Date(2024, 8, 1), note: 'long '.repeat(50) }),
      utc: (word) => new Date(word),
      next: (word) => new Date(day(word).getTime() + Number(process.env.SHIFT ?? 0)),
    };
    for (const [name, type] of Object.entries(types)) parser.addArgument('--' + name, { type, default: '2024-03-01' });
    parser.addArgument('--replay', { action: 'replay' });
    parser.parseArgs();
    console.log(JSON.stringify(parser.effectiveRun()));`);
  const start = (variables, ...argv) => run([process.execPath, program, ...argv], variables);
  for (const [from, to] of [
    ['America/Denver', 'Asia/Tokyo'],
    ['UTC', 'America/Denver'],
  ]) {
    const path = fileWith(start({ TZ: from }).stdout);
    expect(start({ TZ: to }, '--replay', path)).toMatchObject({ status: 0, stderr: '' });
    expect(start({ TZ: to, SHIFT: 86_400_000 }, '--replay', path).stderr.match(/^ {2}\w+(?=: was)/gm)).toEqual([
      '  next',
    ]);
  }
});
