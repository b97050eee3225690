import { inspect } from 'node:util';
import fc from 'fast-check';
import { FileType, Namespace } from '../../src';
import { argvFor, build, choosers, HOSTILE, methodFor, specOf } from '../support/generated';
import { parserWith, runs, scratch } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

describe('whatever strings argv holds, a parse gives a result or a usage error', () => {
  const oddWord = fc.oneof(
    fc.constantFrom(...HOSTILE, '\0', '\ud800', '%s', '%(x)s', '__proto__', '--constructor', '-=', '--=', '@', '@\0'),
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.string({ unit: fc.constantFrom(...'--=+@ 1.ehx'), maxLength: 5 }),
  );

  test('for generated parsers', () => {
    fc.assert(
      fc.property(choosers, fc.array(fc.tuple(fc.nat(), oddWord), { maxLength: 4 }), (chooser, insertions) => {
        const choose = chooser();
        const spec = specOf(choose, false);
        const parser = build(spec, { suggestOnError: true });
        const argv = argvFor(choose, spec);
        for (const [at, word] of insertions) argv.splice(at % (argv.length + 1), 0, word);
        const method = methodFor(choose, spec);
        if (method !== 'parseArgs') parser.parseArgs = parser[method];
        expectResultOrUsage(parser.tryParse(argv));
      }),
      runs(500),
    );
  });

  test('for every built-in type, files and secrets', () => {
    const types = ['str', 'int', 'float', 'bigint', 'path', 'date', 'url', 'json', new FileType('r')];
    const parser = parserWith(
      [
        ...types.map((type, index) => [`--t${index}`, { type }]),
        ['--config', { action: 'config' }],
        ['--secret', { secret: true, choices: ['a'] }],
        ['--print', { action: 'invocation' }],
      ],
      { fromfilePrefixChars: '@', suggestOnError: true },
    );
    const flag = fc.constantFrom(...types.map((_, index) => `--t${index}=`), '--config=', '--secret=', '@', '');
    // `--config=-` would wait for Jest's own standard input, which never ends. Real processes test it.
    const given = fc.tuple(flag, oddWord).map((parts) => parts.join('').replace(/^--config=-$/, '--config=./-'));
    const word = fc.oneof({ weight: 9, arbitrary: given }, fc.constant('--print'));
    const home = process.cwd();
    process.chdir(scratch());
    try {
      fc.assert(
        fc.property(fc.array(word, { maxLength: 3 }), (argv) => expectResultOrUsage(parser.tryParse(argv))),
        runs(1000),
      );
    } finally {
      process.chdir(home);
    }
  });

  test('for more words than a call can take as arguments', () => {
    const many = Array<string>(200_000).fill('x');
    const parser = parserWith(
      [
        ['--all', { action: 'extend', nargs: '+' }],
        ['-v', { action: 'count' }],
      ],
      { suggestOnError: true },
    );
    expect(parser.parseArgs(['--all', ...many]).all.length).toBe(many.length);
    expect(errorOf(parser, many)).toMatch(/^unrecognized arguments: x x /);
    expectResultOrUsage(parser.tryParse([`-${'v'.repeat(many.length)}`]));
    expectResultOrUsage(parser.tryParse([`--${'a'.repeat(many.length)}`]));
  });

  function expectResultOrUsage(result: any): void {
    if (result.ok) return;
    if (result.status === 0) expect(result.stdout).not.toBe('');
    else expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/usage: [^]*: error: /) });
  }
});

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'valueOf'])('%s is plain data', (name) => {
  const own = (args: object) => Object.entries(args);

  test('as a flag and a dest', () => {
    const parser = parserWith([[`--${name}`, { action: 'append' }]]);
    expect(own(parser.parseArgs([]))).toEqual([[name, undefined]]);
    expect(own(parser.parseArgs([], {}))).toEqual([[name, undefined]]);
    const args = parser.parseArgs([`--${name}`, 'a', `--${name}=b`]);
    expect(own(args)).toEqual([[name, ['a', 'b']]]);
    expect(Object.getPrototypeOf(args)).toBe(Namespace.prototype);
    expect(`${args}`).toBe(`Namespace(${name}=[ 'a', 'b' ])`);
    expect(parser.effectiveInvocation()).toBe(`p --${name} a --${name} b`);
    expect(own(parser.sources())).toEqual([[name, { kind: 'argv', detail: `--${name}` }]]);
  });

  test('as a default and a config key', () => {
    const parser = parserWith([[`--${name}`], ['--config', { action: 'config' }]]);
    expect(parser.getDefault(name)).toBeUndefined();
    parser.setDefaults({ [name]: 'default' });
    expect(own(parser.parseArgs([]))).toEqual([[name, 'default']]);
    expect(own(parser.parseArgs(['--config', fileWith({ [name]: 'file' })]))).toEqual([[name, 'file']]);
  });

  test('as a choice', () => {
    for (const choices of [[name], new Set([name]), new Map([[name, 1]]), { [name]: 1 }]) {
      expect(parserWith([['x', { choices }]]).parseArgs([name]).x).toBe(name);
    }
    expect(errorOf(parserWith([['x', { choices: { a: 1 } }]]), [name])).toContain('invalid choice');
  });

  test('as a subcommand', () => {
    const parser = parserWith();
    const commands = parser.addSubparsers({ dest: 'command' });
    commands.addParser('other');
    expect(errorOf(parser, [name])).toContain('invalid choice');
    commands.addParser(name, { help: 'odd' }).addArgument(name);
    expect(own(parser.parseArgs([name, 'x']))).toEqual([
      ['command', name],
      [name, 'x'],
    ]);
    expect(parser.formatHelp()).toContain(`{other,${name}}`);
  });

  test('and is no flag, type or action unless it is defined', () => {
    expect(errorOf(parserWith(), [`--${name}`])).toBe(`unrecognized arguments: --${name}`);
    expect(() => parserWith([['--x', { type: name }]])).toThrow('unknown type');
    expect(() => parserWith([['--x', { action: name }]])).toThrow('unknown action');
  });
});

describe('allowHyphenValues', () => {
  const parserFor = (options: object) =>
    parserWith([
      ['-f', '--flags', { allowHyphenValues: true, ...options }],
      ['-v', { action: 'store_true' }],
    ]);

  test.each([
    [{}, '--flags -O2', { flags: '-O2', v: false }],
    [{}, '--flags -v', { flags: '-v', v: false }],
    [{}, '--flags --help -v', { flags: '--help', v: true }],
    [{}, '-vf -O2', { flags: '-O2', v: true }],
    [{ nargs: '+' }, '--flags -v -b c -v', { flags: ['-v', '-b', 'c'], v: true }],
    [{ nargs: '?', const: 'none' }, '--flags -v', { flags: 'none', v: true }],
    [{ action: 'append' }, '--flags -a --flags -b', { flags: ['-a', '-b'], v: false }],
  ])('%j takes %j', (options, line, values) => {
    expect(valuesOf(parserFor(options), line.split(' '))).toEqual(values);
  });

  test('a value is still needed', () => {
    expect(errorOf(parserFor({}), ['--flags'])).toBe('argument -f/--flags: expected one argument');
  });

  test('without it, such a value has to be attached', () => {
    const parser = parserFor({ allowHyphenValues: false });
    expect(errorOf(parser, ['--flags', '-O2'])).toBe('argument -f/--flags: expected one argument');
    expect(parser.parseArgs(['--flags=-O2']).flags).toBe('-O2');
  });
});

test('a number in argv is taken as its text, and anything else is the author’s mistake', () => {
  const parser = parserWith([['--n']]);
  expect(parser.parseArgs(['--n', 4]).n).toBe('4');
  expect(() => parser.parseArgs(['--n', undefined])).toThrow('argument 1 to parse is not a string');
  expect(() => parser.parseArgs('--n 4')).toThrow('must be an array of strings');
});

test('20,000 occurrences of one option are all kept, in order', () => {
  const values = Array.from({ length: 20_000 }, (_, index) => `${index}`);
  const parser = parserWith([['--i', { action: 'append' }]]);
  expect(parser.parseArgs(values.map((value) => `--i=${value}`)).i).toEqual(values);
});

test('a list default is copied for each parse', () => {
  const parser = parserWith([
    ['--a', { default: [['x']] }],
    ['b', { nargs: '*', default: ['x'] }],
  ]);
  parser.setDefaults({ c: ['x'] });
  const { a, b, c } = parser.parseArgs([]);
  for (const list of [a[0], b, c]) list.push('changed');
  expect(valuesOf(parser)).toEqual({ a: [['x']], b: ['x'], c: ['x'] });
});

describe('a Namespace', () => {
  const args = parserWith([['--jobs', { type: 'int' }], ['--note'], ['in-file']]).parseArgs(['--jobs=4', 'a']);

  test('prints readably', () => {
    const text = "Namespace(jobs=4, note=undefined, 'in-file'='a')";
    expect([String(args), args.toString(), inspect(args)]).toEqual([text, text, text]);
    expect(inspect(args, { colors: true })).toContain('jobs=\x1b[33m4');
  });

  test('holds nothing but its values', () => {
    expect(Reflect.ownKeys(args)).toEqual(['jobs', 'note', 'in-file']);
    expect(JSON.stringify(args)).toBe('{"jobs":4,"in-file":"a"}');
  });

  test('prints also when it holds itself', () => {
    const cyclic = new Namespace();
    cyclic.self = cyclic;
    for (const text of [String(cyclic), inspect(cyclic), inspect(cyclic, { depth: null })]) {
      expect(text).toMatch(/^Namespace\(self=.*\[Namespace\]\)+$/);
    }
  });
});
