// `merge: true`: the sources of a list or map add up.
import fc from 'fast-check';
import { replayable, saved } from '../runs/replayable';
import { parserWith, runs, withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const CONFIG = ['--config', { action: 'config' }];

const pairs = (items: string[]) => items.map((item, index) => `${item}=${items.length}.${index}`);
const each = (words: string[]) => words.flatMap((word) => ['--x', word]);
const once = (words: string[]) => (words.length > 0 ? ['--x', ...words, '--on'] : []);

/** The options of a list, and how its items are typed. */
const LISTS: [object, (items: string[]) => string[]][] = [
  [{ action: 'append' }, each],
  [{ action: 'append', default: ['d'] }, each],
  [{ action: 'extend', nargs: '+' }, once],
  [{ action: 'append', delimiter: ',' }, (items) => each(items.length > 0 ? [items.join()] : [])],
  [{ nargs: '+', default: ['d'] }, once],
  [{ delimiter: ',' }, (items) => each(items.length > 0 ? [items.join()] : [])],
];

test('files, the variable and the line add up in that order, and the line repeats the run with or without them', () => {
  const items = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 2 });
  const cases = fc.record({
    list: fc.constantFrom(...LISTS),
    style: fc.constantFrom('python', 'node'),
    place: fc.constantFrom('own', 'global', 'both levels'),
    isTypedBelow: fc.boolean(),
    given: fc.tuple(items, items, items, items),
  });
  const property = fc.property(cases, ({ list: [options, type], style, place, isTypedBelow, given }) => {
    const [first, second, variable, typed] = given;
    const declared: any = { ...options, merge: true, env: 'X', global: place === 'global' };
    const parser = parserWith([CONFIG, ['--x', declared], ['--on', { action: 'store_true', global: true }]], { style });
    const go = parser.addSubparsers().addParser('go');
    if (place === 'both levels') go.addArgument('--x', declared);
    const files = [first, second].flatMap((one) => ['--config', fileWith(one.length > 0 ? { x: one } : {})]);
    const words = isTypedBelow && place !== 'own' ? ['go', ...type(typed)] : [...type(typed), 'go'];
    const variables = { X: variable.join() };

    const values = valuesOf(parser, [...files, ...words], variables);
    const all = given.flat();
    const start = declared.action && style === 'python' ? (declared.default ?? []) : [];
    expect(values.x ?? []).toEqual(all.length > 0 ? [...start, ...all] : (declared.default ?? []));
    const strongest = ['config', 'config', 'env', 'argv'].findLast((_, index) => given[index].length > 0);
    expect(parser.sources().x.kind).toBe(strongest ?? 'default');

    const line = withEnv(variables, () => parser.effectiveArgv());
    for (const set of [variables, {}]) expect({ line, values: valuesOf(parser, line, set) }).toEqual({ line, values });
  });
  fc.assert(property, runs(600));
});

test('in a map, the strongest source wins key by key', () => {
  const parser = parserWith([CONFIG, ['--x', { action: 'map', merge: true, env: 'X', default: { d: '0' } }]]);
  const argv = [...each(pairs(['a'])), '--config', fileWith({ x: { a: 'file', b: 'file', c: 'file' } })];
  const values = valuesOf(parser, argv, { X: 'a=env,b=env' });
  expect(values.x).toEqual({ d: '0', a: '1.0', b: 'env', c: 'file' });
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual(values);
});

test('an empty word, typed first, leaves the weaker sources out', () => {
  const parser = parserWith([CONFIG, ['--x', { action: 'append', merge: true, env: 'X' }]]);
  const config = ['--config', fileWith({ x: ['file'] })];
  expect(valuesOf(parser, [...config, ...each(['', 'a', ''])], { X: 'env' }).x).toEqual(['a', '']);
  expect(valuesOf(parser, [...config, '--x='], { X: 'env' }).x).toBeUndefined();
});

test('a list that merges still gives way to a stronger member of its exclusive group', () => {
  const parser = parserWith([CONFIG], { envPrefix: 'APP' });
  const group = parser.addMutuallyExclusiveGroup();
  group.addArgument('--only', { action: 'append', merge: true });
  group.addArgument('--all', { action: 'store_true' });
  expect(valuesOf(parser, ['--all'], { APP_ONLY: 'a' })).toEqual({ only: undefined, all: true });
  expect(valuesOf(parser, ['--only', 'b'], { APP_ONLY: 'a', APP_ALL: '1' })).toEqual({ only: ['a', 'b'], all: false });
  expect(errorOf(parser, ['--only', 'b', '--all'])).toContain('not allowed with');
});

test('a second parse into the same object does not add the variable again', () => {
  const parser = parserWith([['--x', { action: 'append', merge: true, env: 'X' }]]);
  const args = withEnv({ X: 'v' }, () => parser.parseArgs(['--x', 'b'], parser.parseArgs(['--x', 'a'])));
  expect(args.x).toEqual(['v', 'a', 'b']);
});

test('a bad item names its source, and one that the stored list could not hold on a line is refused', () => {
  const parser = (options: object) => parserWith([['--x', { nargs: '+', merge: true, env: 'X', ...options }]]);
  expect(errorOf(parser({ type: 'int' }), ['--x', '1'], { X: 'a' })).toContain('(from environment variable X)');
  expect(errorOf(parser({}), ['--x', 'a'], { X: '-b' })).toContain('no command line could give this value');
});

test('a bad word of a global list is a usage error', () => {
  const parser = parserWith([['--set', { action: 'map', type: 'int', merge: true, global: true }]]);
  parser.addSubparsers().addParser('go');
  for (const argv of [
    ['go', '--set', 'a=x'],
    ['--set', 'a=x', 'go'],
  ])
    expect(errorOf(parser, argv)).toContain("argument --set: invalid int value: 'x'");
});

describe('beside a replay', () => {
  test.each(LISTS)('typed items are added to the saved ones, for %j', (options, type) => {
    const parser = replayable([
      ['--x', { ...options, merge: true, env: 'X' }],
      ['--on', { action: 'store_true' }],
    ]);
    withEnv({ X: 'v' }, () => {
      const before = valuesOf(parser, type(['a'])).x;
      const file = saved(parser, type(['a']));
      expect(valuesOf(parser, ['--replay', file]).x).toEqual(before);
      expect(valuesOf(parser, ['--replay', file, ...type(['b'])]).x).toEqual([...before, 'b']);
      expect(valuesOf(parser, parser.effectiveArgv()).x).toEqual([...before, 'b']);
      expect(valuesOf(parser, ['--replay', file, '--x=', ...type(['b'])]).x).toEqual([...before.slice(0, -2), 'b']);
    });
    expect(parser.warnings).toEqual([]);
  });

  test('a list of secrets, which is not saved, adds its variable to what is typed', () => {
    const parser = replayable([['--x', { action: 'append', merge: true, secret: true, env: 'X' }]]);
    parser.addSubparsers().addParser('go');
    const replay = ['--replay', withEnv({ X: 'first-key' }, () => saved(parser, ['--x', 'second-key', 'go']))];
    expect(valuesOf(parser, [...replay, '--x', 'typed'], { X: 'variable' }).x).toEqual(['variable', 'typed']);
    expect(valuesOf(parser, [...replay, '--x', 'typed']).x).toEqual(['typed']);
    expect(valuesOf(parser, replay, { X: 'variable' }).x).toEqual(['variable']);
  });

  test('a map that does not merge warns of the saved keys that it loses', () => {
    const replayed = (merge: boolean, ...typed: string[]) => {
      const parser = replayable([['--set', { action: 'map', merge }]]);
      const file = saved(parser, ['--set', 'a=1', '--set', 'b=2']);
      return [valuesOf(parser, ['--replay', file, ...typed]).set, ...parser.warnings];
    };
    expect(replayed(false, '--set', 'a=3')).toEqual([{ a: '3' }, expect.stringMatching(/--set .* 'b': .*merge: true/)]);
    expect(replayed(false, '--set', 'a=3', '--set', 'b=4')).toEqual([{ a: '3', b: '4' }]);
    expect(replayed(true, '--set', 'a=3')).toEqual([{ a: '3', b: '2' }]);
  });
});
