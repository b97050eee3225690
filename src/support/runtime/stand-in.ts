// What the host uses in place of `process` where there is none, as in a browser.
import { ArgumentTypeError } from '../errors';
import { inspect } from './inspect';

// eslint-disable-next-line no-control-regex -- finding escape sequences is the point
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

const util = { inspect, stripVTControlCharacters: (text: string): string => text.replace(ESCAPE_SEQUENCE, '') };

/** Its class makes a converter that needs files show this message to the user. */
function needsFiles(): never {
  throw new ArgumentTypeError('this needs files, and there are none in a browser');
}

const streamTo = (method: 'log' | 'error'): object => ({
  write: (text: string): void => console[method](text.replace(/\n$/, '')),
});

export const standInProcess = {
  argv: ['program'],
  execArgv: [],
  env: {},
  versions: {},
  stdout: streamTo('log'),
  stderr: streamTo('error'),
  get stdin(): never {
    return needsFiles();
  },
  cwd: (): string => '',
  getBuiltinModule: (name: string): object => (name === 'node:util' ? util : needsFiles()),
  exit(status: number): never {
    throw new Error(`the parser would exit with status ${status}, but there is no process to end: use tryParse`);
  },
} as unknown as NodeJS.Process;
