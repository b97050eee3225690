// The line, and the sources, for the node style and for the kinds of list that come with it.
import { Action, BooleanOptionalAction } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { fileWith } from '../support/outcomes';
import { expectAssumed, expectRefused, expectStated, refusalOf } from './lines';

const nodeParser = (declarations: any[][] = [], options = {}) =>
  parserWith(declarations, { style: 'node', ...options });
const split = (line: string) => (line === '' ? [] : line.split(' '));

/** The typed words give this line, and that gives the same values. */
function expectLine(parser: any, typed: string, line: string, variables = {}) {
  withEnv(variables, () => {
    const args = parser.parseArgs(split(typed));
    expectStated(parser, line);
    expect({ ...parser.parseArgs(parser.effectiveArgv()) }).toEqual({ ...args });
  });
}

describe('a flag with a value', () => {
  test.each<[object, string, string]>([
    [{ action: 'store_true' }, '--watch=true', 'p --watch'],
    [{ action: 'store_true' }, '--watch --watch=false', 'p'],
    [{ action: 'store_true', default: true }, '--watch=no', 'p --watch=false'],
    [{ action: 'store_true', default: undefined }, '--watch=0', 'p --watch=false'],
    [{ action: 'store_true', required: true }, '--watch=true', 'p --watch'],
    [{ action: BooleanOptionalAction }, '--watch=false', 'p --no-watch'],
    [{ action: 'count' }, '--watch=2', 'p --watch --watch'],
  ])('%j: %s', (options, typed, line) => expectLine(nodeParser([['--watch', options]]), typed, line));

  test('says false if it has a variable, which may be set where the line runs again', () => {
    const parser = nodeParser([['--watch', { action: 'store_true', env: 'WATCH' }]]);
    expectLine(parser, '', 'p --watch=false');
    expect(parser.effectiveArgv({ defaults: false })).toEqual([]);
  });

  test.each<[object, string]>([
    [{ action: 'store_true' }, '--watch=false'],
    [{ action: 'store_const', const: 'all' }, '--watch=false'],
    [{ action: 'count' }, '--watch=0'],
  ])('keeps out a variable that is set, with or without defaults: %j', (options, word) => {
    const parser = nodeParser([['--watch', { ...options, env: 'WATCH' }]]);
    expectLine(parser, word, `p ${word}`, { WATCH: '1' });
    expect(withEnv({ WATCH: '1' }, () => parser.effectiveArgv({ defaults: false }))).toEqual([word]);
  });

  test('follows an edit that turns it off', () => {
    const parser = nodeParser([['--watch', { action: 'store_true', env: 'WATCH' }]]);
    withEnv({ WATCH: '1' }, () => {
      parser.parseArgs([]);
      expectStated(parser, 'p --watch=false', { changes: { watch: false } });
    });
  });

  test('meets no requirement if it was turned on and off again', () => {
    const parser = nodeParser([
      ['--x', { action: 'store_true' }],
      ['--z', { action: 'store_true', requires: ['x'] }],
    ]);
    parser.parseArgs(['--x', '--x=false']);
    expectRefused(parser, 'p', 'z', { changes: { z: true } });
  });

  test('is no rival while it is off', () => {
    const parser = nodeParser([], { envPrefix: 'APP' });
    parser.addArgument('--fix', { action: 'store_true', conflicts: ['check'] });
    parser.addArgument('--check', { action: 'store_true', requires: ['report'] });
    parser.addArgument('--report');
    expectLine(parser, '--fix --check=false', 'p --fix --check=false');
  });
});

test('the argument that has silenced a variable stays on the line', () => {
  const parser = nodeParser([
    ['--level', { default: 'info', conflicts: ['log'] }],
    ['--log', { env: 'LOG' }],
  ]);
  expectLine(parser, '--level info', 'p --level info', { LOG: 'x' });
  withEnv({ LOG: 'x' }, () => {
    expect(parser.effectiveArgv({ defaults: false })).toEqual(['--level', 'info']);
    expect(refusalOf(() => parser.effectiveArgv({ omit: ['level'] })).dest).toBe('log');
  });
});

describe('a default that is replaced', () => {
  test.each<[object, string, string]>([
    [{ action: 'append', default: ['a'] }, '', 'p --x a'],
    [{ action: 'append', default: ['a'] }, '--x b', 'p --x b'],
    [{ action: 'append', default: ['a'] }, '--x a --x b', 'p --x a --x b'],
    [{ action: 'extend', nargs: '*', default: ['a'] }, '--x', 'p --x'],
    [{ action: 'map', default: { a: '1' } }, '--x b=2', 'p --x b=2'],
    [{ action: 'append' }, '', 'p'],
    [{ nargs: '*' }, '', 'p'],
    [{ action: 'count' }, '', 'p'],
  ])('%j: %s', (options, typed, line) => expectLine(nodeParser([['--x', options]]), typed, line));

  test('follows an edit, unless that empties the list', () => {
    const parser = nodeParser([['--x', { action: 'append', default: ['a'] }]]);
    parser.parseArgs([]).x.push('b');
    expectStated(parser, 'p --x a --x b');
    expectRefused(parser, 'p', 'x', { changes: { x: [] } });
  });

  test('of a count is still added to', () => {
    const parser = nodeParser([['-v', { action: 'count', default: 1 }]]);
    parser.parseArgs(['-v']);
    expectAssumed(parser, 'p -v', 'v');
  });
});

describe("a subcommand's default for its parent's dest", () => {
  function tool(fill: (build: any) => unknown, options: object = {}) {
    const parser = nodeParser([['--jobs', { type: 'int', default: 1, ...options }]]);
    fill(parser.addSubparsers({ dest: 'command' }).addParser('build'));
    return parser;
  }
  const withOption = (build: any) => build.addArgument('--jobs', { type: 'int', default: 2 });

  test.each([
    ['--jobs 4 build', 'p --jobs 4 build', { kind: 'argv', detail: '--jobs' }],
    ['--jobs 1 build', 'p --jobs 1 build', { kind: 'argv', detail: '--jobs' }],
    ['--jobs 4 build --jobs 8', 'p build --jobs 8', { kind: 'argv', detail: '--jobs' }],
    ['build', 'p build --jobs 2', { kind: 'default' }],
  ])('%s', (typed, line, source) => {
    const parser = tool(withOption);
    expect(parser.sources(parser.parseArgs(split(typed))).jobs).toEqual(source);
    expectLine(parser, typed, line);
  });

  test("leaves the parent's own default on the line if that was given", () => {
    const parser = tool(withOption);
    parser.parseArgs(['--jobs', '1', 'build']);
    expect(parser.effectiveArgv({ defaults: false })).toEqual(['--jobs', '1', 'build']);
  });

  test("gives way to what the parent's custom action has set", () => {
    class Fast extends Action {
      call(_parser, namespace) {
        namespace.level = 'fast';
      }
    }
    const parser = nodeParser([['--fast', { action: Fast, nargs: 0 }]]);
    parser.addSubparsers({ dest: 'command' }).addParser('build').addArgument('--level', { default: 'safe' });
    expectLine(parser, '--fast build', 'p --fast build');
    expect(refusalOf(() => parser.effectiveArgv({ changes: { level: 'safe' } })).dest).toBe('level');
  });

  test('from setDefaults gives way to an edit', () => {
    const parser = tool((build) => build.setDefaults({ jobs: 2 }));
    parser.parseArgs(['build']);
    expectStated(parser, 'p --jobs 3 build', { changes: { jobs: 3 } });
  });
});

test('a config file is shut out above subcommands that have no dest', () => {
  const parser = nodeParser([['--config', { action: 'config', env: 'CONFIG' }]]);
  parser.addSubparsers().addParser('db').addSubparsers().addParser('list');
  expectLine(parser, 'db list', "p --config '' db list", { CONFIG: fileWith({}) });
});

describe('a delimiter', () => {
  test.each<[any[], string, string]>([
    [['--x', { delimiter: ',' }], '--x a,b', 'p --x a,b'],
    [['--x', { delimiter: ',', type: 'int', action: 'append' }], '--x 01,2 --x 3', 'p --x 1,2,3'],
    [['--x', { delimiter: ',', nargs: '+' }], '--x a b,c', 'p --x a,b,c'],
    [['--x', { delimiter: ',', default: ['a', 'b'] }], '', 'p --x a,b'],
    [['--x', { delimiter: ',', default: ['a'] }], '--x=', "p --x ''"],
    [['--x', { delimiter: ',', default: [] }], '', 'p'],
    [['--x', { delimiter: ',', action: 'map' }], '--x a=1 --x b=2', 'p --x a=1,b=2'],
    [['x', { delimiter: '::' }], 'a::b', 'p a::b'],
  ])('%j: %s', (declaration, typed, line) => expectLine(parserWith([declaration]), typed, line));

  test.each([[['a,b']], [['']]])('has no line for %j', (x) => {
    expectRefused(parserWith([['--x', { delimiter: ',' }]]), 'p', 'x', { namespace: { x } });
  });
});

describe('the words after --', () => {
  const runner = () => nodeParser([['rest', { nargs: '--' }], ['files', { nargs: '*' }], ['--env']]);

  test.each([
    ['a --env e -- --env -- b', 'p --env e a -- --env -- b'],
    ['a --', 'p a'],
    ['-- a', 'p -- a'],
  ])('%s', (typed, line) => expectLine(runner(), typed, line));

  test('follow an edit, and leave no way to protect another positional', () => {
    const parser = runner();
    parser.parseArgs(['--', 'a']).rest.push('-b');
    expectStated(parser, 'p -- a -b');
    expectRefused(parser, 'p -- a -b', 'files', { changes: { files: ['-f'] } });
  });

  test('come after a subcommand', () => {
    const parser = nodeParser([['rest', { nargs: '--' }]]);
    parser.addSubparsers({ dest: 'command' }).addParser('run').addArgument('--n', { default: '1' });
    expectLine(parser, 'run -- x', 'p run --n 1 -- x');
    expect(parser.sources().rest).toEqual({ kind: 'argv' });
  });
});

describe('leftovers as a value', () => {
  function wrapper() {
    const parser = nodeParser([['others', { action: 'leftovers' }], ['--level']]);
    parser.addSubparsers({ dest: 'command' }).addParser('run').addArgument('--n', { default: '1' });
    return parser;
  }

  test('stay with the parser that left them', () => {
    const parser = wrapper();
    expectLine(parser, '--odd run --level 2 x', 'p --odd run --n 1 --level 2 x');
    expect(parser.sources().others).toEqual({ kind: 'argv' });
    parser.parseArgs(['run']);
    expect(parser.sources().others).toEqual({ kind: 'default' });
  });

  test('follow an edit and a copy', () => {
    const parser = wrapper();
    const namespace = { ...parser.parseArgs(['run', '--mine']) };
    parser.parseArgs(['run', '--theirs']).others.push('x');
    expectStated(parser, 'p run --n 1 --theirs x');
    expectStated(parser, 'p run --n 1 --mine', { namespace });
  });

  test('may be from a config file', () => {
    const parser = nodeParser([
      ['others', { action: 'leftovers' }],
      ['--config', { action: 'config' }],
    ]);
    expectLine(parser, `--config ${fileWith({ others: ['--k'] })}`, 'p --k');
  });

  test.each([[['--n', '2']], [[1]]])('are refused as %j', (others) => {
    expectRefused(wrapper(), 'p run', 'others', { namespace: { command: 'run', others } });
  });
});

describe('a command that is not loaded', () => {
  function kit(wrap = (builder: unknown) => builder) {
    const parser = nodeParser();
    const commands = parser.addSubparsers({ dest: 'command' });
    const loaded: string[] = [];
    for (const name of ['deploy', 'undo']) {
      const load = () => (loaded.push(name), wrap((command: any) => command.argument(`--${name}-to`)));
      commands.addParser(name, { load });
    }
    return { parser, loaded };
  }

  test('is loaded for a line that names it, and no other is', () => {
    const { parser, loaded } = kit();
    expectStated(parser, 'p deploy --deploy-to x', { namespace: { command: 'deploy', deployTo: 'x' } });
    expect(loaded).toEqual(['deploy']);
  });

  test('is named if its loader gives a promise', () => {
    const { parser } = kit((builder) => Promise.resolve(builder));
    expect(() => parser.effectiveArgv({ namespace: { command: 'undo' } })).toThrow(/'p undo'.*loadAll/);
  });
});

describe('a list that merges its sources', () => {
  const merging = (options: object) =>
    parserWith([
      ['--tag', { merge: true, env: 'TAG', ...options }],
      ['--config', { action: 'config' }],
    ]);

  test.each<[object, string]>([
    [{ action: 'append' }, "p --tag '' --tag f --tag v --tag l"],
    [{ nargs: '+' }, "p --tag '' --tag f v l"],
    [{ delimiter: ',' }, "p --tag '' --tag f,v,l"],
  ])('shuts its variable out, since the line has those items: %j', (options, line) => {
    const [parser, typed] = [merging(options), `--config ${fileWith({ tag: ['f'] })} --tag l`];
    expectLine(parser, typed, line, { TAG: 'v' });
    expect(withEnv({ TAG: 'v' }, () => parser.parseArgs(split(typed))).tag).toEqual(['f', 'v', 'l']);
    expect(parser.sources().tag).toEqual({ kind: 'argv', detail: '--tag' });
  });

  test('needs no empty word without a variable, unless its first item is one', () => {
    const parser = merging({ action: 'append' });
    expectLine(parser, '--tag a', 'p --tag a');
    expectStated(parser, "p --tag '' --tag ''", { changes: { tag: [''] } });
  });

  test('is refused if it cannot take that word', () => {
    const parser = merging({ action: 'extend', nargs: 2 });
    withEnv({ TAG: '["a", "b"]' }, () => {
      parser.parseArgs([]);
      expectRefused(parser, 'p', 'tag');
    });
  });
});
