import { Action, FileType, SUPPRESS } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { fileWith } from '../support/outcomes';

test('each kind of source, with its detail', () => {
  const [words, config] = [fileWith('--b\n1\n'), fileWith({ d: 1 })];
  const declarations = [['-a', '--aa'], ['--b'], ['--c', { env: 'C' }], ['--d'], ['--e'], ['--f'], ['name']];
  const parser = parserWith([...declarations, ['--config', { action: 'config' }]], { fromfilePrefixChars: '@' });
  const args = withEnv({ C: '1' }, () => parser.parseArgs(['-a1', `@${words}`, '--config', config, 'n']));
  Object.assign(args, { f: 'changed', added: 1 });
  expect(parser.sources()).toEqual({
    aa: { kind: 'argv', detail: '-a' },
    b: { kind: 'file', detail: words },
    c: { kind: 'env', detail: 'C' },
    d: { kind: 'config', detail: config },
    e: { kind: 'default' },
    f: { kind: 'program' },
    name: { kind: 'argv' },
    added: { kind: 'program' },
  });
});

test('a typed value that equals the default is told from the default, for each result', () => {
  const parser = parserWith([
    ['--wait', { type: 'int', default: '30' }],
    ['rest', { nargs: '*' }],
  ]);
  const [typed, untyped] = [parser.parseArgs(['--wa', '30']), parser.parseArgs([])];
  expect(parser.sources(typed).wait).toEqual({ kind: 'argv', detail: '--wait' });
  expect(parser.sources(untyped)).toEqual({ wait: { kind: 'default' }, rest: { kind: 'default' } });
});

test('a flag that a variable turns off comes from that variable', () => {
  const parser = parserWith([['--force', { action: 'store_true', env: 'FORCE' }]]);
  withEnv({ FORCE: '0' }, () => parser.parseArgs([]));
  expect(parser.sources().force).toEqual({ kind: 'env', detail: 'FORCE' });
});

test("a change in place, or in a copy, is the program's", () => {
  const parser = parserWith([['--tag', { action: 'append' }], ['--x']]);
  const args = parser.parseArgs(['--tag', 'a', '--x', '1']);
  expect(parser.sources({ ...args, x: '2' })).toMatchObject({ tag: { kind: 'argv' }, x: { kind: 'program' } });
  args.tag.push('b');
  expect(parser.sources()).toMatchObject({ tag: { kind: 'program' }, x: { kind: 'argv' } });
});

test('what a custom action sets comes from its flag', () => {
  class Preset extends Action {
    override call(_parser: any, namespace: any) {
      namespace.level = '9';
    }
  }
  const parser = parserWith([['--best', { action: Preset, nargs: 0 }], ['--level']]);
  expect(parser.sources(parser.parseArgs(['--level', '1', '--best'])).level.detail).toBe('--best');
  expect(parser.sources(parser.parseArgs(['--best', '--level', '1'])).level.detail).toBe('--level');
});

test('subcommands: the parser with the last word decides, and an @file is followed into them', () => {
  const parser = parserWith([['--kept'], ['--lost']], { fromfilePrefixChars: '@' });
  const command = parser.addSubparsers({ dest: 'command' }).addParser('run');
  command.addArgument('--kept', { default: SUPPRESS });
  command.addArgument('--lost');
  command.addArgument('--own');
  const words = fileWith('--own=1');
  parser.parseArgs(['--kept', '1', '--lost', '1', 'run', `@${words}`]);
  expect(parser.sources()).toEqual({
    kept: { kind: 'argv', detail: '--kept' },
    lost: { kind: 'default' },
    command: { kind: 'argv' },
    own: { kind: 'file', detail: words },
  });
});

test('two parses into one object each keep their share', () => {
  const parser = parserWith([['--a'], ['--b'], ['--c']]);
  const args = parser.parseArgs(['--b', '1'], parser.parseArgs(['--a', '1'], { c: 'given' }));
  expect(parser.sources(args)).toMatchObject({ a: { kind: 'argv' }, b: { kind: 'argv' }, c: { kind: 'program' } });
});

test('a change between two parses into one object stays the program’s', () => {
  const parser = parserWith([['--a'], ['--b']]);
  const args = parser.parseArgs(['--a', '1']);
  args.a = 'changed';
  expect(parser.sources(parser.parseArgs(['--b', '1'], args)).a).toEqual({ kind: 'program' });
});

test('an object without visible state keeps its source through a second parse', () => {
  class Handle {}
  const parser = parserWith([['--a', { type: Handle }], ['--b']]);
  expect(parser.sources(parser.parseArgs(['--b', '1'], parser.parseArgs(['--a', '1']))).a.kind).toBe('argv');
});

test('before any parse, it says so', () => {
  expect(() => parserWith().sources()).toThrow('nothing has been parsed yet');
});

describe('formatSources', () => {
  test('is aligned in terminal columns, with one line for each dest', () => {
    const parser = parserWith([['--name'], ['--jobs', { type: 'int', env: 'JOBS' }], ['--note', { default: 'a\nb' }]]);
    withEnv({ JOBS: '4' }, () => parser.parseArgs(['--name', '文件名']));
    expect(parser.formatSources().split('\n')).toEqual([
      'name  value     source',
      "name  '文件名'  argv (--name)",
      'jobs  4         env (JOBS)',
      "note  'a\\nb'    default",
      '',
    ]);
  });

  test('shows a stream as its path and a URL as its address, also in a list', () => {
    const path = fileWith('');
    const parser = parserWith([
      ['--in', { type: new FileType() }],
      ['--url', { type: 'url', nargs: '+' }],
    ]);
    parser.parseArgs(['--in', path, '--url', 'file:///a']).in.destroy();
    expect(parser.formatSources()).toContain(`'${path}'`);
    expect(parser.formatSources()).toContain("[ 'file:///a' ]");
  });
});
