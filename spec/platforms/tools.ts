// The programs that tests drive. `.ci/install-tools` installs them, and links those that Debian lacks into a cache.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const { TEST_TOOLS, XDG_CACHE_HOME, PATH = '', CI } = process.env;
const CACHE = TEST_TOOLS || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'effective-argparse');
const FOLDERS = [join(CACHE, 'bin'), ...PATH.split(delimiter)];

const find = (name: string) => FOLDERS.map((folder) => join(folder, name)).find((path) => existsSync(path));

/** The path of a program, from the cache or the PATH. A missing one keeps its name, and fails when it is run. */
export const tool = (name: string): string => find(name) ?? name;

const reported = new Set<string>();

/** Jest drops the console's output for a file whose tests are all skipped, so this writes past it. */
export function skipBecause(reason: string): jest.It {
  if (!reported.has(reason)) process.stderr.write(`Skipping tests: ${reason}\n`);
  reported.add(reason);
  return test.skip;
}

/** Each start of these takes about a second, so their tests wait for the long run. */
const SLOW_TO_START = ['pwsh', 'wine'];

/** `test`, or a visible skip if one of the programs is not installed. In CI a missing program fails instead. */
export function testWith(...names: string[]): jest.It {
  if (!CI && names.some((name) => SLOW_TO_START.includes(name)))
    return skipBecause('PowerShell and Wine wait for the long run. For that, set CI=true');
  const missing = CI ? [] : names.filter((name) => find(name) === undefined);
  for (const name of missing) skipBecause(`${name} is not installed. To install it, run .ci/install-tools`);
  return missing.length === 0 ? test : test.skip;
}
