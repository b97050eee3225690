import { UnparseError } from '../../src';
import { parserWith } from '../support/helpers';
import { programWith, run } from '../support/outcomes';

function trainer() {
  const parser = parserWith([
    ['--mode', { choices: ['fast', 'safe'], default: 'safe' }],
    ['--seed', { type: 'int', default: 1 }],
    ['--rate', { type: (word) => Number(word) / 100 }],
    ['-v', { action: 'count', default: 1 }],
    ['--tag', { action: 'append', default: ['base'] }],
    ['--size', { nargs: 2, type: 'int' }],
    ['--note'],
    ['--dry', { action: 'store_true' }],
    ['data'],
  ]);
  const group = parser.addMutuallyExclusiveGroup();
  group.addArgument('--cpu', { action: 'store_true' });
  group.addArgument('--gpu', { action: 'store_true' });
  parser.setDefaults({ handler: () => undefined });
  return parser;
}

function refusal(parser, namespace: object): UnparseError {
  try {
    parser.effectiveArgv({ namespace });
  } catch (error) {
    if (error instanceof UnparseError) return error;
    throw error;
  }
  throw new Error('a line was given');
}

test('a hand-built namespace needs no parse, and may lack keys', () => {
  const namespace = { data: '-x', seed: 7, tag: ['base', 'new'], unowned: new Map() };
  expect(trainer().effectiveInvocation({ namespace })).toBe('p --seed 7 --tag new -- -x');
});

test('in a copy, the values of the last parse keep their words', () => {
  const parser = trainer();
  const args = parser.parseArgs(['--rate', '50', 'd']);
  const namespace = Object.freeze({ ...args, seed: 2 });
  expect(parser.effectiveInvocation({ namespace })).toBe('p --mode safe --seed 2 --rate 50 d');
});

describe.each<[string, object, RegExp]>([
  ['mode', { mode: 'slow' }, /not among the choices/],
  ['seed', { seed: 1.5 }, /not a valid int/],
  ['seed', { seed: undefined }, /no word gives/],
  ['v', { v: 0 }, /only rise above its default/],
  ['v', { v: 1e9 }, /limited to/],
  ['tag', { tag: ['other'] }, /does not start with its default/],
  ['size', { size: [1] }, /expected 2 arguments/],
  ['note', { note: 'a\0b' }, /NUL/],
  ['note', { note: '\ud800' }, /surrogate/],
  ['dry', { dry: 'yes' }, /no flag gives/],
  ['gpu', { cpu: true, gpu: true }, /not allowed with argument --cpu/],
])('%s in %j', (dest, values, reason) => {
  const namespace = { data: 'd', ...values };

  test('throws with the dest and the reason', () => {
    expect(refusal(trainer(), namespace)).toMatchObject({ dest, reason: expect.stringMatching(reason) });
  });

  test('is named in a comment when lenient', () => {
    const line = trainer().effectiveInvocation({ namespace, lenient: true });
    expect(line).toBe(`p ${dest === 'gpu' ? '--cpu ' : ''}d; # left out: ${dest}`);
  });
});

test('a required value is never made up', () => {
  expect(refusal(trainer(), { seed: 2 }).dest).toBe('data');
  const parser = parserWith();
  const subparsers = parser.addSubparsers({ dest: 'command' });
  subparsers.addParser('list');
  subparsers.addParser('remove').addArgument('id');
  expect(refusal(parser, { ...parser.parseArgs(['list']), command: 'remove' }).dest).toBe('id');
});

describe('the subcommand', () => {
  function service(options = {}) {
    const parser = parserWith();
    const subparsers = parser.addSubparsers(options);
    subparsers.addParser('start').addArgument('--port', { type: 'int' });
    subparsers.addParser('stop').addArgument('--force', { action: 'store_true' });
    return parser;
  }

  test('follows its dest', () => {
    const parser = service({ dest: 'command' });
    expect(parser.effectiveArgv({ namespace: { command: 'stop' } })).toEqual(['stop']);
    expect(refusal(parser, { command: 'pause' }).dest).toBe('command');
    expect(refusal(parser, { command: 'stop', port: 80 }).dest).toBe('port');
  });

  test('is told from the values when it has no dest', () => {
    expect(service().effectiveArgv({ namespace: { force: true } })).toEqual(['stop', '--force']);
    expect(refusal(service(), { force: true, port: 80 }).reason).toMatch(/another subcommand/);
  });
});

test('a program relaunches itself with a change', () => {
  const program = programWith(`
    parser.addArgument('--seed', { type: 'int', default: 1 });
    parser.addArgument('notes', { nargs: '+' });
    const args = parser.parseArgs();
    console.log(JSON.stringify(args));
    const argv = parser.effectiveArgv({ namespace: { ...args, seed: 2 } });
    if (args.seed === 1) require('node:child_process').spawn(process.execPath, [__filename, ...argv], { stdio: 'inherit' });`);
  const lines = run([process.execPath, program, '--', '-a', "it's"]).stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual([1, 2].map((seed) => ({ seed, notes: ['-a', "it's"] })));
});

describe("a converter's value keeps its word", () => {
  const make = () => parserWith([['--n', { type: (word) => Number(word) + 1 }]]);

  test('in a copy of an earlier result', () => {
    const parser = make();
    const first = parser.parseArgs(['--n', '1']);
    parser.parseArgs(['--n', '5']);
    expect(parser.effectiveArgv({ namespace: { ...first } })).toEqual(['--n', '1']);
  });

  test('but not for a converter that has the same source and another scale', () => {
    const scaledBy = (factor: number) => parserWith([['--t', { type: (word) => word * factor }]]);
    expect(scaledBy(1).effectiveArgv(scaledBy(1000).parseArgs(['--t', '5']))).toEqual(['--t', '5000']);
  });

  test('for a parser that is built the same, and not for one with another converter', () => {
    const args = make().parseArgs(['--n', '1']);
    expect(make().effectiveArgv(args)).toEqual(['--n', '1']);
    expect(parserWith([['--n', { type: Number }]]).effectiveArgv(args)).toEqual(['--n', '2']);
  });
});

test('a lenient line never moves a word into the place of a positional that it left out', () => {
  const lineFor = (nargs: unknown, sources: unknown) =>
    parserWith([['target'], ['sources', { nargs }]]).effectiveInvocation({
      namespace: { target: {}, sources },
      lenient: true,
    });
  expect(lineFor('+', ['a', 'b'])).toBe('p; # left out: target, sources');
  expect(lineFor(undefined, 'a')).toBe('p a; # left out: target');
});

test('a value that a given object already had is printed only if its text gives it back', () => {
  const lineFor = (type: unknown, t: unknown) => {
    const parser = parserWith([['--t', { type }]]);
    parser.parseArgs([], { t });
    return parser.effectiveInvocation({ lenient: true });
  };
  expect(lineFor(Number, 5000)).toBe('p --t 5000');
  expect(lineFor((word) => new Date(word), new Date(0))).toBe('p --t 1970-01-01T00:00:00.000Z');
  expect(lineFor((word) => word * 1000, 5000)).toBe('p; # left out: t');
});

test.each<[string, unknown, string]>([
  ['extend', ['a', ''], '--build=a --build='],
  ['map', { a: '1', b: '2' }, '--build=a=1 --build=b=2'],
])('a list of %s that no other option can end gets an occurrence for each value', (action, build, words) => {
  const parser = parserWith([
    ['--build', { action, nargs: '+' }],
    ['packages', { nargs: '*' }],
  ]);
  parser.addSubparsers({ dest: 'command' }).addParser('run').addArgument('--sync', { action: 'store_true' });
  const namespace = { build, packages: ['x'], command: 'run', sync: true };
  expect(parser.effectiveInvocation({ namespace })).toBe(`p ${words} x run --sync`);
  expect({ ...parser.parseArgs(parser.effectiveArgv({ namespace })) }).toEqual(namespace);
});
