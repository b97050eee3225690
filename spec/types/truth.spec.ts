// Generated chains are run, and each real result is then assigned to the type that was inferred for it.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { ArgumentParser, BooleanOptionalAction, SUPPRESS } from '../../src';
import { runs } from '../support/helpers';
import { errorsIn, project } from './compiler';

const some = fc.constantFrom;
const literal = (options: Record<string, fc.Arbitrary<string>>, requiredKeys: string[] = []) =>
  fc.record(options, { requiredKeys }).map((chosen) => {
    return `{ ${Object.entries(chosen).map(([key, source]) => `${key}: ${source}`)} }`;
  });

const value = some('0', `'7'`, 'null', 'true', 'undefined', '[]', `['2']`, 'SUPPRESS');
// Not the string of the defaults, which a parse would take for one and convert.
const constant = value.map((source) => source.replace('7', '8'));
const words = {
  action: some(`'store'`, `'append'`, `'extend'`),
  type: some(`'str'`, `'int'`, `'bigint'`, '(word) => [word.length]'),
  nargs: some(`'?'`, `'*'`, `'+'`, `'...'`, '1', '2'),
  default: value,
};
const named = { dest: some(`'a'`, `'b'`), required: some('false', 'true'), default: value, global: some('true') };
const optionOptions = fc.oneof(
  literal({ ...words, ...named }),
  literal({ ...words, ...named, nargs: some(`'?'`), const: constant }, ['nargs']),
  literal({ ...named, nargs: words.nargs, choices: some(`['1', '2']`) }, ['choices']),
  literal({ ...named, action: some(`'store_true'`, `'store_false'`, `'count'`, 'BooleanOptionalAction') }, ['action']),
  literal({ ...named, action: some(`'map'`), type: words.type, default: some('{}', '{ k: null }', 'SUPPRESS') }, [
    'action',
  ]),
  literal({ ...named, action: some(`'store_const'`, `'append_const'`), const: constant }, ['action']),
);
const option = fc.tuple(some('a', 'b', 'c-d'), optionOptions).map(([name, rest]) => `.argument('--${name}', ${rest})`);
const fallback = literal({ argumentDefault: some('SUPPRESS', '0', `'7'`) });
const link = fc.oneof(
  { arbitrary: option, weight: 4 },
  fc.tuple(some('a', 'p-q'), literal(words)).map(([name, rest]) => `.argument('${name}', ${rest})`),
  literal({ a: value, z: value }).map((values) => `.defaults(${values})`),
  fc.tuple(fallback, option).map(([options, inner]) => `.group(${options}, (group) => group${inner})`),
  option.map((inner) => `.exclusiveGroup({}, (group) => group${inner})`),
);
const links = fc.array(link, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
const commands = fc
  .tuple(literal({ dest: some(`'a'`, `'name'`), required: some('true'), defaultCommand: some(`'x'`) }), links)
  .map(
    ([options, inner]) => `.subcommands(${options}).command('x', { aliases: ['y'] }, (x) => x${inner}).command('z')`,
  );
const parserOptions = literal({
  argumentDefault: some('SUPPRESS', '0', `'7'`),
  conflictHandler: some(`'resolve'`),
  destCase: some(`'camel'`),
  parents: links.map((inner) => `[new ArgumentParser({ addHelp: false })${inner}]`),
});
const chain = fc
  .tuple(fc.oneof(some(''), parserOptions), links, fc.oneof(some(''), some(''), commands))
  .map(([options, own, subcommands]) => `new ArgumentParser(${options})${own}${subcommands}`)
  // A string is no start for a list.
  .filter((source) => !(/'append|'extend/.test(source) && /'[78]'/.test(source)));

const LINES = [
  [],
  ...fc.sample(fc.array(some('--a', '--b', '--c', 'k=1', '--a=k=1', '1', '2', 'x', 'y', 'z'), { maxLength: 4 }), 200),
];

/** A generated chain may be an author's mistake, such as a count on top of a list, which has no result to check. */
function unlessMistaken<Result>(body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    if (/^(Type|Argument)Error$/.test((error as Error).name)) return undefined;
    throw error;
  }
}

/** The distinct results of a chain, as source text. */
function resultsOf(source: string): string[] {
  const build = new Function('ArgumentParser', 'BooleanOptionalAction', 'SUPPRESS', `return ${source}`);
  const parser = unlessMistaken(() => build(ArgumentParser, BooleanOptionalAction, SUPPRESS));
  const results = parser ? LINES.map((line) => unlessMistaken(() => parser.tryParse(line))) : [];
  const show = (args: object) => inspect({ ...args }, { depth: null, breakLength: Infinity, compact: true });
  return [...new Set(results.filter((result) => result?.ok).map(({ args }) => show(args)))];
}

test('every result of a generated chain has the type that was inferred for it', () => {
  const cases = fc
    .sample(chain, runs(200))
    .map((source) => ({ source, results: resultsOf(source) }))
    .filter(({ results }) => results.length > 0);
  expect(cases.length).toBeGreaterThan(runs(200).numRuns / 3);

  // A line for each case. The last part makes sure that the type is not one that anything fits.
  const lines = cases.map(
    ({ source, results }) =>
      `{ const parser = ${source}; const results: ArgsOf<typeof parser>[] = [${results}];` +
      ` const isOpen: string extends keyof ArgsOf<typeof parser> ? true : false = false; }`,
  );
  const imports = `import { type ArgsOf, ArgumentParser, BooleanOptionalAction, SUPPRESS } from 'effective-argparse';`;
  const errors = errorsIn(project({ 'results.ts': [...lines, imports].join('\n') }));
  const byChain = new Map(errors.map((error) => [cases[Number(/\((\d+),/.exec(error)![1]) - 1].source, error]));
  expect([...byChain].map((pair) => pair.join('\n'))).toEqual([]);
});
