// The stronger source wins also where the values meet indirectly.
import { Action } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { fileWith, valuesOf } from '../support/outcomes';

class Fast extends Action {
  call(_parser, namespace) {
    namespace.jobs = 8;
  }
}

describe('a preset that sets another value', () => {
  const make = () =>
    parserWith(
      [
        ['--jobs', { type: 'int' }],
        ['--fast', { action: Fast, nargs: 0 }],
      ],
      { envPrefix: 'APP' },
    );

  test.each<[string[], Record<string, string>, number]>([
    [[], { APP_FAST: '1' }, 8],
    [['--jobs', '2'], { APP_FAST: '1' }, 2],
    [['--fast'], { APP_JOBS: '4' }, 8],
  ])('with %j and %j gives %d, and so does its line', (argv, variables, jobs) => {
    const parser = make();
    expect(valuesOf(parser, argv, variables).jobs).toBe(jobs);
    expect(valuesOf(make(), parser.effectiveArgv()).jobs).toBe(jobs);
  });
});

test('a second parse into the same object keeps what was typed, and adds no item twice', () => {
  const first = parserWith(
    [
      ['--n', { env: 'N' }],
      ['--tag', { action: 'append', env: 'TAG' }],
    ],
    { addHelp: false },
  );
  const args = withEnv({ N: '5', TAG: 'a' }, () => {
    const [known, rest] = first.parseKnownArgs(['--n', '1']);
    return parserWith([], { parents: [first] }).parseArgs(rest, known);
  });
  expect({ ...args }).toEqual({ n: '1', tag: ['a'] });
});

test('a custom positional runs whatever a variable has put in its dest', () => {
  class Add extends Action {
    call(_parser, namespace, values) {
      namespace.all = [namespace.all, values];
    }
  }
  const make = () =>
    parserWith([
      ['--one', { dest: 'all', env: 'ONE' }],
      ['all', { nargs: '*', action: Add }],
    ]);
  const parser = make();
  expect(valuesOf(parser, [], { ONE: 'e' })).toEqual(valuesOf(make(), parser.effectiveArgv()));
});

describe('a default config file that a named one has displaced', () => {
  function make(content: unknown) {
    const parser = parserWith([
      ['--config', { action: 'config', default: fileWith(content) }],
      ['--n', { default: '1' }],
    ]);
    parser.addSubparsers().addParser('go').addArgument('--force', { action: 'store_true' });
    return parser;
  }

  test.each<[unknown, string[]]>([
    [{ go: { force: true } }, ['--config', '', '--n', '2', 'go']],
    [{ n: '3' }, ['--config', '', '--n', '2', 'go']],
  ])('%j is shut out', (content, line) => {
    const parser = make(content);
    const values = valuesOf(parser, ['--config', fileWith({ n: '2' }), 'go']);
    expect(parser.effectiveArgv()).toEqual(line);
    expect(valuesOf(parser, line)).toEqual(values);
    expect(parser.effectiveArgv()).toEqual(line);
  });

  test('may be broken', () => {
    expect(valuesOf(make('{'), ['--config', fileWith({ n: '2' })])).toEqual({ n: '2' });
  });
});

test("a custom action's value from a variable is not printed again under another flag", () => {
  class Assign extends Action {
    call(_parser, namespace, values) {
      namespace[this.dest] = values;
    }
  }
  const shared = { dest: 'timeout', type: (word) => word * 1000 };
  const parser = parserWith([
    ['--timeout', shared],
    ['--wait', { ...shared, action: Assign, env: 'WAIT' }],
  ]);
  valuesOf(parser, [], { WAIT: '2' });
  expect(parser.effectiveArgv()).toEqual(['--wait', '2']);
});

test('a flag that a variable has turned off stays off beside the default config file', () => {
  const config = ['--config', { action: 'config', default: fileWith({ force: true }) }];
  const parser = parserWith([config, ['--force', { action: 'store_true', env: 'FORCE' }]]);
  valuesOf(parser, [], { FORCE: '0' });
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual({ force: false });
});
