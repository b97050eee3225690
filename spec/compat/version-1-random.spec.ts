// Random parsers in version 1's way, with arguments of one name at several levels, and lines for them.
import fc from 'fast-check';
import * as lib from '../../src';
import { runs } from '../support/helpers';
import { fileWith } from '../support/outcomes';

const peer = require('argparse-1');

const word = fc.constantFrom('1', '2', '30');
const optionally = (model: Record<string, fc.Arbitrary<unknown>>) => fc.record(model, { requiredKeys: [] });
const having = (fixed: object, model = {}) => optionally(model).map((options) => ({ ...fixed, ...options }));

/** By flag: its options, and how many words it is given. */
const OPTIONS: Record<string, [fc.Arbitrary<object>, number]> = {
  '--text': [having({}, { defaultValue: word, type: fc.constantFrom('string', 'auto') }), 1],
  '--size': [having({ type: 'int' }, { defaultValue: fc.oneof(word, fc.nat(2)) }), 1],
  '--pair': [having({ nargs: 2 }, { defaultValue: fc.array(word, { minLength: 2, maxLength: 2 }) }), 2],
  '--item': [having({ action: 'append' }, { defaultValue: fc.array(word, { maxLength: 2 }) }), 1],
  '--mark': [having({ action: 'appendConst', constant: 'm' }), 0],
  '--mode': [having({ action: 'storeConst', constant: 'm' }, { defaultValue: word }), 0],
  '--more': [having({ action: 'count' }, { defaultValue: fc.nat(2) }), 0],
  '--on': [having({ action: 'storeTrue' }), 0],
  '--off': [having({ action: 'storeFalse' }), 0],
};

const argument = (flag: string) => {
  const [options, length] = OPTIONS[flag];
  const uses = fc.array(fc.array(word, { minLength: length, maxLength: length }), { maxLength: 2 });
  return fc.record({ options, words: uses.map((lists) => lists.flatMap((list) => [flag, ...list])) });
};
const level = optionally(Object.fromEntries(Object.keys(OPTIONS).map((flag) => [flag, argument(flag)])));
const levels = fc.array(level, { minLength: 1, maxLength: 3 }) as fc.Arbitrary<Record<string, any>[]>;

function build({ ArgumentParser }: any, definition: Record<string, any>[]): any {
  const root = new ArgumentParser({ prog: 'p', debug: true });
  let parser = root;
  definition.forEach((one, depth) => {
    if (depth > 0) parser = parser.addSubparsers({ dest: `command${depth}` }).addParser('sub');
    for (const [flag, { options }] of Object.entries(one))
      parser.addArgument([flag], JSON.parse(JSON.stringify(options)));
  });
  return root;
}

const lineOf = (definition: Record<string, any>[]) =>
  definition.flatMap((one, depth) => [
    ...(depth > 0 ? ['sub'] : []),
    ...Object.values(one).flatMap(({ words }) => words),
  ]);

test('they give the values that version 1 gives', () => {
  const agrees = fc.property(levels, (definition) => {
    const [theirs, ours] = [peer, lib].map((library) => build(library, definition).parseArgs(lineOf(definition)));
    expect({ ...ours }).toEqual({ ...theirs });
  });
  fc.assert(agrees, runs(300));
});

test('version 1 reads their effective line back to the same values', () => {
  const repeats = fc.property(levels, fc.boolean(), (definition, defaults) => {
    const parser = build(lib, definition);
    const args = parser.parseArgs(lineOf(definition));
    expect({ ...build(peer, definition).parseArgs(parser.effectiveArgv({ defaults })) }).toEqual({ ...args });
  });
  fc.assert(repeats, runs(300));
});

test('a saved run and a written config file give the same values', () => {
  const repeats = fc.property(levels, (definition) => {
    const [parser, second, third] = [1, 2, 3].map(() => {
      const one = build(lib, definition);
      one.addArgument(['--replay'], { action: 'replay' });
      one.addArgument(['--config'], { action: 'config' });
      return one;
    });
    const args = { ...parser.parseArgs(lineOf(definition)) };
    expect({ ...second.parseArgs(['--replay', fileWith(parser.effectiveRun())]) }).toEqual(args);
    const commands = definition.slice(1).map(() => 'sub');
    let config;
    try {
      config = parser.effectiveConfig();
    } catch (error: any) {
      // No one key gives a list or a count that several levels have built.
      const givers = definition.filter((one) => one[`--${error.dest}`]?.words.length > 0);
      if (['item', 'mark', 'more'].includes(error.dest) && givers.length > 1) return;
      throw error;
    }
    expect({ ...third.parseArgs(['--config', fileWith(config), ...commands]) }).toEqual(args);
  });
  fc.assert(repeats, runs(50));
});

/** The value of a key that says the same as the words of one flag. */
function valueFor(flag: string, { words, options }: any): unknown {
  const values = words.filter((one: string) => one !== flag);
  if (flag === '--more') return words.length + (options.defaultValue ?? 0);
  if (flag === '--item') return values;
  return flag === '--pair' ? values.slice(-2) : (values.at(-1) ?? flag !== '--off');
}

test('the line repeats a run that takes some of its values from a config file', () => {
  const repeats = fc.property(levels, fc.infiniteStream(fc.boolean()), (definition, choices) => {
    const [parser, again] = [1, 2].map(() => {
      const one = build(lib, definition);
      one.addArgument(['--config'], { action: 'config' });
      return one;
    });
    const someOf = (one: Record<string, any>) =>
      Object.entries(one).filter(([, { words }]) => words.length > 0 && choices.next().value);
    const config = definition
      .map((one) => Object.fromEntries(someOf(one).map(([flag, given]) => [flag.slice(2), valueFor(flag, given)])))
      .reduceRight((sub, keys) => ({ ...keys, sub }));
    const typed = lineOf(definition.map((one) => Object.fromEntries(someOf(one))));
    const args = parser.parseArgs(['--config', fileWith(config), ...typed]);
    expect({ ...again.parseArgs(parser.effectiveArgv()) }).toEqual({ ...args });
  });
  fc.assert(repeats, runs(200));
});

test('the line repeats a value that unlike arguments of several levels share', () => {
  const options = fc.constantFrom<any>(
    ...[{}, { required: true }, { defaultValue: 0 }, { type: 'int', defaultValue: '0' }, { nargs: '?', constant: 0 }],
    ...[{ action: 'storeConst', constant: 0 }, { action: 'count' }, { action: 'count', required: true }],
  );
  const one = fc.tuple(options, fc.boolean()).map(([chosen, isGiven]) => {
    const words = isGiven || chosen.required ? ['--x', ...(chosen.action ? [] : ['1'])] : [];
    return { '--x': { options: chosen, words } };
  });
  const repeats = fc.property(fc.array(one, { minLength: 2, maxLength: 3 }), (definition) => {
    const parser = build(lib, definition);
    const args = parser.parseArgs(lineOf(definition));
    expect({ ...build(lib, definition).parseArgs(parser.effectiveArgv()) }).toEqual({ ...args });
  });
  fc.assert(repeats, runs(300));
});

test("a subcommand passes on what a custom action sets for a key of its parent's config file", () => {
  class Preset extends lib.Action {
    call(_parser: unknown, namespace: any, name: unknown) {
      Object.assign(namespace, { preset: name, size: 30 });
    }
  }
  const parser = build(lib, [{ '--size': { options: { type: 'int', defaultValue: 1 } } }, {}]);
  parser.addArgument(['--preset'], { action: Preset });
  parser.addArgument(['--config'], { action: 'config' });
  expect(parser.parseArgs(['--config', fileWith({ preset: 'large' }), 'sub']).size).toBe(30);
});

test.each([
  ['append', ['1']],
  ['count', 1],
])('a variable that three levels read adds to %s once', (action, expected) => {
  const one = { '--x': { options: { action, env: 'SHARED_X' } } };
  const parser = build(lib, [one, one, one]);
  process.env.SHARED_X = '1';
  try {
    expect(parser.parseArgs(['sub', 'sub']).x).toEqual(expected);
  } finally {
    delete process.env.SHARED_X;
  }
  expect(build(lib, [one, one, one]).parseArgs(parser.effectiveArgv()).x).toEqual(expected);
});
