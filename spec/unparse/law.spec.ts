import { UnparseError } from '../../src';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, methodFor, outcome, specOf } from '../support/generated';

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

  /** Returns whether a line was given. Refusing is lawful; a line with another result is not. */
  function isRightOrRefused(parser, spec, method, namespace, leftovers, facts) {
    let isGiven = false;
    explaining(facts, () => {
      expect(parser.effectiveArgv({ namespace, lenient: true })).toBeInstanceOf(Array);
      try {
        facts.line = parser.effectiveArgv({ namespace, defaults: facts.defaults });
      } catch (error) {
        if (error instanceof UnparseError) return;
        throw error;
      }
      isGiven = true;
      const again = outcome(build(spec), method, facts.line)?.plain;
      expect(again?.leftovers).toStrictEqual(leftovers);
      const stated = Object.keys(namespace).filter((key) => key !== 'handler' && (key !== 'beta' || facts.ownsBeta));
      // A value that its converter cannot give is printed as text, and the law then covers the text.
      const asText = (value) =>
        Array.isArray(value)
          ? value.map(asText)
          : typeof value === 'object'
            ? (value ?? undefined)
            : typeof value === 'boolean' || value === undefined
              ? value
              : facts.isEdited
                ? Object.is(value, -0)
                  ? '-0'
                  : String(value)
                : value;
      // Programs fill these in for an argument that was not given, so they need no words.
      const isFilledIn = (key) => facts.isEdited && /^(?:\[\]|\{\}|0|false)$/.test(JSON.stringify(namespace[key]));
      const got = (key) => again!.values[key] ?? (isFilledIn(key) ? namespace[key] : again!.values[key]);
      expect(stated.map((key) => [key, asText(got(key))])).toStrictEqual(
        stated.map((key) => [key, asText(namespace[key])]),
      );
    });
    return isGiven;
  }

  test('for a copy of a result that the parser has never seen, unless it refuses', () => {
    forCases(2000, 0.2, (c) => {
      const spec = specOf(c, false);
      const argv = argvFor(c, spec);
      const first = outcome(build(spec), 'parseArgs', argv);
      return (
        first &&
        isRightOrRefused(build(spec), spec, 'parseArgs', first.plain.values, [], {
          spec,
          argv,
          ownsBeta: true,
          defaults: c.oneIn(2),
        })
      );
    });
  });

  test('for a result with a value from another run, unless it refuses', () => {
    forCases(5000, 0.03, (c) => {
      const spec = specOf(c, c.oneIn(2));
      const method = methodFor(c, spec);
      const [argv, otherArgv] = [argvFor(c, spec), argvFor(c, spec)];
      const other = outcome(build(spec), method, otherArgv);
      const parser = build(spec);
      const first = outcome(parser, method, argv);
      const keys = Object.keys(other?.args ?? {});
      if (!first || keys.length === 0) return false;
      const key = c.pick(keys);
      const namespace = { ...first.args, [key]: other!.args[key] };
      return isRightOrRefused(parser, spec, method, namespace, first.plain.leftovers, {
        spec,
        method,
        argv,
        namespace,
        isEdited: true,
        defaults: c.oneIn(2),
      });
    });
  });
});
