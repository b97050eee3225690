import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

/** The folders of npm argparse 3, 2 and 1. */
export const PEER = join(ROOT, 'node_modules/argparse');
export const PEER_2 = `${PEER}-2`;
export const PEER_1 = `${PEER}-1`;

/** The start of a program: a `parser` named `p`, and `show`, which parses its arguments and prints the result. */
export const HEAD = `const argparse = require('argparse');
  const parser = new argparse.ArgumentParser({ prog: 'p' });
  const show = (...argv) => console.log(String(parser.parse_args(argv)));`;

/** The same for the older versions. `make` replaces the parser, and `show` prints what every version has in common. */
export const OLD_HEAD = `const argparse = require('argparse');
  const { inherits, inspect } = require('util');
  let parser;
  const make = (options, Parser = argparse.ArgumentParser) => (parser = new Parser({ prog: 'p', ...options }));
  const print = (values) => console.log(inspect(Object.fromEntries(Object.entries(values).sort()), { breakLength: 200 }));
  const show = (...argv) => print(parser.parseArgs(argv));
  make();`;

/** Runs a program for which `argparse` is the package in the folder `library`. */
export function outcomeOn(library: string, source: string, name = 'p.js') {
  const cwd = scratch({ [name]: source, 'in.txt': 'text', 'node_modules/.keep': '' });
  symlinkSync(library, join(cwd, 'node_modules/argparse'));
  return run([process.execPath, '--no-warnings', name], {}, { cwd });
}

/** Expects a program to print `expected` and end well, on an older version and here. */
export function expectSameAs(peer: string, body: string, expected: string): void {
  for (const library of [peer, ROOT]) {
    expect({ library, ...outcomeOn(library, OLD_HEAD + body) }).toEqual({
      library,
      status: 0,
      stdout: `${expected}\n`,
      stderr: '',
    });
  }
}
