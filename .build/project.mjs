import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const SRC = join(ROOT, 'src');
export const INDEX = join(SRC, 'index.ts');
export const ENTRY_POINTS = [INDEX, join(SRC, 'generate/index.ts')];
export const TSCONFIG = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config;

/** A file's path from `src`, with forward slashes on every system. */
export const pathInSource = (path) => relative(SRC, path).replaceAll('\\', '/');

/** A program that has emitted without checking gives wrong types, so each job has its own. `earlier` lends its files. */
export function createProgram(earlier) {
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, newLine: 'lf' };
  const compilerOptions = { ...TSCONFIG.compilerOptions, ...emitting };
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...TSCONFIG, compilerOptions }, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => earlier?.getSourceFile(name) ?? getSourceFile(name, ...rest);
  return ts.createProgram(fileNames, options, host);
}
