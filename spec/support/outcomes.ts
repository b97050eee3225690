import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, scratch, withEnv } from './helpers';

/** The values of a parse with these variables set, as a plain object. */
export function valuesOf(parser: any, argv: string[] = [], variables: Record<string, string> = {}): any {
  return { ...withEnv(variables, () => parser.parseArgs(argv)) };
}

/** All that a failing parse prints from its error line on, without the program's name. */
export function errorOf(parser: any, argv: string[] = [], variables: Record<string, string> = {}): string {
  const result = withEnv(variables, () => parser.tryParse(argv));
  expect(result).toMatchObject({ ok: false, status: 2, stdout: '' });
  return result.stderr.replace(/^[^]*?: error: /, '').replace(/\n$/, '');
}

/** The path of a new file. Anything but text or bytes is written as JSON. */
export function fileWith(content: unknown, name = 'file'): string {
  const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
  return join(scratch({ [name]: isRaw ? (content as string) : JSON.stringify(content) }), name);
}

/** The path of a program that has the built package as `lib` and a `parser` named `p`. */
export function programWith(body: string, options: object = {}): string {
  const head = `const lib = require(${JSON.stringify(ROOT)});
    const parser = new lib.ArgumentParser(${JSON.stringify({ prog: 'p', ...options })});`;
  return fileWith(`${head}\n${body}`, 'program.js');
}

/** Runs a command to its end, with `variables` added to the environment. */
export function run([command, ...args]: string[], variables: object = {}, options: SpawnSyncOptions = {}) {
  // Where this variable is set, each start of Node takes three times as long. Only npm needs certificates.
  const certificates = command === 'npm' ? {} : { NODE_EXTRA_CA_CERTS: undefined };
  const env = { ...process.env, ...certificates, ...variables };
  const { status, stdout, stderr } = spawnSync(command, args, { env, ...options, encoding: 'utf8' });
  return { status, stdout, stderr };
}
