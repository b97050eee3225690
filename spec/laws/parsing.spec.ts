// What holds for every parse of a generated parser, also with the features that CPython cannot be asked about.
import { ArgumentParser } from '../../src';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, methodFor, outcome, specOf, specsIn } from '../support/generated';
import { withEnv } from '../support/helpers';
import { outsideFor, toolFor } from './outside';

const UNPARSING = ['effectiveArgv', 'effectiveInvocation', 'effectiveRun', 'effectiveConfig', 'sources'];

test('a parse converts each word once, and calls nothing that concerns unparsing', () => {
  forCases(1200, 0.2, (c) => {
    const spec = specOf(c, false);
    const unparsing: string[] = [];
    const converted: string[][] = [];
    class Watched extends ArgumentParser {}
    for (const name of UNPARSING) Watched.prototype[name] = () => unparsing.push(name);
    let count = 0;
    for (const argument of specsIn(spec).flatMap((level) => level.arguments)) {
      const { options } = argument;
      if (!argument.words || options.role) continue;
      const own: string[] = [];
      converted.push(own);
      options.type = (word: string) => (own.push(word), `/${word}`);
      options.format = (value: string) => (unparsing.push('format'), value.slice(1));
      // The words that are typed, or in a variable or the file, are numbered. Defaults are not.
      const fresh = () => `${options.action === 'map' ? 'k=' : ''}word${count++}`;
      Object.defineProperty(argument, 'words', { get: () => [fresh(), fresh()] });
    }
    const facts = { spec, method: methodFor(c, spec), argv: argvFor(c, spec), ...outsideFor(c, spec), converted };
    return explaining(facts, () => {
      const parser = toolFor(spec, (settings) => new Watched(settings));
      const result = withEnv(facts.variables, () => outcome(parser, facts.method, facts.argv));
      expect(unparsing).toEqual([]);
      const numberedIn = (data: unknown): string[] => JSON.stringify(data).match(/word\d+/g) ?? [];
      const offered = numberedIn([facts.argv, facts.variables, facts.config]);
      const times = (words: string[], word: string) => words.filter((one) => one === word).length;
      for (const words of converted.map(numberedIn))
        expect(words.filter((word) => times(words, word) > times(offered, word))).toEqual([]);
      return result !== undefined && numberedIn(converted).length > 0;
    });
  });
});

test('a command that is loaded on demand parses as one that is there from the start', () => {
  forCases(1200, 0.04, (c) => {
    const spec = specOf(c, c.oneIn(2));
    const commands = specsIn(spec).flatMap((level) => level.commands);
    if (commands.length === 0) return false;
    const argv = argvFor(c, spec);
    const [eager, lazy] = [false, true].map((hasLoader) => {
      for (const command of commands) command.hasLoader = hasLoader;
      const parser = build(spec);
      const result = parser.tryParse(argv);
      return result.ok ? { values: { ...result.args }, line: parser.effectiveArgv() } : { status: result.status };
    });
    explaining({ spec, argv }, () => expect(lazy).toStrictEqual(eager));
    return 'values' in eager;
  });
});
