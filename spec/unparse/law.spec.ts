import { isDeepStrictEqual } from 'node:util';
import { BooleanOptionalAction, REMAINDER, UnparseError } from '../../src';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, methodFor, outcome, ownersOf, specOf } from '../support/generated';

describe('the line gives the same result', () => {
  test.each([true, false])('for any parse that nobody changed (defaults: %s)', (defaults) => {
    forCases(2000, 0.25, (c) => {
      const spec = specOf(c, c.oneIn(2));
      const [method, argv] = [methodFor(c, spec), argvFor(c, spec)];
      const parser = build(spec);
      const first = outcome(parser, method, argv);
      if (!first) return false;
      const facts: any = { spec, method, argv };
      explaining(facts, () => {
        facts.line = parser.effectiveArgv({ defaults });
        expect(outcome(build(spec), method, facts.line)?.plain).toStrictEqual(first.plain);
        expect({ ...first.args }).toStrictEqual(outcome(build(spec), method, argv)!.plain.values);
      });
      return true;
    });
  });

  /** The values that a line for `namespace` gives. Refusing is lawful, and then there are none. */
  function valuesFromLine(parser, namespace, leftovers: string[], facts) {
    expect(parser.effectiveArgv({ namespace, lenient: true })).toBeInstanceOf(Array);
    try {
      facts.line = parser.effectiveArgv({ namespace, defaults: facts.defaults });
    } catch (error) {
      if (error instanceof UnparseError) return undefined;
      throw error;
    }
    const again = outcome(build(facts.spec), facts.method, facts.line)?.plain;
    expect(again?.leftovers).toStrictEqual(leftovers);
    return again!.values;
  }

  /** No line can speak for a key that no argument owns, such as a handler. */
  const ownedPart = (spec, keys: string[], values: object) =>
    Object.fromEntries(keys.filter((key) => ownersOf(spec, key).length > 0).map((key) => [key, values[key]]));

  test('for a copy of a result that the parser has never seen, unless it refuses', () => {
    forCases(2000, 0.2, (c) => {
      const spec = specOf(c, false);
      const facts = { spec, method: 'parseArgs', argv: argvFor(c, spec), defaults: c.oneIn(2) };
      const copy = outcome(build(spec), facts.method, facts.argv)?.plain.values;
      if (!copy) return false;
      return explaining(facts, () => {
        const again = valuesFromLine(build(spec), copy, [], facts);
        if (!again) return false;
        const keys = Object.keys(copy).filter((key) => key !== 'handler');
        expect(keys.map((key) => [key, again[key]])).toStrictEqual(keys.map((key) => [key, copy[key]]));
        return true;
      });
    });
  });

  const EMPTY = [0, false, [], {}];

  /** An argument without a `type` can only give text, so it prints a number or a boolean as its text. */
  function asText(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(asText);
    if (Object.is(value, -0)) return '-0';
    return typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  }

  /** Edits one value of a result. Unless the line is refused, the others must come back, and `check` gets that one. */
  function checkEdit(c, spec, method: string, chooseEdit: (args) => any[] | undefined, check = expectBack): boolean {
    const [parser, argv] = [build(spec), argvFor(c, spec)];
    const first = outcome(parser, method, argv);
    const edit = first && chooseEdit(first.args);
    if (!edit || ownersOf(spec, edit[0]).length === 0) return false;
    const [key, value] = edit;
    // To a line, JSON's `null` for the argument of a command that does not run is no value.
    if (value === null && !(key in first.args)) return false;
    const namespace = { ...first.args, [key]: value };
    const facts = { spec, method, argv, key, value, defaults: c.oneIn(2) };
    return explaining(facts, () => {
      const again = valuesFromLine(parser, namespace, first.plain.leftovers, facts);
      if (!again) return false;
      const others = Object.keys(first.args).filter((other) => other !== key);
      expect(ownedPart(spec, others, again)).toStrictEqual(ownedPart(spec, others, namespace));
      check({ parsed: first.args[key], value, got: again[key], owners: ownersOf(spec, key) });
      return true;
    });
  }

  function expectBack({ parsed, value, got, owners }): void {
    // As after `args.tags ??= []`, which the program will do again. An argument that was given has no such excuse.
    if (parsed === undefined && got === undefined && EMPTY.some((empty) => isDeepStrictEqual(value, empty))) return;
    const isUntyped = owners.some(({ options, words }) => words && !options.type);
    expect(isUntyped ? asText(got) : got).toStrictEqual(isUntyped ? asText(value) : value);
  }

  test('for a result with a value from another run, unless it refuses', () => {
    forCases(3000, 0.03, (c) => {
      const spec = specOf(c, c.oneIn(2));
      const method = methodFor(c, spec);
      const other = Object.entries(outcome(build(spec), method, argvFor(c, spec))?.args ?? {});
      return other.length > 0 && checkEdit(c, spec, method, () => c.pick(other));
    });
  });

  /** The empty value of the same kind, if there is one. */
  function emptied(value: unknown): unknown {
    if (typeof value === 'number') return 0;
    if (typeof value === 'boolean') return false;
    return Array.isArray(value) ? [] : typeof value === 'object' ? {} : undefined;
  }

  /** Whether words can give the argument its empty value, as `--jobs 0`, `--no-color` and a bare `--tags` do. */
  function canSayEmpty({ names, options: { action, nargs, default: start } }): boolean {
    if (nargs === '*' && !names[0].startsWith('-') && start !== undefined) return false;
    if (action === 'store') return [undefined, '?', '*', REMAINDER].includes(nargs);
    return action === BooleanOptionalAction;
  }

  test('for a result with a value set to 0, false, [] or {}, unless it refuses', () => {
    forCases(2000, 0.1, (c) => {
      const spec = specOf(c, c.oneIn(2));
      const chooseEdit = (args) => {
        const key = c.pick(Object.keys(args));
        const value = args[key] === undefined ? c.pick(EMPTY) : emptied(args[key]);
        return value === undefined ? undefined : [key, value];
      };
      return checkEdit(c, spec, methodFor(c, spec), chooseEdit, (edit) => {
        // `changes: { tags: [] }` is how a program takes `--tag a` off the line: the argument is then not given.
        if (!edit.owners.every(canSayEmpty)) expect([undefined, edit.value]).toContainEqual(edit.got);
        else expectBack(edit);
      });
    });
  });
});
