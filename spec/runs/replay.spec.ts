import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Action, BooleanOptionalAction, FileType, REMAINDER } from '../../src';
import { inFolder, parserWith, scratch } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { replayable, saved } from './replayable';

const train = (options = {}) =>
  replayable(
    [
      ['--config', { action: 'config' }],
      ['--seed', { type: 'int', default: 1 }],
      ['--name', { required: true }],
      ['--tag', { action: 'append', default: ['base'] }],
      ['--color', { action: BooleanOptionalAction, default: true }],
      ['-v', { action: 'count', default: 0 }],
      ['data'],
      ['more', { nargs: '*' }],
    ],
    { envPrefix: 'T_', fromfilePrefixChars: '@', ...options },
  );
const FIRST = ['--name', 'a\nb\r\n', '--tag', 'x', '--tag', 'y', '-vv', 'in', 'm1', 'm2'];
const VALUES = valuesOf(train(), FIRST);

test('gives the saved values, required ones too, and reads no variable or config file', () => {
  const path = saved(train(), FIRST);
  const parser = train();
  expect(valuesOf(parser, ['--replay', path], { T_SEED: '9', T_TAG: 'z', T_V: 'bad' })).toEqual(VALUES);
  expect(parser.warnings).toEqual([]);
  expect(valuesOf(parser, ['--replay', path, '--config', fileWith({ seed: 9 })])).toEqual(VALUES);
  expect(parser.warnings).toEqual(['p: warning: a replay reads only secrets from a config file']);
});

test.each([
  [['--seed', '2'], { seed: 2 }],
  [['--se=2'], { seed: 2 }],
  [['--tag', 'z'], { tag: ['base', 'z'] }],
  [['-v'], { v: 1 }],
  [['--no-color'], { color: false }],
  [['other'], { data: 'other' }],
  [['other', 'm3'], { data: 'other', more: ['m3'] }],
  [['--', '-x'], { data: '-x' }],
])('%j wins, on either side of the flag', (typed, changed) => {
  const path = saved(train(), FIRST);
  for (const argv of [['--replay', path, ...typed], ...(typed[0] === '--' ? [] : [[...typed, '--replay', path]])]) {
    const parser = train();
    expect(valuesOf(parser, argv)).toEqual({ ...VALUES, ...changed });
    expect(valuesOf(train(), parser.effectiveArgv())).toEqual({ ...VALUES, ...changed });
    expect(valuesOf(train(), ['--replay', fileWith(parser.effectiveRun())])).toEqual({ ...VALUES, ...changed });
  }
});

test('names the source of each value', () => {
  const [path, words] = [saved(train(), FIRST), fileWith('-v\n')];
  const parser = train();
  parser.parseArgs(['--replay', path, '--seed', '2', `@${words}`]);
  expect(parser.sources()).toMatchObject({
    seed: { kind: 'argv', detail: '--seed' },
    name: { kind: 'replay', detail: path },
    data: { kind: 'replay', detail: path },
    v: { kind: 'file', detail: words },
  });
});

test('typed words are checked as ever', () => {
  const path = saved(train(), FIRST);
  expect(errorOf(train(), ['--replay', path, '--seed', 'x'])).toBe("argument --seed: invalid int value: 'x'");
  expect(errorOf(train(), ['--replay', path, '--seed'])).toBe('argument --seed: expected one argument');
  expect(errorOf(train(), ['--replay', path, '--bogus'])).toBe('unrecognized arguments: --bogus');
});

test('help needs no file, and a dry run prints the merged line', () => {
  expect(train().tryParse(['--replay', 'missing.json', '-h'])).toMatchObject({ status: 0, stderr: '' });
  const parser = replayable([['--dry', { action: 'invocation' }], ['-a'], ['-b']]);
  const path = saved(parser, ['-a', '1', '-b', '1']);
  expect(parser.tryParse(['--replay', path, '-b', '2', '--dry']).stdout).toBe('p \\\n    -a 1 \\\n    -b 2\n');
});

test('the last file wins, also from an @file', () => {
  const parser = replayable([['-a']], { fromfilePrefixChars: '@' });
  const [one, two] = ['1', '2'].map((word) => saved(parser, ['-a', word]));
  expect(valuesOf(parser, ['--replay', one, `@${fileWith(`--replay\n${two}\n`)}`])).toEqual({ a: '2' });
});

test('a typed argument replaces those that it excludes', () => {
  const tool = () => {
    const parser = replayable([['--out'], ['--stdout', { action: 'store_true', conflicts: ['out'] }]]);
    const group = parser.addMutuallyExclusiveGroup({ required: true });
    group.addArgument('--fast', { action: 'store_true' });
    group.addArgument('--level', { type: 'int' });
    return parser;
  };
  const path = saved(tool(), ['--level', '3', '--out', 'f']);
  const argv = ['--replay', path, '--fast', '--stdout'];
  expect(valuesOf(tool(), argv)).toEqual({ fast: true, level: undefined, out: undefined, stdout: true });
  expect(valuesOf(tool(), ['--replay', saved(tool(), argv), '--out', 'g'])).toMatchObject({ out: 'g', stdout: false });
});

test('keeps leftovers, and adds typed ones', () => {
  const parser = replayable([['-a']]);
  const path = saved(parser, ['--x', '1', '-a', 'b']);
  expect(parser.parseKnownArgs(['--replay', path])[1]).toEqual(['--x', '1']);
  expect(parser.parseKnownArgs(['--replay', path, '--y'])[1]).toEqual(['--x', '1', '--y']);
});

test('a replay flag among the words for another program is theirs', () => {
  const parser = replayable([['command'], ['rest', { nargs: REMAINDER }]]);
  const path = saved(parser, ['go', '--replay', 'theirs.json']);
  expect(valuesOf(parser, ['--replay', path])).toEqual({ command: 'go', rest: ['--replay', 'theirs.json'] });
});

describe('a custom action', () => {
  class Preset extends Action {
    call(_parser, namespace, name) {
      Object.assign(namespace, { preset: name, rate: name.length, depth: name.length });
    }
  }
  const tool = () =>
    replayable([
      ['--preset', { action: Preset }],
      ['--rate', { type: 'int' }],
      ['--depth', { type: 'int' }],
    ]);

  test('that is saved does not overwrite a typed value', () => {
    const path = saved(tool(), ['--preset', 'big']);
    expect(valuesOf(tool(), ['--replay', path, '--rate', '9'])).toEqual({ preset: 'big', rate: 9, depth: 3 });
  });

  test('that is typed sets what it sets', () => {
    const path = saved(tool(), ['--rate', '1', '--depth', '1']);
    const argv = ['--replay', path, '--preset', 'huge', '--depth', '2'];
    expect(valuesOf(tool(), argv)).toEqual({ preset: 'huge', rate: 4, depth: 2 });
  });
});

describe('with subcommands', () => {
  function tool(flagAt = 'top', subparsers = {}) {
    const parser = parserWith([
      ['--jobs', { type: 'int', default: 1 }],
      ['-q', { action: 'store_true', global: true }],
    ]);
    const commands = parser.addSubparsers({ dest: 'command', required: true, ...subparsers });
    const model = commands.addParser('model', { aliases: ['m'], fromfilePrefixChars: '@' });
    const tasks = model.addSubparsers({ dest: 'task', required: true });
    const fit = tasks.addParser('fit');
    fit.addArgument('--depth', { type: 'int', required: true });
    fit.addArgument('data');
    tasks.addParser('drop').addArgument('data');
    commands.addParser('show').addArgument('--wide', { action: 'store_true' });
    (flagAt === 'fit' ? fit : parser).addArgument('--replay', { action: 'replay', global: flagAt === 'global' });
    return Object.assign(parser, { fit });
  }
  const LINE = ['--jobs', '4', 'model', 'fit', '--depth', '3', 'd'];
  const FIT = { jobs: 4, q: false, command: 'model', task: 'fit', depth: 3, data: 'd' };

  test.each([
    ['top', '--replay FILE', {}],
    ['top', '--replay FILE --depth 5 --jobs 2 -q e', { depth: 5, jobs: 2, q: true, data: 'e' }],
    ['top', '--depth 5 --replay FILE', { depth: 5 }],
    ['top', '--replay FILE model fit --depth 5 -q', { depth: 5, q: true }],
    ['top', '--replay FILE m --depth 5', { depth: 5, command: 'm' }],
    ['global', 'model fit --replay FILE --depth 5', { depth: 5 }],
    ['global', 'model --replay FILE', {}],
    ['fit', 'model fit --replay FILE', {}],
    ['fit', '--jobs 2 model fit e --replay FILE', { jobs: 2, data: 'e' }],
  ])('the flag at %s: %s', (flagAt, line, changed) => {
    const path = saved(tool(flagAt), LINE);
    const parser = tool(flagAt);
    expect(valuesOf(parser, line.replace('FILE', path).split(' '))).toEqual({ ...FIT, ...changed });
    expect(valuesOf(tool(flagAt), parser.effectiveArgv())).toEqual({ ...FIT, ...changed });
  });

  test('the subcommand has the file as its source', () => {
    const [parser, path] = [tool(), saved(tool(), LINE)];
    parser.parseArgs(['--replay', path]);
    expect(parser.sources().task).toEqual({ kind: 'replay', detail: path });
  });

  test('another subcommand keeps the values above it', () => {
    const argv = ['--replay', saved(tool(), LINE), 'show', '--wide'];
    expect(valuesOf(tool(), argv)).toEqual({ jobs: 4, q: false, command: 'show', wide: true });
  });

  test('a word that names a subcommand further down is that subcommand, and no value', () => {
    const path = saved(tool(), ['model', 'drop', 'old']);
    expect(valuesOf(tool(), ['--replay', path, '--jobs', '4', 'fit', '--depth', '3', 'd'])).toEqual(FIT);
    expect(valuesOf(tool(), ['--replay', path, '--', 'fit'])).toMatchObject({ task: 'drop', data: 'fit' });
  });

  test('the saved subcommand wins over the default one', () => {
    const withDefault = () => tool('top', { required: false, defaultCommand: 'show' });
    const path = saved(withDefault(), LINE);
    expect(valuesOf(withDefault(), ['--replay', path, '--depth', '5'])).toEqual({ ...FIT, depth: 5 });
  });

  test("a run that a subcommand's parser has saved replays from the top", () => {
    const parser = tool('fit');
    parser.parseArgs(LINE);
    const path = fileWith(parser.fit.effectiveRun());
    const result = tool('fit').tryParse(['model', 'fit', '--replay', path]);
    expect({ ...result.args }).toEqual(FIT);
  });

  test("the flag in a subcommand's own @file is refused with the cure", () => {
    const words = fileWith(`--replay\n${saved(tool('global'), LINE)}\n`);
    expect(errorOf(tool('global'), ['model', `@${words}`])).toMatch(/too late to name it: type the flag itself/);
  });

  test('a handler runs with the replayed values', async () => {
    const parser = tool();
    parser.fit.handler(({ depth }) => depth);
    expect(await parser.run(['--replay', saved(tool(), LINE)])).toBe(3);
  });
});

test('a replay that would differ leaves output files alone', () => {
  const out = join(scratch(), 'out.txt');
  const tool = (level) =>
    replayable([
      ['--out', { type: new FileType('w') }],
      ['--level', { type: () => level }],
    ]);
  const path = saved(tool(1), ['--out', out, '--level', 'x']);
  require('node:fs').writeFileSync(out, 'results');
  expect(errorOf(tool(2), ['--replay', path])).toContain('level: was 1, would now be 2');
  expect([existsSync(out), readFileSync(out, 'utf8')]).toEqual([true, 'results']);
});

test("in the node style, saved and typed leftovers keep their '--'", () => {
  const parser = replayable([['script'], ['rest', { action: 'leftovers' }]], { style: 'node' });
  const [argv, rest] = [
    ['build', '--watch', '--', '-x'],
    ['--watch', '--', '-x'],
  ];
  expect(parser.parseArgs(['--replay', saved(parser, argv)]).rest).toEqual(rest);
  expect(parser.parseArgs(['--replay', saved(parser, ['build']), ...argv]).rest).toEqual(rest);
});

test('a config option with a dest that was given no file has none in the replay', () => {
  const parser = replayable([['--config', { action: 'config', dest: 'config', default: 'usual.json' }]]);
  expect(parser.parseArgs(['--replay', saved(parser, ['--config', ''])]).config).toBe('');
});

test('JSON may hold a relative path, so another folder is a warning', () => {
  const parser = replayable([['--options', { type: 'json' }]]);
  const path = saved(parser, ['--options', '{"file": "a.csv"}']);
  inFolder(scratch(), () => parser.parseArgs(['--replay', path]));
  expect(parser.warnings).toEqual([expect.stringContaining('another working directory')]);
});
