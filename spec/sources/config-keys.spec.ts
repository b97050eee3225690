import { Action, BooleanOptionalAction } from '../../src';
import { parserWith } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const configured = (...declarations: any[][]) =>
  parserWith([['--config', { action: 'config' }], ...declarations], { envPrefix: 'APP' });

/** The values that a file gives, once it is sure that the effective line gives them too. */
function read(parser: any, content: unknown, argv: string[] = []) {
  const values = valuesOf(parser, ['--config', fileWith(content), ...argv]);
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual(values);
  return values;
}

function refusal(parser: any, content: unknown): string {
  const path = fileWith(content);
  return errorOf(parser, ['--config', path]).replaceAll(path, 'F').replace("config file 'F': ", '');
}

describe('camelCase', () => {
  test('spells a dest, a flag, a positional and a subcommand', () => {
    const parser = configured(['--max-jobs'], ['--log-file', { dest: 'log_path' }], ['in-file']);
    parser.addSubparsers().addParser('make-docs').addArgument('--out-dir');
    const content = { maxJobs: 4, logFile: 'l', makeDocs: { outDir: 'o' } };
    expect(read(parser, content, ['i', 'make-docs'])).toMatchObject({ max_jobs: '4', log_path: 'l', out_dir: 'o' });
    expect(read(parser, { logPath: 'p', inFile: 'i' })).toMatchObject({ log_path: 'p', 'in-file': 'i' });
  });

  test('means what the dest means, if there is one, and else what the flag means', () => {
    const parser = configured(
      ['--log-level', { action: 'count', default: 1 }],
      ['--no-cache', { action: 'store_false', dest: 'cache' }],
      ['--color', { action: BooleanOptionalAction }],
    );
    expect(read(parser, { logLevel: 2, noCache: true, noColor: true })).toEqual({
      log_level: 2,
      cache: false,
      color: false,
    });
  });

  test('never takes a key from the argument that has it, nor picks one of two', () => {
    expect(read(configured(['--max-jobs'], ['--maxJobs']), { maxJobs: 1 })).toEqual({ maxJobs: '1' });
    const twins = configured(['--a-b', { dest: 'one' }], ['--a_b', { dest: 'other' }]);
    expect(read(twins, { 'a-b': 1, a_b: 2 })).toEqual({ one: '1', other: '2' });
    expect(refusal(twins, { aB: 1 })).toMatch(/^unknown key 'aB'/);
  });
});

describe('nested objects', () => {
  const model = (...more: any[][]) =>
    configured(['--model.depth', { type: 'int' }], ['--model.head.drop-rate', { type: 'float' }], ...more);

  test.each([
    { model: { depth: 4, head: { 'drop-rate': 0.5 } } },
    { model: { depth: 4, 'head.dropRate': 0.5 } },
    { 'model.depth': 4, 'model.head': { drop_rate: 0.5 }, model: null },
  ])('%j sets dotted flags', (content) => {
    expect(read(model(), content)).toEqual({ 'model.depth': 4, 'model.head.drop_rate': 0.5 });
  });

  test('an object is the value of an argument that takes one, and else holds keys', () => {
    expect(read(model(['--model', { type: 'json' }]), { model: { depth: 4 } })).toEqual({ model: { depth: 4 } });
    expect(read(model(['--model']), { model: { depth: 4 } })).toEqual({ 'model.depth': 4 });
    expect(read(model(['--model']), { model: 'big' })).toEqual({ model: 'big' });
  });

  test.each([
    [{ model: { dept: 4 } }, "unknown key 'model.dept', maybe you meant 'model.depth'?"],
    [{ model: 4 }, "key 'model' groups other keys, so its value must be an object"],
    [
      { model: { depth: 'x' } },
      "argument --model.depth: invalid int value: 'x' (from config file 'F', key 'model.depth')",
    ],
  ])('%j is refused', (content, message) => expect(refusal(model(), content)).toBe(message));
});

describe('two spellings of one key', () => {
  const parser = () =>
    configured(['--max-jobs'], ['--dry-run', { action: 'store_true' }], ['--db.on', { action: 'store_true' }]);

  test.each([
    [{ maxJobs: 1, 'max-jobs': 1 }, "'maxJobs' and 'max-jobs'"],
    [{ dryRun: false, dry_run: true }, "'dryRun' and 'dry_run'"],
    [{ '--dry-run': false, dryRun: false }, "'--dry-run' and 'dryRun'"],
    [{ 'db.on': true, db: { on: false } }, "'db.on' and 'db' > 'on'"],
  ])('%j is an error that names both', (content, keys) => {
    expect(refusal(parser(), content)).toBe(`the keys ${keys} set the same thing`);
  });

  test('a dest may stand beside a flag that is not given', () => {
    expect(read(parser(), { 'dry-run': false, dry_run: true }).dry_run).toBe(true);
  });
});

test('a custom action is called with the flag that the key names', () => {
  class Toggle extends Action {
    call(_parser, namespace, _values, flag) {
      namespace[this.dest] = flag === '--enable-x';
    }
  }
  const parser = configured(['--enable-x', '--disable-x', { action: Toggle, nargs: 0, dest: 'x' }]);
  const contents = [
    { 'disable-x': true },
    { disableX: true },
    { 'enable-x': true },
    { x: true },
    { 'disable-x': false },
  ];
  expect(contents.map((content) => read(parser, content).x)).toEqual([false, false, true, true, undefined]);
});

test('a key in the wrong place is told where it belongs', () => {
  const parser = configured(['--jobs']);
  const build = parser.addSubparsers().addParser('build');
  build.addArgument('--target');
  build.addSubparsers().addParser('docs').addArgument('--theme');
  expect(refusal(parser, { target: 'arm' })).toBe(
    `unknown key 'target': it belongs to the subcommand 'build', so write {"build": {"target": ...}}`,
  );
  expect(refusal(parser, { build: { theme: 'a' } })).toContain('write {"build": {"docs": {"theme": ...}}}');
  expect(refusal(parser, { build: { jobs: 1 } })).toBe("unknown key 'build.jobs': it belongs at the top level");
});

describe('a map', () => {
  const withMap = (options: object = {}) => configured(['--set', { action: 'map', ...options }]);
  const fromFile = (options: object, set: unknown) => valuesOf(withMap(options), ['--config', fileWith({ set })]).set;

  test.each([
    [{}, { a: 'x=y', 'b.c': 2, '-d': '' }, { a: 'x=y', 'b.c': '2', '-d': '' }],
    [{ type: 'int', default: { a: 0, z: 9 } }, { a: 1 }, { a: 1, z: 9 }],
    [
      { type: 'json', nargs: '+' },
      { a: { b: [null] }, c: 's' },
      { a: { b: [null] }, c: 's' },
    ],
    [{ nargs: 2 }, { a: 1, b: 2 }, { a: '1', b: '2' }],
    [{ nargs: '*' }, {}, {}],
    [{}, {}, undefined],
  ])('with %j reads the object %j, from a file or a variable', (options, set, expected) => {
    expect(fromFile(options, set)).toEqual(expected);
    expect(valuesOf(withMap(options), [], { APP_SET: JSON.stringify(set) }).set).toEqual(expected);
  });

  test('reads a list of pairs from a variable', () => {
    expect(valuesOf(withMap({ type: 'int' }), [], { APP_SET: 'a=1, b=2' }).set).toEqual({ a: 1, b: 2 });
    expect(errorOf(withMap(), [], { APP_SET: 'a' })).toMatch(/expected KEY=VALUE: 'a' \(from .* APP_SET\)$/);
    expect(errorOf(withMap(), [], { APP_SET: '{a: 1}' })).toContain("a map that starts with '{' must be a JSON object");
  });

  test('comes whole from the highest source', () => {
    const file = fileWith({ set: { a: 'file', b: 'file' } });
    expect(valuesOf(withMap(), ['--config', file, '--set', 'a=typed']).set).toEqual({ a: 'typed' });
  });

  test('keeps `__proto__` as a key', () => {
    const { set } = valuesOf(withMap(), ['--config', fileWith('{"set": {"__proto__": "x"}}')]);
    expect(Object.entries(set)).toEqual([['__proto__', 'x']]);
  });

  test.each([
    [{}, ['a=1'], 'expected an object of keys and values'],
    [{}, { 'a=b': 1 }, "'a=b': a key cannot be empty, or hold '=' or a NUL character"],
    [{}, { a: {} }, "'a': expected a string or a number, not an object"],
    [{ choices: ['x'] }, { a: 'y' }, "invalid choice: 'y' (choose from 'x')"],
    [{ nargs: 2 }, { a: 1 }, 'expected 2 arguments'],
  ])('with %j refuses %j', (options, set, message) => {
    expect(refusal(withMap(options), { set })).toBe(`argument --set: ${message} (from config file 'F', key 'set')`);
  });
});
