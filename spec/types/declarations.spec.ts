import { cpSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { COMPILERS, errorsIn, project } from './compiler';

const HEAD = `import { ArgumentParser } from 'effective-argparse'; import { typeOf } from './expect';\n`;

function projectWith(files: Record<string, string>): string {
  const folder = project(files);
  cpSync(join(__dirname, 'cases/expect.ts'), join(folder, 'expect.ts'));
  return folder;
}

test.each(COMPILERS)('every case has exactly the type that it states, and every mistake is refused: %s', (compiler) => {
  const folder = project({}, 'effective-argparse', ['arktype', 'valibot', 'zod']);
  cpSync(join(__dirname, 'cases'), folder, { recursive: true });
  expect(errorsIn(folder, {}, compiler)).toEqual([]);
});

test('a wrong case is reported', () => {
  const folder = projectWith({
    'needless.ts': `${HEAD}// @ts-expect-error\nnew ArgumentParser().argument('-x').parseArgs().x;`,
    'wrong.ts': `${HEAD}typeOf(new ArgumentParser().argument('-x').parseArgs()).is<{ x: string }>();`,
  });
  expect(errorsIn(folder)).toEqual([
    expect.stringMatching(/^needless\.ts.*Unused '@ts-expect-error'/),
    expect.stringMatching(/^wrong\.ts.*Assertion<{ x: string \| undefined; }>/),
  ]);
});

const MISTAKES = [
  [`argument('-x', { action: 'store_true', type: 'int' })`, 'store_true takes no type'],
  [`argument('-x', { action: 'count', nargs: 1, help: 'text' })`, 'count takes no nargs'],
  [`argument('-x', { const: 1 })`, `const needs nargs: '?'`],
  [`argument('-x', { defualt: 1 })`, `'defualt' does not exist`],
  [`argument('-x', { help: 'text', defualt: 1 })`, 'there is no option defualt'],
  [`argument('x', { required: true })`, 'a positional takes no'],
  [`argument('x').argvFor({ x: 'a', y: 'b' })`, 'there is no key y'],
  [`argument('x').argvFor({})`, `Property 'x' is missing`],
  [`argument('-y').command('add', {}, add)`, 'for a Subcommand of another parent: this one has no time_out'],
  [`argument('--time-out').command('add', { prefixChars: '+' }, add)`, 'for one with other options'],
  [`command('add', { style: 'node' }, (a: ArgumentParser) => a.argument('x'))`, 'the type Subcommand<typeof parent>'],
];

test.each(COMPILERS)('an error is short, and has the cause: %s', (compiler) => {
  const source = `${HEAD}import type { Subcommand } from 'effective-argparse';
    const root = new ArgumentParser().argument('--time-out');
    const add = (parser: Subcommand<typeof root>) => parser.argument('url');
    ${MISTAKES.map(([call]) => `new ArgumentParser().${call};`).join('\n')}`;
  const errors = errorsIn(projectWith({ 'mistakes.ts': source }), {}, compiler).map((error) => error.trim());
  expect(errors).toEqual(MISTAKES.map(([, cause]) => expect.stringContaining(cause)));
  expect(errors.filter((error) => error.length > 250)).toEqual([]);
});

test.each(COMPILERS)("commander's ways of writing get an error that says what to write: %s", (compiler) => {
  const flags = ["'-p, --port <n>'", "'--port <n>', { type: 'int' }", "'-p', '--port <n>'", "'-p,--port', 'the port'"];
  const calls = [...flags.map((names) => `argument(${names})`), `command('x', (x: ArgumentParser) => x)`];
  const folder = projectWith({ 'habits.ts': HEAD + calls.map((call) => `new ArgumentParser().${call};`).join('\n') });
  expect(errorsIn(folder, {}, compiler)).toEqual([
    ...flags.map(() => expect.stringContaining("each flag as a string of its own, then the options: '-p', '--port'")),
    expect.stringContaining('an object of options, if only {}, before any function'),
  ]);
});

test.each(COMPILERS)('the declarations are valid, and infer the same under the strictest settings: %s', (compiler) => {
  const folder = projectWith({
    'generate.mts': `export * from 'effective-argparse/generate';`,
    'strict.ts': `${HEAD}typeOf(new ArgumentParser().argument('-x').argument('y').parseArgs())
      .is<{ x: string | undefined; y: string }>();`,
  });
  const strictest = { skipLibCheck: false, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  expect(errorsIn(folder, strictest, compiler)).toEqual([]);
});

const KINDS = [
  [`{ help: 'text' }`, 'string | undefined'],
  [`{ type: 'int', default: 1 }`, 'number'],
  [`{ action: 'store_true' }`, 'boolean'],
  [`{ choices: ['a', 'b'], required: true }`, `'a' | 'b'`],
  [`{ action: 'append', type: (word) => word.length, default: [] }`, 'number[]'],
];
const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const chain = (count: number) => times(count, (index) => `.argument('--opt-${index}', ${KINDS[index % 5][0]})`);
const keys = (count: number) => times(count, (index) => `opt_${index}: ${KINDS[index % 5][1]};`);

describe.each(COMPILERS)('a large parser stays within the limits of %s', (compiler) => {
  test('with 200 options', () => {
    const source = `${HEAD}const parser = new ArgumentParser()${chain(200)};
      const args = parser.parseArgs();
      typeOf(args).is<{ ${keys(200)} }>();
      parser.effectiveArgv({ namespace: { ...args, opt_1: 2 } });`;
    expect(errorsIn(projectWith({ 'large.ts': source }), {}, compiler)).toEqual([]);
  });

  test('with 40 subcommands of 5 options, a global and a handler', () => {
    const handler = '.handler((args) => args.v + args.opt_1)';
    const commands = times(40, (index) => `.command('c${index}', {}, (command) => command${chain(5)}${handler})`);
    const source = `${HEAD}const parser = new ArgumentParser().argument('-v', { action: 'count', default: 0, global: true })
      .subcommands({ dest: 'name', required: true })${commands};
      typeOf(parser.run()).is<Promise<number>>();
      typeOf(parser.parseArgs()).is<${times(40, (index) => `| { v: number; name: 'c${index}'; ${keys(5)} }`)}>();`;
    expect(errorsIn(projectWith({ 'large.ts': source }), {}, compiler)).toEqual([]);
  });
});

// The count of instantiations follows the time that a check takes, and is the same on every machine.
const commands = times(20, (index) => `.command('c${index}', {}, (command) => command${chain(5)})`);
const globals = times(10, (index) => `.argument('--global-${index}', { global: true })`);
test.each([
  ['50 options', `${chain(50)}.parseArgs() satisfies Record<string, unknown>`, 35_000],
  ['20 subcommands under 10 global options', `${globals}.subcommands({ dest: 'name' })${commands}`, 100_000],
])('checking %s takes a bounded amount of work', (_, calls, limit) => {
  const file = join(projectWith({ 'large.ts': `${HEAD}new ArgumentParser()${calls};` }), 'large.ts');
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.Node16, types: [] });
  expect(program.getSemanticDiagnostics(program.getSourceFile(file))).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThan(limit);
});
