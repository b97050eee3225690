// Real shells, and the words that are hard for them.
import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REMAINDER } from '../../src';
import { HOSTILE } from '../support/generated';
import { parserWith, runs, scratch } from '../support/helpers';
import { run } from '../support/outcomes';
import { testWith, tool } from './tools';
import { type Place, testOnWindows, windowsPath, wine } from './wine';

const SYNTAX = [...' \t\n\r\x01\x1b\x7f\x85\\\'"`$(){}[]<>|&;*?~#!%^=,:@-+./a1é\u00a0\u2018\u201c\u2013😀'];
const COMMANDS = ['$(echo>ran)', '`echo>ran`', '; echo>ran', '\necho>ran\n', "'; echo>ran; '", '>ran', 'a&echo>ran'];

export const WORDS = [
  ...HOSTILE,
  ...COMMANDS,
  ...['a"&echo>ran&"', 'a\\"&echo>ran', '=ls', '%self', '~root', 'a==ls', 'a=b:=ls', 'a\n^b^c', '\n!!', "'\n^", "''"],
  ...['a\n', '\n\n', '\\', "\\'", '\\\n', 'a=~', '{1..3}', '[a]', '\r\n', '\x1b\n', '~/a', 'a\t!!', '\t', ' a'],
  ...['--%', '%OS%', '100%', '-a.b', '-a:b', '-a:', '1kb', '0x10', '1e3', '1.50', '007', 'a,b', '$env:OS', '$?', '@a'],
  ...['C:\\', 'C:\\a b\\', '.\\a b\\\\', '\\\\host\\c$\\a b\\', 'C:\\Program Files (x86)\\a', '{"a":"b & c","d":""}'],
  ...['a\u202etxt.exe', '\u2066\u2069', '\u200f', '\u061c \u2028', '\u202e\n\u202e'],
  ...fc.sample(fc.string({ unit: fc.constantFrom(...SYNTAX), maxLength: 6 }), runs(600)),
];

const parser = () => parserWith([['--x', { action: 'append' }], ['first'], ['rest', { nargs: REMAINDER }]]);

/** A line that has each value once after a flag and once alone. */
export const lineFor = (values: string[], options: object): string =>
  parser().effectiveInvocation({ namespace: { x: values, first: 'f', rest: values }, ...options });

/** Checks that `argv` is what `lineFor(values)` stands for. */
export function expectWords(argv: string[], values: string[]): void {
  expect({ ...parser().parseArgs(argv) }).toEqual({ x: values, first: 'f', rest: values });
}

export function inBatches<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Calls `body` as on Windows, outside Git Bash. */
export function asOnWindows<Result>(body: () => Result): Result {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')!;
  Object.defineProperty(process, 'platform', { ...real, value: 'win32' });
  try {
    return body();
  } finally {
    Object.defineProperty(process, 'platform', real);
  }
}

type Outcome = ReturnType<typeof run>;

export interface RealShell {
  readonly name: string;
  /** The value of the `shell` option. */
  readonly shell: 'posix' | 'fish' | 'powershell' | 'cmd';
  readonly test: (...others: string[]) => jest.It;
  run(script: string, place: Place): Outcome;
}

function fromFile(name: string, shell: RealShell['shell'], [program, ...flags]: string[], start = ''): RealShell {
  const file = shell === 'powershell' ? 'script.ps1' : 'script';
  const quiet = { LC_ALL: 'C.UTF-8', NO_COLOR: '1', POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };
  return {
    name,
    shell,
    test: (...others) => testWith(program, ...others),
    run: (script, { cwd, variables }) =>
      run(
        [tool(program), ...flags, join(scratch({ [file]: `${start}${script}\n` }), file)],
        { ...quiet, ...variables },
        { cwd, timeout: 100_000 },
      ),
  };
}

const PWSH = ['pwsh', '-NoProfile', '-NonInteractive', '-File'];
const crlf = (script: string) => `${script}\n`.replaceAll('\n', '\r\n');

export const UNIX_SHELLS = [
  fromFile('bash', 'posix', ['bash', '--norc']),
  fromFile('dash', 'posix', ['dash']),
  fromFile('zsh', 'posix', ['zsh', '-f']),
  fromFile('fish', 'fish', ['fish', '--no-config']),
];
export const EAGER_ZSH = fromFile(
  'zsh with more expansions',
  'posix',
  ['zsh', '-f'],
  'setopt magicequalsubst extendedglob rcquotes braceccl\n',
);
export const POWERSHELL = fromFile('PowerShell', 'powershell', PWSH);
/** It passes arguments as Windows PowerShell 5.1 does. */
export const LEGACY_POWERSHELL = fromFile(
  'PowerShell with legacy passing',
  'powershell',
  PWSH,
  "$PSNativeCommandArgumentPassing = 'Legacy'\n",
);
export const BATCH_FILE: RealShell = {
  name: 'a batch file',
  shell: 'cmd',
  test: testOnWindows,
  run: (script, place) =>
    wine(['cmd', '/q', '/c', windowsPath(join(scratch({ 'script.cmd': crlf(script) }), 'script.cmd'))], place),
};
export const CMD_PROMPT: RealShell = {
  name: "cmd's prompt",
  shell: 'cmd',
  test: testOnWindows,
  run: (script, place) => wine(['cmd', '/q'], { ...place, input: crlf(`${script}\nexit`) }),
};

/** Wine's cmd reads scripts in an old code page. */
export const isAscii = (word: string): boolean => /^[ -~\p{Cc}]*$/u.test(word) && !word.includes('\x85');

/** The start of a line whose arguments `callsIn` reports. */
export const RECORD = 'node record.js';
const RECORDER = `require('fs').appendFileSync(__dirname + '/calls', JSON.stringify(process.argv.slice(2)) + '\\n')`;

/** Runs a script in a folder where a glob would match, and where a command in a value would leave the file `ran`. */
export function callsIn(shell: RealShell, script: string, variables = {}, files = {}) {
  const cwd = scratch({ a: '', calls: '', 'record.js': RECORDER, ...files });
  const outcome = shell.run(script, { cwd, variables });
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
  const calls = readFileSync(join(cwd, 'calls'), 'utf8').split('\n').slice(0, -1);
  return { ...outcome, calls: calls.map((call): string[] => JSON.parse(call)) };
}
