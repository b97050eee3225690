// Which values a line states, which it only assumes, and which go without saying.
import { join } from 'node:path';
import { Action, BooleanOptionalAction, SUPPRESS } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { afterParse, expectAssumed, expectRefused, expectStated, inFolder, refusalOf } from './lines';

describe('a default that the line does not state is assumed', () => {
  test.each<[object, string[], string]>([
    [{ default: 1234 }, [], 'p'],
    [{ default: new Date(0) }, [], 'p'],
    [{ default: { depth: 1 } }, [], 'p'],
    [{ type: (word) => word * 1000, default: 30_000 }, [], 'p'],
    [{ type: 'int', default: Infinity }, [], 'p'],
    [{ choices: ['a'], default: 'b' }, [], 'p'],
    [{ default: 'a', help: SUPPRESS }, [], 'p'],
    [{ action: 'append', default: ['a'] }, [], 'p'],
    [{ action: 'append', default: ['a'] }, ['--x', 'b'], 'p --x b'],
    [{ action: 'extend', nargs: '+', default: ['a'] }, ['--x', 'b'], 'p --x b'],
    [{ action: 'count', default: 2 }, ['--x'], 'p --x'],
    [{ action: 'store_const', const: 'a', default: 'b' }, [], 'p'],
  ])('%p after %p', (options, argv, line) => {
    expect(expectAssumed(afterParse(options, argv), line).reason).toMatch(/rests on a default/);
    const { default: value, ...rest } = options as any;
    const parser = parserWith([['--x', rest]]);
    parser.setDefaults({ x: value });
    parser.parseArgs(argv);
    expectAssumed(parser, line);
  });

  test('in a subcommand, and not in one that did not run', () => {
    const parser = parserWith();
    const commands = parser.addSubparsers();
    commands.addParser('a').addArgument('--x', { default: 1 });
    commands.addParser('b').addArgument('--y', { default: 1 });
    parser.parseArgs(['a']);
    expectAssumed(parser, 'p a');
  });

  test('if a custom action has built on it', () => {
    class Add extends Action {
      call(_parser, namespace, word) {
        namespace[this.dest] += Number(word);
      }
    }
    expectAssumed(afterParse({ action: Add, default: 5 }, ['--x', '1']), 'p --x 1');
  });

  test('unless omit or defaults: false leaves it out', () => {
    expectStated(afterParse({ default: 1 }), 'p', { omit: ['x'] });
    expectStated(afterParse({ default: 1 }), 'p', { defaults: false });
  });
});

test.each<[object]>([
  [{}],
  [{ default: null }],
  [{ default: SUPPRESS }],
  [{ action: 'store_true' }],
  [{ action: 'store_false' }],
  [{ action: BooleanOptionalAction }],
  [{ action: 'count', default: 0 }],
  [{ action: 'append', default: [] }],
  [{ action: 'map', default: {} }],
  [{ type: (word) => new Set(word.split(',')), default: new Set() }],
])('absent, off and empty go without saying: %p', (options) => expectStated(afterParse(options), 'p'));

describe('a flag that is on by default is spelt out', () => {
  test.each([true, false])('in an exclusive group: %s', (isGrouped) => {
    const parser = parserWith();
    const group = isGrouped ? parser.addMutuallyExclusiveGroup() : parser;
    group.addArgument('--dry-run', { action: 'store_true' });
    group.addArgument('--force', { action: 'store_true' });
    parser.setDefaults({ dry_run: true });
    parser.parseArgs([]);
    expectStated(parser, 'p --dry-run');
    parser.parseArgs(['--force']);
    if (isGrouped) expectAssumed(parser, 'p --force', 'dry_run');
    else expectStated(parser, 'p --dry-run --force');
  });
});

describe('what programs fill in for an argument that was not given', () => {
  test.each<[object, unknown]>([
    [{ action: 'append' }, []],
    [{ action: 'append' }, new Set()],
    [{ action: 'extend', nargs: '+' }, []],
    [{ nargs: '+' }, []],
    [{ action: 'count' }, 0],
    [{ action: 'map' }, {}],
    [{ action: 'store_const', const: true }, false],
    [{ type: 'int' }, null],
  ])('needs no words: %p, %p', (options, value) => {
    expectStated(
      afterParse(options, [], (args) => (args.x ??= value)),
      'p',
    );
  });

  test.each<[object, string[], string]>([
    [{ action: 'append' }, ['--x', 'a', '--x', 'b', '--x', 'a'], 'p --x a --x b'],
    [{ nargs: '+', type: 'int' }, ['--x', '2', '1', '2'], 'p --x 2 1'],
  ])('a Set of the list gives its items: %p', (options, argv, line) => {
    expectStated(
      afterParse(options, argv, (args) => (args.x = new Set(args.x))),
      line,
    );
  });

  test('is refused where the default would come back', () => {
    expectRefused(afterParse({ action: 'append', default: ['a'] }, [], (args) => (args.x = [])));
    expectRefused(afterParse({ action: 'count', default: 1 }, [], (args) => (args.x = 0)));
  });
});

describe("another parser's value", () => {
  function twoParsers(argv: string[]) {
    const first = parserWith([['--profile'], ['--debug', { action: 'store_true' }]], { addHelp: false });
    const [known, rest] = first.parseKnownArgs(argv);
    const main = parserWith([['--n', { type: 'int', default: 1 }]]);
    main.parseArgs(rest, known);
    return main;
  }

  test('is assumed', () => {
    expect(expectAssumed(twoParsers(['--profile', 'a']), 'p --n 1', 'profile').reason).toMatch(/another parser/);
    expectAssumed(twoParsers(['--debug']), 'p --n 1', 'debug');
  });

  test('is still assumed with changes and asParsed', () => {
    expectAssumed(twoParsers(['--profile', 'a']), 'p --n 2', 'profile', { changes: { n: 2 } });
    expectAssumed(twoParsers(['--profile', 'a']), 'p --n 1', 'profile', { asParsed: true });
  });

  test('goes without saying if it is absent or off', () => expectStated(twoParsers([]), 'p --n 1'));
});

test('a config option with a default file is shut, whether or not the file was there', () => {
  for (const files of [{}, { 'p.json': '{"n": 2}' }] as Record<string, string>[]) {
    const parser = parserWith([
      ['--config', { action: 'config', default: 'p.json' }],
      ['--n', { type: 'int', default: 2 }],
      ['--tag'],
    ]);
    inFolder(scratch(files), () => parser.parseArgs([]));
    expectStated(parser, "p --config '' --n 2");
    expect(inFolder(scratch({ 'p.json': '{"tag": "a"}' }), () => parser.parseArgs(parser.effectiveArgv())).tag).toBe(
      undefined,
    );
  }
  expectStated(afterParse({ action: 'config' }, ['--x', join(scratch({ a: '{}' }), 'a')]), 'p');
});

test('a lenient comment has what is left out and then what is assumed, and words have no comment', () => {
  const parser = parserWith([
    ['--seed', { default: 1 }],
    ['--mode', { choices: ['a'] }],
    ['--at', { default: 2 }],
    ['w'],
  ]);
  parser.parseArgs(['a']).mode = 'b';
  expect(parser.effectiveInvocation({ lenient: true })).toBe('p a; # left out: mode; assumed: seed, at');
  expect(parser.effectiveArgv({ lenient: true })).toEqual(['a']);
  expect(refusalOf(() => parser.effectiveArgv({ strict: true, omit: ['mode'] })).dest).toBe('seed');
  expect(() => parser.effectiveArgv({ strict: true, lenient: true })).toThrow(TypeError);
});
