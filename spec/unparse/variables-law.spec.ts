// Generated parsers whose options also read variables, which may or may not be set when the line runs again.
import { SUPPRESS, UnparseError } from '../../src';
import { explaining, forCases } from '../support/cases';
import { destOf, hasCamelDests, isOption, ownersOf } from '../support/extended-specs';
import { argvFor, build, methodFor, outcome, specOf, specsIn } from '../support/generated';
import { withEnv } from '../support/helpers';

const optionsIn = (spec) => specsIn(spec).flatMap((level) => level.arguments.filter(isOption));

/** The manual lists these as refused: no word shuts out the variable of their dest. */
const cannotShutOut = (one) => !isOption(one) || (one.options.merge && (!one.words || one.options.nargs > 1));

/** Gives some options a variable, and returns those that are set. */
function addVariables(c, spec): Record<string, string> {
  const variables = {};
  optionsIn(spec).forEach((argument, at) => {
    const { options, words } = argument;
    if (options.nargs > 1 || ownersOf(spec, destOf(argument, hasCamelDests(spec))).some(cannotShutOut) || c.oneIn(2))
      return;
    options.env = `LAW_${at}`;
    if (!c.oneIn(3)) variables[options.env] = c.pick(words?.slice(0, 2) ?? ['1', '1', '0']);
  });
  return variables;
}

function parsedCase(c) {
  const spec = specOf(c, false);
  const facts: any = { spec, variables: addVariables(c, spec), method: methodFor(c, spec), argv: argvFor(c, spec) };
  const parser = build(spec);
  const first = withEnv(facts.variables, () => outcome(parser, facts.method, facts.argv));
  const rerun = (variables) => withEnv(variables, () => outcome(build(spec), facts.method, facts.line)?.plain);
  return { facts: Object.assign(facts, { defaults: c.oneIn(2) }), parser, first, rerun };
}

test('the line gives the same result with the variables still set, and without them', () => {
  forCases(1600, 0.2, (c) => {
    const { facts, parser, first, rerun } = parsedCase(c);
    if (!first) return false;
    return explaining(facts, () => {
      facts.line = withEnv(facts.variables, () => parser.effectiveArgv({ defaults: facts.defaults }));
      expect(rerun(facts.variables)).toStrictEqual(first.plain);
      expect(rerun({})).toStrictEqual(first.plain);
      return true;
    });
  });
});

test('a result that the variables had no part in is repeated beside them, or refused', () => {
  forCases(1000, 0.1, (c) => {
    const { facts, rerun } = parsedCase(c);
    const plain = outcome(build(facts.spec), facts.method, facts.argv)?.plain;
    // A key that the values lack is left to its sources.
    if (optionsIn(facts.spec).some(({ options }) => options.env && options.default === SUPPRESS)) return false;
    if (!plain || plain.leftovers.length > 0 || facts.method.includes('Intermixed')) return false;
    return explaining(facts, () => {
      try {
        const options = { namespace: plain.values, defaults: facts.defaults };
        facts.line = withEnv(facts.variables, () => build(facts.spec).effectiveArgv(options));
      } catch (error) {
        if (error instanceof UnparseError) return false;
        throw error;
      }
      expect(rerun(facts.variables)).toStrictEqual(rerun({}));
      return true;
    });
  });
});

test('the direct way gives the line that the planner gives for a copy', () => {
  forCases(800, 0.2, (c) => {
    const { facts, parser, first } = parsedCase(c);
    if (!first) return false;
    const lineOf = (namespace) => parser.effectiveInvocation({ namespace, defaults: facts.defaults, lenient: true });
    return explaining(facts, () =>
      withEnv(facts.variables, () => {
        expect(lineOf(first.args)).toBe(lineOf({ ...first.args }));
        return true;
      }),
    );
  });
});
