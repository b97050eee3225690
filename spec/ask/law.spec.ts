// For generated parsers: answers leave nothing missing, and the line that is shown gives the same values without them.
import fc from 'fast-check';
import { ArgumentError } from '../../src';
import { loadAll } from '../../src/generate';
import { DEFINITION, definitionTree } from '../../src/model/definition';
import { explaining } from '../support/cases';
import { argvFor, build, choosers, outcome, specOf, specsIn } from '../support/generated';
import { runs } from '../support/helpers';

test('a run with questions is repeated by its line', async () => {
  let checked = 0;
  const options = runs(1000);
  const property = fc.asyncProperty(choosers, async (makeChooser) => {
    const c = makeChooser();
    const spec = specOf(c, c.oneIn(2));
    const whole = argvFor(c, spec);
    const argv = whole.slice(0, c.below(whole.length + 1));
    const parser = await loadAll(build(spec));
    for (const one of definitionTree(parser[DEFINITION])) one.parser.handler((args) => ({ ...args }));
    const facts: any = { spec, argv, answers: [], printed: '' };
    parser.printMessage = (text) => (facts.printed = text);

    const all = specsIn(spec).flatMap((one) => one.arguments);
    const answerTo = ({ name, choices, multiple, problem }) => {
      if (choices) return choices[0] === 'yes' ? 'yes' : c.pick(choices);
      const words = all.flatMap((one) => (one.names.includes(name) && one.words) || []);
      const count = multiple && problem ? 1 + c.below(3) : 1;
      return Array.from(
        { length: count },
        () => c.pick(words.length > 0 ? words.filter((word) => /^\w/.test(word)) : ['1']) ?? '1',
      );
    };
    const ask = (question) => facts.answers[facts.answers.push(answerTo(question)) - 1];
    const values = await parser.run(argv, { ask }).catch((error) => error);
    if (facts.answers.length === 0) return;
    explaining(facts, () => {
      if (values instanceof ArgumentError) return expect(values.message).not.toMatch(/ required|requires/);
      if (values instanceof Error) throw values;
      expect(facts.printed).toBe(`${parser.effectiveInvocation({ lenient: true })}\n`);
      // Two lists of positionals may each have an answer that no one line would give both.
      if (facts.printed.includes('; # left out'))
        return expect(() => parser.effectiveArgv()).toThrow(/no order of the words/);
      expect(outcome(build(spec), 'parseArgs', parser.effectiveArgv())?.plain.values).toStrictEqual(values);
      checked++;
    });
  });
  await fc.assert(property, { ...options, endOnFailure: true });
  expect(checked).toBeGreaterThan(options.numRuns * 0.1);
});
