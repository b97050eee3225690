// Works out the README's table from the packages themselves.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

/** For each package: a parser whose `--jobs` is as much of a number as the package allows, and a parse. */
const PROGRAMS = {
  'effective-argparse': `import { ArgumentParser } from 'effective-argparse';
    const parser = new ArgumentParser().argument('--jobs', { type: 'int', default: 1 });
    const parse = (argv: string[]) => parser.parseArgs(argv);`,
  commander: `import { Command } from 'commander';
    const parser = new Command().option('--jobs <n>', '', Number, 1);
    const parse = (argv: string[]) => parser.parse(argv, { from: 'user' }).opts();`,
  yargs: `import yargs from 'yargs';
    const parser = yargs().option('jobs', { type: 'number', default: 1 }).strict();
    const parse = (argv: string[]) => parser.parseSync(argv);`,
  argparse: `import { ArgumentParser } from 'argparse';
    const parser = new ArgumentParser();
    parser.add_argument('--jobs', { type: 'int', default: 1 });
    const parse = (argv: string[]) => parser.parse_args(argv);`,
};
const NAMES = Object.keys(PROGRAMS);
const folderOf = (name: string) => (name === 'effective-argparse' ? ROOT : join(ROOT, 'node_modules', name));
const manifestOf = (name: string) => JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));

function project(name: string, files: Record<string, string>): string {
  const cwd = scratch({ ...files, 'node_modules/.keep': '' });
  symlinkSync(folderOf(name), join(cwd, 'node_modules', name));
  return cwd;
}

function start(name: string, code: string, variables = {}) {
  const program = `${PROGRAMS[name]}\n${code}`.replace(': string[]', '');
  const cwd = project(name, { 'main.mjs': program, 'c.json': '{"n": "7"}' });
  return run([process.execPath, 'main.mjs'], variables, { cwd });
}

function infersType(name: string): boolean {
  const check = `const { jobs } = parse([]);
    export const isNumber: 0 extends 1 & typeof jobs ? false : typeof jobs extends number ? true : false = true;`;
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'node16', 'main.mts'];
  const cwd = project(name, { 'main.mts': `${PROGRAMS[name]}\n${check}` });
  return run([process.execPath, require.resolve('typescript/bin/tsc'), ...options], {}, { cwd }).status === 0;
}

/** The names of all that a package and its parser offer. A feature that they lack has no call to try. */
function apiOf(name: string): string {
  const entries = [name, ...(manifestOf(name).exports?.['./generate'] ? [`${name}/generate`] : [])];
  const code = `const names = [];
    for (const entry of ${JSON.stringify(entries)}) {
      for (const [key, value] of Object.entries(await import(entry)))
        names.push(key, ...Object.getOwnPropertyNames(value?.prototype ?? {}));
    }
    for (let one = parser; one; one = Object.getPrototypeOf(one)) names.push(...Object.getOwnPropertyNames(one));
    console.log(names.join('\\n'));`;
  return start(name, code).stdout;
}

const FROM_VARIABLE = {
  'effective-argparse': `parser.addArgument('--n', { env: 'APP_N' })`,
  commander: `parser.addOption(parser.createOption('--n <n>').env('APP_N'))`,
  yargs: `parser.option('n', {}).env('APP')`,
  argparse: `parser.add_argument('--n', { env: 'APP_N' })`,
};
const FROM_FILE = {
  'effective-argparse': `parser.argument('--n').argument('--config', { action: 'config' })`,
  commander: `parser.option('--n <n>').config('config')`,
  yargs: `parser.option('n', {}).config('config')`,
  argparse: `parser.add_argument('--n'); parser.add_argument('--config', { action: 'config' })`,
};

function columnOf(name: string) {
  const api = apiOf(name);
  const gives = (code: string, argv: string[], variables?: object) =>
    start(name, `${code}; console.log(String(parse(${JSON.stringify(argv)}).n))`, variables).stdout === '7\n';
  expect(start(name, `console.log(String(parse(['--jobs', '7']).jobs))`).stdout).toBe('7\n');
  return {
    'Prints the line that repeats a run': /unparse|effective_?(?:invocation|argv)/i.test(api),
    'Saves a run, and replays it': /replay/i.test(api),
    "Infers the result's type": infersType(name),
    'Has a number type that refuses `abc`': start(name, `parse(['--jobs', 'abc'])`).status !== 0,
    'Reads environment variables': gives(FROM_VARIABLE[name], [], { APP_N: '7' }),
    'Reads config files': gives(FROM_FILE[name], ['--config', 'c.json']),
    'Writes completion scripts': /completion/i.test(api),
    Dependencies: Object.keys(manifestOf(name).dependencies ?? {}).length,
  };
}

const [header, , ...rows] = /^\|[^]*?\n\n/m
  .exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))![0]
  .trim()
  .split('\n')
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test.each(NAMES)('the column of %s is true', (name) => {
  const at = NAMES.indexOf(name) + 1;
  const cells = Object.entries(columnOf(name)).map(([row, value]) => [
    row,
    typeof value === 'number' ? String(value) : value ? 'yes' : 'no',
  ]);
  expect(rows.map((row) => [row[0], row[at]])).toEqual(cells);
  expect(header[at]).toContain(at === 1 ? name : `${name} ${manifestOf(name).version.split('.')[0]}`);
});
