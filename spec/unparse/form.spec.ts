import { Action, ArgumentParser, BooleanOptionalAction, Namespace, REMAINDER, SUPPRESS } from '../../src';
import { parserWith } from '../support/helpers';

class Doubling extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = values + values;
  }
}

const adding =
  (...declarations: any[][]) =>
  (options = {}) =>
    parserWith(declarations, options);

function commands(names: string[], options = {}) {
  const parser = parserWith();
  const subparsers = parser.addSubparsers(options);
  for (const name of names) subparsers.addParser(name);
  return parser;
}

function exclusive(required = false) {
  const parser = parserWith();
  const group = parser.addMutuallyExclusiveGroup({ required });
  group.addArgument('--a', { default: 'low' });
  group.addArgument('--b', { default: 'high' });
  return parser;
}

function tool() {
  const parser = parserWith([['--jobs', { type: 'int', default: 4 }]], { prog: 'tool' });
  const build = parser.addSubparsers().addParser('build', { aliases: ['b'] });
  build.addArgument('--target', { default: 'arm' });
  build.addSubparsers({ dest: 'what' }).addParser('docs').addArgument('pages', { nargs: '*' });
  return parser;
}

const letters = adding(
  ['-a', { action: 'append_const', const: 'a', dest: 'l' }],
  ['-b', { action: 'append_const', const: 'b', dest: 'l' }],
);

// What is typed, and the line that has to come back.
test.each<[string, () => any, string[], string]>([
  ['an unused count', adding(['-n', { action: 'count' }]), [], 'p'],
  ['an unused count from zero', adding(['-n', { action: 'count', default: 0 }]), [], 'p'],
  ['a count', adding(['--verbose', '-v', { action: 'count', default: 1 }]), ['-v', '--verbose', '-v'], 'p -vvv'],
  ['a count without a short flag', adding(['--up', { action: 'count' }]), ['--up', '--u'], 'p --up --up'],
  ['an unused extend', adding(['--n', { action: 'extend', nargs: '+', default: [] }]), [], 'p'],
  [
    'extend in pairs',
    adding(['--n', { action: 'extend', nargs: 2 }]),
    ['--n', 'a', 'b', '--n', 'c', 'd'],
    'p --n a b --n c d',
  ],
  [
    'extend with an awkward item',
    adding(['--n', { action: 'extend', nargs: '+' }]),
    ['--n', 'a', '--n=-b'],
    'p --n a --n=-b',
  ],
  ['append over a default', adding(['--t', { action: 'append', default: ['a'] }]), ['--t', 'b'], 'p --t b'],
  ['a negated flag', adding(['-c', '--color', { action: BooleanOptionalAction }]), ['--no-color'], 'p --no-color'],
  ['a boolean default', adding(['--color', { action: BooleanOptionalAction, default: true }]), [], 'p --color'],
  ['flags that add to one list', letters, ['-b', '-a', '-b'], 'p -b -a -b'],
  ['a bare optional value', adding(['--c', { nargs: '?', default: 'auto' }]), ['--c'], 'p --c'],
  ['a subcommand that leaves no trace', () => commands(['start', 'stop']), ['stop'], 'p stop'],
  ['exclusive options with defaults', exclusive, ['--a', 'mid'], 'p --a mid'],
  ['a required group, given its default', () => exclusive(true), ['--b', 'high'], 'p --b high'],
  ['a value like a flag', adding(['--x']), ['--x=-O2'], 'p --x=-O2'],
  ['an empty value', adding(['--x']), ['--x', ''], "p --x ''"],
  ['a value that a shell would expand', adding(['--x']), ['--x', '$HOME/*.txt'], "p --x '$HOME/*.txt'"],
  [
    'a value like an @file',
    () => parserWith([['--u']], { fromfilePrefixChars: '@' }),
    ['--u=@scope/pkg'],
    'p --u=@scope/pkg',
  ],
  ['a positional like a flag', adding(['f']), ['--', '-a'], 'p -- -a'],
  [
    'a greedy option before a positional',
    adding(['--x', { nargs: '+' }], ['f']),
    ['in', '--x', 'a', 'b'],
    'p --x a b -- in',
  ],
  ['a long flag with one dash', adding(['-name']), ['-name', 'a'], 'p -name a'],
  ['another prefix', () => parserWith([['+x', '++ex']], { prefixChars: '+' }), ['+x=+1a'], 'p ++ex=+1a'],
  ['a converter that adds one', adding(['--n', { type: (word) => Number(word) + 1 }]), ['--n', '1'], 'p --n 1'],
  ['a custom action', adding(['--n', { action: Doubling }]), ['--n', '1'], 'p --n 1'],
  [
    'definition order and full flags',
    adding(['f'], ['-a', '--alpha'], ['--beta']),
    ['x', '--be', '2', '-a1'],
    'p --alpha 1 --beta 2 x',
  ],
  [
    'a remainder',
    adding(['--x', { default: '1' }], ['cmd'], ['rest', { nargs: REMAINDER }]),
    ['ls', '-l', '--x'],
    'p --x 1 ls -l --x',
  ],
  [
    'optional positionals',
    adding(['a', { nargs: '?', default: 'A' }], ['b', { nargs: '?', default: 'B' }]),
    ['x'],
    'p x B',
  ],
  ['a hidden default', adding(['--x', { default: '1', help: SUPPRESS }]), [], 'p'],
  ['a hidden option that is used', adding(['--x', { default: '1', help: SUPPRESS }]), ['--x', '2'], 'p --x 2'],
  ['a deprecated default', adding(['--x', { default: '1', deprecated: true }]), [], 'p'],
  ['a default that no words give', adding(['--x', { default: 42 }]), [], 'p'],
  ['a version flag', adding(['--version', { action: 'version', version: '1' }]), [], 'p'],
  ['nested subcommands', tool, ['build', 'docs', 'a', 'b'], 'tool --jobs 4 build --target arm docs a b'],
])('%s', (_, make, argv, line) => {
  const parser = make();
  const args = parser.parseArgs(argv);
  expect(parser.effectiveInvocation()).toBe(line);
  expect({ ...make().parseArgs(parser.effectiveArgv()) }).toStrictEqual({ ...args });
});

test('leftovers come back', () => {
  const parser = parserWith([['--x', { default: '1' }]]);
  parser.parseKnownArgs(['--other', 'a b']);
  expect(parser.effectiveInvocation()).toBe("p --x 1 --other 'a b'");
});

test('an intermixed parse gives a line for an intermixed parse', () => {
  const parser = parserWith([['--x'], ['files', { nargs: '+' }]]);
  parser.parseIntermixedArgs(['a', '--x', '1', 'b']);
  expect(parser.effectiveArgv()).toEqual(['--x', '1', 'a', 'b']);
});

describe('options', () => {
  const parsed = (argv = ['b', 'docs', 'a b']) => {
    const parser = tool();
    parser.parseArgs(argv);
    return parser;
  };

  test('pretty indents each subcommand further', () => {
    expect(parsed(['build', 'docs', 'a', 'b']).effectiveInvocation({ pretty: true }).split('\n')).toEqual([
      'tool \\',
      '    --jobs 4 \\',
      '    build \\',
      '        --target arm \\',
      '        docs \\',
      '            a b',
    ]);
    expect(parsed([]).effectiveInvocation({ pretty: true, indent: 1 })).toBe('tool \\\n --jobs 4');
  });

  test('defaults: false prints what differs', () => {
    const parser = parsed(['--jobs', '4', 'build', '--target', 'x86']);
    expect(parser.effectiveArgv({ defaults: false })).toEqual(['build', '--target', 'x86']);
  });

  test('omit leaves out dests, and refuses a name that is none', () => {
    expect(parsed().effectiveArgv({ omit: ['jobs', 'what'] })).toEqual(['b', '--target', 'arm']);
    expect(() => parsed().effectiveArgv({ omit: ['job'] })).toThrow(/omit names 'job'/);
  });

  test('a given prog is printed as it is, and one from a file name is quoted', () => {
    expect(parsed([]).effectiveInvocation({ prog: 'npx my-tool' })).toBe('npx my-tool --jobs 4');
    const replaced = jest.replaceProperty(process, 'argv', ['node', '/bin/my tool.js']);
    const parser = new ArgumentParser();
    parser.parseArgs();
    replaced.restore();
    expect(parser.effectiveInvocation()).toBe("'my tool.js'");
  });

  test('a Namespace may come first', () => {
    expect(parsed().effectiveInvocation(new Namespace({ jobs: 2 }), { prog: 't' })).toBe('t --jobs 2');
  });

  test.each([[{ prety: true }], [{ shell: 'csh' }], [{ indent: -1 }], [{ omit: 'jobs' }], [{ namespace: 3 }]])(
    '%j is a TypeError',
    (options) => {
      expect(() => parsed().effectiveInvocation(options)).toThrow(TypeError);
      expect(() => parsed().effectiveInvocation(options)).toThrow(Object.keys(options)[0]);
    },
  );

  test('without a parse or a namespace, the error says so', () => {
    expect(() => tool().effectiveArgv()).toThrow(/nothing has been parsed yet/);
  });
});

test('two results of one parser unparse independently, and hold only their values', () => {
  const parser = parserWith([['--n', { type: (word) => word.length }]]);
  const [first, second] = [parser.parseArgs(['--n', 'aa']), parser.parseArgs(['--n', 'bb'])];
  expect([first, second].map((args) => parser.effectiveInvocation(args))).toEqual(['p --n aa', 'p --n bb']);
  expect(Reflect.ownKeys(first)).toEqual(['n']);
});

test('a failed parse leaves the last good one in place', () => {
  const parser = parserWith([['--n', { type: 'int' }]]);
  parser.parseArgs(['--n', '1']);
  expect(parser.tryParse(['--n', '2', 'extra']).ok).toBe(false);
  expect(parser.effectiveArgv()).toEqual(['--n', '1']);
});
