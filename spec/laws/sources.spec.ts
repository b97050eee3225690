// For generated parsers whose values come from the line, variables and a config file at once.
import { REMAINDER } from '../../src';
import { explaining, forCases } from '../support/cases';
import { argvFor, methodFor, outcome, specOf, specsIn } from '../support/generated';
import { withEnv } from '../support/helpers';
import { outsideFor, toolFor, writeJson } from './outside';

/** It runs before any outside value is set, but on a line no option can follow it. The manual lists this refusal. */
const isCustomAndLast = ({ names, options }) =>
  typeof options.action === 'function' && (!names[0].startsWith('-') || options.nargs === REMAINDER);

/** It adds to its variable, and cannot be given the one empty word that would shut the variable out. */
const cannotStartAnew = ({ options, words }) => options.merge && (!words || options.nargs === 2);

/** Calls `check` for each case that parses, with the variables still set. */
function forParses(count: number, check: (parsed: any) => void): void {
  forCases(count, 0.07, (c) => {
    const spec = specOf(c, c.oneIn(2));
    for (const level of specsIn(spec)) {
      if (level.arguments.some(isCustomAndLast)) return false;
      for (const { options } of level.arguments.filter(cannotStartAnew)) delete options.merge;
    }
    const facts: any = { spec, method: methodFor(c, spec), argv: argvFor(c, spec), ...outsideFor(c, spec) };
    const parser = toolFor(spec);
    return explaining(facts, () => {
      const first = withEnv(facts.variables, () => outcome(parser, facts.method, facts.argv));
      if (!first) return false;
      check({ c, facts, parser, first });
      return Object.values<any>(parser.sources()).some(({ kind }) => kind === 'env' || kind === 'config');
    });
  });
}

/** Like `outcome`, but a usage error shows its message. */
function resultOf({ spec, method }, argv: string[]) {
  const parser = toolFor(spec);
  parser.printMessage = () => {};
  const result = parser[method](argv);
  const [values, leftovers] = Array.isArray(result) ? result : [result, []];
  return { values: { ...values }, leftovers };
}

test('the line gives the same result without the variables and the file, and with them', () => {
  forParses(1200, ({ c, facts, parser, first }) => {
    facts.defaults = c.oneIn(2);
    facts.line = withEnv(facts.variables, () => parser.effectiveArgv({ defaults: facts.defaults }));
    expect(resultOf(facts, facts.line)).toStrictEqual(first.plain);
    expect(withEnv(facts.variables, () => resultOf(facts, facts.line))).toStrictEqual(first.plain);
  });
});

test('a saved run gives the same result under other variables and another file', () => {
  forParses(600, ({ c, facts, parser, first }) => {
    facts.run = withEnv(facts.variables, () => parser.effectiveRun());
    const argv = ['--replay', writeJson('run.json', facts.run)];
    const again = withEnv(outsideFor(c, facts.spec).variables, () => resultOf(facts, argv));
    expect(again).toStrictEqual(first.plain);
  });
});

test('no value of a result that nobody changed is put down to the program', () => {
  forParses(600, ({ parser, first }) => {
    const sources = parser.sources();
    expect(Object.keys(sources)).toEqual(Object.keys(first.args));
    expect(Object.keys(sources).filter((dest) => sources[dest].kind === 'program')).toEqual([]);
  });
});
