// Windows programs under Wine, whose drive Z: is the root of this system.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratch } from '../support/helpers';
import { skipBecause, testWith, tool } from './tools';

/** Wine runs Windows programs only on the processor that they were built for. */
export const testOnWindows = (...names: string[]) =>
  process.arch === 'x64'
    ? testWith('wine', 'windows', 'node.exe', ...names)
    : skipBecause('Wine needs an x86-64 processor');

export const windowsPath = (path: string): string => `Z:${path.replaceAll('/', '\\')}`;

export interface Place {
  cwd?: string;
  variables?: Record<string, string>;
  input?: string;
}

/** Node for Windows cannot use a Unix pipe, so the standard streams are files. */
export function wine(argv: string[], { cwd, variables, input = '' }: Place = {}) {
  const folder = scratch({ input });
  const paths = ['input', 'stdout', 'stderr'].map((name) => join(folder, name));
  const stdio = paths.map((path, index) => openSync(path, index === 0 ? 'r' : 'a'));
  const env = {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    LC_ALL: 'C.UTF-8',
    COLUMNS: '80',
    WINEPREFIX: realpathSync(tool('windows')),
    WINEPATH: windowsPath(dirname(realpathSync(tool('node.exe')))),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    ...variables,
  };
  const { status } = spawnSync(tool('wine'), argv, { cwd, env, stdio, timeout: 100_000 });
  stdio.forEach((fd) => closeSync(fd));
  return { status, stdout: readFileSync(paths[1], 'utf8'), stderr: readFileSync(paths[2], 'utf8') };
}
