import { UnparseError } from '../../src';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, outcome, specOf } from '../support/generated';

test("a copy of any of a parser's results gets its own leftovers, or is told that it may not", () => {
  forCases(1200, 0.1, (c) => {
    const spec = specOf(c, c.oneIn(2));
    const parser = build(spec);
    const lines = Array.from({ length: 4 }, () => [...(c.oneIn(2) ? [`--odd${c.below(2)}`] : []), ...argvFor(c, spec)]);
    const results = lines.flatMap((argv) => outcome(parser, 'parseKnownArgs', argv)?.plain ?? []);
    const checked = results.filter(({ values, leftovers }) => {
      const facts: any = { spec, lines, values };
      try {
        facts.line = parser.effectiveArgv({ namespace: values });
      } catch (error) {
        if (error instanceof UnparseError) return false;
        throw error;
      }
      const isDoubted = /assumed: .*leftovers/.test(parser.effectiveInvocation({ namespace: values, lenient: true }));
      const got = outcome(build(spec), 'parseKnownArgs', facts.line)?.plain.leftovers;
      explaining(facts, () => expect(got).toEqual(isDoubted ? [] : leftovers));
      return true;
    });
    return results.length > 1 && checked.length > 0;
  });
});
