// Asking for a line leaves the user's files as they are, and a plain number depends on neither the folder nor the date.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { Action } from '../../src';
import { parserWith, ROOT, scratch } from '../support/helpers';
import { fileWith, run } from '../support/outcomes';
import { afterParse, expectAssumed, expectRefused, expectStated, inFolder } from '../unparse/lines';

const NAMES = 'createWriteStream, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync';
const STYLES = {
  copied: [
    'cjs',
    `const { ${NAMES} } = require('node:fs'); const path = require('node:path'); const lib = require(${JSON.stringify(ROOT)});`,
  ],
  imported: [
    'mjs',
    `import { ${NAMES} } from 'node:fs'; import path from 'node:path'; import lib from '${pathToFileURL(ROOT)}/dist/index.js';`,
  ],
};

/** A converter, the argument's other options, what is typed, the changes, and the lenient line. */
type Case = [converter: string, options: object, argv: string[], changes: object, line: string];

const BACKUP = `(f) => (existsSync(f) && renameSync(f, f + '.bak'), writeFileSync(f, ''), path.resolve(f))`;
const CASES: Case[] = [
  [BACKUP, {}, ['--x', 'out.txt'], {}, 'p --x $HERE/out.txt'],
  [BACKUP, {}, ['--x', 'out.txt'], { x: 'new.txt' }, 'p --x $HERE/new.txt'],
  [`(f) => openSync(f, 'w')`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`(f) => (writeFileSync(f, ''), Number(f))`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`(f) => (writeFileSync(f + '.log', ''), Number(f))`, {}, [], { x: 1 }, 'p; # left out: x'],
  [`(f) => (existsSync(f) && rmSync(f, { recursive: true }), Number(f))`, {}, [], { x: 2 }, 'p; # left out: x'],
  [`(f) => { try { mkdirSync(f) } catch {} return Number(f) }`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`(d) => (mkdirSync(path.join('runs', d), { recursive: true }), +d)`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`(d) => (mkdirSync('run-' + path.basename(d)), +d)`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [
    `(d) => (mkdirSync((d = path.join(process.cwd(), d)), { recursive: true }), d)`,
    {},
    ['--x', 'dist'],
    {},
    'p --x dist; # assumed: x',
  ],
  [`(d) => (mkdirSync(d, { recursive: true }), d)`, {}, [], { x: 'build' }, 'p --x build'],
  [`(f) => (readFileSync(f), path.resolve(f))`, {}, ['--x', 'out.txt'], {}, 'p --x $HERE/out.txt'],
  [`(d) => (readFileSync(d + '/a'), path.resolve(d))`, {}, ['--x', '2'], {}, 'p --x $HERE/2'],
  [`(f) => ({ log: createWriteStream(f) })`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`async (f) => { await null; writeFileSync(f, '') }`, { default: 1 }, [], {}, 'p; # assumed: x'],
  [`(f) => (existsSync(f) ? readFileSync(f).length : Number(f))`, { default: 2 }, [], {}, 'p; # assumed: x'],
  // These make up a path that has nothing of the stand-in, or refuse the stand-in.
  [`(w) => (mkdirSync('run-' + parseInt(w)), parseInt(w))`, { default: 1 }, [], {}, 'p --x 1'],
  [`(w) => (rmSync('2', { recursive: true }), parseInt(w))`, { default: 1 }, [], {}, 'p --x 1'],
  [`(w) => (/^\\d+$/.test(w) ? (writeFileSync(w, ''), +w) : undefined)`, { default: 1 }, [], {}, 'p --x 1'],
  [
    `(w) => (w === '2' ? (rmSync(w, { recursive: true }), mkdirSync(w), 2) : JSON.parse('no'))`,
    { default: 2 },
    [],
    {},
    'p --x 2',
  ],
  // These leave their work for later.
  [
    `(d) => (process.on('exit', () => rmSync(d, { force: true })), path.resolve(d))`,
    {},
    ['--x', '/none/a'],
    { x: '/none/b' },
    'p --x /none/b',
  ],
  [`(w) => (setImmediate(() => writeFileSync(w, '')), Number(w))`, { default: 1 }, [], {}, 'p --x 1'],
  [`(w) => (setTimeout(() => process.exit(1), w), Number(w))`, { default: 1 }, [], {}, 'p --x 1'],
];

function treeOf(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true }) as string[];
  const read = (path: string) => (statSync(path).isFile() ? readFileSync(path, 'utf8') : 'a folder');
  return Object.fromEntries(names.map((name) => [name, read(join(folder, name))]));
}

/** Runs each case in a folder of its own, in one process. */
function outcomes([extension, head]: string[], cases: Case[], logs: boolean) {
  const folders = cases.map(() => scratch({ 'out.txt': 'a week of work', '2/a': '{}' }));
  const rows = cases.map(([type, ...rest], index) => `[${type}, ...${JSON.stringify([...rest, folders[index]])}]`);
  const source = `${head} 
    for (const [type, options, argv, changes, , folder] of [${rows.join()}]) {
      process.chdir(folder);
      const parser = new lib.ArgumentParser({ prog: 'p' }).argument('--x', { ...options, type });
      parser.parseArgs(argv);
      if (${logs}) console.log(parser.effectiveInvocation({ changes, lenient: true }).replaceAll(folder, '$HERE'));
    }`;
  const temporary = scratch();
  const { stdout, ...rest } = run([process.execPath, fileWith(source, `p.${extension}`)], { TMPDIR: temporary });
  expect({ ...rest, left: readdirSync(temporary) }).toEqual({ status: 0, stderr: '', left: [] });
  return { lines: stdout.trim().split('\n'), trees: folders.map(treeOf) };
}

test.each(['copied', 'imported'])(
  'a line changes no file, whatever a converter does with the functions that it has %s',
  (style) => {
    const [plain, logged] = [false, true].map((logs) => outcomes(STYLES[style], CASES, logs));
    expect(plain.trees[0]).toMatchObject({ 'out.txt': '', 'out.txt.bak': 'a week of work' });
    expect(logged).toEqual({ lines: CASES.map((one) => one[4]), trees: plain.trees });
  },
);

test('`argvFor` changes no file either, and warns of nothing', () => {
  const source = `${STYLES.copied[1]}
    const type = (name) => (/^[a-z]+$/.test(name) ? (writeFileSync(name + '.log', ''), name) : JSON.parse('no'));
    console.log(new lib.ArgumentParser().argument('--name', { type }).argvFor({ name: 'run' }).join(' '));`;
  const cwd = scratch({ 'run.log': 'work' });
  const outcome = run(
    [process.execPath, '--pending-deprecation', '--throw-deprecation', fileWith(source)],
    {},
    { cwd },
  );
  expect([outcome, treeOf(cwd)]).toEqual([{ status: 0, stdout: '--name run\n', stderr: '' }, { 'run.log': 'work' }]);
});

test('the same holds in a worker thread, and without a temporary folder', () => {
  const source = `const { isMainThread, Worker } = require('node:worker_threads');
    ${STYLES.copied[1]}
    const parser = new lib.ArgumentParser({ prog: 'p' })
      .argument('--out', { type: (word) => path.resolve(word) })
      .argument('--log', { type: (word) => openSync(word, 'w'), default: 1 })
      .argument('--seed', { type: (word) => parseInt(word, 10), default: 2 });
    parser.parseArgs(['--out', 'a']);
    console.log(parser.effectiveInvocation({ lenient: true }));
    if (isMainThread) new Worker(__filename);`;
  const cwd = scratch({ '2/a': '' });
  for (const TMPDIR of [scratch(), join(cwd, 'none')]) {
    const stdout = `p --out ${cwd}/a --seed 2; # assumed: log\n`.repeat(2);
    expect(run([process.execPath, fileWith(source)], { TMPDIR }, { cwd })).toEqual({ status: 0, stdout, stderr: '' });
    expect(readdirSync(cwd)).toEqual(['2']);
  }
});

test('a converter that enters its folder, and names it in a variable, leaves both as the parse did', () => {
  const source = `${STYLES.copied[1]}
    const enter = (dir) => (process.chdir(dir), (process.env.PROJECT = process.cwd()));
    const parser = new lib.ArgumentParser({ prog: 'p' }).argument('-C', { type: enter });
    parser.parseArgs(['-C', 'app']);
    console.log(parser.effectiveInvocation(), process.cwd(), process.env.PROJECT);`;
  const cwd = scratch({ 'app/a': '' });
  const stdout = `p -C ${cwd}/app ${cwd}/app ${cwd}/app\n`;
  expect(run([process.execPath, fileWith(source)], {}, { cwd })).toEqual({ status: 0, stdout, stderr: '' });
});

describe('a path converter', () => {
  const folder = scratch({ 'a.json': '{}' });
  const inside = (word: string) => (resolve(word).startsWith(folder) ? resolve(word) : JSON.parse('outside'));

  test.each<[string, (word: string) => unknown, string]>([
    ['resolves', (word) => resolve(word), `${folder}/a.json`],
    ['wants an extension', (word) => (word.endsWith('.json') ? resolve(word) : JSON.parse('no')), `${folder}/a.json`],
    ['stays inside the project', inside, `${folder}/a.json`],
    ['joins the folder on', (word) => join(folder, word), 'a.json'],
  ])("that %s is never given a path of the user's", (_, convert, word) => {
    const type = jest.fn(convert);
    inFolder(folder, () => {
      const parser = afterParse({ type }, ['--x', 'a.json']);
      expect(type.mock.calls).toEqual([['a.json']]);
      expect(parser.effectiveArgv()).toEqual(['--x', word]);
      expect(type.mock.calls.slice(1).filter(([one]) => !one.includes('stand-in'))).toEqual([]);
    });
  });

  test('is checked for a path that no parse has given it, which exists or not', () => {
    for (const x of [join(folder, 'a.json'), join(folder, 'b.json')]) {
      const type = jest.fn((word) => resolve(word));
      expectStated(parserWith([['--x', { type }]]), `p --x ${x}`, { namespace: { x } });
      expect(type).not.toHaveBeenCalledWith(x);
      expectRefused(parserWith([['--x', { type: (word) => join(folder, word) }]]), 'p', 'x', { namespace: { x } });
    }
  });

  test('that also takes JSON is still asked about JSON', () => {
    const type = (word) => JSON.parse(word.startsWith('{') ? word : readFileSync(word, 'utf8'));
    expectStated(afterParse({ type, default: { a: 1 } }), `p --x '{"a":1}'`);
  });
});

describe('a plain number', () => {
  const strictly = (word) => (/^\d+$/.test(word) ? Number(word) : JSON.parse('no'));

  test.each([[{}], [{ '2/a': '', '1,2/a': '', 'auto/a': '' }], [{ 2: '', 1: '', 644: '', '2s': '', auto: '' }]])(
    'is stated beside %j',
    (files) => {
      inFolder(scratch(files), () => {
        for (const type of [(word) => parseInt(word, 10), strictly, z.coerce.number().int()]) {
          expectStated(afterParse({ type }, ['--x', '1']), 'p --x 2', { changes: { x: 2 } });
          expectStated(afterParse({ type, default: 2 }), 'p --x 2');
        }
        expectStated(afterParse({ type: (word) => word.split(',').map(Number), default: [1, 2] }), 'p --x 1,2');
        expectStated(afterParse({ type: (word) => parseInt(word, 8) }, ['--x', '644']), 'p --x 644');
        expectStated(afterParse({ type: (word) => Number(word) || 8 }, ['--x', 'auto']), 'p --x 8');
        const seconds = { type: (word) => parseInt(word) * 1000, format: (ms) => `${ms / 1000}s`, default: 2000 };
        expectStated(afterParse(seconds), 'p --x 2s');
      });
    },
  );

  test('is still named if it was counted in a file', () => {
    const type = (word) => readFileSync(word).length;
    inFolder(scratch({ 2: 'abc' }), () => expectAssumed(afterParse({ type }, ['--x', '2']), 'p --x 2'));
  });

  const days = (word) => parseFloat(word) * 86_400_000;
  class Days extends Action {
    call(_parser, namespace, word) {
      namespace[this.dest] = days(word);
    }
  }
  afterEach(() => jest.useRealTimers());

  test.each(['2010-01-01', '2026-12-24', '2027-07-01', '2060-01-01'])('is stated on %s', (today) => {
    jest.useFakeTimers({ now: new Date(today) });
    expectStated(afterParse({ type: days }, ['--x', '21d']), 'p --x 21d');
    expectStated(afterParse({ action: Days }, ['--x', '21d']), 'p --x 21d');
    expectStated(afterParse({ type: (word) => parseInt(word, 16) }, ['--x', '6c258c01']), 'p --x 6c258c01');
    expectStated(afterParse({ type: 'int' }, ['--x', '1_814_400_001']), 'p --x 1814400001');
    expectStated(afterParse({ action: 'store_const', const: days('21d') }, ['--x']), 'p --x');
  });

  test.each(['2010-01-01', '2027-07-01'])('that is made of the clock is named on %s', (today) => {
    jest.useFakeTimers({ now: new Date(`${today}T01:02:03Z`) });
    const start = Date.now();
    const types = [
      (word) => Date.now() - days(word),
      (word) => Math.floor((new Date().getTime() + days(word)) / 1000),
      (word) => start - days(word),
    ];
    for (const type of types)
      for (const word of ['21d', '900d'])
        expect(expectAssumed(afterParse({ type }, ['--x', word]), `p --x ${word}`).reason).toMatch(/clock/);
    inFolder(scratch({ '2d': '' }), () => expectAssumed(afterParse({ type: types[0] }, ['--x', '2d']), 'p --x 2d'));
  });
});

test('a format that is the inverse but for the last digit is printed, and assumed where it is not exact', () => {
  const [type, format] = [(word) => (word * Math.PI) / 180, (radians) => String((radians * 180) / Math.PI)];
  const values = Array.from({ length: 100 }, (_, index) => (index + 1) / 37);
  const inexact = values.filter((x) => type(format(x)) !== x);
  expect(inexact.length).toBeGreaterThan(5);
  for (const x of values) {
    const parser = afterParse({ type, format }, ['--x', '30'], (args) => (args.x = x));
    (inexact.includes(x) ? expectAssumed : expectStated)(parser, `p --x ${format(x)}`);
  }
  const list = afterParse({ type, format, nargs: '+' }, ['--x', '90'], (args) => args.x.push(inexact[0]));
  expectAssumed(list, `p --x 90 ${format(inexact[0])}`);
  expectRefused(afterParse({ type, format: (x) => Number(format(x)).toFixed(3) }, [], (args) => (args.x = 1)));
});
