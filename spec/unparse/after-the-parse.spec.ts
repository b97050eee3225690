// What programs do to a result before they log it.
import { Action, SUPPRESS } from '../../src';
import { replayable, saved } from '../runs/replayable';
import { parserWith, withEnv } from '../support/helpers';
import { fileWith } from '../support/outcomes';
import { afterParse, expectAssumed, expectRefused, expectStated, refusalOf } from './lines';

describe("asParsed: 'filled'", () => {
  function trainer() {
    const parser = parserWith([
      ['--seed', { type: 'int' }],
      ['--batch', { type: 'int', default: 64 }],
      ['--tag', { action: 'append' }],
    ]);
    const args = parser.parseArgs(['--tag', 'a']);
    Object.assign(args, { seed: 7, batch: args.batch / 4 }).tag.pop();
    return { parser, args };
  }

  test('keeps what the program has filled in, and not what it has changed, in every call', () => {
    const { parser } = trainer();
    const options = { asParsed: 'filled' };
    expectStated(parser, 'p --seed 7 --batch 64 --tag a', options);
    expect(parser.effectiveArgv({ ...options, changes: { batch: 8 } }).join(' ')).toBe('--seed 7 --batch 8 --tag a');
    expect(parser.effectiveRun(options).values).toEqual({ seed: 7, batch: 64, tag: ['a'] });
    expect(parser.effectiveConfig(options)).toEqual({ seed: 7, batch: 64, tag: ['a'] });
  });

  test.each([
    ['a list in the node style', ['--x', { nargs: '+' }], { style: 'node' }, 'p --x a'],
    ['a repeated option in the node style', ['--x', { action: 'append' }], { style: 'node' }, 'p --x a'],
    ['a positional without words', ['x', { nargs: '*' }], {}, 'p a'],
  ])('takes the empty start of %s for absent', (_, declaration, options, line) => {
    const parser = parserWith([declaration], options);
    parser.parseArgs([]).x.push('a');
    expectStated(parser, line, { asParsed: 'filled' });
  });

  test('leaves a list that was given empty as it was parsed', () => {
    const parser = parserWith([['--x', { nargs: '*' }]]);
    parser.parseArgs(['--x']).x.push('a');
    expectStated(parser, 'p --x', { asParsed: 'filled' });
  });

  test.each([
    ['that no word gives', { type: 'int' }, Infinity],
    ['that a typed one excludes', { type: 'int', conflicts: ['epochs'] }, 300],
    ['with a password', { secret: 'password' }, 'pg://ann:S3cr3t@db/shop'],
  ])('saves a filled value %s as absent, and the replay warns of it', (_, options, value) => {
    const parser = replayable([['--epochs'], ['--x', options]]);
    parser.parseArgs(['--epochs', '3']).x = value;
    const run = parser.effectiveRun({ lenient: true, asParsed: 'filled' });
    expect(JSON.stringify(run)).not.toContain('S3cr3t');
    expect({ ...parser.parseArgs(['--replay', fileWith(run)]) }).toEqual({ epochs: '3', x: undefined });
    expect(parser.warnings).toEqual([
      'p: warning: x was filled in by the program with a value that is not saved, so it may differ',
    ]);
  });

  test('needs the result itself, and its exact name', () => {
    const { parser, args } = trainer();
    expect(() => parser.effectiveArgv({ namespace: { ...args }, asParsed: 'filled' })).toThrow(/not a copy/);
    expect(() => parser.effectiveArgv({ asParsed: 'fill' })).toThrow(/asParsed must be/);
  });

  test('gives up the value that was filled in, and not the typed one that excludes it', () => {
    const parser = parserWith();
    const length = parser.addMutuallyExclusiveGroup();
    for (const flag of ['--steps', '--epochs']) length.addArgument(flag, { type: 'int' });
    parser.parseArgs(['--epochs', '2']).steps = 200;
    expect(parser.effectiveInvocation({ asParsed: 'filled', lenient: true })).toBe('p --epochs 2; # left out: steps');
  });
});

describe('a text that the program has split', () => {
  test.each<[object, string[], unknown, string]>([
    [{}, ['--x', '0,1'], [0, 1], 'p --x 0,1'],
    [{}, ['--x', '2+3'], ['2', '3'], 'p --x 2+3'],
    [{}, ['--x', '640x480'], [640, 480], 'p --x 640x480'],
    [{}, ['--x', 'a, b,'], new Set(['a', 'b']), "p --x 'a, b,'"],
    [{}, ['--x', '0.10'], [0.1], 'p --x 0.10'],
    [{ default: 'a:b' }, [], ['a', 'b'], 'p --x a:b'],
    [
      { action: 'append' },
      ['--x', 'a=1', '--x', 'b=2'],
      [
        ['a', 1],
        ['b', 2],
      ],
      'p --x a=1 --x b=2',
    ],
  ])('keeps its word: %j %j', (options, argv, parts, line) => {
    expectStated(
      afterParse(options, argv, (args) => (args.x = parts)),
      line,
    );
  });

  test.each([[[0, 1, 2]], [[1, 0]], [[0]]])('does not state %j, which are not its parts', (parts) => {
    const parser = afterParse({}, ['--x', '0,1'], (args) => (args.x = parts));
    expect(refusalOf(() => parser.effectiveArgv()).dest).toBe('x');
    expect(parser.effectiveInvocation({ lenient: true })).toBe('p --x 0,1; # as typed: x');
  });
});

describe('a value that has no word any more', () => {
  class Font extends Action {
    call(_parser, namespace, word) {
      namespace[this.dest] = [...(namespace[this.dest] ?? []), { file: word }];
    }
  }
  function converter() {
    const parser = parserWith([
      ['--font', { action: Font, required: true }],
      ['--replay', { action: 'replay' }],
    ]);
    for (const font of parser.parseArgs(['--font', 'a.ttf', '--font', 'b.ttf']).font) font.bytes = Buffer.alloc(4);
    return parser;
  }

  test('keeps its typed words in a lenient line', () => {
    const parser = converter();
    expect(parser.effectiveInvocation({ lenient: true })).toBe('p --font a.ttf --font b.ttf; # as typed: font');
    expect(refusalOf(() => parser.effectiveInvocation()).dest).toBe('font');
  });

  test('is saved, and compared, as parsed', () => {
    const parser = converter();
    const saved = fileWith(parser.effectiveRun({ lenient: true }));
    expect(parser.parseArgs(['--replay', saved]).font).toEqual([{ file: 'a.ttf' }, { file: 'b.ttf' }]);
  });

  test('is left out if the caller has asked for it, or a copy holds it', () => {
    const parser = afterParse({ type: 'int' }, ['--x', '1']);
    expectRefused(parser, 'p', 'x', { changes: { x: 0.5 } });
    expectRefused(parser, 'p', 'x', { namespace: { x: 0.5 } });
  });
});

describe('a key that the program has deleted', () => {
  test('is not printed, but named', () => {
    const parser = afterParse({ default: 'small' }, ['--x', 'large'], (args) => delete args.x);
    expect(expectAssumed(parser, 'p').reason).toMatch(/deleted/);
    expectStated(parser, 'p', { omit: ['x'] });
    expectStated(parser, 'p --x large', { asParsed: 'filled' });
    expect(parser.effectiveRun().values.x).not.toBe('small');
  });

  test('goes without saying if it was not given', () => {
    expectStated(
      afterParse({}, [], (args) => delete args.x),
      'p',
    );
  });
});

describe("a subcommand's parser, in a handler", () => {
  function tool() {
    const parser = parserWith([
      ['--profile'],
      ['-v', { action: 'count', global: true }],
      ['--replay', { action: 'replay' }],
    ]);
    const build = parser.addSubparsers({ dest: 'command' }).addParser('build');
    build.addArgument('--seed', { type: 'int' });
    const args = parser.parseArgs(['--profile', 'ci', 'build', '-v']);
    args.seed = 7;
    return { parser, build, args };
  }

  test("keeps its parent's and the global values", () => {
    const { parser, build, args } = tool();
    for (const options of [{}, { namespace: args }]) {
      expectStated(build, 'p --profile ci -v build --seed 7', options);
      expect(build.effectiveRun(options)).toEqual(parser.effectiveRun());
    }
  });

  test('gives its own words for its own parser, and after a name of its own', () => {
    const { build } = tool();
    expect(build.effectiveArgv()).toEqual(['-v', '--seed', '7']);
    expect(build.effectiveInvocation({ prog: 'b', lenient: true })).toBe('b -v --seed 7; # assumed: profile');
  });
});

describe('a key that is spelt as the flag', () => {
  const parser = parserWith([
    ['--dry-run', { action: 'store_true' }],
    ['--out', { dest: 'output' }],
  ]);

  test.each([
    ['dry-run', 'dry_run'],
    ['--dry-run', 'dry_run'],
    ['dryRun', 'dry_run'],
    ['out', 'output'],
  ])('is refused: %s', (key, dest) => {
    expect(expectRefused(parser, 'p', dest, { namespace: { [key]: true } }).message).toContain(`'${key}'`);
  });

  test('is ignored beside the dest, like any key that no argument owns', () => {
    expectStated(parser, 'p --dry-run', { namespace: { dry_run: true, dryRun: false, other: 1 } });
  });
});

test('a flag that was saved off has no line where its variable is set', () => {
  const parser = parserWith([
    ['--debug', { action: 'store_true', env: 'DEBUG_IT' }],
    ['--replay', { action: 'replay' }],
  ]);
  parser.parseArgs([]);
  const saved = parser.effectiveRun();
  withEnv({ DEBUG_IT: '1' }, () => {
    expect(parser.parseArgs(['--replay', fileWith(saved)]).debug).toBe(false);
    expect(refusalOf(() => parser.effectiveArgv()).dest).toBe('debug');
    expect(parser.effectiveRun()).toEqual(saved);
  });
});

test('a typed word whose text would be read as an @file is not repeated', () => {
  const type = (word: string) => word.replace('@', '');
  const parser = parserWith([['name', { type, format: (name: string) => `@${name}` }]], { fromfilePrefixChars: '@' });
  parser.parseArgs(['ann']);
  expect(refusalOf(() => parser.effectiveArgv()).reason).toMatch(/@file/);
});

test("on a subcommand's parser, a copy of the result and a config keep the parent's values", () => {
  const parser = parserWith([['--config', { action: 'config' }], ['--host']]);
  const fit = parser.addSubparsers().addParser('fit');
  fit.addArgument('--seed', { type: 'int' });
  const namespace = { ...parser.parseArgs(['--host', 'prod', 'fit', '--seed', '1']), seed: 5 };
  expectStated(fit, 'p --host prod fit --seed 5', { namespace });
  expect(fit.effectiveRun({ namespace }).argv).toEqual(['--host', 'prod', 'fit', '--seed', '5']);
  expect(fit.effectiveConfig()).toEqual({ host: 'prod', fit: { seed: 1 } });
  expectStated(fit, 'p fit --seed 2', { namespace: { seed: 2 } });
});

test("a value is not taken for absent where a parent's custom action would set it", () => {
  class Preset extends Action {
    call(_parser, namespace) {
      namespace.fast = 'preset';
    }
  }
  const parser = parserWith([['--preset', { action: Preset, nargs: 0 }]]);
  parser.addSubparsers().addParser('go').addArgument('--fast', { action: 'store_true', default: SUPPRESS });
  parser.parseArgs(['--preset', 'go', '--fast']);
  expect(() => parser.effectiveArgv({ changes: { fast: false } })).toThrow("cannot unparse 'fast'");
});

test('a key that a replay has left out is refused if a variable would set it for a child', () => {
  const parser = replayable([['--fast', { action: 'store_true', default: SUPPRESS, env: 'FAST' }]]);
  const path = saved(parser);
  withEnv({ FAST: '1' }, () => {
    expect({ ...parser.parseArgs(['--replay', path]) }).toEqual({});
    expect(() => parser.effectiveArgv()).toThrow('an environment variable would set another');
  });
});
