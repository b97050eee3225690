import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ArgumentParser } from '../../src';

/** The checkout. Tests that spawn a program use its `dist/`, so they need `npm run build`. */
export const ROOT = resolve(__dirname, '../..');

/** A parser named `p` that throws instead of exiting. Each declaration is the arguments of one `addArgument`. */
export function parserWith(declarations: any[][] = [], options: object = {}): any {
  const parser: any = new ArgumentParser({ prog: 'p', exitOnError: false, ...options });
  for (const declaration of declarations) parser.addArgument(...declaration);
  return parser;
}

/** With `CI` set, properties try all their cases, and slow matrices all their rows. */
export const IS_LONG_RUN = Boolean(process.env.CI);

/** How many cases a property tries: `long` in the long run, and otherwise the first quarter of them. */
export const runs = (long: number) => ({
  numRuns: Number(process.env.RUNS ?? (IS_LONG_RUN ? long : Math.ceil(long / 4))),
});

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder with the given files, removed after the test file. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'effective-argparse-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs `body` in another working directory. */
export function inFolder<Result>(folder: string, body: () => Result): Result {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return body();
  } finally {
    process.chdir(before);
  }
}

/** Runs `body` with these variables set. */
export function withEnv<Result>(variables: Record<string, string>, body: () => Result): Result {
  const before = Object.keys(variables).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, variables);
  try {
    return body();
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

export { testWith } from '../platforms/tools';
