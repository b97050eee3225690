// Whatever `argvFor` accepts parses back to those values, and whatever it refuses, it refuses by name.
import Ajv from 'ajv/dist/2020';
import { ArgumentError, SUPPRESS } from '../../src';
import { levelsOf, recordOf } from '../../src/record/record';
import { tools } from '../../src/tools';
import { explaining, forCases } from '../support/cases';
import { destOf, hasCamelDests } from '../support/extended-specs';
import { argvFor, build, HOSTILE, outcome, ownersOf, specOf, specsIn } from '../support/generated';
import { parserWith } from '../support/helpers';

const commandsOf = (args) => levelsOf(recordOf(args)).flatMap(({ subcommand }) => subcommand?.name ?? []);

/** The words, or undefined for a refusal that names one of `keys`. */
function wordsOrRefusal(facts, keys: string[], ask: () => string[]): string[] | undefined {
  try {
    return (facts.words = ask());
  } catch (error: any) {
    if (!(error instanceof ArgumentError) || !keys.some((key) => error.message.includes(`'${key}'`))) throw error;
  }
}

describe.each([
  ['the result itself', true, 0.85],
  ['a copy, given to a parser that has parsed nothing', false, 0.8],
])('parsed values come back: %s', (_, isOwn, share) => {
  test('over generated parsers', () => {
    let [parsed, accepted] = [0, 0];
    forCases(3000, 0.15, (c) => {
      const spec = specOf(c, false);
      // Without its parse, a value that is not of its argument's own making is read as in a config file.
      if (!isOwn) for (const level of specsIn(spec)) delete level.defaults.beta;
      const [parser, argv] = [build(spec), argvFor(c, spec)];
      const args = outcome(parser, 'parseArgs', argv)?.args;
      const isShared = (dest: string) =>
        specsIn(spec).filter((level) => level.arguments.some((one) => destOf(one, hasCamelDests(spec)) === dest))
          .length > 1;
      if (!args || (!isOwn && Object.keys(args).some(isShared))) return;
      parsed++;
      const facts = { spec, argv, args };
      return explaining(facts, () => {
        const options = { command: commandsOf(args) };
        const ask = () => (isOwn ? parser.argvFor(args, options) : build(spec).argvFor({ ...args }, options));
        const words = wordsOrRefusal(facts, [...Object.keys(args), ...allDests(spec)], ask);
        if (!words) return false;
        accepted++;
        const again = build(spec).parseArgs(words);
        // Without its parse, `null` and `undefined` say that a value is not given.
        const given = Object.keys(args).filter((dest) => isOwn || args[dest] != null);
        const pick = (values) => Object.fromEntries(given.map((dest) => [dest, values[dest]]));
        expect([commandsOf(again), pick(again)]).toEqual([options.command, pick(args)]);
        return true;
      });
    });
    expect(accepted / parsed).toBeGreaterThan(share);
  });
});

function allDests(spec): string[] {
  return specsIn(spec).flatMap((level) => level.arguments.map((one) => destOf(one, hasCamelDests(spec))));
}

function inputFor(c, schema): unknown {
  if (schema.enum) return c.pick(schema.enum);
  const list = () => Array.from({ length: Math.min(schema.maxItems ?? 9, (schema.minItems ?? 0) + c.below(3)) });
  const makers = {
    string: () => c.pick(c.oneIn(2) ? ['a', 'go', 'stop', '--alpha', '-h'] : HOSTILE),
    integer: () => (schema.minimum ?? -2) + c.below(4),
    number: () => c.pick([0.5, -3, 1e21]),
    boolean: () => c.oneIn(2),
    array: () => list().map(() => inputFor(c, schema.items)),
    object: () =>
      Object.fromEntries(list().map(() => [c.pick(['k', 'j', '-k']), inputFor(c, schema.additionalProperties)])),
  };
  return makers[schema.type]?.() ?? c.pick([1, '-x', { a: [null] }]);
}

test("whatever a tool's schema accepts is refused by name, or gives that command those values", () => {
  const ajv = new Ajv({ strict: true });
  forCases(1200, 0.2, (c) => {
    const spec = specOf(c, false);
    // The argument's own type may refuse such a default, whatever the line.
    for (const level of specsIn(spec)) delete level.defaults.beta;
    const command: string[] = [];
    for (let { commands } = spec; commands.length > 0;) {
      const next = c.pick(commands);
      command.push(next.name);
      ({ commands } = next.spec);
    }
    const [tool] = tools(build(spec), [command.join(' ')]);
    const { properties, required } = tool.inputSchema;
    const keys = Object.keys(properties).filter((key) => required.includes(key) || c.oneIn(2));
    const input = Object.fromEntries(keys.map((key) => [key, inputFor(c, properties[key])]));
    const facts = { spec, command, input };
    return explaining(facts, () => {
      if (c.oneIn(5)) expect(ajv.validate(tool.inputSchema, input)).toBe(true);
      const words = wordsOrRefusal(facts, allDests(spec), () => tool.argv(input));
      // The program has to get its hidden arguments from elsewhere.
      const isHidden = ({ options }) => options.help === SUPPRESS;
      if (!words || specsIn(spec).some((level) => level.arguments.some(isHidden))) return false;
      const args = build(spec).parseArgs(words);
      expect(commandsOf(args)).toEqual(command);
      for (const key of keys) {
        const [value, owners] = [input[key] as any, ownersOf(spec, key)];
        if (owners.some(({ options }) => options.role))
          expect(args[key] ?? []).toEqual(Array.isArray(value) ? value.map(asPath) : asPath(value));
        else if (owners.some(({ options }) => options.action === 'map')) expect({ ...args[key] }).toMatchObject(value);
        else if (args[key] !== undefined) expect([key, args[key]]).toEqual([key, value]);
        else expect(notGiven(properties[key], owners)).toContainEqual(value);
      }
      return true;
    });
  });
});

/** What an argument without a default cannot tell from not being given: a flag that is off, a count of 0, an empty list. */
function notGiven({ type }: any, owners): unknown[] {
  if (type === 'array') return [[]];
  return owners.flatMap(({ options, words }) => (options.action === 'count' ? [0] : words ? [] : [false]));
}

function asPath(word: string): string {
  return parserWith([['--path', { type: 'path' }]]).parseArgs([`--path=${word}`]).path;
}
