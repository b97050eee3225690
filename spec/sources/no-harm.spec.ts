// A parse runs the author's code for the words that it is given, and for nothing else.
import { resolve } from 'node:path';
import { Action, ArgumentParser, SUPPRESS } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

function counting(convert: (word: string) => unknown = (word) => word) {
  const words: string[] = [];
  return Object.assign((word: string) => (words.push(word), convert(word)), { words });
}

describe('checking that a line could give an outside value', () => {
  test("does not call a subclass's effectiveArgv", () => {
    const calls = jest.fn(() => []);
    class Logged extends ArgumentParser {
      effectiveArgv = calls;
    }
    const parser: any = new Logged({ envPrefix: 'APP' });
    parser.argument('--tags', { nargs: '+' }).argument('file', { env: 'FILE' });
    expect(valuesOf(parser, [], { APP_TAGS: './a,./b', FILE: 'f' })).toEqual({ tags: ['./a', './b'], file: 'f' });
    expect(calls).not.toHaveBeenCalled();
  });

  test('calls no converter again, no format and no unparse', () => {
    const [type, format, unparse] = [counting(resolve), jest.fn(String), jest.fn(() => [])];
    class Own extends Action {
      unparse = unparse;
      call() {}
    }
    const parser = parserWith([
      ['--files', { nargs: '+', type, env: 'FILES' }],
      ['--size', { type: Number, format, default: 1 }],
      ['--own', { action: Own }],
    ]);
    // The line would have the absolute path, which does not look like a flag.
    expect(valuesOf(parser, ['--own', 'x'], { FILES: 'a,-b' }).files).toEqual([resolve('a'), resolve('-b')]);
    expect([type.words, format.mock.calls, unparse.mock.calls]).toEqual([['a', '-b'], [], []]);
  });

  test('still refuses a word that stays a flag after its converter', () => {
    const type = counting((word) => word.toUpperCase());
    const parser = parserWith([['--flags', { nargs: '+', type, env: 'FLAGS' }]]);
    expect(errorOf(parser, [], { FLAGS: 'a,-b' })).toContain('no command line could give this value');
    expect(type.words).toEqual(['a', '-b']);
  });

  test.each<[string, any[][]]>([
    ['it is the default', [['--x', { nargs: '+', default: ['a', '-b'] }]]],
    [
      'another option can give it',
      [
        ['--x', { nargs: '+' }],
        ['--one', { dest: 'x', action: 'append', env: false }],
      ],
    ],
  ])('lets a value through if %s', (_, declarations) => {
    expect(valuesOf(parserWith(declarations, { envPrefix: 'APP' }), [], { APP_X: 'a,-b' }).x).toEqual(['a', '-b']);
  });

  test('counts a positional that an earlier parse has put into the object', () => {
    const parser = parserWith([
      ['first', { nargs: '?', default: SUPPRESS }],
      ['second', { nargs: '?', env: 'SECOND' }],
    ]);
    const args = parser.parseArgs(['a']);
    expect({ ...withEnv({ SECOND: 'b' }, () => parser.parseArgs([], args)) }).toEqual({ first: 'a', second: 'b' });
  });

  test('lets positionals through whose line leaves a default out', () => {
    const parser = parserWith([
      ['--config', { action: 'config' }],
      ['files', { nargs: '+' }],
      ['mode', { nargs: '?', default: 'copy' }],
      ['target'],
    ]);
    const values = valuesOf(parser, ['--config', fileWith({ files: ['a', 'b'], target: 'c' })]);
    expect(values).toEqual({ files: ['a', 'b'], mode: 'copy', target: 'c' });
  });
});

test('a typed value that a preset has overwritten is put back without another call of its converter', () => {
  class Preset extends Action {
    call(_parser, namespace) {
      namespace.out = 'preset';
    }
  }
  const type = counting((word) => ({ word }));
  const parser = parserWith([
    ['--preset', { action: Preset, env: 'PRESET' }],
    ['--out', { type }],
  ]);
  expect(valuesOf(parser, ['--out', 'x'], { PRESET: 'fast' }).out).toEqual({ word: 'x' });
  expect(type.words).toEqual(['x']);
});

describe('a word that reaches a parser and its subcommand', () => {
  function tool(above: object, below: object) {
    const parser = parserWith(
      [
        ['--config', { action: 'config' }],
        ['--out', above],
      ],
      { envPrefix: 'APP' },
    );
    const go = parser.addSubparsers().addParser('go', { exitOnError: false });
    go.addArgument('--out', below);
    return { parser, go };
  }
  const ways: [string, () => string[], Record<string, string>][] = [
    ['typed', () => ['--out', 'x', 'go'], {}],
    ['from a variable', () => ['go'], { APP_OUT: 'x' }],
    ['from a key', () => ['--config', fileWith({ out: 'x' }), 'go'], {}],
  ];

  test.each(ways)('is converted once by a converter that both have, %s', (_, argv, variables) => {
    const type = counting((word) => ({ word }));
    const { parser } = tool({ type }, { type, choices: [{ word: 'x' }] });
    expect(valuesOf(parser, argv(), variables)).toEqual({ out: { word: 'x' } });
    expect(type.words).toEqual(['x']);
    expect(parser.effectiveArgv()).toEqual(['go', '--out', 'x']);
  });

  test.each(ways)('is converted once by each of two converters, %s', (_, argv, variables) => {
    const [first, second] = [counting(), counting((word) => `<${word}>`)];
    expect(valuesOf(tool({ type: first }, { type: second }).parser, argv(), variables)).toEqual({ out: '<x>' });
    expect([first.words, second.words]).toEqual([['x'], ['x']]);
  });

  test('is not handed down if the converter below refuses it through the parser', () => {
    const { parser, go } = tool({}, { type: (word: string) => go.error(`bad ${word}`), default: 1 });
    expect(parser.tryParse(['--out', 'x', 'go'])).toEqual({ ok: true, args: expect.objectContaining({ out: 1 }) });
  });
});
