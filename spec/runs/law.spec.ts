// For generated parsers: a saved run replays to an equal result, and a written config reads back equal.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnparseError } from '../../src';
import { DEFINITION } from '../../src/model/definition';
import { argumentDests } from '../../src/unparse/request';
import { levelsOf, recordOf } from '../../src/record/record';
import { explaining, forCases } from '../support/cases';
import { argvFor, build, methodFor, outcome, specOf, specsIn } from '../support/generated';
import { scratch, withEnv } from '../support/helpers';

const folder = scratch();
const [RUN, CONFIG] = ['run.json', 'config.json'].map((name) => join(folder, name));

function tool(spec, printed?: string[]) {
  const parser = build(spec, { envPrefix: 'LAW_' });
  parser.addArgument('--replay', { action: 'replay' });
  parser.addArgument('--read-config', { action: 'config', env: 'LAW_CONFIG' });
  if (printed) parser.printMessage = (message) => printed.push(message);
  return parser;
}

/** Like `outcome`, but a usage error shows its message. */
function outcomeOrThrow(parser, method, argv) {
  const result = parser[method](argv);
  const [args, leftovers] = Array.isArray(result) ? result : [result, []];
  return { args, plain: { values: { ...args }, leftovers } };
}

/** A variable for each long flag. Most are of no use to their argument, and would be errors if they were read. */
const variablesFor = (spec) =>
  Object.fromEntries(
    specsIn(spec)
      .flatMap((one) => one.arguments.flatMap(({ names }) => names))
      .map((name) => [`LAW_${name.replace(/^-+/, '').replaceAll('-', '_').toUpperCase()}`, '1']),
  );

test.each([true, false])(
  'a replay gives the same result under other variables and files (defaults: %s)',
  (defaults) => {
    forCases(600, 0.2, (c) => {
      const spec = specOf(c, c.oneIn(2));
      const [method, argv] = [methodFor(c, spec), argvFor(c, spec)];
      const parser = tool(spec);
      const first = outcome(parser, method, argv);
      if (!first) return false;
      const facts: any = { spec, method, argv };
      explaining(facts, () => {
        facts.run = parser.effectiveRun({ defaults });
        writeFileSync(RUN, JSON.stringify(facts.run));
        writeFileSync(CONFIG, '{"no such key": 1}');
        expect(JSON.parse(JSON.stringify(facts.run))).toEqual(facts.run);

        const printed: string[] = [];
        const later = tool(spec, printed);
        const variables = { ...variablesFor(spec), LAW_CONFIG: CONFIG };
        const again = withEnv(variables, () => outcomeOrThrow(later, method, ['--replay', RUN]));
        expect(again.plain).toStrictEqual(first.plain);
        expect(printed).toEqual([]);
        // A replay is a run like any other.
        facts.line = later.effectiveArgv({ defaults });
        expect(outcome(tool(spec), method, facts.line)?.plain).toStrictEqual(first.plain);
      });
      return true;
    });
  },
);

test('a run that was saved with a changed value replays as its line does', () => {
  forCases(2000, 0.03, (c) => {
    const spec = specOf(c, false);
    const [argv, otherArgv] = [argvFor(c, spec), argvFor(c, spec)];
    const other = outcome(tool(spec), 'parseArgs', otherArgv);
    const parser = tool(spec);
    const first = outcome(parser, 'parseArgs', argv);
    const keys = Object.keys(other?.args ?? {});
    if (!first || keys.length === 0) return false;
    const key = c.pick(keys);
    // `changes` cannot name a dest of a command that has yet to be loaded.
    if (!argumentDests(parser[DEFINITION]).has(key) && !(key in first.args)) return false;
    const facts: any = { spec, argv, changes: { [key]: other!.args[key] } };
    try {
      facts.run = parser.effectiveRun({ changes: facts.changes });
    } catch (error) {
      if (error instanceof UnparseError) return false;
      throw error;
    }
    explaining(facts, () => {
      writeFileSync(RUN, JSON.stringify(facts.run));
      facts.line = parser.effectiveArgv({ changes: facts.changes });
      const expected = outcomeOrThrow(tool(spec), 'parseArgs', facts.line);
      expect(outcomeOrThrow(tool(spec), 'parseArgs', ['--replay', RUN]).plain).toStrictEqual(expected.plain);
    });
    return true;
  });
});

/** The subcommands on a line, which is all that a config file needs beside it. */
const commandsOf = (args) => levelsOf(recordOf(args)).flatMap(({ subcommand }) => subcommand?.name ?? []);

test.each([true, false])('a written config reads back equal, unless it is refused (defaults: %s)', (defaults) => {
  forCases(800, 0.1, (c) => {
    const spec = specOf(c, c.oneIn(2));
    const argv = argvFor(c, spec);
    const parser = tool(spec);
    const first = outcome(parser, 'parseArgs', argv);
    if (!first) return false;
    const facts: any = { spec, argv };
    try {
      facts.config = parser.effectiveConfig({ defaults });
    } catch (error) {
      if (error instanceof UnparseError) return false;
      throw error;
    }
    explaining(facts, () => {
      writeFileSync(CONFIG, JSON.stringify(facts.config));
      const names = commandsOf(first.args);
      const result = tool(spec).tryParse(['--read-config', CONFIG, ...names]);
      expect(result.ok ? { ...result.args } : result.stderr).toStrictEqual(first.plain.values);
    });
    return true;
  });
});
