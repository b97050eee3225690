import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { ArgumentError, BooleanOptionalAction, REMAINDER } from '../../src';
import { parserWith, runs, scratch, withEnv } from '../support/helpers';

const word = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('a', 'b', 'two words', 'é', '7') },
  { weight: 2, arbitrary: fc.constantFrom('', '-x', '--', '-1', '@f', "it's", '$HOME', 'a,b', '[', 'run', '\ud800') },
);
const words = (minLength: number, maxLength = 3) => fc.array(word, { minLength, maxLength });

/** The options of an argument, and the values that a file may hold for it. */
type Kind = [options: Record<string, any>, values: fc.Arbitrary<any>];
const OPTIONS: Kind[] = [
  [{}, word],
  [{ default: 'a' }, word],
  [{ required: true }, word],
  [{ secret: true }, word],
  [{ type: 'int', default: 1 }, fc.integer({ min: -2, max: 2 })],
  [{ type: 'path' }, fc.constantFrom('a', '../b', '/c')],
  [{ type: 'json' }, fc.constantFrom({ a: [1] }, [1, 2], -1)],
  [{ type: (text: string) => `<${text}>` }, word],
  [{ nargs: '?', const: 'c', default: 'd' }, fc.oneof(word, fc.boolean())],
  [{ nargs: '*', default: ['a'] }, words(0)],
  [{ nargs: '+' }, words(1)],
  [{ nargs: '+', allowHyphenValues: true }, words(1)],
  [{ nargs: 2 }, words(2, 2)],
  [{ nargs: REMAINDER }, words(0)],
  [{ action: 'append', default: ['a'] }, words(0)],
  [{ action: 'append', nargs: '+' }, fc.array(words(1), { maxLength: 2 })],
  [{ action: 'extend', nargs: '*' }, words(0)],
  [{ action: 'count' }, fc.nat(3)],
  [{ action: 'count', default: 1 }, fc.integer({ min: 1, max: 3 })],
  [{ action: 'store_true' }, fc.boolean()],
  [{ action: 'store_false' }, fc.boolean()],
  [{ action: 'store_const', const: 'k' }, fc.boolean()],
  [{ action: BooleanOptionalAction, default: true }, fc.boolean()],
];
const POSITIONALS: Kind[] = [
  [{}, word],
  [{ nargs: '?' }, word],
  [{ nargs: '?', default: 'd' }, word],
  [{ nargs: '*' }, words(0)],
  [{ nargs: '+' }, words(1)],
  [{ nargs: '*', action: 'extend' }, words(0)],
  [{ nargs: '?', action: 'append' }, word],
  [{ nargs: REMAINDER }, words(0)],
];
const BEFORE_COMMAND = POSITIONALS.filter(([{ nargs }]) => nargs === undefined);

/** An argument, with what each source says about it. */
const setting = (kinds: Kind[]) =>
  fc.constantFrom(...kinds).chain(([options, values]) => {
    const sometimes = (freq: number) => fc.oneof({ weight: freq, arbitrary: fc.constant(undefined) }, values);
    return fc.record({
      options: fc.constant(options),
      typed: sometimes(4),
      variable: sometimes(2),
      inFile: sometimes(1),
      isExclusive: fc.nat(4).map((roll) => roll === 4 && !options.required),
    });
  });
const level = (positionals: Kind[], maxLength: number) =>
  fc.record({
    options: fc.array(setting(OPTIONS), { minLength: 1, maxLength: 4 }),
    positionals: fc.array(setting(positionals), { maxLength }),
  });

function typedWords(flag: string, { action }: Record<string, any>, value: any): string[] {
  if (value === undefined || value === false) return [];
  if (action === 'count') return Array(value).fill(flag);
  if (value === true) return [flag];
  return Array.isArray(value) ? [flag, ...value.flat().map(String)] : [`${flag}=${textOf(value)}`];
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

/** Adds a level's arguments to a parser and its variables to `variables`. Returns its words and its part of the file. */
function define(parser: any, prefix: string, { options, positionals }: any, variables: Record<string, string>) {
  const argv: string[] = [];
  const config: Record<string, unknown> = {};
  let group: any;
  [...positionals, ...options].forEach(({ options: declared, typed, variable, inFile, isExclusive }, index) => {
    const name = prefix + index;
    const env = `APP_${name.toUpperCase()}`;
    if (variable !== undefined) variables[env] = textOf(variable);
    config[name] = inFile;
    if (index < positionals.length) {
      parser.addArgument(name, { ...declared, env });
      argv.push(...[typed ?? []].flat());
    } else {
      (isExclusive ? (group ??= parser.addMutuallyExclusiveGroup()) : parser).addArgument(`--${name}`, declared);
      argv.push(...typedWords(`--${name}`, declared, typed));
    }
  });
  return { argv, config };
}

test.each([
  ['gone', false, (file: string) => ['--config', file]],
  ['still there as the default', true, () => []],
  ['there as the default, but unread by the first run', true, () => ['--config', '']],
])('the effective line gives the same values with the variables unset and the file %s', (_, isDefault, naming) => {
  const file = join(scratch(), 'config.json');
  const outcomes = { repeated: 0, fromOutside: 0, all: 0 };
  const programs = fc.oneof(fc.tuple(level(POSITIONALS, 2)), fc.tuple(level(BEFORE_COMMAND, 1), level(POSITIONALS, 2)));
  const property = fc.property(programs, fc.boolean(), ([top, below]: any[], readsFiles) => {
    const parser = parserWith([['--config', { action: 'config', default: isDefault ? file : undefined }]], {
      envPrefix: 'APP',
      fromfilePrefixChars: readsFiles ? '@' : undefined,
    });
    const variables = {};
    const { argv, config } = define(parser, 't', top, variables);
    if (below) {
      const command = parser.addSubparsers({ dest: 'command' }).addParser('run', { exitOnError: false });
      const own = define(command, 's', below, variables);
      argv.push('run', ...own.argv);
      config.run = own.config;
    }
    writeFileSync(file, JSON.stringify(config));
    outcomes.all++;
    let args: object, lines: string[][];
    try {
      args = withEnv(variables, () => parser.parseArgs([...naming(file), ...argv]));
    } catch (error) {
      if (error instanceof ArgumentError) return;
      throw error;
    }
    // No process can be given half of a surrogate pair.
    if (argv.some((typed) => typed.includes('\ud800'))) return;
    withEnv(variables, () => (lines = [parser.effectiveArgv(), parser.effectiveArgv({ defaults: false })]));
    if (Object.values<any>(parser.sources()).some(({ kind }) => kind === 'env' || kind === 'config')) {
      outcomes.fromOutside++;
    }
    if (!isDefault) rmSync(file);
    for (const line of lines!) expect({ line, args: parser.parseArgs(line) }).toEqual({ line, args });
    outcomes.repeated++;
  });
  fc.assert(property, runs(1000));
  expect(outcomes.fromOutside / outcomes.all).toBeGreaterThan(0.2);
  expect(outcomes.repeated / outcomes.all).toBeGreaterThan(0.25);
});

describe('a value that no command line can hold', () => {
  const variables = { APP_CFLAGS: '-O2,-g' };
  const withList = (options: object) => parserWith([['--cflags', { nargs: '+', ...options }]], { envPrefix: 'APP' });

  test('is a usage error that names its source', () => {
    expect(() => withEnv(variables, () => withList({}).parseArgs([]))).toThrow(
      /^argument --cflags: no command line could give this value: .* \(from environment variable APP_CFLAGS\)$/,
    );
  });

  test.each([{ allowHyphenValues: true }, { action: 'extend' }])('is fine with %j, which can take it', (options) => {
    const parser = withList(options);
    expect(withEnv(variables, () => parser.parseArgs([])).cflags).toEqual(['-O2', '-g']);
    expect(parser.parseArgs(parser.effectiveArgv()).cflags).toEqual(['-O2', '-g']);
  });

  test('includes a positional after one that has no value', () => {
    const parser = parserWith([
      ['first', { nargs: '?' }],
      ['second', { nargs: '?', env: 'SECOND' }],
    ]);
    expect(() => withEnv({ SECOND: 'b' }, () => parser.parseArgs([]))).toThrow(/^argument second: .*SECOND\)$/);
    expect({ ...withEnv({ SECOND: 'b' }, () => parser.parseArgs(['a'])) }).toEqual({ first: 'a', second: 'b' });
  });

  test('is not blamed for what a given object held', () => {
    const parser = parserWith([['name', { env: 'NAME' }], ['--handler']]);
    expect(withEnv({ NAME: 'a' }, () => parser.parseArgs([], { handler: () => 1 })).name).toBe('a');
  });
});
