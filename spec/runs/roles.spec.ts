import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  closeSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { Action, FileType } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';
import { listed, replayable, saved } from './replayable';

const START = process.cwd();
const read = (path) => readFileSync(path, 'utf8');
const enter = (files = {}) => (process.chdir(scratch(files)), process.cwd());
afterEach(() => process.chdir(START));

const INPUT = { role: 'input' };
const OUTPUT = { role: 'output' };
const emptying = (path) => (closeSync(openSync(path, 'w')), path);
class Emptying extends Action {
  call(_parser, namespace, path) {
    namespace[this.dest] = emptying(path);
  }
}

/** Ways to declare an argument that names `a` and `b`, and the words for it. */
const SHAPES: [string, object, string[]][] = [
  ['a list', { nargs: '+' }, ['--in', 'a', 'b']],
  ['a repeated option', { action: 'append' }, ['--in', 'a', '--in', 'b']],
  ['a list with a default', { action: 'append', default: ['a'] }, ['--in', 'b']],
  ['a comma list', { delimiter: ',' }, ['--in', 'a,b']],
  ['a map', { action: 'map' }, ['--in', 'x=old', '--in', 'x=a', '--in', 'y=b']],
  ['text', { type: 'str', nargs: 2 }, ['--in', 'a', 'b']],
  ['a FileType', { type: new FileType('r'), nargs: '+' }, ['--in', 'a', 'b']],
  ['a converter that reads', { type: read, nargs: '+' }, ['--in', 'a', 'b']],
  ['a converter that resolves', { type: (word) => ({ path: resolve(word) }), nargs: '+' }, ['--in', 'a', 'b']],
  ['a map with a converter', { action: 'map', type: (word) => word }, ['--in', 'x=old', '--in', 'x=a', '--in', 'y=b']],
];

describe('an input', () => {
  test.each(SHAPES)('in %s: a replay lists each file that has changed or is gone', (_, options, argv) => {
    const here = enter({ a: '1', b: '2', old: '3' });
    const parser = replayable([['--in', { ...INPUT, ...options }]]);
    const path = saved(parser, argv);
    writeFileSync('old', 'of no account');
    expect([parser.tryParse(['--replay', path]).ok, parser.warnings]).toEqual([true, []]);
    writeFileSync('a', '9');
    rmSync('b');
    expect(listed(parser, ['--replay', path])).toEqual([`in: '${here}/a' has changed`, `in: '${here}/b' is gone`]);
  });

  test.each([
    ['a default', { default: 'a' }, [], {}],
    ['a default that is not stated', { default: 'a' }, [], { defaults: false }],
    ["a converter's default that is not stated", { default: 'a', type: (word) => [word] }, [], { defaults: false }],
    ['a const', { nargs: '?', const: 'a', type: (word) => [word] }, ['--in'], {}],
    ['a changed value', {}, ['--in', 'b'], { changes: { in: 'a' } }],
    ['a config file', {}, ['--config', 'c.json'], {}],
  ])('from %s is compared', (_, options, argv, saving) => {
    const here = enter({ a: '1', b: '2', 'c.json': '{"in": "a"}' });
    const parser = replayable([
      ['--config', { action: 'config' }],
      ['--in', { ...INPUT, ...options }],
    ]);
    const path = saved(parser, argv, saving);
    writeFileSync('a', '9');
    expect(listed(parser, ['--replay', path])).toEqual([`in: '${here}/a' has changed`]);
  });

  test('of a subcommand is compared, and typing it accepts what is there', () => {
    const here = enter({ a: '1', b: '2' });
    const parser = replayable([['--vocabulary', { ...INPUT, global: true }]]);
    parser.addSubparsers().addParser('fit').addArgument('data', INPUT);
    const path = saved(parser, ['fit', 'a', '--vocabulary', 'b']);
    for (const name of ['a', 'b']) writeFileSync(name, '9');
    expect(listed(parser, ['--replay', path, 'a'])).toEqual([`vocabulary: '${here}/b' has changed`]);
    expect(valuesOf(parser, ['--replay', path, 'a', '--vocabulary', 'a']).data).toBe(`${here}/a`);
    expect(parser.warnings).toEqual([]);
  });

  test('that is merged with a typed one is still compared', () => {
    const here = enter({ a: '1', b: '2' });
    const parser = replayable([['--in', { ...INPUT, action: 'append', merge: true }]]);
    const path = saved(parser, ['--in', 'a']);
    expect(valuesOf(parser, ['--replay', path, '--in', 'b'])).toEqual({ in: [`${here}/a`, `${here}/b`] });
    writeFileSync('a', '9');
    expect(listed(parser, ['--replay', path, '--in', 'b'])).toEqual([`in: '${here}/a' has changed`]);
  });

  test('has the digest of sha256sum, also across many chunks', () => {
    const bytes = Buffer.alloc(1_000_003, 'seven b');
    const here = enter({ a: bytes });
    const parser = replayable([['in', INPUT]]);
    parser.parseArgs(['a']);
    const digest = `sha256 ${createHash('sha256').update(bytes).digest('hex')}`;
    expect(parser.effectiveRun()).toMatchObject({ format: 2, '(files)': { inputs: { [`${here}/a`]: digest } } });
  });

  test('is read only for a saved run or a replay', () => {
    enter({ a: '1' });
    const opened = jest.spyOn(require('node:fs'), 'openSync');
    const parser = replayable([
      ['in', INPUT],
      ['out', OUTPUT],
    ]);
    parser.parseArgs(['a', 'b']);
    parser.effectiveInvocation({ strict: true });
    parser.effectiveConfig();
    const count = () => opened.mock.calls.filter(([path]) => String(path).endsWith('/a')).length;
    const before = count();
    parser.effectiveRun();
    expect([before, count()]).toEqual([0, 1]);
    opened.mockRestore();
  });

  test('that did not exist must still not', () => {
    const here = enter();
    const parser = replayable([['in', INPUT]]);
    const path = saved(parser, ['a']);
    expect(parser.tryParse(['--replay', path]).ok).toBe(true);
    expect(parser.warnings).toEqual([`p: warning: in: the saved run has no digest of '${here}/a' to compare`]);
    writeFileSync('a', '');
    expect(listed(parser, ['--replay', path])).toEqual([`in: '${here}/a' did not exist, and does now`]);
  });

  test.each([
    ['adds an extension', (name) => `data/${name}.csv`],
    ['joins a folder', (name) => resolve('data', `${name}.csv`)],
  ])('whose converter %s is the file that the converter names', (_, type) => {
    const here = enter({ 'data/a.csv': '1' });
    const parser = replayable([
      ['--in', { ...INPUT, type }],
      ['--out', OUTPUT],
    ]);
    const path = saved(parser, ['--in', 'a', '--out', 'a']);
    expect([parser.tryParse(['--replay', path]).ok, parser.warnings]).toEqual([true, []]);
    expect(errorOf(parser, ['--in', 'a', '--out', 'data/a.csv'])).toContain('is also an input');
    writeFileSync('data/a.csv', '9');
    expect(listed(parser, ['--replay', path])).toEqual([`in: '${here}/data/a.csv' has changed`]);
    expect(parser.tryParse(['--replay', path, '--in', 'a']).ok).toBe(true);
  });

  test.each([
    ['a converter that splits', { type: (word) => word.split(',') }, ['--in', 'data/a,data/b']],
    ['a map', { action: 'map', type: (name) => `data/${name}` }, ['--in', 'x=a', '--in', 'y=b']],
  ])('among the paths that %s makes, each is listed that is gone or has changed', (_, options, argv) => {
    const here = enter({ 'data/a': '1', 'data/b': '2' });
    const parser = replayable([['--in', { ...INPUT, ...options }]]);
    const path = saved(parser, argv);
    rmSync('data/a');
    writeFileSync('data/b', '9');
    expect(listed(parser, ['--replay', path])).toEqual([
      `in: '${here}/data/a' is gone`,
      `in: '${here}/data/b' has changed`,
    ]);
  });

  test('whose converter reads it does not give away its text, even if that names a file', () => {
    enter({ list: 'private', private: '1' });
    const parser = replayable([['--in', { ...INPUT, type: read }]]);
    expect(read(saved(parser, ['--in', 'list']))).not.toContain('private');
  });

  test('that is a pipe, a device or - is never read, and the replay says so', () => {
    const here = enter();
    execFileSync('mkfifo', ['pipe']);
    const parser = replayable([['in', { ...INPUT, nargs: '+' }]]);
    parser.parseArgs(['--replay', saved(parser, ['pipe', '/dev/zero', '-'])]);
    expect(parser.warnings).toEqual([
      `p: warning: in: the saved run has no digest of '${here}/pipe' and 2 more to compare`,
    ]);
  });

  test('that is secret or omitted leaves no trace', () => {
    enter({ 'key-1234': '1', b: '2' });
    const parser = replayable([
      ['--key', { ...INPUT, secret: true }],
      ['--in', INPUT],
    ]);
    parser.parseArgs(['--key', 'key-1234', '--in', 'b']);
    expect(JSON.stringify(parser.effectiveRun({ omit: ['in'] }))).not.toMatch(/sha256|key-1234/);
  });
});

describe('an input folder', () => {
  function savedFolder() {
    const here = enter({ 'data/a': '1', 'data/deep/b': '2', 'common/c': '3' });
    symlinkSync('../common', 'data/link');
    for (const [target, name] of [
      ['.', 'self'],
      ['..', 'up'],
      ['/', 'top'],
      ['circle', 'circle'],
      ['nowhere', 'broken'],
    ])
      symlinkSync(target, `data/${name}`);
    symlinkSync('../data', 'common/back');
    writeFileSync(Buffer.from('data/caf\xe9', 'latin1'), '4');
    execFileSync('mkfifo', ['data/pipe']);
    const parser = replayable([
      ['in', INPUT],
      ['--out', OUTPUT],
    ]);
    return { here, parser, path: saved(parser, ['data', '--out', 'data/results']) };
  }

  test.each([
    ['a changed file', () => writeFileSync('data/deep/b', '9')],
    ['a new file', () => writeFileSync('data/.new', '')],
    ['a removed file', () => rmSync('data/a')],
    ['a renamed file', () => renameSync('data/a', 'data/deep/a')],
    ['a file behind a link', () => writeFileSync('common/c', '9')],
    ['a file whose name is not UTF-8', () => writeFileSync(Buffer.from('data/caf\xe9', 'latin1'), '9')],
  ])('differs by %s', (_, change) => {
    const { here, parser, path } = savedFolder();
    change();
    expect(listed(parser, ['--replay', path])).toEqual([`in: '${here}/data' has changed`]);
  });

  test('does not differ by its outputs, the run file, an empty folder or what is beside it', () => {
    const { parser, path } = savedFolder();
    for (const folder of ['data/results', 'data/empty']) mkdirSync(folder);
    for (const name of ['data/results/r', 'beside']) writeFileSync(name, '1');
    cpSync(path, 'data/run.json');
    expect(parser.tryParse(['--replay', 'data/run.json', '--out', 'data/again'])).toMatchObject({ ok: true });
  });
});

const WRITERS: [string, object][] = [
  ['a path', {}],
  ['a FileType', { type: new FileType('w') }],
  ['a converter that empties it', { type: emptying }],
  ['an action that empties it', { action: Emptying }],
];

describe('an output', () => {
  test.each(WRITERS)('as %s is not written over by a replay, unless it is typed', (_, options) => {
    const here = enter();
    const parser = replayable([['--out', { ...OUTPUT, ...options }]]);
    const path = saved(parser, ['--out', 'result']);
    writeFileSync('result', 'first');
    expect(errorOf(parser, ['--replay', path]).split('\n')).toEqual([
      `the run saved in '${path}' would write over a result:`,
      `  out: '${here}/result' exists: type --out with a new path, or with this one to write over it`,
    ]);
    expect(parser.tryParse(['--replay', path, '--out', 'other']).ok).toBe(true);
    expect(read('result')).toBe('first');
    expect(parser.tryParse(['--replay', path, '--out', 'result']).ok).toBe(true);
    rmSync('result');
    expect(parser.tryParse(['--replay', path]).ok).toBe(true);
  });

  test.each(WRITERS)('as %s is not written over at its default either', (_, options) => {
    enter();
    const parser = replayable([['--out', { ...OUTPUT, ...options, default: 'result' }]]);
    const path = saved(parser, ['--out', 'other'], { omit: ['out'] });
    writeFileSync('result', 'first');
    expect([errorOf(parser, ['--replay', path]), read('result')]).toEqual([
      expect.stringContaining("result' exists"),
      'first',
    ]);
  });

  test('is not written over where its converter has made another path of the word', () => {
    const here = enter();
    const parser = replayable([['--out', { ...OUTPUT, type: (name) => `${name}.csv` }]]);
    const path = saved(parser, ['--out', 'result']);
    expect(parser.tryParse(['--replay', path]).ok).toBe(true);
    writeFileSync('result.csv', 'first');
    expect(listed(parser, ['--replay', path])).toEqual([expect.stringContaining(`'${here}/result.csv' exists`)]);
    expect(parser.tryParse(['--replay', path, '--out', 'result']).ok).toBe(true);
  });

  test('that the program has filled in, and that no word gives, stops the replay', () => {
    enter();
    const parser = replayable([['--out', { ...OUTPUT, type: (name) => `${name}.csv` }]]);
    parser.parseArgs([]).out = 'result.csv';
    const path = fileWith(parser.effectiveRun({ lenient: true, asParsed: 'filled' }));
    expect(listed(parser, ['--replay', path])).toEqual(['out: was "result.csv", would now be absent']);
  });

  test('that comes after other positionals does not take the word of a saved input', () => {
    const here = enter({ a: '1', b: '2', result: 'first' });
    const parser = replayable([
      ['sources', { ...INPUT, nargs: '+' }],
      ['target', OUTPUT],
    ]);
    const path = saved(parser, ['a', 'b', 'result']);
    expect(listed(parser, ['--replay', path, 'a', 'b'])).toEqual([`target: '${here}/b' is an input of the saved run`]);
    expect(errorOf(parser, ['--replay', path])).toContain('type sources again, and then target with a new path');
    expect(valuesOf(parser, ['--replay', path, 'a', 'b', 'again']).target).toBe(`${here}/again`);
  });

  test('may be an empty folder, a device or -', () => {
    enter();
    mkdirSync('results');
    const parser = replayable([['out', { ...OUTPUT, nargs: '+' }]]);
    const path = saved(parser, ['results', '/dev/null', '-']);
    expect(parser.tryParse(['--replay', path]).ok).toBe(true);
    writeFileSync('results/.r', '');
    expect(listed(parser, ['--replay', path])).toEqual([expect.stringContaining("results' exists")]);
  });

  test.each(WRITERS)('as %s cannot be an input, by any of its names', (_, options) => {
    enter({ data: 'kept' });
    symlinkSync('data', 'soft');
    linkSync('data', 'hard');
    const parser = parserWith([
      ['--out', { ...OUTPUT, ...options }],
      ['in', INPUT],
    ]);
    for (const name of ['data', './data', 'soft', 'hard'])
      expect(errorOf(parser, ['--out', name, 'data'])).toMatch(
        /^argument --out: '.*' is also an input \(argument in\)/,
      );
    expect(read('data')).toBe('kept');
  });

  test('cannot be an input from a variable, a default, a parent or a FileType, nor one that is yet to exist', () => {
    enter({ data: 'kept' });
    const parser = parserWith([['--in', { ...INPUT, env: 'IN', default: 'usual' }]]);
    parser
      .addSubparsers()
      .addParser('sub')
      .addArgument('out', { ...OUTPUT, type: new FileType('w') });
    expect(errorOf(parser, ['sub', 'data'], { IN: 'data' })).toContain('also an input (argument --in)');
    expect(errorOf(parser, ['sub', 'usual'])).toContain('also an input (argument --in)');
    const beside = parserWith([
      ['list', { type: new FileType('r') }],
      ['out', OUTPUT],
    ]);
    expect(errorOf(beside, ['data', 'data'])).toContain('also an input (argument list)');
    expect([read('data'), existsSync('usual')]).toEqual(['kept', false]);
  });

  test('may share a device or - with an input, and lie in an input folder', () => {
    enter({ 'data/result': '' });
    const parser = parserWith([
      ['in', INPUT],
      ['out', OUTPUT],
    ]);
    for (const argv of [
      ['-', '-'],
      ['/dev/null', '/dev/null'],
      ['data', 'data/result'],
    ])
      expect(parser.tryParse(argv).ok).toBe(true);
  });
});

describe('with a root', () => {
  const FILES = { 'work/a': '1', 'work/b': '2', 'work/old': '3' };
  const project = (root, declarations) => replayable(declarations, {}, { root });
  /** A run that is saved in the folder `work` of one project, whose files then change, and a second project. */
  function twoProjects(declarations, argv) {
    const [first, second] = [scratch(FILES), scratch(FILES)];
    process.chdir(join(first, 'work'));
    const path = saved(project(first, declarations(first)), typeof argv === 'function' ? argv(first) : argv);
    for (const name of ['a', 'b']) writeFileSync(name, 'changed');
    process.chdir(join(second, 'work'));
    return { first, second, path, parser: project(second, declarations(second)) };
  }

  test.each(SHAPES.filter(([name]) => !name.includes('default')))(
    '%s names the files of this copy, from any folder',
    (_, options, argv) => {
      const { second, path, parser } = twoProjects(() => [['--in', { ...INPUT, ...options }]], argv);
      for (const folder of ['work', '.', '..']) {
        process.chdir(join(second, folder));
        expect(parser.tryParse(['--replay', path])).toMatchObject({ ok: true });
      }
      expect(parser.warnings).toEqual([]);
      writeFileSync(join(second, 'work/b'), '9');
      expect(listed(parser, ['--replay', path])).toEqual([`in: '${second}/work/b' has changed`]);
    },
  );

  test.each([[INPUT], [{}]])('each path of a comma list moves, with %j', (role) => {
    const type = (word) => word.split(',').map((one) => resolve(one));
    const { second, path, parser } = twoProjects(() => [['--in', { ...role, type }]], ['--in', 'old,old2']);
    expect(valuesOf(parser, ['--replay', path]).in).toEqual([`${second}/work/old`, `${second}/work/old2`]);
  });

  test('each path of a search path moves', () => {
    const declarations = () => [['--out', { ...OUTPUT, type: (word) => word.split(':') }]];
    const { second, path, parser } = twoProjects(declarations, (root) => ['--out', `${root}/o:${root}/p`]);
    expect(valuesOf(parser, ['--replay', path]).out).toEqual([`${second}/o`, `${second}/p`]);
  });

  test('paths move without a role too, but not text, nor what is outside', () => {
    const declarations = (root) => [
      ['--path', { type: 'path' }],
      ['--database', { type: (word) => `sqlite://${resolve(word)}` }],
      ['--cache', { default: { folder: join(root, 'cache') } }],
      ['--beside', { type: 'path' }],
      ['--note'],
    ];
    const argv = (root) => ['--path', 'a', '--database', `${root}/db`, '--beside', `${root}2/x`, '--note', `${root}/n`];
    const { first, second, path, parser } = twoProjects(declarations, argv);
    const values = {
      path: `${second}/work/a`,
      database: `sqlite://${second}/db`,
      beside: `${first}2/x`,
      note: `${first}/n`,
    };
    expect(valuesOf(parser, ['--replay', path])).toMatchObject(values);
    expect(parser.warnings).toEqual([
      `p: warning: note: '${first}/n' stays in the saved project, since it is not declared as a path`,
    ]);
    expect(valuesOf(parser, parser.effectiveArgv())).toMatchObject(values);
  });

  test('a path that reaches the root through a link moves', () => {
    const link = join(scratch(), 'link');
    const argv = (root) => (symlinkSync(root, link), [`${link}/work/a`]);
    const { second, path, parser } = twoProjects(() => [['in', INPUT]], argv);
    expect(valuesOf(parser, ['--replay', path])).toEqual({ in: `${second}/work/a` });
  });

  test('a run from Windows replays', () => {
    const here = enter({ 'data/a': '1' });
    const parser = project(here, [['in', INPUT]]);
    const text = read(saved(parser, ['data/a']))
      .replaceAll(`${here}/data/a`, 'C:\\\\p\\\\data\\\\a')
      .replaceAll(here, 'C:\\\\p');
    expect([valuesOf(parser, ['--replay', fileWith(text)]), parser.warnings]).toEqual([{ in: `${here}/data/a` }, []]);
  });

  test.each([[''], [1], [new URL('file:///')]])('%j is no root', (root) => {
    expect(() => project(root, [])).toThrow(new TypeError('argument --replay: root must be the path of a folder'));
  });
});

test('a run is parsed and saved in a working directory that is gone', () => {
  rmSync(enter(), { recursive: true });
  const cwd = jest.spyOn(process, 'cwd').mockImplementation(() => {
    throw new Error('ENOENT');
  });
  const parser = replayable([
    ['--n', { type: (word) => [word] }],
    ['in', { ...INPUT, type: 'str' }],
    ['out', { ...OUTPUT, type: 'str' }],
  ]);
  try {
    parser.parseArgs(['--n', '1', 'a', 'b']);
    expect(parser.effectiveRun().values).toEqual({ n: ['1'], in: 'a', out: 'b' });
  } finally {
    cwd.mockRestore();
  }
});

test("no field of a user's is taken for one of ours", () => {
  const here = enter({ a: '1' });
  const [before, now] = [replayable([['in', { type: 'path' }]]), replayable([['in', INPUT]], {}, { root: scratch() })];
  before.parseArgs(['a']);
  const own = { root: here, inputs: { [`${here}/a`]: 'mine' } };
  for (const fields of [own, { '(files)': own }, { '(files)': 7 }]) {
    const run = { ...before.effectiveRun(), ...fields };
    expect([run.format, valuesOf(now, ['--replay', fileWith(run)])]).toEqual([1, { in: `${here}/a` }]);
  }
  now.parseArgs(['a']);
  expect(now.tryParse(['--replay', fileWith({ ...now.effectiveRun(), ...own, files: 1 })]).ok).toBe(true);
});
