// Runs the compiler as a user does: in a folder of its own, with the built package under node_modules.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IS_LONG_RUN, ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';
import { compilerOptions } from './tsconfig.json';

/** A new project with these files. It has the built package under `name`, and links to the other `packages`. */
export function project(files: Record<string, string>, name = 'effective-argparse', packages: string[] = []): string {
  const folder = scratch(files);
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  // A copy, since through a link the compiler could name types that the package does not export.
  for (const part of ['package.json', 'dist']) cpSync(join(ROOT, part), join(modules, name, part), { recursive: true });
  for (const other of ['@types', ...packages]) symlinkSync(join(ROOT, 'node_modules', other), join(modules, other));
  return folder;
}

/** The oldest TypeScript that works, the one that builds the library, and the newest, which is by far the quickest. */
export const COMPILERS = [...(IS_LONG_RUN ? ['typescript-oldest', 'typescript'] : []), 'typescript-newest'];

/** The compiler's errors for a project, each with its explanation. */
export function errorsIn(folder: string, options: object = {}, name = 'typescript-newest'): string[] {
  const config = { compilerOptions: { ...compilerOptions, ...options } };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const compiler = join(ROOT, 'node_modules', name, 'bin/tsc');
  const { status, stdout, stderr } = run([process.execPath, compiler], {}, { cwd: folder, maxBuffer: Infinity });
  const errors = stdout.split(/^(?=\S)/m).filter((error) => error !== '');
  // A compiler that has crashed reports no errors either.
  expect({ stderr, hasFailed: status !== 0 }).toEqual({ stderr: '', hasFailed: errors.length > 0 });
  return errors;
}
