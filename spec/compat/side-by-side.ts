import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

/** The folder of npm argparse. */
export const PEER = join(ROOT, 'node_modules/argparse');

/** The start of a program: a `parser` named `p`, and `show`, which parses its arguments and prints the result. */
export const HEAD = `const argparse = require('argparse');
  const parser = new argparse.ArgumentParser({ prog: 'p' });
  const show = (...argv) => console.log(String(parser.parse_args(argv)));`;

/** Runs a program for which `argparse` is the package in the folder `library`. */
export function outcomeOn(library: string, source: string, name = 'p.js') {
  const cwd = scratch({ [name]: source, 'in.txt': 'text', 'node_modules/.keep': '' });
  symlinkSync(library, join(cwd, 'node_modules/argparse'));
  return run([process.execPath, '--no-warnings', name], {}, { cwd });
}
