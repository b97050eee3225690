import * as lib from '../../src';
import { Action, AppendAction, BooleanOptionalAction, UnparseError } from '../../src';
import { parserWith } from '../support/helpers';

class KeyValue extends Action {
  call(_parser, namespace, values) {
    const [key, value] = values.split('=');
    namespace[this.dest] = { ...namespace[this.dest], [key]: value };
  }
}

class InvertibleKeyValue extends KeyValue {
  unparse(namespace) {
    return Object.entries(namespace[this.dest] ?? {}).map((pair) => ({ values: [pair.join('=')] }));
  }
}

/** Its value depends on `--unit` as it is at that point of the line. */
class Measured extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = `${values}${namespace.unit}`;
  }
}

test('every built-in action class has an unparse of its own', () => {
  const classes = Object.entries<any>(lib).filter(([name]) => /.Action$/.test(name));
  expect(classes.length).toBeGreaterThanOrEqual(12);
  expect(classes.filter(([, { prototype }]) => !Object.hasOwn(prototype, 'unparse'))).toEqual([]);
});

test.each<[object, unknown, string[][]]>([
  [{ type: 'int' }, 3, [['--x', '3']]],
  [{ default: 'a' }, 'a', [['--x', 'a']]],
  [{}, undefined, []],
  [{ action: 'store_const', const: 5 }, 5, [['--x']]],
  [{ action: 'store_true' }, true, [['--x']]],
  [{ action: 'store_true' }, false, []],
  [{ action: 'store_false' }, false, [['--x']]],
  [
    { action: 'append', default: ['a'] },
    ['a', '-b', 'c'],
    [
      ['--x', '-b'],
      ['--x', 'c'],
    ],
  ],
  [{ action: 'append_const', const: 1 }, [1, 1], [['--x'], ['--x']]],
  [{ action: 'extend', nargs: '+' }, ['a', 'b'], [['--x', 'a', 'b']]],
  [{ action: 'count' }, 2, [['--x'], ['--x']]],
  [{ action: BooleanOptionalAction }, false, [['--no-x']]],
  [{ action: 'version', version: '1' }, undefined, []],
])('called directly, %j turns %j into %j', (options, x, expected) => {
  const occurrences = parserWith().addArgument('--x', options).unparse({ x });
  expect(occurrences).toEqual(expected.map(([optionString, ...values]) => ({ optionString, values })));
});

test("a subcommand's occurrence is its whole line", () => {
  const parser = parserWith();
  const subparsers = parser.addSubparsers();
  subparsers.addParser('run').addArgument('--n', { default: '1' });
  expect(subparsers.unparse(parser.parseArgs(['run']))).toEqual([{ values: ['run', '--n', '1'] }]);
});

describe('a custom action', () => {
  test('is replayed in typed order with what it read, and is not called again', () => {
    const parser = parserWith([
      ['--unit', { default: 'm' }],
      ['--length', { action: Measured }],
    ]);
    const args = parser.parseArgs(['--length', '3', '--unit', 'km']);
    const call = jest.spyOn(Measured.prototype, 'call');
    expect(parser.effectiveInvocation()).toBe('p --length 3 --unit km');
    expect(call).not.toHaveBeenCalled();
    call.mockRestore();
    const edited = { ...args, unit: 'cm' };
    expect({ ...parser.parseArgs(parser.effectiveArgv({ namespace: edited })) }).toEqual({ unit: 'cm', length: '3m' });
  });

  test('refuses an edit that it would see', () => {
    const parser = parserWith([
      ['--unit', { default: 'm' }],
      ['length', { action: Measured }],
    ]);
    parser.parseIntermixedArgs(['3']).unit = 'cm';
    expect(() => parser.effectiveArgv()).toThrow(UnparseError);
  });

  test('is replayed from an earlier parse into the same object', () => {
    const first = parserWith([['-D', { action: KeyValue }]], { addHelp: false });
    const [args, rest] = first.parseKnownArgs(['-Da=1', '--x', '2']);
    const second = parserWith([['--x']], { parents: [first] });
    second.parseArgs(rest, args);
    expect(second.effectiveInvocation()).toBe('p -D a=1 --x 2');
  });

  test('cannot follow a change of its value', () => {
    const parser = parserWith([['-D', { action: KeyValue }]]);
    parser.parseArgs(['-Da=1']).D.b = '2';
    expect(() => parser.effectiveArgv()).toThrow(/'D'.*no unparse\(\) of its own/);
  });

  test('can with its own unparse, which leaves arranging and quoting to the parser', () => {
    const parser = parserWith([['-D', { action: InvertibleKeyValue }]]);
    parser.parseArgs(['-Da=1', '-Da=2']).D['-b'] = '$x';
    expect(parser.effectiveInvocation()).toBe("p -D a=2 '-D=-b=$x'");
  });

  test("gets the text of a value from the context, by the argument's type", () => {
    class Boxed extends Action {
      call(_parser, namespace, values) {
        namespace[this.dest] = { values };
      }
      unparse(namespace, context) {
        return [{ values: [context.textOf(namespace[this.dest].values)] }];
      }
    }
    const parser = parserWith([['--x', { action: Boxed, type: 'float' }]]);
    expect(parser.effectiveArgv({ namespace: { x: { values: Infinity } } })).toEqual(['--x', 'inf']);
  });

  test('that overrides call does not inherit an inverse that no longer holds', () => {
    class Twice extends AppendAction {
      call(parser, namespace, values) {
        super.call(parser, namespace, values);
        super.call(parser, namespace, values);
      }
    }
    const parser = parserWith([['--x', { action: Twice }]]);
    parser.parseArgs(['--x', 'a']);
    expect(parser.effectiveArgv()).toEqual(['--x', 'a']);
  });

  test('whose unparse returns something else is named', () => {
    class Wrong extends KeyValue {
      unparse(): any {
        return ['-D', 'a=1'];
      }
    }
    const parser = parserWith([['-D', { action: Wrong }]]);
    parser.parseArgs(['-Da=1']);
    expect(() => parser.effectiveArgv()).toThrow(/argument -D: unparse\(\) must return/);
  });
});
