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
const split = { ...words, nargs: some(`'*'`, `'+'`), delimiter: some(`','`), default: some('[]', '[null]', 'null') };
const named = { dest: some(`'a'`, `'b'`), required: some('false', 'true'), default: value, global: some('true') };
const optionOptions = fc.oneof(
  literal({ ...words, ...named }),
  literal({ ...named, ...split }, ['delimiter']),
  literal({ ...named, role: some(`'input'`), choices: some(`['1']`) }, ['role']),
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
const positionalOptions = fc.oneof(
  { arbitrary: literal(words), weight: 3 },
  literal(split, ['delimiter']),
  literal({ ...words, nargs: some(`'--'`) }, ['nargs']),
  literal({ action: some(`'leftovers'`), default: value }, ['action']),
);
const link = fc.oneof(
  { arbitrary: option, weight: 5 },
  fc.tuple(some('a', 'p-q'), positionalOptions).map(([name, rest]) => `.argument('${name}', ${rest})`),
  literal({ a: value, z: value }).map((values) => `.defaults(${values})`),
  fc.tuple(fallback, option).map(([options, inner]) => `.group(${options}, (group) => group${inner})`),
  option.map((inner) => `.exclusiveGroup({}, (group) => group${inner})`),
);
const links = fc.array(link, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
const style = some(`'node'`, `'node'`, `'python'`);
// The handler gives back what it gets, so the type of `run` is that of the handler's parameter.
const builder = links.map((inner) => `(x) => x${inner}.handler((args) => args)`);
const command = fc.tuple(literal({ aliases: some(`['y']`), style, destCase: some(`'snake'`) }), builder);
const commands = fc
  .tuple(literal({ dest: some(`'a'`, `'name'`), required: some('true'), defaultCommand: some(`'x'`) }), command)
  .map(([options, inner]) => `.subcommands(${options}).command('x', ${inner}).command('z')`);
const parserOptions = literal({
  argumentDefault: some('SUPPRESS', '0', `'7'`),
  conflictHandler: some(`'resolve'`),
  destCase: some(`'camel'`, `'snake'`),
  style,
  parents: links.map((inner) => `[new ArgumentParser({ addHelp: false })${inner}]`),
});
const chain = fc
  .tuple(fc.oneof(some('', `{ style: 'node' }`), parserOptions), links, fc.oneof(some(''), commands))
  .map(([options, own, subcommands]) => `new ArgumentParser(${options})${own}${subcommands}`)
  // A string is no start for a list.
  .filter((source) => !(/'append|'extend/.test(source) && /'[78]'/.test(source)));

const WORDS = ['--a', '--b', '--c-d', 'k=1', '--a=k=1', '--a=false', '--b=false', '1', '1,2', '--', 'x', 'x', 'y', 'z'];
const LINES = [[], ...fc.sample(fc.array(some(...WORDS), { maxLength: 4 }), { ...runs(200), numRuns: 150 })];

/** A generated chain may be an author's mistake, such as a count on top of a list, which has no result to check. */
function unlessMistaken<Result>(body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    const { name, message } = error as Error;
    const isCrash = /Cannot (read|set|convert)|is not (a function|iterable|defined)/.test(message);
    if (/^(Type|Argument)Error$/.test(name) && !isCrash) return undefined;
    throw error;
  }
}

const show = (args: unknown) =>
  inspect({ ...(args as object) }, { depth: null, breakLength: Infinity, compact: true, maxStringLength: null });

/** The distinct results of a chain's parses, and what its handler got, as source text. */
async function resultsOf(source: string): Promise<{ source: string; parsed: string[]; handled: string[] }> {
  const build = new Function('ArgumentParser', 'BooleanOptionalAction', 'SUPPRESS', `return ${source}`);
  const parser: ArgumentParser | undefined = unlessMistaken(() =>
    build(ArgumentParser, BooleanOptionalAction, SUPPRESS),
  );
  const lines = new Map<string, string[]>();
  for (const line of LINES) {
    const result = unlessMistaken(() => parser?.tryParse(line));
    if (result?.ok) lines.set(show(result.args), line);
  }
  const runs = source.includes('.handler')
    ? await Promise.all([...lines.values()].map((line) => parser!.tryRun(line)))
    : [];
  return { source, parsed: [...lines.keys()], handled: runs.flatMap((run) => (run.ok ? show(run.result) : [])) };
}

/** `argvFor` needs the command under a dest of its own, and a key for each required option. */
const tellsItsLine = (source: string) => !/subcommands\((?!{ dest: 'name')|SUPPRESS/.test(source);

test('every result of a generated chain, and all that its handler gets, has the type that was inferred', async () => {
  const cases = [];
  for (const source of fc.sample(chain, runs(400))) cases.push(await resultsOf(source));
  const working = cases.filter(({ parsed }) => parsed.length > 0);
  expect(working.length).toBeGreaterThan(cases.length / 3);
  expect(working.filter(({ handled }) => handled.length > 0).length).toBeGreaterThan(cases.length / 20);

  // A line for each case. The last part makes sure that the type is not one that anything fits.
  const lines = working.map(
    ({ source, parsed, handled }) =>
      `{ const parser = ${source}; const parsed: ArgsOf<typeof parser>[] = [${parsed}];` +
      (tellsItsLine(source) ? ` for (const args of parsed) parser.argvFor(args);` : '') +
      ` const outcome = parser.run(); const handled: Awaited<typeof outcome>[] = [${handled}];` +
      ` const isOpen: string extends keyof ArgsOf<typeof parser> ? true : false = false; }`,
  );
  const imports = `import { type ArgsOf, ArgumentParser, BooleanOptionalAction, SUPPRESS } from 'effective-argparse';`;
  const errors = errorsIn(project({ 'results.ts': [...lines, imports].join('\n') }));
  const byChain = new Map(errors.map((error) => [working[Number(/\((\d+),/.exec(error)![1]) - 1]?.source, error]));
  expect([...byChain].map((pair) => pair.join('\n'))).toEqual([]);
});
