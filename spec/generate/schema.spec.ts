// The schema in a real validator, beside the parser that reads the same files.
import Ajv from 'ajv';
import { join } from 'node:path';
import { BooleanOptionalAction, SUPPRESS, UnparseError } from '../../src';
import { jsonSchema } from '../../src/generate';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, outcome, specOf } from '../support/generated';
import { parserWith, scratch } from '../support/helpers';

const CONFIG = join(scratch({ 'config.json': '{}' }), 'config.json');
const ajv = new Ajv({ strict: true, validateSchema: false, code: { optimize: false } });

function validatorOf(parser: any): (config: unknown) => boolean {
  const schema = jsonSchema(parser);
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return validate;
}

// Rewriting a file for each of thousands of values would wait on the disk.
let content: unknown;
const LOADED = { action: 'config', load: () => content };

function reads(parser: any, config: unknown): boolean {
  content = config;
  return parser.tryParse(['--config', CONFIG]).ok;
}

const reader = (spec) => build(spec).argument('--config', { action: 'config' });
const specsIn = (spec) => [spec, ...spec.commands.flatMap((command) => specsIn(command.spec))];
const nestedIn = (path: string[], inner: object) => path.reduceRight((value, key) => ({ [key]: value }), inner);

/** The names that lead to one of the parsers, and its spec. */
function someLevel(c, spec, path: string[] = []): [string[], any] {
  if (spec.commands.length === 0 || c.oneIn(2)) return [path, spec];
  const command = c.pick(spec.commands);
  return someLevel(c, command.spec, [...path, command.name]);
}

test.each([true, false])('accepts what effectiveConfig() writes (defaults: %s)', (defaults) => {
  forCases(600, 0.07, (c) => {
    const spec = specOf(c, c.oneIn(2));
    for (const { options, words } of specsIn(spec).flatMap((one) => one.arguments)) {
      const convert = { int: Number, undefined: String }[options.type as string];
      if (convert && words && options.action !== 'map' && c.oneIn(4)) options.choices = words.slice(0, 3).map(convert);
    }
    const [parser, argv] = [reader(spec), argvFor(c, spec)];
    if (!outcome(parser, 'parseArgs', argv)) return false;
    let config: object;
    try {
      config = JSON.parse(JSON.stringify(parser.effectiveConfig({ defaults })));
    } catch (error) {
      if (error instanceof UnparseError) return false;
      throw error;
    }
    explaining({ spec, argv, config }, () => expect(validatorOf(parser)(config)).toBe(true));
    return true;
  });
});

test('rejects an unknown key and a wrong choice, in any section', () => {
  forCases(80, 0.9, (c) => {
    const spec = specOf(c, c.oneIn(2));
    const [path, level] = someLevel(c, spec);
    const [type, choices, wrong] = c.pick([
      ['str', ['a', 'b'], 'c'],
      ['int', [1, 2], 3],
      ['int', [1, 2], '3'],
      ['float', [0.5], 5],
    ]);
    const [options, shaped] = c.pick([
      [{}, (value) => value],
      [{ nargs: 2 }, (value) => [choices[0], value]],
      [{ action: 'append', nargs: '+' }, (value) => [[value]]],
      [{ action: 'map' }, (value) => ({ key: value })],
    ]);
    level.arguments.push({ names: ['--pick-one'], options: { type, choices, ...options } });
    const key = c.pick(['pick-one', 'pickOne', 'pick_one', '--pick-one']);
    const validate = validatorOf(reader(spec));
    explaining({ spec, path, key }, () => {
      expect(validate(nestedIn(path, { [key]: shaped(choices.at(-1)) }))).toBe(true);
      expect(validate(nestedIn(path, { [key]: shaped(wrong) }))).toBe(false);
      expect(validate(nestedIn(path, { [`${key}s`]: shaped(choices[0]) }))).toBe(false);
    });
    return true;
  });
});

test('agrees with the parser on values of every shape, under arguments of every kind', () => {
  const VALUES: unknown[] = [null, true, false, 0, 1, 2, -1, 1.5, '', 'a', '2', 'yes', 'inf', {}, { k: 1 }, { k: [1] }];
  const lists = [[], [1], [1, 2], ['a'], [1, 2, 1], [[1]], [[1, 2]], [null], [true]];
  const KINDS = [
    ...['store_true', 'store_false', 'count', BooleanOptionalAction].map((action) => ({ action })),
    ...['store_const', 'append_const'].map((action) => ({ action, const: 'a' })),
    ...[{}, { type: 'int' }, { type: 'float' }, { type: 'json' }, { type: 'int', choices: [1] }].flatMap((typed) => [
      ...[undefined, '?', '*', '+', 2].flatMap((nargs) =>
        ['store', 'append'].map((action) => ({ ...typed, action, nargs })),
      ),
      { ...typed, action: 'extend', nargs: '+' },
      { ...typed, action: 'map' },
    ]),
  ];
  const [refused, missed]: object[][] = [[], []];
  for (const options of KINDS) {
    const parser = parserWith([
      ['--x', options],
      ['--config', LOADED],
    ]);
    const validate = validatorOf(parser);
    for (const x of [...VALUES, ...lists]) {
      const [isValid, isRead] = [validate({ x }), reads(parser, { x })];
      if (isValid !== isRead) (isRead ? refused : missed).push({ ...options, x });
    }
  }
  // The parser takes an empty list for none of the constants, which the schema has no reason to allow.
  expect(refused).toEqual([{ action: 'store_const', const: 'a', x: [] }]);
  // A schema cannot count the words of a flat list in twos.
  expect(missed.filter(({ action, nargs }: any) => action !== 'append' || nargs !== 2)).toEqual([]);
});

test('gives an editor one key for each argument, with its help, choices and default', () => {
  const parser = parserWith(
    [
      ['--max-jobs', { type: 'int', default: 4, help: 'at most %(default)s' }],
      ['--mode', { choices: ['fast', 'safe'], deprecated: true }],
      ['--model.depth', { type: 'int', help: 'layers' }],
      ['--internal', { help: SUPPRESS }],
      ['--replay', { action: 'replay' }],
    ],
    { description: 'Builds.' },
  );
  parser.addSubparsers({ helpCommand: true }).addParser('build', { aliases: ['b'], help: 'compile' });
  const schema = jsonSchema(parser);
  expect(ajv.validateSchema(schema)).toBe(true);
  expect(Object.keys(schema.properties!).sort()).toEqual(['$schema', 'build', 'max_jobs', 'mode', 'model.depth']);
  expect(schema).toMatchObject({
    title: 'p',
    description: 'Builds.',
    properties: {
      max_jobs: { description: 'at most 4', default: 4 },
      mode: { anyOf: [{ enum: ['fast', 'safe'] }, { type: 'null' }], deprecated: true },
      build: { description: 'compile' },
    },
  });
  const validate = validatorOf(parser);
  expect(validate({ $schema: 'x.json', maxJobs: 1, internal: 'x', model: { depth: 2 }, b: {} })).toBe(true);
  for (const wrong of [{ model: { width: 2 } }, { model: { depth: 'x' } }, { replay: 'x' }, { help: {} }, []]) {
    expect(validate(wrong)).toBe(false);
  }
});

test('keys that mean something in a pattern, a pointer or an object are only keys', () => {
  const names = ['a/b', 'a~1', 'a%20', 'a+b', 'é#', 'constructor', 'toString'];
  const parser = parserWith(names.map((name) => [`--${name}`, { type: 'int' }]));
  const validate = validatorOf(parser);
  expect([validate({}), validate({ aab: 1 })]).toEqual([true, false]);
  for (const key of names.flatMap((name) => [name, `--${name}`])) {
    expect([key, validate({ [key]: 1 }), validate({ [key]: 'x' })]).toEqual([key, true, false]);
  }
});

test('starts at the parser that reads the file', () => {
  const parser = parserWith([['--top'], ['--everywhere', { global: true }]]);
  const commands = parser.addSubparsers();
  const first = commands.addParser('first').argument('--config', { action: 'config' }).argument('--x');
  const second = commands.addParser('second');
  expect(Object.keys(jsonSchema(parser).properties!)).toEqual(['$schema', 'everywhere', 'x']);
  expect(jsonSchema(parser)).toEqual(jsonSchema(first));
  second.addArgument('--config', { action: 'config' });
  expect(() => jsonSchema(parser)).toThrow(
    new TypeError("jsonSchema: 'p first', 'p second' each read files of their own; give the parser of one"),
  );
});
