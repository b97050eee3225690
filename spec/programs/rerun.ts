// Runs a whole program three times on the built package: as it was typed, from its logged line, and from its saved run.
// The later two are in another folder, environment and time zone, a day later.
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

/** What a run finds around it. */
export interface Place {
  files?: Record<string, string>;
  env?: Record<string, string>;
}

export interface Program extends Place {
  /** Has `parser`, `fs`, `path` and the package's exports, and ends with `done(whatItDid, options?)`, by dest. */
  source: string;
  /** For the constructor of `parser`, as source. */
  settings?: string;
  /** The arguments, as typed in a shell. */
  typed?: string;
  later?: Place;
  /** The logged line, with `$HERE` for the first run's folder. */
  line: string | RegExp;
  /**
   * `'repeats'`: the line has no comment, and does the same.
   * `'repeats as typed'`: its comment names only words that it has kept as typed, and it does the same.
   * `'says so'`: its comment names each dest that differs, and `strict` throws.
   * `'stops'`: the line fails with an error that has `error` in it.
   * `'beyond a line'`: it differs without a word. Only limits.spec.ts has these, which the manual lists.
   */
  outcome: 'repeats' | 'repeats as typed' | 'says so' | 'stops' | 'beyond a line';
  error?: string;
  /** The dests that a replay must stop over. Without any, it must do the same. */
  replayNames?: string[];
  /** The dests that it compares as parsed, and that the program then changes in another way than before. */
  replayMayDiffer?: string[];
}

const PRELUDE = `#!/usr/bin/env node
const fs = require('node:fs');
const path = require('node:path');
const { Action, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, FileType, REMAINDER, SUPPRESS } =
  require('effective-argparse');

function done(did, options = {}) {
  const refused = (more) => {
    try {
      parser.effectiveInvocation({ ...options, ...more });
    } catch (error) {
      if (error.name !== 'UnparseError') throw error;
      return error.dest;
    }
  };
  const { standalone, pretty, ...forRun } = options;
  const log = {
    line: parser.effectiveInvocation({ ...options, lenient: true }),
    candidates: JSON.parse(process.env.CANDIDATES ?? '[]').map((one) => parser.effectiveInvocation(one)),
    plain: refused({}),
    strict: refused({ strict: true }),
    saved: parser.effectiveRun({ ...forRun, lenient: true }),
  };
  // What it did is read after logging, which must not have changed that.
  const entries = Object.entries(typeof did === 'function' ? did() : did);
  const shown = entries.map(([dest, value]) => [dest, require('node:util').inspect(value, { depth: 9 })]);
  fs.writeFileSync(process.env.REPORT, JSON.stringify({ ...log, did: Object.fromEntries(shown) }));
}
`;

const NEXT_DAY = `const Today = Date;
const now = () => Today.now() + 86_400_000;
globalThis.Date = new Proxy(Today, {
  construct: (target, args, made) => Reflect.construct(target, args.length > 0 ? args : [now()], made),
  get: (target, key) => (key === 'now' ? now : target[key]),
});`;

/** The folder of a package that has `p` as its command. */
export function install({ source, settings = '' }: Pick<Program, 'source' | 'settings'>): string {
  const parser = `const parser = new ArgumentParser({ ${settings} });
    parser.addArgument('--replay', { action: 'replay' });`;
  const folder = scratch({ 'bin/p': `${PRELUDE}${parser}\n${source}`, 'next-day.js': NEXT_DAY });
  chmodSync(join(folder, 'bin/p'), 0o755);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/effective-argparse'));
  return folder;
}

export function runIn(installed: string, command: string, { files, env }: Place, isLater: boolean) {
  const [cwd, report] = [scratch(files), join(scratch({ report: 'null' }), 'report')];
  const variables = {
    PATH: [join(installed, 'bin'), dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter),
    NODE_PATH: join(ROOT, 'node_modules'),
    HOME: join(cwd, 'home'),
    REPORT: report,
    ...(isLater
      ? { TZ: 'Asia/Tokyo', USER: 'ci', NODE_OPTIONS: `--require ${JSON.stringify(join(installed, 'next-day.js'))}` }
      : { TZ: 'America/Denver', USER: 'me' }),
    ...env,
  };
  const outcome = run(['sh', '-c', command], {}, { cwd, env: variables, timeout: 60_000 });
  return { ...outcome, cwd, ...JSON.parse(readFileSync(report, 'utf8')) };
}

type Run = ReturnType<typeof runIn>;

function namesAfter(label: string, line: string): string[] {
  return new RegExp(`; # .*\\b${label}: ([^;]*)`).exec(line)?.[1].split(', ') ?? [];
}

function didBut({ did = {} }: Run, dests: string[]) {
  return Object.entries(did).filter(([dest]) => !dests.includes(dest));
}

function checkLine({ outcome, error }: Program, first: Run, again: Run): void {
  const [leftOut, asTyped, assumed] = ['left out', 'as typed', 'assumed'].map((label) => namesAfter(label, first.line));
  const refused = [...leftOut, ...asTyped];
  expect([leftOut[0] ?? asTyped[0], asTyped[0] ?? leftOut[0]]).toContain(first.plain);
  expect(first.strict).toBe(first.plain ?? assumed[0]);
  if (outcome === 'repeats as typed') expect([asTyped.length > 0, leftOut, assumed]).toEqual([true, [], []]);
  const named = outcome === 'repeats as typed' ? [] : [...refused, ...assumed];
  if (outcome === 'stops') {
    expect(again).toMatchObject({ stdout: '', stderr: expect.stringContaining(error!) });
    expect([again.status === 0, again.did]).toEqual([false, undefined]);
    return;
  }
  expect(named.length > 0).toBe(outcome === 'says so');
  expect(again).toMatchObject({ status: 0, stderr: '', stdout: first.stdout });
  if (outcome === 'beyond a line') return expect(again.did).not.toEqual(first.did);
  expect(didBut(again, named)).toEqual(didBut(first, named));
  // A comment that cries wolf would teach people to ignore it.
  if (outcome === 'says so') expect(again.did).not.toEqual(first.did);
}

function checkReplay({ replayNames = [], replayMayDiffer = [] }: Program, first: Run, replay: Run): void {
  if (replayNames.length === 0) {
    expect({ errors: replay.stderr.replace(/^p: warning: .*\n/gm, ''), did: didBut(replay, replayMayDiffer) }).toEqual({
      errors: '',
      did: didBut(first, replayMayDiffer),
    });
    return;
  }
  const listed = [...replay.stderr.matchAll(/^ {2}(\S+): /gm)].map(([, dest]) => dest);
  expect({ status: replay.status, listed, said: replay.stderr }).toEqual({
    status: 2,
    listed: replayNames,
    said: expect.stringContaining('would differ'),
  });
}

export function testPrograms(programs: Record<string, Program>): void {
  test.each(Object.entries(programs))('%s', (_, program) => {
    const { typed = '', later = {}, line } = program;
    const installed = install(program);
    const first = runIn(installed, `p ${typed}`, program, false);
    expect(first).toMatchObject({ status: 0, stderr: '' });
    expect(Object.keys(first.did)).not.toEqual([]);
    const logged = first.line.replaceAll(first.cwd, '$HERE');
    if (typeof line === 'string') expect(logged).toBe(line);
    else expect(logged).toMatch(line);
    checkLine(program, first, runIn(installed, first.line, later, true));

    const saved = join(installed, 'run.json');
    writeFileSync(saved, JSON.stringify(first.saved));
    checkReplay(program, first, runIn(installed, `p --replay '${saved}'`, later, true));
  });
}
