// Variables and files as people really bring them.
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { replayable } from '../runs/replayable';
import { parserWith, ROOT, scratch } from '../support/helpers';
import { errorOf, fileWith, programWith, run, valuesOf } from '../support/outcomes';

describe('a number that a loader has respelt', () => {
  function read(load: (text: string) => unknown, text: string, options: object = {}, argv: string[] = []) {
    const parser = replayable([
      ['--config', { action: 'config', load }],
      ['--tag', options],
      ['--rate', { type: 'float' }],
    ]);
    const path = fileWith(text);
    const { tag } = valuesOf(parser, ['--config', path, ...argv]);
    return { tag, warnings: parser.warnings.map((warning: string) => warning.replace(path, 'F')) };
  }
  const [yaml, toml] = [(text: string) => parseYaml(text), (text: string) => parseToml(text)];

  test.each<[typeof yaml, string, object, unknown]>([
    [yaml, 'tag: 3.10', {}, '3.1'],
    [yaml, 'tag: 01234', {}, '1234'],
    [yaml, 'tag: 12e3456', {}, 'inf'],
    [yaml, 'tag: 0x1F', {}, '31'],
    [yaml, 'rate: 3.1\ntag: 3.10', {}, '3.1'],
    [yaml, 'tag:\n- 3.1\n- 3.10\n', { nargs: '+' }, ['3.1', '3.1']],
    [yaml, 'tag:\n  python: 3.10\n', { action: 'map' }, { python: '3.1' }],
    [yaml, 'tag: 3.10', { type: (word: string) => `v${word}` }, 'v3.1'],
    [toml, 'tag = 3.10', {}, '3.1'],
    [toml, 'tag = 1_000', {}, '1000'],
    [toml, 'tag = [\n  3.1,\n  3.10,\n]', { nargs: '+' }, ['3.1', '3.1']],
  ])('draws a warning that asks for quotes: %#', (load, text, options, tag) => {
    const warning = /^p: warning: config file 'F', key 'tag': .* made '[\w.]+': put it in quotes/;
    expect(read(load, text, options)).toEqual({ tag, warnings: [expect.stringMatching(warning)] });
  });

  test.each<[string, object]>([
    ['tag: 3.1 # not 3.10', {}],
    ['tag: "3.10"', {}],
    ['tag: 1\nrate: 1.0', {}],
    ['rate: &same 2.5\ntag: *same', {}],
    ['tag: 3.10', { type: 'float' }],
    ['tag: 1e-4', { type: Number }],
    ['tag: 01', { action: 'count' }],
  ])('draws none for %j and %j', (text, options) => {
    expect(read(yaml, text, options).warnings).toEqual([]);
  });

  test('draws none if a typed value wins, and does not show a secret', () => {
    expect(read(yaml, 'tag: 3.10', {}, ['--tag', 'x']).warnings).toEqual([]);
    expect(read(yaml, 'tag: 012', { secret: true }).warnings).toEqual([expect.stringContaining('was changed: put')]);
  });
});

describe('a list in a variable that starts with a bracket', () => {
  const parser = (options: object = { nargs: '+' }) => parserWith([['--x', { ...options, env: 'X' }]]);

  test.each([['[::]:80'], ['[::1]'], ['[2001:db8::1]:80', '[::1]:81'], ['[a-z]*.txt', 'b'], ['[0-9]+']])(
    'has the item %j',
    (...items) => expect(valuesOf(parser(), [], { X: items.join(', ') }).x).toEqual(items),
  );

  test.each(['["a", "b"', "['a']", '[1, 2,]', '[1 2]', '[a, b]', '[', '[[1],'])('is faulty JSON in %j', (text) => {
    expect(errorOf(parser(), [], { X: text })).toContain('must be a JSON array');
  });

  test('may be a key of a map', () => {
    expect(valuesOf(parser({ action: 'map' }), [], { X: '[::1]=a,b=c' }).x).toEqual({ '[::1]': 'a', b: 'c' });
  });
});

test('of several variables, the first that is set counts', () => {
  const parser = parserWith([
    ['--port', { type: 'int', env: ['NEW_NAME', 'OLD_NAME'] }],
    ['--config', { action: 'config', env: ['NEW_FILE', 'OLD_FILE'] }],
  ]);
  expect(valuesOf(parser, [], { NEW_NAME: '1', OLD_NAME: 'x' })).toEqual({ port: 1 });
  expect(valuesOf(parser, [], { NEW_NAME: '', OLD_NAME: '2' })).toEqual({ port: 2 });
  expect(parser.sources().port).toEqual({ kind: 'env', detail: 'OLD_NAME' });
  expect(errorOf(parser, [], { OLD_NAME: 'x' })).toContain('(from environment variable OLD_NAME)');
  expect(valuesOf(parser, [], { OLD_FILE: fileWith({ port: 3 }) })).toEqual({ port: 3 });
});

test('comment keys are ignored wherever keys stand, and are data inside a value', () => {
  const parser = parserWith([['--config', { action: 'config' }], ['--model.depth'], ['--set', { action: 'map' }]]);
  parser.addSubparsers().addParser('go').addArgument('--to');
  const file = fileWith(`{
    "//": "one", "//": ["two"], "model": { "$comment": {}, "depth": 4 }, "set": { "//": "kept" },
    "go": { "$comment": "three", "to": "x" }
  }`);
  expect(valuesOf(parser, ['--config', file, 'go'])).toEqual({ 'model.depth': '4', set: { '//': 'kept' }, to: 'x' });
});

test("under relativePaths: 'file', a role makes words paths, whatever their type", () => {
  const folder = scratch({ 'tool.json': '{"data": "a.csv", "more": "b,/c", "note": "d"}' });
  const parser = parserWith([
    ['--config', { action: 'config', relativePaths: 'file' }],
    ['--data', { role: 'input', type: (path: string) => ({ path }) }],
    ['--more', { role: 'input', delimiter: ',' }],
    ['--note'],
  ]);
  expect(valuesOf(parser, ['--config', join(folder, 'tool.json')])).toEqual({
    data: { path: join(folder, 'a.csv') },
    more: [join(folder, 'b'), '/c'],
    note: 'd',
  });
});

describe('standard input and pipes', () => {
  const DEFINED = `parser
    .argument('--config', { action: 'config', relativePaths: 'file' })
    .argument('--replay', { action: 'replay' })
    .argument('--out', { type: 'path' });`;
  const bash = (line: string, body: string, files = {}) => {
    const cwd = scratch({ 'sub/c.json': '{"out": "x"}', ...files });
    const { stdout, stderr } = run(
      ['bash', '-c', `p() { "$NODE" "$P" "$@"; }; ${line}`],
      { NODE: process.execPath, P: programWith(DEFINED + body) },
      { cwd },
    );
    return (stdout + stderr).replaceAll(cwd, 'CWD');
  };

  test('give a config whose paths start at the working directory, also to a second parse', () => {
    const line = 'cat sub/c.json | p --config -; p --config <(cat sub/c.json); p --config /dev/stdin < sub/c.json';
    expect(bash(line, 'parser.parseKnownArgs(); console.log(parser.parseArgs().out);')).toBe('CWD/x\n'.repeat(3));
  });

  test('give a saved run, from a writer that takes its time', () => {
    const body = 'process.stdin; parser.parseArgs(); console.log(JSON.stringify(parser.effectiveRun()));';
    const text = bash('p --out x > run.json; (sleep 0.5; cat run.json) | p --replay -', body);
    expect(JSON.parse(text).argv).toEqual(['--out', 'CWD/x']);
  });

  test('leave a file named - to be read as before', () => {
    expect(bash('echo {} | p --config -', 'console.log(parser.parseArgs().out);', { '-': '{"out": "y"}' })).toBe(
      'CWD/y\n',
    );
  });
});

test('a default file in a folder that may not be entered is skipped with a warning, and a named one is not', () => {
  const folder = scratch({ 'closed/c.json': '{}', 'open.json': '{"x": "1"}', 'unreadable.json': '{}' });
  // Root may enter any folder, so the program runs as another user, from a copy that this one can read.
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(folder, 'lib', name), { recursive: true });
  const modes = { '.': 0o755, closed: 0, 'unreadable.json': 0 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(folder, name), mode);
  const program = `if (process.getuid() === 0) process.setuid(65534);
    const parse = (paths, argv) => new (require('./lib').ArgumentParser)({ prog: 'p', exitOnError: false })
      .argument('--config', { action: 'config', default: paths }).argument('--x').parseArgs(argv);
    console.log(parse(['closed/c.json', 'open.json'], []).x);
    for (const call of [[[], ['--config', 'closed/c.json']], ['unreadable.json', []]])
      try { parse(...call); } catch (error) { console.log(error.message); }`;
  const result = run([process.execPath, '-e', program], {}, { cwd: folder });
  chmodSync(join(folder, 'closed'), 0o755);
  expect(result).toEqual({
    status: 0,
    stdout: "1\nconfig file 'closed/c.json': permission denied\nconfig file 'unreadable.json': permission denied\n",
    stderr: "p: warning: config file 'closed/c.json' is skipped: no permission to enter its folder\n",
  });
});
